package org.intrica.study.measure;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.intrica.api.InputException;
import org.intrica.api.Numbers;
import org.intrica.core.Home;
import org.intrica.core.files.AtomicFiles;
import org.intrica.text.TextFiles;

/** How large the cache may be. */
public record CacheLimit(long bytes) {
    /** The variable that takes the place of the saved limit. */
    public static final String VARIABLE = "INTRICA_CACHE_LIMIT";

    private static final CacheLimit DEFAULT = new CacheLimit(5_000_000_000L);
    private static final String PREFIXES = "kmgt";
    private static final Pattern SIZE = Pattern.compile("(\\d+(?:\\.\\d+)?)\\h*(?:([kmgt])(i)?b?|b)");

    /**
     * The variable's limit, or else the saved one, or else 5 GB.
     *
     * @throws InputException if that is not a size
     */
    public static CacheLimit current() {
        Path saved = Home.current().cacheLimit();
        return fromVariable().orElseGet(
                () -> Files.exists(saved) ? parse(TextFiles.read(saved), saved.toString()) : DEFAULT);
    }

    /** The variable's limit, if it is set. */
    public static Optional<CacheLimit> fromVariable() {
        return Optional.ofNullable(System.getenv(VARIABLE)).filter(text -> !text.isBlank())
                .map(text -> parse(text, VARIABLE));
    }

    /**
     * Reads a size such as {@code 500MB}, {@code 1.5 GB} or {@code 2GiB}.
     *
     * @param place where the text is from, which an error names
     */
    public static CacheLimit parse(String text, String place) {
        Matcher size = SIZE.matcher(text.strip().toLowerCase(Locale.ROOT).replaceFirst("^0$", "0b"));
        if (!size.matches()) {
            throw new InputException("'" + text.strip() + "' is not a size",
                    "Give a number and a unit, such as 500MB or 1.5GB.").at(place);
        }
        BigDecimal unit = BigDecimal.valueOf(size.group(3) == null ? 1000 : 1024)
                .pow(size.group(2) == null ? 0 : PREFIXES.indexOf(size.group(2)) + 1);
        return new CacheLimit(
                new BigDecimal(size.group(1)).multiply(unit).min(BigDecimal.valueOf(Long.MAX_VALUE)).longValue());
    }

    /** A number of bytes as people read it. */
    public static String inWords(long bytes) {
        int power = Math.min((Long.toString(bytes).length() - 1) / 3, PREFIXES.length());
        return Numbers.rounded(bytes / Math.pow(1000, power), 3) + " "
                + List.of("B", "kB", "MB", "GB", "TB").get(power);
    }

    /** Makes it the limit of later runs. */
    public void save() {
        AtomicFiles.writeText(Home.current().cacheLimit(), out -> out.write(bytes + " B\n"));
    }

    @Override
    public String toString() {
        return inWords(bytes);
    }
}
