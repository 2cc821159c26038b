package org.intrica.study.measure;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.intrica.core.files.AtomicFiles;

/** One of the cache's 256 subfolders. Only the names that the cache gives are its own, and links never are. */
record Shelf(Path folder) {
    private static final Pattern NAME = Pattern.compile("[0-9a-f]{2}");
    private static final Pattern ENTRY = Pattern.compile("[0-9a-f]{62}");
    private static final int BLOCK = 4096;

    /**
     * An entry, or one that is not written to its end.
     *
     * @param bytes what it takes on a disk, in whole blocks
     */
    record Item(Path file, long bytes, Instant used) {
        boolean isPartial() {
            return AtomicFiles.isPartial(file);
        }

        /** Whether it is gone, which another process may have seen to. */
        boolean delete() {
            return file.toFile().delete() || Files.notExists(file);
        }
    }

    /** The file of the entry with this hash. */
    static Path place(Path cache, String hash) {
        return cache.resolve(hash.substring(0, 2)).resolve(hash.substring(2));
    }

    static List<Shelf> in(Path cache) {
        return children(cache).filter(path -> NAME.matcher(path.getFileName().toString()).matches()
                && Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)).map(Shelf::new).toList();
    }

    List<Item> items() {
        return children(folder)
                .filter(file -> ENTRY.matcher(file.getFileName().toString()).matches() || AtomicFiles.isPartial(file))
                .flatMap(Shelf::item).toList();
    }

    private static Stream<Path> children(Path parent) {
        return Stream.ofNullable(parent.toFile().list()).flatMap(Stream::of).map(parent::resolve);
    }

    private static Stream<Item> item(Path file) {
        try {
            BasicFileAttributes found =
                    Files.readAttributes(file, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
            return Stream.of(new Item(file, (found.size() + BLOCK - 1) / BLOCK * BLOCK,
                    found.lastModifiedTime().toInstant())).filter(item -> found.isRegularFile());
        } catch (IOException e) {
            return Stream.empty();
        }
    }
}
