package org.intrica.dist;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * A bundle that others wrote, or one of ours that holds a jar.
 *
 * @param notices its entries that hold a licence or a notice
 */
record Library(Path jar, String id, String version, List<String> notices) {
    private static final Pattern NOTICE = Pattern.compile("(?i)(?!.*(/|\\.class)$)"
            + "(about\\.html|about_files/.*|.*(licen[cs]e|notice|copying).*|META-INF/(AL|LGPL).*)");

    /** Those among the bundles of a folder. */
    static List<Library> allIn(Path plugins) throws IOException {
        List<Library> libraries = new ArrayList<>();
        for (Path file : Release.children(plugins)) {
            try (JarFile jar = new JarFile(file.toFile(), false)) {
                Attributes headers = jar.getManifest().getMainAttributes();
                String id = headers.getValue("Bundle-SymbolicName").split(";")[0].strip();
                List<String> entries = jar.stream().map(ZipEntry::getName).sorted().toList();
                if (!id.startsWith("org.intrica.") || entries.stream().anyMatch(entry -> entry.endsWith(".jar"))) {
                    libraries.add(new Library(file, id, headers.getValue("Bundle-Version"),
                            entries.stream().filter(NOTICE.asMatchPredicate()).toList()));
                }
            }
        }
        return libraries;
    }

    byte[] read(String entry) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.getInputStream(zip.getEntry(entry)).readAllBytes();
        }
    }
}
