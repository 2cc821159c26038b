package org.intrica.kit;

import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import org.intrica.api.InputException;
import org.intrica.core.files.PlainFiles;

/** The compiler of the running JDK. */
final class Javac {
    /** The earliest Java that the product runs on. */
    static final int RELEASE = 17;

    private Javac() { }

    /**
     * Compiles a project's sources, and returns the class files by their paths.
     *
     * @param messages takes what the compiler says
     * @throws InputException if there is no compiler, or it finds an error
     */
    static SortedMap<String, byte[]> compile(Project project, List<Path> classPath, PrintStream messages) {
        SortedMap<String, byte[]> classes = new TreeMap<>();
        if (project.sources().isEmpty()) {
            return classes;
        }
        ToolProvider javac = find();
        try {
            Path out = Files.createTempDirectory("intrica-classes");
            try {
                // The empty source path keeps the compiler from taking sources that lie in a library.
                List<String> arguments = new ArrayList<>(List.of("--release", Integer.toString(RELEASE), "-encoding",
                        "UTF-8", "-g", "-proc:none", "-d", out.toString(), "-sourcepath", out.toString(), "-classpath",
                        classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator))));
                project.sources().forEach(source -> arguments.add(source.toAbsolutePath().normalize().toString()));
                StringWriter said = new StringWriter();
                int code = javac.run(new PrintWriter(said), new PrintWriter(said), arguments.toArray(String[]::new));
                messages.print(said);
                if (code != 0) {
                    throw new InputException(project.folder(), "it does not compile", "Mend the errors above. A "
                            + "package that does not exist is not part of the API: put its library's jar in lib/.");
                }
                Project.filesIn(out).forEach((name, file) -> classes.put(name, PlainFiles.read(file)));
                return classes;
            } finally {
                PlainFiles.deleteTree(out);
            }
        } catch (IOException e) {
            throw InputException.unwritable(Path.of(System.getProperty("java.io.tmpdir")), e);
        }
    }

    private static ToolProvider find() {
        Path home = Path.of(System.getProperty("java.home"));
        // Some runtimes have the compiler's module but not the file that --release needs.
        return ToolProvider.findFirst("javac").filter(javac -> Files.exists(home.resolve("lib/ct.sym")))
                .orElseThrow(() -> new InputException(home, "this Java is a runtime without a compiler",
                        "Install a JDK of version " + RELEASE + " or later, and set JAVA_HOME to it."));
    }
}
