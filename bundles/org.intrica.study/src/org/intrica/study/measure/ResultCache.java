package org.intrica.study.measure;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.zip.CRC32;
import org.intrica.api.InputException;
import org.intrica.api.Warnings;
import org.intrica.core.Hashes;
import org.intrica.core.files.AtomicFiles;

/**
 * Finished work in files named by the hash of all that it depends on. A damaged entry is as good as none. Entries
 * appear by renaming and may vanish at any time, so any number of processes and machines can share the folder.
 */
final class ResultCache {
    /** Raised when an entry's layout, or the way the host runs estimators, changes. */
    private static final int FORMAT = 4;

    private final Path folder;
    private final String build;
    private final Warnings warnings;
    private final AtomicBoolean writable = new AtomicBoolean(true);

    /** With the entries of one build of the product, whose windows and folds also shape a lab's plug-ins' results. */
    ResultCache(Path folder, String build, Warnings warnings) {
        this.folder = folder;
        this.build = build;
        this.warnings = warnings;
    }

    <T> Optional<T> get(String key, Codecs.Codec<T> codec) {
        Path file = fileOf(key);
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        try {
            byte[] bytes = Files.readAllBytes(file);
            int length = bytes.length - Long.BYTES;
            if (length < 0 || ByteBuffer.wrap(bytes).getLong(length) != checksum(file, bytes, length)) {
                return Optional.empty();
            }
            // The time of the last use, by which the cache is trimmed.
            file.toFile().setLastModified(System.currentTimeMillis());
            return Optional.of(codec.decoder().read(new DataInputStream(new ByteArrayInputStream(bytes, 0, length))));
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    <T> void put(String key, Codecs.Codec<T> codec, T value) {
        if (!writable.get()) {
            return;
        }
        Path file = fileOf(key);
        try {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            DataOutputStream data = new DataOutputStream(bytes);
            codec.encoder().write(data, value);
            data.writeLong(checksum(file, bytes.toByteArray(), bytes.size()));
            try {
                store(file, bytes);
            } catch (FileSystemException e) {
                // Another process may have cleared the cache at that moment.
                store(file, bytes);
            }
        } catch (IOException e) {
            if (writable.getAndSet(false)) {
                warnings.warn("The cache " + folder + " " + InputException.unwritable(folder, e).problem()
                        + ", so this run goes on, but would start anew if it were stopped. Make room, as with "
                        + "'intrica cache clear', or set INTRICA_HOME to a folder that you may write to.");
            }
        }
    }

    private static void store(Path file, ByteArrayOutputStream bytes) throws IOException {
        Path partial = AtomicFiles.partialOf(file);
        try {
            AtomicFiles.makeFolder(file.getParent());
            AtomicFiles.create(partial, bytes::writeTo, false);
            if (Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS) && !file.toFile().delete()) {
                Files.move(file, AtomicFiles.numbered(file));
            }
            Files.move(partial, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            partial.toFile().delete();
        }
    }

    private Path fileOf(String key) {
        return Shelf.place(folder, Hashes.ofText(FORMAT + " " + build + "\n" + key));
    }

    /** The name counts, so that another entry's content does not pass. */
    private static long checksum(Path file, byte[] bytes, int length) {
        CRC32 crc = new CRC32();
        crc.update(file.getFileName().toString().getBytes(StandardCharsets.UTF_8));
        crc.update(bytes, 0, length);
        return crc.getValue();
    }
}
