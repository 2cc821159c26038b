package org.intrica.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.intrica.api.InputException;
import org.intrica.api.analysis.AnalysisContext;
import org.intrica.api.analysis.Findings;
import org.intrica.api.study.Measure;
import org.intrica.core.Catalogue;
import org.intrica.core.settings.Spec;
import org.intrica.study.analyse.Analyses;
import org.intrica.study.output.Figures;
import org.intrica.study.output.StudyFiles;
import org.intrica.study.recipe.Recipe;
import org.intrica.study.recipe.RecipeReader;
import org.intrica.study.recipe.RecipeWriter;
import org.intrica.study.recipe.Toolset;
import org.intrica.study.recipe.Variables;
import org.intrica.testing.Tables;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The host's side of analyses. */
class AnalysesTest {
    private static final String RECIPE = """
            estimators: [lz76, band-power]
            analyses:
              - group-table: {measures: [lz76, band-power.theta], label: 'Table I, a', title: Both}
              - histograms:measures=lz76,title=Both
              - flow-chart
            """;

    private final Catalogue catalogue = Catalogue.installed();
    @TempDir
    private Path folder;
    private MadeCohort cohort;

    @BeforeEach
    void writeFourRecordings() throws IOException {
        cohort = new MadeCohort(folder).add("1", "a", "", 5).add("2", "a", "", 5).add("3", "b", "", 5)
                .add("4", "b", "", 5);
    }

    private Path write(FinishedStudy study) {
        Path out = folder.resolve("out");
        StudyFiles.write(study, Figures.of(study, catalogue, warning -> fail(warning)), out);
        return out;
    }

