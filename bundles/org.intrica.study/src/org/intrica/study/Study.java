package org.intrica.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.intrica.api.InputException;
import org.intrica.api.estimate.Estimate;
import org.intrica.api.model.FeatureModel;
import org.intrica.api.model.Model;
import org.intrica.api.study.Contrast;
import org.intrica.api.study.Feature;
import org.intrica.api.study.Protocol;
import org.intrica.api.study.StudyResult;
import org.intrica.core.Catalogue;
import org.intrica.core.Configured;
import org.intrica.study.analyse.StudyContext;
import org.intrica.study.cohort.Cohort;
import org.intrica.study.measure.Engine;
import org.intrica.study.measure.Input;
import org.intrica.study.measure.Job;
import org.intrica.study.measure.Outcome;
import org.intrica.study.measure.Pipeline;
import org.intrica.study.plan.Measurement;
import org.intrica.study.recipe.Recipe;
import org.intrica.study.recipe.SignalOptions;
import org.intrica.study.recipe.Toolset;
import org.intrica.study.recipe.Variables;
import org.intrica.study.review.EmptyStudy;

/** A recipe on a cohort. Making one checks all that can be checked without reading a recording. */
public final class Study {
    private final Catalogue catalogue;
    private final Recipe recipe;
    private final Selection selection;

    /**
     * Prepares a study.
     *
     * @throws InputException if the recipe is faulty or does not fit the cohort
     */
    public Study(Cohort listed, Recipe recipe, Catalogue catalogue) {
        this.catalogue = catalogue;
        this.recipe = recipe;
        List<Configured<Model<?>>> models = Toolset.of(recipe, catalogue, Variables.NOMINAL).models();
        Optional<Configured<Model<?>>> onFeatures =
                models.stream().filter(model -> model.instance() instanceof FeatureModel<?>).findFirst();
        if (recipe.estimators().isEmpty() && (models.isEmpty() || onFeatures.isPresent())) {
            throw onFeatures.map(model -> new InputException("the " + model.extension() + " has no features to learn "
                    + "from", "Name estimators with -e, or a recipe with --recipe."))
                    .orElse(new InputException("the recipe '" + recipe.name() + "' has no estimators",
                            "Add one; 'intrica list estimators' shows them."));
        }
        selection = Selection.of(listed, recipe.comparisons());
    }

    /** The recordings' table. */
    public Cohort cohort() {
        return selection.cohort();
    }

    /** The contrasts that it will test. */
    public List<Contrast> contrasts() {
        return selection.contrasts();
    }

    /**
     * Measures and compares.
     *
     * @throws InputException if no recording at all could be read
     * @throws java.util.concurrent.CancellationException if the engine's progress asked to stop
     */
    public FinishedStudy run(Engine engine) {
        return engine.thenTrim(() -> interpret(measure(engine), engine));
    }

    private FinishedStudy interpret(MeasuredStudy measured, Engine engine) {
        return measured.study().whyEmpty().isPresent() ? measured.study() : Interpretation.addedTo(measured.study(),
                engine, StudyContext.Signals.of(selection.cohort(), measured.measuring().inputs(),
                        measured.measuring().pipeline()), measured.inputs());
    }

    /** Whether it has folds to share out. */
    public boolean hasModels() {
        return !recipe.models().isEmpty();
    }

    /**
     * Takes an engine through every stage that reads recordings, and concludes nothing.
     *
     * @param own the places, among the recordings, of those whose problems are wanted
     * @return a message for each thing that failed on those
     */
    public List<String> spreadMeasures(Engine engine, IntPredicate own) {
        Measures measures = measures(engine);
        StudyInputs inputs = new StudyInputs(measures.measuring(), measures.measurements(), measures.outcomes());
        measures.tools().models().forEach(inputs::prepare);
        return IntStream.range(0, measures.outcomes().size()).filter(own).boxed().flatMap(i ->
                measures.outcomes().get(i).problems(measures.measuring().inputs().get(i)).stream()).toList();
    }

    /** Takes an engine through the stages of a run, the models' fits included, and concludes nothing. */
    public void spreadFits(Engine engine) {
        // Only provenance needs the files' hashes, and every task would read the whole cohort for them.
        MeasuredStudy measured = conclude(measures(engine), Map.of());
        if (measured.study().whyEmpty().isEmpty()) {
            Interpretation.spreadFits(measured.study(), engine, measured.inputs());
        }
    }

