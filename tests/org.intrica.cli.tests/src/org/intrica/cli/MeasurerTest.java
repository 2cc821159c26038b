package org.intrica.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.intrica.api.InputException;
import org.intrica.api.estimate.Estimate;
import org.intrica.scripting.Measurement;
import org.intrica.scripting.Measurer;
import org.intrica.study.output.FeatureRows;
import org.intrica.study.output.Table.Cell;
import org.intrica.testing.Signals;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/** A Java program gets what {@code measure} prints. */
class MeasurerTest {
    private static final List<String> LABELS = List.of("Fp1", "Fp2", "O1", "ECG");
    private static final double[][] SAMPLES =
            {Signals.noise(1000, 1), Signals.noise(1000, 2), new double[1000], Signals.noise(1000, 3)};

    @TempDir
    private Path folder;
    private Path file;

    @BeforeEach
    void writeTheRecording() throws IOException {
        file = Files.writeString(folder.resolve("a.csv"), IntStream.range(0, 1000).mapToObj(i -> SAMPLES[0][i] + ","
                + SAMPLES[1][i] + ",0," + SAMPLES[3][i]).collect(Collectors.joining("\n", "Fp1,Fp2,O1,ECG\n", "\n")));
    }

    private List<String> printed(String options) {
        Run run = Run.of(folder, "measure @a.csv --no-cache --rate 100 " + options);
        assertEquals(0, run.code(), run.err());
        return run.out().lines().skip(1).toList();
    }

    private List<String> rows(Measurement measurement) {
        return measurement.features().stream().flatMap(feature -> FeatureRows.of(folder + "/a.csv", feature, ""))
                .map(row -> row.stream().map(Cell::text).collect(Collectors.joining("\t"))).toList();
    }

    @Test
    void filesAndArraysGiveTheRowsOfTheCommand() {
        Measurer measurer = Measurer.of("lz76:surrogates=shuffled,surrogate-count=5", "band-power").withSeed(7)
                .withSteps("bandpass:low=1,high=30").withRate(100);
        String options = "-e lz76:surrogates=shuffled,surrogate-count=5 band-power --seed 7 "
                + "--step bandpass:low=1,high=30";
        assertEquals(printed(options), rows(measurer.measure(file)));
        assertEquals(printed(options), rows(measurer.measure(LABELS, SAMPLES, 100)));
        assertEquals(printed(options + " --channels ecg,fp1"), rows(measurer.withChannels("ecg", "fp1").measure(file)));
        assertArrayEquals(Signals.noise(1000, 1), SAMPLES[0]);
    }

    @Test
    void marksCountAndAreAnnouncedUnlessTurnedOff() throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("intrica-study")).resolve("marks.tsv"),
                "file\tmark\tstart\tend\na.csv\tbad\t2\t5\n");
        Measurer measurer = Measurer.of("lz76").withRate(100);
        assertNotEquals(printed("-e lz76"), printed("-e lz76 --no-marks"));
        assertEquals(printed("-e lz76"), rows(measurer.measure(file)));
        assertEquals(printed("-e lz76 --no-marks"), rows(measurer.withoutMarks().measure(file)));
        assertTrue(measurer.measure(file).warnings().toString().contains("marks.tsv"));
    }

    @Test
    void threadsShareOne() {
        Measurer measurer = Measurer.of("lz76:surrogates=shuffled,surrogate-count=5").withSteps("bandpass:high=30");
        IntFunction<List<String>> work = seed -> rows(measurer.measure(Signals.noise(500, seed), 100));
        assertEquals(IntStream.range(0, 40).mapToObj(work).toList(),
                IntStream.range(0, 40).parallel().mapToObj(work).toList());
    }

    @Test
    void aSignalWithoutAnAnswerIsUndefined() {
        for (double[] samples : new double[][] {{}, {1}, new double[100], {1, Double.NaN, Double.NaN, Double.NaN}}) {
            Measurement result = Measurer.of("lz76").measure(samples, 100);
            assertEquals(OptionalDouble.empty(), result.value("lz76"));
            assertInstanceOf(Estimate.Undefined.class, result.estimate("lz76", "value", "signal"));
        }
    }

    @Test
    void aValueIsTheMeanOverTheChannelsThatHaveOne() {
        Measurer measurer = Measurer.of("lz76");
        assertEquals((measurer.measure(SAMPLES[0], 100).value("lz76", "phrases").orElseThrow()
                + measurer.measure(SAMPLES[1], 100).value("lz76", "phrases").orElseThrow()) / 2,
                measurer.measure(LABELS, SAMPLES, 100).value("lz76", "phrases").orElseThrow());
    }

    @Test
    void mistakesAreNamed() {
        Measurer measurer = Measurer.of("lz76:per-epoch=2");
        Measurement result = measurer.measure(SAMPLES[0], 100);
        assertRefused("no estimator", Measurer::of);
        assertRefused("Did you mean 'lz76'", () -> Measurer.of("lz67"));
        assertRefused("nope", () -> measurer.withSteps("bandpass:nope=1"));
        assertRefused("rate", () -> measurer.withRate(-1));
        assertRefused("rate cannot be NaN", () -> measurer.measure(SAMPLES[0], Double.NaN));
        assertRefused("1 labels for 4 arrays", () -> measurer.measure(List.of("Cz"), SAMPLES, 100));
        assertRefused("differ in length", () -> measurer.measure(List.of("a", "b"), new double[][] {{1}, {}}, 100));
        assertRefused("label 'a'", () -> measurer.measure(List.of("a", "a"), new double[][] {{1}, {2}}, 100));
        assertRefused("label 'mean'", () -> measurer.measure(List.of("mean"), new double[][] {{1}}, 100));
        assertRefused("b.csv: the file does not exist", () -> measurer.measure(folder.resolve("b.csv")));
        assertRefused("a.csv: ", () -> measurer.withRate(100).withChannels("Cz").measure(file));
        assertRefused("Did you mean 'phrases'", () -> result.value("lz76", "phrase"));
        assertRefused("no channel 'Cz'", () -> result.estimate("lz76", "value", "Cz"));
        assertRefused("not one number", () -> result.value("lz76", result.features().stream()
                .filter(each -> each.estimate() instanceof Estimate.Curve).findAny().orElseThrow().output()));
    }

    private static void assertRefused(String words, Executable call) {
        String message = assertThrows(InputException.class, call).getMessage();
        assertTrue(message.contains(words), message);
    }
}
