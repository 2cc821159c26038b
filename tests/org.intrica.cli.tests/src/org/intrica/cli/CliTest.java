package org.intrica.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.intrica.core.Catalogue;
import org.intrica.study.recipe.RecipeReader;
import org.intrica.testing.Close;
import org.intrica.testing.Tables;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CliTest {
    @TempDir
    private Path folder;

    private Run run(String line) {
        return Run.of(folder, line);
    }

    @BeforeEach
    void writeFiles() throws IOException {
        Files.write(folder.resolve("a.csv"), Stream.concat(Stream.of("time,EEG T3-Ref,Cz,ECG"),
                IntStream.range(0, 400).mapToObj(i -> i / 100.0 + "," + (i % 2) + ",5," + i)).toList());
        assertEquals(0, run("export @a.csv --out @a.edf --channels all").code());
        byte[] edf = Files.readAllBytes(folder.resolve("a.edf"));
        Files.write(folder.resolve("empty.edf"), new byte[0]);
        Files.write(folder.resolve("stub.edf"), Arrays.copyOf(edf, 300));
        Files.write(folder.resolve("cut.edf"), Arrays.copyOf(edf, edf.length - 10));
        Files.writeString(folder.resolve("prose.edf"), "Dear colleague, the file is attached.\n");
        Files.write(folder.resolve("image.png"), new byte[] {(byte) 0x89, 'P', 'N', 'G', 0, 0, 0, 1});
        Files.writeString(folder.resolve("pair.tsv"), "file\tgroup\na.csv\tx,y\na.edf\tz\n");
        Files.writeString(folder.resolve("bare.txt"), "1\n2\n3\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', value = {"info @empty.edf|empty.edf: the file is empty",
        "info @stub.edf|stub.edf: ", "measure @prose.edf -e lz76|prose.edf: ", "info @image.png|not recognised",
        "info @absent.edf|does not exist", "info @|folder", "info @bare.txt|--rate",
        "measure @a.edf -e lz67|Did you mean 'lz76'?", "measure @a.edf -e band-power:edge=1|Did you mean 'edges'?",
        "measure @a.edf -e lz76 --step resample:rate=x|step resample: the setting 'rate' cannot be 'x'",
        "measure @a.edf -e lz76 --channels O1|a.edf: there is no channel 'O1'", "measure @a.edf|--estimator",
        "measure @a.edf -e lz76 --rate -1|'rate' cannot be", "measure @a.edf -e lz76 --threads 0|--threads",
        "mesure|Did you mean 'measure'?", "study @ --uot x|Did you mean '--out'?", "describe nothing|no",
        "list estimater|Did you mean 'estimators'?", "export @a.edf --out @a.edf|never changed",
        "export @a.edf --out @a.xyz|.edf", "study @absent --out @out|no such folder",
        "study @ --out @a.csv/x -e lz76|a.csv: this is a file", "study @ --out @out --recipe overveiw|'overview'?",
        "study @ --out @out --group sex|no column 'sex'", "study @ --out @out --subject who|no column 'who'",
        "study @pair.tsv --out @out -e lz76 --test signed-rank|Leave it out to use mann-whitney",
        "study @pair.tsv --out @out -e lz76 --length 600|the longest continuous stretch is 4 s",
        "study @pair.tsv --out @out -e lz76 --channels Cz|no recording gives any value; for lz76, "})
    void aFaultGivesOneMessageAndExitCode2(String line, String message) {
        Run run = run(line);
        assertEquals(2, run.code(), run.err());
        assertEquals("", run.out());
        assertEquals(1, run.err().lines().count(), run.err());
        assertTrue(run.err().startsWith("error: ") && run.err().contains(message), run.err());
    }

    @Test
    void channelsThatShareALabelGetDistinctNamesAndKeepTheirUnits() throws IOException {
        Files.writeString(folder.resolve("twice.csv"), "Cz (uV),Cz (mV),Cz #2 (V)\n1,2,3\n4,5,6\n");
        Run run = run("info @twice.csv --rate 100 --json");
        JsonNode channels = run.json().path("channels");
        assertEquals(List.of("Cz", "Cz #3", "Cz #2"), channels.findValuesAsText("name"));
        assertEquals(List.of("uV", "mV", "V"), channels.findValuesAsText("file_unit"));
        assertTrue(run.err().contains("'Cz' is already in use"), run.err());
    }

    @Test
    void aCutOffFileIsReadAsFarAsItIsWholeWithOneWarning() throws IOException {
        Run run = run("info @cut.edf --json");
        assertEquals(0, run.code());
        assertEquals(1, run.err().lines().count(), run.err());
        assertEquals(300, run.json().at("/channels/0/samples").asInt());
    }

    @Test
    void oneBadFileAmongGoodOnesGivesExitCode1() {
        Run run = run("measure -e lz76 lzw @a.edf @empty.edf");
        assertEquals(1, run.code());
        assertEquals(1, run.err().lines().count(), run.err());
        assertEquals(List.of("EEG T3-Ref", "Cz", "mean"),
                Tables.where(run.rows(), "output=rho0").stream().map(row -> row.get("channel")).toList());
    }

    @Test
    void anUndefinedValueIsAnEmptyCellWithItsReasonAndNoFailure() throws IOException {
        Run run = run("measure @a.csv -e lz76 -e spectrogram-lzw --channels cz,T7");
        assertEquals(0, run.code());
        assertEquals("file\testimator\toutput\tchannel\tat\tvalue\tnote", run.out().lines().findFirst().orElseThrow());
        assertEquals(List.of("Cz", "", "the signal is flat"),
                Stream.of("channel", "value", "note").map(run.rows().get(0)::get).toList());
        assertTrue(Tables.only(run.rows(), "output=rho0").get("note").contains("too short"));
        JsonNode rows = run("measure @a.csv -e lz76 --json").json();
        assertTrue(rows.at("/1/value").isNull());
        Close.assertClose(3 * Math.log(400) / Math.log(2) / 400, rows.at("/0/value").doubleValue(), "0, 1, 0101...");
    }

    @Test
    void theSeedOfMeasureReachesSurrogates() {
        String line = "measure @a.csv -e lz76:surrogates=shuffled --seed ";
        assertEquals(run(line + "1").out(), run(line + "1 --no-cache --threads 1").out());
        assertNotEquals(run(line + "1").out(), run(line + "2").out());
    }

    @Test
    void infoGivesEachChannelsStatistics() throws IOException {
        JsonNode ramp = run("info @a.csv --json --stats").json().at("/channels/2");
        assertEquals("ECG", ramp.get("type").asText());
        Close.assertClose(199.5, ramp.get("mean").doubleValue(), "mean");
        Close.assertClose(Math.sqrt((400.0 * 400 - 1) / 12), ramp.get("sd").doubleValue(), "sd");
        assertEquals("[0,1,2,3,4]", ramp.get("head").toString());
    }

    @Test
    void exportAppliesStepsAndSaysWhatItLeftOut() throws IOException {
        Run run = run("export @a.csv --out @part.tsv --step crop:start=1,end=1.02");
        assertTrue(run.err().contains("left out: ECG"), run.err());
        assertEquals(List.of("time", "EEG T3-Ref", "Cz"),
                List.copyOf(Tables.read(folder.resolve("part.tsv")).get(0).keySet()));
        assertEquals(2, Tables.read(folder.resolve("part.tsv")).size());
    }

    @Test
    void everythingCanBeDescribedAndEveryCommandHasHelp() throws IOException {
        for (JsonNode entry : run("list --json").json()) {
            String id = entry.get("id").asText();
            assertFalse(entry.get("definition").asText().isEmpty(), id);
            assertTrue(run("describe " + id).out().contains(id + ": "), id);
            if (entry.get("kind").asText().equals("recipe")) {
                assertEquals(RecipeReader.load(id, Catalogue.installed()),
                        RecipeReader.parse(run("describe " + id).out(), id, Catalogue.installed()));
            }
            if (entry.get("kind").asText().equals("command")) {
                assertTrue(run(id + " --help").out().startsWith("Usage: intrica " + id), id);
            }
        }
    }

    @Test
    void aStudyTakesLabelsWithCommasAndSaysWhenNoColumnNamesSubjects() throws IOException {
        Run run = run("study @pair.tsv --out @out -e lz76 --where group=x,y --where group=z --reference z");
        assertEquals(0, run.code(), run.err());
        assertTrue(run.err().contains("No column names the subjects"), run.err());
        assertEquals("x,y vs z", Tables.read(folder.resolve("out/statistics.tsv")).get(0).get("contrast"));
        assertEquals("100", Tables.read(folder.resolve("out/quality.tsv")).get(0).get("file_rate"));
    }
}
