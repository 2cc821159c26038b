package org.intrica.study.measure;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.intrica.api.InputException;
import org.intrica.api.signal.Recording;
import org.intrica.api.study.Feature;
import org.intrica.core.Hashes;
import org.intrica.core.Kind;

/** What one stage does with each recording: it looks in the cache, and reads and measures for what is missing. */
final class RecordingWork {
    private static final double RECORDINGS_IN_A_TASK = 8;
    private static final double BYTES_IN_A_TASK = 2e9;
    private static final String SURVEY = "survey";
    private static final Workers ALONE = new Workers(1, () -> false);

    private final Pipeline pipeline;
    private final List<Job> jobs;
    private final Optional<ResultCache> cache;
    private final Patience patience;
    private final String steps;
    private final String readers;

    RecordingWork(Pipeline pipeline, List<Job> jobs, Optional<ResultCache> cache, Patience patience) {
        this.pipeline = pipeline;
        this.jobs = jobs;
        this.cache = cache;
        this.patience = patience;
        this.steps = pipeline.fingerprint();
        this.readers = Stream.of(Kind.READER, Kind.SIDECAR).flatMap(kind -> pipeline.catalogue().all(kind).stream())
                .map(reader -> reader.plugin().build()).distinct().sorted().collect(Collectors.joining(" "));
    }

    Piece<Outcome> on(Input input) {
        return new OnRecording(input);
    }

    private String partOf(Job job) {
        return job.fingerprint(pipeline.options().seed());
    }

    private final class OnRecording implements Piece<Outcome> {
        private final Input input;
        private final long bytes;

        OnRecording(Input input) {
            this.input = input;
            this.bytes = input.path().toFile().length();
        }

        @Override
        public String name() {
            return input.name();
        }

        @Override
        public String identity() {
            return Hashes.ofText(String.join("\n", input.path().toAbsolutePath().toString(),
                    bytes + " " + input.path().toFile().lastModified(), readers, treatment(),
                    jobs.stream().map(RecordingWork.this::partOf).toList().toString()));
        }

        @Override
        public double share() {
            return 1 / RECORDINGS_IN_A_TASK + bytes / BYTES_IN_A_TASK;
        }

        @Override
        public Optional<Outcome> finished() {
            try {
                return patience.over(input, pipeline, ALONE, watch -> {
                    // Even without a cache, since another process's result is accepted by this hash.
                    watch.reading(() -> input.identify(pipeline.catalogue()));
                    return fromCache(watch, new HashMap<>());
                });
            } catch (Exception | Error e) {
                // Whoever runs the piece meets the same fault, and reports it.
                return Optional.empty();
            }
        }

        @Override
        public Outcome accept(Outcome made) {
            return made instanceof Outcome.Failed ? made : guarded(ALONE, watch -> {
                watch.reading(() -> input.watch(pipeline.catalogue()));
                return made;
            });
        }

        @Override
        public Outcome run(Workers workers) {
            return guarded(workers, watch -> {
                Map<Job, List<Feature>> features = new HashMap<>();
                return fromCache(watch, features).orElseGet(() -> compute(watch, features));
            });
        }

        private Outcome guarded(Workers workers, Function<Watch, Outcome> attempt) {
            Path file = input.path();
            try {
                return patience.over(input, pipeline, workers, attempt);
            } catch (InputException e) {
                return new Outcome.Failed(e.at(file.toString()));
            } catch (CancellationException e) {
                throw e;
            } catch (OutOfMemoryError e) {
                return new Outcome.Failed(new InputException(file, "there is not enough memory for this recording",
                        Guard.MORE_MEMORY));
            } catch (Exception | Error e) {
                return new Outcome.Failed(new InputException(file, "its reader or a step failed (" + e + ")",
                        "Check that the file is whole, and tell the plug-in's authors."));
            }
        }

        /** The outcome if all of it is cached. The features that are go into the map. */
        private Optional<Outcome> fromCache(Watch watch, Map<Job, List<Feature>> features) {
            cache.ifPresent(store -> watch.reading(() -> input.identify(pipeline.catalogue())));
            Optional<Survey> survey = cache.flatMap(store -> store.get(key(SURVEY), Codecs.SURVEY));
            for (Job job : jobs) {
                cache.flatMap(store -> store.get(key(partOf(job)), Codecs.FEATURES))
                        .ifPresent(found -> features.put(job, found));
            }
            return survey.filter(any -> jobs.stream().allMatch(features::containsKey))
                    .map(found -> new Outcome.Measured(found, inOrder(features), List.of(), true));
        }

        private Outcome compute(Watch watch, Map<Job, List<Feature>> features) {
            List<Job> missing = jobs.stream().filter(job -> !features.containsKey(job)).toList();
            Set<String> warnings = Collections.synchronizedSet(new LinkedHashSet<>());
            Input.Watch files = watch.reading(() -> input.watch(pipeline.catalogue()));
            try (Recording raw = watch.opened(() -> pipeline.open(input.path(), warnings::add))) {
                Recording clean = watch.watched(watch.reading(() -> pipeline.clean(raw, input.marks(), warnings::add)));
                Survey survey = watch.reading(() -> Survey.of(raw, clean, warnings));
                files.check();
                keep(watch, SURVEY, Codecs.SURVEY, survey);
                Estimation estimation = new Estimation(clean, pipeline.options().seed(), new Guard(watch));
                features.putAll(estimation.run(missing, watch.workers()));
                files.check();
                List<String> crashes = new ArrayList<>();
                for (Job job : missing) {
                    estimation.crash(job).ifPresentOrElse(
                            crash -> crashes.add("The estimator " + job.label() + " failed: " + crash),
                            () -> keep(watch, partOf(job), Codecs.FEATURES, features.get(job)));
                }
                return new Outcome.Measured(survey, inOrder(features), crashes, false);
            }
        }

        private <T> void keep(Watch watch, String part, Codecs.Codec<T> codec, T value) {
            // An attempt that was given up may have been interrupted anywhere.
            watch.checkWanted();
            cache.ifPresent(store -> store.put(key(part), codec, value));
        }

        private List<Feature> inOrder(Map<Job, List<Feature>> features) {
            return jobs.stream().flatMap(job -> features.get(job).stream()).toList();
        }

        private String key(String part) {
            return String.join("\n", input.identify(pipeline.catalogue()).fingerprint(), treatment(), part);
        }

        /** The suffix is in it since a reader may take a hint from that. */
        private String treatment() {
            return String.join("\n", input.path().getFileName().toString().replaceFirst(".*\\.", ""), steps,
                    input.marks().bad().toString(), input.marks().segments().toString());
        }
    }
}
