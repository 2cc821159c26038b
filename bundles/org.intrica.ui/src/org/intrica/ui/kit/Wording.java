package org.intrica.ui.kit;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.intrica.study.Phrases;

/** Rewords what the engine and the plug-ins say for the command line, so that it names the workbench's controls. */
public final class Wording {
    /** An option and its value, which is the next word unless that carries the sentence on. */
    private static final Pattern OPTION = Pattern.compile("(?<![\\w-])--([a-z][a-z-]*)"
            + "(?:(?<!--paired) (?!--|(?:a|and|from|gives|is|names|or|sets|the|to) )(\\S*[^\\s.,;:]))?");
    private static final Map<String, List<String>> OPTIONS_BY_PART = Map.of(
            "Signals", List.of("channels", "rate", "length", "bandwidth", "seed"),
            "Comparisons", List.of("group", "paired", "within", "where", "contrast", "reference", "subject",
                    "correction", "outcome", "covariates", "permutations"),
            "Validation", List.of("cv", "shuffles"));

    private Wording() { }

    /** What a form calls a setting. The unit stands after the field, so it need not be in the label too. */
    public static String label(String key) {
        return key.equals("cv") ? "Cross-validation" : Phrases.capitalised(key.replaceFirst("-seconds$", " length")
                .replaceFirst("^as$", "named").replace('-', ' '));
    }

    /** The message with controls in place of options, and with where those are. Rewording it again changes nothing. */
    public static String plain(String message) {
        String direct = message.replaceAll("'?(?<![\\w-])--(step|model|analysis|test) ([a-z][\\w-]*)(:\\S+?)?'?"
                + "(?=[.,]?(\\s|$))", "the $1 “$2”")
                .replaceAll("(--group \\S+) --paired", "$1 and --paired")
                .replace("'intrica plugin list'", "View > Plug-ins")
                .replaceAll("'intrica list \\w+'", "Recipe > Add");
        Set<String> parts = new LinkedHashSet<>();
        String worded = OPTION.matcher(direct)
                .replaceAll(option -> Matcher.quoteReplacement(control(option, parts)));
        return worded + whereabouts(parts, worded.endsWith("."));
    }

    private static String control(MatchResult option, Set<String> parts) {
        String key = option.group(1);
        String value = option.group(2);
        for (Map.Entry<String, List<String>> part : OPTIONS_BY_PART.entrySet()) {
            if (part.getValue().contains(key)) {
                String label = label(key.equals("contrast") ? "contrasts" : key);
                parts.add(part.getKey());
                boolean placeholder = value == null || value.matches("HZ|COLUMN(=VALUE)?|LABEL|N");
                return "“" + label + (placeholder ? "" : ": " + value) + "”";
            }
        }
        return option.group();
    }

    private static String whereabouts(Set<String> parts, boolean asSentence) {
        List<String> places = parts.stream().map(part -> "Recipe > " + part).toList();
        if (places.isEmpty()) {
            return "";
        }
        return asSentence ? " See " + Phrases.list(places) + "." : " (see " + Phrases.list(places) + ")";
    }
}
