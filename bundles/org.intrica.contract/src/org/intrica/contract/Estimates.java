package org.intrica.contract;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.intrica.api.estimate.Estimate;
import org.intrica.api.estimate.Results;

/** Reads and judges an estimator's results. */
final class Estimates {
    static final String REMEDY = "Return Results.undefined(reason) where there is no answer, and let minimumSamples "
            + "say how many samples it needs.";

    /** What {@link Results} puts in place of NaN or an infinity, and in place of an output that was not given. */
    private static final Estimate NOT_FINITE = Results.of(Double.NaN).get(Results.VALUE);
    private static final Estimate MISSING = Results.empty().get(Results.VALUE);

    private Estimates() { }

    static Answer answer(Results results, List<String> declared) {
        Breach.unless(results != null, "it returned null", REMEDY);
        Answer answer = new Answer();
        List<String> outputs = Stream.concat(results.outputs().stream(), declared.stream()).distinct().toList();
        for (String output : outputs) {
            add(answer, "the output '" + output + "'", results.get(output));
            answer.with("the note on '" + output + "'", results.note(output));
        }
        // These two are faults, which must not pass for a reason to give no result.
        boolean empty = outputs.stream().map(results::get).allMatch(estimate -> estimate instanceof Estimate.Undefined
                && !estimate.equals(NOT_FINITE) && !estimate.equals(MISSING));
        return empty ? answer.emptyBecause(((Estimate.Undefined) results.get(outputs.get(0))).reason()) : answer;
    }

    private static void add(Answer answer, String name, Estimate estimate) {
        if (estimate instanceof Estimate.Undefined none) {
            answer.with("no value for " + name, String.valueOf(none.reason()));
            return;
        }
        answer.with(name, numbers(estimate).toArray());
        if (estimate instanceof Estimate.Curve curve) {
            answer.with("the axis of " + name, curve.at());
        } else if (estimate instanceof Estimate.Matrix matrix) {
            answer.with("the labels of " + name, matrix.rows() + " by " + matrix.columns());
        }
    }

    private static DoubleStream numbers(Estimate estimate) {
        if (estimate instanceof Estimate.Curve curve) {
            return Arrays.stream(curve.values());
        }
        if (estimate instanceof Estimate.Matrix matrix) {
            return Arrays.stream(matrix.values()).flatMapToDouble(Arrays::stream);
        }
        return estimate instanceof Estimate.Value number ? DoubleStream.of(number.value()) : DoubleStream.empty();
    }

    /** Throws a breach for NaN as a number, for any infinity, and for an undefined value without a reason. */
    static void requireSound(String output, Estimate estimate) {
        String name = "the output '" + output + "'";
        Breach.unless(!NOT_FINITE.equals(estimate), name + " was NaN or infinite", REMEDY);
        Breach.unless(numbers(estimate).noneMatch(Double::isInfinite), name + " held an infinity",
                "Mark a position without a value with NaN.");
        if (estimate instanceof Estimate.Curve curve) {
            Breach.unless(Arrays.stream(curve.at()).allMatch(Double::isFinite),
                    name + " had a position that is not finite", "Leave that position out.");
        } else if (estimate instanceof Estimate.Undefined none) {
            Breach.unless(none.reason() != null && !none.reason().isBlank(), name + " was undefined without a reason",
                    "Give a clause for the user, such as 'the signal has no extrema'.");
        }
    }

    /** Throws a breach for an output that is not declared, or for a declared one that is passed over. */
    static void requireAsDeclared(Results results, List<String> declared) {
        for (String output : results.outputs()) {
            Breach.unless(declared.contains(output), "it gave the output '" + output + "', but declares only "
                    + String.join(", ", declared), "Declare each output with <output id=\"...\"> in plugin.xml.");
        }
        for (String output : declared) {
            Breach.unless(!MISSING.equals(results.get(output)), "it did not give the declared output '" + output + "'",
                    "Give it, if need be as undefined with a reason, or remove it from plugin.xml.");
        }
    }
}
