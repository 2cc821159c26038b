package org.intrica.launcher;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs {@code measure}, which scripts call file by file, and {@code --version} from one plain class path. Starting
 * Equinox would take longer than the work, and only drop-ins need its separate class loaders.
 */
final class Direct {
    private Direct() { }

    static boolean suits(String[] arguments, Path dropIns) {
        return arguments.length > 0 && (arguments[0].equals("--version")
                || arguments[0].equals("measure") && Bundles.names(dropIns).isEmpty());
    }

    /** Runs the command line, which ends the process. */
    static void run(Path plugins, List<String> bundles, String[] arguments)
            throws IOException, ReflectiveOperationException {
        List<URL> jars = new ArrayList<>();
        for (String name : bundles) {
            if (!name.startsWith("org.eclipse.")) {
                jars.add(plugins.resolve(name).toUri().toURL());
            }
        }
        try (URLClassLoader loader =
                new URLClassLoader(jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            Thread.currentThread().setContextClassLoader(loader);
            loader.loadClass("org.intrica.cli.Cli").getMethod("main", String[].class).invoke(null, (Object) arguments);
        }
    }
}
