package org.intrica.contract;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;

/** Makes calls overlap on several threads, and compares each answer with the one that it gave alone. */
final class Race {
    static final int THREADS = 4;

    private static final String REMEDY = "One instance serves all threads: keep scratch arrays, sums and positions in "
            + "local variables, not in fields or statics.";
    /** On a busy machine threads seldom meet, so the race goes on for up to this many times its length. */
    private static final int OVERTIME = 4;
    private static final int WANTED_OVERLAPS = 200;
    private static final int PLENTY_OF_OVERLAPS = 20_000;
    private static final long POLL_NANOS = 2_000_000;

    private final List<Lap> laps;
    private final Pace pace;
    private final AtomicLong begun = new AtomicLong();
    private final AtomicLong overlaps = new AtomicLong();
    private final AtomicReference<Breach> breach = new AtomicReference<>();
    private volatile boolean over;

    /** A call, and its answer when nothing else ran. */
    record Lap(String input, Callable<Answer> call, Answer alone) { }

    private Race(List<Lap> laps, Pace pace) {
        this.laps = laps;
        this.pace = pace;
    }

    /**
     * Returns the number of calls during which another began.
     *
     * @throws Breach if one gave another answer, threw or hung
     */
    static long run(List<Lap> laps, Pace pace) {
        return new Race(laps, pace).run();
    }

    private long run() {
        List<Thread> threads = IntStream.range(0, THREADS).mapToObj(lane -> Deadline.daemon(() -> circle(lane)))
                .toList();
        long start = System.nanoTime();
        threads.forEach(Thread::start);
        while (breach.get() == null && !isEnough(System.nanoTime() - start)) {
            LockSupport.parkNanos(POLL_NANOS);
        }
        over = true;
        // Calls that take turns, as synchronised ones do, each get the whole limit.
        int alive = THREADS;
        while (alive > 0) {
            alive = awaitFewer(threads, alive);
        }
        if (breach.get() != null) {
            throw breach.get();
        }
        return overlaps.get();
    }

    private boolean isEnough(long nanos) {
        long race = pace.race().toNanos();
        long met = overlaps.get();
        return met >= PLENTY_OF_OVERLAPS || nanos >= race && met >= WANTED_OVERLAPS
                || nanos >= OVERTIME * race && met >= THREADS || nanos >= pace.limit().toNanos();
    }

    private int awaitFewer(List<Thread> threads, int alive) {
        long start = System.nanoTime();
        while (true) {
            List<Thread> running = threads.stream().filter(Thread::isAlive).toList();
            if (running.size() < alive) {
                return running.size();
            }
            if (System.nanoTime() - start > pace.limit().toNanos()) {
                Breach hang = Breach.hang(running.get(0), pace.limit()).when("beside other calls");
                running.forEach(Thread::interrupt);
                throw hang;
            }
            LockSupport.parkNanos(POLL_NANOS);
        }
    }

    private void circle(int lane) {
        SplittableRandom order = new SplittableRandom(lane);
        for (int next = lane % laps.size(); !over; next = order.nextInt(laps.size())) {
            Lap lap = laps.get(next);
            FutureTask<Answer> call = new FutureTask<>(lap.call());
            long number = begun.incrementAndGet();
            call.run();
            overlaps.addAndGet(begun.get() == number ? 0 : 1);
            try {
                call.get().requireSameAs(lap.alone(), REMEDY);
            } catch (ExecutionException | InterruptedException | Breach e) {
                breach.compareAndSet(null, Breach.of(e instanceof ExecutionException ? e.getCause() : e, REMEDY)
                        .when("on " + lap.input() + " beside other calls"));
                return;
            }
        }
    }
}
