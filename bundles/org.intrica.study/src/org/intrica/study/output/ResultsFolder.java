package org.intrica.study.output;

import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.intrica.api.InputException;
import org.intrica.core.Hashes;
import org.intrica.core.files.AtomicFiles;
import org.intrica.core.files.OnExit;

/** A folder whose results are replaced whole or not at all, by one run at a time. */
public final class ResultsFolder {
    private static final int PATIENCE_SECONDS = 20;

    private final Path folder;
    private volatile boolean stopping;

    /** Makes a run's files. */
    interface Contents {
        void stageIn(Staging staging) throws IOException;
    }

    /** The files of a run, while they are still hidden. */
    final class Staging {
        private final Swap swap = Swap.in(folder);
        private final Map<String, String> hashes = new LinkedHashMap<>();
        private final boolean replacing = Files.exists(folder.resolve(StudyFiles.PROVENANCE));

        void add(String name, AtomicFiles.Content<Writer> content) throws IOException {
            if (stopping) {
                throw new InputException(folder, "the run was stopped, so nothing here has changed", "Run it again.");
            }
            Path file = swap.staged(name);
            AtomicFiles.makeFolder(file.getParent());
            AtomicFiles.create(file, AtomicFiles.inUtf8(content), replacing && !name.contains("/"));
            hashes.put(name, Hashes.ofFile(file));
        }

        /** Asks the disk, to which names that differ in case may be the same. */
        boolean has(String name) {
            return Files.exists(swap.staged(name));
        }

        /** The hash of each file so far, in order. */
        Map<String, String> hashes() {
            return new LinkedHashMap<>(hashes);
        }
    }

    ResultsFolder(Path folder) {
        this.folder = folder;
    }

    /** Whether a study has written here, even if it was killed meanwhile. */
    public static boolean isOne(Path folder) {
        return Files.exists(folder.resolve(StudyFiles.PROVENANCE)) || Files.exists(folder.resolve(FolderLock.NAME));
    }

    /** Clears up after a killed run, and refuses a folder that could not take new results. */
    void check() throws IOException {
        AtomicFiles.checkFolder(folder);
        earlier();
        if (Files.exists(folder.resolve(FolderLock.NAME)) || !Swap.unsettled(folder).isEmpty()) {
            FolderLock.holding(folder, this::recover);
        }
        OutputNames.ALWAYS.stream().map(folder::resolve).forEach(AtomicFiles::checkReplaceable);
        OutputNames.SUBFOLDERS.stream().map(folder::resolve).forEach(AtomicFiles::checkFolder);
    }

    /** Refuses results that could take the place of what they come from. */
    void checkSpares(List<Path> inputs) throws IOException {
        if (!Files.isDirectory(folder)) {
            return;
        }
        Path real = folder.toRealPath();
        for (Path input : inputs.stream().distinct().filter(Files::isRegularFile).toList()) {
            Path unfollowed = input.toAbsolutePath().getParent().toRealPath().resolve(input.getFileName());
            if (Stream.of(unfollowed, input.toRealPath()).filter(path -> path.startsWith(real))
                    .map(path -> real.relativize(path).toString().replace(File.separatorChar, '/'))
                    .anyMatch(OutputNames::includes)) {
                throw new InputException(input, "the results would replace this table",
                        "Give them another folder.");
            }
        }
    }

    /**
     * Puts a run's files in the place of the earlier ones.
     *
     * @param failed whether the run gave no value, so that its files may replace only those of another such run
     * @return warnings
     */
    List<String> replace(Contents contents, boolean failed, Path liveMarks) throws IOException {
        AtomicFiles.makeFolder(folder);
        CountDownLatch ended = new CountDownLatch(1);
        OnExit onExit = new OnExit(() -> stopAndAwait(ended));
        try {
            return FolderLock.holding(folder, () -> {
                List<String> warnings = recover();
                Provenance.Written earlier = earlier();
                if (failed && earlier.hasResults()) {
                    warnings.add("The earlier results in " + folder + " stay as they are, since this run gave no "
                            + "value. For a report on why, run it into another folder.");
                    return warnings;
                }
                Staging staging = new Staging();
                try {
                    contents.stageIn(staging);
                    staging.swap.run(List.copyOf(staging.hashes.keySet()),
                            new EarlierFiles(folder, earlier, liveMarks));
                } finally {
                    warnings.addAll(staging.swap.settle());
                }
                return warnings;
            });
        } finally {
            ended.countDown();
            onExit.withdraw();
        }
    }

    private Provenance.Written earlier() {
        return Provenance.read(folder.resolve(StudyFiles.PROVENANCE));
    }

    private List<String> recover() throws IOException {
        List<String> warnings = new ArrayList<>();
        for (Swap swap : Swap.unsettled(folder)) {
            warnings.addAll(swap.settle());
        }
        return warnings;
    }

    private void stopAndAwait(CountDownLatch ended) {
        stopping = true;
        try {
            ended.await(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
