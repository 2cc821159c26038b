package org.intrica.study.measure;

import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import org.intrica.api.InputException;
import org.intrica.api.estimate.Results;
import org.intrica.study.Phrases;

/** Turns what an estimator throws into undefined results, and remembers the crashes. */
final class Guard {
    static final String MORE_MEMORY =
            "Give Java more, as with JAVA_OPTS=-Xmx8g, use fewer --threads, or crop the recording.";

    /** By label, which a job keeps when its settings are fitted to a part of the signal. */
    private final Map<String, String> crashes = new ConcurrentHashMap<>();
    private final Watch watch;

    Guard(Watch watch) {
        this.watch = watch;
    }

    /** Without a limit on the time of a call. */
    Guard() {
        this(Watch.idle(new Workers(1, () -> false)));
    }

    Results run(Job job, Supplier<Results> estimate) {
        return run(job, estimate, undefined -> undefined);
    }

    /** The same for work of any kind, whose stand-in is made of the undefined results. */
    <T> T run(Job job, Supplier<T> work, Function<Results, T> standIn) {
        Optional<Double> passed = watch.passedBy(job);
        if (passed.isPresent()) {
            return standIn.apply(failed(job, "it gave no answer in " + Phrases.seconds(passed.get()),
                    ". " + Patience.REMEDY));
        }
        try {
            return watch.estimating(job, work);
        } catch (InputException e) {
            if (!e.place().isEmpty()) {
                throw e;
            }
            return standIn.apply(Results.undefined(e.problem() + ". " + e.remedy()));
        } catch (CancellationException e) {
            throw e;
        } catch (OutOfMemoryError e) {
            return standIn.apply(failed(job, "there is not enough memory", ". " + MORE_MEMORY));
        } catch (Exception | Error e) {
            return standIn.apply(failed(job, e.toString(), ""));
        }
    }

    private Results failed(Job job, String cause, String remedy) {
        // The least, since threads come in any order.
        crashes.merge(job.label(), cause + remedy, BinaryOperator.minBy(Comparator.<String>naturalOrder()));
        return Results.undefined("the estimator failed: " + cause);
    }

    Optional<String> crash(Job job) {
        return Optional.ofNullable(crashes.get(job.label()));
    }
}
