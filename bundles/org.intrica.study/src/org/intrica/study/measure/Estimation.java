package org.intrica.study.measure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.intrica.api.estimate.ChannelEstimator;
import org.intrica.api.estimate.Results;
import org.intrica.api.signal.Recording;
import org.intrica.api.study.Feature;
import org.intrica.core.settings.Settings;
import org.intrica.study.recipe.SignalOptions;

/**
 * Runs estimators on one clean recording, and keeps the host's promise to them: they see only continuous, finite
 * epochs that are neither flat nor too short. A job gives results for each of its {@link Pass}es at each of its
 * {@link Place}s.
 */
public final class Estimation {
    private final Recording recording;
    private final long seed;
    private final Guard guard;

    /** Works on a recording that {@link Pipeline#clean} returned, and draws surrogates from this seed. */
    public Estimation(Recording recording, long seed) {
        this(recording, seed, new Guard());
    }

    Estimation(Recording recording, long seed, Guard guard) {
        this.recording = recording;
        this.seed = seed;
        this.guard = guard;
    }

    /** With the seed of a recipe that names none. */
    public Estimation(Recording recording) {
        this(recording, Settings.defaults(SignalOptions.class).seed());
    }

    /** The features of each job. A channel is read once for all of them. */
    public Map<Job, List<Feature>> run(List<Job> jobs, Workers workers) {
        Deriving deriving = new Deriving(recording, seed, guard, workers);
        Map<Pass, List<Job>> perChannel = new LinkedHashMap<>();
        jobs.stream().filter(job -> job.estimator() instanceof ChannelEstimator<?>).forEach(job ->
                job.passes().forEach(pass -> perChannel.computeIfAbsent(pass, any -> new ArrayList<>()).add(job)));
        List<Map<Pass, Map<Job, Reading>>> channels = workers.map(IntStream.range(0, recording.channels().size())
                .boxed().toList(), i -> onChannel(new ChannelRun(deriving, i), perChannel));
        Map<Job, List<Feature>> features = new LinkedHashMap<>();
        for (Job job : jobs) {
            List<Place> places = Place.of(job, recording.channels());
            List<Feature> rows = new ArrayList<>();
            for (Pass pass : job.passes()) {
                workers.checkCancelled();
                Function<Place, Reading> read = job.estimator() instanceof ChannelEstimator<?>
                        ? place -> Reading.mean(place.channels().stream().map(i -> channels.get(i).get(pass).get(job))
                                .toList())
                        : together(new MultichannelRun(deriving, job, pass), job);
                rows.addAll(rows(job, pass, places, places.stream().map(place -> place.channels().isEmpty()
                        ? Reading.undefined("no channel lies in this region") : read.apply(place)).toList()));
            }
            features.put(job, rows);
        }
        return features;
    }

    /** How the job's estimator crashed, if it did. That cost only its own results. */
    public Optional<String> crash(Job job) {
        return guard.crash(job);
    }

    private static Map<Pass, Map<Job, Reading>> onChannel(ChannelRun channel, Map<Pass, List<Job>> jobs) {
        Map<Pass, Map<Job, Reading>> readings = new HashMap<>();
        jobs.forEach((pass, ofPass) -> readings.put(pass, channel.run(pass, ofPass)));
        return readings;
    }

    private Function<Place, Reading> together(MultichannelRun run, Job job) {
        return place -> guard.run(job, () -> run.on(place), Reading::failed);
    }

    /** The estimator's own outputs, and then what is derived from those that are scalars. */
    private static List<Feature> rows(Job job, Pass pass, List<Place> places, List<Reading> readings) {
        List<String> outputs = Stream.concat(job.outputs().stream(),
                readings.stream().flatMap(each -> each.summary().outputs().stream())).distinct().toList();
        List<Results> summaries = readings.stream().map(Reading::summary).toList();
        List<Feature> rows = new ArrayList<>();
        outputs.forEach(output -> rows.addAll(rows(job, output, pass.output(output), places, summaries)));
        List<Function<Derivation, Results>> derived = readings.stream().map(Reading::derivations).toList();
        for (String output : outputs) {
            if (summaries.stream().noneMatch(summary -> Derivation.isShaped(summary.get(output)))) {
                for (Derivation derivation : Derivation.of(job.scope())) {
                    int from = derivation.overallOnly() ? places.size() - 1 : 0;
                    rows.addAll(rows(job, output, derivation.output(pass.output(output)),
                            places.subList(from, places.size()),
                            derived.stream().skip(from).map(each -> each.apply(derivation)).toList()));
                }
            }
        }
        return rows;
    }

    private static List<Feature> rows(Job job, String own, String name, List<Place> places, List<Results> results) {
        return IntStream.range(0, places.size()).mapToObj(i -> new Feature(job.label(), name, places.get(i).name(),
                results.get(i).get(own), Screened.noted(results.get(i), places.get(i).note()).note(own))).toList();
    }
}
