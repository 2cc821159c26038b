package org.intrica.demo;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.intrica.api.InputException;
import org.intrica.api.Warnings;
import org.intrica.api.io.ReadOptions;
import org.intrica.api.signal.Recording;
import org.intrica.core.Catalogue;
import org.intrica.core.files.AtomicFiles;
import org.intrica.core.files.RecordingFiles;

/** Made-up controls and patients, for a first look at the product. Files and table say that they are simulated. */
public final class SimulatedCohort {
    /** The usual name of its folder. */
    public static final String FOLDER = "simulated-cohort";

    private static final int PER_GROUP = 16;

    private SimulatedCohort() { }

    /**
     * Writes the recordings and their participants.tsv. The same seed gives the same bytes.
     *
     * @return a warning for each file that was in the way and is kept: another table, or a recording of somebody
     */
    public static List<String> write(Path folder, long seed, Catalogue catalogue) {
        Set<String> kept = Collections.synchronizedSet(new TreeSet<>());
        RecordingFiles files = new RecordingFiles(catalogue);
        String rows = IntStream.range(0, 2 * PER_GROUP).parallel().mapToObj(index -> {
            Random random = new Random(new SplittableRandom(seed * 1000 + index).nextLong());
            boolean patient = index >= PER_GROUP;
            String subject = String.format(Locale.ROOT, "sim-%02d", index + 1);
            // The groups overlap, as real ones do.
            double slowing = (patient ? 0.7 : 0.15) + 0.2 * random.nextGaussian();
            Recording recording = new SimulatedEeg(slowing, random).record(index % 5 == 2);
            Path file = folder.resolve(subject + ".edf");
            if (!Files.exists(file) || isSimulated(file, files)) {
                files.write(recording, file, Warnings.IGNORE);
            } else {
                files.writeKeeping(recording, file, warning -> kept.add(file + ": " + warning));
            }
            return String.join("\t", subject + ".edf", subject, patient ? "patient" : "control",
                    Integer.toString(60 + random.nextInt(20)), random.nextBoolean() ? "F" : "M", "yes\n");
        }).collect(Collectors.joining());
        Path table = folder.resolve("participants.tsv");
        AtomicFiles.writeKeeping(table,
                AtomicFiles.inUtf8(out -> out.write("file\tsubject\tgroup\tage\tsex\tsimulated\n" + rows)),
                warning -> kept.add(table + ": " + warning));
        return List.copyOf(kept);
    }

    private static boolean isSimulated(Path file, RecordingFiles files) {
        try (Recording earlier = files.open(file, ReadOptions.NONE)) {
            return earlier.annotations().stream().anyMatch(each -> each.text().equals(SimulatedEeg.MARK));
        } catch (InputException e) {
            return false;
        }
    }
}
