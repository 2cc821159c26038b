package org.intrica.dsp.blocks;

import org.intrica.api.signal.Recording;

/** The stored samples from {@code first} up to but not including {@code end}. */
public record Range(long first, long end) {
    /** The number of samples. */
    public long length() {
        return end - first;
    }

    /** The part inside other bounds, or their nearest sample if there is none. */
    public Range clampedTo(Range bounds) {
        long start = Math.max(bounds.first, Math.min(first, bounds.end - 1));
        return new Range(start, Math.max(start + 1, Math.min(end, bounds.end)));
    }

    /** These samples of a channel. */
    public double[] read(Recording recording, int channel) {
        return recording.read(channel, first, Math.toIntExact(length()));
    }
}
