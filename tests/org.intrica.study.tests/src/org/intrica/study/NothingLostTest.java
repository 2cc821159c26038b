package org.intrica.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.intrica.api.InputException;
import org.intrica.api.signal.Recording;
import org.intrica.api.study.Participant;
import org.intrica.core.Catalogue;
import org.intrica.core.Hashes;
import org.intrica.core.files.AtomicFiles;
import org.intrica.study.analyse.StudyContext;
import org.intrica.study.cohort.Cohort;
import org.intrica.study.cohort.Cohorts;
import org.intrica.study.marks.MarksFile;
import org.intrica.study.marks.StudyFolder;
import org.intrica.study.measure.Engine;
import org.intrica.study.output.StudyFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NothingLostTest {
    private static final String RECIPE = "estimators: [lz76]\n";

    @TempDir
    private Path folder;
    private MadeCohort cohort;

    @BeforeEach
    void writeSixRecordings() throws IOException {
        cohort = new MadeCohort(folder);
        for (int i = 0; i < 6; i++) {
            cohort.add("s" + i, i < 3 ? "a" : "b", "", 3);
        }
    }

    private FinishedStudy cached(Progress progress) {
        return cohort.study(RECIPE).run(new Engine(1, Optional.of(folder.resolve("cache")), progress));
    }

    @Test
    void aFileThatChangesDuringARunFailsAloneAndPoisonsNothing() throws IOException {
        Path file = folder.resolve("r0.txt");
        List<String> lines = Files.readAllLines(file);
        double right = MadeCohort.value(cohort.run(RECIPE).result(), 0, "value");
        FinishedStudy disturbed = cached(new Progress() {
            @Override
            public void begin(String stage, int count, String unit) {
                if (stage.equals("Measuring")) {
                    AtomicFiles.writeText(file, out -> out.write(String.join("\n", lines.stream().sorted().toList())));
                }
            }
        });
        assertEquals(List.of(file + ": the recording changed during the run. Run again when nothing writes to its "
                + "files."), disturbed.problems());
        Files.write(file, lines);
        FinishedStudy again = cached(Progress.NONE);
        assertEquals(5, again.fromCache());
        assertEquals(right, MadeCohort.value(again.result(), 0, "value"));
    }

    @Test
    void withoutACacheAFileThatChangesOnceItIsMeasuredFailsAloneToo() {
        Progress changing = new Progress() {
            @Override
            public void advance(String name) {
                if (name.equals("r0.txt")) {
                    AtomicFiles.writeText(folder.resolve(name), out -> out.write("1\n2\n"));
                }
            }
        };
        FinishedStudy study = cohort.study(RECIPE + "length: whole").run(new Engine(1, Optional.empty(), changing));
        assertEquals(5, study.inputs().size());
        assertTrue(study.problems().get(0).contains("r0.txt: the recording changed"), study.problems().toString());
    }

    @Test
    void anAnalysisIsNotGivenOtherSamplesThanWereMeasured() throws IOException {
        MeasuredStudy measured = cohort.study(RECIPE).measure(new Engine(1, Optional.empty(), Progress.NONE));
        Cohort rows = measured.study().cohort();
        StudyContext.Signals signals = StudyContext.Signals.of(rows, measured.measuring().inputs(),
                measured.measuring().pipeline());
        Files.writeString(folder.resolve("r0.txt"), "1\n2\n");
        assertEquals("the recording changed during the run", assertThrows(InputException.class,
                () -> signals.read(rows.participants().get(0), Recording::channels)).problem());
        assertEquals(1, signals.read(rows.participants().get(1), Recording::channels).size());
    }

    @Test
    void aRunWithoutAnyValueReplacesOnlyItsLike() throws IOException {
        Path out = folder.resolve("out");
        Path recipe = out.resolve(StudyFiles.RECIPE);
        StudyFiles.write(cohort.run(RECIPE + "length: 50"), List.of(), out);
        assertEquals(List.of(), StudyFiles.write(cohort.run(RECIPE + "length: 60"), List.of(), out));
        assertTrue(Files.readString(recipe).contains("length: 60"));
        StudyFiles.write(cohort.run(RECIPE + "length: 2"), List.of(), out);
        assertTrue(StudyFiles.write(cohort.run(RECIPE + "length: 70"), List.of(), out).get(0).contains("stay"));
        assertTrue(Files.readString(recipe).contains("length: 2"));
    }

    @Test
    void resultsInTheCohortsFolderAreNoRecordingsOfTheNextRun() throws IOException {
        StudyFiles.write(cohort.run(RECIPE + "analyses: [demographics]\nmodels: [lda]"), List.of(), folder);
        assertTrue(Files.exists(folder.resolve("tables/demographics.tsv")));
        Files.delete(folder.resolve("participants.tsv"));
        assertEquals(IntStream.range(0, 6).mapToObj(i -> "r" + i + ".txt").toList(),
                Cohorts.load(folder, Catalogue.installed()).participants().stream().map(Participant::file).toList());
    }

    @Test
    void theProvenanceHasTheHashOfTheTableAsItWasRead() throws IOException {
        String hash = Hashes.ofFile(folder.resolve("participants.tsv"));
        FinishedStudy study = cohort.run(RECIPE);
        cohort.add("later", "a", "", 3);
        StudyFiles.write(study, List.of(), folder.resolve("out"));
        assertTrue(Files.readString(folder.resolve("out/provenance.json")).contains(hash));
    }

    @Test
    void theProvenanceNamesTheReaderOfSidecars() throws IOException {
        Files.move(folder.resolve("r0.txt"), folder.resolve("sub-1_task-a_eeg.txt"));
        Files.writeString(folder.resolve("sub-1_task-a_eeg.json"), "{}");
        Path table = folder.resolve("participants.tsv");
        Files.writeString(table, Files.readString(table).replace("r0.txt", "sub-1_task-a_eeg.txt"));
        StudyFiles.write(cohort.run(RECIPE), List.of(), folder.resolve("out"));
        assertTrue(Files.readString(folder.resolve("out/provenance.json")).contains("org.intrica.reader.bids"));
    }

    @Test
    void marksInAnotherCodePageAreRefused() throws IOException {
        Path file = Files.writeString(folder.resolve("m.tsv"), "file\tmark\nпокой.edf\tleft-out\n",
                Charset.forName("windows-1251"));
        assertTrue(assertThrows(InputException.class, () -> MarksFile.read(file)).remedy().contains("UTF-8"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"# Intrica marks format 2", "\"# Intrica marks format 2\",,,",
            "\nA title\n#marks format 2"})
    void newerMarksAreNeitherReadNorSavedOver(String top) throws IOException {
        StudyFolder study = StudyFolder.of(folder);
        String text = top + "\nfile\tmark\nr0.txt\tleft-out\n";
        AtomicFiles.writeText(study.marksFile(), out -> out.write(text));
        assertEquals(study.marksFile() + ": the marks have format 2, and the newest that this release reads is format "
                + "1. Use the release of Intrica that wrote the file, or a later one.",
                assertThrows(InputException.class, () -> study.change(List.of(folder.resolve("r1.txt")),
                        (file, marks) -> marks.withLeftOut(true))).getMessage());
        assertEquals(text, Files.readString(study.marksFile()));
    }
}
