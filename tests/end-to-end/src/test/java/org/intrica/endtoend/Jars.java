package org.intrica.endtoend;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import java.util.jar.JarFile;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes libraries with the JDK's own tools, and changes projects and jars. */
final class Jars {
    private Jars() { }

    /** Writes a jar of one public class, given as {@code package.Name} and the members in its body. */
    static Path library(Path jar, String className, String body, Path... classPath) throws IOException {
        int dot = className.lastIndexOf('.');
        Path scratch = Files.createTempDirectory(Files.createDirectories(jar.getParent()), ".scratch");
        Path source = write(scratch.resolve(className.substring(dot + 1) + ".java"), "package "
                + className.substring(0, dot) + "; public class " + className.substring(dot + 1) + " {" + body + "}");
        String classes = scratch.resolve("classes").toString();
        tool("javac", "--release", "17", "-d", classes, "-cp", Stream.concat(Stream.of(scratch), Stream.of(classPath))
                .map(Path::toString).collect(Collectors.joining(File.pathSeparator)), source.toString());
        tool("jar", "cf", jar.toString(), "-C", classes, ".");
        return jar;
    }

    private static void tool(String tool, String... arguments) {
        assertEquals(0, ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments));
    }

    static Path write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    static void replace(Path file, String old, String replacement) throws IOException {
        String text = Files.readString(file);
        assertTrue(text.contains(old), old + " in " + file);
        Files.writeString(file, text.replace(old, replacement));
    }

    /** Changes a file within a jar, or deletes it if the change gives null. */
    static Path change(Path jar, String path, UnaryOperator<byte[]> change) throws IOException {
        try (FileSystem files = FileSystems.newFileSystem(jar)) {
            Path file = files.getPath(path);
            byte[] content = change.apply(Files.exists(file) ? Files.readAllBytes(file) : new byte[0]);
            if (content == null) {
                Files.delete(file);
            } else {
                Files.write(write(file.toAbsolutePath(), ""), content);
            }
        }
        return jar;
    }

    /** Marks a class as compiled for Java 76. */
    static Path fromTheFuture(Path jar, String path) throws IOException {
        return change(jar, path, content -> ByteBuffer.wrap(content).putChar(6, (char) 120).array());
    }

    static String header(Path jar, String name) throws IOException {
        try (JarFile file = new JarFile(jar.toFile())) {
            return file.getManifest().getMainAttributes().getValue(name);
        }
    }
}
