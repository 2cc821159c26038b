package org.intrica.dsp.blocks;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.intrica.api.signal.Channel;
import org.intrica.api.signal.ForwardingRecording;
import org.intrica.api.signal.Recording;
import org.intrica.dsp.filter.BlockCache;

/**
 * A view whose channels are computed stretch by stretch. The blocks are fixed by the recording alone, so a sample
 * has the same bits whatever range is read.
 */
public final class BlockView extends ForwardingRecording {
    /** A stretch of up to so many blocks is computed in one piece. */
    private static final int BLOCKS_IN_ONE_PIECE = 5;

    private final List<Output> outputs;
    private final List<Channel> channels;
    private final Stretches stretches;
    private final BlockCache<Key> cache = new BlockCache<>();

    /** What becomes of one channel; without a kernel its samples stay. */
    public record Output(Channel channel, Optional<Kernel> kernel) {
        /** The samples stay. */
        public static Output untouched(Channel channel) {
            return new Output(channel, Optional.empty());
        }

        /** The samples are the kernel's, and so no longer the file's integers. */
        public static Output computed(Channel channel, Kernel kernel) {
            return new Output(channel.withoutQuantisation(), Optional.of(kernel));
        }
    }

    private record Key(int channel, long first) { }

    /** Asks the plan, by index, what becomes of each channel. */
    public BlockView(Recording source, IntFunction<Output> plan) {
        super(source);
        outputs = IntStream.range(0, source.channels().size()).mapToObj(plan).toList();
        channels = outputs.stream().map(Output::channel).toList();
        stretches = new Stretches(source);
    }

    @Override
    public List<Channel> channels() {
        return channels;
    }

    @Override
    public void read(int channel, long first, double[] into, int offset, int count) {
        Optional<Kernel> kernel = outputs.get(channel).kernel();
        if (kernel.isEmpty()) {
            source().read(channel, first, into, offset, count);
            return;
        }
        Objects.checkFromIndexSize(first, count, channels.get(channel).samples());
        for (int done = 0; done < count;) {
            long next = first + done;
            int stretch = stretches.holding(next, channels.get(channel));
            Range block = blockHolding(next, stretches.range(stretch, channels.get(channel)), kernel.get());
            double[] samples = cache.get(new Key(channel, block.first()), (int) block.length(),
                    () -> kernel.get().compute(stretches.range(stretch, source().channels().get(channel)), block));
            int taken = (int) Math.min(count - done, block.end() - next);
            System.arraycopy(samples, (int) (next - block.first()), into, offset + done, taken);
            done += taken;
        }
    }

    private static Range blockHolding(long sample, Range stretch, Kernel kernel) {
        long length = kernel.blockLength();
        if (stretch.length() <= BLOCKS_IN_ONE_PIECE * length) {
            return stretch;
        }
        long first = sample - (sample - stretch.first()) % length;
        return new Range(first, Math.min(first + length, stretch.end()));
    }
}
