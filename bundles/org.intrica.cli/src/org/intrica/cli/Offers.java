package org.intrica.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.intrica.api.command.Command;
import org.intrica.core.Catalogue;
import org.intrica.core.Extension;
import org.intrica.core.Kind;
import org.intrica.core.Plugin;
import org.intrica.core.settings.Setting;

/**
 * What the shell offers at each place of a command line. The places are named as the scripts look them up:
 * {@code study -} for the options, {@code study --out} for a value, {@code study --step more} if further values may
 * follow, {@code plugin 1} for an argument, {@code plugin new 2} for one after an action, {@code step crop:} for the
 * keys of a SPEC and {@code step crop:key=} for their values. The command itself is {@code intrica}.
 */
final class Offers {
    private static final String WORDS = "words";
    private static final String FILES = "files";
    /** The labels of values that are typed freely. Any other that is in capitals may be a file. */
    private static final Set<String> TYPED = Set.of("N", "HZ", "SECONDS", "SIZE", "COLUMN", "LABEL", "NAME", "ID",
            "SPEC", "KIND", "PLUGIN");

    private final Catalogue catalogue;
    private final Map<String, Offer> table = new LinkedHashMap<>();

    /**
     * The words for one place. Those that a shell would not take literally are left out.
     *
     * @param mode {@code words}, {@code files} if files fit as well, or the kind whose SPECs the words begin
     */
    record Offer(String mode, List<String> words) {
        Offer {
            words = words.stream().filter(word -> word.matches("[\\w.:=+-]+")).distinct().toList();
        }
    }

    Offers(Catalogue catalogue) {
        this.catalogue = catalogue;
        List<Extension<Command>> commands = catalogue.working(Kind.COMMAND);
        List<String> ids = commands.stream().map(Extension::id).toList();
        put("intrica", Stream.concat(ids.stream(), Stream.of("help", "--help", "--version")).toList());
        put("help 1", ids);
        commands.forEach(command -> add(command.id(), Syntax.of(command.instance())));
        catalogue.everything().stream().filter(each -> each.problem().isEmpty()).forEach(this::addSettings);
    }

    Map<String, Offer> table() {
        return table;
    }

    private void put(String place, List<String> words) {
        table.put(place, new Offer(WORDS, words));
    }

    private void add(String command, Syntax syntax) {
        put(command + " -", Stream.concat(syntax.flags().stream().flatMap(flag -> flag.names().stream()),
                Stream.of("--help")).toList());
        syntax.flags().stream().filter(flag -> !flag.label().isEmpty()).forEach(flag -> add(command, flag));
        addArguments(command, command, 1, syntax.parameters());
        for (String action : syntax.parameters().isEmpty() ? List.<String>of() : table.get(command + " 1").words()) {
            syntax.after(action).ifPresent(labels -> addArguments(command, command + " " + action, 2, labels));
        }
    }

    private void addArguments(String command, String place, int first, List<String> labels) {
        for (int i = 0; i < labels.size(); i++) {
            table.put(place + " " + (first + i), offer(labels.get(i), named(command, labels.get(i))));
        }
    }

    /** An option such as --step takes the ids of the kind that it is named after. */
    private void add(String command, Syntax.Flag flag) {
        Optional<Kind<?>> kind = Kind.ALL.stream().filter(each -> flag.names().contains("--" + each.name())).findAny();
        List<String> ids = kind.stream().flatMap(each -> catalogue.working(each).stream()).map(Extension::id).toList();
        boolean spec = kind.isPresent() && flag.label().startsWith("SPEC");
        for (String name : flag.names()) {
            table.put(command + " " + name, spec ? new Offer(kind.get().name(), ids) : offer(flag.label(), ids));
            if (spec && flag.repeats()) {
                put(command + " " + name + " more", List.of());
            }
        }
    }

    /** The names in the catalogue that an argument may be. */
    private List<String> named(String command, String label) {
        List<String> alternatives = alternatives(label);
        if (command.equals("list") && alternatives.contains("KIND")) {
            return Kind.ALL.stream().map(Kind::plural).toList();
        }
        if (command.equals("describe") || alternatives.contains("SPEC")) {
            return catalogue.everything().stream().map(Extension::id).toList();
        }
        boolean dropIn = command.equals("plugin") && alternatives.contains("NAME");
        return catalogue.plugins().stream().filter(plugin -> alternatives.contains("PLUGIN")
                || dropIn && plugin.jar().isPresent()).map(Plugin::name).toList();
    }

    /** A label's lower-case alternatives stand for themselves: {@code loo|kfold:K} gives loo and kfold:. */
    private static Offer offer(String label, List<String> names) {
        List<String> words = new ArrayList<>(names);
        List<String> alternatives = alternatives(label);
        alternatives.stream().filter(each -> each.matches("[a-z].*"))
                .forEach(each -> words.add(each.replaceFirst("[\\[A-Z].*", "")));
        return new Offer(alternatives.stream().anyMatch(each -> each.matches("[A-Z]+") && !TYPED.contains(each)) ? FILES
                : WORDS, words);
    }

    private static List<String> alternatives(String label) {
        return List.of(label.replaceAll("^\\[|(\\.\\.\\.)?]?(\\.\\.\\.)?$", "").split("\\|"));
    }

    private void addSettings(Extension<?> extension) {
        List<Setting> settings = extension.settings();
        if (!settings.isEmpty()) {
            put(extension + ":", settings.stream().map(setting -> setting.key() + "=").toList());
        }
        for (Setting setting : settings) {
            List<String> values = setting.type() == Setting.Type.FLAG ? List.of("true", "false") : setting.choices();
            if (!values.isEmpty()) {
                put(extension + ":" + setting.key() + "=", values);
            }
        }
    }
}
