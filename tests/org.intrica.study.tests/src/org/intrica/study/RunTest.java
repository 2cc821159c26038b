package org.intrica.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.intrica.api.figure.Figure;
import org.intrica.api.study.Quality;
import org.intrica.core.Catalogue;
import org.intrica.study.cohort.Cohorts;
import org.intrica.study.marks.Marks;
import org.intrica.study.marks.StudyFolder;
import org.intrica.study.measure.Engine;
import org.intrica.study.output.Figures;
import org.intrica.study.output.StudyFiles;
import org.intrica.study.recipe.RecipeReader;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunTest {
    private static final String RECIPE = "estimators: [lz76, band-power]";

    @TempDir
    private Path folder;
    private MadeCohort cohort;

    @BeforeEach
    void writeFourRecordings() throws IOException {
        cohort = new MadeCohort(folder).add("1", "a", "", 5).add("2", "a", "", 5).add("3", "b", "", 5)
                .add("4", "b", "", 5);
    }

    private FinishedStudy cached(String yaml) {
        return cohort.study(yaml).run(new Engine(2, Optional.of(folder.resolve("cache")), Progress.NONE));
    }

    private Map<Path, String> written(FinishedStudy study, String name) throws IOException {
        Path out = folder.resolve(name);
        StudyFiles.write(study, Figures.of(study, Catalogue.installed(), warning -> fail(warning)), out);
        Map<Path, String> contents = new TreeMap<>();
        for (Path file : filesIn(out)) {
            contents.put(out.relativize(file), Files.readString(file));
        }
        return contents;
    }

    private static List<Path> filesIn(Path out) throws IOException {
        try (Stream<Path> files = Files.walk(out)) {
            return files.filter(Files::isRegularFile).toList();
        }
    }

    @Test
    void everyByteIsTheSameOnOneThreadFromTheCacheAndFromTheSavedRecipe() throws IOException {
        Map<Path, String> first = written(cached(RECIPE), "first");
        FinishedStudy again = cached(RECIPE);
        assertEquals(4, again.fromCache());
        assertEquals(first, written(again, "again"));
        Catalogue catalogue = Catalogue.installed();
        Study saved = new Study(Cohorts.load(folder, catalogue),
                RecipeReader.read(folder.resolve("first/recipe.yaml"), catalogue), catalogue);
        assertEquals(first, written(saved.run(new Engine(1, Optional.empty(), Progress.NONE)), "saved"));
    }

    @Test
    void theCacheSeesAChangedFileSettingStepOrRate() throws IOException {
        cached(RECIPE);
        Files.write(folder.resolve("r0.txt"), Files.readAllLines(folder.resolve("r0.txt")).stream().sorted().toList());
        assertEquals(3, cached(RECIPE).fromCache());
        assertEquals(0, cached("estimators: ['band-power:scale=absolute']").fromCache());
        assertEquals(0, cached(RECIPE + "\nsteps: [detrend]").fromCache());
        assertEquals(0, cached(RECIPE + "\nlength: 2").fromCache());
    }

    @Test
    void aDamagedCacheEntryIsComputedAgain() throws IOException {
        Map<Path, String> first = written(cached(RECIPE), "first");
        for (Path entry : filesIn(folder.resolve("cache"))) {
            byte[] bytes = Files.readAllBytes(entry);
            bytes[bytes.length / 2] ^= 1;
            Files.write(entry, bytes);
        }
        assertEquals(first, written(cached(RECIPE), "again"));
    }

    @Test
    void oneBadRecordingIsReportedAndTheRestGoOn() throws IOException {
        cohort.add("5", "b", "", 0);
        FinishedStudy study = cohort.run(RECIPE);
        assertEquals(List.of(folder.resolve("r4.txt") + ": the file is empty. Copy or export the recording again."),
                study.problems());
        assertEquals(Quality.Status.FAILED, study.result().recordings().get(4).quality().status());
        assertEquals(4, study.result().comparisons().get(0).subjects());
    }

    @Test
    void aRerunRemovesItsOwnStaleFiguresAndNothingElse() throws IOException {
        Set<Path> before = written(cohort.run(RECIPE), "out").keySet();
        Files.writeString(folder.resolve("out/figures/mine.svg"), "mine");
        Map<Path, String> after = written(cohort.run("estimators: [tsallis]"), "out");
        assertTrue(before.stream().anyMatch(file -> file.toString().contains("lz76")));
        assertTrue(after.keySet().stream().noneMatch(file -> file.toString().contains("lz76")));
        assertEquals("mine", after.get(Path.of("figures/mine.svg")));
    }

    @Test
    void aRunCanBeCancelled() {
        Progress cancelled = new Progress() {
            @Override
            public boolean cancelled() {
                return true;
            }
        };
        assertThrows(CancellationException.class,
                () -> cohort.study(RECIPE).run(new Engine(2, Optional.empty(), cancelled)));
    }

    @Test
    void aFileThatNoStudyWroteAsItIsSurvivesAsACopy() throws IOException {
        FinishedStudy study = cohort.run(RECIPE);
        Path out = Files.createDirectory(folder.resolve("out"));
        Files.writeString(out.resolve("recipe.yaml"), "by hand");
        assertEquals(1, StudyFiles.write(study, List.of(), out).size());
        assertEquals(List.of(), StudyFiles.write(cohort.run("estimators: [tsallis]"), List.of(), out));
        Files.writeString(out.resolve("recipe.yaml"), "edited");
        Files.writeString(out.resolve("summary.tsv"), "a table");
        Map<Path, String> after = written(study, "out");
        assertEquals(List.of("by hand", "edited", "a table", study.result().protocol().recipe()),
                Stream.of("recipe.1.yaml", "recipe.2.yaml", "summary.1.tsv", "recipe.yaml").map(Path::of)
                        .map(after::get).toList());
    }

    @Test
    void aRerunWithoutMarksDeletesNeitherEditedMarksNorThoseInUse() throws IOException {
        StudyFolder live = StudyFolder.of(folder);
        Marks marks = live.change(List.of(folder.resolve("r0.txt")), (file, old) -> old.withLeftOut(true));
        Catalogue catalogue = Catalogue.installed();
        FinishedStudy marked = new Study(Cohorts.load(folder, catalogue).marked(marks), cohort.run(RECIPE).recipe(),
                catalogue).run(new Engine(1, Optional.empty(), Progress.NONE));
        written(marked, "out");
        written(marked, StudyFolder.NAME);
        Files.writeString(folder.resolve("out/marks.tsv"), "edited");
        assertEquals("edited", written(cohort.run(RECIPE), "out").get(Path.of("marks.tsv")));
        written(cohort.run(RECIPE), StudyFolder.NAME);
        assertEquals(marks, live.marks());
    }

    @Test
    void theModelsFiguresOfASimulatedCohortSaySo(@TempDir Path own) throws IOException {
        MadeCohort made = new MadeCohort(own);
        for (int i = 0; i < 6; i++) {
            made.add("s" + i, i < 3 ? "a" : "b", "yes", 3);
        }
        Path table = own.resolve("participants.tsv");
        Files.writeString(table, Files.readString(table).replace("condition", "simulated"));
        assertEquals(List.of("Simulated data · b vs a", "Simulated data · b vs a; lz76"),
                made.run("estimators: [lz76]\nmodels: [lda]\nvalidation: {shuffles: 0}").interpretation().findings()
                        .get(0).figures().stream().map(Figure::subtitle).toList());
    }
}
