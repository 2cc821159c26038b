package org.intrica.contract;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.intrica.api.Configurable;
import org.intrica.api.InputException;
import org.intrica.core.Catalogue;
import org.intrica.core.Extension;
import org.intrica.core.Plugin;
import org.intrica.core.settings.Spec;
import org.intrica.core.settings.Suggestions;

/** Some extensions of a catalogue, whose contracts are to be checked. */
public final class Contracts {
    private static final String PLUG_IN = "plug-in";

    private final Catalogue catalogue;
    private final List<Plugin> plugins;
    private final List<Extension<?>> extensions;
    private final List<View> views;
    private final Map<String, String> settings;

    private Contracts(Catalogue catalogue, List<Plugin> plugins, List<Extension<?>> extensions, List<View> views,
            Map<String, String> settings) {
        this.catalogue = catalogue;
        this.plugins = plugins;
        this.extensions = extensions;
        this.views = views;
        this.settings = settings;
    }

    /** Those of every plug-in. */
    public static Contracts ofAll(Catalogue catalogue) {
        return new Contracts(catalogue, catalogue.plugins(), catalogue.everything(), View.all(), Map.of());
    }

    /** Those of one plug-in. */
    public static Contracts of(Plugin plugin, Catalogue catalogue) {
        return new Contracts(catalogue, List.of(plugin), catalogue.extensionsOf(plugin),
                View.all().stream().filter(view -> view.plugin().equals(plugin.name())).toList(), Map.of());
    }

    /**
     * Those of the plug-in with this name, or the extensions of any kind that this SPEC names.
     *
     * @throws InputException if there are none, or a setting is wrong
     */
    public static Contracts named(String name, Catalogue catalogue) {
        Optional<Plugin> plugin = catalogue.plugins().stream().filter(each -> each.name().equals(name))
                .min(Comparator.comparing(each -> each.refusal().isPresent()));
        if (plugin.isPresent()) {
            return of(plugin.get(), catalogue);
        }
        Spec spec = Spec.parse(name);
        List<Extension<?>> extensions = catalogue.everything().stream().filter(each -> each.id().equals(spec.id()))
                .filter(each -> spec.settings().isEmpty() || each.instance() instanceof Configurable<?>).toList();
        List<View> views = View.all().stream().filter(view -> view.id().equals(name) || view.plugin().equals(name))
                .toList();
        if (extensions.isEmpty() && views.isEmpty()) {
            throw new InputException("there is no jar, plug-in or extension '" + name + "'",
                    Suggestions.guess(spec.id(), Stream.concat(catalogue.everything().stream().map(Extension::id),
                            catalogue.plugins().stream().map(Plugin::name)).toList())
                            + "'intrica plugin list' shows what is installed.");
        }
        // A slip of the user's is no fault of the plug-in.
        if (!spec.settings().isEmpty()) {
            extensions.forEach(extension -> CheckedSettings.of(((Configurable<?>) extension.instance()).settingsType(),
                    extension.attribute(CheckedSettings.ATTRIBUTE, ""), spec.settings()));
        }
        return new Contracts(catalogue, List.of(), extensions, views, spec.settings());
    }

    /** Runs the checks, and hands over what was found as each extension is done. */
    public void check(Consumer<Checked> taker) {
        Pace pace = Pace.forExtensions(extensions.size());
        try (Samples samples = new Samples(catalogue)) {
            Inspector inspector = new Inspector(catalogue, samples, pace);
            plugins.forEach(plugin -> asWhole(plugin, pace).ifPresent(taker));
            extensions.forEach(extension -> taker.accept(new Checked(extension.plugin().name(),
                    extension.kind().name(), extension.id(), inspector.inspect(extension, settings))));
            views.forEach(view -> taker.accept(new Checked(view.plugin(), "view", view.id(), inspector.inspect(view))));
        }
    }

    /** What no extension's findings would show. */
    private Optional<Checked> asWhole(Plugin plugin, Pace pace) {
        List<Finding> findings = refusals(plugin, pace).stream().map(refusal -> Finding.failed(Check.DECLARED,
                new Breach(refusal.replaceFirst("\\.$", ""), "Mend the jar's plugin.xml or its manifest."))).toList();
        if (findings.isEmpty() && catalogue.extensionsOf(plugin).isEmpty()
                && views.stream().noneMatch(view -> view.plugin().equals(plugin.name()))) {
            findings = List.of(Finding.notApplicable(Check.DECLARED, "it declares no extension or view"));
        }
        return findings.isEmpty() ? Optional.empty()
                : Optional.of(new Checked(plugin.name(), PLUG_IN, plugin.name(), findings));
    }

    /** Why the jar or some of its entries did not get into the catalogue. */
    private List<String> refusals(Plugin plugin, Pace pace) {
        try (Deadline deadline = new Deadline(pace.limit())) {
            return deadline.get(() -> catalogue.problemsOf(plugin), "").stream().filter(problem -> catalogue
                    .extensionsOf(plugin).stream().noneMatch(each -> problem.startsWith(each + ": "))).toList();
        } catch (Breach e) {
            return List.of("as its classes were loaded, " + e.getMessage());
        }
    }
}
