package org.intrica.dsp.blocks;

import java.util.Arrays;
import org.intrica.api.signal.Recording;
import org.intrica.dsp.filter.ZeroPhaseFilter;

/** Filters a block with margins in which the filter settles. */
public record FilterKernel(Recording source, int channel, ZeroPhaseFilter filter) implements Kernel {
    private static final int LONGEST_BLOCK = 1 << 20;

    @Override
    public double[] compute(Range stretch, Range block) {
        long margin = Math.min(filter.settlingSamples(), stretch.length());
        Range wide = new Range(block.first() - margin, block.end() + margin).clampedTo(stretch);
        double[] samples = wide.read(source, channel);
        filter.apply(samples);
        int skipped = (int) (block.first() - wide.first());
        return wide.length() == block.length() ? samples
                : Arrays.copyOfRange(samples, skipped, skipped + (int) block.length());
    }

    /** Blocks grow with the margins, which would otherwise be most of the work. */
    @Override
    public int blockLength() {
        return (int) Math.max(USUAL_BLOCK, Math.min(LONGEST_BLOCK, 2.0 * filter.settlingSamples()));
    }
}
