package org.intrica.contract;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.intrica.api.InputException;
import org.intrica.api.estimate.Estimate;
import org.intrica.api.model.RecordingModel;
import org.intrica.core.Catalogue;
import org.intrica.core.Kind;
import org.intrica.core.settings.Spec;
import org.intrica.study.measure.Job;
import org.intrica.study.recipe.Variables;

/**
 * A model on recordings gets what its estimator makes of simulated EEG, and the same with other values.
 *
 * @param examples the inputs of {@link #RECORDINGS} recordings, or none
 * @param lack why there are none
 */
record RecordingModelContract(Fitting<Estimate> fitting, List<Estimate> examples, String lack) implements Contract {
    private static final int RECORDINGS = 8;
    private static final int SECONDS = 32;

    static <P extends Record> RecordingModelContract of(RecordingModel<P> model, P settings,
            Function<RecordingModel.Input, List<Estimate>> examples) {
        Fitting<Estimate> fitting = new Fitting<>(training -> model.fit(training, settings),
                weights -> model.restore(weights, settings), (loan, input) -> mapped(input, loan::of));
        RecordingModel.Input input = model.input(settings);
        try {
            return new RecordingModelContract(fitting, examples.apply(input), "");
        } catch (InputException e) {
            return new RecordingModelContract(fitting, List.of(),
                    "its input " + input.estimator() + "." + input.output() + " cannot be simulated: " + e.problem());
        }
    }

    /**
     * What an input's estimator gives on simulated recordings, which need none of its cleaning steps.
     *
     * @throws InputException if there is no such estimator, or it gives no result
     */
    static List<Estimate> simulate(RecordingModel.Input input, Catalogue catalogue) {
        Job job = Job.of("input",
                catalogue.configure(Kind.ESTIMATOR, Variables.NOMINAL.resolve(Spec.parse(input.estimator()))));
        return IntStream.range(0, RECORDINGS).mapToObj(seed -> {
            Estimate estimate = EstimatorContract.throughHost(job, Scene.of(Signal.EEG, Scene.SCALP_CHANNELS,
                    (int) (SECONDS * Scene.RATE), Scene.RATE, seed).lend(new Loan())).get(input.output());
            if (estimate instanceof Estimate.Undefined none) {
                throw new InputException(none.reason(), "Give other settings in 'checkWith'.");
            }
            return estimate;
        }).toList();
    }

    @Override
    public String remedy() {
        return Fitting.REMEDY;
    }

    @Override
    public List<Call> ordinary(int size) {
        return examples.isEmpty() ? List.of() : List.of(
                fitting.call("6 simulated recordings of 2 classes", examples.subList(0, 6), 2),
                fitting.call("6 of 3 classes", examples.subList(2, RECORDINGS), 3));
    }

    @Override
    public List<Hardship> hardships(int size) {
        if (examples.isEmpty()) {
            return Stream.of(Check.FLAT, Check.SHORT, Check.NON_FINITE, Check.AWKWARD)
                    .map(check -> Hardship.notApplicable(check, lack)).toList();
        }
        List<Call> brief = new ArrayList<>(List.of(fitting.call("a class of one recording", examples.subList(0, 3),
                2)));
        if (examples.get(0) instanceof Estimate.Curve) {
            brief.add(call("curves of 2 points", input -> input instanceof Estimate.Curve curve && curve.at().length > 2
                    ? new Estimate.Curve(curve.axis(), Arrays.copyOf(curve.at(), 2), Arrays.copyOf(curve.values(), 2))
                    : input));
        }
        return List.of(new Hardship(Check.FLAT, List.of(onValues("constant inputs", (at, value) -> 12))),
                new Hardship(Check.SHORT, brief),
                new Hardship(Check.NON_FINITE,
                        List.of(onValues("inputs with a place without a value", (at, value) -> at == 1 ? Double.NaN
                                : value))),
                new Hardship(Check.AWKWARD, List.of(onValues("inputs times 1e9", (at, value) -> value * 1e9),
                        onValues("inputs times 1e-12", (at, value) -> value * 1e-12))));
    }

    private Call onValues(String input, DoubleBinaryOperator change) {
        return call(input, example -> mapped(example, values -> IntStream.range(0, values.length)
                .mapToDouble(i -> change.applyAsDouble(i, values[i])).toArray()));
    }

    private Call call(String input, UnaryOperator<Estimate> change) {
        return fitting.call(input, examples.stream().limit(6).map(change).toList(), 2);
    }

    /** With each array of values replaced, and a copy of a curve's positions. */
    private static Estimate mapped(Estimate input, UnaryOperator<double[]> change) {
        if (input instanceof Estimate.Curve curve) {
            return new Estimate.Curve(curve.axis(), curve.at().clone(), change.apply(curve.values()));
        }
        return input instanceof Estimate.Matrix matrix ? new Estimate.Matrix(matrix.rows(), matrix.columns(),
                Arrays.stream(matrix.values()).map(change).toArray(double[][]::new)) : input;
    }
}