    /** What the stages that read recordings gave, with an outcome for each recording. */
    private record Measures(Toolset tools, Measuring measuring, List<String> choices, List<Job> jobs,
            List<Outcome> outcomes) {
        List<Measurement> measurements() {
            return IntStream.range(0, jobs.size())
                    .mapToObj(i -> Measurement.of(jobs.get(i), tools.estimators().get(i))).toList();
        }
    }

    MeasuredStudy measure(Engine engine) {
        Measures measures = measures(engine);
        Map<String, Input.Identity> identities = new LinkedHashMap<>();
        List<Outcome> outcomes = new ArrayList<>(measures.outcomes());
        for (int i = 0; i < outcomes.size(); i++) {
            Input input = measures.measuring().inputs().get(i);
            try {
                if (outcomes.get(i) instanceof Outcome.Measured) {
                    identities.put(input.name(), input.identify(catalogue));
                }
            } catch (InputException changed) {
                // Without a cache a file is hashed only now.
                outcomes.set(i, new Outcome.Failed(changed));
            }
        }
        return conclude(new Measures(measures.tools(), measures.measuring(), measures.choices(), measures.jobs(),
                outcomes), identities);
    }

    private Measures measures(Engine engine) {
        List<Input> inputs = CohortSurvey.inputs(selection.included());
        Toolset tools = Toolset.of(recipe, catalogue, CohortSurvey.variables(inputs, recipe, catalogue, engine));
        Measuring measuring = new Measuring(inputs, new Pipeline(catalogue, recipe.signals(), tools.steps()), engine);
        List<String> choices = new ArrayList<>();
        List<Job> jobs = measuring.plan(tools.estimators(), recipe.signals().length().equals(SignalOptions.WHOLE),
                choices::add);
        return new Measures(tools, measuring, choices, jobs, measuring.run("Measuring",
                Stream.concat(jobs.stream(), Stream.of(MeanSpectrum.JOB)).toList()));
    }

    private MeasuredStudy conclude(Measures measures, Map<String, Input.Identity> identities) {
        Cohort cohort = selection.cohort();
        Toolset tools = measures.tools();
        List<Input> inputs = measures.measuring().inputs();
        List<Job> jobs = measures.jobs();
        List<Outcome> outcomes = measures.outcomes();
        List<String> problems = IntStream.range(0, inputs.size()).boxed()
                .flatMap(i -> outcomes.get(i).problems(inputs.get(i)).stream()).toList();
        if (outcomes.stream().noneMatch(Outcome.Measured.class::isInstance)) {
            InputException first = ((Outcome.Failed) outcomes.get(0)).fault();
            throw inputs.size() == 1 ? first : new InputException(cohort.source(), "none of the " + inputs.size()
                    + " recordings could be used; the first, " + first.place() + ": " + first.problem(),
                    first.remedy());
        }
        Recipe complete = tools.complete(recipe);
        Protocol protocol = Protocols.of(catalogue, cohort, complete, tools, contrasts(), measures.choices(),
                withResults(outcomes));
        StudyResult result = new Conclusion(cohort, selection.groupColumn(), contrasts(), complete, tools)
                .of(outcomes, jobs, protocol);
        FinishedStudy study = new FinishedStudy(result, Interpretation.NONE, cohort, complete, tools, identities,
                problems, (int) outcomes.stream().filter(each -> each instanceof Outcome.Measured m && m.cached())
                .count(),
                jobs.isEmpty() ? Optional.empty() : EmptyStudy.why(result, jobs, CohortSurvey.usable(outcomes)));
        return new MeasuredStudy(study, measures.measuring(), measures.measurements(), outcomes);
    }

    private static Set<String> withResults(List<Outcome> outcomes) {
        return outcomes.stream().filter(Outcome.Measured.class::isInstance)
                .flatMap(outcome -> ((Outcome.Measured) outcome).features().stream())
                .filter(feature -> !(feature.estimate() instanceof Estimate.Undefined)).map(Feature::estimator)
                .collect(Collectors.toSet());
    }
}
