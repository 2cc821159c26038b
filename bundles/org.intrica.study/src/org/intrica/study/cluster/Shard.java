package org.intrica.study.cluster;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.intrica.api.InputException;
import org.intrica.api.model.Weights;
import org.intrica.study.Study;
import org.intrica.study.measure.Engine;
import org.intrica.study.measure.Packing;
import org.intrica.study.measure.Piece;
import org.intrica.study.measure.Spread;
import org.intrica.study.measure.Stage;

/**
 * One of several processes that fill the cache for a study, started by any scheduler in any order. None waits for
 * another. Each leaves notes of its results in the cache, under keys that the others make without reading the files.
 * Only shards read those: the run that writes the results goes by the files' content.
 */
public final class Shard implements Spread {
    private static final Pattern FORM = Pattern.compile("(\\d{1,9})/(\\d{1,9})");

    private final int number;
    private final int count;
    private boolean foldsFollow;
    private boolean othersDone = true;
    private boolean again;

    /**
     * What a shard has done.
     *
     * @param problems a message for each thing that failed on its own recordings
     * @param foldsLeft whether its folds have to wait for the other shards' recordings
     */
    public record Done(List<String> problems, boolean foldsLeft) { }

    /**
     * From text such as {@code 2/10}.
     *
     * @throws InputException if it names no shard
     */
    public Shard(String text) {
        Matcher parts = FORM.matcher(text.strip());
        number = parts.matches() ? Integer.parseInt(parts.group(1)) : 0;
        count = number == 0 ? 0 : Integer.parseInt(parts.group(2));
        if (number < 1 || number > count) {
            throw new InputException("--shard cannot be '" + text + "'", "Give I/N with I from 1 to N, such as 2/10.");
        }
    }

    /**
     * Does its part, with an engine that spreads through it.
     *
     * @throws InputException if the cache cannot keep the work
     */
    public Done doPartOf(Study study, Engine engine) {
        checkKept(engine);
        foldsFollow = study.hasModels();
        List<String> problems = study.spreadMeasures(engine, this::owns);
        if (foldsFollow && othersDone) {
            again = true;
            study.spreadFits(engine);
        }
        checkKept(engine);
        return new Done(problems, foldsFollow && !othersDone);
    }

    @Override
    public <R> List<R> run(Stage<R> stage, Engine engine) {
        List<Piece<R>> pieces = stage.pieces();
        boolean plan = stage.purpose() == Stage.Purpose.PLAN;
        boolean noted = plan || foldsFollow && stage.purpose() == Stage.Purpose.MEASURE;
        // Its own come first, and then the next shard's, so that shards which start together do not repeat each other.
        List<Integer> places = IntStream.range(0, pieces.size()).boxed()
                .sorted(Comparator.comparing(place -> Math.floorMod(place + 1 - number, count))).toList();
        List<Integer> own = places.stream().filter(place -> owns(place) && !(again && noted)).toList();
        Map<Integer, R> results = new ConcurrentHashMap<>();
        BiConsumer<Piece<R>, R> note = (piece, result) -> {
            if (noted) {
                engine.keep(noteOf(piece), stage.packing(), result);
            }
        };
        List<R> made = engine.runHere(stage.only(own), note);
        IntStream.range(0, own.size()).forEach(i -> results.put(own.get(i), made.get(i)));
        engine.workers().map(places.stream().filter(place -> noted && !results.containsKey(place)).toList(), place -> {
            Piece<R> piece = pieces.get(place);
            engine.find(noteOf(piece), stage.packing()).ifPresent(result -> results.put(place, result));
            if (!results.containsKey(place) && (plan || again)) {
                results.put(place, piece.run(engine.workers().within(pieces.size())));
                note.accept(piece, results.get(place));
            }
            return place;
        });
        othersDone &= !noted || results.size() == pieces.size();
        return IntStream.range(0, pieces.size()).mapToObj(place -> results.getOrDefault(place, stage.absent()))
                .toList();
    }

    private boolean owns(int place) {
        return place % count == number - 1;
    }

    private static String noteOf(Piece<?> piece) {
        return "shard's note " + piece.identity();
    }

    /** The cache only warns of a full disk, but it is all that a shard leaves. */
    private void checkKept(Engine engine) {
        String key = "shard's probe " + ThreadLocalRandom.current().nextLong();
        engine.keep(key, Packing.WEIGHTS, Weights.NONE);
        if (engine.find(key, Packing.WEIGHTS).isEmpty()) {
            throw new InputException("the cache cannot keep the work of shard " + this,
                    "Set INTRICA_HOME to a folder with free space that all shards share.");
        }
    }

    @Override
    public String toString() {
        return number + "/" + count;
    }
}
