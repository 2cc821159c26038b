package org.intrica.core.files;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermission;
import java.util.HexFormat;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.intrica.api.InputException;
import org.intrica.api.Warnings;

/** Writes a file beside its place and then renames it, so that nobody ever sees half of it. */
public final class AtomicFiles {
    private static final int BUFFER = 1 << 16;
    private static final Pattern PARTIAL = Pattern.compile("\\.(\\p{XDigit}+-)?\\p{XDigit}{8,16}\\.part");

    /**
     * Writes a file's content.
     *
     * @param <T> a stream or a writer
     */
    @FunctionalInterface
    public interface Content<T> {
        void writeTo(T target) throws IOException;
    }

    private AtomicFiles() { }

    /** Writes text in UTF-8. */
    public static void writeText(Path file, Content<Writer> content) {
        write(file, inUtf8(content));
    }

    /** The bytes of a text. */
    public static Content<OutputStream> inUtf8(Content<Writer> content) {
        return out -> {
            Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), BUFFER);
            content.writeTo(writer);
            writer.flush();
        };
    }

    /**
     * Writes bytes, making the folders above the file.
     *
     * @throws InputException if that fails; an earlier file of that name is then still whole
     */
    public static void write(Path file, Content<OutputStream> content) {
        write(file, content, false, Warnings.IGNORE);
    }

    /** As {@link #write}, but an earlier file with other content is kept under a numbered name, with a warning. */
    public static void writeKeeping(Path file, Content<OutputStream> content, Warnings warnings) {
        write(file, content, true, warnings);
    }

    private static void write(Path file, Content<OutputStream> content, boolean keep, Warnings warnings) {
        checkReplaceable(file);
        Path target = file.toAbsolutePath();
        Path partial = partialOf(target);
        long begun = System.currentTimeMillis();
        OnExit onExit = new OnExit(partial.toFile()::delete);
        try {
            makeFolder(target.getParent());
            boolean replacing = Files.exists(target);
            create(partial, content, replacing);
            if (replacing) {
                copyPermissions(target, partial);
                if (keep && Files.mismatch(target, partial) >= 0) {
                    warnings.warn("The file that had this name is kept as "
                            + Files.move(target, numbered(target)).getFileName() + ".");
                }
            }
            Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
            deleteAbandoned(target, begun);
        } catch (IOException e) {
            throw InputException.unwritable(file, e);
        } catch (UncheckedIOException e) {
            throw InputException.unwritable(file, e.getCause());
        } finally {
            partial.toFile().delete();
            onExit.withdraw();
        }
    }

    /**
     * Writes a new file in place.
     *
     * @param durable whether to wait for the disk, so that a power cut cannot cost both it and what it will replace
     */
    public static void create(Path file, Content<OutputStream> content, boolean durable) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file, StandardOpenOption.CREATE_NEW),
                BUFFER)) {
            content.writeTo(out);
        }
        if (durable) {
            try (RandomAccessFile written = new RandomAccessFile(file.toFile(), "rw")) {
                written.getFD().sync();
            }
        }
    }

    /** A hidden name beside a file, under which one writer alone prepares it. */
    public static Path partialOf(Path file) {
        return file.resolveSibling(
                partialPrefix(file) + HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong()) + ".part");
    }

    /** Whether a file has such a name. */
    public static boolean isPartial(Path file) {
        return PARTIAL.matcher(file.getFileName().toString()).matches();
    }

    private static String partialPrefix(Path file) {
        return "." + Integer.toHexString(String.valueOf(file.getFileName()).hashCode()) + "-";
    }

    /** A writer of this file that has been silent since a second before we began was killed. */
    private static void deleteAbandoned(Path target, long begun) {
        String prefix = partialPrefix(target);
        File[] others = target.getParent().toFile().listFiles((folder, name) -> name.startsWith(prefix));
        Stream.ofNullable(others).flatMap(Stream::of)
                .filter(other -> isPartial(other.toPath()) && other.lastModified() < begun - 1000)
                .forEach(File::delete);
    }

    private static void copyPermissions(Path from, Path to) {
        try {
            Files.setPosixFilePermissions(to, Files.getPosixFilePermissions(from));
        } catch (IOException | UnsupportedOperationException e) {
            // This file system has none.
        }
    }

    /** The first free name such as {@code recipe.1.yaml} beside {@code recipe.yaml}. */
    public static Path numbered(Path file) {
        String name = file.getFileName().toString();
        int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> file.resolveSibling(name.substring(0, dot) + "." + number + name.substring(dot)))
                .filter(path -> !Files.exists(path, LinkOption.NOFOLLOW_LINKS)).findFirst().orElseThrow();
    }

    /**
     * Refuses what renaming would replace all too readily: a device, a pipe or a write-protected file.
     *
     * @throws InputException if that, or a folder, has the name
     */
    public static void checkReplaceable(Path file) {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new InputException(file, "this is a folder or a device, where a file is to be written",
                    "Move it away, or choose another place.");
        }
        if (Files.exists(file) && isProtected(file)) {
            throw new InputException(file, "this is write-protected, so it is not replaced",
                    "Allow writing to it, or choose another place.");
        }
    }

    /** On purpose: a colleague's file in a common folder is not, and an administrator's rights do not count. */
    private static boolean isProtected(Path file) {
        try {
            return !Files.getPosixFilePermissions(file).contains(PosixFilePermission.OWNER_WRITE);
        } catch (UnsupportedOperationException e) {
            return !Files.isWritable(file);
        } catch (IOException e) {
            return false;
        }
    }

    /**
     * Finds out, before long work, whether a folder could be made and has some room. It leaves nothing behind.
     *
     * @throws InputException if not
     */
    public static void checkFolder(Path folder) {
        Path existing = folder.toAbsolutePath();
        while (existing.getParent() != null && !Files.exists(existing, LinkOption.NOFOLLOW_LINKS)) {
            existing = existing.getParent();
        }
        if (!Files.isDirectory(existing)) {
            throw new InputException(existing, "this is " + (Files.exists(existing) ? "a file" : "a link to nothing")
                    + ", where a folder is needed", "Move it away, or choose another folder.");
        }
        // A full disk still takes an empty file.
        try (OutputStream probe = Files.newOutputStream(partialOf(existing.resolve("probe")),
                StandardOpenOption.CREATE_NEW, StandardOpenOption.DELETE_ON_CLOSE)) {
            probe.write(new byte[1 << 13]);
        } catch (IOException e) {
            throw InputException.unwritable(folder, e);
        }
    }

    /** Makes a folder and those above it. Unlike Java 17's own, it accepts a link to a folder. */
    public static void makeFolder(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
    }
}
