package org.intrica.study.output;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.intrica.api.InputException;
import org.intrica.core.Hashes;
import org.intrica.core.files.AtomicFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResultsFolderTest {
    private static final List<String> FIRST = List.of("features.tsv", "figures/a.svg", "matrices/m.tsv", "marks.tsv");
    private static final List<String> SECOND = List.of("features.tsv", "figures/a.svg", "tables/t.tsv", "recipe.yaml");

    @TempDir
    private Path out;

    /** A run's files, each of which holds the run's name, and its record last. */
    private static Map<String, String> run(String text, List<String> names) {
        Map<String, String> files = new LinkedHashMap<>();
        names.forEach(name -> files.put(name, text));
        files.put(StudyFiles.PROVENANCE, names.stream().map(name -> '"' + name + "\": \"" + Hashes.ofText(text) + '"')
                .collect(Collectors.joining(", ", "{\"format\": 1, \"outputs_sha256\": {", "}}")));
        return files;
    }

    private List<String> write(Map<String, String> files) {
        try {
            return new ResultsFolder(out).replace(staging -> {
                for (Map.Entry<String, String> file : files.entrySet()) {
                    staging.add(file.getKey(), to -> to.write(file.getValue()));
                }
            }, false, out.resolve("none"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Every file's text, and every empty folder. */
    private Map<String, String> contents() throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(out)) {
            for (Path path : paths.skip(1).toList()) {
                if (Files.isRegularFile(path) || path.toFile().list().length == 0) {
                    contents.put(out.relativize(path).toString().replace('\\', '/'),
                            Files.isRegularFile(path) ? Files.readString(path) : "empty folder");
                }
            }
        }
        return contents;
    }

    /** Leaves a swap as a kill does when so many of the second run's files have come. */
    private void killAfter(int moves) throws IOException {
        Swap swap = Swap.in(out);
        Map<String, String> second = run("second", SECOND);
        second.forEach((name, text) -> AtomicFiles.writeText(swap.staged(name), to -> to.write(text)));
        List<String> names = new ArrayList<>(second.keySet());
        swap.run(names, new EarlierFiles(out, Provenance.read(out.resolve(StudyFiles.PROVENANCE)), out.resolve("no")));
        for (String name : names.subList(moves, names.size())) {
            Files.move(out.resolve(name), swap.staged(name));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4})
    void aSwapThatWasKilledShowsNoMixAndIsUndone(int moves) throws IOException {
        write(run("first", FIRST));
        Files.writeString(out.resolve("recipe.yaml"), "mine");
        Map<String, String> before = contents();
        killAfter(moves);
        assertFalse(Files.exists(out.resolve(StudyFiles.PROVENANCE)));
        assertTrue(contents().entrySet().stream()
                .noneMatch(file -> !file.getKey().startsWith(".") && file.getValue().equals("first")));
        StudyFiles.checkWritable(out);
        assertEquals(before, contents());
    }

    @Test
    void aSwapThatWasKilledAfterItsLastMoveIsCompleted() throws IOException {
        write(run("first", FIRST));
        Files.writeString(out.resolve("recipe.yaml"), "mine");
        killAfter(SECOND.size() + 1);
        StudyFiles.checkWritable(out);
        Map<String, String> expected = run("second", SECOND);
        expected.put("recipe.1.yaml", "mine");
        assertEquals(expected, contents());
    }

    @Test
    void whatTheUserEditedAfterAKillSurvivesTheUndoing() throws IOException {
        write(run("first", FIRST));
        killAfter(1);
        Files.writeString(out.resolve("features.tsv"), "edited");
        StudyFiles.checkWritable(out);
        assertEquals(List.of("edited", "first"),
                Stream.of("features.tsv", "features.1.tsv").map(contents()::get).toList());
    }

    @Test
    void aFailureWhileStagingOrSwappingChangesNothing() throws IOException {
        write(run("first", FIRST));
        Files.writeString(out.resolve("tables"), "a file where a folder is needed");
        Map<String, String> before = contents();
        assertThrows(UncheckedIOException.class, () -> write(run("second", SECOND)));
        assertEquals(before, contents());
        assertThrows(IOException.class, () -> new ResultsFolder(out).replace(staging -> staging.add("features.tsv",
                to -> {
                    throw new IOException("No space left on device");
                }), false, out.resolve("none")));
        assertEquals(before, contents());
    }

    @Test
    void runsAtOnceTakeTurns() throws IOException {
        assertEquals(List.of(), IntStream.range(0, 8).parallel().boxed()
                .flatMap(i -> write(run("run " + i, i % 2 == 0 ? FIRST : SECOND)).stream()).toList());
        String last = Files.readString(out.resolve("features.tsv"));
        assertEquals(run(last, last.matches(".*[0246]") ? FIRST : SECOND), contents());
    }

    @Test
    void theUsersFilesAndLinksAreKeptAndNotFollowed(@TempDir Path elsewhere) throws IOException {
        Path linked = Files.writeString(elsewhere.resolve("shared.yaml"), "linked");
        Files.createSymbolicLink(out.resolve("recipe.yaml"), linked);
        for (String name : List.of("figures/a.svg", "figures/b.svg", "provenance.json", ".intrica-notes/a")) {
            AtomicFiles.writeText(out.resolve(name), to -> to.write("mine"));
        }
        assertEquals(3, write(run("second", SECOND)).size());
        Map<String, String> expected = run("second", SECOND);
        Stream.of("figures/a.1.svg", "figures/b.svg", "provenance.1.json", ".intrica-notes/a")
                .forEach(name -> expected.put(name, "mine"));
        expected.put("recipe.1.yaml", "linked");
        assertEquals(expected, contents());
        assertEquals(linked, Files.readSymbolicLink(out.resolve("recipe.1.yaml")));
    }

    @Test
    void aRecordCannotClaimFilesThatNoStudyWrites() throws IOException {
        write(run("mine", List.of("notes.tsv", "data/a.tsv")));
        write(run("second", SECOND));
        assertEquals(List.of("mine", "mine"), Stream.of("notes.tsv", "data/a.tsv").map(contents()::get).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = {"report.html/mine||report.html: this is a folder",
        "figures||figures: this is a file", "summary.tsv|input|summary.tsv: the results would replace this table",
        "tables/scores.tsv|input|would replace", "features.tsv|protected|features.tsv: this is write-protected",
        "provenance.json||provenance.json: the results here have format 2, and the newest that this release reads is "
                + "format 1. Use the release"})
    void whatIsInTheWayIsRefusedBeforeTheWork(String name, String role, String message) throws IOException {
        Path file = out.resolve(name);
        AtomicFiles.writeText(file, to -> to.write("{\"other\": {\"format\": 1}, \"format\": 2}"));
        file.toFile().setWritable(!"protected".equals(role), false);
        Map<String, String> before = contents();
        String refusal = assertThrows(InputException.class,
                () -> StudyFiles.checkWritable(out, "input".equals(role) ? List.of(file) : List.of())).getMessage();
        assertTrue(refusal.contains(message), refusal);
        assertEquals(before, contents());
    }
}
