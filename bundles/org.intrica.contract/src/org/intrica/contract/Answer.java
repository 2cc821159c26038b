package org.intrica.contract;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.intrica.api.Numbers;

/** A copy of all that a call gave, by which two calls are compared bit for bit. */
final class Answer {
    private final List<Part> parts = new ArrayList<>();
    private Optional<String> emptyBecause = Optional.empty();

    private record Part(String name, String text, double[] numbers) { }

    /** No result, for a reason. */
    static Answer none(String reason) {
        return new Answer().with("the reason", reason).emptyBecause(reason);
    }

    Answer with(String name, double... numbers) {
        parts.add(new Part(name, "", numbers.clone()));
        return this;
    }

    Answer with(String name, String text) {
        parts.add(new Part(name, text, new double[0]));
        return this;
    }

    /** Marks it as holding no result, so that it would prove nothing to get it twice. */
    Answer emptyBecause(String reason) {
        emptyBecause = Optional.of(reason);
        return this;
    }

    Optional<String> emptyBecause() {
        return emptyBecause;
    }

    /** Throws a breach at the first difference from an earlier answer. */
    void requireSameAs(Answer earlier, String remedy) {
        for (int i = 0; i < Math.min(parts.size(), earlier.parts.size()); i++) {
            Optional<String> difference = difference(earlier.parts.get(i), parts.get(i));
            if (difference.isPresent()) {
                throw new Breach(difference.get(), remedy);
            }
        }
        Breach.unless(parts.size() == earlier.parts.size(), "it gave another number of results", remedy);
    }

    private static Optional<String> difference(Part before, Part now) {
        if (!before.name().equals(now.name())) {
            return Optional.of("it gave " + now.name() + " in place of " + before.name());
        }
        if (!before.text().equals(now.text())) {
            return Optional.of(now.name() + " was '" + now.text() + "' in place of '" + before.text() + "'");
        }
        int length = now.numbers().length;
        if (before.numbers().length != length) {
            return Optional.of(now.name() + " had " + length + " numbers in place of " + before.numbers().length);
        }
        int at = Arrays.mismatch(before.numbers(), now.numbers());
        return at < 0 ? Optional.empty() : Optional.of(now.name() + (length > 1 ? " at index " + at : "") + " was "
                + Numbers.exact(now.numbers()[at]) + " in place of " + Numbers.exact(before.numbers()[at]));
    }
}
