package org.intrica.study.measure;

import static org.intrica.study.measure.MadeJobs.job;
import static org.intrica.study.measure.MadeJobs.ofChannel;
import static org.intrica.study.measure.MadeJobs.reason;
import static org.intrica.study.measure.MadeJobs.run;
import static org.intrica.study.measure.MadeJobs.value;
import static org.intrica.testing.Close.assertClose;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.intrica.api.InputException;
import org.intrica.api.estimate.Epoch;
import org.intrica.api.estimate.Estimate;
import org.intrica.api.estimate.Estimator;
import org.intrica.api.estimate.Results;
import org.intrica.api.signal.Recording;
import org.intrica.api.signal.Recordings;
import org.intrica.api.signal.Rejection;
import org.intrica.api.signal.Segment;
import org.intrica.api.signal.Span;
import org.intrica.api.study.Feature;
import org.intrica.testing.MadeEstimators.OfChannel;
import org.intrica.testing.MadeEstimators.OfChannels;
import org.intrica.testing.Signals;
import org.junit.jupiter.api.Test;

class OverTimeTest {

    private static final double NONE = Double.NaN;
    /** Ten seconds whose samples are their times, so that an epoch's first sample tells where it starts. */
    private static final double[] TIMES = IntStream.range(0, 100).mapToDouble(i -> i / 10.0).toArray();
    private static final Recording CLOCK = Signals.recording(10, "Cz", TIMES);
    private static final Recording GAPPED =
            Recordings.rejecting(CLOCK, List.of(new Rejection(new Span(3.5, 5), "artefact")));
    private static final Estimator<?> START = ofChannel(epoch -> epoch.at(0));

    private static void assertCurve(Feature feature, double[] at, double... values) {
        Estimate.Curve curve = assertInstanceOf(Estimate.Curve.class, feature.estimate());
        assertArrayEquals(at, curve.at());
        assertArrayEquals(values, curve.values(), 1e-12);
    }

    @Test
    void slidingWindowsStopAtAGapWhichIsMarked() {
        double[] at = {1, 2, 4.25, 6, 7, 8, 9};
        assertCurve(run(job(START, "sliding-window=2"), GAPPED).get("sliding mean"), at, 0, 1, NONE, 5, 6, 7, 8);
        assertCurve(run(job(new OfChannels(epoch -> epoch.channel(0).at(epoch.length(0) - 1)),
                "sliding-window=2,sliding-step=1"), GAPPED).get("sliding all"), at, 1.9, 2.9, NONE, 6.9, 7.9, 8.9, 9.9);
    }

    @Test
    void timesAreThoseOfTheRecordingAfterAPause() {
        Recording paused = Recordings.withSegments(CLOCK, List.of(new Segment(0, 4, 0), new Segment(60, 6, 4)));
        assertCurve(run(job(START, "per-epoch=3"), paused).get("per-epoch Cz"), new double[] {1.5, 61.5, 64.5}, 0, 4,
                7);
    }

    @Test
    void theEpochsAreThoseOfTheSummaryUnlessALengthIsGiven() {
        assertCurve(run(job(START, "per-epoch=true"), GAPPED).get("per-epoch Cz"), new double[] {1.75, 7.5}, 0, 5);
        Map<String, Feature> equal = run(job(START, "per-epoch=true").inWindows(2), GAPPED);
        assertCurve(equal.get("per-epoch Cz"), new double[] {1, 6, 8}, 0, 5, 7);
        assertEquals(4, value(equal.get("value Cz")));
    }

    @Test
    void everyWindowHasTheSameNumberOfSamples() {
        Feature lengths = run(job(ofChannel(Epoch::length), "sliding-window=0.55,sliding-step=0.13"), CLOCK)
                .get("sliding Cz");
        assertArrayEquals(DoubleStream.generate(() -> 5).limit(73).toArray(),
                ((Estimate.Curve) lengths.estimate()).values());
    }

    @Test
    void anUnfitWindowIsEmptyAndTheMeanTakesTheOtherChannels() {
        double[] stuck = Arrays.stream(TIMES).map(time -> time < 5 ? 1 : time + 2).toArray();
        Map<String, Feature> found = run(job(START, "per-epoch=5"), Signals.recording(10, "Cz,Pz", TIMES, stuck));
        assertCurve(found.get("per-epoch Pz"), new double[] {2.5, 7.5}, NONE, 7);
        assertEquals("empty where the signal is flat", found.get("per-epoch Pz").note());
        assertCurve(found.get("per-epoch mean"), new double[] {2.5, 7.5}, 0, 6);
    }

    @Test
    void windowsThatCannotBeMeasuredSayWhy() {
        assertTrue(reason(run(job(START, "sliding-window=6"), GAPPED).get("sliding Cz")).endsWith("reaches 6 s"));
        assertTrue(reason(run(job(START, "sliding-window=1,sliding-step=0.01"), CLOCK).get("sliding mean"))
                .endsWith("less than a sample"));
        assertTrue(reason(run(job(new OfChannel(30, x -> Results.of(1)), "per-epoch=2"), CLOCK)
                .get("per-epoch mean")).contains("30 (3 s) are needed"));
    }

    @Test
    void theEpochsOfABandAverageToItsSummary() {
        Map<String, Feature> found = run(job(ofChannel(Epoch::populationSd), "per-band=theta,per-epoch=2").inWindows(2),
                Signals.recording(100, "Cz", Signals.noise(1000, 1)));
        assertClose(value(found.get("theta Cz")), Arrays.stream(((Estimate.Curve) found.get("theta-per-epoch Cz")
                .estimate()).values()).average().orElseThrow(), "mean of the epochs");
    }

    /** The 8.5 usable seconds part at 5.75 s: the first half holds 35 samples from 0 s and 8 from 5 s. */
    @Test
    void halvesShareTheUsableTimeAndAreGivenOverallOnly() {
        Map<String, Feature> found = run(job(START, "split-half=true"), GAPPED);
        assertEquals(List.of("value Cz", "value mean", "first-half mean", "second-half mean"),
                List.copyOf(found.keySet()));
        assertClose(5.0 * 8 / 43, value(found.get("first-half mean")), "first");
        assertClose(5.8, value(found.get("second-half mean")), "second");
    }

    /** The epochs at 0, 5 and 7 s become pieces at 0, 1 and 5 s, and at 6, 7 and 8 s. */
    @Test
    void atEqualLengthsEveryEpochIsHalved() {
        Map<String, Feature> found = run(job(START, "split-half=true").inWindows(2), GAPPED);
        assertClose(2, value(found.get("first-half mean")), "first");
        assertClose(7, value(found.get("second-half mean")), "second");
    }

    @Test
    void aNameThatIsTakenIsRefused() {
        assertThrows(InputException.class, () -> job(START, "per-band=a:1-2,a-sliding:2-3,sliding-window=1"));
    }
}
