package org.intrica.study.measure;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.intrica.api.InputException;
import org.intrica.api.NoSettings;
import org.intrica.api.estimate.Estimate;
import org.intrica.api.estimate.Estimator;
import org.intrica.api.study.Feature;
import org.intrica.core.Catalogue;
import org.intrica.core.settings.Settings;
import org.intrica.study.Progress;
import org.intrica.study.marks.RecordingMarks;
import org.intrica.study.recipe.SignalOptions;
import org.intrica.testing.MadeEstimators.OfChannels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Estimators that hang or throw on the second of three recordings, which is the one that begins with 2. */
class PatienceTest {
    /** Far above what the sound calls take, also on a busy machine. */
    private static final String LIMIT = "2";

    @TempDir
    private Path folder;

    private static Job job(String label, Estimator<?> estimator) {
        return new Job(label, estimator, new NoSettings(), List.of("value"), OptionalDouble.empty(), List.of(), false,
                "");
    }

    private static Job first(String label, Runnable onSecond) {
        return job(label, MadeJobs.ofChannel(epoch -> {
            if (epoch.at(0) == 2) {
                onSecond.run();
            }
            return epoch.at(0);
        }));
    }

    private List<Outcome> run(Progress progress, String limit, Job... jobs) throws IOException {
        List<Input> inputs = new ArrayList<>();
        for (int i = 1; i <= 3; i++) {
            Path file = Files.writeString(folder.resolve(i + ".txt"), i + "\n5\n-4\n9\n0\n");
            inputs.add(new Input(i + ".txt", file, RecordingMarks.NONE));
        }
        return new Engine(2, Optional.of(folder.resolve("cache")), progress, Patience.of(limit, "the test"),
                Optional.empty()).run("Measuring", inputs, new Pipeline(Catalogue.installed(),
                        Settings.parse(SignalOptions.class, "rate=100"), List.of()), List.of(jobs));
    }

    private static List<String> means(List<Outcome> outcomes, String label) {
        return outcomes.stream().flatMap(outcome -> ((Outcome.Measured) outcome).features().stream())
                .filter(feature -> feature.estimator().equals(label) && Feature.isOverall(feature.channel()))
                .map(feature -> feature.estimate() instanceof Estimate.Value value ? Double.toString(value.value())
                        : ((Estimate.Undefined) feature.estimate()).reason()).toList();
    }

    @Test
    void anEstimatorThatHangsCostsOnlyItsOwnResultAndIsTriedAgainNextTime() throws IOException {
        CompletableFuture<Void> never = new CompletableFuture<>();
        List<Outcome> outcomes = run(Progress.NONE, LIMIT, first("sound", () -> { }), first("stuck", never::join),
                first("later", () -> { }));
        never.complete(null);
        assertEquals(List.of("1.0", "2.0", "3.0"), means(outcomes, "sound"));
        assertEquals(List.of("1.0", "2.0", "3.0"), means(outcomes, "later"));
        assertEquals(List.of("1.0", "the estimator failed: it gave no answer in 2 s", "3.0"), means(outcomes, "stuck"));
        assertTrue(((Outcome.Measured) outcomes.get(1)).crashes().get(0).contains("--timeout"));
        assertEquals(List.of("1.0", "2.0", "3.0"),
                means(run(Progress.NONE, LIMIT, first("stuck", () -> { })), "stuck"));
    }

    @Test
    void anEstimatorThatReadsWithoutEndIsTheCulpritAndNotTheReader() throws IOException {
        List<Outcome> outcomes = run(Progress.NONE, LIMIT, job("greedy", new OfChannels(epoch -> {
            while (epoch.channel(0).at(0) == 2) {
                LockSupport.parkNanos(1000);
            }
            return 1;
        })), first("sound", () -> { }));
        assertEquals(List.of("1.0", "the estimator failed: it gave no answer in 2 s", "1.0"),
                means(outcomes, "greedy"));
        assertEquals(List.of("1.0", "2.0", "3.0"), means(outcomes, "sound"));
    }

    @Test
    void aRunCanBeCancelledWhileAnEstimatorHangs() {
        CompletableFuture<Void> never = new CompletableFuture<>();
        AtomicBoolean hanging = new AtomicBoolean();
        Progress impatient = new Progress() {
            @Override
            public boolean cancelled() {
                return hanging.get();
            }
        };
        assertThrows(CancellationException.class, () -> run(impatient, "99999", first("stuck", () -> {
            hanging.set(true);
            never.join();
        })));
        never.complete(null);
    }

    @Test
    void whateverAnEstimatorThrowsCostsOnlyItsOwnResult() throws IOException {
        for (Error error : List.of(new Error("odd"), new OutOfMemoryError(), new StackOverflowError())) {
            String label = error.getClass().getSimpleName();
            List<Outcome> outcomes = run(Progress.NONE, "99999", first("sound", () -> { }), first(label, () -> {
                throw error;
            }));
            assertEquals(List.of("1.0", "2.0", "3.0"), means(outcomes, "sound"));
            assertEquals(List.of(0, 1, 0),
                    outcomes.stream().map(outcome -> ((Outcome.Measured) outcome).crashes().size()).toList());
        }
    }

    @Test
    void unaskedOnlyALabsPlugInHasALimitWhichGrowsWithTheRecording() {
        assertEquals(60 + 3600, Patience.ofEnvironment().limit(true, 3600));
        assertEquals(Double.POSITIVE_INFINITY, Patience.ofEnvironment().limit(false, 8));
        assertEquals(2.5, Patience.of("2.5", "--timeout").limit(false, 3600));
        for (String text : List.of("0", "-1", "soon", "")) {
            assertThrows(InputException.class, () -> Patience.of(text, "--timeout"));
        }
    }
}
