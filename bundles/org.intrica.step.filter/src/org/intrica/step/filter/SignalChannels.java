package org.intrica.step.filter;

import java.util.List;
import java.util.function.IntFunction;
import org.intrica.api.signal.Channel;
import org.intrica.api.signal.ChannelType;
import org.intrica.api.signal.Recording;
import org.intrica.dsp.blocks.BlockView;
import org.intrica.dsp.blocks.BlockView.Output;

/** Keeps the steps to the channels that hold a signal. */
final class SignalChannels {
    private SignalChannels() { }

    /** Asks the plan, by index, what becomes of each such channel. The others stay as they are. */
    static Recording view(Recording source, IntFunction<Output> plan) {
        List<Channel> channels = source.channels();
        return new BlockView(source, i -> holdsSignal(channels.get(i)) ? plan.apply(i)
                : Output.untouched(channels.get(i)));
    }

    /** Files mislabel their units, so EEG and whatever the user chose count as voltages. */
    private static boolean holdsSignal(Channel channel) {
        return channel.type() != ChannelType.STATUS
                && (channel.unit().equals(Channel.MICROVOLTS) || channel.chosen() || channel.type() == ChannelType.EEG);
    }
}
