package org.intrica.step.filter;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.intrica.api.signal.Recording;
import org.intrica.dsp.blocks.Kernel;
import org.intrica.dsp.blocks.Range;

/** Subtracts the least-squares line, or the mean, of a stretch's finite samples. */
final class TrendKernel implements Kernel {
    private final Recording source;
    private final int channel;
    private final boolean sloped;
    /** The fits of stretches that have several blocks. */
    private final Map<Range, Line> shared = new ConcurrentHashMap<>();

    /** Time is counted in samples from the stretch's first. The level is one of its values, which keeps sums small. */
    private record Line(double level, double intercept, double slope) { }

    TrendKernel(Recording source, int channel, boolean sloped) {
        this.source = source;
        this.channel = channel;
        this.sloped = sloped;
    }

    @Override
    public double[] compute(Range stretch, Range block) {
        Line line = block.length() == stretch.length() ? fit(stretch) : shared.computeIfAbsent(stretch, this::fit);
        double[] samples = block.read(source, channel);
        long start = block.first() - stretch.first();
        for (int i = 0; i < samples.length; i++) {
            samples[i] = samples[i] - line.level() - (line.intercept() + line.slope() * (start + i));
        }
        return samples;
    }

    private Line fit(Range stretch) {
        double middle = (stretch.length() - 1) / 2.0;
        double level = 0;
        long count = 0;
        // The sums over time are known in closed form, which loses no digits; missing samples are taken off.
        double sumT = 0;
        double sumTT = middle * (middle + 1) * stretch.length() / 3;
        double sumX = 0;
        double sumTX = 0;
        for (long first = stretch.first(); first < stretch.end(); first += USUAL_BLOCK) {
            double[] samples = new Range(first, first + USUAL_BLOCK).clampedTo(stretch).read(source, channel);
            for (int i = 0; i < samples.length; i++) {
                double t = first - stretch.first() + i - middle;
                if (Double.isFinite(samples[i])) {
                    level = count == 0 ? samples[i] : level;
                    count++;
                    sumX += samples[i] - level;
                    sumTX += t * (samples[i] - level);
                } else {
                    sumT -= t;
                    sumTT -= t * t;
                }
            }
        }
        double slope = sloped && count > 1 ? (sumTX - sumT * sumX / count) / (sumTT - sumT * sumT / count) : 0;
        return new Line(level, (sumX - slope * sumT) / count - slope * middle, slope);
    }
}
