package org.intrica.study.output;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLockInterruptionException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.Optional;

/** Lets processes take turns at a results folder. The system frees it when its holder dies. */
final class FolderLock {
    static final String NAME = ".intrica-lock";

    /** Some file systems give a file another identity each time. */
    private static final int MOST_ATTEMPTS = 100;

    /** What is done in one turn. */
    interface Turn<T> {
        T take() throws IOException;
    }

    private FolderLock() { }

    /** Waits for the folder and does the work. Threads queue here, since a process has a lock only once. */
    static synchronized <T> T holding(Path folder, Turn<T> turn) throws IOException {
        Path file = folder.resolve(NAME);
        for (int attempt = 0; true; attempt++) {
            Optional<Object> opened = identity(file);
            try (FileChannel channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE,
                    LinkOption.NOFOLLOW_LINKS)) {
                lock(channel);
                // Each holder deletes the file, so the one that we waited for may have lost its name.
                if (opened.isPresent() && opened.equals(identity(file)) || attempt > MOST_ATTEMPTS) {
                    try {
                        return turn.take();
                    } finally {
                        file.toFile().delete();
                    }
                }
            }
        }
    }

    private static void lock(FileChannel channel) throws FileLockInterruptionException {
        try {
            channel.lock();
        } catch (FileLockInterruptionException e) {
            throw e;
        } catch (IOException e) {
            // Some network file systems have no locks. Of two runs that write at one moment, one then fails.
        }
    }

    private static Optional<Object> identity(Path file) throws IOException {
        try {
            return Optional.of(Objects.requireNonNullElse(
                    Files.readAttributes(file, BasicFileAttributes.class).fileKey(), file));
        } catch (NoSuchFileException e) {
            return Optional.empty();
        }
    }
}
