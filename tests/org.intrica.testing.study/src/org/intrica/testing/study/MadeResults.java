package org.intrica.testing.study;

import static org.junit.jupiter.api.Assertions.fail;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.intrica.api.analysis.AnalysisContext;
import org.intrica.api.analysis.Findings;
import org.intrica.api.estimate.Estimate;
import org.intrica.api.study.Contrast;
import org.intrica.api.study.Feature;
import org.intrica.api.study.Measure;
import org.intrica.api.study.Participant;
import org.intrica.api.study.Protocol;
import org.intrica.api.study.Quality;
import org.intrica.api.study.RecordingResult;
import org.intrica.api.study.StudyResult;
import org.intrica.core.Catalogue;
import org.intrica.core.Kind;
import org.intrica.core.settings.Settings;
import org.intrica.core.settings.Spec;
import org.intrica.study.analyse.Analyses;
import org.intrica.study.analyse.StudyContext;
import org.intrica.study.cohort.Cohort;
import org.intrica.study.compare.Contrasts;
import org.intrica.study.compare.FeatureTable;
import org.intrica.study.compare.Inference;
import org.intrica.study.compare.Roles;
import org.intrica.study.compare.TestMethods;
import org.intrica.study.marks.Marks;
import org.intrica.study.measure.Workers;
import org.intrica.study.recipe.ComparisonOptions;
import org.intrica.study.recipe.Recipe;
import org.intrica.study.recipe.Toolset;
import org.intrica.study.recipe.Variables;

/** A study of given numbers, with the host's own contrasts, tests and context, on which to run analyses. */
public final class MadeResults {
    private final Catalogue catalogue = Catalogue.installed();
    private final List<Measure> measures;
    private final List<RecordingResult> recordings = new ArrayList<>();
    private List<String> columns = List.of(Cohort.GROUP);
    private Recipe recipe = Recipe.blank();

    /** A study of measures named {@code estimator.output}, which are also their titles. */
    public MadeResults(String... names) {
        measures = Stream.of(names).map(name -> new Measure(name.substring(0, name.indexOf('.')),
                name.substring(name.indexOf('.') + 1), name, "", true, "")).toList();
    }

    /** Names the participants' columns, of which the first holds the groups. Without this there is only that one. */
    public MadeResults columns(String... names) {
        columns = List.of(names);
        return this;
    }

    /** Sets a key of the recipe's {@code comparisons}. */
    public MadeResults comparisons(String key, String value) {
        recipe = recipe.withComparisons(
                Settings.with(recipe.comparisons(), ComparisonOptions.class, Map.of(key, value)));
        return this;
    }

    /** Adds a recording with a cell for each column and an overall value for each measure; NaN is undefined. */
    public MadeResults row(String subject, List<String> cells, double... values) {
        return add(subject, cells, Quality.Status.USED, "", IntStream.range(0, measures.size())
                .mapToObj(i -> new Feature(measures.get(i).estimator(), measures.get(i).output(), Feature.MEAN,
                        Double.isNaN(values[i]) ? new Estimate.Undefined("the signal is flat")
                                : new Estimate.Value(values[i]), "")).toList());
    }

    /** Adds a recording whose first measure is a curve over time, with a value every second. */
    public MadeResults curve(String subject, List<String> cells, double... values) {
        return add(subject, cells, Quality.Status.USED, "", List.of(new Feature(measures.get(0).estimator(),
                measures.get(0).output(), Feature.ALL, new Estimate.Curve("Time (s)",
                        IntStream.range(0, values.length).asDoubleStream().toArray(), values), "")));
    }

    /** Adds the subjects GROUP1, GROUP2 … from the values of each measure in turn. */
    public MadeResults group(String group, double[]... byMeasure) {
        IntStream.range(0, byMeasure[0].length).forEach(i -> row(group + (i + 1), List.of(group),
                Stream.of(byMeasure).mapToDouble(values -> values[i]).toArray()));
        return this;
    }

    /** Adds a recording without results. */
    public MadeResults unmeasured(String subject, List<String> cells, Quality.Status status, String reason) {
        return add(subject, cells, status, reason, List.of());
    }

    private MadeResults add(String subject, List<String> cells, Quality.Status status, String reason,
            List<Feature> features) {
        Map<String, String> row = new LinkedHashMap<>();
        IntStream.range(0, columns.size()).forEach(i -> row.put(columns.get(i), cells.get(i)));
        String file = "r" + (recordings.size() + 1) + ".edf";
        recordings.add(new RecordingResult(new Participant(file, Path.of(file), subject, row), cells.get(0),
                new Quality(status, reason, 256, 1, 60, 60, List.of(), List.of(), List.of()), Optional.empty(),
                features));
        return this;
    }

    /** The study, measured and tested. */
    public StudyResult study() {
        Cohort cohort = new Cohort(Path.of("made.tsv"), columns, "subject",
                recordings.stream().map(RecordingResult::participant).toList(), List.of(), Marks.NONE,
                Optional.empty());
        List<Contrast> contrasts = Contrasts.of(cohort, recipe.comparisons());
        Toolset tools = tools();
        Roles roles = Roles.of(cohort, recipe.comparisons());
        return new Inference(cohort, contrasts, recipe, tools).of(List.copyOf(recordings), measures, List.of(),
                new Protocol("Intrica", "made", "", "", "subject", List.of(), List.of(),
                        TestMethods.of(roles, contrasts, tools), TestMethods.correction(recipe, tools), List.of(),
                        roles.groupCovariates().names(), false));
    }

    /** What the host lends an analysis of the study. It has no signals. */
    public AnalysisContext context() {
        return new StudyContext(study(), new FeatureTable(recordings), recipe, tools(), recipe.comparisons().outcome(),
                new Workers(1, () -> false), StudyContext.Signals.NONE);
    }

    /** Runs the analysis of a SPEC as the host does, but fails the test if it crashes. */
    public Findings analyse(String spec) {
        return Analyses.of(study(), List.of(catalogue.configure(Kind.ANALYSIS, Spec.parse(spec))), context(),
                problem -> fail(problem)).stream().findFirst().orElse(Findings.titled(""));
    }

    private Toolset tools() {
        return Toolset.of(recipe, catalogue, Variables.NOMINAL);
    }
}
