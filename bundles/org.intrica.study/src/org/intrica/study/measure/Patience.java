package org.intrica.study.measure;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.intrica.api.InputException;
import org.intrica.core.Catalogue;
import org.intrica.core.Extension;
import org.intrica.core.Kind;
import org.intrica.study.Phrases;

/**
 * How long one call of a plug-in may take on a recording, and what follows if it takes longer. Java cannot end a call,
 * so the whole attempt at the recording is left behind, and made again without the estimator that hung.
 */
public final class Patience {
    /** The variable that sets the limit where there is no option for it. */
    public static final String VARIABLE = "INTRICA_TIMEOUT";

    static final String REMEDY = "If it only needs longer, give --timeout SECONDS or set " + VARIABLE + ".";

    private static final double USUAL_SECONDS = 60;

    private final OptionalDouble given;
    /** By recording and pipeline, so that later stages do not wait for the same reader or step again. */
    private final Map<String, InputException> stuck = new ConcurrentHashMap<>();

    private Patience(OptionalDouble given) {
        this.given = given;
    }

    /**
     * The same limit for every plug-in.
     *
     * @param source the option or variable that gave it
     * @throws InputException if the text is no number above zero
     */
    public static Patience of(String seconds, String source) {
        if (!seconds.matches("\\d+(\\.\\d+)?") || Double.parseDouble(seconds) == 0) {
            throw new InputException(source + " cannot be '" + seconds + "'", "Give a number of seconds above 0.");
        }
        return new Patience(OptionalDouble.of(Double.parseDouble(seconds)));
    }

    /** The variable's limit; without one, a lab's plug-ins get a minute more than the recording lasts. */
    public static Patience ofEnvironment() {
        String seconds = System.getenv(VARIABLE);
        return seconds == null || seconds.isBlank() ? new Patience(OptionalDouble.empty())
                : of(seconds.strip(), VARIABLE);
    }

    /** The seconds that the user gave. */
    public OptionalDouble given() {
        return given;
    }

    /** The built-in plug-ins have no limit unasked, since some rightly take hours on a long recording. */
    double limit(boolean ofLab, double recordingSeconds) {
        return given.orElse(ofLab ? USUAL_SECONDS + Math.ceil(recordingSeconds) : Double.POSITIVE_INFINITY);
    }

    /**
     * The result of an attempt at a recording.
     *
     * @throws InputException if its reader or a step hangs
     */
    <T> T over(Input input, Pipeline pipeline, Workers workers, Function<Watch, T> attempt) {
        Catalogue catalogue = pipeline.catalogue();
        if (given.isEmpty() && catalogue.plugins().stream().allMatch(plugin -> plugin.jar().isEmpty())) {
            return attempt.apply(Watch.idle(workers));
        }
        String key = input.path() + "\n" + pipeline.fingerprint();
        boolean labReads = Stream.of(Kind.READER, Kind.SIDECAR).flatMap(kind -> catalogue.all(kind).stream())
                .anyMatch(Patience::ofLab) || pipeline.steps().stream().anyMatch(step -> ofLab(step.extension()));
        Watch.Limits limits = new Watch.Limits(seconds -> limit(labReads, seconds),
                (job, seconds) -> limit(catalogue.all(Kind.ESTIMATOR).stream().anyMatch(each -> ofLab(each)
                        && each.attribute("class", "").equals(job.estimator().getClass().getName())), seconds));
        Map<String, Double> hung = new HashMap<>();
        while (!stuck.containsKey(key)) {
            Watch watch = new Watch(limits, input.path().toFile().length(), Map.copyOf(hung), workers);
            try {
                return watch.supervise(attempt);
            } catch (Watch.Overdue overdue) {
                overdue.estimator().ifPresentOrElse(label -> hung.put(label, overdue.seconds()),
                        () -> stuck.put(key, new InputException("its reader or a step gave no answer in "
                                + Phrases.seconds(overdue.seconds()), REMEDY)));
            }
        }
        throw stuck.get(key);
    }

    private static boolean ofLab(Extension<?> extension) {
        return extension.plugin().jar().isPresent();
    }
}
