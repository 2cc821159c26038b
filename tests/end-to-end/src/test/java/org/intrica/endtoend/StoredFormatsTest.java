package org.intrica.endtoend;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.intrica.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What earlier releases stored must open whole. A later release may add to what it writes, and no more. */
class StoredFormatsTest {
    private static final Path STORED = Product.CHECKOUT.resolve("tests/end-to-end/src/test/resources/stored");
    /** The fields that a rewritten file takes from the release that writes it. */
    private static final Set<String> OF_THE_WRITER = Set.of("format", "version", "revision");
    /** Networks compute in single precision, in an order that depends on the processor. */
    private static final double NETWORK_TOLERANCE = 1e-4;

    @TempDir
    private Path folder;

    static List<String> releases() {
        return Stream.of(STORED.toFile().list()).filter(name -> name.matches("\\d+")).sorted().toList();
    }

    @ParameterizedTest
    @MethodSource("releases")
    void everyFieldOfRecipesMarksAndModelsIsReadAndTheModelsGiveTheirScores(String release) throws IOException {
        Path samples = STORED.resolve(release);
        List<String> names = Folders.files(samples).stream().map(file -> samples.relativize(file).toString())
                .filter(name -> name.matches(".*\\.yaml|models/.*\\.json|.*marks\\.tsv")).toList();
        TinyCohort.record(folder.resolve("new-10.csv"), 10);
        TinyCohort.record(folder.resolve("new-11.csv"), 11);
        String err = new Product(folder).with("STORED", STORED.toString()).with("RELEASE", release)
                .with("NAMES", String.join(" ", names))
                .with("JAVA", Path.of(System.getProperty("java.home"), "bin", "java").toString())
                .with("INTRICA_NATIVES", Product.CHECKOUT.resolve(".build/natives").toString()).shell("""
                        "$JAVA" -XX:TieredStopAtLevel=1 -cp "$(dirname "$INTRICA")/plugins/*" \\
                            "$STORED/OpenStored.java" "$STORED/$RELEASE" $NAMES
                        """).expecting(0).err();
        assertFalse(err.contains("error"), err);
        for (String name : names) {
            Path again = folder.resolve("read").resolve(name);
            if (name.endsWith(".json")) {
                assertHolds(json(samples.resolve(name)), json(again), name);
                assertSameCells(samples.resolve(name + ".scores"), Path.of(again + ".scores"),
                        name.matches(".*(mlp|lenet|spectnet|lstm|gru|shallow).json") ? NETWORK_TOLERANCE : 1e-9);
            } else {
                assertHoldsLines(Files.readAllLines(samples.resolve(name)), Files.readAllLines(again), name);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void aStudyIsRepeatedFromItsRecipeAndMarksAndKnowsItsEarlierFiles(String release) throws IOException {
        Path study = STORED.resolve(release).resolve("study");
        TinyCohort.write(folder.resolve("cohort"));
        Product product = new Product(folder).with("STUDY", study.toString())
                .with("JAVA_OPTS", RunningProduct.QUICK_START);
        product.run("study cohort --out again --recipe", study.resolve("recipe.yaml"), "--marks",
                study.resolve("marks.tsv")).expecting(0);
        for (String table : List.of("statistics.tsv", "quality.tsv", "predictions.tsv")) {
            assertSameCells(study.resolve(table), folder.resolve("again").resolve(table), 1e-9);
        }
        JsonNode stored = json(study.resolve("provenance.json"));
        JsonNode written = json(folder.resolve("again/provenance.json"));
        stored.fieldNames().forEachRemaining(field -> assertEquals(stored.get(field).getNodeType(),
                written.path(field).getNodeType(), field));
        Stream.of("simulated", "recipe", "seed", "plugins", "source_sha256", "inputs")
                .forEach(field -> assertHolds(stored.get(field), written.get(field), field));

        String err = product.shell("cp -R \"$STUDY\" out; \"$INTRICA\" study cohort -e lz76 --out out").expecting(0)
                .err();
        assertFalse(err.contains("kept as"), err);
        assertFalse(Folders.holds(folder.resolve("out"), "marks.tsv|predictions.tsv"));
    }

    @Test
    void aNewerProvenanceIsRefusedByNameBeforeTheWork() throws IOException {
        TinyCohort.write(folder.resolve("cohort"));
        Path out = Files.createDirectory(folder.resolve("out"));
        Files.writeString(out.resolve("provenance.json"),
                Files.readString(STORED.resolve("1/study/provenance.json")).replace("\"format\": 1", "\"format\": 99"));
        Map<String, Long> before = Folders.contents(out);
        String err = new Product(folder).run("study cohort -e lz76 --out out").expecting(2).err();
        assertTrue(err.startsWith("error: out/provenance.json: the results here have format 99, and the newest"), err);
        assertEquals(before, Folders.contents(out));
    }

    private static JsonNode json(Path file) throws IOException {
        return new ObjectMapper().readTree(file.toFile());
    }

    private static void assertHolds(JsonNode stored, JsonNode found, String place) {
        if (stored.isObject()) {
            stored.properties().stream().filter(field -> !OF_THE_WRITER.contains(field.getKey())).forEach(field ->
                    assertHolds(field.getValue(), found.path(field.getKey()), place + " " + field.getKey()));
        } else if (stored.isArray() && place.endsWith(" recipe")) {
            assertHoldsLines(stored.valueStream().map(JsonNode::asText).toList(),
                    found.valueStream().map(JsonNode::asText).toList(), place);
        } else if (stored.isArray()) {
            assertEquals(stored.size(), found.size(), place);
            IntStream.range(0, stored.size()).forEach(i -> assertHolds(stored.get(i), found.get(i), place));
        } else {
            assertEquals(stored, found, place);
        }
    }

    /** All lines in their order, but for the first, which states the format. */
    private static void assertHoldsLines(List<String> stored, List<String> found, String place) {
        List<String> rest = found;
        for (String line : stored.subList(1, stored.size())) {
            assertTrue(rest.contains(line), place + " has lost: " + line);
            rest = rest.subList(rest.indexOf(line) + 1, rest.size());
        }
    }

    private static void assertSameCells(Path stored, Path found, double tolerance) {
        List<Map<String, String>> expected = Tables.read(stored);
        List<Map<String, String>> actual = Tables.read(found);
        assertEquals(expected.size(), actual.size(), stored.toString());
        IntStream.range(0, expected.size()).forEach(row -> expected.get(row).forEach((column, cell) -> {
            String place = stored + ", " + column;
            if (cell.matches("-?\\d+(\\.\\d+)?(E-?\\d+)?")) {
                double value = Double.parseDouble(cell);
                assertEquals(value, Double.parseDouble(actual.get(row).get(column)),
                        tolerance * Math.max(1, Math.abs(value)), place);
            } else {
                assertEquals(cell, actual.get(row).get(column), place);
            }
        }));
    }
}
