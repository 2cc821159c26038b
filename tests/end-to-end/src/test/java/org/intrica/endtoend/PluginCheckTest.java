package org.intrica.endtoend;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class PluginCheckTest {
    private static final Set<String> RUN = Set.of("reader", "writer", "step", "estimator", "test", "correction",
            "model");
    private static final String FAULTY_ENTRIES = """
            <extension point="org.intrica.api.estimators">
              <estimator id="absent" name="Absent" class="org.example.lab.Absent"/>
              <estimator id="lzw" name="Taken" class="org.example.lab.Roughness"/>
              <estimator id="refused" name="Refused" class="org.example.lab.Roughness" checkWith="lag=0"/>
            </extension>
            <extension point="org.intrica.api.recipes"><recipe id="stale" name="Stale" file="stale.yaml"/></extension>
            <extension point="org.eclipse.ui.views">
              <view id="no-view" name="No view" class="org.example.lab.Roughness"/>
            </extension>
            </plugin>""";

    @TempDir
    private Path folder;

    private static List<JsonNode> rows(Product.Run run) throws IOException {
        return StreamSupport.stream(new ObjectMapper().readTree(run.out()).spliterator(), false).toList();
    }

    private static String name(JsonNode row) {
        return row.get("kind").asText() + " " + row.get("id").asText();
    }

    /** The details of the checks with this result, by extension and check. */
    private static Map<String, String> details(List<JsonNode> rows, String result) {
        return rows.stream().filter(row -> row.get("result").asText().equals(result)).collect(Collectors.toMap(
                row -> name(row) + " " + row.get("check").asText(), row -> row.get("detail").asText()));
    }

    @Test
    @EnabledOnOs(value = OS.LINUX, architectures = "amd64")
    void everyBuiltInPlugInKeepsItsContract() throws IOException {
        // The limit is long so that a busy machine is not taken for a hang.
        Product product = new Product(folder).with("INTRICA_TIMEOUT", "120")
                .with("INTRICA_NATIVES", Product.CHECKOUT.resolve(".build/natives").toString());
        Product.Run run = product.run("plugin check --json");
        List<JsonNode> rows = rows(run);
        assertEquals(Map.of(), details(rows, "failed"));
        run.expecting(0);
        Map<String, String> passed = details(rows, "passed");
        for (JsonNode extension : rows(product.run("list --json").expecting(0))) {
            for (String check : RUN.contains(extension.get("kind").asText())
                    ? List.of("declared", "outputs", "repeatable", "thread-safe", "input-unchanged", "short")
                    : List.of("declared")) {
                assertTrue(passed.containsKey(name(extension) + " " + check), name(extension) + " " + check);
            }
        }
        assertTrue(passed.containsKey("view org.intrica.ui.scalp.view declared"));
        assertTrue(passed.get("model spectnet declared").contains("checked only with"));
    }

    @Test
    void aJarsFaultsAreEachNamedEvenPastAnEndlessLoopAndNothingIsInstalled() throws IOException {
        Path jar = LabJar.build(folder, folder.resolve("lab.jar"), "</plugin>", FAULTY_ENTRIES, "double sum = 0;",
                "System.out.println(\"chatter\"); while (epoch.length() == 2) { Thread.yield(); } double sum = 0;");
        LabJar.writeRecording(folder.resolve("a.lab"), 1, 2, 3, 4, 5, 6);
        try (FileSystem inside = FileSystems.newFileSystem(jar)) {
            Files.writeString(inside.getPath("stale.yaml"), "estimators: [roughness, smoothness]\n");
            Files.copy(folder.resolve("a.lab"), Files.createDirectory(inside.getPath("samples")).resolve("a.lab"));
        }
        Product product = new Product(folder).with("INTRICA_TIMEOUT", "4");
        List<JsonNode> rows = rows(product.run("plugin check lab.jar --json").expecting(1));
        Map<String, String> failed = details(rows, "failed");
        Map<String, String> expected = Map.of("plug-in org.example.lab declared", "'lzw' is taken",
                "estimator absent declared", "not in the jar", "estimator refused declared", "'lag' cannot be '0'",
                "estimator roughness short", "no answer within 4 s", "recipe stale declared", "'smoothness'",
                "view no-view declared", "not a view");
        assertEquals(expected.keySet(), failed.keySet());
        expected.forEach((check, words) -> assertTrue(failed.get(check).contains(words), failed.get(check)));
        assertTrue(details(rows, "passed").get("reader lab short").contains("a.lab cut off"));
        assertFalse(Files.exists(product.dropIns().resolve("org.example.lab.jar")));
    }

    @Test
    void anExtensionIsCheckedWithGivenSettingsAndWhatIsNoJarIsRefused() throws IOException {
        Product product = new Product(folder);
        String out = product.run("plugin check reference:to=C3").expecting(0).out();
        assertTrue(out.lines().anyMatch(line -> line.matches("step reference +declared +passed .* to=C3")), out);
        assertTrue(out.endsWith("Checks: 9 passed.\n"), out);
        Files.writeString(folder.resolve("notes.jar"), "no jar");
        String err = product.run("plugin check notes.jar").expecting(2).err();
        assertTrue(err.contains("notes.jar") && err.contains("not a jar"), err);
    }
}
