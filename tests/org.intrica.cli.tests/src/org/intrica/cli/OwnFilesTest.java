package org.intrica.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.intrica.core.Catalogue;
import org.intrica.demo.SimulatedCohort;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands that write one file, or a cohort, lose none of the user's. */
class OwnFilesTest {
    @TempDir
    private Path folder;

    private Run run(int code, String line) {
        return Run.of(folder, line).expecting(code);
    }

    @Test
    void anExportKeepsAnotherFileOfItsNameButNotItsOwnCopy() throws IOException {
        Files.writeString(folder.resolve("a.txt"), "1\n2\n3\n4\n");
        Files.writeString(folder.resolve("b.csv"), "mine");
        assertTrue(run(0, "export @a.txt --rate 1 --out @b.csv").err().contains("kept as b.1.csv"));
        assertEquals("", run(0, "export @a.txt --rate 1 --out @b.csv").err());
        assertEquals("mine", Files.readString(folder.resolve("b.1.csv")));
        assertEquals(Set.of("a.txt", "b.csv", "b.1.csv"), Set.of(folder.toFile().list()));
    }

    @Test
    void aNewerModelIsNotTrainedOver() throws IOException {
        String newer = "{\"format\": 2, \"kind\": \"Intrica model\"}";
        Path model = Files.writeString(folder.resolve("m.json"), newer);
        assertTrue(run(2, "train @ -e lz76 --model lda --out @m.json").err()
                .contains(model + ": the model has format 2, and the newest that this release reads is format 1."));
        assertEquals(newer, Files.readString(model));
    }

    @Test
    void aModelNamesThePlugInThatIsMissing() throws IOException {
        Files.writeString(folder.resolve("m.json"), """
                {"kind": "Intrica model", "format": 1,
                 "plugins": [{"kind": "step", "id": "polish", "bundle": "org.example.polish"}]}""");
        assertTrue(run(2, "predict @m.json @a.txt").err()
                .contains("the step 'polish' of the plug-in org.example.polish"));
    }

    @Test
    void marksOfARenamedRecordingAreNotDroppedInSilence() throws IOException {
        Files.writeString(folder.resolve("new.txt"), "1\n5\n2\n4\n".repeat(50));
        Files.writeString(folder.resolve("participants.tsv"), "file\tsubject\tgroup\nnew.txt\ts1\ta\n");
        Files.writeString(Files.createDirectory(folder.resolve("intrica-study")).resolve("marks.tsv"),
                "file\tmark\tstart\tend\nold.txt\tbad\t0\t1\nnew.txt\tbad\t0\t1\n");
        String said = run(0, "study @ -e lz76 --rate 10 --no-cache --out @results").err();
        assertTrue(said.contains("There are marks for old.txt, but no such file"), said);
    }

    @Test
    void theDemoKeepsAnEditedTableAndARecordingThatItDidNotSimulate() throws IOException {
        SimulatedCohort.write(folder, 2, Catalogue.installed());
        Files.writeString(folder.resolve("sim-03.edf"), "a recording");
        Files.writeString(folder.resolve("participants.tsv"), "edited");
        assertEquals(2, SimulatedCohort.write(folder, 1, Catalogue.installed()).size());
        assertEquals("a recording", Files.readString(folder.resolve("sim-03.1.edf")));
        assertEquals("edited", Files.readString(folder.resolve("participants.1.tsv")));
    }
}
