package org.intrica.contract;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.intrica.api.model.Classifier;
import org.intrica.api.model.Training;
import org.intrica.api.model.Verdict;
import org.intrica.api.model.Weights;

/**
 * Fits a model of either sort, and judges its classifier.
 *
 * @param <X> the type of an input
 * @param lend copies an input through the loan
 */
record Fitting<X>(Function<Training<X>, Classifier<X>> fit, Function<Weights, Classifier<X>> restore,
        BiFunction<Loan, X, X> lend) {
    static final String REMEDY = "Guard divisions and logarithms, or throw InputException with the cause and the "
            + "remedy for what it cannot learn from.";

    private static final int CLASSIFIED = 3;
    /** Networks reckon in single precision, in which a sum depends on the batch. */
    private static final double ROUNDING = 1e-4;

    /** A fit to inputs whose classes take turns. */
    Call call(String input, List<X> inputs, int classCount) {
        int[] subjects = IntStream.range(0, inputs.size()).toArray();
        int[] classes = Arrays.stream(subjects).map(row -> row % classCount).toArray();
        return Call.refusable(input, loan -> {
            List<X> lent = inputs.stream().map(each -> lend.apply(loan, each)).toList();
            Classifier<X> classifier =
                    fit.apply(new Training<>(lent, loan.of(classes), loan.of(subjects), classCount, 1, () -> false));
            Breach.unless(classifier != null, "it returned null", REMEDY);
            List<X> asked = inputs.stream().limit(CLASSIFIED).map(each -> lend.apply(loan, each)).toList();
            return new Returned(() -> answer(classifier.classify(asked)), () -> verify(classifier, asked, classCount));
        });
    }

    private static Answer answer(List<Verdict> verdicts) {
        Answer answer = new Answer();
        verdicts.forEach(verdict -> answer.with("the score", verdict.scores())
                .with("the probability", verdict.probabilities()).with("the class", verdict.predicted()));
        return answer;
    }

    private void verify(Classifier<X> classifier, List<X> asked, int classCount) {
        List<Verdict> verdicts = classifier.classify(asked);
        Breach.unless(verdicts.size() == asked.size(), "it gave " + verdicts.size() + " verdicts on " + asked.size()
                + " inputs", "Give one for each.");
        verdicts.forEach(verdict -> verify(verdict, classCount));
        Weights weights = classifier.weights();
        for (String name : weights.names()) {
            Breach.unless(Arrays.stream(weights.get(name)).allMatch(Double::isFinite),
                    "its weights '" + name + "' are not finite, so it cannot be saved", REMEDY);
        }
        try {
            answer(restore.apply(weights).classify(asked)).requireSameAs(answer(verdicts),
                    "Put all that the classifier needs into its weights.");
        } catch (Breach e) {
            throw e.when("once restored from its weights");
        }
        double[] together = verdicts.get(asked.size() - 1).scores();
        double[] alone = classifier.classify(List.of(asked.get(asked.size() - 1))).get(0).scores();
        Breach.unless(IntStream.range(0, classCount).allMatch(
                i -> Math.abs(alone[i] - together[i]) <= ROUNDING * Math.max(1, Math.abs(together[i]))),
                "a verdict depends on the other inputs that are classified with it",
                "Scale and choose in 'fit' alone, so that nothing is learnt from the test recordings.");
    }

    private static void verify(Verdict verdict, int classCount) {
        Breach.unless(verdict.predicted() >= 0 && verdict.predicted() < classCount
                && verdict.scores().length == classCount, "among " + classCount + " classes it predicted class "
                + verdict.predicted() + " with " + verdict.scores().length + " scores",
                "Give a score for each of the training's classes, which count from 0.");
        Breach.unless(Arrays.stream(verdict.scores()).allMatch(Double::isFinite),
                "the scores were " + Arrays.toString(verdict.scores()), REMEDY);
        double[] shares = verdict.probabilities();
        Breach.unless(shares.length == 0 || shares.length == classCount
                && Arrays.stream(shares).allMatch(share -> share >= 0)
                && Math.abs(Arrays.stream(shares).sum() - 1) <= ROUNDING,
                "the probabilities were " + Arrays.toString(shares), "Let them sum to 1, or give none.");
    }
}
