package org.intrica.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.intrica.api.InputException;
import org.intrica.api.NoSettings;
import org.intrica.api.execute.Batch;
import org.intrica.api.execute.Batch.Ending;
import org.intrica.api.execute.Executor;
import org.intrica.api.execute.Task;
import org.intrica.core.Catalogue;
import org.intrica.core.Division;
import org.intrica.core.files.AtomicFiles;
import org.intrica.core.settings.Settings;
import org.intrica.study.cluster.ClusterRun;
import org.intrica.study.cluster.Shard;
import org.intrica.study.cluster.StudyCall;
import org.intrica.study.cluster.TaskRun;
import org.intrica.study.measure.Engine;
import org.intrica.study.measure.Patience;
import org.intrica.study.measure.Piece;
import org.intrica.study.measure.Spread;
import org.intrica.study.measure.Stage;
import org.intrica.study.measure.Workers;
import org.intrica.study.output.Figures;
import org.intrica.study.output.StudyFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tasks and shards, each played in this process by a study and an engine of its own. */
class ClusterTest {
    private static final String PLAIN = "estimators: [lz76]";
    private static final String MODELS = """
            estimators: [lz76, band-power]
            models: [lda, 'lda:select=each,size=1', 'dtw:curve=multiscale-entropy.curve,neighbours=1']
            validation: {shuffles: 19}
            """;

    @TempDir
    private Path folder;
    private MadeCohort cohort;
    private boolean fitsFail;
    private final List<String> news = new CopyOnWriteArrayList<>();
    private final List<String> begun = new CopyOnWriteArrayList<>();
    private final Progress progress = new Progress() {
        @Override
        public void begin(String stage, int count, String unit) {
            begun.add(stage + " " + count);
        }

        @Override
        public void warn(String message) {
            news.add(message);
        }
    };

    @BeforeEach
    void writeUnequalRecordingsAndOneThatCannotBeRead() throws IOException {
        cohort = new MadeCohort(Files.createDirectory(folder.resolve("cohort")));
        for (int i = 0; i < 8; i++) {
            cohort.add("s" + i, i < 4 ? "a" : "b", "", 6 + i % 3);
        }
        cohort.add("broken", "a", "", List.of("no", "numbers"));
    }

    private Engine engine(Spread spread, boolean cached) {
        return new Engine(2, Optional.of(folder.resolve("cache")).filter(any -> cached), progress,
                Patience.ofEnvironment(), Optional.of(spread));
    }

    /** Runs the study on a cluster where each task meets the fate of its number, or else is done. */
    private FinishedStudy onCluster(String yaml, boolean cached, int most, IntFunction<Ending> fate) {
        Executor<NoSettings> executor = new Executor<>() {
            @Override
            public Class<NoSettings> settingsType() {
                return NoSettings.class;
            }

            @Override
            public int mostTasks(NoSettings settings) {
                return most;
            }

            @Override
            public void run(Batch batch, NoSettings settings) {
                for (Task task : batch.tasks()) {
                    Ending ending = fate.apply(task.number());
                    if (ending == Ending.COMPLETED) {
                        TaskRun run = new TaskRun(task.script().resolveSibling("task-" + task.number() + ".order"));
                        run.doPartOf(cohort.study(yaml), engine(fitsFail ? failingFits(run) : run, cached));
                    }
                    batch.ended(task, ending, "made up");
                }
            }
        };
        ClusterRun cluster = new ClusterRun(executor, new NoSettings(), Settings.defaults(Division.class),
                new StudyCall(List.of("intrica"), List.of(), folder, Map.of()), folder.resolve("runs"), news::add);
        List<FinishedStudy> finished = new ArrayList<>();
        cluster.during(() -> finished.add(cohort.study(yaml).run(engine(cluster, cached))) ? 0 : 1);
        return finished.get(0);
    }

    /** As on a node that lacks what a model needs. */
    private static Spread failingFits(Spread task) {
        return new Spread() {
            @Override
            public <R> List<R> run(Stage<R> stage, Engine engine) {
                if (stage.purpose() != Stage.Purpose.FIT) {
                    return task.run(stage, engine);
                }
                List<Piece<R>> failing = stage.pieces().stream().<Piece<R>>map(
                        fit -> new Failing<>(fit.name(), fit.identity(), 1, Optional.empty(), stage.absent())).toList();
                return task.run(new Stage<>(stage.name(), stage.purpose(), stage.unit(), failing, stage.packing(),
                        stage.absent()), engine);
            }
        };
    }

