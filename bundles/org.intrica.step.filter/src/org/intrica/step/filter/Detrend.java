package org.intrica.step.filter;

import java.util.Optional;
import org.intrica.api.Param;
import org.intrica.api.Warnings;
import org.intrica.api.signal.Recording;
import org.intrica.api.step.Step;
import org.intrica.dsp.blocks.BlockView.Output;

/** The step {@code detrend}. */
public final class Detrend implements Step<Detrend.Settings> {
    /** What is fitted. */
    public enum Trend { LINEAR, CONSTANT }

    /** The kind of trend. */
    public record Settings(
            @Param(help = "Whether a straight line or only the mean is removed", byDefault = "linear") Trend type) { }

    @Override
    public Class<Settings> settingsType() {
        return Settings.class;
    }

    @Override
    public Recording apply(Recording recording, Settings settings, Warnings warnings) {
        return SignalChannels.view(recording, index -> Output.computed(recording.channels().get(index),
                new TrendKernel(recording, index, settings.type() == Trend.LINEAR)));
    }

    @Override
    public Optional<String> methods(Settings settings) {
        return Optional.of("The " + (settings.type() == Trend.LINEAR ? "least-squares line" : "mean")
                + " of each continuous stretch was subtracted from each channel.");
    }
}
