package org.intrica.endtoend;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A Markdown page, cut into its prose and its code. */
record ManualPage(Path file, String text) {
    private static final String FENCED = "(?ms)^ *```\\w*\\n(.*?)^ *```$";
    private static final String INDENTED = "(?m)(?<=\\n\\n)((?: {4}.*\\n)+)";
    private static final String INLINE = "`([^`]+)`";
    private static final String EXAMPLE = read(Product.CHECKOUT.resolve("examples/lab-plugin/plugin.xml")).text();

    /** The README and the pages of docs/. */
    static List<ManualPage> all() throws IOException {
        try (Stream<Path> files = Files.list(Product.CHECKOUT.resolve("docs"))) {
            return Stream.concat(Stream.of(Product.CHECKOUT.resolve("README.md")), files.sorted())
                    .filter(file -> file.toString().endsWith(".md")).map(ManualPage::read).toList();
        }
    }

    static ManualPage read(Path file) {
        try {
            return new ManualPage(file, Files.readString(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The first group of each match. */
    static List<String> found(String regex, String text) {
        return Pattern.compile(regex).matcher(text).results().map(match -> match.group(1)).toList();
    }

    private String prose() {
        return text.replaceAll(FENCED, "").replaceAll(INDENTED, "");
    }

    /** The targets of links and images, less those with a scheme. */
    List<String> relativeLinks() {
        return found("\\]\\((?!\\w+:)([^)]+)\\)", prose().replaceAll(INLINE, ""));
    }

    /** The anchors that GitHub gives the headings. */
    Set<String> anchors() {
        Set<String> anchors = new HashSet<>();
        for (String heading : found("(?m)^#+ (.*)", prose())) {
            String stem = heading.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}_ -]", "").replace(' ', '-');
            String anchor = stem;
            for (int copy = 1; !anchors.add(anchor); copy++) {
                anchor = stem + "-" + copy;
            }
        }
        return anchors;
    }

    /** The code within sentences and tables. */
    List<String> inlineCode() {
        return found(INLINE, prose()).stream().map(code -> code.replace('\n', ' ').replace("\\|", "|")).toList();
    }

    /** What follows {@code intrica} in each command, up to a comment, a pipe or a redirection. */
    List<String> commandLines() {
        List<String> code = new ArrayList<>(inlineCode());
        code.addAll(found(FENCED, text));
        code.addAll(found(INDENTED, text.replaceAll(FENCED, "")));
        return found("(?m)(?:^ *|\\$\\(|&& )(?:\\S*/)?intrica +(.*?)(?: +[#|>&].*|\\).*)?$",
                String.join("\n", code).replace("\\\n", ""));
    }

    /** The blocks of YAML that are whole recipes. */
    List<String> recipes() {
        return found("(?ms)^```yaml\\n(.*?)^```$", text).stream()
                .filter(yaml -> yaml.lines().anyMatch(line -> line.startsWith("estimators:"))).toList();
    }

    /** The ids of the plug-ins that the page has its reader write, and those of the example. */
    List<String> ownIds() {
        return found("(?:plugin new \\w+ | id=\")([a-z][\\w-]*)", text + EXAMPLE);
    }
}
