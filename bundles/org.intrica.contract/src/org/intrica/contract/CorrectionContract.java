package org.intrica.contract;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.intrica.api.stats.Correction;
import org.intrica.api.stats.Family;
import org.intrica.api.stats.PermutationCorrection;

/** A correction gets families of p-values and, if it permutes, of data. */
record CorrectionContract(Correction correction) implements Contract {
    private static final String REMEDY =
            "Return a new array with a value from 0 to 1 for each test, in the order given.";
    private static final int PERMUTATIONS = 50;
    private static final double ROUNDING = 1e-12;

    @Override
    public String remedy() {
        return REMEDY;
    }

    @Override
    public List<Call> ordinary(int size) {
        return Stream.concat(Stream.of(onValues("200 p-values", pValues(200, 1)),
                onValues("200 other p-values", pValues(200, 2)), onValues("7 p-values", pValues(7, 3))),
                onData("12 subjects", 12, DoubleUnaryOperator.identity())).toList();
    }

    @Override
    public List<Hardship> hardships(int size) {
        List<Call> missing = onData("subjects without a value", 12, noise -> noise > 1 ? Double.NaN : noise).toList();
        return List.of(
                new Hardship(Check.FLAT, Stream.concat(Stream.of(onValues("equal p-values", 0.04, 0.04, 0.04)),
                        onData("constant variables", 8, noise -> 3)).toList()),
                new Hardship(Check.SHORT, Stream.concat(Stream.of(onValues("one p-value", 0.03)),
                        onData("4 subjects", 4, DoubleUnaryOperator.identity())).toList()),
                new Hardship(Check.NON_FINITE, missing,
                        missing.isEmpty() ? "the host leaves out tests without a p-value" : ""),
                new Hardship(Check.AWKWARD, List.of(onValues("p-values of 0 and 1", 1, 0, 1, 0),
                        onValues("tiny p-values", 1e-300, 0.5, Double.MIN_VALUE))));
    }

    private static double[] pValues(int count, long seed) {
        return new SplittableRandom(seed).doubles(count).map(uniform -> Math.pow(uniform, 4)).toArray();
    }

    private Call onValues(String input, double... p) {
        return new Call(input, loan -> {
            double[] adjusted = correction.adjust(loan.of(p));
            return returned(adjusted, p.length, () -> {
                if (Arrays.stream(p).distinct().count() == p.length) {
                    double[] back = reversed(correction.adjust(reversed(p)));
                    Breach.unless(IntStream.range(0, p.length).allMatch(i -> Math.abs(back[i] - adjusted[i])
                            <= ROUNDING), "a test's adjusted p depends on its place in the family", REMEDY);
                }
            });
        });
    }

    private static double[] reversed(double[] values) {
        return IntStream.range(0, values.length).mapToDouble(i -> values[values.length - 1 - i]).toArray();
    }

    /** A family of each sort, if it takes data. */
    private Stream<Call> onData(String input, int subjects, DoubleUnaryOperator value) {
        if (!(correction instanceof PermutationCorrection permuting)) {
            return Stream.empty();
        }
        SplittableRandom random = new SplittableRandom(subjects);
        List<double[]> variables = Stream.generate(() -> DoubleStream.generate(random::nextGaussian).limit(subjects)
                .map(value).toArray()).limit(3).toList();
        double[] groups = IntStream.range(0, subjects).mapToDouble(i -> i % 2).toArray();
        List<List<double[]>> conditions = variables.stream().map(first -> List.of(first,
                Arrays.stream(first).map(each -> each * random.nextInt(1, 3)).toArray())).toList();
        return Stream.<Function<Loan, Family>>of(
                loan -> new Family.Between(loan.of(variables), List.of(loan.of(groups)), List.of(), true),
                loan -> new Family.Within(conditions.stream().map(loan::of).toList()))
                .map(family -> new Call(input, loan -> returned(permuting.adjust(family.apply(loan), PERMUTATIONS, 1),
                        variables.size(), () -> { })));
    }

    private static Returned returned(double[] adjusted, int tests, Runnable furtherDemands) {
        Breach.unless(adjusted != null && adjusted.length == tests, "it did not return " + tests + " values", REMEDY);
        return new Returned(() -> new Answer().with("the adjusted p", adjusted), () -> {
            Arrays.stream(adjusted).forEach(p -> Breach.unless(p >= 0 && p <= 1, "an adjusted p was " + p, REMEDY));
            furtherDemands.run();
        });
    }
}
