package org.intrica.step.filter;

import java.util.LinkedHashSet;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.intrica.api.Numbers;
import org.intrica.api.Warnings;
import org.intrica.api.signal.Channel;
import org.intrica.api.signal.Recording;
import org.intrica.dsp.blocks.BlockView.Output;
import org.intrica.dsp.blocks.FilterKernel;
import org.intrica.dsp.filter.Filters;
import org.intrica.dsp.filter.ZeroPhaseFilter;

/** A Butterworth filter with one edge or two, fitted to each channel's rate. */
record Passband(OptionalDouble low, OptionalDouble high, int order, AboveNyquist aboveNyquist) {
    static final String ORDER_HELP = "Order of one pass; the two passes double it";
    static final String NYQUIST_HELP = "Whether an upper edge at or above half the rate is an error or is left out";

    Recording apply(Recording recording, Warnings warnings) {
        Set<String> distinct = new LinkedHashSet<>();
        Recording view = SignalChannels.view(recording, index -> plan(recording, index, distinct::add));
        distinct.forEach(warnings::warn);
        return view;
    }

    private Output plan(Recording recording, int index, Warnings warnings) {
        Channel channel = recording.channels().get(index);
        if (low.isPresent() && !AboveNyquist.FAIL.admits("lower edge", low.getAsDouble(), channel, warnings)) {
            return Output.untouched(channel.withBadBecause(channel.badBecause().orElse("too slow to filter")));
        }
        if (high.isPresent() && aboveNyquist.admits("upper edge", high.getAsDouble(), channel, warnings)) {
            ZeroPhaseFilter filter = low.isPresent()
                    ? Filters.bandPass(order, low.getAsDouble(), high.getAsDouble(), channel.rate())
                    : Filters.lowPass(order, high.getAsDouble(), channel.rate());
            return Output.computed(channel.withLowPass(high.getAsDouble()), new FilterKernel(recording, index, filter));
        }
        return low.isEmpty() ? Output.untouched(channel) : Output.computed(channel,
                new FilterKernel(recording, index, Filters.highPass(order, low.getAsDouble(), channel.rate())));
    }

    String methods() {
        String edges = DoubleStream.concat(low.stream(), high.stream()).mapToObj(Numbers::brief)
                .collect(Collectors.joining(" to "));
        String kind = low.isEmpty() ? "low-pass filtered at "
                : high.isEmpty() ? "high-pass filtered at " : "band-pass filtered from ";
        return "Signals were " + kind + edges + " Hz with a Butterworth filter of order " + order
                + ", run forwards and backwards for zero phase." + (aboveNyquist == AboveNyquist.SKIP
                        ? " The upper edge was left out where it was not below half the sampling rate." : "");
    }
}
