package org.intrica.estimator.chaos;

import static org.intrica.testing.Close.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.intrica.api.estimate.ChannelEstimator;
import org.intrica.api.estimate.Epoch;
import org.intrica.api.estimate.Estimate;
import org.intrica.api.estimate.Results;
import org.intrica.series.Recurrence;
import org.intrica.testing.Signals;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each measure against one that holds all distances, on noise, walks, whole numbers and constant runs. */
class PlainVersionsTest {
    /** The distances are NaN where states are not compared. */
    private record Case(String settings, double[] samples, Recurrence states, double[][] distances, double sd) {
        static Case of(int seed) {
            Random random = new Random(seed);
            // The long ones cross from one tile of partners to the next.
            double[] x = Signals.noise(seed < 5 ? 440 + 20 * seed : 150 + 3 * seed, seed);
            for (int i = 1; i < x.length; i++) {
                x[i] = switch (seed % 4) {
                    case 0 -> x[i];
                    case 1 -> 0.9 * x[i - 1] + x[i];
                    case 2 -> Math.rint(2 * x[i]);
                    default -> random.nextBoolean() ? Math.rint(3 * x[i]) : x[i - 1];
                };
            }
            int dimension = 1 + random.nextInt(7);
            int delay = 1 + random.nextInt(3);
            int theiler = seed % 5 * 2;
            int reach = seed % 3 == 1 ? 2500 : 20 + random.nextInt(60);
            Recurrence states = new Recurrence(x, dimension, delay);
            double[][] distances = states.distances();
            for (int i = 0; i < distances.length; i++) {
                Arrays.fill(distances[i], Math.max(0, i - theiler), Math.min(distances.length, i + theiler + 1),
                        Double.NaN);
                Arrays.fill(distances[i], 0, Math.max(0, i - theiler - reach), Double.NaN);
                Arrays.fill(distances[i], Math.min(distances.length, i + theiler + reach + 1), distances.length,
                        Double.NaN);
            }
            return new Case("dimension=" + dimension + ",delay=" + delay + ",theiler=" + theiler + ",reach=" + reach,
                    x, states, distances, Epoch.of(x, 1).populationSd());
        }

        Results by(ChannelEstimator<?> estimator, String more) {
            return Systems.measure(estimator, settings + "," + more, samples);
        }

        double[] sortedInSds() {
            return Arrays.stream(distances).flatMapToDouble(Arrays::stream).filter(Double::isFinite).map(d -> d / sd)
                    .sorted().toArray();
        }

        @Override
        public String toString() {
            return settings;
        }
    }

    static Stream<Case> cases() {
        return IntStream.range(0, 24).mapToObj(Case::of);
    }

    /** The least radius above a quantile whose square has nine significant bits. */
    private static double radius(double[] sorted, double share) {
        double quantile = sorted[IntStream.range(0, sorted.length).filter(i -> (i + 1.0) / sorted.length >= share)
                .findFirst().orElseThrow()];
        double step = Math.scalb(1.0, Math.getExponent(quantile * quantile) - 8);
        return quantile == 0 ? 0x1p-32 : Math.sqrt((Math.floor(quantile * quantile / step) + 1) * step);
    }

    private static double shareBelow(double[] sorted, double radius) {
        return (double) Arrays.stream(sorted).filter(d -> d < radius).count() / sorted.length;
    }

