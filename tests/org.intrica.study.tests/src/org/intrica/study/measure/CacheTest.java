package org.intrica.study.measure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.intrica.api.InputException;
import org.intrica.api.model.Weights;
import org.intrica.core.files.AtomicFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CacheTest {
    private static final long BLOCK = 4096;
    private static final Instant LONG_AGO = Instant.parse("2020-01-01T00:00:00Z");

    @TempDir
    private Path folder;
    private final List<String> warnings = Collections.synchronizedList(new ArrayList<>());
    private ResultCache cache;

    @BeforeEach
    void open() {
        cache = new ResultCache(folder, "1", warnings::add);
    }

    /** Keeps a number under itself, as if that many seconds after long ago, and returns the entry. */
    private Path put(int number) throws IOException {
        List<Path> before = files();
        cache.put("key " + number, Codecs.WEIGHTS, Weights.NONE.with("number", number));
        Path entry = files().stream().filter(file -> !before.contains(file)).findFirst().orElseThrow();
        return Files.setLastModifiedTime(entry, FileTime.from(LONG_AGO.plusSeconds(number)));
    }

    private Optional<Integer> get(int number) {
        return cache.get("key " + number, Codecs.WEIGHTS).map(weights -> (int) weights.get("number")[0]);
    }

    private List<Integer> left() {
        return IntStream.range(0, 20).boxed().flatMap(number -> get(number).stream()).toList();
    }

    private List<Path> files() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }

    private void trim(long blocks, Instant runStart) {
        CacheFolder.trim(folder, new CacheLimit(blocks * BLOCK), runStart, warnings::add);
    }

    @Test
    void anotherBuildOfTheProductStartsAnew() throws IOException {
        put(1);
        assertEquals(Optional.of(1), get(1));
        cache = new ResultCache(folder, "2", warnings::add);
        assertEquals(Optional.empty(), get(1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"cut", "flipped", "empty", "zeros", "garbage", "another", "folder", "full folder"})
    void aDamagedEntryIsNotBelievedAndIsReplaced(String damage) throws IOException {
        Path entry = put(1);
        byte[] bytes = Files.readAllBytes(entry);
        byte[] flipped = bytes.clone();
        flipped[bytes.length - 12] ^= 1;
        switch (damage) {
            case "cut" -> Files.write(entry, Arrays.copyOf(bytes, bytes.length - 1));
            case "flipped" -> Files.write(entry, flipped);
            case "empty" -> Files.write(entry, new byte[0]);
            case "zeros" -> Files.write(entry, new byte[Long.BYTES]);
            case "garbage" -> Files.writeString(entry, "nothing that the cache wrote");
            case "another" -> Files.write(entry, Files.readAllBytes(put(2)));
            default -> {
                Files.delete(entry);
                Files.createDirectories(damage.equals("folder") ? entry : entry.resolve("more"));
            }
        }
        assertEquals(Optional.empty(), get(1));
        cache.put("key 1", Codecs.WEIGHTS, Weights.NONE.with("number", 1));
        assertEquals(Optional.of(1), get(1));
        assertEquals(List.of(), warnings);
    }

    @Test
    void whatWasUsedLongestAgoGoesFirstAndLeavesRoom() throws IOException {
        for (int number = 0; number < 12; number++) {
            put(number);
        }
        get(0);
        trim(12, Instant.now());
        assertEquals(new CacheFolder.Usage(12, 12 * BLOCK), CacheFolder.usage(folder));
        trim(10, Instant.now());
        assertEquals(List.of(0, 4, 5, 6, 7, 8, 9, 10, 11), left());
        assertEquals(List.of(), warnings);
    }

    @Test
    void aRunThatJustFitsIsKeptAndALargerOneGetsOneWarning() throws IOException {
        for (int number = 0; number < 5; number++) {
            put(number);
        }
        trim(4, LONG_AGO.plusSeconds(1));
        assertEquals(List.of(), warnings);
        assertEquals(4, CacheFolder.usage(folder).entries());
        trim(2, LONG_AGO.plusSeconds(1));
        assertEquals(List.of(3, 4), left());
        assertEquals(1, warnings.size());
        assertTrue(warnings.get(0).matches(".*takes 16.4 kB.*limit is 8.19 kB.*intrica cache limit.*"),
                warnings.get(0));
    }

    @Test
    void onlyShelvesThatHaveChangedAreAddedUpAgain() throws IOException {
        Path entry = put(1);
        Files.setLastModifiedTime(entry.getParent(), FileTime.from(LONG_AGO));
        assertEquals(BLOCK, ShelfSizes.total(folder, LONG_AGO));
        // The cache itself never writes in place, so this shows whether the entry is looked at.
        Files.write(entry, new byte[(int) BLOCK + 1]);
        assertEquals(BLOCK, ShelfSizes.total(folder, LONG_AGO));
        Files.copy(entry, entry.resolveSibling("a".repeat(62)));
        assertEquals(4 * BLOCK, ShelfSizes.total(folder, LONG_AGO));
    }

    @Test
    void aKilledWritersFileGoesAndALivingOnesStays() throws IOException {
        Path entry = put(1);
        Path living = Files.createFile(AtomicFiles.partialOf(entry));
        Path dead = Files.setLastModifiedTime(Files.createFile(AtomicFiles.partialOf(entry)), FileTime.from(LONG_AGO));
        trim(10, LONG_AGO.plusSeconds(5));
        assertEquals(List.of(true, true, false), Stream.of(entry, living, dead).map(Files::exists).toList());
    }

    @Test
    void nothingButItsOwnFilesIsDeleted(@TempDir Path elsewhere) throws IOException {
        Path linked = Files.writeString(elsewhere.resolve("a".repeat(62)), "mine");
        Files.createSymbolicLink(folder.resolve("00"), elsewhere);
        Files.writeString(put(1).resolveSibling("notes.txt"), "mine");
        Files.writeString(folder.resolve("b".repeat(62)), "mine");
        trim(0, Instant.now());
        assertEquals(List.of(), left());
        put(2);
        assertEquals(new CacheFolder.Usage(1, BLOCK), CacheFolder.clear(folder));
        assertEquals(List.of("b".repeat(62), "notes.txt"),
                files().stream().map(file -> file.getFileName().toString()).sorted().toList());
        assertTrue(Files.exists(linked));
    }

    @Test
    void trimmingBesideWritersNeverGivesAWrongValue() {
        IntStream.range(0, 600).parallel().forEach(number -> {
            if (number % 20 == 0) {
                trim(0, LONG_AGO);
            }
            cache.put("key " + number % 7, Codecs.WEIGHTS, Weights.NONE.with("number", number % 7));
            assertEquals(number % 7, get(number % 7).orElse(number % 7));
        });
        assertEquals(List.of(), warnings);
    }

    @ParameterizedTest
    @CsvSource({"500MB, 500000000", "1.5 gb, 1500000000", "2GiB, 2147483648", "20G, 20000000000", "0, 0", "12 B, 12"})
    void aLimitHasAUnit(String text, long bytes) {
        assertEquals(bytes, CacheLimit.parse(text, "here").bytes());
    }

    @ParameterizedTest
    @ValueSource(strings = {"500", "-1GB", "1,500MB", "much", ""})
    void anUnclearLimitIsRefused(String text) {
        assertEquals("here", assertThrows(InputException.class, () -> CacheLimit.parse(text, "here")).place());
    }
}
