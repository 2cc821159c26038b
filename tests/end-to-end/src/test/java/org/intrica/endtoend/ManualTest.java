package org.intrica.endtoend;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The README and docs/ name only what exists. Their commands are parsed, not run. */
class ManualTest {
    private static final Map<String, String> KINDS_BY_OPTION = Map.of("-e", "estimator", "--estimator", "estimator",
            "--step", "step", "--test", "test", "--correction", "correction", "--model", "model",
            "--analysis", "analysis", "--recipe", "recipe");
    /** A word that stands for the reader's own, or a recipe's file. */
    private static final String PLACEHOLDER = "[A-Z$…].*|.*\\.yaml";

    private static Vocabulary product;

    @BeforeAll
    static void load() throws IOException {
        product = new Vocabulary();
    }

    @AfterAll
    static void unload() throws IOException {
        product.close();
    }

    @Test
    void thePagesHaveNoFault() throws IOException, ReflectiveOperationException {
        List<String> faults = new ArrayList<>();
        for (ManualPage page : ManualPage.all()) {
            faultsOf(page).forEach(fault -> faults.add(page.file().getFileName() + ": " + fault));
        }
        assertEquals("", String.join("\n", faults));
    }

    @Test
    void eachKindOfFaultIsFound() throws ReflectiveOperationException {
        List<String> faults = faultsOf(new ManualPage(Product.CHECKOUT.resolve("docs/made.md"), """
                # A `made` page

                [Good](#a-made-page), [bad](#none), [good](../README.md#intrica), [bad](none.md), `crop:begin=1`,
                `intrica studdy`, `--model lz76` and `intrica describe lz77`.

                    ./intrica measure a.edf -e lz76:binarise=mean,rule=1 \\
                        --paired --step=lowpas   # --none
                    intrica plugin fetch

                ```yaml
                estimators: [lz77]
                ```
                """));
        assertEquals(List.of("no anchor #none", "no file none.md", "no command studdy", "no id lz77",
                "no setting rule of lz76", "no option --paired of measure", "no step lowpas",
                "no action fetch of plugin",
                "no setting begin of crop", "no model lz76"), faults.subList(0, faults.size() - 1));
        assertEquals(List.of("lz77"), ManualPage.found("'(lz77)'", faults.get(faults.size() - 1)));
    }

    private static List<String> faultsOf(ManualPage page) throws ReflectiveOperationException {
        List<String> faults = new ArrayList<>();
        page.relativeLinks().forEach(link -> checkLink(page, link, faults));
        page.commandLines().forEach(line -> checkCommand(page, words(line), faults));
        for (String code : page.inlineCode()) {
            if (code.matches("[a-z][\\w-]*:[a-z-]+=.*") && !code.matches("(id|slurm):.*")) {
                checkSpec(page, "id", code, faults);
            } else if (code.startsWith("-")) {
                words(code).forEach(word -> checkValue(page, word, faults));
            }
        }
        for (String yaml : page.recipes()) {
            if (page.ownIds().stream().noneMatch(yaml::contains)) {
                product.faultOfRecipe(yaml).ifPresent(faults::add);
            }
        }
        return faults;
    }

    private static void checkLink(ManualPage page, String link, List<String> faults) {
        String[] parts = link.split("#", 2);
        Path target = page.file().resolveSibling(parts[0]);
        if (!Files.exists(target)) {
            faults.add("no file " + link);
        } else if (parts.length > 1
                && !(parts[0].isEmpty() ? page : ManualPage.read(target)).anchors().contains(parts[1])) {
            faults.add("no anchor " + link);
        }
    }

    /** Without quotes and a synopsis' brackets, and with an option that takes a SPEC joined to it by {@code =}. */
    private static List<String> words(String line) {
        String joined = line.replaceAll("[\\[\\]]", "")
                .replaceAll("(?<!\\S)(" + String.join("|", KINDS_BY_OPTION.keySet()) + ") +(?!-)", "$1=");
        return ManualPage.found("((?:'[^']*'|\"[^\"]*\"|\\S)+)", joined).stream()
                .map(word -> word.replaceAll("['\"]", "")).toList();
    }

    private static void checkCommand(ManualPage page, List<String> words, List<String> faults) {
        String command = words.get(0);
        if (command.matches(PLACEHOLDER + "|help|--help|--version")) {
            return;
        }
        if (!product.kindsOf(command).contains("command")) {
            faults.add("no command " + command);
            return;
        }
        List<String> actions = product.actionsOf(command);
        words.stream().skip(1).limit(1).flatMap(word -> Stream.of(word.split("\\|")))
                .filter(word -> !word.matches(PLACEHOLDER + "|-.*")).forEach(first -> {
                    if (command.equals("describe")) {
                        checkSpec(page, "id", first, faults);
                    } else if (!actions.isEmpty() && !actions.contains(first)) {
                        faults.add("no action " + first + " of " + command);
                    }
                });
        for (String word : words) {
            String option = word.split("=")[0];
            if (option.matches("--?[a-z].*") && !option.equals("--help")
                    && !product.optionsOf(command).contains(option)) {
                faults.add("no option " + option + " of " + command);
            }
            checkValue(page, word, faults);
        }
    }

    private static void checkValue(ManualPage page, String word, List<String> faults) {
        String[] parts = word.split("=", 2);
        if (parts.length > 1 && KINDS_BY_OPTION.containsKey(parts[0])) {
            checkSpec(page, KINDS_BY_OPTION.get(parts[0]), parts[1], faults);
        }
    }

    /** The kind {@code id} stands for any. */
    private static void checkSpec(ManualPage page, String kind, String spec, List<String> faults) {
        String id = spec.split(":")[0];
        if (id.matches(PLACEHOLDER) || page.ownIds().contains(id)) {
            return;
        }
        if (product.kindsOf(id).stream().noneMatch(own -> kind.equals("id") || kind.equals(own))) {
            faults.add("no " + kind + " " + id);
        } else {
            ManualPage.found("[:,]([\\w-]+)=", spec).stream().filter(key -> !product.settingsOf(id).contains(key))
                    .forEach(key -> faults.add("no setting " + key + " of " + id));
        }
    }
}
