package org.intrica.study.measure;

import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.intrica.api.InputException;
import org.intrica.api.Warnings;

/**
 * Measures, trims and clears the cache. All of it is safe beside running studies, which compute again what they do not
 * find, and nothing is deleted but the cache's own files.
 */
public final class CacheFolder {
    /** Trimming leaves a tenth free, so that the next runs need none. */
    private static final double AFTER_TRIMMING = 0.9;

    /** A number of entries, and the bytes that they take on a disk. */
    public record Usage(long entries, long bytes) {
        private static Usage of(List<Shelf.Item> items) {
            return new Usage(items.stream().filter(item -> !item.isPartial()).count(),
                    items.stream().mapToLong(Shelf.Item::bytes).sum());
        }
    }

    private CacheFolder() { }

    /** What the cache holds. */
    public static Usage usage(Path folder) {
        return Usage.of(items(folder));
    }

    /**
     * Brings the cache within the user's limit when a run has ended, deleting what was used longest ago. It never
     * fails.
     *
     * @param runStart when the run began; one warning says so if work that was used since has to go
     */
    public static void trim(Path folder, Instant runStart, Warnings warnings) {
        try {
            trim(folder, CacheLimit.current(), runStart, warnings);
        } catch (InputException e) {
            warnings.warn("The cache was not trimmed. " + e.getMessage());
        }
    }

    /** The same for a given limit. */
    public static void trim(Path folder, CacheLimit limit, Instant runStart, Warnings warnings) {
        if (ShelfSizes.total(folder, runStart) <= limit.bytes()) {
            return;
        }
        List<Shelf.Item> items = items(folder).stream().filter(item -> !item.isPartial())
                .sorted(Comparator.comparing(Shelf.Item::used)).toList();
        Predicate<Shelf.Item> ofThisRun = item -> !item.used().isBefore(runStart.truncatedTo(ChronoUnit.MILLIS));
        long left = Usage.of(items).bytes();
        for (Shelf.Item item : items) {
            if (left > limit.bytes() * (ofThisRun.test(item) ? 1 : AFTER_TRIMMING) && item.delete()) {
                left -= item.bytes();
            }
        }
        long needed = Usage.of(items.stream().filter(ofThisRun).toList()).bytes();
        if (needed > limit.bytes() && limit.bytes() > 0) {
            warnings.warn("This run's work takes " + CacheLimit.inWords(needed) + ", and the cache's limit is " + limit
                    + ", so a rerun will compute some of it again. Raise the limit with 'intrica cache limit SIZE' or "
                    + CacheLimit.VARIABLE + ".");
        }
    }

    /**
     * Deletes every entry, and returns what that freed.
     *
     * @throws InputException if some could not be deleted
     */
    public static Usage clear(Path folder) {
        List<Shelf.Item> items = items(folder);
        long stuck = items.stream().filter(item -> !item.delete()).count();
        if (stuck > 0) {
            throw new InputException(folder, stuck + " of the cache's " + items.size() + " files cannot be deleted",
                    "Clear it as the user who owns them.");
        }
        Shelf.in(folder).forEach(shelf -> shelf.folder().toFile().delete());
        folder.resolve(ShelfSizes.FILE).toFile().delete();
        return Usage.of(items);
    }

    private static List<Shelf.Item> items(Path folder) {
        return Shelf.in(folder).stream().flatMap(shelf -> shelf.items().stream()).toList();
    }
}
