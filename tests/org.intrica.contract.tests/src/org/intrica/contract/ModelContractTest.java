package org.intrica.contract;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.intrica.api.NoSettings;
import org.intrica.api.estimate.Estimate;
import org.intrica.api.model.Classifier;
import org.intrica.api.model.RecordingModel;
import org.intrica.api.model.Training;
import org.intrica.api.model.Verdict;
import org.intrica.api.model.Weights;
import org.intrica.contract.Finding.Result;
import org.intrica.core.Catalogue;
import org.intrica.study.measure.Input;
import org.junit.jupiter.api.Test;

/** The made-up models score each class by the nearness of its mean in an input's first number. */
class ModelContractTest {
    private record Nearest<X>(double[] means, ToDoubleFunction<X> first) implements Classifier<X> {
        @Override
        public List<Verdict> classify(List<X> inputs) {
            return inputs.stream().map(input -> Arrays.stream(means)
                    .map(mean -> -Math.abs(first.applyAsDouble(input) - mean)).toArray())
                    .map(scores -> Verdict.of(Verdict.largest(scores), scores)).toList();
        }

        @Override
        public Weights weights() {
            return Weights.NONE.with("means", means);
        }
    }

    private static <X> double[] means(Training<X> training, ToDoubleFunction<X> first) {
        double[] means = new double[training.classCount()];
        for (int row = 0; row < training.size(); row++) {
            int own = training.classes()[row];
            means[own] += first.applyAsDouble(training.inputs().get(row)) / training.counts()[own];
        }
        return means;
    }

    private static double[] means(Training<double[]> training) {
        return means(training, row -> row[0]);
    }

    private static Classifier<double[]> nearest(double[] means) {
        return new Nearest<>(means, row -> row[0]);
    }

    private static Outcomes check(Function<Training<double[]>, double[]> learn,
            Function<double[], Classifier<double[]>> classifier, UnaryOperator<double[]> restore) {
        return Outcomes.of(() -> new FeatureModelContract(new Fitting<>(learn.andThen(classifier),
                weights -> classifier.apply(restore.apply(weights.get("means"))), (loan, row) -> loan.of(row))),
                Outcomes.QUICK);
    }

    private static Outcomes check(Function<Training<double[]>, double[]> learn) {
        return check(learn, ModelContractTest::nearest, means -> means);
    }

    @Test
    void judgesFitting() {
        check(ModelContractTest::means).sound();
        check(training -> Arrays.copyOf(means(training), 2)).failed(Check.OUTPUTS, "among 3 classes");
        check(training -> means(training, row -> row[0] / Math.abs(row[0]))).failed(Check.FLAT, "the scores were");
        check(training -> {
            training.inputs().forEach(row -> row[0] += 1);
            return means(training);
        }).failedOnly(Check.INPUT_UNCHANGED);
    }

    @Test
    void catchesAFitThatChangesAnEarlierClassifier() {
        Map<Integer, double[]> kept = new ConcurrentHashMap<>();
        check(training -> {
            double[] means = kept.computeIfAbsent(training.classCount(), double[]::new);
            System.arraycopy(means(training), 0, means, 0, means.length);
            return means;
        }).failedOnly(Check.REPEATABLE).failed(Check.REPEATABLE, "read again");
    }

    @Test
    void catchesAFaultyRestoreAndVerdictsThatDependOnEachOther() {
        check(ModelContractTest::means, ModelContractTest::nearest, means -> new double[means.length])
                .failed(Check.OUTPUTS, "once restored");
        check(ModelContractTest::means, means -> new Classifier<>() {
            @Override
            public List<Verdict> classify(List<double[]> inputs) {
                return nearest(means).classify(inputs.stream().map(row -> new double[] {row[0] - inputs.get(0)[0]})
                        .toList());
            }

            @Override
            public Weights weights() {
                return nearest(means).weights();
            }
        }, means -> means).failed(Check.OUTPUTS, "depends on the other inputs");
    }

    private record OnCurves(ToDoubleFunction<Estimate> first) implements RecordingModel<NoSettings> {
        @Override
        public Class<NoSettings> settingsType() {
            return NoSettings.class;
        }

        @Override
        public Input input(NoSettings settings) {
            return new Input("absent", "curve", List.of());
        }

        @Override
        public Classifier<Estimate> fit(Training<Estimate> training, NoSettings settings) {
            return new Nearest<>(means(training, first), first);
        }

        @Override
        public Classifier<Estimate> restore(Weights weights, NoSettings settings) {
            return new Nearest<>(weights.get("means"), first);
        }
    }

    private static Outcomes onCurves(ToDoubleFunction<double[]> first) {
        List<Estimate> curves = IntStream.range(0, 8).<Estimate>mapToObj(i ->
                new Estimate.Curve("Time (s)", new double[] {0, 1, 2}, new double[] {i, -i, i * i})).toList();
        return Outcomes.of(() -> RecordingModelContract.of(
                new OnCurves(curve -> first.applyAsDouble(((Estimate.Curve) curve).values())), new NoSettings(),
                input -> curves), Outcomes.QUICK);
    }

    @Test
    void judgesModelsOnRecordings() {
        onCurves(values -> values[0]).sound();
        onCurves(values -> values[1]).failedOnly(Check.NON_FINITE);
        onCurves(values -> values[2]).failedOnly(Check.SHORT);
        onCurves(values -> {
            values[1] = 0;
            return values[0];
        }).failedOnly(Check.INPUT_UNCHANGED);
    }

    @Test
    void saysSoWhereAModelsInputCannotBeMade() {
        Outcomes.of(() -> RecordingModelContract.of(new OnCurves(curve -> 0), new NoSettings(),
                input -> RecordingModelContract.simulate(input, Catalogue.installed())), Outcomes.QUICK).failedOnly()
                .has(Check.REPEATABLE, Result.NOT_APPLICABLE, "there is no estimator 'absent'");
    }
}
