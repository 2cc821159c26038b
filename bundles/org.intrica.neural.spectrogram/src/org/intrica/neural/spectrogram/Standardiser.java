package org.intrica.neural.spectrogram;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.intrica.api.InputException;
import org.intrica.api.estimate.Epoch;
import org.intrica.api.model.Weights;
import org.intrica.api.signal.ChannelNames;
import org.intrica.neural.spectrogram.internal.FrameMatrix;

/**
 * Centres and scales each channel and frequency as in a set of training recordings.
 *
 * @param channels a code for each label, by which other channels are told from these
 */
record Standardiser(double[] channels, double[] means, double[] sds) {
    /** Below this share of the mean, a spread is rounding error and must not be blown up. */
    private static final double NO_SPREAD = 1e-9;

    static Standardiser of(List<FrameMatrix> training) {
        double[] channels = codes(training.get(0));
        training.forEach(each -> check(channels, each));
        int blocks = training.stream().mapToInt(each -> each.matrix().columns().size()).sum();
        double[] means = new double[training.get(0).matrix().rows().size()];
        double[] sds = new double[means.length];
        for (int row = 0; row < means.length; row++) {
            means[row] = sum(training, row, value -> value) / blocks;
            double mean = means[row];
            double sd = Math.sqrt(sum(training, row, value -> (value - mean) * (value - mean)) / blocks);
            sds[row] = sd > NO_SPREAD * mean ? sd : 0;
        }
        return new Standardiser(channels, means, sds);
    }

    private static double sum(List<FrameMatrix> recordings, int row, DoubleUnaryOperator term) {
        double sum = 0;
        for (FrameMatrix recording : recordings) {
            for (double value : recording.matrix().values()[row]) {
                sum += term.applyAsDouble(value);
            }
        }
        return sum;
    }

    private static double[] codes(FrameMatrix recording) {
        return recording.channels().stream().mapToDouble(label -> ChannelNames.key(label).hashCode()).toArray();
    }

    private static void check(double[] channels, FrameMatrix recording) {
        if (!Arrays.equals(channels, codes(recording))) {
            throw new InputException("a recording with the channels " + String.join(", ", recording.channels())
                    + " differs in them from those that the model learns from",
                    "Name channels that all recordings have, with --channels.");
        }
        if (!Arrays.stream(recording.matrix().values()).allMatch(row -> Epoch.of(row, 1).isFinite())) {
            throw new InputException("a recording's frames have cells without a value", "Leave that recording out.");
        }
    }

    static Standardiser restore(Weights weights) {
        return new Standardiser(weights.get("frames.channels"), weights.get("frames.means"), weights.get("frames.sds"));
    }

    Weights weights() {
        return Weights.NONE.with("frames.channels", channels).with("frames.means", means).with("frames.sds", sds);
    }

    /** A row that did not vary in training becomes zero. */
    Frames apply(FrameMatrix recording, int frameSeconds) {
        check(channels, recording);
        double[][] rows = recording.matrix().values();
        if (rows.length != means.length) {
            throw new IllegalArgumentException("the frames have other frequencies than in training");
        }
        int columns = rows[0].length;
        float[] values = new float[rows.length * columns];
        for (int row = 0; row < rows.length; row++) {
            for (int column = 0; sds[row] > 0 && column < columns; column++) {
                values[row * columns + column] = (float) ((rows[row][column] - means[row]) / sds[row]);
            }
        }
        return new Frames(values, columns, recording.starts(frameSeconds));
    }
}
