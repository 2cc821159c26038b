package org.intrica.step.filter;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.intrica.api.Numbers;
import org.intrica.api.Param;
import org.intrica.api.Warnings;
import org.intrica.api.signal.Channel;
import org.intrica.api.signal.Recording;
import org.intrica.api.step.Step;
import org.intrica.dsp.blocks.BlockView.Output;
import org.intrica.dsp.blocks.FilterKernel;
import org.intrica.dsp.filter.Filters;
import org.intrica.dsp.filter.ZeroPhaseFilter;

/** The step {@code notch}. */
public final class Notch implements Step<Notch.Settings> {
    /** The frequencies to remove. */
    public record Settings(
            @Param(help = "Mains frequency", unit = "Hz", byDefault = "50", min = 1) double frequency,
            @Param(help = "Number of higher multiples to remove too, as far as the rate holds them", byDefault = "0",
                    min = 0, max = 50) int harmonics,
            @Param(help = "A notch's frequency over its width", byDefault = "30", min = 1, max = 1000) double quality,
            @Param(help = "Whether a mains frequency at or above half the rate is an error or is left out",
                    byDefault = "fail") AboveNyquist aboveNyquist) { }

    @Override
    public Class<Settings> settingsType() {
        return Settings.class;
    }

    @Override
    public Recording apply(Recording recording, Settings settings, Warnings warnings) {
        Set<String> distinct = new LinkedHashSet<>();
        Recording view = SignalChannels.view(recording, index -> {
            Channel channel = recording.channels().get(index);
            return settings.aboveNyquist().admits("notch frequency", settings.frequency(), channel, distinct::add)
                    ? Output.computed(channel, new FilterKernel(recording, index, design(settings, channel.rate())))
                    : Output.untouched(channel);
        });
        distinct.forEach(warnings::warn);
        return view;
    }

    private static ZeroPhaseFilter design(Settings settings, double rate) {
        return IntStream.rangeClosed(1, settings.harmonics() + 1).mapToDouble(n -> n * settings.frequency())
                .filter(frequency -> frequency < rate / 2)
                .mapToObj(frequency -> Filters.notch(frequency, settings.quality(), rate))
                .reduce(ZeroPhaseFilter::and).orElseThrow();
    }

    @Override
    public Optional<String> methods(Settings settings) {
        return Optional.of("Mains interference at " + Numbers.brief(settings.frequency()) + " Hz"
                + (settings.harmonics() == 0 ? "" : " and its multiples up to "
                        + Numbers.brief(settings.frequency() * (settings.harmonics() + 1)) + " Hz")
                + " was removed, where below half the sampling rate, with a second-order notch filter (Q = "
                + Numbers.brief(settings.quality()) + ") run forwards and backwards.");
    }
}
