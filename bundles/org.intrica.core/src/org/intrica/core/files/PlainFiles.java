package org.intrica.core.files;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.intrica.api.InputException;

/** Reads a small file, and lists or deletes a tree without following its links. */
public final class PlainFiles {
    private PlainFiles() { }

    /**
     * A file's bytes.
     *
     * @throws InputException if it cannot be read
     */
    public static byte[] read(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        }
    }

    /** A folder and all that is in it, in order; nothing if there is no such folder. */
    public static List<Path> tree(Path root) throws IOException {
        if (Files.notExists(root)) {
            return List.of();
        }
        try (Stream<Path> paths = Files.walk(root)) {
            return paths.sorted().toList();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** Deletes as much of a tree as can be. */
    public static void deleteTree(Path root) throws IOException {
        tree(root).stream().sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
    }
}
