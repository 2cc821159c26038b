package org.intrica.study.classify;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.intrica.api.analysis.Findings;
import org.intrica.api.model.FeatureModel;
import org.intrica.api.model.Weights;
import org.intrica.study.measure.Engine;
import org.intrica.study.recipe.ValidationOptions;
import org.intrica.validation.Cases;
import org.intrica.validation.Fold;
import org.intrica.validation.FoldResult;
import org.intrica.validation.Folds;
import org.intrica.validation.Learner;
import org.intrica.validation.Merit;
import org.intrica.validation.Permutations;
import org.intrica.validation.RecordingLearner;
import org.intrica.validation.Scaling;
import org.intrica.validation.Scheme;
import org.intrica.validation.Validation;

/** Cross-validates setups on the engine's threads. */
public final class Validator {
    private static final int MOST_SUBJECTS_FOR_LOO = 200;

    private final ValidationOptions options;
    private final long seed;
    private final Engine engine;
    private final KeptFits kept;

    /** With the folds and shuffles that these options and this seed give. */
    public Validator(ValidationOptions options, long seed, Engine engine) {
        this.options = options;
        this.seed = seed;
        this.engine = engine;
        this.kept = new KeptFits(engine);
    }

    /** The fits that validate one setup; the one to all rows is there if the model explains it. */
    private record Plan(Setup setup, Scheme scheme, Optional<Fit<Weights>> whole, List<Fit<List<FoldResult>>> folds,
            Optional<Permutations> test, List<Fit<double[]>> shuffles) {
        Stream<Fit<?>> fits() {
            return Stream.<List<? extends Fit<?>>>of(whole.stream().toList(), folds, shuffles).flatMap(List::stream);
        }
    }

    /** Whether other processes share the fits. */
    boolean spreads() {
        return engine.spreads();
    }

    /** The fits that {@link #run} needs for these setups. */
    List<Fit<?>> fitsOf(List<Setup> setups) {
        return plans(setups).stream().flatMap(Plan::fits).toList();
    }

    /** Has the other processes make these fits, for {@link #run} to find. */
    void spread(List<Fit<?>> fits) {
        kept.spread(fits);
    }

    /** The result of each of one model's setups on one problem. */
    public List<Classification> run(List<Setup> setups) {
        List<Plan> plans = plans(setups);
        if (setups.get(0).role() != Setup.Role.COMBINATION) {
            return plans.stream().map(this::run).toList();
        }
        return engine.map(setups.get(0).title(), "combination", plans, plan -> 1,
                plan -> classification(plan, kept.resultOf(plan.folds().get(0)), Optional.empty()));
    }

    private List<Plan> plans(List<Setup> setups) {
        Setup first = setups.get(0);
        if (first.role() != Setup.Role.COMBINATION) {
            return setups.stream().map(this::plan).toList();
        }
        Cases cases = first.problem().cases();
        Scheme scheme = scheme(first, cases);
        List<Fold> folds = Folds.of(scheme, cases, seed);
        return setups.stream().map(setup -> new Plan(setup, scheme, Optional.empty(),
                List.of(new Fits(setup, seed).combination(scheme, folds)), Optional.empty(), List.of())).toList();
    }

    private Plan plan(Setup setup) {
        Cases cases = setup.problem().cases();
        Scheme scheme = scheme(setup, cases);
        Fits fits = new Fits(setup, seed);
        List<Fit<List<FoldResult>>> folds = fits.folds(scheme, Folds.of(scheme, cases, seed));
        boolean explains = setup.main() && setup.learner() instanceof RecordingLearner<?> slow && slow.explains();
        Optional<Permutations> test = (options.shuffles().isEmpty()
                ? Permutations.affordable(setup.learner(), cases, scheme)
                : Optional.of(new Permutations(scheme, options.shuffles().getAsInt())))
                .filter(planned -> planned.count() > 0 && setup.main());
        return new Plan(setup, scheme, Optional.of(fits.whole()).filter(whole -> explains), folds, test,
                test.map(fits::shuffles).orElse(List.of()));
    }

    private Classification run(Plan plan) {
        Setup setup = plan.setup();
        AtomicReference<Findings> explanation = new AtomicReference<>();
        List<Turn> turns = new ArrayList<>();
        // It is the longest, so it goes first.
        plan.whole().ifPresent(whole -> turns.add(new Turn(1, () -> {
            explanation.set(((RecordingLearner<?>) setup.learner()).explain(kept.resultOf(whole),
                    setup.problem().cases(), setup.problem().contrast(), seed));
            return List.of();
        })));
        plan.folds().forEach(fit -> turns.add(new Turn(fit.count(), () -> kept.resultOf(fit))));
        List<FoldResult> folds = engine.map(setup.title(), "fit", turns, Turn::count, turn -> turn.work().get())
                .stream().flatMap(List::stream).toList();
        return classification(plan, folds, Optional.ofNullable(explanation.get()));
    }

    /** What one thread does at a time. */
    private record Turn(int count, Supplier<List<FoldResult>> work) { }

    private Classification classification(Plan plan, List<FoldResult> folds, Optional<Findings> explanation) {
        Validation validation = new Validation(plan.setup().problem().cases(), plan.scheme(), folds);
        return new Classification(plan.setup(), validation, Merit.of(validation), plan.test().map(test ->
                new Classification.Chance(Permutations.p(engine.map(plan.setup().title(), "shuffle", plan.shuffles(),
                        Fit::count, kept::resultOf).stream().flatMapToDouble(Arrays::stream).boxed().toList()), test)),
                explanation);
    }

    /** The weights of a setup's fit to all its rows, with their scaling. */
    public Whole fitAll(Setup setup) {
        if (setup.learner() instanceof RecordingLearner<?>) {
            return new Whole(engine.map(setup.title(), "fit", List.of(new Fits(setup, seed).whole()), Fit::count,
                    kept::resultOf).get(0), Scaling.NONE);
        }
        Cases cases = setup.problem().cases();
        Learner.Fitted fitted = setup.learner().fit(cases, IntStream.range(0, cases.size()).toArray(), seed);
        return new Whole(fitted.weights(), fitted.scaling());
    }

    /** A model that has learnt from all rows. */
    public record Whole(Weights weights, Scaling scaling) { }

    private Scheme scheme(Setup setup, Cases cases) {
        boolean quick = setup.model().instance() instanceof FeatureModel<?>;
        Scheme scheme = Scheme.parse(options.cv()
                .filter(text -> setup.role() != Setup.Role.VARIANT || text.startsWith("kfold"))
                .orElse(quick && cases.rowsBySubject().size() <= MOST_SUBJECTS_FOR_LOO ? "loo" : "kfold"));
        // All pairs would take a slow model days, so each subject is left out once.
        return quick || scheme.type() != Scheme.Type.LPO || scheme.count().isPresent() ? scheme : new Scheme(
                Scheme.Type.LPO, cases.strata().stream().mapToInt(List::size).max());
    }
}
