package org.intrica.kit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.eclipse.osgi.util.ManifestElement;
import org.intrica.api.InputException;
import org.intrica.core.jars.Clauses;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;

/** What an installed product offers to plug-ins: the packages that last from release to release, and their jars. */
public final class Platform {
    /** The bundles that a view requires. Eclipse splits packages among bundles, so those cannot be imported. */
    static final List<String> WORKBENCH = List.of("org.eclipse.core.runtime", "org.eclipse.ui");
    /** The product's other libraries may be gone in the next release, so a plug-in embeds its own copy. */
    private static final Set<String> LIBRARIES =
            Set.of("org.apache.commons.math3", "wrapped.JTransforms", "wrapped.JLargeArrays");

    /**
     * The packages of one bundle that a plug-in may use, with their versions.
     *
     * @param inWorkbench whether they come with {@link #WORKBENCH}
     */
    record Offer(Path jar, Map<String, Version> packages, boolean inWorkbench) { }

    private record Bundle(Path jar, Manifest manifest, String name, String host) { }

    private final Path launcher;
    private final List<Offer> offers = new ArrayList<>();

    /** The product that this script starts. */
    public Platform(Path launcher) {
        this.launcher = launcher;
        Path plugins = launcher.resolveSibling("plugins");
        try (Stream<Path> files = Files.list(plugins)) {
            List<Bundle> bundles = new ArrayList<>();
            for (Path jar : files.filter(file -> file.toString().endsWith(".jar")).sorted().toList()) {
                bundles.add(read(jar));
            }
            Set<String> workbench = new HashSet<>();
            for (String name : WORKBENCH) {
                addWithReexports(name, bundles, workbench);
            }
            for (Bundle bundle : bundles) {
                boolean inWorkbench = workbench.contains(bundle.name()) || workbench.contains(bundle.host());
                if (inWorkbench || bundle.name().startsWith("org.intrica.") || LIBRARIES.contains(bundle.name())) {
                    offers.add(new Offer(bundle.jar(), lastingExports(bundle.manifest()), inWorkbench));
                }
            }
            offers.removeIf(offer -> offer.packages().isEmpty());
        } catch (IOException e) {
            throw InputException.unreadable(plugins, e);
        }
    }

    /**
     * The product that is running.
     *
     * @throws InputException if this is a Java program that merely has its jars
     */
    public static Platform running() {
        return new Platform(Path.of(Optional.ofNullable(System.getProperty("intrica.launcher")).orElseThrow(
                () -> new InputException("plug-ins are built against an installed product", "Run its launcher."))));
    }

    private static Bundle read(Path file) throws IOException {
        try (JarFile jar = new JarFile(file.toFile(), false)) {
            Manifest manifest = Optional.ofNullable(jar.getManifest()).orElseGet(Manifest::new);
            return new Bundle(file, manifest, String.join("", Clauses.of(manifest, Constants.BUNDLE_SYMBOLICNAME)
                    .keySet()), String.join("", Clauses.of(manifest, Constants.FRAGMENT_HOST).keySet()));
        }
    }

    private static void addWithReexports(String name, List<Bundle> bundles, Set<String> found) throws IOException {
        for (Bundle bundle : bundles) {
            if (bundle.name().equals(name) && found.add(name)) {
                for (ManifestElement required : Clauses.of(bundle.manifest(), Constants.REQUIRE_BUNDLE).values()) {
                    if (Constants.VISIBILITY_REEXPORT.equals(required.getDirective(Constants.VISIBILITY_DIRECTIVE))) {
                        addWithReexports(required.getValue(), bundles, found);
                    }
                }
            }
        }
    }

    private static Map<String, Version> lastingExports(Manifest manifest) throws IOException {
        Map<String, Version> packages = new HashMap<>();
        Clauses.of(manifest, Constants.EXPORT_PACKAGE).forEach((name, clause) -> {
            if (!"true".equals(clause.getDirective("x-internal")) && clause.getDirective("x-friends") == null) {
                packages.put(name, Version.parseVersion(clause.getAttribute(Constants.VERSION_ATTRIBUTE)));
            }
        });
        return packages;
    }

    Path launcher() {
        return launcher;
    }

    List<Offer> offers() {
        return offers;
    }

    Optional<Offer> offerOf(String packageName) {
        return offers.stream().filter(offer -> offer.packages().containsKey(packageName)).findFirst();
    }
}
