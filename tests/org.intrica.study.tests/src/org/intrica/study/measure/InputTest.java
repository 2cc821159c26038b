package org.intrica.study.measure;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.intrica.api.InputException;
import org.intrica.core.Catalogue;
import org.intrica.study.marks.RecordingMarks;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InputTest {
    private final Catalogue catalogue = Catalogue.installed();

    @TempDir
    private Path folder;
    private Path recording;

    @BeforeEach
    void writeRecordingWithSidecar() throws IOException {
        recording = Files.writeString(folder.resolve("sub-1_task-a_eeg.txt"), "1\n2\n3\n4\n");
        Files.writeString(folder.resolve("sub-1_task-a_events.tsv"), "onset\tduration\n1\t1\n");
    }

    private Input input() {
        return new Input("a", recording, RecordingMarks.NONE);
    }

    /** Changes a digit, and neither the size nor the time. */
    private void changeQuietly(String name) throws IOException {
        Path file = folder.resolve(name);
        FileTime time = Files.getLastModifiedTime(file);
        FileState before = FileState.of(file);
        do {
            Files.setLastModifiedTime(Files.writeString(file, Files.readString(file).replace('1', '2')), time);
        } while (before.isCurrent());
    }

    @ParameterizedTest
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "it keeps no time that cannot be set back")
    @ValueSource(strings = {"sub-1_task-a_eeg.txt", "sub-1_task-a_events.tsv"})
    void aChangeIsSeenWhileReadingBetweenReadingsAndInTheNextRun(String name) throws IOException {
        Input input = input();
        String first = input.identify(catalogue).fingerprint();
        Runnable check = input.watch(catalogue)::check;
        check.run();
        changeQuietly(name);
        assertEquals(folder.resolve(name).toString(), assertThrows(InputException.class, check::run).place());
        assertEquals("the recording changed during the run",
                assertThrows(InputException.class, () -> input.watch(catalogue)).problem());
        assertNotEquals(first, input().identify(catalogue).fingerprint());
    }

    @Test
    void aFileThatWasOnlyTouchedIsStillRead() throws IOException {
        Input input = input();
        input.identify(catalogue);
        Files.setLastModifiedTime(recording, FileTime.fromMillis(0));
        assertDoesNotThrow(() -> input.watch(catalogue).check());
    }

    @Test
    void aNewSidecarIsAChange() throws IOException {
        Input input = input();
        input.identify(catalogue);
        Files.writeString(folder.resolve("sub-1_task-a_eeg.json"), "{}");
        assertThrows(InputException.class, () -> input.watch(catalogue));
    }

    @Test
    void aHashIsNotTakenOfOtherContentThanWasRead() throws IOException {
        Input input = input();
        input.watch(catalogue).check();
        Files.writeString(recording, "5\n");
        assertThrows(InputException.class, () -> input.identify(catalogue));
    }
}
