package org.intrica.contract;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.intrica.api.Configurable;
import org.intrica.api.InputException;
import org.intrica.api.NoSettings;
import org.intrica.api.estimate.Estimate;
import org.intrica.api.estimate.Estimator;
import org.intrica.api.io.RecordingReader;
import org.intrica.api.io.RecordingWriter;
import org.intrica.api.model.FeatureModel;
import org.intrica.api.model.RecordingModel;
import org.intrica.api.stats.Correction;
import org.intrica.api.stats.Design;
import org.intrica.api.stats.GroupTest;
import org.intrica.api.step.Step;
import org.intrica.core.Catalogue;
import org.intrica.core.Extension;
import org.intrica.core.Kind;
import org.intrica.core.Output;
import org.intrica.core.settings.Setting;
import org.intrica.study.recipe.RecipeReader;
import org.intrica.study.recipe.Toolset;

/** Checks an extension's declaration, and then takes it through the contract of its kind. */
final class Inspector {
    private static final String MEND = "Mend its class or its entry in plugin.xml.";
    private static final Set<Kind<?>> WITH_CONTRACT = Set.of(Kind.READER, Kind.WRITER, Kind.STEP, Kind.ESTIMATOR,
            Kind.TEST, Kind.CORRECTION, Kind.MODEL);

    private final Catalogue catalogue;
    private final Samples samples;
    private final Pace pace;
    private final Map<RecordingModel.Input, List<Estimate>> modelInputs = new ConcurrentHashMap<>();

    Inspector(Catalogue catalogue, Samples samples, Pace pace) {
        this.catalogue = catalogue;
        this.samples = samples;
        this.pace = pace;
    }

    /** The findings on an extension, with any settings that the user gave. */
    List<Finding> inspect(Extension<?> extension, Map<String, String> given) {
        List<Finding> findings = new ArrayList<>();
        CheckedSettings settings;
        try (Deadline deadline = new Deadline(pace.limit())) {
            settings = deadline.get(() -> declared(extension, given), MEND);
        } catch (Breach e) {
            return List.of(Finding.failed(Check.DECLARED, e),
                    Finding.notApplicable(Check.BEHAVIOUR, "the other checks need a sound declaration"));
        }
        findings.add(Finding.passed(Check.DECLARED, settings.origin()));
        if (!WITH_CONTRACT.contains(extension.kind())) {
            findings.add(Finding.notApplicable(Check.BEHAVIOUR, extension.kind().plural() + " are not run"));
        } else if (settings.values().isEmpty()) {
            findings.add(Finding.notApplicable(Check.BEHAVIOUR, "it cannot be run without that value"));
        } else {
            findings.addAll(examine(extension, settings.values().get(), given.isEmpty()));
        }
        return findings;
    }

    /** The findings on a view. */
    List<Finding> inspect(View view) {
        Finding unopened = Finding.notApplicable(Check.BEHAVIOUR, "views are not opened, which would need a display");
        try (Deadline deadline = new Deadline(pace.limit())) {
            return List.of(Finding.passed(Check.DECLARED, deadline.get(view::verify, MEND)), unopened);
        } catch (Breach e) {
            return List.of(Finding.failed(Check.DECLARED, e), unopened);
        }
    }

