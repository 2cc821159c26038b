package org.intrica.study.classify;

import java.util.function.Function;
import java.util.function.Supplier;
import org.intrica.api.model.Weights;

/**
 * Fits of a model that are made, kept and handed on together.
 *
 * @param count how many folds or shuffles it stands for
 * @param effort in the units of {@link org.intrica.validation.Learner#effort}
 * @param key text that changes whenever the result may
 * @param <R> what it gives
 */
record Fit<R>(String name, int count, double effort, String key, Supplier<R> work, Function<R, Weights> pack,
        Function<Weights, R> unpack) {
    /** A slow one is worth its place in the cache, so that a stopped run goes on where it was. */
    boolean slow() {
        return Double.isInfinite(effort);
    }

    Weights packed() {
        return pack.apply(work.get());
    }
}
