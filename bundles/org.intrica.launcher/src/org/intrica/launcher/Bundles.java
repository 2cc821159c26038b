package org.intrica.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Chooses the product's bundles for one run. Most are the workbench's, and a computation starts faster without. */
final class Bundles {
    private static final Set<String> COMPUTING = Set.of("study", "stats", "train", "predict", "measure", "info",
            "export", "demo", "cache", "--version");
    private static final Pattern VERSION = Pattern.compile("_\\d+\\.\\d+\\.\\d+.*");
    private static final Pattern LISTED = Pattern.compile("<plugin\\s+id=\"([^\"]+)\"");

    private Bundles() { }

    /** The file names of the bundles to install. A drop-in may have a view, so with any there they are all needed. */
    static List<String> needed(Path plugins, String[] arguments, Path dropIns) throws IOException {
        Set<String> spared = new HashSet<>();
        if (arguments.length > 0 && COMPUTING.contains(arguments[0]) && names(dropIns).isEmpty()) {
            Path features = plugins.resolveSibling("features");
            for (String feature : names(features)) {
                if (idOf(feature).equals("org.intrica.workbench.feature")) {
                    LISTED.matcher(Files.readString(features.resolve(feature).resolve("feature.xml"))).results()
                            .forEach(match -> spared.add(match.group(1)));
                }
            }
        }
        // A file manager may leave hidden files among the jars.
        return names(plugins).stream().filter(name -> !name.startsWith("."))
                .filter(name -> !spared.contains(idOf(name)) && !idOf(name).endsWith(".source")).toList();
    }

    /** The id in a file name such as {@code org.intrica.api_1.0.0.jar}. */
    static String idOf(String fileName) {
        return VERSION.matcher(fileName).replaceFirst("");
    }

    static List<String> names(Path folder) {
        return Stream.ofNullable(folder.toFile().list()).flatMap(Arrays::stream).sorted().toList();
    }
}