    @ParameterizedTest
    @MethodSource("cases")
    void correlationDimension(Case each) {
        double[] sorted = each.sortedInSds();
        double[] radii = IntStream.range(0, 12).mapToDouble(i -> radius(sorted, 0.0137 * Math.pow(17, i / 11.0)))
                .distinct().toArray();
        Results results = each.by(new CorrelationDimension(), "low=0.0137,high=0.2329");
        if (shareBelow(sorted, Double.MIN_VALUE) >= 0.0137 || radii.length < 3) {
            assertInstanceOf(Estimate.Undefined.class, results.get(Results.VALUE));
            return;
        }
        SimpleRegression fit = new SimpleRegression();
        Arrays.stream(radii).forEach(radius -> fit.addData(Math.log(radius), Math.log(shareBelow(sorted, radius))));
        assertClose(fit.getSlope(), results.value(Results.VALUE), each);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void lyapunov(Case each) {
        int count = each.states().size() - 6;
        int[] nearest = IntStream.range(0, count).map(i -> IntStream.range(0, count)
                .filter(j -> each.distances()[i][j] > 0)
                .reduce((a, b) -> each.distances()[i][b] < each.distances()[i][a] ? b : a).orElse(i)).toArray();
        double[] divergence = IntStream.rangeClosed(0, 6).mapToDouble(step -> IntStream.range(0, count)
                .mapToDouble(i -> each.states().distance(i + step, nearest[i] + step) / each.sd()).filter(d -> d > 0)
                .map(Math::log).average().orElseThrow()).toArray();
        SimpleRegression fit = new SimpleRegression();
        IntStream.rangeClosed(2, 6).forEach(step -> fit.addData(step / Systems.RATE, divergence[step]));
        Results results = each.by(new Lyapunov(), "skip=2,steps=4");
        assertClose(divergence, ((Estimate.Curve) results.get("divergence")).values(), each);
        assertClose(fit.getSlope(), results.value(Results.VALUE), each);
        // Whole numbers tie exactly, but not once a file's gain and offset have made microvolts of them.
        double[] microvolts = Arrays.stream(each.samples()).map(sample -> 0.1 * sample + 17.3).toArray();
        assertClose(fit.getSlope(), Systems.measure(new Lyapunov(), each.settings() + ",skip=2,steps=4", microvolts)
                .value(Results.VALUE), each);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void recurrenceQuantification(Case each) {
        double[] sorted = each.sortedInSds();
        assertPlot(each, sorted, radius(sorted, 0.25), "percent=25");
        assertPlot(each, sorted, 2.5, "radius=2.5");
    }

    private static void assertPlot(Case each, double[] sorted, double radius, String setting) {
        int size = each.states().size();
        List<Integer> diagonals = new ArrayList<>();
        List<Integer> verticals = new ArrayList<>();
        double limit = radius * each.sd();
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                addRun(each.distances(), limit, i, j, 1, diagonals);
                addRun(each.distances(), limit, i, j, 0, verticals);
            }
        }
        Results results = each.by(new Rqa(), setting + ",min-diagonal=3,min-vertical=2");
        IntSummaryStatistics diagonal = diagonals.stream().mapToInt(n -> n).filter(n -> n >= 3).summaryStatistics();
        IntSummaryStatistics vertical = verticals.stream().mapToInt(n -> n).filter(n -> n >= 2).summaryStatistics();
        double recurrences = diagonals.stream().mapToInt(n -> n).sum();
        assertClose(radius, results.value("radius"), each);
        assertEquals(shareBelow(sorted, radius), results.value("rate"));
        assertEquals(diagonal.getSum() / recurrences, results.value("determinism"));
        assertEquals(diagonal.getAverage(), results.value("mean-diagonal"));
        assertEquals(diagonal.getMax(), results.value("longest-diagonal"));
        assertEquals(vertical.getSum() / recurrences, results.value("laminarity"));
        assertEquals(vertical.getAverage(), results.value("trapping-time"));
        assertEquals(vertical.getMax(), results.value("longest-vertical"));
        assertClose(diagonals.stream().filter(n -> n >= 3).collect(Collectors.groupingBy(n -> n, Collectors.counting()))
                .values().stream().mapToDouble(n -> (double) n / diagonal.getCount()).map(p -> -p * Math.log(p)).sum(),
                results.value("entropy"), each);
    }

    /** Adds the length of the run that begins at a cell, if one does. It goes down, and so many columns across. */
    private static void addRun(double[][] distances, double limit, int row, int column, int across,
            List<Integer> lengths) {
        if (row > 0 && column >= across && distances[row - 1][column - across] < limit) {
            return;
        }
        int length = 0;
        while (Math.max(row + length, column + across * length) < distances.length
                && distances[row + length][column + across * length] < limit) {
            length++;
        }
        if (length > 0) {
            lengths.add(length);
        }
    }
}
