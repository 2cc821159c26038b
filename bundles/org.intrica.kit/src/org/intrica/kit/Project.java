package org.intrica.kit;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.intrica.api.InputException;
import org.intrica.core.files.PlainFiles;

/** A plug-in's folder, with its sources in Maven's {@code src/main/java} or directly in {@code src}. */
final class Project {
    static final String PLUGIN_XML = "plugin.xml";
    private static final String MAVEN_SOURCES = "src/main/java";
    private static final String MAVEN_RESOURCES = "src/main/resources";
    private static final String LIBRARIES = "lib";
    /** What goes into the jar under its own name. */
    private static final List<String> COPIED =
            List.of(PLUGIN_XML, "plugin.properties", "META-INF", "OSGI-INF", "icons", "samples");

    private final Path folder;
    private final SortedMap<String, Path> resources = new TreeMap<>();
    private final List<Path> sources = new ArrayList<>();

    /** Finds the files of a project, and refuses a folder that is none. */
    Project(Path folder) {
        this.folder = folder;
        if (!Files.isDirectory(folder)) {
            throw new InputException(folder, "there is no such folder", "Name the folder of a plug-in's project.");
        }
        boolean maven = Files.isDirectory(folder.resolve(MAVEN_SOURCES))
                || Files.isDirectory(folder.resolve(MAVEN_RESOURCES));
        for (String root : maven ? List.of(MAVEN_SOURCES, MAVEN_RESOURCES) : List.of("src")) {
            filesIn(folder.resolve(root)).forEach((name, file) -> {
                if (name.endsWith(".java") && !root.equals(MAVEN_RESOURCES)) {
                    sources.add(file);
                } else if (!name.endsWith(".class")) {
                    resources.put(name, file);
                }
            });
        }
        for (String copied : COPIED) {
            filesIn(folder.resolve(copied))
                    .forEach((name, file) -> resources.put(name.isEmpty() ? copied : copied + "/" + name, file));
        }
        if (!resources.containsKey(PLUGIN_XML) && !resources.containsKey(JarFile.MANIFEST_NAME)) {
            throw new InputException(folder, "this is not a plug-in's project, as it has no " + PLUGIN_XML,
                    "Start one with 'intrica plugin new'.");
        }
    }

    /** The files below a folder that are not hidden, by their paths from it. */
    static SortedMap<String, Path> filesIn(Path root) {
        SortedMap<String, Path> found = new TreeMap<>();
        if (!Files.exists(root)) {
            return found;
        }
        try (Stream<Path> files = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
            files.filter(Files::isRegularFile)
                    .forEach(file -> found.put(root.relativize(file).toString().replace(File.separatorChar, '/'),
                            file));
        } catch (IOException e) {
            throw InputException.unreadable(root, e);
        } catch (UncheckedIOException e) {
            throw InputException.unreadable(root, e.getCause());
        }
        found.keySet().removeIf(name -> name.startsWith(".") || name.contains("/."));
        return found;
    }

    Path folder() {
        return folder;
    }

    List<Path> sources() {
        return sources;
    }

    /** The files that go into the jar as they are, by their paths there. */
    SortedMap<String, Path> resources() {
        return resources;
    }

    List<Library> libraries() {
        return filesIn(folder.resolve(LIBRARIES)).entrySet().stream()
                .filter(file -> file.getKey().toLowerCase(Locale.ROOT).endsWith(".jar"))
                .map(file -> Library.read(LIBRARIES + "/" + file.getKey(), file.getValue())).toList();
    }

    /** Whether a file there would go into the next build. */
    boolean takesIn(Path file) {
        return Stream.concat(Stream.of("src", LIBRARIES), COPIED.stream()).anyMatch(
                part -> file.toAbsolutePath().normalize()
                .startsWith(folder.resolve(part).toAbsolutePath().normalize()));
    }

    /** Whether it extends the workbench. */
    boolean hasUserInterface() {
        return resources.containsKey(PLUGIN_XML) && text(PLUGIN_XML).contains("org.eclipse.ui.");
    }

    /** The file of the headers that the author wrote, which need not exist. */
    Path manifestFile() {
        return resources.getOrDefault(JarFile.MANIFEST_NAME, folder.resolve(JarFile.MANIFEST_NAME));
    }

    /** The headers that the author wrote. */
    Manifest manifest() throws IOException {
        // Java drops a last line that has no end, and all headers after an empty line.
        String text = resources.containsKey(JarFile.MANIFEST_NAME) ? text(JarFile.MANIFEST_NAME) : "";
        return new Manifest(new ByteArrayInputStream(text.replace("\uFEFF", "").lines().filter(line -> !line.isBlank())
                .map(line -> line + "\n").collect(Collectors.joining()).getBytes(StandardCharsets.UTF_8)));
    }

    private String text(String resource) {
        return new String(PlainFiles.read(resources.get(resource)), StandardCharsets.UTF_8);
    }
}
