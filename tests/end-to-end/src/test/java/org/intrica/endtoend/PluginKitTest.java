package org.intrica.endtoend;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.intrica.testing.Tables;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds, installs and removes plug-ins whose estimator gives the value of one expression. */
class PluginKitTest {
    private static final String MANIFEST = "META-INF/MANIFEST.MF";

    @TempDir
    private static Path folder;
    private static RunningProduct product;

    @BeforeAll
    static void start() throws IOException {
        product = new RunningProduct(folder);
        Files.writeString(folder.resolve("x.csv"), "Cz\n1\n2\n4\n");
    }

    @AfterAll
    static void stop() throws IOException {
        product.close();
    }

    private static Path project(String id, String expression, String... headers) throws IOException {
        Path project = folder.resolve("project " + id);
        Jars.write(project.resolve("src/lab/Value.java"), """
                package lab;
                import org.intrica.api.*;
                import org.intrica.api.estimate.*;
                public class Value implements ChannelEstimator<NoSettings> {
                    public Class<NoSettings> settingsType() { return NoSettings.class; }
                    public Results estimate(Epoch epoch, NoSettings none) { return Results.of(VALUE); }
                }""".replace("VALUE", expression));
        Jars.write(project.resolve("plugin.xml"), "<plugin><extension point='org.intrica.api.estimators'>"
                + "<estimator id='" + id + "' name='Value' class='lab.Value'/></extension></plugin>");
        Jars.write(project.resolve(MANIFEST), "Bundle-SymbolicName: lab." + id + "\n" + String.join("\n", headers));
        return project;
    }

    private static String value(String id) throws IOException {
        return Tables.only(product.run("measure x.csv --rate 1 -e " + id).expecting(0).rows(), "channel=Cz")
                .get("value");
    }

    private static Map<Path, FileTime> dropIns() throws IOException {
        Map<Path, FileTime> times = new HashMap<>();
        for (File jar : folder.resolve("home/dropins").toFile().listFiles()) {
            times.put(jar.toPath(), Files.getLastModifiedTime(jar.toPath()));
        }
        return times;
    }

    private static void notInstalled(Path jar, String reason) throws IOException {
        Map<Path, FileTime> before = dropIns();
        product.refuses(reason, "plugin install", jar);
        assertEquals(before, dropIns());
    }

    private static String constant(int value) {
        return "public static int get() { return " + value + "; }";
    }

    @Test
    void theManifestImportsWhatTheCodeUsesAndKeepsWhatWasWritten() throws IOException {
        Path project = project("imports", "new org.apache.commons.math3.complex.Complex(3, 4).abs()"
                + " + javax.xml.namespace.QName.valueOf(\"ab\").getLocalPart().length()"
                + " + (getClass().getResource(\"table.txt\") == null ? 0 : 10)",
                "Import-Package: org.intrica.api;version=\"[1.0,9)\"", "", "Bundle-Version: 2.3.4");
        Jars.write(project.resolve("src/lab/table.txt"), "a resource");
        Path jar = product.build(project);
        assertEquals(List.of("org.intrica.api;version=\"[1.0,9)\"", "javax.xml.namespace",
                "org.apache.commons.math3.complex;version=\"[3.6,4)\"", "org.intrica.api.estimate;version=\"[1.N,2)\""),
                List.of(Jars.header(jar, "Import-Package").replaceFirst("\\d+(,2\\))", "N$1").split(",(?=[a-z])")));
        assertEquals("JavaSE-17", Jars.header(jar, "Bundle-RequiredExecutionEnvironment"));
        assertTrue(product.run("plugin install", jar).expecting(0).out().contains("lab.imports 2.3.4"));
        assertEquals("17", value("imports"));
    }

