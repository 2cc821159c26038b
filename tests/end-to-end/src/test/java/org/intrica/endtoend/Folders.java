package org.intrica.endtoend;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/** Looks into folders. */
final class Folders {
    private Folders() { }

    /** The files in and below a folder. */
    static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            return paths.filter(Files::isRegularFile).sorted().toList();
        }
    }

    /** Every name below a folder, hidden ones too, with a checksum of each file. */
    static Map<String, Long> contents(Path folder) throws IOException {
        Map<String, Long> contents = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.toList()) {
                CRC32 checksum = new CRC32();
                checksum.update(Files.isDirectory(path) ? new byte[0] : Files.readAllBytes(path));
                contents.put(folder.relativize(path).toString(), checksum.getValue());
            }
        }
        return contents;
    }

    /** Whether a folder holds a name that matches, which it may lose at any moment. */
    static boolean holds(Path folder, String name) {
        return Stream.ofNullable(folder.toFile().list()).flatMap(Stream::of).anyMatch(each -> each.matches(name));
    }
}
