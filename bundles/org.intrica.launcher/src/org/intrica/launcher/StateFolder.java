package org.intrica.launcher;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;

/**
 * A folder for Equinox's state that one process has to itself. Runs side by side take different ones, and a later run
 * reuses them, which makes it start faster.
 *
 * <p>On a cluster's file system a lock may bind one machine only. So a folder's name holds its machine, and the week in
 * which it serves: no machine deletes a folder that another could still take.
 */
final class StateFolder implements AutoCloseable {
    private static final int SIDE_BY_SIDE = 8;
    /** On a disk that fills up, Equinox would end every command with stack traces. */
    private static final long ROOM = 20_000_000;
    private static final long WEEK = Duration.ofDays(7).toMillis();
    private static final String LOCK = "lock";
    private static final String STAMP = "stamp";

    private final Path path;
    private final String stamp;
    private final Optional<FileChannel> lock;

    private StateFolder(Path path, String stamp, Optional<FileChannel> lock) {
        this.path = path;
        this.stamp = stamp;
        this.lock = lock;
    }

    /**
     * The first free folder under the root, or a temporary one where none is free or can be locked and written.
     *
     * @param kind tells the products that keep different folders apart
     * @param stamp changes whenever earlier state is of no use
     */
    static StateFolder claim(Path root, String host, String kind, String stamp) throws IOException {
        String name = host.replaceAll("[^\\w.-]", "_") + "-"
                + Integer.toHexString(Objects.hash(host, kind, System.currentTimeMillis() / WEEK)) + "-";
        try {
            for (int number = 1; number <= SIDE_BY_SIDE && isUsable(root); number++) {
                Path folder = root.resolve(name + number);
                boolean fresh = folder.toFile().mkdirs();
                if (folder.toFile().getUsableSpace() < ROOM) {
                    break;
                }
                Optional<FileChannel> lock = lock(folder);
                if (lock.isPresent()) {
                    markUsed(lock.get());
                    prepare(folder, stamp);
                    if (fresh) {
                        deleteUnused(root, folder);
                    }
                    return new StateFolder(folder, stamp, lock);
                }
            }
        } catch (IOException e) {
            // A temporary folder only makes the start slower.
        }
        Path temporary = Files.createTempDirectory("intrica").toAbsolutePath();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(temporary)));
        return new StateFolder(temporary, stamp, Optional.empty());
    }

    /** Equinox follows links, so the name that counts is the real one. */
    private static boolean isUsable(Path root) throws IOException {
        return Areas.suits(root) && Areas.suits(root.toFile().getCanonicalFile().toPath());
    }

    private static Optional<FileChannel> lock(Path folder) throws IOException {
        FileChannel channel =
                FileChannel.open(folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        boolean locked = false;
        try {
            locked = channel.tryLock() != null;
            return locked ? Optional.of(channel) : Optional.empty();
        } finally {
            if (!locked) {
                channel.close();
            }
        }
    }

    /** Renews the file's date by writing. Setting it would open and close the file, which on POSIX ends the lock. */
    private static void markUsed(FileChannel lock) throws IOException {
        lock.write(ByteBuffer.allocate(1), 0);
    }

    /** Keeps the state only if this very product shut down in order here, and takes the stamp until it does again. */
    private static void prepare(Path folder, String stamp) throws IOException {
        if (!holds(folder.resolve(STAMP), stamp)) {
            empty(folder);
        }
        Files.writeString(folder.resolve(STAMP), "in use");
    }

    private static boolean holds(Path file, String text) {
        try {
            return Files.readString(file).equals(text);
        } catch (IOException e) {
            return false;
        }
    }

    private static void deleteUnused(Path root, Path own) {
        for (String name : Bundles.names(root)) {
            Path folder = root.resolve(name);
            long used = folder.resolve(LOCK).toFile().lastModified();
            try {
                if (!folder.equals(own) && used > 0 && used < System.currentTimeMillis() - 2 * WEEK) {
                    Optional<FileChannel> lock = lock(folder);
                    if (lock.isPresent()) {
                        empty(folder);
                        lock.get().close();
                        delete(folder);
                    }
                }
            } catch (IOException e) {
                // It is another user's, or another run was quicker.
            }
        }
    }

    private static void empty(Path folder) {
        Bundles.names(folder).stream().filter(name -> !name.equals(LOCK)).forEach(name -> delete(folder.resolve(name)));
    }

    /** Never follows a link, such as the one to the product. */
    private static void delete(Path path) {
        if (!Files.isSymbolicLink(path)) {
            Bundles.names(path).forEach(name -> delete(path.resolve(name)));
        }
        path.toFile().delete();
    }

    Path path() {
        return path;
    }

    /** Says that Equinox has shut down in order, so that the next run may trust what it wrote. */
    void markSound() {
        try {
            Files.writeString(path.resolve(STAMP), stamp);
        } catch (IOException e) {
            // Without a stamp the next run only starts more slowly.
        }
    }

    @Override
    public void close() throws IOException {
        if (lock.isPresent()) {
            lock.get().close();
        }
    }
}
