package org.intrica.endtoend;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.intrica.testing.Tables;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each template passes the contract tests and does its work, under an id that is awkward in Java. */
class TemplatesTest {
    @TempDir
    private static Path folder;
    private static RunningProduct product;

    @BeforeAll
    static void start() throws IOException {
        product = new RunningProduct(folder);
        // Its SD is 8, and every step is 16.
        Files.writeString(folder.resolve("square.csv"), "Cz\n" + "8\n-8\n".repeat(4));
    }

    @AfterAll
    static void stop() throws IOException {
        product.close();
    }

    private static Path installed(String kind, String id) throws IOException {
        Path project = product.start(kind, id);
        Path jar = product.build(project);
        product.run("plugin check", jar).expecting(0);
        Product.Run run = product.run("plugin install", jar).expecting(0);
        assertTrue(run.out().strip().endsWith(": " + kind + " " + id), run.out());
        assertTrue(run.err().contains("runs with your rights"));
        return project;
    }

    private static double measured(String options, String... row) throws IOException {
        return Double.parseDouble(Tables.only(product.run("measure square.csv --rate 1 " + options).expecting(0).rows(),
                row).get("value"));
    }

    @Test
    void estimatorsWhoseIdsGiveOneClassNameWorkSideBySide() throws IOException {
        installed("estimator", "2-class");
        product.install(product.start("estimator", "2.class"));
        assertEquals(2, measured("-e 2-class", "channel=Cz"));
        assertEquals(0, measured("-e 2.class:lag=2", "channel=Cz"));
    }

    @Test
    void theReaderReadsItsSampleAndLeavesOtherFormatsAlone() throws IOException {
        Path sample = installed("reader", "csv").resolve("samples/sample.lab-csv");
        // A sine of amplitude 20 has a variance of 200, here but for rounding to two places.
        assertEquals(200, Double.parseDouble(Tables.only(product.run("measure", sample, "-e", "hjorth").expecting(0)
                .rows(), "channel=O1", "output=activity").get("value")), 0.1);
        assertEquals(64, measured("-e hjorth", "channel=Cz", "output=activity"), 1e-9);
    }

    @Test
    void theStepClips() throws IOException {
        installed("step", "new");
        assertEquals(9, measured("--step new:limit=3 -e hjorth", "channel=Cz", "output=activity"), 1e-9);
    }

    @Test
    void theTestIsYuens() throws IOException {
        installed("test", "group");
        Files.writeString(folder.resolve("table.csv"),
                "group,x\na,1\na,2\na,3\na,5\na,8\na,30\nb,4\nb,6\nb,7\nb,9\nb,12\nb,13\nb,15\n");
        product.run("stats table.csv --test group --out tested").expecting(0);
        Map<String, String> row = Tables.only(Tables.read(folder.resolve("tested/statistics.tsv")), "test=group");
        // SciPy 1.10.1: ttest_ind(a, b, equal_var=False, trim=0.2).
        assertEquals(1.9424431928619263, Math.abs(Double.parseDouble(row.get("statistic"))), 1e-9);
        assertEquals(0.09446631300496829, Double.parseDouble(row.get("p")), 1e-9);
    }

    @Test
    void theModelIsSavedAndNamedOnceItIsGone() throws IOException {
        installed("model", "feature");
        for (int i = 1; i <= 4; i++) {
            Jars.write(folder.resolve("cohort/low/l" + i + ".csv"), "Cz\n" + ("0\n" + i + "\n-1\n").repeat(40));
            Jars.write(folder.resolve("cohort/high/h" + i + ".csv"), "Cz\n" + ("0\n5" + i + "\n-50\n").repeat(40));
        }
        product.run("train cohort --rate 10 -e hjorth --model feature --out model.json").expecting(0);
        assertEquals(List.of("high", "low"), product.run("predict model.json cohort/high/h1.csv cohort/low/l3.csv "
                + "--rate 10").expecting(0).rows().stream().map(row -> row.get("predicted")).toList());
        product.run("plugin remove feature").expecting(0);
        product.refuses("model 'feature' of the plug-in org.example.model.feature",
                "predict model.json cohort/low/l3.csv");
    }

    @Test
    void theViewInstallsWithoutADisplayAndKeepsItsId() throws IOException {
        Path project = installed("view", "selection");
        Jars.replace(project.resolve("META-INF/MANIFEST.MF"), "org.example", "a.rival");
        product.refuses("view id 'selection' is taken by org.example.view.selection", "plugin install",
                product.build(project));
        product.run("plugin remove selection").expecting(0);
        product.refuses("'org.example.view.LabSelectionView' of its view", "plugin install",
                Jars.change(product.build(project), "org/example/view/LabSelectionView.class", content -> null));
        Jars.replace(project.resolve("plugin.xml"), "SelectionView", "Absent");
        product.refuses("names the class 'org.example.view.LabAbsent'", "plugin build", project, "--out", "view.jar");
    }

    @Test
    void aWrongRequestWritesNothing() throws IOException {
        product.refuses("Did you mean 'estimator'", "plugin new estimater x --out unwritten");
        for (String id : List.of("Upper", "a--b", "../up", "a:b", "x".repeat(300))) {
            product.refuses("cannot be an id", "plugin new step " + id + " --out unwritten");
        }
        product.refuses("taken by org.intrica.estimator.lz76", "plugin new estimator lz76 --out unwritten");
        product.refuses("is taken by", "plugin new view org.intrica.ui.spectral.spectrum --out unwritten");
        product.refuses("too few arguments", "plugin new step --out unwritten");
        product.refuses("needs --out", "plugin new step x");
        assertFalse(Files.exists(folder.resolve("unwritten")));

        Jars.write(folder.resolve("full/README.md"), "mine");
        product.refuses("not an empty folder", "plugin new step x --out full");
        product.refuses("not an empty folder", "plugin new step x --out full/README.md");
        assertEquals("mine", Files.readString(folder.resolve("full/README.md")));
    }

    @Test
    void plainMavenWritesTheSameJarAlsoWithALibraryAddedSince() throws IOException {
        Path project = product.start("estimator", "by-maven");
        Jars.library(project.resolve("lib/half.jar"), "half.Half", "public static double of(int x) { return x / 2.; }");
        Jars.replace(Product.find(project, ".*java"), "double sum = 0", "double sum = half.Half.of(0)");
        new Product(folder).with("PROJECT", project.toString()).with("JAVA_OPTS", RunningProduct.QUICK_START)
                .shell("cd \"$PROJECT\"; MAVEN_OPTS=\"$MAVEN_OPTS $JAVA_OPTS\" mvn -B -q package >&2").expecting(0);
        assertArrayEquals(Files.readAllBytes(product.build(project)),
                Files.readAllBytes(project.resolve("target/by-maven.jar")));
    }
}
