package org.intrica.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.intrica.testing.Tables;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The host's side of a model that learns from a curve per recording. */
class RecordingModelCommandsTest {
    @TempDir
    private Path folder;

    private Run run(int code, String line) {
        return Run.of(folder, line).expecting(code);
    }

    /** Eight channels with a slow wave that gives simple windows, or of noise alone. */
    private void record(String name, boolean wave, int samples) throws IOException {
        Random random = new Random(name.hashCode());
        Files.write(folder.resolve(name), Stream.concat(Stream.of("time,F3,F4,C3,C4,P3,P4,O1,O2"),
                IntStream.range(0, samples).mapToObj(i -> i / 128.0 + IntStream.range(0, 8)
                        .mapToObj(channel -> "," + (random.nextGaussian() + (wave ? 50 * Math.sin(i / 3.0) : 0)))
                        .collect(Collectors.joining()))).toList());
    }

    @BeforeEach
    void writeCohort() throws IOException {
        List<String> table = new ArrayList<>(List.of("file\tgroup\tage"));
        for (int i = 0; i < 10; i++) {
            record("r" + i + ".csv", i < 5, 256 + 8 * i);
            table.add("r" + i + ".csv\t" + (i < 5 ? "wave" : "control") + "\t" + (60 + i));
        }
        Files.write(folder.resolve("participants.tsv"), table);
    }

    private List<Map<String, String>> study(String options) {
        run(0, "study @ --out @out --no-cache " + options);
        Map<String, String> result = Tables.read(folder.resolve("out/classification.tsv")).get(0);
        assertEquals(List.of("10", "1", "1"), Stream.of("n", "accuracy", "auc").map(result::get).toList());
        return Tables.read(folder.resolve("out/predictions.tsv"));
    }

    private List<String> scores(String options) {
        return study(options).stream().map(row -> row.get("score")).toList();
    }

    @Test
    void theInputIsTheSameWhoeverMeasuresIt() throws IOException {
        List<String> alone = scores("--model dtw --threads 2");
        assertTrue(Files.readString(folder.resolve("out/report.html")).replaceFirst("(?s)id=\"part-2.*", "")
                .contains("classified 10 of 10"), "among the main findings");
        assertTrue(Files.readString(folder.resolve("out/provenance.json")).contains("\"id\": \"bdm\""));
        assertEquals(alone, scores("--model dtw -e bdm --threads 1"));
        assertEquals(alone, scores("--model dtw -e lz76"));
        assertEquals(alone, scores("--model dtw:curve=own.series -e bdm:as=own"));
        assertNotEquals(alone, scores("--model dtw -e bdm:sum=2"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " -e lz76", " -e bdm:sum=2 --cv loo"})
    void aSavedModelScoresNewRecordingsAndDoubtsShortOnes(String options) throws IOException {
        run(0, "train @ --out @m.json --no-cache --model dtw" + options);
        record("long.csv", true, 2000);
        record("short.csv", false, 100);
        Run run = run(0, "predict @m.json @long.csv @short.csv --no-cache");
        assertEquals(List.of("wave", "control"), run.rows().stream().map(row -> row.get("predicted")).toList());
        assertEquals(List.of(false, true),
                run.rows().stream().map(row -> row.get("note").contains("less to go by")).toList());
    }

    @Test
    void aTableGivesItsStatisticsWithoutTheModel() {
        assertTrue(run(0, "stats @participants.tsv --out @out --model dtw").err().contains("a table holds none"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {
        "study @ --out @out --model dtw:curve=bdm.serie|Its outputs are mean, sd and series",
        "study @ --out @out --model dtw:curve=bdm.mean|is no curve",
        "study @ --out @out --model dtw:curve=bdm|estimator.output",
        "study @ --out @out --model dtw:curve=bmd.series|bmd",
        "study @ --out @out --model dtw:from=9|no value in the span",
        "study @ --out @out --model dtw --channels O1|good channels",
        "train @ --out @m.json --model dtw:curve=bdm.serie|Its outputs are"})
    void refuses(String line, String message) {
        String err = run(2, line).err();
        assertTrue(err.contains(message), err);
    }
}
