package org.intrica.contract;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.intrica.api.Numbers;

/** The input of one call. It remembers how everything was, so that a change shows. */
final class Loan {
    private final List<Supplier<Optional<String>>> changes = new ArrayList<>();

    /** A copy to hand over. */
    double[] of(double[] original) {
        double[] lent = original.clone();
        changes.add(() -> {
            int at = Arrays.mismatch(original, lent);
            return at < 0 ? Optional.empty() : Optional.of("it changed element " + at + " of an array that it was "
                    + "handed from " + Numbers.brief(original[at]) + " to " + Numbers.brief(lent[at]));
        });
        return lent;
    }

    int[] of(int[] original) {
        int[] lent = original.clone();
        changes.add(() -> Arrays.equals(original, lent) ? Optional.empty()
                : Optional.of("it changed the classes or subjects that it was handed"));
        return lent;
    }

    List<double[]> of(List<double[]> originals) {
        return originals.stream().map(this::of).toList();
    }

    /** Notes a file that was written with this content. */
    void watch(Path file, byte[] content) {
        changes.add(() -> {
            try {
                return Arrays.equals(content, Files.readAllBytes(file)) ? Optional.empty()
                        : Optional.of("it changed the file " + file.getFileName());
            } catch (IOException e) {
                return Optional.of("it removed the file " + file.getFileName());
            }
        });
    }

    /** The first thing that is not as it was. */
    Optional<String> change() {
        return changes.stream().flatMap(change -> change.get().stream()).findFirst();
    }
}
