package org.intrica.dist;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** What {@code licences.txt} says of each library. No list is made of a library that it lacks or that is GPL. */
final class Licences {
    private static final Pattern GPL = Pattern.compile("(?i)(?<!L)GPL|(?<!Lesser )General Public");
    /** GCC's runtime libraries may be shipped with a program under any licence. */
    private static final String GCC_RUNTIME = "GPL-3.0-or-later WITH GCC-exception-3.1";
    private static final String HEAD = """
            # Third-party licences

            Intrica ships these libraries, each under its own licence, which is given by its SPDX name if it has one.
            Where a library offers a choice, the one named is taken. In an archive, `licenses/BUNDLE/` holds the
            licences and notices that the bundle's jar carries; for a jar that carries none, see its address.
            Intrica ships no data of others: its CTM tables are its own results.

            | Bundle | Version | Library or part of it | Licence | Address |
            |---|---|---|---|---|
            """;

    private final List<Entry> entries;

    /** @param part whether it is something inside the bundles, and not their library itself */
    private record Entry(Pattern bundles, boolean part, String name, String licence, String address) { }

    private Licences(List<Entry> entries) {
        this.entries = entries;
    }

    static Licences parse(List<String> lines) {
        return new Licences(lines.stream().filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(Licences::entry).toList());
    }

    private static Entry entry(String line) {
        List<String> fields = Arrays.stream(line.split(" \\| ")).map(String::strip).toList();
        if (fields.size() != 4 || fields.contains("")) {
            throw new IllegalArgumentException("licences.txt: this line does not have four fields: " + line);
        }
        return new Entry(Pattern.compile(fields.get(0)), fields.get(1).startsWith("+ "), fields.get(1), fields.get(2),
                fields.get(3));
    }

    /** The list in Markdown. */
    String list(List<Library> libraries) {
        StringBuilder text = new StringBuilder(HEAD);
        for (Library library : libraries) {
            for (Entry entry : of(library)) {
                text.append("| " + String.join(" | ", library.id(), entry.part() ? "" : library.version(), entry.name(),
                        entry.licence(), entry.address()) + " |\n");
            }
        }
        return text.toString();
    }

    private List<Entry> of(Library library) {
        List<Entry> found = entries.stream().filter(entry -> entry.bundles().matcher(library.id()).matches()).toList();
        if (found.stream().allMatch(Entry::part)) {
            throw new IllegalStateException(library.id() + " is shipped, but releng/dist/licences.txt does not have it."
                    + " Check its licence and add a line.");
        }
        for (Entry entry : found) {
            if (GPL.matcher(entry.licence()).find() && !entry.licence().equals(GCC_RUNTIME)) {
                throw new IllegalStateException(entry.name() + " in " + library.id() + " is under " + entry.licence()
                        + ", and no GPL library may be shipped. Use another.");
            }
        }
        return found;
    }
}
