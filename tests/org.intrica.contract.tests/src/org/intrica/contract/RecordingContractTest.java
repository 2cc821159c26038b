package org.intrica.contract;

import java.io.BufferedOutputStream;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.intrica.api.InputException;
import org.intrica.api.NoSettings;
import org.intrica.api.Warnings;
import org.intrica.api.estimate.Epoch;
import org.intrica.api.io.RecordingWriter;
import org.intrica.api.signal.ForwardingRecording;
import org.intrica.api.signal.Recording;
import org.intrica.api.signal.Recordings;
import org.intrica.api.signal.Segment;
import org.intrica.api.step.Step;
import org.junit.jupiter.api.Test;

class RecordingContractTest {
    private record MadeStep(UnaryOperator<Recording> work) implements Step<NoSettings> {
        @Override
        public Class<NoSettings> settingsType() {
            return NoSettings.class;
        }

        @Override
        public Recording apply(Recording recording, NoSettings settings, Warnings warnings) {
            return work.apply(recording);
        }
    }

    private static Outcomes step(UnaryOperator<Recording> work, Pace pace) {
        return Outcomes.of(() -> RecordingContract.of(new MadeStep(work), new NoSettings()), pace);
    }

    /** A view that changes whatever range is read. */
    private static Recording byRange(Recording recording, UnaryOperator<double[]> change) {
        return new ForwardingRecording(recording) {
            @Override
            public void read(int channel, long first, double[] into, int offset, int count) {
                System.arraycopy(change.apply(recording.read(channel, first, count)), 0, into, offset, count);
            }
        };
    }

    private static Outcomes byChannel(UnaryOperator<double[]> change) {
        return step(recording -> Recordings.of("test", recording.channels(),
                IntStream.range(0, recording.channels().size()).mapToObj(i -> change.apply(recording.read(i, 0,
                        (int) recording.channels().get(i).samples()))).toArray(double[][]::new)), Outcomes.QUICK);
    }

    private static double[] centred(double[] samples) {
        double mean = Epoch.of(samples, 1).mean();
        return Arrays.stream(samples).map(sample -> sample - mean).toArray();
    }

    @Test
    void soundStepsPassWhetherLazyOrNot() {
        step(recording -> byRange(recording, samples -> Arrays.stream(samples).map(Math::abs).toArray()),
                Outcomes.QUICK).sound();
        byChannel(RecordingContractTest::centred).sound();
        byChannel(samples -> {
            if (samples.length < 50) {
                throw new InputException("it is too short", "Take a longer recording.");
            }
            return samples;
        }).sound();
    }

    @Test
    void catchesAStepThatDividesByAFlatChannelsSpread() {
        byChannel(samples -> {
            double sd = Epoch.of(samples, 1).populationSd();
            return Arrays.stream(samples).map(sample -> sample / sd).toArray();
        }).failedOnly(Check.FLAT, Check.SHORT).failed(Check.FLAT, "into NaN or infinity");
    }

    @Test
    void catchesAStepThatCrashesOnNaN() {
        byChannel(samples -> Arrays.stream(samples).map(sample -> new BigDecimal(sample).signum()).toArray())
                .failedOnly(Check.NON_FINITE);
    }

    @Test
    void catchesSamplesThatDependOnTheRangeAndSegmentsBeyondTheSamples() {
        step(recording -> byRange(recording, RecordingContractTest::centred), Outcomes.QUICK)
                .failed(Check.OUTPUTS, "gave others than reading them all");
        step(recording -> Recordings.withSegments(recording, List.of(new Segment(0, 3, 0))), Outcomes.QUICK)
                .failedOnly(Check.SHORT).failed(Check.SHORT, "lies outside");
    }

    @Test
    void catchesAViewWithAScratchArrayOfItsOwn() {
        step(recording -> {
            double[] scratch = new double[5000];
            return byRange(recording, samples -> {
                Arrays.setAll(scratch, i -> i < samples.length ? Math.cbrt(samples[i]) : 0);
                return scratch;
            });
        }, new Pace(Outcomes.RACING.limit(), Outcomes.RACING.limit(), Duration.ofSeconds(1)))
                .failedOnly(Check.THREAD_SAFE).failed(Check.THREAD_SAFE, "one view of");
    }

    private static Outcomes writer(RecordingWriter writer) {
        return Outcomes.of(() -> RecordingContract.of(writer), Outcomes.QUICK);
    }

    @Test
    void judgesWriters() {
        writer((recording, out, warnings) -> out.write(recording.channels().size())).sound();
        writer((recording, out, warnings) -> new BufferedOutputStream(out).write(1)).failed(Check.OUTPUTS, "nothing");
        AtomicInteger serial = new AtomicInteger();
        writer((recording, out, warnings) -> out.write(serial.incrementAndGet())).failedOnly(Check.REPEATABLE);
        writer((recording, out, warnings) -> out.write((int) recording.read(0, 5, 1)[0])).failedOnly(Check.SHORT);
    }
}
