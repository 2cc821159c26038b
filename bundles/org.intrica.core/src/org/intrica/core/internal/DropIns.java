package org.intrica.core.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Semaphore;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.intrica.api.InputException;
import org.intrica.core.Plugin;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * Keeps the framework's bundles equal to the jars of the drop-in folder. A bundle's location is its jar's content
 * hash, so a rebuilt jar of the same version replaces the old one, which p2's reconciler would miss.
 */
final class DropIns {
    private static final String SCHEME = "intrica-dropin:";

    private final BundleContext context;
    private final FrameworkWiring wiring;

    DropIns(BundleContext context) {
        this.context = context;
        this.wiring = context.getBundle(Constants.SYSTEM_BUNDLE_ID).adapt(FrameworkWiring.class);
    }

    static String location(Plugin plugin) {
        return SCHEME + plugin.build();
    }

    /** Installs and resolves what is new, uninstalls what is gone, and says how each jar fared. */
    List<Plugin> synchronise(Path folder, Optional<Plugin> onTrial) {
        Stream<Plugin> kept = jars(folder).stream().map(DropInJar::inspect)
                .filter(plugin -> onTrial.stream().noneMatch(tried -> tried.name().equals(plugin.name())));
        List<Plugin> plugins = withoutClashes(Stream.concat(kept, onTrial.stream()).toList());
        Set<String> wanted = plugins.stream().filter(plugin -> plugin.refusal().isEmpty()).map(DropIns::location)
                .collect(Collectors.toSet());
        uninstall(Arrays.stream(context.getBundles())
                .filter(bundle -> isDropIn(bundle) && !wanted.contains(bundle.getLocation())).toList());
        // All are installed before any is resolved, since one may need another.
        List<Plugin> installed = plugins.stream().map(this::install).toList();
        return installed.stream().map(this::resolve).toList();
    }

    private static boolean isDropIn(Bundle bundle) {
        return bundle.getLocation().startsWith(SCHEME);
    }

    private static List<Path> jars(Path folder) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.getFileName().toString().toLowerCase(Locale.ROOT).matches("[^.].*\\.jar"))
                    .sorted().toList();
        } catch (IOException e) {
            throw InputException.unreadable(folder, e);
        }
    }

    /** Of two jars of one plug-in, the file that was changed last wins, as it is the one the user just put there. */
    private List<Plugin> withoutClashes(List<Plugin> plugins) {
        Set<String> builtIn = Arrays.stream(context.getBundles()).filter(bundle -> !isDropIn(bundle))
                .map(Bundle::getSymbolicName).collect(Collectors.toSet());
        Map<String, Plugin> newest = new HashMap<>();
        plugins.stream().filter(plugin -> plugin.refusal().isEmpty()).forEach(plugin -> newest.merge(plugin.name(),
                plugin, (one, other) -> modified(other) >= modified(one) ? other : one));
        List<Plugin> checked = new ArrayList<>();
        for (Plugin plugin : plugins) {
            Plugin winner = plugin.refusal().isPresent() ? plugin : newest.get(plugin.name());
            if (builtIn.contains(plugin.name())) {
                checked.add(plugin.refused("the product already has a bundle " + plugin.name()
                        + "; choose another Bundle-SymbolicName"));
            } else if (winner == plugin) {
                checked.add(plugin);
            } else {
                checked.add(plugin.refused(winner.jar().orElseThrow().getFileName()
                        + " is a later copy of the same plug-in; remove this one"));
            }
        }
        return checked;
    }

    private static long modified(Plugin plugin) {
        return plugin.jar().orElseThrow().toFile().lastModified();
    }

    private void uninstall(List<Bundle> stale) {
        if (stale.isEmpty()) {
            return;
        }
        for (Bundle bundle : stale) {
            try {
                bundle.uninstall();
            } catch (BundleException e) {
                throw new IllegalStateException("the old " + bundle.getSymbolicName() + " cannot be unloaded", e);
            }
        }
        Semaphore refreshed = new Semaphore(0);
        wiring.refreshBundles(stale, event -> refreshed.release());
        refreshed.acquireUninterruptibly();
    }

    private Plugin install(Plugin plugin) {
        if (plugin.refusal().isPresent() || context.getBundle(location(plugin)) != null) {
            return plugin;
        }
        try (InputStream in = Files.newInputStream(plugin.jar().orElseThrow())) {
            context.installBundle(location(plugin), in);
            return plugin;
        } catch (IOException | BundleException | IllegalArgumentException e) {
            return plugin.refused("it cannot be installed: " + rootCause(e).getMessage());
        }
    }

    private Plugin resolve(Plugin plugin) {
        if (plugin.refusal().isPresent()) {
            return plugin;
        }
        Bundle bundle = context.getBundle(location(plugin));
        if (bundle.getHeaders().get(Constants.FRAGMENT_HOST) != null) {
            return wiring.resolveBundles(List.of(bundle)) ? plugin : plugin.refused("it does not fit its host bundle");
        }
        try {
            bundle.start(Bundle.START_TRANSIENT | Bundle.START_ACTIVATION_POLICY);
            return plugin;
        } catch (BundleException e) {
            uninstall(List.of(bundle));
            return plugin.refused(e.getType() == BundleException.RESOLVE_ERROR
                    ? UnmetNeeds.explain(e.getMessage(), context.getBundles())
                    : "it failed as it started: " + rootCause(e));
        }
    }

    private static Throwable rootCause(Throwable failure) {
        return failure.getCause() == null ? failure : rootCause(failure.getCause());
    }
}
