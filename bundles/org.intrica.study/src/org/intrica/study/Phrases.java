package org.intrica.study;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.intrica.api.Numbers;

/** Small pieces of English for messages. */
public final class Phrases {
    private static final int LONGEST_LIST = 12;

    private Phrases() { }

    /** Such as {@code 1 recording} or {@code 3 recordings}. */
    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** Such as {@code a, b and c}; a long list ends with how many more there are. */
    public static String list(List<String> items) {
        if (items.size() > LONGEST_LIST) {
            return String.join(", ", items.subList(0, LONGEST_LIST - 2)) + " and "
                    + (items.size() - LONGEST_LIST + 2) + " more";
        }
        int last = items.size() - 1;
        return last < 1 ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    /** With a capital first letter. */
    public static String capitalised(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    /** Such as {@code 61.5 s}. */
    public static String seconds(double seconds) {
        return Numbers.rounded(seconds, 4) + " s";
    }

    /** Such as {@code 64} or {@code 64 to 128}, for at least one number. */
    public static String range(DoubleStream numbers) {
        DoubleSummaryStatistics all = numbers.summaryStatistics();
        return Stream.of(all.getMin(), all.getMax()).map(number -> Numbers.rounded(number, 4)).distinct()
                .collect(Collectors.joining(" to "));
    }
}
