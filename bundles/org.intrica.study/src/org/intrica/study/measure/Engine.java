package org.intrica.study.measure;

import java.io.DataOutputStream;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.intrica.api.InputException;
import org.intrica.api.estimate.Estimate;
import org.intrica.api.study.Feature;
import org.intrica.core.Catalogue;
import org.intrica.core.Hashes;
import org.intrica.core.Plugin;
import org.intrica.study.Progress;

/** Takes recordings through a pipeline and estimators, on all threads and past the cache. One failure stops nothing. */
public final class Engine {
    /** The unit of its own stages. */
    public static final String RECORDING = "recording";

    private static final Outcome ELSEWHERE = new Outcome.Failed(new InputException("it is left to another shard",
            "Run every shard."));

    private final Workers workers;
    private final Optional<ResultCache> cache;
    private final Progress progress;
    private final Patience patience;
    private final Optional<Spread> spread;
    private final Optional<Path> cacheFolder;

    /** An engine that keeps finished work in the cache folder, if there is one. */
    public Engine(int threads, Optional<Path> cacheFolder, Progress progress) {
        this(threads, cacheFolder, progress, Patience.ofEnvironment(), Optional.empty());
    }

    /** With a limit for plug-ins' calls, and perhaps with other processes to share the work. */
    public Engine(int threads, Optional<Path> cacheFolder, Progress progress, Patience patience,
            Optional<Spread> spread) {
        this.workers = new Workers(threads, progress::cancelled);
        this.cache = cacheFolder.map(folder -> new ResultCache(folder, productBuild(), progress::warn));
        this.cacheFolder = cacheFolder;
        this.progress = progress;
        this.patience = patience;
        this.spread = spread;
    }

    private static String productBuild() {
        return Catalogue.installed().plugins().stream().filter(plugin -> plugin.jar().isEmpty()).map(Plugin::build)
                .findFirst().orElse("");
    }

    /** Its threads. */
    public Workers workers() {
        return workers;
    }

    /** Who follows it. */
    public Progress progress() {
        return progress;
    }

    /** Whether other processes share its stages. */
    public boolean spreads() {
        return spread.isPresent();
    }

    /** Does a whole run, and only then brings the cache within its limit, since the run needs what it has kept. */
    public <T> T thenTrim(Supplier<T> run) {
        Instant start = Instant.now();
        try {
            return run.get();
        } finally {
            cacheFolder.ifPresent(folder -> CacheFolder.trim(folder, start, progress::warn));
        }
    }

    /** Applies the work to every item on its threads, as a stage in which each item counts for so many of a unit. */
    public <T, R> List<R> map(String stage, String unit, List<T> items, ToIntFunction<T> count, Function<T, R> work) {
        progress.begin(stage, items.stream().mapToInt(count).sum(), unit);
        return workers.map(items, item -> {
            R result = work.apply(item);
            IntStream.range(0, count.applyAsInt(item)).forEach(i -> progress.advance(unit));
            return result;
        });
    }

    /** What the cache has under a key. */
    public <R> Optional<R> find(String key, Packing<R> packing) {
        return cache.flatMap(store -> store.get(key, packing.codec()));
    }

    /** Puts a result in the cache, if there is one. */
    public <R> void keep(String key, Packing<R> packing, R result) {
        cache.ifPresent(store -> store.put(key, packing.codec(), result));
    }

    /** Text for such a key that changes whenever the estimate does. */
    public static String hash(Estimate estimate) {
        return Hashes.of(out -> Codecs.FEATURES.encoder().write(new DataOutputStream(out),
                List.of(new Feature("", "", "", estimate, ""))));
    }

    /** The outcome for each input, in order. Without jobs the recordings are only surveyed. */
    public List<Outcome> run(String stage, List<Input> inputs, Pipeline pipeline, List<Job> jobs) {
        RecordingWork work = new RecordingWork(pipeline, jobs, cache, patience);
        return run(new Stage<>(stage, jobs.isEmpty() ? Stage.Purpose.PLAN : Stage.Purpose.MEASURE, RECORDING,
                inputs.stream().map(work::on).toList(), Packing.OUTCOME, ELSEWHERE));
    }

    /** The result of each piece, in order, wherever it is made. */
    public <R> List<R> run(Stage<R> stage) {
        return spread.isPresent() ? spread.get().run(stage, this) : runHere(stage);
    }

    /** The same, in this process. */
    public <R> List<R> runHere(Stage<R> stage) {
        return runHere(stage, (piece, result) -> { });
    }

    /** The same, with word of each result as it is made. */
    public <R> List<R> runHere(Stage<R> stage, BiConsumer<Piece<R>, R> made) {
        List<Piece<R>> pieces = stage.pieces();
        progress.begin(stage.name(), pieces.size(), stage.unit());
        // The large ones go first, so that no thread is left alone with one at the end.
        List<Piece<R>> order = pieces.stream().sorted(Comparator.comparing(piece -> -piece.share())).toList();
        Map<Piece<R>, R> results = Collections.synchronizedMap(new IdentityHashMap<>());
        workers.map(order, piece -> {
            results.put(piece, piece.run(workers.within(pieces.size())));
            made.accept(piece, results.get(piece));
            progress.advance(piece.name());
            return piece;
        });
        return pieces.stream().map(results::get).toList();
    }
}
