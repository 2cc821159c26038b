package org.intrica.endtoend;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.intrica.testing.Tables;

/** Runs the built product through its launcher, in a scratch folder that also holds its INTRICA_HOME. */
final class Product {
    static final Path CHECKOUT = Path.of(System.getProperty("intrica.checkout"));
    static final Path LAUNCHER = find(CHECKOUT.resolve("releng/product/target/products"), "intrica");

    private final Path folder;
    private final Map<String, String> environment = new HashMap<>();

    record Run(int code, String out, String err) {
        Run expecting(int expected) {
            assertEquals(expected, code, err);
            return this;
        }

        List<Map<String, String>> rows() {
            return Tables.parse(out.lines().toList());
        }
    }

    /** A process whose streams go to files. */
    record Started(Process process, Path out, Path err) {
        Run end() {
            try {
                if (!process.waitFor(5, TimeUnit.MINUTES)) {
                    String command = process.info().commandLine().orElse("");
                    process.destroyForcibly();
                    fail("hangs: " + command + "\n" + Files.readString(err));
                }
                return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
            } catch (IOException | InterruptedException e) {
                throw new AssertionError(e);
            }
        }
    }

    Product(Path folder) {
        this.folder = folder;
        environment.put("INTRICA_HOME", folder.resolve("home").toString());
    }

    /** The first file below a folder whose name matches. */
    static Path find(Path below, String name) {
        try (Stream<Path> files = Files.walk(below)) {
            return files.filter(file -> Files.isRegularFile(file) && file.getFileName().toString().matches(name))
                    .findFirst().orElseThrow();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    Product with(String variable, String value) {
        environment.put(variable, value);
        return this;
    }

    Path dropIns() throws IOException {
        return Files.createDirectories(folder.resolve("home/dropins"));
    }

    /** Runs a command line whose words are separated by spaces, followed by any further words. */
    Run run(String words, Object... more) {
        return start(words, more).end();
    }

    /** The same, without waiting for its end. */
    Started start(String words, Object... more) {
        return execute(Stream.concat(Stream.of((LAUNCHER + "\n" + words.replace(' ', '\n')).split("\n")),
                Stream.of(more).map(Object::toString)).toList());
    }

    /** Runs a shell script, in which {@code $INTRICA} is the launcher. */
    Run shell(String script) {
        return with("INTRICA", LAUNCHER.toString()).execute(List.of("sh", "-ec", script)).end();
    }

    private Started execute(List<String> command) {
        try {
            Path out = Files.createTempFile(folder, ".out", "");
            Path err = Files.createTempFile(folder, ".err", "");
            ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile())
                    .redirectOutput(out.toFile()).redirectError(err.toFile());
            builder.environment().remove("DISPLAY");
            builder.environment().putAll(environment);
            return new Started(builder.start(), out, err);
        } catch (IOException e) {
            throw new AssertionError(e);
        }
    }
}
