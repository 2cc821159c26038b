package org.intrica.endtoend;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The commands, options, ids and settings of the built product. */
final class Vocabulary implements AutoCloseable {
    private final LoadedProduct product = LoadedProduct.withoutEclipse();
    private final Map<String, Set<String>> kindsById = new HashMap<>();
    private final Map<List<String>, String> answers = new HashMap<>();

    Vocabulary() throws IOException {
        for (JsonNode entry : new ObjectMapper().readTree(ask("list", "--json"))) {
            kindsById.computeIfAbsent(entry.get("id").asText(), id -> new HashSet<>()).add(entry.get("kind").asText());
        }
    }

    /** Such as {@code estimator}; none for an unknown id. */
    Set<String> kindsOf(String id) {
        return kindsById.getOrDefault(id, Set.of());
    }

    List<String> optionsOf(String command) {
        return ManualPage.found("(?<=[\\[ ])(--?[a-z][\\w-]*)", ask(command, "--help").split("\n\n")[0]
                + String.join(" ", ManualPage.found("(?m)^ +-\\w,( --[\\w-]+)", ask(command, "--help"))));
    }

    /** The words of which the command takes one first, or none if it takes anything. */
    List<String> actionsOf(String command) {
        return ManualPage.found("(?m)^ {6}\\[?([a-z|]+)\\]?(?: {2}|$)", ask(command, "--help")).stream().limit(1)
                .flatMap(words -> List.of(words.split("\\|")).stream()).toList();
    }

    List<String> settingsOf(String id) {
        return ManualPage.found("(?m)^  ([a-z][\\w-]*)  ",
                String.join("", ManualPage.found("(?m)^Settings\\n((?: .*\\n)+)", ask("describe", id))));
    }

    /** Why the text is no recipe. */
    Optional<String> faultOfRecipe(String yaml) throws ReflectiveOperationException {
        Class<?> catalogue = product.type("org.intrica.core.Catalogue");
        try {
            product.type("org.intrica.study.recipe.RecipeReader")
                    .getMethod("parse", String.class, String.class, catalogue)
                    .invoke(null, yaml, "recipe", catalogue.getMethod("installed").invoke(null));
            return Optional.empty();
        } catch (InvocationTargetException e) {
            return Optional.of(e.getCause().toString());
        }
    }

    private String ask(String... arguments) {
        return answers.computeIfAbsent(List.of(arguments), words -> product.attempt(words).out());
    }

    @Override
    public void close() throws IOException {
        product.close();
    }
}
