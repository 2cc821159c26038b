package org.intrica.endtoend;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The names that scripts and recipes use, taken from what the product prints and writes. */
record NameSurfaces(LoadedProduct product) {
    private static final Pattern CHOICES = Pattern.compile(".*(?:\\(|each )one of ([^;]*);.*");

    /** Each command's options, actions and other fixed words. */
    Surface commands() throws IOException {
        Surface surface = new Surface("");
        for (String id : idsOf("command")) {
            String owner = "intrica " + id;
            surface.add(owner, "");
            String help = product.run(id + " --help").out();
            String synopsis = help.split("\\R\\R")[0].replaceAll("\\s+", " ") + " ";
            // A term of the help starts further left than the lines on which a description goes on.
            help.lines().filter(line -> line.matches("( {2}| {6})\\S.*")).map(line -> line.strip().split(" {2}")[0])
                    .sorted().forEach(term -> describeTerm(owner, term, synopsis, surface));
        }
        return surface;
    }

    private static void describeTerm(String owner, String term, String synopsis, Surface surface) {
        if (!term.startsWith("-")) {
            fixedWords(term).forEach(word -> surface.add(owner, word));
            return;
        }
        String[] parts = term.split("=", 2);
        for (String name : parts[0].split(", ")) {
            surface.add(owner, name + (parts.length > 1 ? " VALUE" : ""), synopsis.matches(".* " + name + "[= ].*"));
            fixedWords(parts.length > 1 ? parts[1] : "").forEach(word -> surface.add(owner, name + " may be " + word));
        }
    }

    private static Stream<String> fixedWords(String label) {
        return Stream.of(label.split("[\\[\\]|:]")).filter(word -> word.matches("[a-z-]+")).sorted();
    }

    /** Each extension's id, settings, choices and outputs. */
    Surface extensions() throws IOException {
        Surface surface = new Surface("");
        for (String id : idsOf(".*")) {
            String owner = "";
            // A recipe's description is in YAML comments.
            for (String paragraph : product.run("describe " + id).out().replaceAll("(?m)^# ?", "").split("\\R\\R")) {
                List<String> lines = paragraph.strip().replaceAll("\\R {3,}", " ").lines().toList();
                if (lines.size() > 1 && lines.get(1).matches("\\w+, revision .*")) {
                    owner = lines.get(1).split(",")[0] + " " + id;
                    surface.add(owner, "");
                } else if (!lines.isEmpty() && lines.get(0).matches("Settings|Outputs")) {
                    for (String line : lines.subList(1, lines.size())) {
                        describe(owner, lines.get(0).equals("Settings") ? "setting " : "output ", line, surface);
                    }
                }
            }
        }
        return surface;
    }

    private static void describe(String owner, String kind, String line, Surface surface) {
        String name = kind + line.strip().split(" ")[0];
        surface.add(owner, name, line.endsWith("; required)"));
        Matcher choices = CHOICES.matcher(line);
        if (choices.matches()) {
            Stream.of(choices.group(1).split(", ")).forEach(choice -> surface.add(owner, name + " may be " + choice));
        }
    }

    /** The columns of a study's tables and the keys of what is printed as JSON. */
    Surface tables(Path scratch) throws IOException {
        Surface surface = new Surface("");
        Path cohort = SmallCohort.write(scratch.resolve("cohort"));
        Path out = scratch.resolve("out");
        Path model = scratch.resolve("model");
        Path recording = cohort.resolve(SmallCohort.FIRST);
        String options = " --rate 128 --no-cache --group arm -e lz76 --model lda";
        product.run("study" + options + " --shuffles 0 --out", out, cohort);
        product.run("train" + options + " --out", model, cohort);
        for (Path table : ProductJars.filesIn(out, ".tsv")) {
            columns(table.getFileName().toString(), Files.readString(table), surface);
        }
        columns("measure", product.run("measure --rate 128 --no-cache -e lz76", recording).out(), surface);
        columns("predict", product.run("predict --rate 128 --no-cache", model, recording).out(), surface);
        keys("provenance.json", "", json(Files.readString(out.resolve("provenance.json"))), surface);
        keys("info --json", "", json(product.run("info --json --stats --rate 128", recording).out()), surface);
        keys("list --json", "", json(product.run("list --json").out()), surface);
        keys("plugin list --json", "", json(product.run("plugin list --json").out()), surface);
        return surface;
    }

    /** Scripts also pick columns by position. Those that come from the participants' table end the fixed ones. */
    private static void columns(String owner, String table, Surface surface) {
        List<String> names = Stream.of(table.lines().findFirst().orElseThrow().split("\t"))
                .takeWhile(name -> !name.equals("arm")).toList();
        names.forEach(name -> surface.add(owner, "column " + (names.indexOf(name) + 1) + " " + name));
    }

    private static void keys(String owner, String path, JsonNode node, Surface surface) {
        if (node.isArray()) {
            node.forEach(item -> keys(owner, path, item, surface));
        } else if (!path.matches(".*(settings|outputs_sha256)\\.")) {
            node.properties().forEach(field -> {
                surface.add(owner, "key " + path + field.getKey());
                keys(owner, path + field.getKey() + ".", field.getValue(), surface);
            });
        }
    }

    private List<String> idsOf(String kinds) throws IOException {
        List<String> ids = new ArrayList<>();
        for (JsonNode extension : json(product.run("list --json").out())) {
            if (extension.get("kind").asText().matches(kinds)) {
                ids.add(extension.get("id").asText());
            }
        }
        return ids.stream().distinct().sorted().toList();
    }

    private static JsonNode json(String text) throws IOException {
        return new ObjectMapper().readTree(text);
    }
}
