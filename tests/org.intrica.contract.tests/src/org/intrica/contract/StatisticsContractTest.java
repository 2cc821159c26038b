package org.intrica.contract;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.intrica.api.NoSettings;
import org.intrica.api.estimate.Epoch;
import org.intrica.api.stats.Correction;
import org.intrica.api.stats.Design;
import org.intrica.api.stats.Family;
import org.intrica.api.stats.GroupTest;
import org.intrica.api.stats.PermutationCorrection;
import org.intrica.api.stats.TestResult;
import org.junit.jupiter.api.Test;

class StatisticsContractTest {
    private record MadeTest(Function<List<double[]>, TestResult> work) implements GroupTest<NoSettings> {
        @Override
        public Class<NoSettings> settingsType() {
            return NoSettings.class;
        }

        @Override
        public TestResult test(List<double[]> samples, NoSettings settings) {
            return work.apply(samples);
        }
    }

    private static Outcomes test(Function<List<double[]>, TestResult> work) {
        return Outcomes.of(() -> new TestContract<>(new MadeTest(work), new NoSettings(), Design.TWO_GROUPS),
                Outcomes.QUICK);
    }

    private static double distance(List<double[]> samples) {
        Epoch first = Epoch.of(samples.get(0), 1);
        Epoch second = Epoch.of(samples.get(1), 1);
        return (first.mean() - second.mean()) / Math.hypot(first.populationSd(), second.populationSd());
    }

    private static TestResult guarded(double distance, double p) {
        return Double.isFinite(distance) ? new TestResult.Tested("d", distance, p, "made up", distance, "d")
                : new TestResult.Untested("there is no spread");
    }

    @Test
    void judgesTests() {
        test(samples -> guarded(distance(samples), 0.5)).sound();
        test(samples -> new TestResult.Tested("d", distance(samples), 0.5, "made up", 0, "d")).failedOnly(Check.FLAT);
        test(samples -> guarded(distance(samples), 1.01)).failed(Check.OUTPUTS, "p was 1.01");
        test(samples -> guarded(-distance(samples), 0.5)).failedOnly(Check.OUTPUTS).failed(Check.OUTPUTS, "effect");
        Random random = new Random(1);
        test(samples -> guarded(distance(samples), random.nextDouble())).failedOnly(Check.REPEATABLE);
        test(samples -> {
            samples.forEach(Arrays::sort);
            return guarded(distance(samples), 0.5);
        }).failedOnly(Check.INPUT_UNCHANGED);
    }

    private static Outcomes correction(Correction correction) {
        return Outcomes.of(() -> new CorrectionContract(correction), Outcomes.QUICK);
    }

    private static double[] bonferroni(double[] p) {
        return Arrays.stream(p).map(each -> Math.min(1, each * p.length)).toArray();
    }

    @Test
    void judgesCorrections() {
        correction(StatisticsContractTest::bonferroni).sound();
        correction(p -> Arrays.stream(p).map(each -> each * p.length).toArray()).failed(Check.OUTPUTS, "adjusted p");
        correction(p -> Arrays.stream(bonferroni(p)).sorted().toArray()).failed(Check.OUTPUTS, "its place");
        correction(p -> Arrays.stream(bonferroni(p)).distinct().toArray()).failed(Check.OUTPUTS, "200 values");
        correction(p -> {
            System.arraycopy(bonferroni(p), 0, p, 0, p.length);
            return p;
        }).failedOnly(Check.INPUT_UNCHANGED);
    }

    @Test
    void catchesPermutationsThatIgnoreTheSeed() {
        Random random = new Random(1);
        correction(new PermutationCorrection() {
            @Override
            public double[] adjust(double[] p) {
                return bonferroni(p);
            }

            @Override
            public double[] adjust(Family family, int permutations, long seed) {
                return random.doubles(3).toArray();
            }
        }).failedOnly(Check.REPEATABLE);
    }
}
