package org.intrica.contract;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A made-up signal, which is the same on every run.
 *
 * @param name words for it in a message
 */
record Signal(String name, Shape shape) {
    static final Signal EEG = new Signal("simulated EEG", Signal::eeg);
    static final Signal FLAT = each("a flat signal", i -> 12.5);
    static final Signal ZERO = each("zeros", i -> 0);
    static final Signal WITH_NAN = spoilt("a signal with a NaN", Double.NaN);
    static final Signal WITH_INFINITY = spoilt("a signal with an infinity", Double.POSITIVE_INFINITY);
    static final Signal RAMP = each("a ramp", i -> i);

    /** Those that the host does not take for flat. */
    static final List<Signal> NEARLY_FLAT = List.of(
            new Signal("a signal that is flat but for one spike",
                    (length, rate, seed) -> samples(length, i -> i == (length / 2 + seed) % length ? 500 : 0)),
            new Signal("a signal that is flat but for its last sample",
                    (length, rate, seed) -> samples(length, i -> i == length - 1 ? 13 : 12.5)),
            changed("a ripple of 1e-9 on an offset of 1000", sample -> 1000 + 1e-10 * sample));

    static final List<Signal> AWKWARD = List.of(
            changed("a signal of two values", sample -> sample > 0 ? 1 : -1),
            each("two values in turn", i -> i % 2),
            RAMP,
            new Signal("a pure sine",
                    (length, rate, seed) -> samples(length, i -> 50 * Math.sin(2 * Math.PI * 8 * i / rate + seed))),
            changed("simulated EEG times 1e9", sample -> sample * 1e9),
            changed("simulated EEG times 1e-12", sample -> sample * 1e-12));

    /** Makes the samples; channels differ by their seed. */
    @FunctionalInterface
    interface Shape {
        double[] of(int length, double rate, int seed);
    }

    /** Red noise under a rhythm that waxes and wanes, and whose frequency depends on the seed. */
    private static double[] eeg(int length, double rate, int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double hertz = 8 + 4 * random.nextDouble();
        double[] samples = new double[length];
        double noise = 0;
        for (int i = 0; i < length; i++) {
            noise = 0.9 * noise + 6 * random.nextGaussian();
            samples[i] = noise + 15 * Math.sin(2 * Math.PI * hertz * i / rate) * Math.sin(2 * i / rate + seed);
        }
        return samples;
    }

    private static Signal each(String name, IntToDoubleFunction sample) {
        return new Signal(name, (length, rate, seed) -> samples(length, sample));
    }

    private static Signal changed(String name, DoubleUnaryOperator change) {
        return new Signal(name, (length, rate, seed) -> Arrays.stream(eeg(length, rate, seed)).map(change).toArray());
    }

    private static Signal spoilt(String name, double flaw) {
        return new Signal(name, (length, rate, seed) -> {
            double[] samples = eeg(length, rate, seed);
            samples[length / 2] = flaw;
            return samples;
        });
    }

    private static double[] samples(int length, IntToDoubleFunction sample) {
        return IntStream.range(0, length).mapToDouble(sample).toArray();
    }
}
