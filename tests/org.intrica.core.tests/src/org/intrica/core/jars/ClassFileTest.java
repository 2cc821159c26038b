package org.intrica.core.jars;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClassFileTest {
    private static final Pattern USE =
            Pattern.compile(": (?:(?:get|put)(?:static|field)|invoke(?!dynamic)\\w+|new) +#.*// \\w+ (\\S+)");

    private static byte[] bytesOf(String name) throws IOException {
        try (InputStream in = ClassLoader.getSystemResourceAsStream(name + ".class")) {
            return in.readAllBytes();
        }
    }

    /** Between them these have both kinds of switch, wide instructions, lambdas and constants of every kind. */
    @ParameterizedTest
    @ValueSource(strings = {"java/math/BigDecimal", "java/util/regex/Pattern", "java/util/GregorianCalendar",
        "java/util/stream/Collectors", "java/util/DualPivotQuicksort"})
    void theUsesAreThoseThatJavapPrints(String name) throws IOException {
        StringWriter listing = new StringWriter();
        ToolProvider.findFirst("javap").orElseThrow()
                .run(new PrintWriter(listing), new PrintWriter(listing), "-c", "-p",
                name);
        List<String> expected = USE.matcher(listing.toString()).results()
                .map(match -> match.group(1).replace("\"", ""))
                .map(use -> use.contains(":") ? use.replaceFirst(".*\\.", "").replace(":", "") : use).sorted().toList();
        ClassFile file = ClassFile.of(bytesOf(name));
        assertEquals(name, file.name());
        assertEquals(expected, file.methods().values().stream().flatMap(List::stream)
                .map(use -> use.member().isEmpty() ? use.owner() : use.member()).sorted().toList());
    }

    @Test
    void aCutOffClassIsRefused() throws IOException {
        byte[] whole = bytesOf("java/util/Optional");
        for (int length : new int[] {0, 9, 500, whole.length / 2}) {
            assertThrows(IOException.class, () -> ClassFile.of(Arrays.copyOf(whole, length)));
        }
    }
}
