package org.intrica.endtoend;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Shows on made-up classes that the check of the API tells breaks from additions. */
class JavaChangesTest {
    @TempDir
    private Path folder;

    @TestFactory
    Stream<DynamicTest> eachChangeGetsItsVerdict() throws IOException {
        List<String[]> cases;
        try (InputStream in = getClass().getResourceAsStream("/java-changes.txt")) {
            cases = new String(in.readAllBytes(), StandardCharsets.UTF_8).lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#")).map(line -> line.split(" \\| ")).toList();
        }
        JavaSurfaces before = compile("before", cases.stream().map(each -> each[2]).toList());
        JavaSurfaces after = compile("after", cases.stream().map(each -> each[3]).toList());
        return IntStream.range(0, cases.size()).mapToObj(i -> {
            SurfaceChange change = new SurfaceChange(Surface.parse(before.of("p" + i, "1.0.0").text()),
                    after.of("p" + i, "1.0.0"));
            String harmless = change.additions().isEmpty() ? "same" : "addition";
            return dynamicTest(cases.get(i)[0], () -> assertEquals(cases.get(i)[1],
                    change.breaks().isEmpty() ? harmless : "break", change.breaks() + " " + change.additions()));
        });
    }

    @Test
    void typesThatAPlugInCannotUseAreLeaks() throws IOException {
        JavaSurfaces surfaces = compile("leaky", List.of("class A {} class B {} class C {} interface D {}",
                "class E extends p0.Api.A { static class Hidden {} public Hidden f(List<p0.Api.B> x) { return null; } "
                        + "private p0.Api.C c; } interface F<X extends p0.Api.D> {}"));
        surfaces.of("p1", "1.0.0");
        assertEquals(List.of("p0.Api.A", "p0.Api.B", "p0.Api.D", "p1.Api.E.Hidden"),
                surfaces.leaksBeyond(Set.of("p1")));
        assertEquals(List.of("p1.Api.E.Hidden"), surfaces.leaksBeyond(Set.of("p0", "p1")));
    }

    /** Each body becomes the interface Api of a package of its own: p0, p1 and so on. */
    private JavaSurfaces compile(String name, List<String> bodies) throws IOException {
        Path root = folder.resolve(name);
        List<String> arguments = new ArrayList<>(List.of("--release", "17", "-proc:none", "-cp", root.toString()));
        for (int i = 0; i < bodies.size(); i++) {
            arguments.add(Files.writeString(Files.createDirectories(root.resolve("p" + i)).resolve("Api.java"),
                    "package p" + i + "; import java.util.*; import java.lang.annotation.*; public interface Api { "
                            + bodies.get(i) + " }").toString());
        }
        Path classes = folder.resolve(name + "-classes");
        arguments.addAll(List.of("-d", classes.toString()));
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)));
        return new JavaSurfaces(classes.toString());
    }
}
