package org.intrica.endtoend;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.intrica.testing.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LauncherTest {
    @TempDir
    private Path folder;

    @Test
    void theDemoFindsItsPlantedEffectsAndSaysThatItIsSimulated() throws IOException {
        Product.Run run = new Product(folder).run("demo").expecting(0);
        Path report = Path.of(run.out().strip());
        assertEquals(folder.toRealPath().resolve("intrica-demo/report.html"), report);
        assertTrue(Files.readString(report).toLowerCase(Locale.ROOT).contains("simulated"));
        List<Map<String, String>> tests = Tables.where(Tables.read(report.resolveSibling("statistics.tsv")),
                "contrast=patient vs control", "channel=mean");
        Map<String, String> slowing = Tables.only(tests, "estimator=band-power", "output=theta");
        Map<String, String> complexity = Tables.only(tests, "estimator=lz76");
        assertTrue(Double.parseDouble(slowing.get("auc")) > 0.8, slowing.toString());
        assertTrue(Double.parseDouble(complexity.get("auc")) < 0.2, complexity.toString());
    }

    @Test
    void worksThroughALinkInTheCLocaleWithAccentsAndSpaces() {
        Product.Run run = new Product(folder).with("LC_ALL", "C").with("JAVA_OPTS", "-Duser.language=tr").shell("""
                export INTRICA_HOME="$PWD/my home"
                ln -s "$INTRICA" link
                name=$(printf 'r\\303\\251sum\\303\\251 1.txt')
                seq 1 8 > "$name"
                ./link measure "$name" --rate 0.5 -e LZ76
                rm "$name"
                """).expecting(0);
        assertEquals("3", Tables.only(run.rows(), "file=résumé 1.txt", "output=phrases", "channel=mean").get("value"),
                "0, 0001, 111");
    }

    @Test
    void anOldJavaIsNamedAndNotGivenTheProduct() {
        Product.Run run = new Product(folder).shell("""
                mkdir -p 'old java/bin'
                echo 'JAVA_VERSION="11.0.2"' > 'old java/release'
                printf '#!/bin/sh\\n[ "$*" = -version ] && echo openjdk version 11.0.2 >&2\\n' > 'old java/bin/java'
                chmod +x 'old java/bin/java'
                JAVA_HOME='old java' "$INTRICA" list
                """).expecting(2);
        assertEquals("error: Intrica needs Java 17 or later. Install it, or set JAVA_HOME to it. "
                + "old java/bin/java says: openjdk version 11.0.2\n", run.err());
        assertTrue(new Product(folder).with("JAVA_HOME", "absent").run("list").expecting(2).err()
                .contains("'absent/bin/java' was not found"));
    }

    @Test
    void onMacOsOnlyTheWorkbenchStartsOnTheFirstThread() {
        List<String> commands = new Product(folder).shell("""
                mkdir bin
                printf '#!/bin/sh\\necho Darwin\\n' > bin/uname
                printf '#!/bin/sh\\necho "$LC_ALL $*"\\n' > bin/java
                chmod +x bin/*
                export PATH="$PWD/bin:$PATH" JAVA_HOME= LC_ALL=C
                "$INTRICA" workbench
                "$INTRICA" list
                """).expecting(0).out().lines().toList();
        assertTrue(commands.get(0).matches("C .* -XstartOnFirstThread .*Launcher workbench"), commands.get(0));
        assertTrue(commands.get(1).matches("C (?!.*FirstThread).*Launcher list"), commands.get(1));
    }

    @Test
    void aLauncherAwayFromItsFolderOrWhereJavaCannotLoadSaysSo() {
        String errors = new Product(folder).shell("""
                mkdir alone a:b c!
                for copy in alone a:b c!; do cp "$INTRICA" $copy; ./$copy/intrica list || [ $? = 2 ]; done
                """).expecting(0).err();
        assertTrue(errors.matches("error: .* is missing. Keep this script .*\n(error: .* has ':' or .*\n){2}"), errors);
    }

    @Test
    void worksWithoutAWritableHome() throws IOException {
        Files.writeString(folder.resolve("home"), "a file in the way");
        Files.writeString(folder.resolve("a.txt"), "1\n2\n3\n4\n");
        Product.Run run = new Product(folder).run("measure a.txt --rate 1 -e lz76").expecting(0);
        assertEquals(4, run.rows().size());
        assertTrue(run.err().contains("INTRICA_HOME"), run.err());
    }

    @Test
    void equinoxTakesNoOptionForItself() {
        Product.Run run = new Product(folder).run("list -data x -clean").expecting(2);
        assertEquals("error: list: there is no option -data. See 'intrica list --help'.\n", run.err());
    }

    @Test
    void everyBundleIsInTheProductAndEveryExtensionLoads() throws IOException {
        try (Stream<Path> bundles = Files.list(Product.CHECKOUT.resolve("bundles"))) {
            bundles.filter(bundle -> Files.isDirectory(bundle.resolve("META-INF")))
                    .forEach(bundle -> Product.find(Product.LAUNCHER.getParent(), bundle.getFileName() + "_.*"));
        }
        String list = new Product(folder).run("plugin list").expecting(0).out();
        assertFalse(list.contains("disabled"), list);
    }
}
