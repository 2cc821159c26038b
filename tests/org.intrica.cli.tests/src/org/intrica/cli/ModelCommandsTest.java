package org.intrica.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.intrica.testing.Close;
import org.intrica.testing.Tables;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModelCommandsTest {
    private static final String MEASURES = " -e band-power -e lz76 --no-cache --shuffles 19 ";
    /** A model as format 1 has it, which every later release must read: log-odds of 2 z + 0.5 on LZ76's phrases. */
    private static final String FORMAT_1 = """
            {"kind": "Intrica model", "format": 1, "software": "Intrica 1.0.0",
             "model": {"id": "logistic", "revision": "1", "settings": {"c": "1", "priors": "training",
             "select": "all"}},
             "classes": ["ill", "well"], "validation": "",
             "recipe": ["format: 1", "name: custom", "channels: [O1]", "steps: []"],
             "measurements": [{"label": "lz76", "estimator": {"id": "lz76", "revision": "1", "settings": {}},
                               "window": [], "channels": []}],
             "inputs": [{"estimator": "lz76", "output": "phrases", "channel": "mean", "mean": 4, "sd": 0.5}],
             "rate": [100, 100], "file_rate": [100, 100], "seconds": [0.16, 0.16],
             "weights": {"coefficients.0": [2, 0.5]}}
            """;

    @TempDir
    private Path folder;

    private Run run(int code, String line) {
        return Run.of(folder, line.replaceAll(" +", " ").strip()).expecting(code);
    }

    /** A rhythm in noise, with a third channel of pure noise. */
    private void record(String name, double hertz, int rate, double seconds, String channels) throws IOException {
        Random random = new Random(name.hashCode());
        Files.write(folder.resolve(name), Stream.concat(Stream.of("time," + channels),
                IntStream.range(0, (int) (seconds * rate)).mapToObj(i -> (double) i / rate + IntStream
                        .range(0, channels.split(",").length).mapToObj(channel -> "," + (5 * random.nextGaussian()
                                + (channel < 2 ? 10 * Math.sin(2 * Math.PI * hertz * i / rate) : 0)))
                        .collect(Collectors.joining()))).toList());
    }

    @BeforeEach
    void writeCohort() throws IOException {
        List<String> table = new ArrayList<>(List.of("file\tsubject\tgroup\tage"));
        for (int i = 0; i < 16; i++) {
            record("r" + i + ".csv", i < 8 ? 6 : 10, 128, 6, "O1,O2");
            table.add("r" + i + ".csv\ts" + i / 2 + "\t" + (i < 8 ? "slow" : "control") + "\t" + (60 + i / 2 % 4));
        }
        Files.write(folder.resolve("participants.tsv"), table);
    }

    private List<Map<String, String>> table(String name) {
        return Tables.read(folder.resolve("out").resolve(name));
    }

    @ParameterizedTest
    @CsvSource({"lda,loo,8", "qda:features=theta,lpo,16", "svm:features=theta,kfold:4,4",
        "logistic,lpo:5,5", "lda:select=best,loo,8"})
    void aStudyFindsThePlantedDifferenceOnUnseenSubjects(String model, String cv, String folds) {
        run(0, "study @ --out @out --covariates age --model " + model + " --cv " + cv + MEASURES);
        Map<String, String> row = table("classification.tsv").get(0);
        assertEquals(List.of(model.replaceFirst(":.*", ""), "slow vs control", cv, "16", "8", folds, "1", "1", "19"),
                Stream.of("model", "contrast", "cv", "n", "subjects", "folds", "accuracy", "auc", "shuffles")
                        .map(row::get).toList());
        assertEquals(16, table("predictions.tsv").size());
        table("predictions.tsv").forEach(each ->
                assertEquals(each.get("actual").equals("slow"), Double.parseDouble(each.get("score")) > 0));
    }

    @Test
    void theWrittenRecipeRepeatsTheModelsOnAnyNumberOfThreads() throws IOException {
        run(0, "study @ --out @out --threads 1 --model svm:features=lz76.value.* "
                + "--model lda:select=each,features=theta,lz76" + MEASURES);
        assertEquals(List.of("lz76.O1+lz76.O2", "band-power.theta", "lz76", "band-power.theta+lz76"),
                table("classification.tsv").stream().map(row -> row.get("features")).toList());
        assertTrue(Files.readString(folder.resolve("out/report.html")).contains("biased low"));
        run(0, "study @ --out @again --threads 3 --no-cache --recipe @out/recipe.yaml");
        for (String name : List.of("classification.tsv", "predictions.tsv")) {
            assertEquals(-1, Files.mismatch(folder.resolve("out").resolve(name), folder.resolve("again")
                    .resolve(name)));
        }
        run(0, "study @ --out @out -e lz76");
        assertFalse(Files.exists(folder.resolve("out/classification.tsv")), "it is not this study's");
    }

    @Test
    void aRecordingWithoutValuesIsLeftOutByName() throws IOException {
        record("r3.csv", 6, 128, 1, "O1,O2");
        run(0, "study @ --out @out --model lda" + MEASURES);
        assertEquals("15", table("classification.tsv").get(0).get("n"));
        assertTrue(Files.readString(folder.resolve("out/report.html")).contains("other condition: r3.csv."));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', value = {"study @ --out @o --model lda|no features to learn from",
        "study @ --out @o -e lz76 --model lda:features=lz67|Did you mean 'lz76'?",
        "study @ --out @o -e lz76 --model lda:features=lz76.Fz|no feature 'lz76.Fz'",
        "study @ --out @o -e lz76 --model lda --cv kfold:1|kfold:K", "study @ --out @o -e lz76 --cv loo|no model",
        "train @ --out @m.json -e lz76|no one model", "train @ --out @r1.csv -e lz76 --model lda|is not replaced",
        "train @ --out @m.json -e lz76 --model lda --where group=slow|one contrast",
        "train @ --out @m.json -e lz76 --model lda --where age=60|needs 3 in each class",
        "train @ --out @m.json -e lz76 --model lda --covariates age|--covariates",
        "predict @r1.csv @r2.csv|r1.csv: this is not a saved model", "predict @none.json @r2.csv|none.json"})
    void refuses(String line, String message) {
        String err = run(2, line).err();
        assertTrue(err.contains(message), err);
    }

    @ParameterizedTest
    @ValueSource(strings = {"lda", "qda:select=best", "svm", "logistic:screen=2"})
    void aSavedModelScoresNewRecordings(String model) throws IOException {
        run(0, "train @ --out @m.json --step detrend --length equal --model " + model + MEASURES);
        record("a.csv", 6, 128, 13, "O2,O1,Cz");
        record("b.csv", 10, 128, 6, "EEG O1,EEG O2");
        assertEquals(List.of("slow", "control"), run(0, "predict @m.json @a.csv @b.csv").rows().stream()
                .map(row -> row.get("predicted")).toList());
        assertEquals(16, run(0, "predict @m.json @ --json").json().size());
    }

    @Test
    void aRecordingThatDoesNotFitIsToldWhyAndTheRestAreScored() throws IOException {
        run(0, "train @ --out @m.json --model lda" + MEASURES);
        record("fast.csv", 6, 256, 6, "O1,O2");
        record("other.csv", 6, 128, 6, "O1,Cz");
        record("short.csv", 6, 128, 1, "O1,O2");
        record("long.csv", 6, 128, 60, "O1,O2");
        List<Map<String, String>> rows = run(1, "predict @m.json @fast.csv @other.csv @short.csv @long.csv").rows();
        assertEquals(List.of("", "", "", "slow"), rows.stream().map(row -> row.get("predicted")).toList());
        List<String> reasons = List.of("sampled at 256 Hz", "no channel 'O2'", "too short", "depend on length");
        for (int i = 0; i < rows.size(); i++) {
            assertTrue(rows.get(i).get("note").contains(reasons.get(i)), rows.get(i).get("note"));
        }
        run(2, "predict @m.json @fast.csv");
    }

    private Run predictWith(int code, String model) throws IOException {
        Files.writeString(folder.resolve("m.json"), model);
        // Median-split, this string has 6 phrases.
        Files.write(folder.resolve("bits.csv"), Stream.concat(Stream.of("O1"), "1001111011000010".chars()
                .mapToObj(Character::toString)).toList());
        return run(code, "predict @m.json @bits.csv --rate 100");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsAModelThatAnEditorSortedAndEncodedAnew(String encoding) throws IOException {
        String kind = "\"kind\": \"Intrica model\"";
        String expected = predictWith(0, FORMAT_1).out();
        Files.writeString(folder.resolve("m.json"), "\uFEFF" + FORMAT_1.replace(kind + ",", "")
                .replace("0.5]}}", "0.5]}, " + kind + "}").replace("\n", "\r\n"), Charset.forName(encoding));
        assertEquals(expected, run(0, "predict @m.json @bits.csv --rate 100").out());
    }

    @Test
    void readsFormat1() throws IOException {
        Map<String, String> row = predictWith(0, FORMAT_1).rows().get(0);
        assertEquals(List.of("ill", "8.5", "ill", ""),
                Stream.of("predicted", "score", "score_for", "note").map(row::get).toList());
        Close.assertClose(1 / (1 + Math.exp(-8.5)), Double.parseDouble(row.get("probability")), "probability");
        assertTrue(predictWith(0, FORMAT_1.replace("\"lz76\", \"revision\": \"1\"", "\"lz76\", \"revision\": \"0\""))
                .err().contains("revision 0"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', value = {"\"format\": 1|\"format\": 2|has format 2",
        "0.5]}}|0.|cut off", "\"classes\"|\"klasses\"|'classes' is missing", "[2, 0.5]|[2]|weights do not fit",
        "[2, 0.5]|[2, \"x\"]|not a list of numbers", "\"logistic\"|\"forest\"|no model 'forest'",
        "\"label\": \"lz76\"|\"label\": \"mine\"|none of its measurements gives its input lz76.phrases"})
    void refusesADamagedOrNewerModelByName(String part, String replacement, String message) throws IOException {
        String err = predictWith(2, FORMAT_1.replace(part, replacement)).err();
        assertTrue(err.contains("m.json: ") && err.contains(message), err);
    }
}
