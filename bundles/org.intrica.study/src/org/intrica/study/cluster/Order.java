package org.intrica.study.cluster;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.intrica.api.InputException;
import org.intrica.core.files.AtomicFiles;

/**
 * What one task is to do.
 *
 * @param stage the identity of its stage
 * @param places those of its pieces in the stage
 */
record Order(int task, String stage, int threads, List<Integer> places) {
    void writeTo(Path file) {
        AtomicFiles.writeText(file, out -> out.write(Stream.concat(Stream.of(task, stage, threads), places.stream())
                .map(Object::toString).collect(Collectors.joining("\n", "", "\n"))));
    }

    static Order read(Path file) {
        try {
            List<String> lines = Files.readAllLines(file);
            return new Order(Integer.parseInt(lines.get(0)), lines.get(1), Integer.parseInt(lines.get(2)),
                    lines.stream().skip(3).map(Integer::valueOf).toList());
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        } catch (NumberFormatException | IndexOutOfBoundsException e) {
            throw new InputException(file, "this is not the order of a task",
                    "Leave out --task, which job scripts use.");
        }
    }
}
