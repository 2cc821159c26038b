package org.intrica.study.measure;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.intrica.api.Numbers;
import org.intrica.api.estimate.Band;
import org.intrica.api.estimate.Results;
import org.intrica.api.signal.Channel;
import org.intrica.api.signal.Recording;
import org.intrica.core.scope.Bands;
import org.intrica.dsp.blocks.BlockView;
import org.intrica.dsp.blocks.FilterKernel;
import org.intrica.dsp.filter.Filters;
import org.intrica.dsp.filter.ZeroPhaseFilter;

/** Shows an estimator one band of the signal. */
record BandPass(Bands.Named named, int order) implements Pass {
    @Override
    public Recording view(Recording recording) {
        List<Channel> channels = recording.channels();
        Map<Double, Optional<ZeroPhaseFilter>> byRate = new HashMap<>();
        return new BlockView(recording, index -> new BlockView.Output(channels.get(index).withoutQuantisation(),
                byRate.computeIfAbsent(channels.get(index).rate(), this::filter)
                        .map(filter -> new FilterKernel(recording, index, filter))));
    }

    /** An edge at 0 Hz, or at half the rate and beyond, needs no filter. A band beyond it is never read. */
    private Optional<ZeroPhaseFilter> filter(double rate) {
        double low = named.range().low();
        double high = named.range().high();
        if (high >= rate / 2) {
            return low > 0 && low < rate / 2 ? Optional.of(Filters.highPass(order, low, rate)) : Optional.empty();
        }
        return Optional.of(low > 0 ? Filters.bandPass(order, low, high, rate) : Filters.lowPass(order, high, rate));
    }

    @Override
    public Optional<String> obstacle(Channel channel) {
        return named.range().low() >= channel.rate() / 2
                ? Optional.of(named.range() + " lies above " + halfTheRate(channel)) : Optional.empty();
    }

    @Override
    public Optional<String> note(Channel channel) {
        return named.range().high() > channel.rate() / 2
                ? Optional.of(named.range() + " is measured only up to " + halfTheRate(channel)) : Optional.empty();
    }

    private static String halfTheRate(Channel channel) {
        return "half the sampling rate (" + Numbers.brief(channel.rate() / 2) + " Hz)";
    }

    @Override
    public String output(String own) {
        return own.equals(Results.VALUE) ? named.name() : own + "-" + named.name();
    }

    @Override
    public String title(String own) {
        return own + ", " + named.name();
    }

    @Override
    public Optional<Band> band() {
        return Optional.of(named.range());
    }
}
