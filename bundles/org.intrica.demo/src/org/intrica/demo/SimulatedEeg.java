package org.intrica.demo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import org.intrica.api.estimate.Epoch;
import org.intrica.api.signal.Annotation;
import org.intrica.api.signal.Channel;
import org.intrica.api.signal.Recording;
import org.intrica.api.signal.Recordings;

/**
 * A minute of resting EEG as a sum of noise-driven resonators. Slowing lowers the alpha peak, adds theta, and takes
 * away beta and the fast background, which also makes the signal more predictable.
 */
final class SimulatedEeg {
    /** The annotation at the start of each recording. */
    static final String MARK = "Simulated";

    private static final double RATE = 256;
    private static final int SAMPLES = 60 * 256;
    /** From front to back. */
    private static final List<List<String>> ROWS = List.of(List.of("Fp1", "Fp2"),
            List.of("F7", "F3", "Fz", "F4", "F8"), List.of("T7", "C3", "Cz", "C4", "T8"),
            List.of("P7", "P3", "Pz", "P4", "P8"), List.of("O1", "O2"));

    private final double slowing;
    private final Random random;

    /** A subject with slowing from about 0 (healthy) to 1. */
    SimulatedEeg(double slowing, Random random) {
        this.slowing = Math.max(-0.2, Math.min(1.2, slowing));
        this.random = random;
    }

    Recording record(boolean withMovement) {
        double peak = 10.4 - 2.2 * slowing + 0.35 * random.nextGaussian();
        double[] alpha = rhythm(peak, 1.2);
        double[] theta = rhythm(6, 2.5);
        double alphaSize = varied(13 - 4 * slowing);
        double thetaSize = varied(3.5 + 5 * slowing);
        double betaSize = varied(3 - 1.3 * slowing);
        double deltaSize = varied(8 + 2 * slowing);
        double fastSize = varied(5 - 2.5 * slowing);
        List<Channel> channels = new ArrayList<>();
        List<double[]> samples = new ArrayList<>();
        for (int row = 0; row < ROWS.size(); row++) {
            double posterior = 0.3 + 0.7 * row / (ROWS.size() - 1);
            for (String label : ROWS.get(row)) {
                double[] signal = new double[SAMPLES];
                add(signal, alpha, 0.8 * alphaSize * posterior);
                add(signal, rhythm(peak, 1.5), 0.6 * alphaSize * posterior);
                add(signal, theta, thetaSize * (1.1 - 0.4 * posterior));
                add(signal, rhythm(19, 9), betaSize);
                add(signal, background(1.5), deltaSize);
                add(signal, background(12), fastSize);
                add(signal, background(120), 1.4 * fastSize);
                channels.add(Channel.of(label, RATE, SAMPLES));
                samples.add(signal);
            }
        }
        if (withMovement) {
            move(samples, (int) RATE * (48 + random.nextInt(8)));
        }
        return Recordings.withAnnotations(Recordings.of("simulated", channels, samples.toArray(double[][]::new)),
                List.of(new Annotation(0, 0, MARK)));
    }

    /** One second of a large, ragged swing on every channel, for the rejection step to find. */
    private void move(List<double[]> channels, int start) {
        for (double[] signal : channels) {
            double[] swing = background(6);
            for (int i = 0; i < RATE; i++) {
                signal[start + i] += 300 * swing[i] * StrictMath.sin(Math.PI * i / RATE);
            }
        }
    }

    private double varied(double microvolts) {
        return microvolts * StrictMath.exp(0.18 * random.nextGaussian());
    }

    private double[] rhythm(double hertz, double width) {
        double radius = StrictMath.exp(-Math.PI * width / RATE);
        return autoregressive(2 * radius * StrictMath.cos(2 * Math.PI * hertz / RATE), -radius * radius);
    }

    private double[] background(double cornerHertz) {
        return autoregressive(StrictMath.exp(-2 * Math.PI * cornerHertz / RATE), 0);
    }

    /** Filtered noise of unit variance. */
    private double[] autoregressive(double first, double second) {
        double[] x = new double[SAMPLES];
        SplittableRandom noise = new SplittableRandom(random.nextLong());
        double last = 0;
        double beforeLast = 0;
        for (int i = -SAMPLES / 10; i < SAMPLES; i++) {
            double next = first * last + second * beforeLast + noise.nextDouble() - 0.5;
            beforeLast = last;
            last = next;
            x[Math.max(i, 0)] = next;
        }
        double sd = Epoch.of(x, RATE).populationSd();
        Arrays.setAll(x, i -> x[i] / sd);
        return x;
    }

    private static void add(double[] signal, double[] part, double microvolts) {
        for (int i = 0; i < signal.length; i++) {
            signal[i] += microvolts * part[i];
        }
    }
}
