package org.intrica.study.recipe;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.intrica.api.Configurable;
import org.intrica.api.InputException;
import org.intrica.core.Catalogue;
import org.intrica.core.Kind;
import org.intrica.core.files.StoredFormat;
import org.intrica.core.settings.Setting;
import org.intrica.core.settings.Settings;
import org.intrica.core.settings.Spec;
import org.intrica.core.settings.Suggestions;
import org.intrica.text.Legibility;
import org.intrica.text.TextFiles;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/** Reads a recipe's YAML. It works on the syntax tree, so no type is ever constructed and a fault has a line. */
public final class RecipeReader {
    static final StoredFormat FORMAT = new StoredFormat("the recipe has", 1);
    static final String OPTIONAL_MODELS = "optional-models";

    private static final int MOST_KILOBYTES = 256;
    private static final int DEEPEST = 32;
    private static final int MOST_ALIASES = 50;
    private static final List<String> SECTIONS = List.of("format", "name", "description", "steps", "estimators",
            "comparisons", "tests", "analyses", "models", OPTIONAL_MODELS, "validation");
    private static final String SEE_AN_EXAMPLE = "'intrica describe " + Recipe.DEFAULT + "' shows an example.";

    private final Catalogue catalogue;
    private final String place;

    private RecipeReader(Catalogue catalogue, String place) {
        this.catalogue = catalogue;
        this.place = place;
    }

    /**
     * The installed recipe of this name, or else the file.
     *
     * @throws InputException if there is neither, or it is faulty
     */
    public static Recipe load(String nameOrFile, Catalogue catalogue) {
        boolean isFile = catalogue.find(Kind.RECIPE, nameOrFile).isEmpty()
                && (Files.isRegularFile(Path.of(nameOrFile)) || !nameOrFile.matches("[\\w-]+"));
        return isFile ? read(Path.of(nameOrFile), catalogue)
                : parse(catalogue.require(Kind.RECIPE, nameOrFile).instance(), nameOrFile, catalogue);
    }

    /** The recipe in a file. */
    public static Recipe read(Path file, Catalogue catalogue) {
        checkSize(file.toFile().length(), file.toString());
        Legibility.requireWhole(file);
        return parse(TextFiles.read(file), file.toString(), catalogue);
    }

    /**
     * The recipe in a text, with its ids and settings checked.
     *
     * @param place where the text is from, which errors name and an unnamed recipe is called after
     */
    public static Recipe parse(String yaml, String place, Catalogue catalogue) {
        checkSize(yaml.length(), place);
        // Web pages and word processors indent with no-break spaces.
        String text = yaml.replace('\u00a0', ' ');
        Node root;
        try {
            checkStructure(text, place);
            root = new Compose(LoadSettings.builder().build()).composeString(text)
                    .orElseThrow(() -> new InputException("the recipe is empty", SEE_AN_EXAMPLE).at(place));
        } catch (MarkedYamlEngineException e) {
            throw new InputException("this is not valid YAML (" + e.getProblem() + ")",
                    "Check the indentation, which takes spaces and no tabs, and the colons and quotes.")
                    .at(place + e.getProblemMark().map(mark -> ", line " + (mark.getLine() + 1)).orElse(""));
        } catch (YamlEngineException e) {
            throw new InputException("this is not a recipe (" + e.getMessage() + ")", SEE_AN_EXAMPLE).at(place);
        }
        return new RecipeReader(catalogue, place).recipe(root);
    }

    private static void checkSize(long size, String place) {
        if (size > MOST_KILOBYTES << 10) {
            throw new InputException("this is larger than the " + MOST_KILOBYTES + " kB that a recipe may have",
                    "Check that it is the file that you meant.").at(place);
        }
    }

