package org.intrica.core;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.intrica.api.Citation;
import org.intrica.api.Configurable;
import org.intrica.api.InputException;
import org.intrica.api.NoSettings;
import org.intrica.api.estimate.Results;
import org.intrica.api.model.FeatureModel;
import org.intrica.core.internal.Element;
import org.intrica.core.settings.Setting;
import org.intrica.core.settings.Settings;

/**
 * One entry of a plugin.xml. Its description needs the XML alone; its class is loaded on first use.
 *
 * @param <T> what its class implements
 */
public final class Extension<T> {
    private static final Pattern WHOLE_NUMBER = Pattern.compile("-?\\d{1,9}");

    private final Kind<T> kind;
    private final Element element;
    private final Declaration declaration;

    Extension(Kind<T> kind, Declaration declaration) {
        this.kind = kind;
        this.element = declaration.entry().element();
        this.declaration = declaration;
    }

    /** Its kind. */
    public Kind<T> kind() {
        return kind;
    }

    /** What users type. */
    public String id() {
        return element.attribute("id", "");
    }

    /** Its name for readers. */
    public String name() {
        return element.attribute("name", id());
    }

    /** The number that changes when its results do. */
    public String revision() {
        return element.attribute("revision", "1");
    }

    /** Its rank among those of its kind; higher comes first. */
    public int priority() {
        String priority = element.attribute("priority", "0");
        return WHOLE_NUMBER.matcher(priority).matches() ? Integer.parseInt(priority) : 0;
    }

    /** An attribute of its entry, or the fallback. */
    public String attribute(String name, String fallback) {
        return element.attribute(name, fallback);
    }

    /** Whether an estimator's expected result changes with the number of samples. */
    public boolean lengthDependent() {
        return !"false".equals(element.attribute("lengthDependent", "true"));
    }

    /** A reader's or writer's suffixes, in lower case and without dots. */
    public List<String> suffixes() {
        return Arrays.stream(element.attribute("suffixes", "").toLowerCase(Locale.ROOT).split("[\\s,]+"))
                .map(suffix -> suffix.replaceFirst("^\\.", "")).filter(suffix -> !suffix.isEmpty()).toList();
    }

    /** What it does, in whole sentences. */
    public String definition() {
        return element.children("definition").stream().map(Element::text).findFirst().orElse("");
    }

    /** The publications that define it. */
    public List<Citation> citations() {
        return element.children("reference").stream().map(reference -> {
            String doi = reference.attribute("doi", "");
            String label = reference.attribute("label", doi.isEmpty() ? reference.text() : "doi:" + doi);
            return new Citation(label, reference.text().isEmpty() ? label : reference.text(), doi);
        }).toList();
    }

    /** An estimator's outputs; other kinds have none. */
    public List<Output> outputs() {
        List<Output> declared = element.children("output").stream().map(output -> new Output(
                output.attribute("id", Results.VALUE), output.attribute("name", name()), output.attribute("unit", ""),
                !"false".equals(output.attribute("compared", "true")), output.text())).toList();
        return declared.isEmpty() && kind == Kind.ESTIMATOR
                ? List.of(new Output(Results.VALUE, name(), element.attribute("unit", ""), true, "")) : declared;
    }

    /** The bundle that brings it. */
    public Plugin plugin() {
        return declaration.entry().contributor().plugin();
    }

    /** Its own settings and then those that the host adds, which loads its class. */
    public List<Setting> settings() {
        return Stream.concat(ownSettings().stream(), hostSettings().stream()).toList();
    }

    /** The settings that the host adds, bar any whose key it uses itself. */
    public List<Setting> hostSettings() {
        List<String> taken = ownSettings().stream().map(Setting::key).toList();
        return Settings.of(hostSettingsType()).stream().filter(setting -> !taken.contains(setting.key())).toList();
    }

    Class<? extends Record> hostSettingsType() {
        if (kind == Kind.ESTIMATOR) {
            return Scope.class;
        }
        if (kind == Kind.EXECUTOR) {
            return Division.class;
        }
        return kind == Kind.MODEL && instance() instanceof FeatureModel<?> ? FeatureChoice.class : NoSettings.class;
    }

    /** The settings that its class declares. */
    public List<Setting> ownSettings() {
        return instance() instanceof Configurable<?> configurable ? Settings.of(configurable.settingsType())
                : List.of();
    }

    /**
     * The one instance of its class.
     *
     * @throws InputException if it is broken
     */
    public T instance() {
        problem().ifPresent(problem -> {
            throw new InputException("the " + this + " of " + plugin().name() + " is broken: " + problem,
                    "Replace or remove that plug-in.");
        });
        return kind.cast(declaration.instance());
    }

    /** Why it cannot be used, which loads its class. */
    public Optional<String> problem() {
        return declaration.load(kind);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Extension<?> extension && extension.declaration == declaration;
    }

    @Override
    public int hashCode() {
        return declaration.hashCode();
    }

    @Override
    public String toString() {
        return kind + " " + id();
    }
}