    @Test
    void aBuildIsRepeatableAndAFailedOneKeepsTheJar() throws IOException {
        Path project = project("kept", "1");
        Path jar = product.build(project);
        byte[] first = Files.readAllBytes(jar);
        Files.setLastModifiedTime(project.resolve("plugin.xml"), FileTime.fromMillis(0));
        assertArrayEquals(first, Files.readAllBytes(product.build(project)));

        product.refuses("Value.java:6: error: ", "plugin build", project("kept", "absent"), "--out", jar);
        product.refuses("org.intrica.core does not exist", "plugin build",
                project("kept", "org.intrica.core.Home.current().hashCode()"), "--out", jar);
        product.refuses("org.intrica.ui.kit, which is not part of the API", "plugin build",
                project("kept", "org.intrica.ui.kit.Background.FAMILY.hashCode()"), "--out", jar);
        product.refuses("manifest is faulty", "plugin build", project("kept", "1", "Bundle-Version: one"), "--out",
                jar);
        product.refuses("into itself", "plugin build", project, "--out", project.resolve("lib/self.jar"));
        product.refuses("not the name of a jar", "plugin build", project, "--out", "x.csv");
        product.refuses("has no plugin.xml", "plugin build home --out", jar);
        Jars.write(project.resolve("lib/cut.jar"), "text");
        product.refuses("cut.jar: this library cannot be read", "plugin build", project, "--out", jar);
        assertArrayEquals(first, Files.readAllBytes(jar));
    }

    @Test
    void aSlipInPluginXmlFailsTheBuildAndKeepsTheJar() throws IOException {
        Path project = project("slip", "1");
        Path jar = product.build(project);
        byte[] first = Files.readAllBytes(jar);
        String sound = Files.readString(project.resolve("plugin.xml"));
        for (Map.Entry<String, String> slip : Map.of(
                sound.replace("</plugin>", ""), "not well-formed at line 1",
                sound.replace("lab.Value", "lab.Valeu"), "Did you mean 'lab.Value'?",
                sound.replace("</plugin>", "<step/></plugin>"), "has <step> where <extension").entrySet()) {
            Jars.write(project.resolve("plugin.xml"), slip.getKey());
            product.refuses(slip.getValue(), "plugin build", project, "--out", jar);
        }
        assertArrayEquals(first, Files.readAllBytes(jar));
    }

    @Test
    void anExtensionsClassMayComeFromAnotherPlugIn() throws IOException {
        product.run("plugin install", product.build(project("lender", "7", "Export-Package: lab"))).expecting(0);
        Path borrower = project("borrower", "0", "Import-Package: lab");
        Files.delete(borrower.resolve("src/lab/Value.java"));
        product.run("plugin install", product.build(borrower)).expecting(0);
        assertEquals("7", value("borrower"));
    }

    @Test
    void aJavaWithoutACompilerIsNamed() throws IOException {
        assertTrue(new Product(folder).with("JAVA_OPTS", "--limit-modules=java.se,jdk.unsupported")
                .run("plugin build", project("runtime", "1"), "--out", "runtime.jar").expecting(2).err()
                .contains("Install a JDK"));
    }

    @Test
    void theExamplesBuildAsTheyAre() throws IOException {
        for (String example : List.of("lab-plugin", "lab-view")) {
            product.run("plugin build", Product.CHECKOUT.resolve("examples/" + example), "--out", example + ".jar")
                    .expecting(0);
            product.run("plugin install " + example + ".jar").expecting(0);
            product.run("plugin remove " + example + ".jar").expecting(0);
        }
    }

    @Test
    void eachPlugInGetsItsOwnVersionOfALibraryThatTheProductHasToo() throws IOException {
        String shared = "org.apache.commons.math3.util.FastMath";
        for (int version = 1; version <= 2; version++) {
            Path project = project("version" + version, shared + ".get()");
            Jars.library(project.resolve("lib/math, version " + version + ".jar"), shared, constant(version));
            product.install(project);
        }
        product.install(project("version3", shared + ".sqrt(9)"));
        assertEquals(List.of("1", "2", "3"), List.of(value("version1"), value("version2"), value("version3")));
    }

    @Test
    void aRebuiltJarReplacesTheOldAndAnotherCannotTakeItsId() throws IOException {
        product.install(project("twice", "1"));
        Path project = project("twice", "2");
        product.install(project);
        assertEquals("2", value("twice"));

        Jars.replace(project("twice", "3").resolve(MANIFEST), "lab.twice", "a.first.by.name");
        notInstalled(product.build(project), "'twice' is taken by lab.twice; choose another id");
        notInstalled(product.build(project("lz76", "1")), "'lz76' is taken by org.intrica.estimator.lz76");
        assertEquals("2", value("twice"));
    }

