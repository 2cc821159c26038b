package org.intrica.study.cluster;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import org.intrica.core.files.AtomicFiles;
import org.intrica.study.measure.Packing;

/** The folder, on the common file system, through which one run and its tasks talk. */
record RunFolder(Path path) {
    private static final Duration KEPT_FOR = Duration.ofDays(30);
    private static final String NAME = "\\d{8}-\\d{6}-[0-9a-f]{6}";
    private static final String LOG = ".log";

    /** A folder that no run has had. The logs that old runs left go. */
    static RunFolder under(Path runs) {
        long stale = System.currentTimeMillis() - KEPT_FOR.toMillis();
        Stream.ofNullable(runs.toFile().listFiles()).flatMap(Arrays::stream)
                .filter(old -> old.getName().matches(NAME) && old.lastModified() < stale)
                .forEach(old -> new RunFolder(old.toPath()).clear(Set.of()));
        return new RunFolder(runs.toAbsolutePath().resolve(DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss", Locale.ROOT)
                .format(LocalDateTime.now()) + "-"
                + HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong(), 6)));
    }

    Path script(int task) {
        return ofTask(task, ".sh");
    }

    Path log(int task) {
        return ofTask(task, LOG);
    }

    Path order(int task) {
        return ofTask(task, ".order");
    }

    Path results(int task) {
        return ofTask(task, ".results");
    }

    /** The results of a finished stage, on which the tasks of later ones build. */
    Path resultsOfStage(String identity) {
        return path.resolve("stage-" + identity + ".results");
    }

    private Path ofTask(int task, String suffix) {
        return path.resolve("task-" + task + suffix);
    }

    /** Deletes all but the logs of these tasks, and the folder if that empties it. */
    void clear(Set<Integer> tasks) {
        Set<Path> logs = tasks.stream().map(this::log).collect(Collectors.toSet());
        Stream.ofNullable(path.toFile().listFiles()).flatMap(Arrays::stream)
                .filter(file -> !logs.contains(file.toPath())).forEach(File::delete);
        path.toFile().delete();
    }

    /** Whether a file is there. Listing the folder makes a network file system look again. */
    boolean has(Path file) {
        return Files.exists(file) || Stream.ofNullable(path.toFile().list()).flatMap(Arrays::stream)
                .anyMatch(file.getFileName().toString()::equals);
    }

    /** Writes results, each with its place in the stage. */
    static <R> void write(Path file, Map<Integer, R> results, Packing<R> packing) {
        AtomicFiles.write(file, bytes -> {
            CheckedOutputStream checked = new CheckedOutputStream(bytes, new CRC32());
            DataOutputStream out = new DataOutputStream(new BufferedOutputStream(checked));
            out.writeInt(results.size());
            for (Map.Entry<Integer, R> result : results.entrySet()) {
                out.writeInt(result.getKey());
                packing.write(out, result.getValue());
            }
            out.flush();
            new DataOutputStream(bytes).writeLong(checked.getChecksum().getValue());
        });
    }

    /** Those results; none if the file is missing or damaged. */
    static <R> Optional<Map<Integer, R>> read(Path file, Packing<R> packing) {
        try {
            if (!isWhole(file)) {
                return Optional.empty();
            }
            try (DataInputStream in = open(file)) {
                Map<Integer, R> results = new TreeMap<>();
                for (int left = in.readInt(); left > 0; left--) {
                    results.put(in.readInt(), packing.read(in));
                }
                return Optional.of(results);
            }
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private static boolean isWhole(Path file) throws IOException {
        CRC32 sum = new CRC32();
        try (DataInputStream in = open(file)) {
            byte[] block = new byte[1 << 16];
            for (long left = Files.size(file) - Long.BYTES; left > 0; left -= block.length) {
                int length = (int) Math.min(left, block.length);
                in.readFully(block, 0, length);
                sum.update(block, 0, length);
            }
            return in.readLong() == sum.getValue();
        }
    }

    private static DataInputStream open(Path file) throws IOException {
        return new DataInputStream(new BufferedInputStream(Files.newInputStream(file), 1 << 16));
    }
}