    private static List<String> namesIn(Path out) throws IOException {
        try (Stream<Path> files = Files.list(out)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    /** Runs group-table, which meets the fault in its context, and then flow-chart, which needs no context. */
    private List<Findings> withFault(Throwable fault, List<String> problems) {
        FinishedStudy study = cohort.run("estimators: [lz76]\nanalyses: [group-table, flow-chart]");
        AnalysisContext broken = (AnalysisContext) Proxy.newProxyInstance(AnalysisContext.class.getClassLoader(),
                new Class<?>[] {AnalysisContext.class}, (proxy, method, arguments) -> {
                    throw fault;
                });
        return Analyses.of(study.result(), study.tools().analyses().subList(0, 2), broken, problems::add);
    }

    @Test
    void aCrashCostsOnlyThatAnalysisAndIsAProblem() {
        for (Throwable crash : List.of(new IllegalStateException("boom"), new NoClassDefFoundError("boom"),
                new StackOverflowError("boom"))) {
            List<String> problems = new ArrayList<>();
            List<Findings> findings = withFault(crash, problems);
            assertEquals(1, problems.size());
            assertTrue(problems.get(0).contains("group-table") && problems.get(0).contains("boom"), problems.get(0));
            assertEquals(problems, findings.get(0).omissions());
            assertEquals(1, findings.get(1).figures().size());
        }
    }

    @Test
    void aRefusalIsAnOmissionAndNoProblem() {
        List<String> problems = new ArrayList<>();
        List<Findings> findings = withFault(new InputException("it is too short", "Record more."), problems);
        assertEquals(List.of(), problems);
        assertTrue(findings.get(0).omissions().get(0).endsWith("everything, since it is too short. Record more."));
    }

    @Test
    void cancellingIsNoCrash() {
        assertThrows(CancellationException.class, () -> withFault(new CancellationException(), new ArrayList<>()));
    }

    @Test
    void findingsOfOneTitleShareAChapter() {
        List<Findings> findings = cohort.run(RECIPE).interpretation().findings();
        assertEquals(List.of("Both", "Participants"), findings.stream().map(Findings::title).toList());
        assertEquals(1, findings.get(0).tables().size());
        assertEquals(findings.get(0).section(), findings.get(0).figures().get(0).section());
    }

    @Test
    void tablesAreWrittenAtFullPrecisionBesideTheFigures() throws IOException {
        FinishedStudy study = cohort.run(RECIPE);
        Path out = write(study);
        Map<String, String> row = Tables.read(out.resolve("tables/group-table-table-i-a.tsv")).get(0);
        assertEquals((MadeCohort.value(study.result(), 0, "value") + MadeCohort.value(study.result(), 1, "value")) / 2,
                Double.parseDouble(row.get("a mean")), 1e-15);
        assertEquals("2", row.get("a n"));
        assertTrue(Files.exists(out.resolve("figures/flow-chart.svg")));
        assertTrue(Files.readString(out.resolve("report.html")).contains("Table I, a. b vs a"));
    }

    @Test
    void aRerunRemovesItsStaleTablesButNotThoseThatTheUserMadeOrEdited() throws IOException {
        Path tables = write(cohort.run(RECIPE)).resolve("tables");
        Files.writeString(tables.resolve("mine.tsv"), "mine");
        Files.writeString(tables.resolve("flow-chart-counts.tsv"), "edited");
        write(cohort.run("estimators: [lz76]"));
        assertEquals(List.of("flow-chart-counts.tsv", "mine.tsv"), namesIn(tables));
    }

    @Test
    void anAnalysisUsedTwiceKeepsBothTables() throws IOException {
        Path out = write(cohort.run("estimators: [lz76]\nanalyses: [group-table, 'group-table:spread=sd']"));
        assertTrue(Files.readString(out.resolve("tables/group-table.tsv")).contains("a SEM"));
        assertTrue(Files.readString(out.resolve("tables/group-table-2.tsv")).contains("a SD"));
    }

    @Test
    void anAnalysisUsedTwiceHasIdsOfItsOwnEvenInAnotherChapter() {
        List<Findings> findings = cohort.run("estimators: [lz76]\nanalyses: [flow-chart, 'flow-chart:title=Again']")
                .interpretation().findings();
        assertEquals(List.of("flow-chart", "flow-chart-2"),
                findings.stream().map(each -> each.figures().get(0).id()).toList());
        assertEquals(List.of("flow-chart-counts", "flow-chart-counts-2"),
                findings.stream().map(each -> each.tables().get(0).id()).toList());
    }

    @Test
    void aRecipeWithAnalysesReadsBackAlsoWithEveryDefault() {
        Recipe recipe = RecipeReader.parse(RECIPE, "test", catalogue);
        assertEquals(List.of("group-table", "histograms", "flow-chart"),
                recipe.analyses().stream().map(Spec::id).toList());
        assertEquals(recipe, RecipeReader.parse(RecipeWriter.toYaml(recipe), "test", catalogue));
        FinishedStudy study = cohort.run(RECIPE);
        assertEquals("sem", study.recipe().analyses().get(0).settings().get("spread"));
        assertEquals(study.tools().analyses(), Toolset.of(RecipeReader.parse(study.result().protocol().recipe(),
                "test", catalogue), catalogue, Variables.NOMINAL).analyses());
    }

    @Test
    void anEstimatorsNameStandsForItInResultsAnalysesAndTheSavedRecipe() {
        FinishedStudy study = cohort.run("""
                estimators: [band-power, 'band-power:scale=absolute,as=power']
                analyses: ['group-table:measures=power.alpha']
                """);
        assertEquals(List.of("band-power", "power"),
                study.result().measures().stream().map(Measure::estimator).distinct().toList());
        assertEquals(study.result().measures().size(),
                study.result().measures().stream().map(Measure::title).distinct().count());
        assertEquals(List.of(), study.interpretation().omissions());
        assertEquals(1, study.interpretation().findings().get(0).tables().get(0).rows().size());
        assertEquals("power", RecipeReader.parse(study.result().protocol().recipe(), "test", catalogue).estimators()
                .get(1).settings().get("as"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', value = {
        "estimators: ['lz76:as=x', 'lzw:as=x']|two estimators are called 'x'",
        "estimators: [lz76, 'lzw:as=lz76']|two estimators are called 'lz76'",
        "estimators: ['lz76:as=a.b']|a.b",
        "estimators: [lz76]¶analyses: [group-tabel]|Did you mean 'group-table'?",
        "estimators: [lz76]¶analyses: ['group-table:as=x']|there is no setting 'as'",
        "estimators: [lz76]¶analyses: ['histograms:bins=1']|line 3"})
    void aFaultIsFoundBeforeAnythingIsMeasured(String yaml, String message) {
        String found = assertThrows(InputException.class, () -> cohort.study(yaml.replace('¶', '\n'))).getMessage();
        assertTrue(found.contains(message), found);
    }
}
