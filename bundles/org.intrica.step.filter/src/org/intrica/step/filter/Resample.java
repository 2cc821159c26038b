package org.intrica.step.filter;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.intrica.api.InputException;
import org.intrica.api.Numbers;
import org.intrica.api.Param;
import org.intrica.api.Warnings;
import org.intrica.api.signal.Channel;
import org.intrica.api.signal.Recording;
import org.intrica.api.signal.Segment;
import org.intrica.api.step.Step;
import org.intrica.dsp.blocks.BlockView.Output;
import org.intrica.dsp.blocks.Kernel;
import org.intrica.dsp.blocks.Range;
import org.intrica.dsp.filter.Resampler;

/** The step {@code resample}. */
public final class Resample implements Step<Resample.Settings> {
    /** The new rate. */
    public record Settings(@Param(help = "New sampling rate", unit = "Hz", min = 1, max = 50_000) double rate) { }

    @Override
    public Class<Settings> settingsType() {
        return Settings.class;
    }

    @Override
    public Recording apply(Recording recording, Settings settings, Warnings warnings) {
        double rate = settings.rate();
        Map<Double, Resampler> byRate = new HashMap<>();
        return SignalChannels.view(recording, index -> {
            Channel channel = recording.channels().get(index);
            if (channel.rate() == rate) {
                return Output.untouched(channel);
            }
            long samples = new Segment(0, channel.duration(), 0).sampleCount(rate);
            Resampler resampler = byRate.computeIfAbsent(channel.rate(), from -> design(from, rate));
            int blockLength = (int) Math.ceil(Kernel.USUAL_BLOCK * Math.min(1, rate / channel.rate()));
            return Output.computed(channel.withRate(rate, samples).withLowPass(Math.min(rate, channel.rate()) / 2),
                    new ResampleKernel(recording, index, resampler, blockLength));
        });
    }

    private static Resampler design(double from, double to) {
        try {
            return new Resampler(from, to);
        } catch (IllegalArgumentException e) {
            throw new InputException("the rates of " + Numbers.brief(from) + " and " + Numbers.brief(to)
                    + " Hz are too far apart", "Resample in two steps.");
        }
    }

    @Override
    public Optional<String> methods(Settings settings) {
        return Optional.of("Signals at another rate were resampled to " + Numbers.brief(settings.rate())
                + " Hz with a polyphase anti-aliasing filter (Kaiser window, beta = 5).");
    }

    private record ResampleKernel(Recording source, int channel, Resampler resampler, int blockLength)
            implements Kernel {
        @Override
        public double[] compute(Range stretch, Range block) {
            Range input = new Range(resampler.firstInput(block.first()), resampler.endOfInput(block.end() - 1))
                    .clampedTo(stretch);
            return resampler.resample(input.read(source, channel), input.first(), block.first(), (int) block.length());
        }
    }
}
