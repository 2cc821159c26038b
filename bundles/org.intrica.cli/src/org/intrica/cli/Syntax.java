package org.intrica.cli;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.intrica.api.command.Command;

/**
 * What a command takes, read from its {@code --help}. Every command has that, whichever parser it uses, so a plug-in's
 * commands are understood too.
 *
 * @param parameters the labels of the arguments that are no options, in order
 */
record Syntax(List<Flag> flags, List<String> parameters, String help) {
    private static final Pattern FLAG =
            Pattern.compile(" {1,6}(--?\\w[\\w-]*(?:, --?\\w[\\w-]*)*)(?:\\[?[= ](\\S+))?.*");
    private static final Pattern PARAMETER = Pattern.compile("(?: {2}| {6})([^\\s-]\\S*)(?: {2}.*)?");

    /**
     * An option.
     *
     * @param label that of its value; empty if it takes none
     * @param repeats whether it may be given more than once
     */
    record Flag(List<String> names, String label, boolean repeats) { }

    static Syntax of(Command command) {
        ByteArrayOutputStream help = new ByteArrayOutputStream();
        PrintStream out = new PrintStream(help, true, StandardCharsets.UTF_8);
        try {
            command.run(List.of("--help"), out, out);
        } catch (RuntimeException | LinkageError e) {
            // A plug-in's command without help must not cost the other commands their completion.
            return parse("");
        }
        return parse(help.toString(StandardCharsets.UTF_8));
    }

    static Syntax parse(String help) {
        Syntax syntax = new Syntax(new ArrayList<>(), new ArrayList<>(), help);
        for (String line : help.lines().toList()) {
            Matcher flag = FLAG.matcher(line);
            Matcher parameter = PARAMETER.matcher(line);
            if (flag.matches()) {
                List<String> names = List.of(flag.group(1).split(", "));
                String label = flag.group(2) == null ? "" : flag.group(2);
                syntax.flags.add(new Flag(names, label, help.contains(names.get(0) + "=" + label + "]...")));
            } else if (parameter.matches()) {
                syntax.parameters.add(parameter.group(1));
            }
        }
        return syntax;
    }

    /** The labels of what follows an action, if the help has a line for it such as {@code build DIR --out JAR: ...}. */
    Optional<List<String>> after(String action) {
        return Pattern.compile(" {2}" + Pattern.quote(action) + "((?: [^\\s:-][^\\s:]*)*)(?: --.*?)?: ").matcher(help)
                .results().findFirst().map(line -> Stream.of(line.group(1).split(" ")).skip(1).map(this::spelledOut)
                        .toList());
    }

    /** Turns a label into {@code a|b|c} where the help says {@code LABEL is a, b or c.} */
    private String spelledOut(String label) {
        return Pattern.compile(" " + Pattern.quote(label) + " is ([a-z, -]+ or [a-z-]+)\\.")
                .matcher(help.replaceAll("\\s+", " ")).results().findFirst()
                .map(sentence -> sentence.group(1).replaceAll(", | or ", "|")).orElse(label);
    }
}
