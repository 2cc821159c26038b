package org.intrica.testing;

import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.intrica.api.NoSettings;
import org.intrica.api.estimate.ChannelEstimator;
import org.intrica.api.estimate.Epoch;
import org.intrica.api.estimate.MultichannelEpoch;
import org.intrica.api.estimate.MultichannelEstimator;
import org.intrica.api.estimate.Results;

/** Estimators that a test writes as a function. */
public final class MadeEstimators {
    private MadeEstimators() { }

    /** One on a single channel, which needs so many samples. */
    public record OfChannel(int minimum, Function<Epoch, Results> measure) implements ChannelEstimator<NoSettings> {
        @Override
        public Class<NoSettings> settingsType() {
            return NoSettings.class;
        }

        @Override
        public int minimumSamples(NoSettings settings, double rate) {
            return minimum;
        }

        @Override
        public Results estimate(Epoch epoch, NoSettings settings) {
            return measure.apply(epoch);
        }
    }

    /** One on all channels together. */
    public record OfChannels(boolean acceptsFlatChannels, ToDoubleFunction<MultichannelEpoch> measure)
            implements MultichannelEstimator<NoSettings> {
        /** One that is given no flat channel. */
        public OfChannels(ToDoubleFunction<MultichannelEpoch> measure) {
            this(false, measure);
        }

        @Override
        public Class<NoSettings> settingsType() {
            return NoSettings.class;
        }

        @Override
        public Results estimate(MultichannelEpoch epoch, NoSettings settings) {
            return Results.of(measure.applyAsDouble(epoch));
        }
    }
}