    private CheckedSettings declared(Extension<?> extension, Map<String, String> given) {
        extension.problem().ifPresent(problem -> {
            throw new Breach(problem, MEND);
        });
        Breach.unless(extension.kind() != Kind.TEST || Toolset.designOf(extension).isPresent(),
                "it declares no known design", "Give its entry a design: " + Arrays.stream(Design.values())
                        .map(design -> Setting.kebab(design.name())).collect(Collectors.joining(", ")) + ".");
        Breach.unless(extension.kind() != Kind.WRITER || !extension.suffixes().isEmpty(), "it declares no suffix",
                "Give its entry the attribute 'suffixes', by which the host chooses it.");
        try {
            if (extension.instance() instanceof Configurable<?> configurable) {
                CheckedSettings settings = CheckedSettings.of(configurable.settingsType(),
                        extension.attribute(CheckedSettings.ATTRIBUTE, ""), given);
                settings.values().ifPresent(values -> describe(configurable, values, extension));
                return new CheckedSettings(settings.values(), extension.ownSettings().isEmpty() ? "its class loads"
                        : "its class loads; " + settings.origin());
            }
            if (extension.instance() instanceof String yaml) {
                RecipeReader.parse(yaml, extension.id(), catalogue);
                return new CheckedSettings(Optional.empty(), "it parses, and its ids and settings exist");
            }
            return new CheckedSettings(Optional.of(new NoSettings()), "its class loads");
        } catch (InputException e) {
            throw new Breach((e.place().isEmpty() ? "" : e.place() + ": ") + e.problem(), e.remedy());
        }
    }

    /** Asks for all that a report does. */
    private static <P extends Record> void describe(Configurable<P> instance, Record values, Extension<?> extension) {
        P settings = instance.settingsType().cast(values);
        List<Optional<?>> answers = new ArrayList<>();
        answers.add(instance.methods(settings));
        if (instance instanceof Estimator<P> estimator) {
            for (Output output : extension.outputs()) {
                answers.addAll(Arrays.asList(estimator.band(output.id(), settings),
                        estimator.title(output.id(), settings), estimator.unit(output.id(), settings)));
            }
        }
        Breach.unless(!answers.contains(null), "it returned null for its methods, or for a band, title or unit",
                "Return Optional.empty().");
    }

    private List<Finding> examine(Extension<?> extension, Record settings, boolean asDeclared) {
        Object instance = extension.instance();
        Pace own = instance instanceof RecordingModel<?> ? pace.forNetworks() : pace;
        Contract contract;
        try (Deadline deadline = new Deadline(own.limit())) {
            contract = deadline.get(() -> contract(extension, instance, settings, asDeclared), MEND);
        } catch (Breach e) {
            return List.of(Finding.failed(Check.BEHAVIOUR, e.when("while its input was made")));
        }
        return Examination.of(contract,
                () -> contract(extension, instance.getClass().getConstructor().newInstance(), settings, asDeclared),
                own);
    }

    private Contract contract(Extension<?> extension, Object instance, Record settings, boolean asDeclared)
            throws IOException {
        if (extension.kind() == Kind.READER) {
            return new ReadingContract((RecordingReader) instance, extension.suffixes(),
                    samples.of(catalogue.require(Kind.READER, extension.id())), samples.scratch());
        }
        if (extension.kind() == Kind.WRITER) {
            return RecordingContract.of((RecordingWriter) instance);
        }
        return extension.kind() == Kind.CORRECTION ? new CorrectionContract((Correction) instance)
                : withSettings(extension, (Configurable<?>) instance, settings, asDeclared);
    }

    private <P extends Record> Contract withSettings(Extension<?> extension, Configurable<P> instance, Record values,
            boolean asDeclared) {
        P settings = instance.settingsType().cast(values);
        if (extension.kind() == Kind.ESTIMATOR) {
            return new EstimatorContract<>((Estimator<P>) instance, settings,
                    extension.outputs().stream().map(Output::id).toList(), asDeclared);
        }
        if (extension.kind() == Kind.STEP) {
            return RecordingContract.of((Step<P>) instance, settings);
        }
        if (extension.kind() == Kind.TEST) {
            return new TestContract<>((GroupTest<P>) instance, settings, Toolset.designOf(extension)
                    .orElseThrow());
        }
        return instance instanceof RecordingModel<P> model ? RecordingModelContract.of(model, settings,
                input -> modelInputs.computeIfAbsent(input, same -> RecordingModelContract.simulate(input, catalogue)))
                : FeatureModelContract.of((FeatureModel<P>) instance, settings);
    }
}
