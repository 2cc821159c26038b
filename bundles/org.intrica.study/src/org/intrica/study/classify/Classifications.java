package org.intrica.study.classify;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.intrica.api.InputException;
import org.intrica.api.model.Model;
import org.intrica.api.study.Contrast;
import org.intrica.core.Configured;
import org.intrica.study.Phrases;

/**
 * A recipe's models on a study's contrasts. One that cannot be made costs only itself.
 *
 * @param all by model, and then by contrast
 * @param omissions what could not be made, as sentences
 * @param problems a message for each model that crashed
 */
public record Classifications(List<Classification> all, List<String> omissions, List<String> problems) {
    /** Of a study without models. */
    public static final Classifications NONE = new Classifications(List.of(), List.of(), List.of());

    /**
     * Validates the models.
     *
     * @throws InputException if one names a feature that the study does not measure
     */
    public static Classifications of(List<Configured<Model<?>>> models, Setups setups, Validator validator) {
        spread(models, setups, validator);
        List<Contrast> contrasts = setups.study().contrasts();
        List<Classification> all = new ArrayList<>();
        Set<String> omissions = new LinkedHashSet<>();
        Map<String, Failure> failures = new LinkedHashMap<>();
        Set<String> problems = new LinkedHashSet<>();
        if (contrasts.isEmpty() && !models.isEmpty()) {
            omissions.add("No model was tested, since there are no groups to tell apart. Name them with --group.");
        }
        for (Configured<Model<?>> model : models) {
            for (Contrast contrast : contrasts) {
                try {
                    all.addAll(validator.run(setups.of(model, contrast, omissions::add)));
                } catch (InputException e) {
                    failures.computeIfAbsent(e.problem() + ". " + e.remedy(), reason -> new Failure())
                            .add(model, contrast);
                } catch (CancellationException e) {
                    throw e;
                } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
                    problems.add("The " + model.extension() + " failed (" + e + "). Tell the authors of "
                            + model.extension().plugin().name() + ".");
                }
            }
        }
        failures.forEach((reason, failure) -> omissions.add(failure + ": " + reason));
        omissions.addAll(problems);
        return new Classifications(all, List.copyOf(omissions), List.copyOf(problems));
    }

    /**
     * Checks the models, and has their fits made if other processes share the work.
     *
     * @throws InputException if one names a feature that the study does not measure
     */
    public static void spread(List<Configured<Model<?>>> models, Setups setups, Validator validator) {
        models.forEach(setups::check);
        if (!validator.spreads()) {
            return;
        }
        List<Fit<?>> fits = new ArrayList<>();
        for (Configured<Model<?>> model : models) {
            for (Contrast contrast : setups.study().contrasts()) {
                try {
                    fits.addAll(validator.fitsOf(setups.of(model, contrast, omission -> { })));
                } catch (CancellationException e) {
                    throw e;
                } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
                    // The validation meets the same fault, and reports it.
                }
            }
        }
        validator.spread(fits);
    }

    /** The models and contrasts that one reason stopped. */
    private record Failure(Set<String> models, Set<String> contrasts) {
        Failure() {
            this(new LinkedHashSet<>(), new LinkedHashSet<>());
        }

        void add(Configured<Model<?>> model, Contrast contrast) {
            models.add(model.extension().id());
            contrasts.add(contrast.name());
        }

        @Override
        public String toString() {
            return "There is no result of " + Phrases.list(List.copyOf(models)) + " for "
                    + Phrases.list(List.copyOf(contrasts));
        }
    }
}
