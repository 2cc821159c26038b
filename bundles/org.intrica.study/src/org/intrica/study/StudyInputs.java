package org.intrica.study;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.intrica.api.InputException;
import org.intrica.api.estimate.Estimate;
import org.intrica.api.estimate.Estimator;
import org.intrica.api.model.Model;
import org.intrica.api.model.RecordingModel;
import org.intrica.api.step.Step;
import org.intrica.api.study.Feature;
import org.intrica.core.Catalogue;
import org.intrica.core.Configured;
import org.intrica.core.Kind;
import org.intrica.core.settings.Spec;
import org.intrica.study.classify.Setups;
import org.intrica.study.measure.Job;
import org.intrica.study.measure.Outcome;
import org.intrica.study.plan.Measurement;

/** The curves and matrices that models learn from: a study's own results, or ones that are measured for them alone. */
final class StudyInputs implements Setups.ModelInputs {
    private final Measuring measuring;
    private final List<Measurement> measurements;
    private final List<Outcome> outcomes;
    private final Map<RecordingModel.Input, Source> sources = new HashMap<>();
    private final Set<Configured<?>> plugins = new LinkedHashSet<>();
    private final Set<String> choices = new LinkedHashSet<>();
    private final Set<String> problems = new LinkedHashSet<>();

    /** How one input was measured, with an outcome for each recording. */
    record Source(List<Configured<Step<?>>> steps, Measurement measurement, List<Outcome> outcomes) { }

    StudyInputs(Measuring measuring, List<Measurement> measurements, List<Outcome> outcomes) {
        this.measuring = measuring;
        this.measurements = measurements;
        this.outcomes = outcomes;
    }

    @Override
    public Map<String, Estimate> of(RecordingModel.Input input) {
        Source source = source(input);
        Map<String, Estimate> estimates = new LinkedHashMap<>();
        Set<String> outputs = new LinkedHashSet<>();
        for (int i = 0; i < source.outcomes().size(); i++) {
            List<Feature> features = source.outcomes().get(i) instanceof Outcome.Measured measured ? measured.features()
                    : List.of();
            for (Feature feature : features) {
                if (Feature.isOverall(feature.channel()) && feature.estimator().equals(source.measurement().label())) {
                    outputs.add(feature.output());
                    if (feature.output().equals(input.output())) {
                        estimates.put(measuring.inputs().get(i).name(), unlessBlank(feature.estimate()));
                    }
                }
            }
        }
        if (estimates.isEmpty() && !outputs.isEmpty()) {
            throw new InputException("it learns from the output '" + input.output() + "', which " + input.estimator()
                    + " does not give", "Its outputs are " + Phrases.list(List.copyOf(outputs)) + ".");
        }
        return estimates;
    }

    /** A curve without any value costs its recording, as an undefined one does, and not the whole model. */
    private static Estimate unlessBlank(Estimate estimate) {
        return estimate instanceof Estimate.Curve curve && Arrays.stream(curve.values()).noneMatch(Double::isFinite)
                ? new Estimate.Undefined("the curve has no value") : estimate;
    }

    @Override
    public List<String> problems() {
        return List.copyOf(problems);
    }

    @Override
    public List<String> methods() {
        return List.copyOf(choices);
    }

    @Override
    public List<Configured<?>> plugins() {
        return List.copyOf(plugins);
    }

    /** Measures what a model on recordings learns from. */
    void prepare(Configured<Model<?>> model) {
        try {
            if (model.instance() instanceof RecordingModel<?> onRecordings) {
                source(inputOf(onRecordings, model));
            }
        } catch (InputException e) {
            // It costs that model alone, and the run that writes the results says so.
        }
    }

    private static <P extends Record> RecordingModel.Input inputOf(RecordingModel<P> instance, Configured<?> model) {
        return instance.input(model.settingsFor(instance));
    }

    Source source(RecordingModel.Input input) {
        return sources.computeIfAbsent(input, absent -> measurements.stream()
                .filter(each -> each.label().equalsIgnoreCase(input.estimator())).findFirst()
                .map(own -> new Source(measuring.pipeline().steps(), own, outcomes)).orElseGet(() -> measure(input)));
    }

    private Source measure(RecordingModel.Input input) {
        Catalogue catalogue = measuring.pipeline().catalogue();
        List<Configured<Step<?>>> own = measuring.pipeline().steps();
        List<Configured<Step<?>>> added = input.steps().stream().map(Spec::parse)
                .filter(step -> own.stream().noneMatch(each -> each.extension().id().equals(step.id())))
                .map(step -> catalogue.configure(Kind.STEP, step)).toList();
        Measuring prepared = measuring.after(Stream.concat(added.stream(), own.stream()).toList());
        Configured<Estimator<?>> estimator = catalogue.configure(Kind.ESTIMATOR, Spec.parse(input.estimator()));
        added.forEach(step -> choices.add(step.methods()));
        Job job = prepared.plan(List.of(estimator), false, choices::add).get(0);
        plugins.addAll(added);
        plugins.add(estimator.with(job.settings()));
        choices.add(estimator.with(job.settings()).methods());
        List<Outcome> results = prepared.run("Preparing", List.of(job));
        for (int i = 0; i < results.size(); i++) {
            // A recording that failed before has been reported.
            if (outcomes.get(i) instanceof Outcome.Measured) {
                problems.addAll(results.get(i).problems(measuring.inputs().get(i)));
            }
        }
        return new Source(prepared.pipeline().steps(), Measurement.of(job, estimator), results);
    }
}
