package org.intrica.study.saved;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.intrica.api.InputException;
import org.intrica.api.Numbers;
import org.intrica.api.Warnings;
import org.intrica.api.estimate.Estimate;
import org.intrica.api.model.Classifier;
import org.intrica.api.model.FeatureModel;
import org.intrica.api.model.RecordingModel;
import org.intrica.api.model.Verdict;
import org.intrica.api.study.Feature;
import org.intrica.api.study.Quality;
import org.intrica.core.Catalogue;
import org.intrica.core.settings.Settings;
import org.intrica.study.Phrases;
import org.intrica.study.measure.Engine;
import org.intrica.study.measure.Input;
import org.intrica.study.measure.Outcome;
import org.intrica.study.measure.Pipeline;
import org.intrica.study.measure.Survey;
import org.intrica.study.plan.Measurement;
import org.intrica.study.plan.UnequalLengths;
import org.intrica.study.recipe.Recipe;
import org.intrica.study.recipe.SignalOptions;
import org.intrica.study.recipe.Variables;
import org.intrica.validation.Scaling;

/** Applies a saved model to recordings, each on its own, or says why one does not fit. */
public final class Predictor {
    private static final double SAME_RATE = 1.001;
    private static final double SIMILAR_LENGTH = 1.25;
    private static final double FAR_SDS = 6;

    private final Path file;
    private final SavedModel saved;
    private final Preparation preparation;
    private final Catalogue catalogue;

    /** What became of one recording. */
    public sealed interface Prediction { }

    /**
     * A recording that was classified.
     *
     * @param doubts clauses on how it differs from the training recordings
     */
    public record Scored(Verdict verdict, List<String> doubts) implements Prediction { }

    /** A recording that does not fit. */
    public record Refused(InputException reason) implements Prediction { }

    /**
     * Loads a model.
     *
     * @throws InputException if that fails
     */
    public Predictor(Path file, Catalogue catalogue, Warnings warnings) {
        this.file = file;
        this.saved = ModelReader.read(file, catalogue, warnings);
        this.preparation = saved.preparation();
        this.catalogue = catalogue;
    }

    /** The model. */
    public SavedModel model() {
        return saved;
    }

    /**
     * A prediction for each input.
     *
     * @param rate that of files which state none; without one, the rate that was given in training
     */
    public List<Prediction> predict(List<Input> inputs, OptionalDouble rate, Engine engine) {
        Recipe recipe = preparation.recipe();
        SignalOptions signals = rate.isEmpty() ? recipe.signals() : Settings.with(recipe.signals(), SignalOptions.class,
                Map.of("rate", Numbers.exact(rate.getAsDouble())));
        List<Outcome> outcomes = engine.thenTrim(() -> engine.run("Measuring", inputs,
                Pipeline.of(recipe.withSignals(signals), catalogue, Variables.NOMINAL),
                preparation.measurements().stream().map(Measurement::job).toList()));
        Function<List<Estimate>, Verdict> classifier = damagedIfFailing(this::classifier);
        return IntStream.range(0, inputs.size()).mapToObj(i -> outcomes.get(i) instanceof Outcome.Measured measured
                ? predict(inputs.get(i).path(), measured, classifier)
                : new Refused(((Outcome.Failed) outcomes.get(i)).fault())).toList();
    }

    private Prediction predict(Path recording, Outcome.Measured measured, Function<List<Estimate>,
            Verdict> classifier) {
        try {
            checkRate(measured.survey().quality());
            List<Estimate> estimates = preparation.needs().stream().map(need -> find(need, measured)).toList();
            Verdict verdict = damagedIfFailing(() -> checked(classifier.apply(estimates)));
            return new Scored(verdict, doubts(measured.survey(), estimates));
        } catch (InputException e) {
            if (e.place().equals(file.toString())) {
                throw e;
            }
            return new Refused(e.at(recording.toString()));
        }
    }

    private void checkRate(Quality quality) {
        if (!preparation.seen().rate().holds(quality.rate(), SAME_RATE)) {
            throw new InputException("it is sampled at " + Numbers.brief(quality.rate()) + " Hz, and the model learnt "
                    + "from " + preparation.seen().rate() + " Hz", "Train the model with a step that resamples.");
        }
    }

