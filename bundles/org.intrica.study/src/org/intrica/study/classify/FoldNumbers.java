package org.intrica.study.classify;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.intrica.api.model.Verdict;
import org.intrica.api.model.Weights;
import org.intrica.validation.FoldResult;

/** The results of folds as one row of numbers, in which each array follows its length. */
final class FoldNumbers {
    private static final String NAME = "folds";

    private FoldNumbers() { }

    static Weights pack(List<FoldResult> folds) {
        DoubleStream.Builder row = DoubleStream.builder();
        for (FoldResult fold : folds) {
            add(row, Arrays.stream(fold.test()).asDoubleStream().toArray());
            for (Verdict verdict : fold.verdicts()) {
                row.add(verdict.predicted());
                Stream.of(verdict.scores(), verdict.probabilities(), verdict.frameShares())
                        .forEach(values -> add(row, values));
            }
            add(row, Arrays.stream(fold.features()).asDoubleStream().toArray());
            row.add(fold.training().recordings()).add(fold.training().frames());
        }
        return Weights.NONE.with(NAME, row.build().toArray());
    }

    static List<FoldResult> unpack(Weights packed) {
        DoubleBuffer row = DoubleBuffer.wrap(packed.get(NAME));
        List<FoldResult> folds = new ArrayList<>();
        while (row.hasRemaining()) {
            int[] test = wholeNumbers(row);
            List<Verdict> verdicts = new ArrayList<>();
            while (verdicts.size() < test.length) {
                verdicts.add(new Verdict((int) row.get(), numbers(row), numbers(row), numbers(row)));
            }
            folds.add(new FoldResult(test, verdicts, wholeNumbers(row), new FoldResult.Hits(row.get(), row.get())));
        }
        return folds;
    }

    private static void add(DoubleStream.Builder row, double[] values) {
        row.add(values.length);
        Arrays.stream(values).forEach(row);
    }

    private static double[] numbers(DoubleBuffer row) {
        double[] values = new double[(int) row.get()];
        row.get(values);
        return values;
    }

    private static int[] wholeNumbers(DoubleBuffer row) {
        return Arrays.stream(numbers(row)).mapToInt(value -> (int) value).toArray();
    }
}
