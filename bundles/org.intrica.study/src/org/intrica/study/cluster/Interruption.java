package org.intrica.study.cluster;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import org.intrica.core.files.OnExit;

/** Turns Ctrl-C, or a signal to end, into an interrupt of the executor, and holds the exit until it has cancelled. */
final class Interruption implements AutoCloseable {
    private static final long MOST_SECONDS = 60;

    private final OnExit onExit;
    private final ReentrantLock executing = new ReentrantLock();
    private Optional<Thread> waiting = Optional.empty();
    private boolean ending;

    /** Work that waits for a scheduler. */
    interface Waiting {
        void run() throws InterruptedException;
    }

    /** Listens until it is closed, and tidies up if the process ends before. */
    Interruption(Runnable tidy) {
        onExit = new OnExit(() -> {
            interrupt();
            try {
                executing.tryLock(MOST_SECONDS, TimeUnit.SECONDS);
                tidy.run();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        });
    }

    /**
     * Runs the work.
     *
     * @throws CancellationException if the process is ending
     */
    void around(Waiting work) {
        executing.lock();
        try {
            setWaiting(Optional.of(Thread.currentThread()));
            work.run();
        } catch (InterruptedException e) {
            throw new CancellationException();
        } finally {
            executing.unlock();
            setWaiting(Optional.empty());
        }
    }

    private synchronized void setWaiting(Optional<Thread> thread) {
        waiting = thread;
        if (ending) {
            throw new CancellationException();
        }
    }

    private synchronized void interrupt() {
        ending = true;
        waiting.ifPresent(Thread::interrupt);
    }

    @Override
    public void close() {
        onExit.withdraw();
    }
}
