package org.intrica.core.files;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.intrica.api.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFilesTest {
    @Test
    void aFailedWriteLeavesTheOldFileAndNothingElse(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("a.txt");
        AtomicFiles.writeText(file, out -> out.write("old"));
        InputException failure = assertThrows(InputException.class, () -> AtomicFiles.writeText(file, out -> {
            out.write("half of the new");
            out.flush();
            throw new IOException("No space left on device");
        }));
        assertTrue(failure.getMessage().startsWith(file + ": cannot be written (No space left on device)"));
        assertEquals("old", Files.readString(file));
        assertArrayEquals(new String[] {"a.txt"}, folder.toFile().list());
    }

    @Test
    void aWriteClearsUpAfterAKilledOneOfTheSameFileAlone(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("a.txt");
        Path ours = Files.createFile(AtomicFiles.partialOf(file));
        Path others = Files.createFile(AtomicFiles.partialOf(folder.resolve("b.txt")));
        assertTrue(ours.toFile().setLastModified(1000) && others.toFile().setLastModified(1000));
        AtomicFiles.writeText(file, out -> out.write("new"));
        assertEquals(List.of(false, true), List.of(Files.exists(ours), Files.exists(others)));
    }

    @Test
    void aPrivateFileStaysPrivateAndAProtectedOneIsNotReplaced(@TempDir Path folder) throws IOException {
        assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("posix"));
        Path file = Files.setPosixFilePermissions(Files.createFile(folder.resolve("a.txt")),
                PosixFilePermissions.fromString("rw-------"));
        AtomicFiles.writeText(file, out -> out.write("old"));
        assertEquals("rw-------", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
        assertTrue(file.toFile().setReadOnly());
        assertThrows(InputException.class, () -> AtomicFiles.writeText(file, out -> out.write("new")));
        assertEquals("old", Files.readString(file));
    }
}
