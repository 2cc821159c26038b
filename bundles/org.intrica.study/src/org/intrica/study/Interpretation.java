package org.intrica.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.intrica.api.InputException;
import org.intrica.api.analysis.Findings;
import org.intrica.api.study.StudyResult;
import org.intrica.core.Configured;
import org.intrica.study.analyse.Analyses;
import org.intrica.study.analyse.StudyContext;
import org.intrica.study.classify.Classification;
import org.intrica.study.classify.ClassificationFindings;
import org.intrica.study.classify.ClassificationMethods;
import org.intrica.study.classify.Classifications;
import org.intrica.study.classify.Setups;
import org.intrica.study.classify.Validator;
import org.intrica.study.compare.FeatureTable;
import org.intrica.study.measure.Engine;
import org.intrica.study.recipe.Recipe;
import org.intrica.study.recipe.Toolset;

/**
 * What follows a study's tests: its models and analyses.
 *
 * @param findings the chapters of the report that they make
 * @param modelInputs the steps and estimators that were run for a model alone
 */
public record Interpretation(List<Classification> classifications, List<Findings> findings,
        List<Configured<?>> modelInputs) {
    /** Of a study without either. */
    public static final Interpretation NONE = new Interpretation(List.of(), List.of(), List.of());

    /** The study with the models and analyses that its recipe asks for. */
    static FinishedStudy addedTo(FinishedStudy study, Engine engine, StudyContext.Signals signals,
            Setups.ModelInputs inputs) {
        StudyResult result = study.result();
        Recipe recipe = study.recipe();
        Toolset tools = study.tools();
        FeatureTable table = new FeatureTable(result.recordings());
        Classifications models = Classifications.of(tools.models(),
                Setups.of(result, table, inputs, engine.workers().cancelled()),
                new Validator(recipe.validation(), recipe.signals().seed(), engine));
        List<String> problems = new ArrayList<>(study.problems());
        problems.addAll(inputs.problems());
        problems.addAll(models.problems());
        StudyContext context = new StudyContext(result, table, recipe, tools,
                recipe.comparisons().outcome().map(study.cohort()::column), engine.workers(), signals);
        List<Findings> findings = new ArrayList<>(Analyses.of(result, tools.analyses(), context, problems::add));
        findings.add(ClassificationFindings.of(models,
                ClassificationMethods.of(models.all(), result.protocol().covariates(), inputs.methods()), result));
        if (!tools.absentModels().isEmpty()) {
            findings.add(ClassificationFindings.ofAbsent(tools.absentModels()));
        }
        models.all().forEach(each -> each.explanation().ifPresent(findings::add));
        Optional<InputException> whyEmpty = models.omissions().stream().findFirst()
                .filter(any -> result.measures().isEmpty() && models.all().isEmpty())
                .map(omission -> new InputException("no model gives any result", omission));
        return new FinishedStudy(result.withCautions(findings.stream().flatMap(each -> each.cautions().stream())
                .toList()), new Interpretation(models.all(), Analyses.chapters(findings), inputs.plugins()),
                study.cohort(), recipe, tools, study.inputs(), problems, study.fromCache(), whyEmpty);
    }

    /** Has the engine's other processes make the fits that {@link #addedTo} would. */
    static void spreadFits(FinishedStudy study, Engine engine, Setups.ModelInputs inputs) {
        Classifications.spread(study.tools().models(), Setups.of(study.result(),
                new FeatureTable(study.result().recordings()), inputs, engine.workers().cancelled()),
                new Validator(study.recipe().validation(), study.recipe().signals().seed(), engine));
    }

    /** What could not be computed, as sentences. */
    public List<String> omissions() {
        return Findings.omissionsInBrief(findings);
    }
}
