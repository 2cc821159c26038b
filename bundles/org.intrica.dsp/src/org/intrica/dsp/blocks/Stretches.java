package org.intrica.dsp.blocks;

import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.intrica.api.signal.Channel;
import org.intrica.api.signal.Recording;
import org.intrica.api.signal.Segment;

/** Cuts the stored samples at every border of the segments and of what is usable. Unusable parts are stretches too. */
final class Stretches {
    /** Where each begins, in seconds of stored samples. */
    private final double[] starts;

    Stretches(Recording recording) {
        DoubleStream borders = Stream.concat(recording.segments().stream(), recording.usable().stream())
                .flatMapToDouble(part -> DoubleStream.of(part.position(), part.position() + part.duration()));
        starts = DoubleStream.concat(DoubleStream.of(0), borders).sorted().toArray();
    }

    /** The number of the stretch that holds a sample. */
    int holding(long sample, Channel channel) {
        int low = 0;
        int high = starts.length;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (firstSample(middle, channel) <= sample) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The samples of a stretch. Where it falls between two samples of a slow channel, the nearest one. */
    Range range(int stretch, Channel channel) {
        return new Range(firstSample(stretch, channel), firstSample(stretch + 1, channel))
                .clampedTo(new Range(0, channel.samples()));
    }

    private long firstSample(int stretch, Channel channel) {
        return stretch == starts.length ? channel.samples()
                : new Segment(0, 0, starts[stretch]).firstSample(channel.rate());
    }
}
