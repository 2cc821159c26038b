package org.intrica.study.cluster;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.intrica.api.InputException;
import org.intrica.api.execute.Batch;
import org.intrica.api.execute.Task;
import org.intrica.study.Phrases;
import org.intrica.study.Progress;
import org.intrica.study.measure.Piece;
import org.intrica.study.measure.Stage;

/**
 * One batch of a stage's tasks. A task has succeeded if its results can be read, whatever the scheduler says.
 *
 * @param <R> the result of a piece
 */
final class Round<R> implements Batch {
    /** A network file system may show another machine's new file a minute late. */
    private static final Duration FILES_APPEAR_WITHIN = Duration.ofSeconds(70);
    private static final long LOOK_MILLIS = 250;
    private static final int MOST_WARNINGS = 20;

    private final Site site;
    private final int number;
    private final Stage<R> stage;
    private final Progress progress;
    private final Map<Task, List<Integer>> places = new LinkedHashMap<>();
    private final Map<Task, End> unsettled = new LinkedHashMap<>();
    private final Set<Task> reported = new HashSet<>();
    private final Map<Integer, R> results = new HashMap<>();
    private final List<String> failures = new ArrayList<>();
    private boolean onlyPreempted = true;

    private record End(Ending ending, String detail) { }

    Round(Site site, int number, Stage<R> stage, String identity, List<List<Integer>> cuts, Progress progress) {
        this.site = site;
        this.number = number;
        this.stage = stage;
        this.progress = progress;
        cuts.forEach(cut -> places.put(site.taskFor(identity, cut), cut));
        int pieces = cuts.stream().mapToInt(List::size).sum();
        site.tell(stage.name() + ": " + Phrases.count(pieces, stage.unit()) + " in "
                + Phrases.count(cuts.size(), "task") + ".");
        progress.begin(stage.name(), pieces, stage.unit());
    }

    @Override
    public String name() {
        return "intrica-" + site.folder().path().getFileName() + "-" + number;
    }

    @Override
    public List<Task> tasks() {
        return List.copyOf(places.keySet());
    }

    @Override
    public int cpus() {
        return site.cpus();
    }

    @Override
    public void tell(String sentence) {
        site.tell(sentence);
    }

    @Override
    public synchronized void ended(Task task, Ending ending, String detail) {
        if (reported.add(task) && !collect(task)) {
            if (ending == Ending.COMPLETED) {
                unsettled.put(task, new End(ending, detail));
            } else {
                fail(task, new End(ending, detail));
            }
        }
    }

    /** Waits for results that are late, once the executor has returned. */
    void finish() throws InterruptedException {
        tasks().forEach(task -> ended(task, Ending.UNKNOWN, "no word from the scheduler"));
        long deadline = System.nanoTime() + FILES_APPEAR_WITHIN.toNanos();
        while (unsettled.keySet().stream().anyMatch(task -> !site.folder().has(site.folder().results(task.number())))
                && System.nanoTime() < deadline) {
            Thread.sleep(LOOK_MILLIS);
        }
        unsettled.forEach((task, end) -> {
            if (!collect(task)) {
                fail(task, end);
            }
        });
    }

    private boolean collect(Task task) {
        Path file = site.folder().results(task.number());
        Optional<Map<Integer, R>> found = site.folder().has(file) ? RunFolder.read(file, stage.packing())
                : Optional.empty();
        found.ifPresent(made -> {
            results.putAll(made);
            made.keySet().forEach(place -> progress.advance(stage.pieces().get(place).name()));
            file.toFile().delete();
        });
        return found.isPresent();
    }

    private void fail(Task task, End end) {
        onlyPreempted &= end.ending() == Ending.PREEMPTED;
        String what = switch (end.ending()) {
            case PREEMPTED -> "was pre-empted";
            case FAILED -> "failed";
            default -> "left no results";
        };
        failures.add("Task " + task.number() + " " + what + " (" + end.detail() + "). It had "
                + namesIn(stage.only(places.get(task))) + ". " + site.logOf(task));
        if (failures.size() <= MOST_WARNINGS) {
            progress.warn(failures.get(failures.size() - 1));
        } else {
            progress.warn("Task " + task.number() + " " + what + " (" + end.detail() + ").");
        }
    }

    Map<Integer, R> results() {
        return results;
    }

    /** Whether no task was itself at fault. */
    boolean onlyPreempted() {
        return onlyPreempted;
    }

    /** Why the run ends, once its retries are spent with these pieces left. */
    InputException failure(Stage<R> left) {
        return new InputException("the cluster gave no result for " + namesIn(left), failures.get(0)
                + " Mend the cause, as with more time or memory, and run the same command: it submits only the work "
                + "that the cache lacks.");
    }

    private static String namesIn(Stage<?> part) {
        return Phrases.list(part.pieces().stream().map(Piece::name).toList());
    }
}
