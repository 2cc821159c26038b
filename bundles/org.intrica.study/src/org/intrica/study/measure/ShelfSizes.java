package org.intrica.study.measure;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Adds up the cache without looking at every entry. A file notes each shelf's size with the time at which the shelf
 * last changed, so only those that changed since are listed. Any process may replace or delete that file.
 */
final class ShelfSizes {
    static final String FILE = "sizes.txt";

    private static final Pattern LINE = Pattern.compile("(\\w\\w \\d+) (\\d{1,15}) bytes");
    /** Some file systems keep times so coarsely that a shelf can change again without showing it. */
    private static final long SETTLED_MILLIS = 2000;

    private ShelfSizes() { }

    /** The bytes in the cache. Partial entries from before the given time were abandoned, and are deleted. */
    static long total(Path cache, Instant abandonedBefore) {
        Map<String, Long> noted = read(cache.resolve(FILE));
        Map<String, Long> lasting = new TreeMap<>();
        long total = 0;
        for (Shelf shelf : Shelf.in(cache)) {
            long changed = shelf.folder().toFile().lastModified();
            String state = shelf.folder().getFileName() + " " + changed;
            boolean settled = changed < System.currentTimeMillis() - SETTLED_MILLIS;
            long bytes = noted.getOrDefault(state, 0L);
            for (Shelf.Item item : noted.containsKey(state) ? List.<Shelf.Item>of() : shelf.items()) {
                settled &= !item.isPartial();
                bytes += item.isPartial() && item.used().isBefore(abandonedBefore) && item.delete() ? 0 : item.bytes();
            }
            if (settled) {
                lasting.put(state, bytes);
            }
            total += bytes;
        }
        if (!lasting.equals(noted)) {
            write(cache.resolve(FILE), lasting);
        }
        return total;
    }

    private static Map<String, Long> read(Path file) {
        try {
            return Files.readAllLines(file).stream().map(LINE::matcher).filter(Matcher::matches).collect(
                    Collectors.toMap(line -> line.group(1), line -> Long.valueOf(line.group(2)), Math::max));
        } catch (IOException e) {
            return Map.of();
        }
    }

    /** In place, since a line that is cut off does not count. */
    private static void write(Path file, Map<String, Long> sizes) {
        try {
            Files.write(file,
                    sizes.entrySet().stream().map(each -> each.getKey() + " " + each.getValue() + " bytes").toList());
        } catch (IOException e) {
            // The next run only takes longer to add up.
        }
    }
}