    /** Counts on the stream of events, before a tree is built by recursion. */
    private static void checkStructure(String yaml, String place) {
        int depth = 0;
        int aliases = 0;
        for (Event event : new Parse(LoadSettings.builder().build()).parseString(yaml)) {
            depth += event instanceof CollectionStartEvent ? 1 : event instanceof CollectionEndEvent ? -1 : 0;
            aliases += event instanceof AliasEvent ? 1 : 0;
            if (depth > DEEPEST) {
                throw new InputException("this is nested too deeply for a recipe, which may have " + DEEPEST
                        + " levels", SEE_AN_EXAMPLE).at(place);
            }
            if (aliases > MOST_ALIASES) {
                throw new InputException("this has more than the " + MOST_ALIASES + " aliases that a recipe may have",
                        "Write the values out.").at(place);
            }
        }
    }

    private Recipe recipe(Node root) {
        Map<String, Node> keys = mapping(root);
        checkFormat(keys.get("format"));
        Map<String, Node> signals = new LinkedHashMap<>(keys);
        signals.keySet().removeAll(SECTIONS);
        String fileName = place.replaceFirst(".*[/\\\\]", "").replaceFirst("(?i)\\.ya?ml$", "");
        ComparisonOptions comparisons = options(ComparisonOptions.class, mapping(keys.get("comparisons")), List.of());
        comparisons.correction().ifPresent(id -> at(mapping(keys.get("comparisons")).get("correction"),
                () -> catalogue.require(Kind.CORRECTION, id)));
        List<String> optional = Setting.split(text(keys.get(OPTIONAL_MODELS)).toLowerCase(Locale.ROOT));
        return new Recipe(keys.containsKey("name") ? text(keys.get("name")) : fileName, text(keys.get("description")),
                options(SignalOptions.class, signals, SECTIONS), specs(Kind.STEP, keys.get("steps")),
                specs(Kind.ESTIMATOR, keys.get("estimators")), comparisons, specs(Kind.TEST, keys.get("tests")),
                specs(Kind.ANALYSIS, keys.get("analyses")), specs(Kind.MODEL, keys.get("models"), optional), optional,
                options(ValidationOptions.class, mapping(keys.get("validation")), List.of()));
    }

    private void checkFormat(Node format) {
        if (format != null) {
            String version = text(format);
            try {
                FORMAT.require(version);
            } catch (InputException e) {
                throw fault(format, e.problem(), e.remedy());
            }
        }
    }

    private <P extends Record> P options(Class<P> type, Map<String, Node> nodes, List<String> otherKeys) {
        List<Setting> settings = Settings.of(type);
        Map<String, String> texts = new LinkedHashMap<>();
        nodes.forEach((key, node) -> {
            Setting setting = settings.stream().filter(each -> each.key().equals(key)).findAny()
                    .orElseThrow(() -> fault(node, "there is no key '" + key + "' here", Suggestions.remedy(key,
                            Stream.concat(otherKeys.stream(), settings.stream().map(Setting::key)).toList())));
            texts.put(key, withPoint(settings, key, node));
            at(node, () -> setting.parse(texts.get(key)));
        });
        return at(nodes.values().stream().findFirst().orElse(null), () -> Settings.parse(type, texts));
    }

    private <T extends Configurable<?>> List<Spec> specs(Kind<T> kind, Node list) {
        return specs(kind, list, List.of());
    }

    /** Passes over those of the optional ids that are not installed. */
    private <T extends Configurable<?>> List<Spec> specs(Kind<T> kind, Node list, List<String> optional) {
        if (isEmpty(list)) {
            return List.of();
        }
        if (!(list instanceof SequenceNode sequence)) {
            throw fault(list, "the " + kind.plural() + " are not a list", "Begin each with '- ' on a line of its own.");
        }
        List<Spec> specs = new ArrayList<>();
        for (Node item : sequence.getValue()) {
            if (optional.stream().anyMatch(id -> catalogue.find(kind, id).isEmpty() && names(item, id))) {
                continue;
            }
            Spec spec = spec(kind, item);
            at(item, () -> catalogue.configure(kind, Variables.NOMINAL.resolve(spec)));
            specs.add(spec);
        }
        return specs;
    }