    private static Estimate find(Preparation.Needed need, Outcome.Measured measured) {
        Estimate estimate = measured.features().stream().filter(need::is).map(Feature::estimate).findFirst()
                .orElse(new Estimate.Undefined("the recording has no such channel"));
        if (estimate instanceof Estimate.Undefined none) {
            throw new InputException("the model needs " + need + ", which is undefined since "
                    + none.reason().replaceFirst("\\.$", ""), "Give a recording like those that it learnt from.");
        }
        return estimate;
    }

    private Function<List<Estimate>, Verdict> classifier() {
        return saved.model().instance() instanceof FeatureModel<?> onFeatures ? onFeatures(onFeatures)
                : onRecordings((RecordingModel<?>) saved.model().instance());
    }

    private <P extends Record> Function<List<Estimate>, Verdict> onFeatures(FeatureModel<P> model) {
        Classifier<double[]> classifier = model.restore(saved.weights(), saved.model().settingsFor(model));
        return estimates -> classifier.classify(List.<double[]>of(scaled(estimates))).get(0);
    }

    private <P extends Record> Function<List<Estimate>, Verdict> onRecordings(RecordingModel<P> model) {
        Classifier<Estimate> classifier = model.restore(saved.weights(), saved.model().settingsFor(model));
        return estimates -> classifier.classify(estimates).get(0);
    }

    private double[] scaled(List<Estimate> estimates) {
        List<Preparation.Needed> needs = preparation.needs();
        return new Scaling(IntStream.range(0, needs.size()).toArray(),
                needs.stream().mapToDouble(Preparation.Needed::mean).toArray(),
                needs.stream().mapToDouble(Preparation.Needed::sd).toArray())
                .apply(estimates.stream().mapToDouble(each -> ((Estimate.Value) each).value()).toArray());
    }

    private Verdict checked(Verdict verdict) {
        if (verdict.scores().length != saved.classes().size()) {
            throw new IllegalArgumentException("another number of classes");
        }
        return verdict;
    }

    private <T> T damagedIfFailing(Supplier<T> use) {
        try {
            return use.get();
        } catch (InputException | CancellationException e) {
            throw e;
        } catch (RuntimeException e) {
            throw ModelReader.damaged(file, "its weights do not fit its " + saved.model().extension() + " (" + e + ")");
        }
    }

    private List<String> doubts(Survey survey, List<Estimate> estimates) {
        List<String> doubts = new ArrayList<>(survey.quality().warnings());
        Preparation.Seen seen = preparation.seen();
        if (survey.quality().fileRate() < seen.fileRate().least() / SAME_RATE) {
            doubts.add("it was recorded at " + Numbers.brief(survey.quality().fileRate()) + " Hz, below the "
                    + seen.fileRate() + " Hz of training, so it may lack frequencies that the model uses");
        }
        if (!seen.seconds().holds(survey.meanStretch(), SIMILAR_LENGTH) && preparation.measurements().stream()
                .anyMatch(each -> UnequalLengths.followsLength(each.job(), each.estimator().extension()))) {
            doubts.add("its " + Phrases.seconds(survey.meanStretch()) + " differ from the " + seen.seconds()
                    + " s of training, and the model's measures depend on length");
        } else if (saved.model().instance() instanceof RecordingModel<?>
                && survey.meanStretch() < seen.seconds().least() / SIMILAR_LENGTH) {
            doubts.add("its " + Phrases.seconds(survey.meanStretch()) + " are less than the " + seen.seconds()
                    + " s of training, so the model has less to go by");
        }
        if (saved.model().instance() instanceof FeatureModel<?>) {
            double[] scaled = scaled(estimates);
            List<String> far = IntStream.range(0, scaled.length).filter(i -> Math.abs(scaled[i]) > FAR_SDS)
                    .mapToObj(i -> preparation.needs().get(i).toString()).toList();
            if (!far.isEmpty()) {
                doubts.add("it is unlike the training recordings, by over " + Numbers.brief(FAR_SDS) + " SD in "
                        + Phrases.list(far));
            }
        }
        return doubts;
    }
}
