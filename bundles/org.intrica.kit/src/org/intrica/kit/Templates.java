package org.intrica.kit;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The texts in this bundle's {@code templates} folder, whose blanks look like {@code @ID@}. */
final class Templates {
    private static final Pattern BLANK = Pattern.compile("@([A-Z]+)@");

    private Templates() { }

    static String text(String name) {
        try (InputStream in = Templates.class.getResourceAsStream("/templates/" + name + ".txt")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String fill(String name, Map<String, String> values) {
        return BLANK.matcher(text(name)).replaceAll(blank -> Matcher.quoteReplacement(values.get(blank.group(1))));
    }
}
