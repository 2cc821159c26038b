package org.intrica.endtoend;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.intrica.testing.Tables;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the code of docs/scripting.md. */
class ScriptingPageTest {
    private static final String PYTHON = "/usr/bin/python3";

    @TempDir
    private static Path folder;
    private static LoadedProduct intrica;

    @BeforeAll
    static void runAStudy() throws IOException {
        intrica = new LoadedProduct();
        intrica.run("study --rate 128 --group arm --no-cache -e lz76 multiscale-entropy ffdtf --out",
                folder.resolve("results"), SmallCohort.write(folder.resolve("cohort")));
    }

    @AfterAll
    static void close() throws IOException {
        intrica.close();
    }

    private static List<String> blocks(String language) {
        return ManualPage.found("(?s)```" + language + "\n(.*?)```",
                ManualPage.read(Product.CHECKOUT.resolve("docs/scripting.md")).text());
    }

    @Test
    void javaGetsTheNumbersOfMeasureFromLastingPackages() throws IOException {
        String source = blocks("java").get(0);
        ManualPage.found("(org\\.intrica[a-z.]*)\\.[A-Z]", source)
                .forEach(name -> assertTrue(ProductJars.lastingPackages().containsKey(name), name));
        Files.writeString(folder.resolve("Example.java"), source);
        Path recording = folder.resolve("recording.edf");
        intrica.run("export --rate 128 --out", recording, folder.resolve("cohort").resolve(SmallCohort.FIRST));
        Path series = Files.write(folder.resolve("series.csv"),
                DoubleStream.iterate(0.3, x -> 3.9 * x * (1 - x)).limit(2500).mapToObj(Double::toString).toList());
        List<Map<String, String>> ofArray = intrica.run("measure --no-cache --rate 250 -e sample-entropy:m=3", series)
                .rows();
        List<Map<String, String>> ofFile =
                intrica.run("measure --no-cache -e lz76 --step bandpass:low=1,high=40", recording).rows();

        Product.Run run = new Product(folder).with("PRODUCT", Product.LAUNCHER.getParent().toString())
                .shell("PATH=${JAVA_HOME:+$JAVA_HOME/bin:}$PATH\n" + blocks("sh").get(0)).expecting(0);

        assertArrayEquals(new double[] {value(ofArray, "channel=mean"), value(ofFile, "output=value", "channel=mean"),
            value(ofFile, "output=phrases", "channel=Fp1")}, numbers(run.out()));
    }

    @Test
    void baseRReadsTheResults() throws IOException {
        assertReads("Rscript", "1", blocks("r").get(0) + """
                writeLines(paste(wide$subject, ifelse(is.na(wide$site), "lost", wide$site)), useBytes = TRUE)
                writeLines(paste(nrow(features), sum(is.na(features$value))))
                """);
    }

    @Test
    void pythonReadsTheResults() throws IOException {
        assertReads(PYTHON, "1", blocks("python").get(0) + """
                for row in wide: print(row["subject"], row["site"])
                print(len(features), sum(row["value"] is None for row in features))
                """);
    }

    @Test
    void pandasReadsTheResults() throws IOException {
        assertReads(PYTHON, "import pandas", blocks("python").get(1) + """
                for pair in zip(wide["subject"], wide["site"]): print(*pair)
                print(len(features), features["value"].isna().sum())
                """);
    }

    /** The script prints the page's three numbers, the labels, and the counts of rows and of empty values. */
    private static void assertReads(String program, String needs, String script) throws IOException {
        // In the C locale, a reader that relies on the system's encoding would show it.
        Product product = new Product(folder).with("LC_ALL", "C").with("PYTHONIOENCODING", "utf-8");
        assumeTrue(product.shell(program + " " + Files.writeString(Files.createTempFile(folder, "needs", ""), needs)
                .getFileName()).code() == 0, () -> program + " is missing, or cannot run: " + needs);
        Path file = Files.writeString(Files.createTempFile(folder, "script", ""), script);
        List<String> lines = product.shell(program + " " + file.getFileName()).expecting(0).out().lines().toList();

        List<Map<String, String>> features = Tables.read(folder.resolve("results/features.tsv"));
        double average = Tables.where(features, "estimator=lz76", "output=value", "channel=O1", "note=").stream()
                .mapToDouble(row -> Double.parseDouble(row.get("value"))).average().orElseThrow();
        String flow = Tables.only(Tables.read(ProductJars.filesIn(folder.resolve("results/matrices"), "").get(0)),
                "row=Fp2").get("Fp1");
        assertArrayEquals(new double[] {average, value(features, "file=" + SmallCohort.FIRST, "channel=mean", "at=2"),
            Double.parseDouble(flow)}, numbers(lines.get(0).replace("[1]", "")), 1e-12);
        assertEquals(IntStream.range(0, SmallCohort.SUBJECTS.size())
                .mapToObj(i -> SmallCohort.SUBJECTS.get(i) + " " + SmallCohort.SITES.get(i)).toList(),
                lines.subList(1, lines.size() - 1));
        int undefined = Tables.where(features, "value=").size();
        assertTrue(undefined > 0);
        assertEquals(features.size() + " " + undefined, lines.get(lines.size() - 1));
    }

    private static double value(List<Map<String, String>> rows, String... cells) {
        return Double.parseDouble(Tables.only(rows, cells).get("value"));
    }

    private static double[] numbers(String text) {
        return Stream.of(text.strip().split("\\s+")).mapToDouble(Double::parseDouble).toArray();
    }
}
