package org.intrica.core.internal;

import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ContributorFactoryOSGi;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;
import org.intrica.core.Kind;
import org.intrica.core.Plugin;
import org.intrica.core.jars.Linkage;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;

/** Equinox's extension registry, after the drop-ins are installed. */
public final class RegistrySource implements ExtensionSource {
    private final List<Plugin> dropIns;

    /** Installs the jars of a drop-in folder, and one on trial. */
    public RegistrySource(Path folder, Optional<Plugin> onTrial) {
        dropIns = new DropIns(context()).synchronise(folder, onTrial);
    }

    private static BundleContext context() {
        Bundle core = FrameworkUtil.getBundle(RegistrySource.class);
        try {
            core.start(Bundle.START_TRANSIENT);
        } catch (BundleException e) {
            throw new IllegalStateException("the core bundle does not start", e);
        }
        return core.getBundleContext();
    }

    @Override
    public List<Entry> entries() {
        List<Entry> entries = new ArrayList<>();
        for (String point : Stream.concat(Kind.ALL.stream().map(Kind::point).distinct(), Stream.of(VIEWS)).toList()) {
            for (IConfigurationElement element : RegistryFactory.getRegistry().getConfigurationElementsFor(point)) {
                Bundle bundle = ContributorFactoryOSGi.resolve(element.getContributor());
                entries.add(new Entry(point, copy(element),
                        new Contributor(pluginOf(bundle), bundle::loadClass, path -> fileOf(bundle, path))));
            }
        }
        return entries;
    }

    /** A file of the bundle itself, or else of its class path. */
    private static URL fileOf(Bundle bundle, String path) {
        URL entry = bundle.getEntry(path);
        return entry == null ? bundle.getResource(path) : entry;
    }

    private Plugin pluginOf(Bundle bundle) {
        return dropIns.stream()
                .filter(plugin -> plugin.refusal().isEmpty() && DropIns.location(plugin).equals(bundle.getLocation()))
                .findAny().orElseGet(() -> Plugin.builtIn(bundle.getSymbolicName(), bundle.getVersion().toString()));
    }

    private static Element copy(IConfigurationElement element) {
        return new Element(element.getName(),
                Arrays.stream(element.getAttributeNames()).collect(Collectors.toMap(key -> key, element::getAttribute)),
                element.getValue(), Arrays.stream(element.getChildren()).map(RegistrySource::copy).toList());
    }

    @Override
    public Optional<String> faultInCodeOf(Plugin dropIn) {
        // Asking for a class's file does not start the bundle that has it, as loading the class would.
        return Optional.ofNullable(context().getBundle(DropIns.location(dropIn)))
                .filter(bundle -> bundle.getHeaders().get(Constants.FRAGMENT_HOST) == null)
                .flatMap(bundle -> Linkage.faultOf(dropIn.jar().orElseThrow(),
                        name -> ClassLoader.getPlatformClassLoader().getResource(name + ".class") != null
                                || bundle.getResource(name + ".class") != null));
    }

    @Override
    public List<Plugin> dropIns() {
        return dropIns;
    }
}