    @Test
    void aForgottenLibraryIsRefusedOnlyIfTheCodeLeadsToIt() throws IOException {
        Path inner = Jars.library(folder.resolve("inner.jar"), "inner.Inner", constant(5));
        Path project = project("needy", "outer.Outer.needy()");
        Jars.library(project.resolve("lib/outer.jar"), "outer.Outer", """
                public static int needy() { return helper(); }
                private static int helper() { return inner.Inner.get(); }
                public static int guarded() {
                    try { return helper(); } catch (NoClassDefFoundError e) { return 4; }
                }""", inner);
        notInstalled(product.build(project), "its library lib/outer.jar needs the class inner.Inner");
        product.install(project("needy", "outer.Outer.guarded()"));
        assertEquals("4", value("needy"));
        product.install(project("needy", "outer.Outer.needy()", "Import-Package: inner;resolution:=optional"));

        Files.copy(inner, project.resolve("lib/inner.jar"));
        product.install(project("needy", "outer.Outer.needy()"));
        assertEquals("5", value("needy"));
        notInstalled(Jars.change(product.build(project), "lib/outer.jar", content -> null),
                "its library lib/outer.jar is not in the jar");
        notInstalled(product.build(project("absent", "1", "Import-Package: org.absent")), "the package org.absent");
    }

    @Test
    void tooNewAJavaIsRefusedInTheManifestAClassOrALibrary() throws IOException {
        notInstalled(product.build(project("future", "1", "Bundle-RequiredExecutionEnvironment: JavaSE-76")),
                "it needs a newer Java (76)");
        Path project = project("future", "new Object() { }.hashCode()");
        notInstalled(Jars.fromTheFuture(product.build(project), "lab/Value$1.class"),
                "its class lab.Value$1 needs a newer Java (76)");

        Jars.fromTheFuture(Jars.library(project.resolve("lib/new.jar"), "next.Next", ""), "next/Next.class");
        assertEquals("JavaSE-76", Jars.header(product.build(project), "Bundle-RequiredExecutionEnvironment"));
        notInstalled(product.build(project("future", "1", "Bundle-RequiredExecutionEnvironment: JavaSE-17")),
                "its library lib/new.jar needs a newer Java (76)");
    }

    @Test
    void anIncompatibleApiIsRefusedAndARecipeThatNeedsItSaysSo() throws IOException {
        Path jar = product.build(project("later", "1", "Import-Package: org.intrica.api;version=\"[7.0,8)\""));
        notInstalled(jar, "it needs version [7.0.0,8.0.0) of the package org.intrica.api, and this release has 1.");

        Files.writeString(folder.resolve("recipe.yaml"), "estimators:\n  - later\n");
        Files.writeString(folder.resolve("participants.tsv"), "file\tgroup\nx.csv\ta\n");
        String study = "study participants.tsv --recipe recipe.yaml --out unwritten";
        product.refuses("line 2: there is no estimator 'later'", study);
        product.refuses("'intrica plugin install JAR'", study);
        Files.copy(jar, folder.resolve("home/dropins/by-hand.jar"));
        product.install(project("reloading", "1"));
        product.refuses("Its plug-in lab.later is disabled, as it was built for an incompatible API", study);
        product.run("plugin remove later").expecting(0);
    }

    @Test
    void aNewVersionMustNotBreakAnotherDropIn() throws IOException {
        Path base = project("base", "1", "Export-Package: shared");
        product.install(base);
        product.install(project("above", "2", "Import-Package: shared"));
        notInstalled(product.build(project("base", "1")), "it would break lab.above");
        assertEquals("2", value("above"));
    }

    @Test
    void aDropInIsRemovedByItsNameItsFileOrAnId() throws IOException {
        Path jar = product.build(project("gone", "1"));
        for (String name : List.of("lab.gone", "lab.gone.jar", "gone", jar.toString())) {
            product.run("plugin install", jar).expecting(0);
            product.run("plugin remove", name).expecting(0);
            product.refuses("there is no drop-in", "plugin remove", name);
        }
        product.refuses("built in", "plugin remove lz76");
    }
}
