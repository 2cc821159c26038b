package org.intrica.contract;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.intrica.api.Numbers;
import org.intrica.api.stats.Design;
import org.intrica.api.stats.GroupTest;
import org.intrica.api.stats.TestResult;

/** A statistical test gets samples of its design. */
record TestContract<P extends Record>(GroupTest<P> test, P settings, Design design) implements Contract {
    private static final String REMEDY = "Return TestResult.Untested with the reason where there is no answer.";

    /** Makes one subject's value in a group from a normal deviate. */
    @FunctionalInterface
    private interface Values {
        double of(int group, double noise);
    }

    @Override
    public String remedy() {
        return REMEDY;
    }

    @Override
    public List<Call> ordinary(int size) {
        List<double[]> apart = samples(12, 1, (group, noise) -> noise - 5 * group);
        return List.of(call("groups of 12 whose first is far larger", apart, apart.size() == 2),
                call("groups of 12 that are alike", 12, (group, noise) -> noise),
                call("groups of 40", 40, (group, noise) -> noise + 0.4 * group));
    }

    @Override
    public List<Hardship> hardships(int size) {
        List<double[]> some = samples(8, 1, (group, noise) -> noise);
        List<Call> awkward = new ArrayList<>(List.of(
                call("many ties", 12, (group, noise) -> noise > 0 ? 1 : 0),
                call("groups that are copies of each other", Collections.nCopies(some.size(), some.get(0)), false),
                call("values times 1e9", 8, (group, noise) -> 1e9 * (noise + group)),
                call("values times 1e-12", 8, (group, noise) -> 1e-12 * (noise + group)),
                call("groups of 300", 300, (group, noise) -> noise + group)));
        if (!design.sameSubjects()) {
            awkward.add(call("a group of 2 beside larger ones", Stream.concat(
                    Stream.of(new double[] {0.3, -0.2}), some.stream().skip(1)).toList(), false));
        }
        return List.of(new Hardship(Check.FLAT, List.of(call("values that are all equal", 6, (group, noise) -> 3),
                        call("groups that are each constant", 6, (group, noise) -> group),
                        call("one constant group", 6, (group, noise) -> group * noise))),
                new Hardship(Check.SHORT, List.of(call("groups of 2", 2, (group, noise) -> noise),
                        call("groups of 3", 3, (group, noise) -> noise))),
                Hardship.notApplicable(Check.NON_FINITE, "the host leaves out subjects without a finite value"),
                new Hardship(Check.AWKWARD, awkward));
    }

    private List<double[]> samples(int subjects, long seed, Values values) {
        SplittableRandom random = new SplittableRandom(seed);
        return IntStream.range(0, design == Design.TWO_GROUPS || design == Design.PAIRED ? 2 : 3).mapToObj(group ->
                DoubleStream.generate(() -> values.of(group, random.nextGaussian())).limit(subjects).toArray())
                .toList();
    }

    private Call call(String input, int subjects, Values values) {
        return call(input, samples(subjects, subjects, values), false);
    }

    private Call call(String input, List<double[]> samples, boolean firstIsLarger) {
        return new Call(input, loan -> {
            TestResult result = test.test(loan.of(samples), settings);
            Breach.unless(result != null, "it returned null", REMEDY);
            if (result instanceof TestResult.Tested tested) {
                return new Returned(() -> new Answer().with("the statistic", tested.statistic()).with("p", tested.p())
                        .with("the effect", tested.effect()).with("the method", String.valueOf(tested.method())),
                        () -> verify(tested, firstIsLarger));
            }
            String reason = ((TestResult.Untested) result).reason();
            Breach.unless(reason != null && !reason.isBlank(), "it was untested without a reason", REMEDY);
            return Returned.declined(reason);
        });
    }

    private static void verify(TestResult.Tested tested, boolean firstIsLarger) {
        Breach.unless(tested.p() >= 0 && tested.p() <= 1, "p was " + tested.p(), "Keep p between 0 and 1. " + REMEDY);
        Breach.unless(Double.isFinite(tested.statistic()), "the statistic was " + tested.statistic(), REMEDY);
        Breach.unless(!Double.isInfinite(tested.effect()), "the effect was " + tested.effect(), REMEDY);
        Breach.unless(!(firstIsLarger && tested.effect() < 0), "the effect was " + Numbers.brief(tested.effect()),
                "Make it positive when the first sample is larger.");
    }
}
