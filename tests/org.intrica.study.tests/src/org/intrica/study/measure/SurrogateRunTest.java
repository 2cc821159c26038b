package org.intrica.study.measure;

import static org.intrica.study.measure.MadeJobs.job;
import static org.intrica.study.measure.MadeJobs.ofChannel;
import static org.intrica.study.measure.MadeJobs.reason;
import static org.intrica.study.measure.MadeJobs.run;
import static org.intrica.study.measure.MadeJobs.value;
import static org.intrica.testing.Close.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.intrica.api.estimate.Epoch;
import org.intrica.api.estimate.Estimate;
import org.intrica.api.estimate.Estimator;
import org.intrica.api.estimate.MultichannelEpoch;
import org.intrica.api.estimate.Results;
import org.intrica.api.signal.Channel;
import org.intrica.api.signal.Recording;
import org.intrica.api.signal.Recordings;
import org.intrica.api.study.Feature;
import org.intrica.testing.MadeEstimators.OfChannel;
import org.intrica.testing.MadeEstimators.OfChannels;
import org.intrica.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SurrogateRunTest {

    private static final double RATE = 100;
    private static final double[] NOISE = Signals.noise(500, 1);
    private static final Recording CZ = Signals.recording(RATE, "Cz", NOISE);
    /** Zero for any linear Gaussian process, which looks the same backwards. */
    private static final Estimator<?> ASYMMETRY = ofChannel(x -> IntStream.range(1, x.length())
            .mapToDouble(i -> Math.pow(x.at(i) - x.at(i - 1), 3)).average().orElseThrow());

    private static Trial trial(double value, double... drawn) {
        return new Trial(Results.of(value), Map.of("value", drawn));
    }

    /** The surrogates have mean 2.5 and sample variance 5/3. Of all five, whose mean is 3, 1 is as far out as 5. */
    @Test
    void theStatisticsFollowTheirDefinitions() {
        Trial trial = trial(5, 1, 2, 3, 4);
        assertClose(2, trial.ratios().value("value"), "ratio");
        assertClose(2.5 / Math.sqrt(5.0 / 3), trial.zScores().value("value"), "z");
        assertClose(0.4, trial.pValues().value("value"), "p");
        assertClose(0.2, trial(-5, 1, 2, 3, 4).pValues().value("value"), "p below");
        assertEquals(new Estimate.Undefined("the surrogates' mean is zero"), trial(5, -1, 1).ratios().get("value"));
    }

    @Test
    void surrogatesWithoutAValueAreLeftOutUnlessTheyAreMost() {
        Results some = trial(6, 1, Double.NaN, 3).ratios();
        assertEquals(3, some.value("value"));
        assertEquals("some surrogates give no value", some.note("value"));
        Trial few = trial(6, 1, 3, Double.NaN, Double.NaN, Double.NaN);
        assertEquals(new Estimate.Undefined("too few of the surrogates give a value"), few.pValues().get("value"));
        assertClose(2, Trial.mean(List.of(few, trial(6, 1, 2, 3, 4, 5))).ratios().value("value"), "the other's");
    }

    @ParameterizedTest
    @ValueSource(strings = {"shuffled", "phase", "iaaft"})
    void whatSurrogatesKeepHasARatioOfOneAndNoZScore(String kind) {
        Map<String, Feature> found = run(job(ofChannel(Epoch::populationSd), "surrogates=" + kind), CZ);
        assertEquals(1, value(found.get(kind + "-ratio Cz")));
        assertEquals(1, value(found.get(kind + "-p mean")));
        assertEquals("all surrogates give the same value", reason(found.get(kind + "-z Cz")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"shuffled", "phase", "iaaft"})
    void aSawtoothIsBeyondAllItsSurrogates(String kind) {
        double[] saw = IntStream.range(0, 499).mapToDouble(i -> i % 17 + 0.1 * NOISE[i]).toArray();
        Map<String, Feature> found = run(job(ASYMMETRY, "surrogates=" + kind), Signals.recording(RATE, "Cz", saw));
        assertEquals(1 / 40.0, value(found.get(kind + "-p Cz")));
        assertTrue(value(found.get(kind + "-z Cz")) < -3);
    }

    /** Of 200 tests at 0.1, from 9 to 34 reject, but for one run in 300. Independent phases would give over 80. */
    @Test
    void theMeanOfAlikeChannelsKeepsTheLevelOfTheTest() {
        long rejected = IntStream.range(0, 200).filter(seed -> {
            double[] shared = Signals.noise(100, seed);
            double[][] channels = IntStream.range(0, 6).mapToObj(channel -> {
                double[] own = Signals.noise(100, 1000L * (channel + 1) + seed);
                return IntStream.range(0, 100).mapToDouble(i -> shared[i] + 0.2 * own[i]).toArray();
            }).toArray(double[][]::new);
            return value(run(job(ASYMMETRY, "surrogates=phase,surrogate-count=9"),
                    Signals.recording(RATE, "a,b,c,d,e,f", channels)).get("phase-p mean")) <= 0.1;
        }).count();
        assertTrue(rejected >= 9 && rejected <= 34, rejected + " of 200");
    }

    @ParameterizedTest
    @ValueSource(strings = {"shuffled", "phase", "iaaft"})
    void aMultichannelEstimatorsChannelsStayRelated(String kind) {
        Estimator<?> covariance = new OfChannels(epoch -> {
            Epoch x = epoch.channel(0);
            Epoch y = epoch.channel(1);
            return IntStream.range(0, x.length()).mapToDouble(i -> x.at(i) * y.at(i)).sum();
        });
        Recording pair = Signals.recording(RATE, "C3,C4", NOISE, Arrays.stream(NOISE).map(x -> 3 - 2 * x).toArray());
        assertEquals(1, value(run(job(covariance, "surrogates=" + kind), pair).get(kind + "-ratio all")));
    }

    @Test
    void channelsOfDifferentRatesSaySo() {
        Recording mixed = Recordings.of("made", List.of(Channel.of("a", 100, 500), Channel.of("b", 50, 250)), NOISE,
                Signals.noise(250, 2));
        Map<String, Feature> found = run(job(new OfChannels(MultichannelEpoch::duration),
                "surrogates=phase"), mixed);
        assertEquals(5, value(found.get("value all")));
        assertTrue(reason(found.get("phase-z all")).contains("different sampling rates"));
    }

    @Test
    void aChannelsResultsDoNotDependOnItsNameOrNeighbours() {
        Job job = job(ASYMMETRY, "surrogates=iaaft,surrogate-count=3");
        assertEquals(value(run(job, CZ).get("iaaft-z Cz")),
                value(run(job, Signals.recording(RATE, "O1,O2", Signals.noise(500, 2), NOISE)).get("iaaft-z O2")));
    }

    @Test
    void theyCombineWithBandsAndRegionsAndSkipCurves() {
        Estimator<?> shapes = new OfChannel(2, x -> Results.of(Math.abs(x.at(0))).with("level", x.at(1))
                .with("curve", new Estimate.Curve("Lag", new double[] {1}, new double[] {x.at(0)})));
        Map<String, Feature> found = run(job(shapes, "surrogates=phase,per-band=theta,per-region=mid:Cz,far:Oz"), CZ);
        assertEquals(List.of("theta", "level-theta", "curve-theta", "theta-phase-ratio", "theta-phase-z",
                "theta-phase-p", "level-theta-phase-ratio", "level-theta-phase-z", "level-theta-phase-p"),
                found.values().stream().map(Feature::output).distinct().toList());
        assertEquals(value(found.get("theta-phase-z mean")), value(found.get("theta-phase-z mid")));
        assertEquals("no channel lies in this region", reason(found.get("theta-phase-z far")));
    }

    @Test
    void anEstimatorNeverSeesLessThanItsMinimumNorMoreThanTheStudysLength() {
        for (int minimum : new int[] {2, 200}) {
            Set<Integer> lengths = new TreeSet<>();
            run(job(new OfChannel(minimum, x -> {
                lengths.add(x.length());
                return Results.of(x.at(0));
            }), "surrogates=phase").inWindows(2), CZ);
            assertEquals(minimum == 2 ? Set.of(180, 200) : Set.of(200), lengths);
        }
    }

    @Test
    void aFlatChannelGivesItsReasonAndStaysOutOfTheMean() {
        Map<String, Feature> found = run(job(ASYMMETRY, "surrogates=phase"),
                Signals.recording(RATE, "Cz,Pz", NOISE, new double[500]));
        assertEquals(Screened.FLAT, reason(found.get("phase-ratio Pz")));
        assertEquals(value(found.get("phase-z Cz")), value(found.get("phase-z mean")));
    }

    @Test
    void aLongRunCanBeStopped() {
        AtomicInteger calls = new AtomicInteger();
        Job job = job(ofChannel(x -> calls.incrementAndGet()), "surrogates=phase,surrogate-count=9999");
        assertThrows(CancellationException.class,
                () -> new Estimation(CZ).run(List.of(job), new Workers(1, () -> calls.get() >= 5)));
        assertEquals(5, calls.get());
    }
}
