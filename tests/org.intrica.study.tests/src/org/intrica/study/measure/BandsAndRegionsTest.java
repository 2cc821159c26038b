package org.intrica.study.measure;

import static org.intrica.study.measure.MadeJobs.job;
import static org.intrica.study.measure.MadeJobs.run;
import static org.intrica.study.measure.MadeJobs.value;
import static org.intrica.testing.Close.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.intrica.api.NoSettings;
import org.intrica.api.estimate.ChannelEstimator;
import org.intrica.api.estimate.Epoch;
import org.intrica.api.estimate.Estimate;
import org.intrica.api.estimate.Estimator;
import org.intrica.api.estimate.MultichannelEpoch;
import org.intrica.api.estimate.MultichannelEstimator;
import org.intrica.api.estimate.Results;
import org.intrica.api.signal.Recording;
import org.intrica.api.signal.Recordings;
import org.intrica.api.signal.Rejection;
import org.intrica.api.signal.Span;
import org.intrica.api.study.Feature;
import org.intrica.dsp.filter.Filters;
import org.intrica.testing.Signals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BandsAndRegionsTest {
    private static final double RATE = 100;
    private static final double[] SAMPLES =
            IntStream.range(0, 1000).mapToDouble(i -> (i * i * 7 + i * 13) % 101 - 50).toArray();
    private static final Recording CZ = Signals.recording(RATE, "Cz", SAMPLES);

    private static final class Spread implements ChannelEstimator<NoSettings> {
        @Override
        public Class<NoSettings> settingsType() {
            return NoSettings.class;
        }

        @Override
        public Results estimate(Epoch epoch, NoSettings settings) {
            return Results.of(epoch.populationSd()).with("level", epoch.mean());
        }
    }

    private static final class SummedSpread implements MultichannelEstimator<NoSettings> {
        @Override
        public Class<NoSettings> settingsType() {
            return NoSettings.class;
        }

        @Override
        public Results estimate(MultichannelEpoch epoch, NoSettings settings) {
            return Results.of(IntStream.range(0, epoch.channels().size())
                    .mapToDouble(i -> epoch.channel(i).populationSd()).sum());
        }
    }

    /** Each channel's SD is its place in the list, from 1. */
    private static Recording montage(String labels) {
        return Signals.recording(RATE, labels, IntStream.rangeClosed(1, labels.split(",").length)
                .mapToObj(size -> new double[] {size, -size, size, -size}).toArray(double[][]::new));
    }

    /** From SciPy 1.10.1: sosfiltfilt on all samples, and then the mean SD of five epochs. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            per-band=x:4-8              | 3.865663305065703
            per-band=x:4-8,band-order=2 | 3.9719430852734083
            per-band=x:0-8              | 9.343581472464292
            per-band=x:30-50            | 20.258776509787474
            """)
    void aStretchIsFilteredBeforeItIsCutIntoEpochs(String scope, double expected) {
        assertClose(expected, value(run(job(new Spread(), scope).inWindows(2), CZ).get("x Cz")), scope);
        assertClose(expected, value(run(job(new SummedSpread(), scope).inWindows(2), CZ).get("x all")), scope);
    }

    /** From SciPy, on the first 400 and the last 500 samples. */
    @Test
    void noFilterCrossesARejectedSpan() {
        Recording gapped = Recordings.rejecting(CZ, List.of(new Rejection(new Span(4, 5), "artefact")));
        assertClose(4.101748357954451, value(run(job(new Spread(), "per-band=theta"), gapped).get("theta Cz")), "SD");
    }

    @Test
    void aLongStretchInBlocksEqualsItFilteredInOnePiece() {
        double[] whole = Signals.noise(400_000, 1);
        Recording view = job(new Spread(), "per-band=delta").passes().get(0)
                .view(Signals.recording(RATE, "Cz", whole.clone()));
        Filters.bandPass(4, 0.5, 4, RATE).apply(whole);
        assertClose(Arrays.copyOfRange(whole, 1000, whole.length), view.read(0, 1000, 399_000), "samples");
    }

    @Test
    void outputsAreNamedAfterTheirBands() {
        assertEquals(List.of("theta", "level-theta", "fast", "level-fast"),
                run(job(new Spread(), "per-band=theta,fast:13-30"), CZ).values().stream().map(Feature::output)
                        .distinct().toList());
    }

    @Test
    void aBandBeyondHalfTheRateSaysSo() {
        Job bands = job(new Spread(), "per-band=across:40-60,above:50-70");
        Estimate undefined = new Estimate.Undefined("50–70 Hz lies above half the sampling rate (50 Hz)");
        assertEquals(undefined, run(bands, CZ).get("above mean").estimate());
        assertEquals("40–60 Hz is measured only up to half the sampling rate (50 Hz)",
                run(bands, CZ).get("across mean").note());
        assertEquals(undefined, run(job(new SummedSpread(), "per-band=above:50-70"), CZ).get("above all").estimate());
    }

    @Test
    void aFlatEpochStaysOutThoughTheFilterRingsIntoIt() {
        double[] samples = SAMPLES.clone();
        Arrays.fill(samples, 200, 400, 3);
        for (Estimator<?> estimator : List.of(new Spread(), new SummedSpread())) {
            assertEquals("from 4 of 5 separate stretches", run(job(estimator, "per-band=theta").inWindows(2),
                    Signals.recording(RATE, "Cz", samples)).values().iterator().next().note());
        }
    }

    @Test
    void regionsStandInPlaceOfTheChannelsBesideTheirMean() {
        Map<String, Feature> features = run(job(new Spread(), "per-region=standard"), montage("Fp1,F7,T6,Cz,X1"));
        assertEquals(2 * 11, features.size());
        assertEquals(1.5, value(features.get("value left frontal")));
        assertEquals(3, value(features.get("value right temporal")));
        assertEquals(new Estimate.Undefined("no channel lies in this region"),
                features.get("value left central").estimate());
        assertEquals(new Feature("made", "value", "mean", new Estimate.Value(3), "in no region: X1"),
                features.get("value mean"));
    }

    @Test
    void aMultichannelEstimatorGetsEachRegionsChannels() {
        Job job = job(new SummedSpread(), "per-region=front:fp1+Fp2+F9,back:O1+O2");
        Map<String, Feature> features = run(job, montage("Fp1,Fp2,O1,O2"));
        assertEquals(List.of(3.0, 7.0, 10.0), features.values().stream().map(MadeJobs::value).toList());
        assertEquals("without F9", features.get("value front").note());
        Map<String, Feature> common = run(job.onChannels(List.of("Fp2")), montage("Fp1,Fp2,O1,O2"));
        assertEquals(2, value(common.get("value front")));
        assertTrue(common.get("value back").estimate() instanceof Estimate.Undefined);
    }
}
