package org.intrica.endtoend;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.intrica.endtoend.Product.Run;

/** One process of the built product that runs command after command, which spares a start for each. */
final class RunningProduct implements AutoCloseable {
    /** In runs this short, the optimising compiler costs more than it saves. */
    static final String QUICK_START = "-XX:TieredStopAtLevel=1";
    /** A drop-in's command that runs each line of its input, with the two streams in files, and prints the code. */
    private static final String SERVER = """
            public int run(java.util.List<String> none, java.io.PrintStream codes, java.io.PrintStream faults) {
                for (var lines = new java.util.Scanner(System.in); lines.hasNextLine(); codes.flush()) {
                    var words = java.util.List.of(lines.nextLine().split("\\t"));
                    try (var out = new java.io.PrintStream(".out"); var err = new java.io.PrintStream(".err")) {
                        int code = 2;
                        try {
                            code = org.intrica.core.Catalogue.installed().require(org.intrica.core.Kind.COMMAND,
                                    words.get(0)).instance().run(words.subList(1, words.size()), out, err);
                        } catch (org.intrica.api.InputException e) {
                            err.println(e.getMessage());
                        }
                        codes.println(code);
                    } catch (java.io.IOException e) {
                        throw new java.io.UncheckedIOException(e);
                    }
                }
                return 0;
            }""";

    private final Path folder;
    private final Process process;

    /** Starts it in a scratch folder that also holds its INTRICA_HOME. */
    RunningProduct(Path folder) throws IOException {
        this.folder = folder;
        Path plugins = Product.LAUNCHER.getParent();
        Path jar = Jars.library(folder.resolve("home/dropins/server.jar"), "test.Server",
                "public static class Lines implements org.intrica.api.command.Command {" + SERVER + "}",
                Product.find(plugins, "org.intrica.api_.*jar"), Product.find(plugins, "org.intrica.core_.*jar"));
        Jars.change(jar, "META-INF/MANIFEST.MF", old -> """
                Manifest-Version: 1.0
                Bundle-ManifestVersion: 2
                Bundle-SymbolicName: test.server;singleton:=true
                Import-Package: org.intrica.api,org.intrica.api.command,org.intrica.core
                """.getBytes(StandardCharsets.UTF_8));
        Jars.change(jar, "plugin.xml", old -> """
                <plugin><extension point="org.intrica.api.commands">
                <command id="serve" name="Serve" class="test.Server$Lines"/>
                </extension></plugin>""".getBytes(StandardCharsets.UTF_8));
        ProcessBuilder builder = new ProcessBuilder(Product.LAUNCHER.toString(), "serve").directory(folder.toFile())
                .redirectError(folder.resolve(".faults").toFile());
        builder.environment().remove("DISPLAY");
        builder.environment().put("INTRICA_HOME", folder.resolve("home").toString());
        builder.environment().put("JAVA_OPTS", QUICK_START);
        process = builder.start();
    }

    /** Runs a command line whose words are separated by spaces, followed by any further words. */
    Run run(String words, Object... more) throws IOException {
        Writer lines = process.outputWriter();
        lines.write(Stream.concat(Stream.of(words.split(" ")), Stream.of(more).map(Object::toString))
                .collect(Collectors.joining("\t", "", "\n")));
        lines.flush();
        String code = process.inputReader().readLine();
        if (code == null) {
            throw new AssertionError(Files.readString(folder.resolve(".faults")));
        }
        return new Run(Integer.parseInt(code), Files.readString(folder.resolve(".out")),
                Files.readString(folder.resolve(".err")));
    }

    /** Asserts that a command line is refused, with a message that has a text. */
    void refuses(String reason, String words, Object... more) throws IOException {
        String message = run(words, more).expecting(2).err();
        assertTrue(message.contains(reason), message);
    }

    /** Starts a project, in a folder whose name has a space. */
    Path start(String kind, String id) throws IOException {
        Path project = folder.resolve("my " + kind + " " + id);
        run("plugin new " + kind + " " + id + " --out", project).expecting(0);
        return project;
    }

    /** Builds a project, and returns its jar. */
    Path build(Path project) throws IOException {
        Path jar = project.resolveSibling(project.getFileName() + ".jar");
        run("plugin build", project, "--out", jar).expecting(0);
        return jar;
    }

    Run install(Path project) throws IOException {
        return run("plugin install", build(project)).expecting(0);
    }

    @Override
    public void close() throws IOException {
        process.outputWriter().close();
        process.onExit().join();
    }
}
