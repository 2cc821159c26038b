package org.intrica.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.intrica.api.InputException;
import org.intrica.api.model.FeatureModel;
import org.intrica.api.model.Model;
import org.intrica.api.model.RecordingModel;
import org.intrica.api.signal.ChannelNames;
import org.intrica.api.step.Step;
import org.intrica.api.study.Feature;
import org.intrica.api.study.StudyResult;
import org.intrica.api.study.Variable;
import org.intrica.core.Catalogue;
import org.intrica.core.Configured;
import org.intrica.core.FeatureChoice;
import org.intrica.core.Kind;
import org.intrica.core.settings.Setting;
import org.intrica.core.settings.Settings;
import org.intrica.core.settings.Spec;
import org.intrica.study.classify.ClassificationFindings;
import org.intrica.study.classify.Setup;
import org.intrica.study.classify.Setups;
import org.intrica.study.classify.Validator;
import org.intrica.study.cohort.Cohort;
import org.intrica.study.compare.FeatureTable;
import org.intrica.study.measure.Engine;
import org.intrica.study.measure.Outcome;
import org.intrica.study.measure.Survey;
import org.intrica.study.plan.Measurement;
import org.intrica.study.recipe.ComparisonOptions;
import org.intrica.study.recipe.Recipe;
import org.intrica.study.recipe.SignalOptions;
import org.intrica.study.recipe.Variables;
import org.intrica.study.saved.Preparation;
import org.intrica.study.saved.SavedModel;
import org.intrica.validation.Scaling;

/** Fits a recipe's first model to a whole cohort. */
public final class Trainer {
    private final MeasuredStudy measured;
    private final StudyInputs inputs;
    private final Configured<Model<?>> model;

    /**
     * A model to save, with the study behind it.
     *
     * @param cautions what was left out of it, as sentences
     */
    public record Trained(SavedModel model, FinishedStudy study, List<String> cautions) { }

    private Trainer(MeasuredStudy measured) {
        this.measured = measured;
        this.inputs = measured.inputs();
        this.model = measured.study().tools().models().get(0);
    }

    /**
     * Measures the cohort and trains on its first contrast.
     *
     * @throws InputException if the recipe or the cohort gives no one model
     */
    public static Trained train(Cohort cohort, Recipe recipe, Catalogue catalogue, Engine engine) {
        Spec first = recipe.models().stream().filter(spec -> !(catalogue.configure(Kind.MODEL,
                Variables.NOMINAL.resolve(spec)).hosted() instanceof FeatureChoice choice
                && choice.select() == FeatureChoice.Select.EACH)).findFirst().orElseThrow(() -> new InputException(
                        "there is no one model to train", "Name one with --model, without select=each."));
        ComparisonOptions options = recipe.comparisons();
        if (!options.covariates().isEmpty()) {
            throw new InputException("a saved model cannot adjust for covariates, since it is given recordings alone",
                    "Leave out --covariates.");
        }
        Study study = new Study(cohort, recipe.withModels(List.of(first)).withAnalyses(List.of()), catalogue);
        if (study.contrasts().isEmpty() || options.within().isPresent() || options.contrasts().size() > 1) {
            throw new InputException(cohort.source(), "a model learns one contrast, and this study has "
                    + study.contrasts().size(), "Choose it with --group, one --contrast and --where.");
        }
        return engine.thenTrim(() -> {
            MeasuredStudy measured = study.measure(engine);
            measured.study().whyEmpty().ifPresent(fault -> {
                throw fault.at(cohort.source().toString());
            });
            return new Trainer(measured).fit(engine);
        });
    }

    private Trained fit(Engine engine) {
        FinishedStudy study = measured.study();
        StudyResult result = study.result();
        List<String> cautions = new ArrayList<>();
        Setup setup = Setups.of(result, new FeatureTable(result.recordings()), inputs, engine.workers().cancelled())
                .of(model, result.contrasts().get(0), cautions::add).get(0);
        Validator validator = new Validator(study.recipe().validation(), study.recipe().signals().seed(), engine);
        boolean validate = model.instance() instanceof FeatureModel<?> || study.recipe().validation().cv().isPresent();
        String validation = validate ? ClassificationFindings.headline(validator.run(List.of(setup)).get(0)) : "";
        Validator.Whole fitted = validator.fitAll(setup);
        List<String> unused = setup.problem().unused();
        if (!unused.isEmpty()) {
            cautions.add("Left out of training, for want of a value: " + Phrases.list(unused) + ".");
        }
        return new Trained(new SavedModel(result.protocol().software(), model, setup.problem().classes(), validation,
                preparation(setup, fitted.scaling()), fitted.weights()), study, cautions);
    }

    private Preparation preparation(Setup setup, Scaling scaling) {
        List<Preparation.Needed> needs = new ArrayList<>();
        for (int i = 0; i < scaling.features().length; i++) {
            Variable feature = setup.features().get(scaling.features()[i]);
            needs.add(new Preparation.Needed(feature.measure().estimator(), feature.measure().output(),
                    feature.channel(), scaling.means()[i], scaling.sds()[i]));
        }
        List<Measurement> measurements = measured.measurements().stream()
                .filter(each -> needs.stream().anyMatch(need -> need.estimator().equals(each.label()))).toList();
        List<Configured<Step<?>>> steps = measured.measuring().pipeline().steps();
        List<Outcome> outcomes = measured.outcomes();
        if (model.instance() instanceof RecordingModel<?> whole) {
            RecordingModel.Input input = inputOf(whole);
            StudyInputs.Source source = inputs.source(input);
            needs.add(new Preparation.Needed(source.measurement().label(), input.output(), Feature.ALL, 0, 0));
            measurements = List.of(source.measurement());
            steps = source.steps();
            outcomes = source.outcomes();
        }
        Recipe recipe = measured.study().recipe();
        return new Preparation(recipe.withSignals(withCommonChannels(recipe.signals()))
                .withSteps(steps.stream().map(Configured::fullSpec).toList()), measurements, needs,
                Preparation.Seen.in(CohortSurvey.usable(outcomes)));
    }

    private <P extends Record> RecordingModel.Input inputOf(RecordingModel<P> instance) {
        return instance.input(model.settingsFor(instance));
    }

    /** Names the channels if all recordings had the same, so that a larger cap gives the same means. */
    private SignalOptions withCommonChannels(SignalOptions options) {
        List<Survey> files = CohortSurvey.usable(measured.measuring().after(List.of()).run("Opening", List.of()));
        long montages = files.stream()
                .map(survey -> survey.channels().stream().map(ChannelNames::key).sorted().toList())
                .distinct().count();
        return montages != 1 ? options : Settings.with(options, SignalOptions.class,
                Map.of("channels", Setting.join(files.get(0).channels())));
    }
}
