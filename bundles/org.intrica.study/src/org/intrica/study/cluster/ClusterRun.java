package org.intrica.study.cluster;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.intrica.api.InputException;
import org.intrica.api.execute.Batch;
import org.intrica.api.execute.Executor;
import org.intrica.core.Division;
import org.intrica.study.Phrases;
import org.intrica.study.measure.Engine;
import org.intrica.study.measure.Piece;
import org.intrica.study.measure.Spread;
import org.intrica.study.measure.Stage;

/** The process that the user started: it hands each stage to an executor, and waits for all of its results. */
public final class ClusterRun implements Spread {
    private static final int MOST_TASKS_UNASKED = 200;
    private static final int MOST_PREEMPTIONS = 20;

    private final Submitter executor;
    private final Division division;
    private final Site site;
    private final int mostTasks;
    private final Interruption interruption;
    private final List<Runnable> unwrittenStages = new ArrayList<>();
    private final Map<Piece<?>, String> identities = new LinkedHashMap<>();
    private int batches;

    /** An executor with its settings. */
    private interface Submitter {
        void run(Batch batch) throws InterruptedException;
    }

    /**
     * A run whose files lie in a new folder under {@code runs}.
     *
     * @param news takes sentences for the user
     * @throws InputException if the executor cannot be used here
     */
    public <P extends Record> ClusterRun(Executor<P> executor, Record settings, Division division,
            StudyCall call, Path runs, Consumer<String> news) {
        P own = executor.settingsType().cast(settings);
        this.executor = batch -> executor.run(batch, own);
        this.division = division;
        this.mostTasks = Math.max(1, executor.mostTasks(own));
        this.site = new Site(RunFolder.under(runs), call, division.cpus(), news);
        this.interruption = new Interruption(site::clear);
    }

    @Override
    public <R> List<R> run(Stage<R> stage, Engine engine) {
        try {
            return complete(stage, engine);
        } catch (InputException e) {
            throw new Halted(e);
        }
    }

    /**
     * Runs a study on an engine that spreads through this, and then deletes its files, bar the logs of failed tasks.
     *
     * @throws InputException if the cluster does not finish a stage
     */
    public int during(IntSupplier study) {
        try (interruption) {
            return study.getAsInt();
        } catch (Halted halted) {
            throw halted.fault;
        } finally {
            site.clear();
        }
    }

    /** A failure of the cluster, which must not pass for that of the model whose input was being measured. */
    private static final class Halted extends CancellationException {
        private static final long serialVersionUID = 1L;

        private final InputException fault;

        Halted(InputException fault) {
            this.fault = fault;
        }
    }

    private <R> List<R> complete(Stage<R> stage, Engine engine) {
        Map<Integer, R> results = new ConcurrentSkipListMap<>();
        String identity = stage.identity();
        stage.pieces().forEach(piece -> identities.put(piece, piece.identity()));
        int retries = 0;
        int preemptions = 0;
        Optional<Round<R>> last = Optional.empty();
        for (List<Integer> left = left(stage, results, engine); !left.isEmpty(); left = left(stage, results, engine)) {
            checkUnchanged();
            if (last.filter(Round::onlyPreempted).isPresent() && preemptions < MOST_PREEMPTIONS) {
                preemptions++;
            } else if (last.isPresent() && ++retries > division.retries()) {
                throw last.get().failure(stage.only(left));
            }
            unwrittenStages.forEach(Runnable::run);
            unwrittenStages.clear();
            Round<R> round = new Round<>(site, ++batches, stage, identity, cut(stage, left, last.isPresent()),
                    engine.progress());
            interruption.around(() -> {
                executor.run(round);
                round.finish();
            });
            engine.workers().map(List.copyOf(round.results().entrySet()),
                    made -> results.put(made.getKey(), stage.pieces().get(made.getKey()).accept(made.getValue())));
            last = Optional.of(round);
        }
        unwrittenStages.add(() -> RunFolder.write(site.folder().resultsOfStage(identity), results, stage.packing()));
        tellOfAbsent(stage, results);
        return List.copyOf(results.values());
    }

    /** Every task would refuse a study whose recordings have changed, and only after its time in the queue. */
    private void checkUnchanged() {
        identities.forEach((piece, identity) -> {
            if (!piece.identity().equals(identity)) {
                throw new InputException(piece.name() + " changed during the run",
                        "Run the same command when nothing writes to the recordings; finished work is in the cache.");
            }
        });
    }

    /** Otherwise a node that lacks something would move all training to the login node in silence. */
    private <R> void tellOfAbsent(Stage<R> stage, Map<Integer, R> results) {
        List<String> names = results.keySet().stream().filter(place -> results.get(place).equals(stage.absent()))
                .map(place -> stage.pieces().get(place).name()).toList();
        if (!names.isEmpty()) {
            site.tell(Phrases.count(names.size(), stage.unit()) + " failed on the cluster, and will be tried on this "
                    + "machine: " + Phrases.list(names) + ".");
        }
    }

    /** The places without a result, once the cache has been asked: a task that failed may have finished some. */
    private static <R> List<Integer> left(Stage<R> stage, Map<Integer, R> results, Engine engine) {
        engine.workers().map(missing(stage, results), place -> {
            stage.pieces().get(place).finished().ifPresent(result -> results.put(place, result));
            return place;
        });
        return missing(stage, results);
    }

    private static List<Integer> missing(Stage<?> stage, Map<Integer, ?> results) {
        return IntStream.range(0, stage.pieces().size()).boxed().filter(place -> !results.containsKey(place)).toList();
    }

    /** Deals the pieces out, the largest first. In a rerun each is alone if it can be, so that it sinks no other. */
    private List<List<Integer>> cut(Stage<?> stage, List<Integer> places, boolean rerun) {
        ToDoubleFunction<Integer> share = place -> stage.pieces().get(place).share();
        int wanted = division.tasks().orElse(rerun ? MOST_TASKS_UNASKED : (int) Math.min(MOST_TASKS_UNASKED,
                Math.max(2, Math.round(places.stream().mapToDouble(share).sum() / division.cpus()))));
        int count = Math.min(Math.min(wanted, mostTasks), places.size());
        List<Integer> bySize = places.stream().sorted(Comparator.comparingDouble(share).reversed()).toList();
        return IntStream.range(0, count)
                .mapToObj(task -> IntStream.iterate(task, i -> i < bySize.size(), i -> i + count)
                .mapToObj(bySize::get).sorted().toList()).toList();
    }
}
