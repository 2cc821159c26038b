package org.intrica.kit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.intrica.api.InputException;
import org.intrica.core.Catalogue;
import org.intrica.core.Extension;
import org.intrica.core.Plugin;
import org.intrica.core.files.AtomicFiles;
import org.intrica.core.settings.Suggestions;

/** A small working plug-in with one extension, for an author to start from. */
public final class NewProject {
    /** The kinds of extension that have a template. */
    public static final List<String> KINDS = List.of("estimator", "reader", "step", "test", "model", "view");
    /** The id goes into the names of files, whose length is limited. */
    private static final int LONGEST_ID = 200;
    private static final int SAMPLE_RATE = 128;
    private static final int SAMPLE_SECONDS = 4;

    private final String kind;
    private final String id;

    /**
     * The project for an extension.
     *
     * @throws InputException if there is no such kind, or the id is not legal or is that of a built-in extension
     */
    public NewProject(String kind, String id, Catalogue catalogue) {
        this.kind = kind;
        this.id = id;
        if (!KINDS.contains(kind)) {
            throw new InputException("there is no template '" + kind + "'", Suggestions.remedy(kind, KINDS));
        }
        if (!Catalogue.isLegalId(id) || id.length() > LONGEST_ID) {
            throw new InputException("'" + id + "' cannot be an id", "Use lower-case letters and digits, with hyphens "
                    + "between words, as in 'my-" + kind + "', and at most " + LONGEST_ID + " of them.");
        }
        Stream<Plugin> owners = kind.equals("view") ? Stream.ofNullable(catalogue.views().get(id))
                : catalogue.everything().stream().filter(each -> each.kind().name().equals(kind)
                        && each.id().equals(id)).map(Extension::plugin);
        owners.filter(owner -> owner.jar().isEmpty()).findAny().ifPresent(owner -> {
            throw new InputException("the " + kind + " id '" + id + "' is taken by " + owner.name(),
                    "Choose another, such as 'my-" + id + "'.");
        });
    }

    /** The path of the Java source within the project. */
    public String source() {
        return "src/main/java/org/example/" + kind + "/" + className() + ".java";
    }

    /**
     * Writes the project.
     *
     * @throws InputException if the folder holds anything
     */
    public void write(Path folder, Platform platform) {
        requireEmpty(folder);
        files().forEach((path, text) -> AtomicFiles.writeText(folder.resolve(path), out -> out.write(text)));
        try {
            Files.createDirectory(folder.resolve("lib"));
        } catch (IOException e) {
            throw InputException.unwritable(folder, e);
        }
        Sdk.refresh(folder, platform);
    }

    private static void requireEmpty(Path folder) {
        String[] held = folder.toFile().list();
        if (Files.exists(folder) && (held == null || held.length > 0)) {
            throw new InputException(folder, "this exists and is not an empty folder, so nothing is written",
                    "Give --out a new folder.");
        }
    }

    private Map<String, String> files() {
        // The prefix keeps a reader called 'csv' from claiming other formats' files.
        String suffix = "lab-" + id.replace('.', '-');
        Map<String, String> values = new HashMap<>(Map.of("KIND", kind, "ID", id, "CLASS", className(), "SOURCE",
                source(), "NAME", capitalised(String.join(" ", words())), "SUFFIX", suffix));
        values.put("USE", Templates.fill(kind + "/use.md", values).strip());
        Map<String, String> files = new TreeMap<>();
        Map.of(source(), kind + "/source", Project.PLUGIN_XML, kind + "/plugin.xml", "META-INF/MANIFEST.MF", "manifest",
                "pom.xml", "pom.xml", "README.md", "README.md", ".gitignore", "gitignore")
                .forEach((path, template) -> files.put(path, Templates.fill(template, values)));
        if (kind.equals("reader")) {
            files.put("samples/sample." + suffix, sample());
        }
        return files;
    }

    private List<String> words() {
        return List.of(id.split("[-._]"));
    }

    /** With the kind at its end it is no keyword. It must not start with a digit, or be a name that the code uses. */
    private String className() {
        String name = words().stream().map(NewProject::capitalised).collect(Collectors.joining()) + capitalised(kind);
        boolean taken = List.of(Templates.text(kind + "/source").split("\\W+")).contains(name);
        return taken || Character.isDigit(name.charAt(0)) ? "Lab" + name : name;
    }

    private static String capitalised(String word) {
        return word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1);
    }

    /** A recording in the format of the reader's template: sines of 10 and 6 Hz. */
    private String sample() {
        return "format " + id + "\nrate " + SAMPLE_RATE + "\nO1 O2\n" + IntStream.range(0, SAMPLE_RATE * SAMPLE_SECONDS)
                .mapToDouble(i -> 2 * Math.PI * i / SAMPLE_RATE).mapToObj(phase -> String.format(Locale.ROOT,
                        "%.2f %.2f\n", 20 * StrictMath.sin(10 * phase), 10 * StrictMath.cos(6 * phase)))
                .collect(Collectors.joining());
    }
}
