package org.intrica.endtoend;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The jars of the built product, and the packages that last. */
final class ProductJars {
    static final Path FOLDER = Product.LAUNCHER.resolveSibling("plugins");
    static final List<Path> ALL = filesIn(FOLDER, ".jar");
    static final String CLASS_PATH = ALL.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));

    private static final Pattern CLAUSE = Pattern.compile("([^,\"]|\"[^\"]*\")+");
    private static final Pattern VERSION = Pattern.compile(";version=\"?(\\d+\\.\\d+\\.\\d+)\"?(;|$)");

    private ProductJars() { }

    /** The version of each package that our bundles export to all. */
    static SortedMap<String, String> lastingPackages() {
        SortedMap<String, String> packages = new TreeMap<>();
        ALL.stream().filter(jar -> jar.getFileName().toString().startsWith("org.intrica."))
                .forEach(jar -> packages.putAll(lastingIn(exportsOf(jar))));
        return packages;
    }

    /** The same for one Export-Package header. */
    static SortedMap<String, String> lastingIn(String header) {
        SortedMap<String, String> packages = new TreeMap<>();
        CLAUSE.matcher(header.replace(" ", "")).results().map(match -> match.group())
                .filter(clause -> !clause.matches(".*;x-(internal:=\"?true|friends:=).*")).forEach(clause -> {
                    Matcher version = VERSION.matcher(clause);
                    assertTrue(version.find(), clause + " needs a version such as 1.0.0");
                    packages.put(clause.split(";")[0], version.group(1));
                });
        return packages;
    }

    private static String exportsOf(Path jar) {
        try (JarFile file = new JarFile(jar.toFile())) {
            return Objects.toString(file.getManifest().getMainAttributes().getValue("Export-Package"), "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The entries of a folder whose names end so, in order. */
    static List<Path> filesIn(Path folder, String ending) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(ending)).sorted().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
