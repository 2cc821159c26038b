package org.intrica.launcher;

import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.adaptor.EclipseStarter;

/**
 * Starts Equinox from a product that may be read-only and shared, with its state in the user's folder. Unlike
 * Eclipse's own launcher it passes every argument on untouched.
 */
public final class Launcher {
    private static final int FAILED = 2;
    private static final String EQUINOX = "org.eclipse.osgi_";
    /** The bundles that must be running, with their start levels; all others start when first used. */
    private static final Map<String, String> STARTED = Map.of("org.eclipse.equinox.common", "@2:start",
            "org.eclipse.equinox.registry", "@3:start", "org.eclipse.equinox.app", "@4:start");

    private Launcher() { }

    /** Runs the product and exits with its code. */
    public static void main(String[] arguments) {
        int code;
        try {
            code = run(arguments);
        } catch (Exception e) {
            System.err.println("error: Intrica cannot start: " + e + ". Delete " + home().resolve("state")
                    + ", which is made anew, or install the product again.");
            code = FAILED;
        }
        System.exit(code);
    }

    private static int run(String[] arguments) throws Exception {
        Path plugins = Path.of(Launcher.class.getProtectionDomain().getCodeSource().getLocation().toURI()).getParent();
        // Jobs on a cluster start the product by this script.
        System.setProperty("intrica.launcher",
                plugins.resolveSibling(File.separatorChar == '/' ? "intrica" : "intrica.cmd").toString());
        mendUserHome();
        List<String> bundles = Bundles.needed(plugins, arguments, home().resolve("dropins"));
        if (Direct.suits(arguments, home().resolve("dropins"))) {
            Direct.run(plugins, bundles, arguments);
        }
        String kind = plugins + " " + Runtime.version() + " " + bundles.size();
        String stamp = kind + bundles.stream()
                .map(name -> "\n" + name + " " + plugins.resolve(name).toFile().lastModified())
                .collect(Collectors.joining());
        try (StateFolder state =
                StateFolder.claim(home().resolve("state"), System.getProperty("intrica.host", ""), kind, stamp)) {
            Path product = Areas.reach(plugins.getParent(), state.path());
            EclipseStarter.setInitialProperties(properties(product, bundles, state.path()));
            EclipseStarter.startup(new String[0], null);
            Object result;
            try {
                result = EclipseStarter.run(arguments);
            } finally {
                EclipseStarter.shutdown();
            }
            state.markSound();
            return result instanceof Integer code ? code : FAILED;
        }
    }

    /** For a user without an account, as in many containers, Java 17 takes the home folder to be "?". */
    private static void mendUserHome() {
        if (!new File(System.getProperty("user.home")).isAbsolute()) {
            System.setProperty("user.home", System.getenv().getOrDefault("HOME", "/"));
        }
    }

    private static Map<String, String> properties(Path product, List<String> bundles, Path state) {
        Map<String, String> properties = new HashMap<>();
        properties.put("osgi.install.area", Areas.url(product));
        bundles.stream().filter(name -> name.startsWith(EQUINOX))
                .forEach(name -> properties.put("osgi.framework", Areas.url(product) + "plugins/" + name));
        // Equinox follows a link in this path, but not one in a bundle's name.
        properties.put("osgi.syspath", product.toString());
        properties.put("osgi.configuration.area", Areas.url(state));
        properties.put("osgi.configuration.cascaded", "false");
        properties.put("osgi.locking", "none");
        properties.put("osgi.user.area", "@none");
        properties.put("osgi.instance.area", "@noDefault");
        properties.put("osgi.compatibility.bootdelegation", "true");
        properties.put("eclipse.application", "org.intrica.cli.application");
        properties.put("eclipse.product", "org.intrica.ui.product");
        properties.put("osgi.bundles", bundles.stream().filter(name -> !name.startsWith(EQUINOX))
                .map(name -> "reference:file:plugins/" + name + STARTED.getOrDefault(Bundles.idOf(name), ""))
                .collect(Collectors.joining(",")));
        return properties;
    }

    private static Path home() {
        String named = System.getenv("INTRICA_HOME");
        return named == null || named.isBlank() ? Path.of(System.getProperty("user.home"), ".intrica")
                : Path.of(named).toAbsolutePath();
    }
}
