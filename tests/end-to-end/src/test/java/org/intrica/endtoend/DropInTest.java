package org.intrica.endtoend;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.intrica.testing.Tables;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DropInTest {
    @TempDir
    private Path folder;
    private Product product;

    @BeforeEach
    void writeASquareWave() throws IOException {
        product = new Product(folder);
        // Its SD is 1, and every step is 2.
        LabJar.writeRecording(folder.resolve("square.lab"), 1, -1, 1, -1, 1, -1);
    }

    private String roughness(String spec) {
        return Tables.only(product.run("measure square.lab -e " + spec).expecting(0).rows(), "channel=Cz").get("value");
    }

    @Test
    void aJarWorksAtTheNextStartAlsoWhenItReplacesOneOfTheSameVersion() throws IOException {
        product.run("measure square.lab -e roughness").expecting(2);
        Path jar = LabJar.build(folder, product.dropIns().resolve("lab.jar"));
        assertEquals("2", roughness("roughness"));
        assertEquals("0", roughness("roughness:lag=2"));
        assertTrue(product.run("describe roughness").out().contains("from 1 to 1000 samples; default 1"));

        FileTime built = Files.getLastModifiedTime(jar);
        LabJar.build(folder, jar, "double sum = 0", "double sum = 5", "\"Roughness\"", "\"Rougher\"");
        Files.setLastModifiedTime(jar, built);
        assertEquals("3", roughness("roughness"), "neither the old code nor its cached result may be used");
        assertTrue(product.run("list estimators").out().contains("Rougher"));

        Files.delete(jar);
        assertTrue(product.run("measure square.lab -e roughness").expecting(2).err().contains("no estimator"));
    }

    @Test
    void aBrokenJarDisablesOnlyItselfAndTheListSaysWhy() throws IOException {
        Path dropIns = product.dropIns();
        byte[] whole = Files.readAllBytes(LabJar.build(folder, dropIns.resolve("lab.jar")));
        Files.write(dropIns.resolve("cut.jar"), Arrays.copyOf(whole, whole.length / 2));
        LabJar.variant(folder, dropIns, "plain", "Bundle-SymbolicName", "Other-Name");
        LabJar.variant(folder, dropIns, "needy", "org.intrica.api.io;", "org.example.absent;");
        LabJar.variant(folder, dropIns, "future", "JavaSE-17", "JavaSE-99");
        LabJar.variant(folder, dropIns, "malformed", "</plugin>", "");
        LabJar.variant(folder, dropIns, "multiple", ";singleton:=true", "");
        LabJar.variant(folder, dropIns, "classless", "lab.Roughness\"", "lab.Absent\"");
        LabJar.variant(folder, dropIns, "usurper", "id=\"roughness\"", "id=\"lz76\"");
        LabJar.variant(folder, dropIns, "typo", "api.estimators", "api.estimator");

        String list = product.run("plugin list").expecting(0).out();
        Map.of("lab", "active", "cut", "cut short", "plain", "not an OSGi bundle", "needy", "org.example.absent",
                "future", "newer Java", "malformed", "not well-formed", "multiple", "singleton",
                "classless", "org.example.lab.Absent", "usurper", "'lz76' is taken", "typo", "Did you mean")
                .forEach((jar, reason) -> assertTrue(list.lines().anyMatch(line -> line.contains(" " + jar + ".jar ")
                        && line.contains(reason)), jar + " in\n" + list));
        assertEquals("2", roughness("roughness"));
        assertEquals("", product.run("measure square.lab -e lz76").expecting(0).err());
    }

    @Test
    void aSlipInPluginXmlRefusesAJarOnlyIfItWouldAddNothing() throws IOException {
        Path idle = LabJar.build(folder, folder.resolve("idle.jar"), "org.intrica.api.estimators", "estimators",
                "org.intrica.api.readers", "readers");
        assertTrue(product.run("plugin install", idle).expecting(2).err().contains("Did you mean 'org.intrica.api."));
        Path stray = LabJar.build(folder, folder.resolve("stray.jar"), "</plugin>", "<notes/></plugin>");
        product.run("plugin install", stray).expecting(0);
        assertEquals("2", roughness("roughness"));
    }

    @Test
    void anEstimatorThatThrowsCostsOnlyItsOwnResults() throws IOException {
        LabJar.build(folder, product.dropIns().resolve("lab.jar"), "double sum = 0", "double sum = epoch.at(-1)");
        Product.Run run = product.run("measure square.lab -e roughness lz76").expecting(1);
        assertTrue(Tables.only(run.rows(), "estimator=roughness", "channel=Cz").get("note").contains("failed"));
        assertEquals("3", Tables.only(run.rows(), "output=phrases", "channel=Cz").get("value"), "1, 0, 1010");
    }

    @Test
    void aFailedInstallKeepsTheWorkingJar() throws IOException {
        product.run("plugin install", LabJar.build(folder, folder.resolve("good.jar"))).expecting(0);
        Path bad = LabJar.build(folder, folder.resolve("bad.jar"), "org.intrica.api.io;", "org.example.absent;");
        assertTrue(product.run("plugin install", bad).expecting(2).err().contains("org.example.absent"));
        assertEquals("2", roughness("roughness"));
        product.run("plugin remove org.example.lab").expecting(0);
        product.run("describe roughness").expecting(2);
    }

    @Test
    void aLabsCurveAndMatrixGetTablesAndFiguresByTheirShape() throws IOException {
        LabJar.build(folder, product.dropIns().resolve("lab.jar"), "epoch.populationSd());", """
                epoch.populationSd())
                .with("steps", new org.intrica.api.estimate.Estimate.Curve("Lag", new double[] {1, 2},
                        new double[] {7,
                        8}))
                .with("pairs", new org.intrica.api.estimate.Estimate.Matrix(java.util.List.of("a"),
                        java.util.List.of("b"), new double[][] {{9}}));""",
                "SD.</definition>",
                "SD.</definition><output id=\"value\"/><output id=\"steps\"/><output id=\"pairs\"/>");
        for (String name : List.of("a/1", "a/2", "b/3", "b/4")) {
            Path file = folder.resolve("cohort/" + name + ".lab");
            Files.createDirectories(file.getParent());
            LabJar.writeRecording(file, 1, -1, name.charAt(2) - '0', 0);
        }
        product.run("study cohort -e roughness --out out").expecting(0);
        assertEquals("8", Tables.only(Tables.read(folder.resolve("out/features.tsv")), "file=b/3.lab", "output=steps",
                "channel=mean", "at=2").get("value"));
        assertEquals("row\tb\na\t9\n", Files.readString(folder.resolve("out/matrices/a_1.lab.roughness.pairs.Cz.tsv")));
        Product.find(folder.resolve("out/figures"), ".*steps.*svg");
        Product.find(folder.resolve("out/figures"), ".*pairs.*svg");
    }
}
