package org.intrica.study.classify;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.intrica.api.model.Model;
import org.intrica.api.study.Variable;
import org.intrica.core.Configured;
import org.intrica.validation.Learner;

/**
 * A model with its inputs, ready to be validated or trained.
 *
 * @param inputs what it learns from, in a few words for a table
 * @param features those that the learner's numbers stand for; none for a model without features
 */
public record Setup(Configured<Model<?>> model, String inputs, List<Variable> features, Problem problem,
        Learner learner, Role role) {
    /** Why it is tested. */
    public enum Role {
        /** It is what the recipe names. */
        MAIN,
        /** It is one of the combinations of features that are tried in turn. */
        COMBINATION,
        /** It is one of the variants that a model scans. */
        VARIANT
    }

    /** Whether it is what the recipe names. */
    public boolean main() {
        return role == Role.MAIN;
    }

    /** The model's own settings that differ from the defaults, as in a SPEC. */
    public String settings() {
        return new Configured<>(model.extension(), model.settings()).shortSpec().toString()
                .replaceFirst("^[^:]*:?", "");
    }

    /** The model's id with those settings. */
    public String modelName() {
        return model.extension().id() + (settings().isEmpty() ? "" : " (" + settings() + ")");
    }

    /** What progress and messages call it. */
    String title() {
        return model.extension().id() + (role == Role.VARIANT ? " on " + inputs : "") + ", "
                + problem.contrast().name();
    }

    /** The names of features by number. */
    public String names(int[] numbers) {
        return Arrays.stream(numbers).mapToObj(features::get).map(FeatureNames::shortName)
                .collect(Collectors.joining("+"));
    }
}