    private boolean names(Node item, String id) {
        Node name = item instanceof MappingNode entry && entry.getValue().size() == 1
                ? entry.getValue().get(0).getKeyNode() : item;
        return name instanceof ScalarNode scalar && at(item, () -> Spec.parse(scalar.getValue())).id().equals(id);
    }

    private Spec spec(Kind<?> kind, Node item) {
        if (item instanceof ScalarNode scalar) {
            return at(item, () -> Spec.parse(scalar.getValue()));
        }
        if (!(item instanceof MappingNode entry) || entry.getValue().size() != 1) {
            throw fault(item, "an entry is one id with its settings",
                    "Indent the settings further than the id that they belong to.");
        }
        NodeTuple only = entry.getValue().get(0);
        Map<String, String> settings = new LinkedHashMap<>();
        String id = text(only.getKeyNode());
        List<Setting> declared = at(item, () -> catalogue.require(kind, id).settings());
        mapping(only.getValueNode()).forEach((key, node) -> settings.put(key, withPoint(declared, key, node)));
        return new Spec(id, settings);
    }

    /** A value's text, in which a comma is a decimal one if the setting takes a single number. */
    private String withPoint(List<Setting> settings, String key, Node node) {
        String text = text(node);
        if (!(node instanceof ScalarNode) || !text.matches("[+-]?\\d+,\\d+") || settings.stream().noneMatch(each ->
                each.key().equals(key) && each.type() == Setting.Type.NUMBER && each.count() != Setting.Count.LIST)) {
            return text;
        }
        if (text.matches("[+-]?[1-9]\\d{0,2},\\d{3}")) {
            throw fault(node, "the comma of " + text + " may mark decimals or thousands",
                    "Write " + text.replace(',', '.') + " or " + text.replace(",", "") + ".");
        }
        return text.replace(',', '.');
    }

    private Map<String, Node> mapping(Node node) {
        if (isEmpty(node)) {
            return Map.of();
        }
        if (!(node instanceof MappingNode mapping)) {
            throw fault(node, "'key: value' pairs are expected here", SEE_AN_EXAMPLE);
        }
        Map<String, Node> keys = new LinkedHashMap<>();
        for (NodeTuple pair : mapping.getValue()) {
            String key = Setting.kebab(text(pair.getKeyNode()));
            if (key.matches("\\d+") && isEmpty(pair.getValueNode())) {
                throw fault(pair.getKeyNode(), "'" + key + "' stands alone, since a comma between braces ends a value",
                        "Write a decimal point.");
            }
            if (keys.put(key, pair.getValueNode()) != null) {
                throw fault(pair.getKeyNode(), "the key '" + key + "' is given twice", "Give it once.");
            }
        }
        return keys;
    }

    /** A scalar's text, or a list's with commas between the items. */
    private String text(Node node) {
        if (node instanceof SequenceNode list && list.getValue().stream().allMatch(ScalarNode.class::isInstance)) {
            return Setting.join(list.getValue().stream().map(this::text).toList());
        }
        if (isEmpty(node)) {
            return "";
        }
        if (node instanceof ScalarNode scalar) {
            return scalar.getValue().strip();
        }
        throw fault(node, "a value or a list of values is expected here", SEE_AN_EXAMPLE);
    }

    private static boolean isEmpty(Node node) {
        return node == null || node instanceof ScalarNode scalar && scalar.isPlain()
                && scalar.getValue().matches("|~|null");
    }

    private <T> T at(Node node, Supplier<T> check) {
        try {
            return check.get();
        } catch (InputException e) {
            throw fault(node, (e.place().isEmpty() ? "" : e.place() + ": ") + e.problem(), e.remedy());
        }
    }

    private InputException fault(Node node, String problem, String remedy) {
        return new InputException(problem, remedy).at(place + Optional.ofNullable(node).flatMap(Node::getStartMark)
                .map(mark -> ", line " + (mark.getLine() + 1)).orElse(""));
    }
}
