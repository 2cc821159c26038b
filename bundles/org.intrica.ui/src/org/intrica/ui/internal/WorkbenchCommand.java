package org.intrica.ui.internal;

import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.runtime.Platform;
import org.eclipse.osgi.service.datalocation.Location;
import org.intrica.api.InputException;
import org.intrica.api.command.Command;
import org.intrica.core.Catalogue;
import org.intrica.core.Home;
import org.intrica.core.files.AtomicFiles;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;

/** {@code intrica workbench}. Loading this class loads no SWT, so the command line needs no display. */
public final class WorkbenchCommand implements Command {
    /** The command line does without these, so they are not started for it. */
    private static final List<String> SERVICES =
            List.of("org.apache.felix.scr", "org.eclipse.equinox.event", "org.eclipse.core.runtime");

    @Override
    public int run(List<String> arguments, PrintStream out, PrintStream err) {
        if (arguments.contains("--help") || arguments.contains("-h")) {
            out.println("Usage: intrica workbench [FILE|DIR]\n\n"
                    + "Opens the desktop application, with a recording, a recipe or a cohort if one is named.");
            return DONE;
        }
        List<Path> paths = arguments.stream().map(Path::of).toList();
        for (Path path : paths) {
            if (!Files.exists(path)) {
                throw new InputException(path, "there is no such file or folder", "Check the path.");
            }
        }
        try {
            startServices();
            claimWorkspace();
            Advisor.run(paths);
            return DONE;
        } catch (BundleException e) {
            throw new IllegalStateException("a part of the workbench does not start", e);
        } catch (UnsatisfiedLinkError e) {
            throw new InputException("the system's window library cannot be loaded",
                    "On Linux, install GTK 3: the package libgtk-3-0 on Debian and Ubuntu.");
        }
    }

    private static void startServices() throws BundleException {
        for (Bundle bundle : FrameworkUtil.getBundle(Catalogue.class).getBundleContext().getBundles()) {
            if (SERVICES.contains(bundle.getSymbolicName())) {
                bundle.start(Bundle.START_TRANSIENT);
            }
        }
    }

    /** A second window gets a workspace of its own, so that neither overwrites the other's layout. */
    private static void claimWorkspace() {
        Location workspace = Platform.getInstanceLocation();
        Path folder = layoutHome().resolve("workbench");
        try {
            for (int number = 2; !workspace.isSet() && !workspace.set(url(folder), true); number++) {
                folder = folder.resolveSibling("workbench-" + number);
            }
        } catch (IOException e) {
            throw new InputException(folder, "the workbench cannot keep its layout here",
                    "Set INTRICA_HOME to a folder that you may write to.");
        }
    }

    /** Equinox would cut the path at # or ?, and decode a %. For such a home its own folder is a temporary one. */
    private static Path layoutHome() {
        Path home = Home.current().folder();
        return home.toString().replace(File.separatorChar, '/').matches("[^#?%\\\\]*") ? home
                : new File(Platform.getConfigurationLocation().getURL().getPath()).toPath();
    }

    /** Equinox takes URLs that are not percent-encoded. */
    private static URL url(Path folder) throws IOException {
        AtomicFiles.makeFolder(folder);
        return new URL("file", null, folder.toString().replace(File.separatorChar, '/') + "/");
    }
}
