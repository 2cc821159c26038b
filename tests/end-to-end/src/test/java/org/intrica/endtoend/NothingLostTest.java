package org.intrica.endtoend;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Studies that are killed, crowded or short of room, against two that ran in peace. They share one home. */
@EnabledOnOs(OS.LINUX)
@Execution(ExecutionMode.SAME_THREAD)
class NothingLostTest {
    private static final String EARLIER = "study cohort -e tsallis";
    private static final String LATER = "study cohort -e lz76 -e band-power";

    @TempDir
    private static Path folder;
    private static Map<String, Long> earlier;
    private static Map<String, Long> later;

    private final Path cache = folder.resolve("home/cache");
    private final Path out = folder.resolve("out");
    private final Product product = product();

    private static Product product() {
        return new Product(folder).with("JAVA_OPTS", RunningProduct.QUICK_START);
    }

    @BeforeAll
    static void runInPeace() throws IOException {
        TinyCohort.write(folder.resolve("cohort"));
        product().run(EARLIER + " --no-cache --out earlier").expecting(0);
        product().run(LATER + " --no-cache --out later").expecting(0);
        earlier = Folders.contents(folder.resolve("earlier"));
        later = Folders.contents(folder.resolve("later"));
    }

    @BeforeEach
    void beginWithEarlierResultsAndNoCache() {
        product.shell("rm -rf out home/cache home/cache-limit.txt; cp -R earlier out").expecting(0);
    }

    private void signal(String signal, BooleanSupplier when) throws InterruptedException {
        Product.Started study = product.start(LATER + " --out out");
        while (!when.getAsBoolean() && study.process().isAlive()) {
            Thread.sleep(1);
        }
        product.shell("kill -s " + signal + " " + study.process().pid() + " || true");
        study.end();
    }

    private boolean isWriting() {
        return Folders.holds(out, "\\.intrica-\\p{XDigit}+");
    }

    @Test
    void aStudyKilledWhileItMeasuresAndWhileItWritesResumesToTheSameBytes() throws IOException, InterruptedException {
        signal("KILL", () -> Folders.holds(cache, ".."));
        signal("KILL", this::isWriting);
        Map<String, Long> shown = Folders.contents(out);
        shown.keySet().removeIf(name -> name.startsWith("."));
        assertTrue(!shown.containsKey("provenance.json") || shown.equals(earlier) || shown.equals(later),
                shown.toString());
        assertTrue(product.run(LATER + " --out out").expecting(0).err().contains("8 came from the cache"));
        assertEquals(later, Folders.contents(out));
        assertEquals(List.of(), Folders.files(cache).stream().filter(file -> file.toString().endsWith(".part"))
                .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"TERM", "INT"})
    void aStudyToldToEndWhileItWritesLeavesOneWholeRunAndNoLitter(String signal)
            throws IOException, InterruptedException {
        signal(signal, this::isWriting);
        Map<String, Long> left = Folders.contents(out);
        assertTrue(left.equals(earlier) || left.equals(later), left.toString());
    }

    @Test
    void studiesAtOnceShareTheCacheAndTakeTurnsAtOneFolder() throws IOException {
        Product.Run run = product.with("LATER", LATER).with("EARLIER", EARLIER).shell("""
                "$INTRICA" $LATER --out out & one=$!
                "$INTRICA" $EARLIER --out out & two=$!
                "$INTRICA" $LATER --out beside
                wait $one; wait $two
                """).expecting(0);
        assertFalse(run.err().matches("(?s).*(kept as|The cache).*"), run.err());
        assertEquals(later, Folders.contents(folder.resolve("beside")));
        Map<String, Long> last = Folders.contents(out);
        assertTrue(last.equals(earlier) || last.equals(later), last.toString());
    }

    @Test
    void damagedEntriesAndAQuietlyChangedFileAreComputedAgain() throws IOException {
        Path recording = folder.resolve("cohort/r0.csv");
        String text = Files.readString(recording);
        FileTime time = Files.getLastModifiedTime(recording);
        try {
            Files.setLastModifiedTime(Files.writeString(recording, text.replace(",2", ",7")), time);
            product.run(LATER + " --out out").expecting(0);
        } finally {
            Files.setLastModifiedTime(Files.writeString(recording, text), time);
        }
        assertTrue(product.run(LATER + " --out out").expecting(0).err().contains("7 came from the cache"));
        assertEquals(later, Folders.contents(out));

        List<Path> entries = Folders.files(cache);
        byte[] another = Files.readAllBytes(entries.get(0));
        for (int i = 1; i < entries.size(); i++) {
            byte[] bytes = Files.readAllBytes(entries.get(i));
            bytes[bytes.length / 2] ^= 1;
            Files.write(entries.get(i), List.of(another, bytes, new byte[0], Arrays.copyOf(another, 20)).get(i % 4));
        }
        Files.delete(entries.get(0));
        Files.createDirectory(entries.get(0));
        assertFalse(product.run(LATER + " --out out").expecting(0).err().contains("cache"));
        assertEquals(later, Folders.contents(out));
    }