    private record Failing<R>(String name, String identity, double share, Optional<R> finished, R none)
            implements Piece<R> {
        @Override
        public R run(Workers workers) {
            return none;
        }
    }

    private Map<Path, String> written(FinishedStudy study) throws IOException {
        Path out = Files.createTempDirectory(folder, "out");
        StudyFiles.write(study, Figures.of(study, Catalogue.installed(), warning -> fail(warning)), out);
        Map<Path, String> contents = new TreeMap<>(Map.of(Path.of("problems"), study.problems().toString()));
        try (Stream<Path> files = Files.walk(out)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                contents.put(out.relativize(file), Files.readString(file));
            }
        }
        return contents;
    }

    private List<String> batches() {
        return news.stream().filter(line -> line.matches("\\w+: \\d+ .*")).toList();
    }

    @Test
    void aClusterWithoutACacheWritesWhatOneMachineWrites() throws IOException {
        FinishedStudy spread = onCluster(MODELS, false, 9, task -> Ending.COMPLETED);
        assertEquals(written(cohort.run(MODELS)), written(spread));
        assertEquals(1 + 6 + 1, spread.interpretation().classifications().size());
        assertEquals(1, spread.problems().size());
        assertEquals(List.of("Checking", "Measuring", "Checking", "Preparing", "Fitting"),
                batches().stream().map(line -> line.replaceFirst(":.*", "")).toList(), "all fits wait in one queue");
        // Eight folds and twenty runs of shuffles, six features in turn, and five folds with twenty runs.
        assertTrue(batches().get(4).startsWith("Fitting: " + (8 + 20 + 6 + 5 + 20) + " fits"), batches().get(4));
        assertEquals(0, folder.resolve("runs").toFile().list().length);
    }

    @Test
    void aSecondRunSubmitsOnlyWhatTheCacheLacks() throws IOException {
        Map<Path, String> first = written(onCluster(MODELS, true, 2, task -> Ending.COMPLETED));
        news.clear();
        assertEquals(first, written(onCluster(MODELS, true, 2, task -> Ending.COMPLETED)));
        assertTrue(batches().stream().allMatch(line -> line.endsWith(": 1 recording in 1 task.")), news.toString());
    }

    @Test
    void theRecordingsOfAFailedTaskAreNamedAndRunAgainEachAlone() throws IOException {
        assertEquals(written(cohort.run(PLAIN)),
                written(onCluster(PLAIN, true, 99, task -> task == 2 ? Ending.FAILED : Ending.COMPLETED)));
        assertEquals(List.of("Checking: 9 recordings in 2 tasks.", "Checking: 4 recordings in 4 tasks.",
                "Measuring: 9 recordings in 2 tasks."), batches());
        assertTrue(news.get(1).matches("Task 2 failed \\(made up\\)\\. It had (r\\d.txt(, | and |\\. )){4}It left no "
                + "log.*"), news.get(1));
    }

    @Test
    void preemptionSpendsNoRetryButFailureEndsTheRunAfterTwo() {
        assertEquals(8, onCluster(PLAIN, false, 1, task -> task < 6 ? Ending.PREEMPTED : Ending.COMPLETED).inputs()
                .size());
        assertTrue(news.get(1).startsWith("Task 1 was pre-empted"), news.get(1));
        news.clear();
        String message = assertThrows(InputException.class, () -> onCluster(PLAIN, false, 1, task -> Ending.UNKNOWN))
                .getMessage();
        assertTrue(message.startsWith("the cluster gave no result for r0.txt, r1.txt"), message);
        assertEquals(3, batches().size());
    }

    @Test
    void aClusterThatFailsOnAModelsInputStopsTheRunInsteadOfDroppingTheModel() {
        assertThrows(InputException.class, () -> onCluster(MODELS, false, 1,
                task -> task >= 4 && task <= 6 ? Ending.FAILED : Ending.COMPLETED));
        assertTrue(batches().get(5).startsWith("Preparing"), batches().toString());
    }

    @Test
    void aTaskRefusesAStudyThatChangedWhileItWaited() {
        assertEquals("the study is not the one that was submitted", assertThrows(InputException.class,
                () -> onCluster(PLAIN, true, 1, task -> folder.resolve("cohort/r0.txt").toFile().setLastModified(1000)
                        ? Ending.COMPLETED : Ending.FAILED)).problem());
    }

    @Test
    void nothingIsSubmittedAgainOnceARecordingHasChanged() {
        InputException stop = assertThrows(InputException.class, () -> onCluster(PLAIN, true, 1, task -> {
            assertTrue(folder.resolve("cohort/r0.txt").toFile().setLastModified(1000));
            return Ending.FAILED;
        }));
        assertEquals("r0.txt changed during the run", stop.problem());
        assertEquals(1, batches().size());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aResultIsNotTakenFromATaskThatReadAnotherSidecar(boolean cached) throws IOException {
        Path table = folder.resolve("cohort/participants.tsv");
        Files.move(table.resolveSibling("r0.txt"), table.resolveSibling("sub-1_task-a_eeg.txt"));
        Files.writeString(table, Files.readString(table).replace("r0.txt", "sub-1_task-a_eeg.txt"));
        FinishedStudy study = onCluster(PLAIN, cached, 1, task -> {
            AtomicFiles.writeText(table.resolveSibling("sub-1_task-a_events.tsv"),
                    out -> out.write("onset\tduration\n" + task + "\t1\n"));
            return Ending.COMPLETED;
        });
        assertTrue(study.problems().get(0).contains("_eeg.txt: the recording changed"), study.problems().toString());
        assertEquals(7, study.inputs().size());
    }

    @Test
    void fitsThatFailOnTheClusterAreNamedAndMadeHere() throws IOException {
        String yaml = PLAIN + "\nmodels: [lda]\nvalidation: {cv: 'kfold:2', shuffles: 0}\nlength: whole";
        fitsFail = true;
        FinishedStudy study = onCluster(yaml, false, 1, task -> Ending.COMPLETED);
        assertTrue(news.get(news.size() - 1).startsWith("2 fits failed on the cluster"), news.toString());
        assertEquals(written(cohort.run(yaml)), written(study));
    }

    private Shard.Done shard(String yaml, String which) {
        Shard shard = new Shard(which);
        return shard.doPartOf(cohort.study(yaml), engine(shard, true));
    }

    @Test
    void shardsInAnyOrderShareTheRecordingsAndLeaveNoneToTheLastRun() throws IOException {
        assertEquals(List.of(0, 1, 0), Stream.of("2/3", "3/3", "1/3")
                .map(which -> shard(PLAIN, which).problems().size()).toList(), "the broken one is the third's");
        assertEquals(List.of("Measuring 3", "Measuring 3", "Measuring 3"),
                begun.stream().filter(stage -> stage.startsWith("Measuring")).toList());
        FinishedStudy last = cohort.study(PLAIN).run(new Engine(2, Optional.of(folder.resolve("cache")), progress));
        assertEquals(8, last.fromCache());
        assertEquals(written(cohort.run(PLAIN)), written(last));
    }

    @Test
    void aSecondPassOfTheShardsSharesTheFolds() throws IOException {
        assertEquals(List.of(true, false, false, false),
                Stream.of("1/2", "2/2", "1/2", "2/2").map(which -> shard(MODELS, which).foldsLeft()).toList());
        assertEquals(written(cohort.run(MODELS)), written(onCluster(MODELS, true, 9, task -> Ending.COMPLETED)));
        assertTrue(batches().stream().noneMatch(line -> line.startsWith("Fitting")), batches().toString());
        assertEquals(written(cohort.run(MODELS)), written(cohort.study(MODELS)
                .run(new Engine(2, Optional.of(folder.resolve("cache")), progress))));
    }

    @Test
    void keptFoldsAreNotTakenForOtherDataOrAnotherSeed() throws IOException {
        shard(MODELS, "1/1");
        Engine local = new Engine(2, Optional.of(folder.resolve("cache")), progress);
        assertEquals(written(cohort.run(MODELS + "seed: 2")), written(cohort.study(MODELS + "seed: 2").run(local)));
        Path file = folder.resolve("cohort/r0.txt");
        Files.write(file, Files.readAllLines(file).stream().sorted().toList());
        assertEquals(written(cohort.run(MODELS)), written(cohort.study(MODELS).run(local)));
    }

    @Test
    void aShardIsRefusedIfItIsNoneOrCannotKeepItsWork() throws IOException {
        for (String text : List.of("0/3", "4/3", "1/0", "3", "-1/2", "a/b", "")) {
            assertThrows(InputException.class, () -> new Shard(text), text);
        }
        Files.writeString(folder.resolve("cache"), "a file is in the way");
        assertTrue(assertThrows(InputException.class, () -> shard(PLAIN, "1/2")).problem().contains("cannot keep"));
        assertEquals(List.of(), begun);
    }
}
