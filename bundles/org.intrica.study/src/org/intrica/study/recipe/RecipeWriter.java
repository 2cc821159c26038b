package org.intrica.study.recipe;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.intrica.core.settings.Setting;
import org.intrica.core.settings.Settings;
import org.intrica.core.settings.Spec;

/** Writes a recipe as YAML that {@link RecipeReader} reads back unchanged. */
public final class RecipeWriter {
    private static final Pattern PLAIN = Pattern.compile("(?!null$)-?[\\p{L}\\d$./][\\p{L}\\d$.,()+=/_ -]*(?<! )");

    private final StringBuilder yaml = new StringBuilder();

    private RecipeWriter() { }

    /** The YAML text. */
    public static String toYaml(Recipe recipe) {
        RecipeWriter writer = new RecipeWriter();
        writer.pair("", "format", String.valueOf(RecipeReader.FORMAT.newest()));
        writer.pair("", "name", recipe.name());
        if (!recipe.description().isEmpty()) {
            writer.pair("", "description", recipe.description());
        }
        writer.options("", recipe.signals());
        writer.specs("steps", recipe.steps());
        writer.specs("estimators", recipe.estimators());
        writer.yaml.append("comparisons:\n");
        writer.options("  ", recipe.comparisons());
        writer.specs("tests", recipe.tests());
        if (!recipe.analyses().isEmpty()) {
            writer.specs("analyses", recipe.analyses());
        }
        if (!recipe.models().isEmpty() || !recipe.validation().equals(Recipe.blank().validation())) {
            writer.specs("models", recipe.models());
            writer.yaml.append("validation:\n");
            writer.options("  ", recipe.validation());
        }
        if (!recipe.optionalModels().isEmpty()) {
            writer.list("", RecipeReader.OPTIONAL_MODELS, recipe.optionalModels());
        }
        return writer.yaml.toString();
    }

    private void options(String indent, Record options) {
        for (Setting setting : Settings.of(options.getClass())) {
            String text = setting.textIn(options);
            if (setting.count() == Setting.Count.LIST) {
                list(indent, setting.key(), Setting.split(text));
            } else {
                pair(indent, setting.key(), text);
            }
        }
    }

    private void list(String indent, String key, List<String> items) {
        yaml.append(indent).append(key).append(items.stream()
                .map(item -> item.contains(",") ? quoted(item) : scalar(item))
                .collect(Collectors.joining(", ", ": [", "]\n")));
    }

    private void specs(String key, List<Spec> specs) {
        yaml.append(key).append(specs.isEmpty() ? ": []\n" : ":\n");
        for (Spec spec : specs) {
            yaml.append("  - ").append(scalar(spec.id())).append(spec.settings().isEmpty() ? "\n" : ":\n");
            spec.settings().forEach((setting, text) -> pair("      ", setting, text));
        }
    }

    private void pair(String indent, String key, String text) {
        yaml.append(indent).append(key).append(text.isEmpty() ? ":" : ": ").append(scalar(text)).append('\n');
    }

    private static String scalar(String text) {
        return text.isEmpty() || PLAIN.matcher(text).matches() ? text : quoted(text);
    }

    private static String quoted(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
    }
}
