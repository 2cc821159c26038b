package org.intrica.study.measure;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import org.intrica.api.signal.Channel;
import org.intrica.api.signal.ForwardingRecording;
import org.intrica.api.signal.Recording;

/** Times the calls of plug-ins in one attempt at a recording, and gives the attempt up when one is overdue. */
final class Watch {
    private static final long LOOK_MILLIS = 100;
    private static final double NANOS = 1e9;
    /** Until it is open, a file counts for the length of a recording of many channels at a high rate. */
    private static final double BYTES_A_SECOND = 1e6;
    private static final Limits NONE = new Limits(seconds -> Double.POSITIVE_INFINITY,
            (job, seconds) -> Double.POSITIVE_INFINITY);

    private final Limits limits;
    private final Map<String, Double> hung;
    private final Workers workers;
    private final Map<Thread, Call> calls = new ConcurrentHashMap<>();
    private final Map<String, Double> limitByLabel = new ConcurrentHashMap<>();
    private volatile double recordingSeconds;
    private volatile boolean givenUp;

    /** The seconds that a call may take, from the seconds of the recording. */
    record Limits(DoubleUnaryOperator reading, ToDoubleBiFunction<Job, Double> estimating) { }

    /** A call that a thread is in; without an estimator, it reads. */
    private record Call(Optional<String> estimator, double limit, long since, Optional<Call> outer) {
        double age() {
            return (System.nanoTime() - since) / NANOS;
        }

        /** An estimator that reads again and again is overdue itself, but not one that waits for a stuck reader. */
        Optional<Call> overdue() {
            return age() > limit ? Optional.of(this) : outer.filter(around -> estimator.isEmpty()
                    && around.age() > around.limit && age() < Math.min(limit, around.limit) / 2);
        }
    }

    /** A call has passed its limit. */
    static final class Overdue extends Exception {
        private static final long serialVersionUID = 1L;

        private final transient Call call;

        private Overdue(Call call) {
            this.call = call;
        }

        /** The label of the job; none if a reader or a step hangs. */
        Optional<String> estimator() {
            return call.estimator();
        }

        double seconds() {
            return call.limit();
        }
    }

    /**
     * For a file of so many bytes.
     *
     * @param hung the limits that jobs have passed in earlier attempts, by label
     */
    Watch(Limits limits, long bytes, Map<String, Double> hung, Workers workers) {
        this.limits = limits;
        this.recordingSeconds = bytes / BYTES_A_SECOND;
        this.hung = hung;
        this.workers = new Workers(workers.threads(), () -> givenUp || workers.cancelled().getAsBoolean());
    }

    /** One that times nothing. */
    static Watch idle(Workers workers) {
        return new Watch(NONE, 0, Map.of(), workers);
    }

    /** The attempt's threads, which stop once it is given up. */
    Workers workers() {
        return workers;
    }

    void checkWanted() {
        if (givenUp) {
            throw new CancellationException();
        }
    }

    /** The limit that the job passed in an earlier attempt. */
    Optional<Double> passedBy(Job job) {
        return Optional.ofNullable(hung.get(job.label()));
    }

    Recording opened(Supplier<Recording> open) {
        return reading(() -> {
            Recording raw = open.get();
            recordingSeconds = raw.channels().stream().mapToDouble(Channel::duration).max().orElse(0);
            return raw;
        });
    }

    /** A view whose reads are timed, since readers and steps do most of their work in those. */
    Recording watched(Recording recording) {
        return limits.reading().applyAsDouble(recordingSeconds) == Double.POSITIVE_INFINITY ? recording
                : new ForwardingRecording(recording) {
                    @Override
                    public void read(int channel, long first, double[] into, int offset, int count) {
                        reading(() -> {
                            source().read(channel, first, into, offset, count);
                            return into;
                        });
                    }
                };
    }

    <T> T reading(Supplier<T> work) {
        return timed(Optional.empty(), limits.reading().applyAsDouble(recordingSeconds), work);
    }

    <T> T estimating(Job job, Supplier<T> work) {
        return timed(Optional.of(job.label()), limitByLabel.computeIfAbsent(job.label(),
                label -> limits.estimating().applyAsDouble(job, recordingSeconds)), work);
    }

    private <T> T timed(Optional<String> estimator, double limit, Supplier<T> work) {
        if (limits == NONE) {
            return work.get();
        }
        checkWanted();
        Thread thread = Thread.currentThread();
        Optional<Call> outer = Optional.ofNullable(calls.get(thread));
        calls.put(thread, new Call(estimator, limit, System.nanoTime(), outer));
        try {
            return work.get();
        } finally {
            // The host's loops, as over surrogates, are calls of their estimator too, and begin anew after each round.
            calls.compute(thread, (same, ended) -> outer.map(call -> estimator.isEmpty() ? call
                    : new Call(call.estimator(), call.limit(), System.nanoTime(), call.outer())).orElse(null));
        }
    }

    /** Makes the attempt on a thread of its own, and waits for it. */
    <T> T supervise(Function<Watch, T> attempt) throws Overdue {
        FutureTask<T> result = new FutureTask<>(() -> attempt.apply(this));
        Workers.startThread(result);
        try {
            while (true) {
                try {
                    return result.get(LOOK_MILLIS, TimeUnit.MILLISECONDS);
                } catch (TimeoutException e) {
                    workers.checkCancelled();
                    checkCalls();
                }
            }
        } catch (ExecutionException e) {
            throw Workers.unchecked(e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            givenUp = true;
        }
    }

    private void checkCalls() throws Overdue {
        Optional<Call> overdue = calls.values().stream().flatMap(call -> call.overdue().stream()).findFirst();
        if (overdue.isPresent()) {
            givenUp = true;
            Workers.startThread(() -> end(overdue.get().estimator()));
            throw new Overdue(overdue.get());
        }
    }

    /** Frees the cores that the culprit holds: it is asked first, and then stopped where Java still allows that. */
    @SuppressWarnings("removal")
    private void end(Optional<String> estimator) {
        calls.keySet().forEach(Thread::interrupt);
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(LOOK_MILLIS));
        try {
            calls.forEach((thread, call) -> {
                if (call.estimator().equals(estimator)) {
                    thread.stop();
                }
            });
        } catch (UnsupportedOperationException | NoSuchMethodError e) {
            // From Java 20 on, such a thread runs until the process ends.
        }
    }
}
