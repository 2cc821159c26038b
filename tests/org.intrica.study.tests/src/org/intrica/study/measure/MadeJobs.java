package org.intrica.study.measure;

import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.intrica.api.NoSettings;
import org.intrica.api.estimate.Epoch;
import org.intrica.api.estimate.Estimate;
import org.intrica.api.estimate.Estimator;
import org.intrica.api.estimate.Results;
import org.intrica.api.signal.Recording;
import org.intrica.api.study.Feature;
import org.intrica.core.Scope;
import org.intrica.core.settings.Settings;
import org.intrica.testing.MadeEstimators.OfChannel;

/** Runs a test's estimators with the host's settings. */
final class MadeJobs {

    private MadeJobs() { }

    static OfChannel ofChannel(ToDoubleFunction<Epoch> measure) {
        return new OfChannel(2, epoch -> Results.of(measure.applyAsDouble(epoch)));
    }

    static Job job(Estimator<?> estimator, String scope) {
        return new Job("made", estimator, new NoSettings(), List.of("value"), OptionalDouble.empty(), List.of(),
                false, "", Settings.parse(Scope.class, scope));
    }

    /** The features by output and channel. */
    static Map<String, Feature> run(Job job, Recording recording) {
        Map<String, Feature> features = new LinkedHashMap<>();
        new Estimation(recording).run(List.of(job), new Workers(2, () -> false)).get(job)
                .forEach(each -> features.put(each.output() + " " + each.channel(), each));
        return features;
    }

    static double value(Feature feature) {
        return assertInstanceOf(Estimate.Value.class, feature.estimate()).value();
    }

    static String reason(Feature feature) {
        return assertInstanceOf(Estimate.Undefined.class, feature.estimate()).reason();
    }
}
