package org.intrica.study.classify;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.intrica.api.model.Weights;
import org.intrica.study.measure.Engine;
import org.intrica.study.measure.Packing;
import org.intrica.study.measure.Piece;
import org.intrica.study.measure.Stage;
import org.intrica.study.measure.Workers;

/** Gives the result of a fit: from another process, from the cache, or by making it. */
final class KeptFits {
    /** In the units of a learner's effort: about a minute of one core. */
    private static final double EFFORT_OF_A_TASK = 3e10;

    private final Engine engine;
    private final Map<String, Weights> handed = new HashMap<>();

    KeptFits(Engine engine) {
        this.engine = engine;
    }

    <R> R resultOf(Fit<R> fit) {
        return find(fit).map(fit.unpack()).orElseGet(() -> {
            R made = fit.work().get();
            if (fit.slow()) {
                engine.keep(fit.key(), Packing.WEIGHTS, fit.pack().apply(made));
            }
            return made;
        });
    }

    /** Has the engine's other processes make these, as one stage, so that a cluster's queue is waited for once. */
    void spread(List<Fit<?>> fits) {
        List<Optional<Weights>> results = engine.run(new Stage<>("Fitting", Stage.Purpose.FIT, "fit",
                fits.stream().<Piece<Optional<Weights>>>map(Spreadable::new).toList(), Packing.FIT, Optional.empty()));
        for (int i = 0; i < fits.size(); i++) {
            String key = fits.get(i).key();
            results.get(i).ifPresent(weights -> handed.put(key, weights));
        }
    }

    private Optional<Weights> find(Fit<?> fit) {
        return Optional.ofNullable(handed.get(fit.key())).or(() -> engine.find(fit.key(), Packing.WEIGHTS));
    }

    private final class Spreadable implements Piece<Optional<Weights>> {
        private final Fit<?> fit;

        Spreadable(Fit<?> fit) {
            this.fit = fit;
        }

        @Override
        public String name() {
            return fit.name();
        }

        @Override
        public String identity() {
            return fit.key();
        }

        @Override
        public double share() {
            return Math.min(1, fit.effort() / EFFORT_OF_A_TASK);
        }

        @Override
        public Optional<Optional<Weights>> finished() {
            return find(fit).map(Optional::of);
        }

        @Override
        public Optional<Weights> run(Workers workers) {
            try {
                return find(fit).or(() -> {
                    Weights made = fit.packed();
                    engine.keep(fit.key(), Packing.WEIGHTS, made);
                    return Optional.of(made);
                });
            } catch (CancellationException e) {
                throw e;
            } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
                // The last step tries it again, and reports the fault as a run on one machine would.
                engine.progress().warn("The model failed in " + fit.name() + ": " + e.getMessage());
                return Optional.empty();
            }
        }
    }
}
