package org.intrica.scripting;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.intrica.api.InputException;
import org.intrica.api.estimate.Estimate;
import org.intrica.api.estimate.Results;
import org.intrica.api.study.Feature;
import org.intrica.core.settings.Suggestions;

/**
 * The results for one signal or recording. They have the names that {@code intrica measure} prints, and asking for any
 * other name throws an {@link InputException} that offers the right ones.
 */
public final class Measurement {
    private final List<Feature> features;
    private final List<String> warnings;

    Measurement(List<Feature> features, List<String> warnings) {
        this.features = features;
        this.warnings = warnings;
    }

    /** Every result, by estimator, output and channel. */
    public List<Feature> features() {
        return features;
    }

    /** What the reader and the steps remarked on, whether marks were used, and which estimators failed. */
    public List<String> warnings() {
        return warnings;
    }

    /** The estimator's output {@code value}, as {@link #value(String, String)} gives it. */
    public OptionalDouble value(String estimator) {
        return value(estimator, Results.VALUE);
    }

    /** The mean over the channels, or the number for the whole recording; empty if it is undefined. */
    public OptionalDouble value(String estimator, String output) {
        Estimate estimate = estimate(estimator, output);
        if (estimate instanceof Estimate.Curve || estimate instanceof Estimate.Matrix) {
            throw new InputException("the output '" + output + "' of " + estimator + " is not one number",
                    "Ask for it with estimate().");
        }
        return estimate instanceof Estimate.Value number ? OptionalDouble.of(number.value()) : OptionalDouble.empty();
    }

    /** The number, curve or matrix for the recording as a whole, or the reason why there is none. */
    public Estimate estimate(String estimator, String output) {
        boolean whole = results(estimator, output).stream().anyMatch(each -> each.channel().equals(Feature.ALL));
        return estimate(estimator, output, whole ? Feature.ALL : Feature.MEAN);
    }

    /** The same for one channel or region. */
    public Estimate estimate(String estimator, String output, String channel) {
        return select(results(estimator, output), Feature::channel, "channel", channel).get(0).estimate();
    }

    private List<Feature> results(String estimator, String output) {
        return select(select(features, Feature::estimator, "estimator", estimator), Feature::output, "output", output);
    }

    private static List<Feature> select(List<Feature> among, Function<Feature, String> name, String what,
            String wanted) {
        List<Feature> found = among.stream().filter(each -> name.apply(each).equals(wanted)).toList();
        if (found.isEmpty()) {
            throw new InputException("the results have no " + what + " '" + wanted + "'",
                    Suggestions.remedy(wanted, among.stream().map(name).distinct().toList()));
        }
        return found;
    }
}