    @Test
    void aFullDiskCostsNeitherEarlierResultsNorThoseOfAStudyWhoseCacheIsFull() throws IOException {
        assumeTrue(product.shell("mkdir -p small; mount -t tmpfs -o size=2m tmpfs small").code() == 0,
                "a small file system cannot be mounted here");
        try {
            product.shell("""
                    cp -R earlier small/out; mkdir small/cache; ln -s ../small/cache home/cache
                    head -c 40000 /dev/zero > small/spare; cat /dev/zero > small/filler || rm small/spare
                    """).expecting(0);
            String late = product.run(LATER + " --no-cache --out small/out").expecting(2).err();
            assertTrue(late.contains("small/out: cannot be written"), late);
            assertEquals(earlier, Folders.contents(folder.resolve("small/out")));

            product.shell("cat /dev/zero >> small/filler");
            String early = product.run(LATER + " --out small/out").expecting(2).err();
            assertTrue(early.startsWith("error: small/out: cannot be written"), early);

            String warned = product.run(LATER + " --out out").expecting(0).err();
            assertEquals(1, warned.lines().filter(line -> line.startsWith("warning: The cache")).count(), warned);
            assertEquals(later, Folders.contents(out));
        } finally {
            product.shell("rm home/cache; umount small");
        }
    }

    @Test
    void aFullStandardOutputIsAnErrorAndAClosedPipeIsNone() {
        assertTrue(product.shell("\"$INTRICA\" measure cohort/r0.csv -e lz76 > /dev/full").expecting(2).err()
                .contains("error: standard output: it is incomplete"));
        assertEquals("", product.shell("\"$INTRICA\" --version | true").err());
    }

    @Test
    void anOrdinaryUserIsRefusedAnUnwritableFolderBeforeTheWorkAndWarnedOfAnUnwritableHome() throws IOException {
        Product.Run prepared = product.shell("""
                cp -RL "$(dirname "$INTRICA")" copy
                mkdir locked open; chmod -R a+rX .; chmod 555 locked; chmod 777 open
                [ "$(id -u)" != 0 ] || printf 'setpriv --reuid=nobody --regid=%s --clear-groups' "$(id -g nobody)"
                """).expecting(0);
        String user = "INTRICA_HOME=locked/home " + prepared.out();
        assumeTrue(product.shell(user + " test -x \"$PWD/copy/intrica\"").code() == 0,
                "no ordinary account can reach the scratch folder");
        String refusal = product.shell(user + " copy/intrica " + LATER + " --out locked/out").expecting(2).err();
        assertTrue(refusal.startsWith("error: locked/out: cannot be written (permission denied)"), refusal);
        String warning = product.shell(user + " copy/intrica " + LATER + " --out open/out").expecting(0).err();
        assertTrue(warning.matches("(?s)warning: The cache .*INTRICA_HOME.*"), warning);
        assertEquals(later, Folders.contents(folder.resolve("open/out")));
    }

    @Test
    void theCacheKeepsToItsLimitAndIsCleared() throws IOException {
        String err = product().with("INTRICA_CACHE_LIMIT", "50kB").run(LATER + " --out out").expecting(0)
                .err();
        assertEquals(1, err.lines().filter(line -> line.contains("limit is 50 kB")).count(), err);
        assertEquals(later, Folders.contents(out));
        JsonNode info = new ObjectMapper().readTree(product.run("cache limit 1MB --json").expecting(0).out());
        assertEquals(List.of(12, 12 * 4096, 1_000_000),
                Stream.of("entries", "bytes", "limit_bytes").map(field -> info.get(field).asInt()).toList());
        Path mine = Files.writeString(cache.resolve("notes.txt"), "mine");
        assertTrue(product.run("cache clear").expecting(0).out().startsWith("Deleted 12 results"));
        assertEquals(List.of(mine), Folders.files(cache));
    }
}
