package org.intrica.study.analyse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.intrica.api.InputException;
import org.intrica.api.Warnings;
import org.intrica.api.analysis.AnalysisContext;
import org.intrica.api.signal.Recording;
import org.intrica.api.stats.Design;
import org.intrica.api.stats.TestResult;
import org.intrica.api.study.Comparison;
import org.intrica.api.study.Contrast;
import org.intrica.api.study.Measure;
import org.intrica.api.study.Participant;
import org.intrica.api.study.StudyResult;
import org.intrica.api.study.Variable;
import org.intrica.study.cohort.Cohort;
import org.intrica.study.compare.Comparisons;
import org.intrica.study.compare.FeatureTable;
import org.intrica.study.measure.Input;
import org.intrica.study.measure.Pipeline;
import org.intrica.study.measure.Workers;
import org.intrica.study.recipe.Recipe;
import org.intrica.study.recipe.Toolset;

/** What one study lends its analyses. */
public record StudyContext(StudyResult study, FeatureTable table, Recipe recipe, Toolset tools,
        Optional<String> outcome, Workers workers, Signals signals) implements AnalysisContext {
    /** The way to a study's clean recordings. */
    public interface Signals {
        /** For a study of a table, which has none. */
        Signals NONE = new Signals() {
            @Override
            public <T> T read(Participant recording, Function<Recording, T> use) {
                throw new InputException("a table holds no signals", "Run 'intrica study' on the recordings.");
            }
        };

        /** Opens a recording, applies the steps and closes it after use. */
        <T> T read(Participant recording, Function<Recording, T> use);

        /** A cohort's recordings after a pipeline. Their warnings were given when they were measured. */
        static Signals of(Cohort cohort, List<Input> measured, Pipeline pipeline) {
            Map<String, Input> inputs = new HashMap<>();
            measured.forEach(input -> inputs.put(input.name(), input));
            return new Signals() {
                @Override
                public <T> T read(Participant recording, Function<Recording, T> use) {
                    Input input = inputs.getOrDefault(recording.file(),
                            new Input(recording.file(), recording.path(), cohort.marksOf(recording)));
                    return input.whileUnchanged(pipeline.catalogue(), () -> {
                        try (Recording raw = pipeline.open(input.path(), Warnings.IGNORE)) {
                            return use.apply(pipeline.clean(raw, input.marks(), Warnings.IGNORE));
                        }
                    });
                }
            };
        }
    }

    @Override
    public long seed() {
        return recipe.signals().seed();
    }

    @Override
    public List<Measure> measures(List<String> names) {
        return names.isEmpty() ? study.measures().stream().filter(Measure::compared).toList()
                : names.stream().flatMap(name -> study.measures().stream().filter(measure -> measure.isNamed(name)
                        && (measure.compared() || !name.equalsIgnoreCase(measure.estimator())))).distinct().toList();
    }

    @Override
    public List<Variable> variables(Measure measure) {
        return table.variables(measure);
    }

    @Override
    public List<Comparison> compare(List<Variable> family, Contrast contrast) {
        return Comparisons.of(study, recipe, tools).family(family, contrast);
    }

    @Override
    public TestResult test(List<double[]> samples, Design design) {
        return Comparisons.of(study, recipe, tools).test(samples, design);
    }

    @Override
    public double[] adjust(double[] p) {
        return p.length == 0 ? p : tools.correction().instance().adjust(p);
    }

    @Override
    public <T> T read(Participant recording, Function<Recording, T> use) {
        return signals.read(recording, use);
    }

    @Override
    public <T, R> List<R> map(List<T> items, Function<T, R> work) {
        return workers.map(items, work);
    }
}
