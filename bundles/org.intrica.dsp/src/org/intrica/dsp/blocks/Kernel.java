package org.intrica.dsp.blocks;

/** Computes the new samples of one channel. */
public interface Kernel {
    /** Long enough to be efficient, and short enough for a page of every channel to stay in the cache. */
    int USUAL_BLOCK = 1 << 16;

    /**
     * Computes one block.
     *
     * @param stretch the source's samples that it may depend on
     * @param block the new samples that are wanted
     */
    double[] compute(Range stretch, Range block);

    /** The length of the blocks into which a long stretch is cut. */
    default int blockLength() {
        return USUAL_BLOCK;
    }
}
