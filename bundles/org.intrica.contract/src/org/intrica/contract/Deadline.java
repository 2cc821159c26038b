package org.intrica.contract;

import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Runs a plug-in's code on one thread, and leaves that thread behind if it hangs, since Java cannot stop it. */
final class Deadline implements AutoCloseable {
    private final Duration limit;
    private ExecutorService executor = Executors.newSingleThreadExecutor(this::newThread);
    private volatile Thread thread;

    Deadline(Duration limit) {
        this.limit = limit;
    }

    private Thread newThread(Runnable work) {
        thread = daemon(work);
        return thread;
    }

    /** A thread that cannot keep the process alive. */
    static Thread daemon(Runnable work) {
        Thread made = new Thread(work, "Intrica contract");
        made.setDaemon(true);
        return made;
    }

    /**
     * What the work returns.
     *
     * @param remedy for an exception
     * @throws Breach if it throws or hangs
     */
    <T> T get(Callable<T> work, String remedy) {
        try {
            return executor.submit(work).get(limit.toMillis(), TimeUnit.MILLISECONDS);
        } catch (ExecutionException e) {
            throw Breach.of(e.getCause(), remedy);
        } catch (TimeoutException e) {
            Breach hang = Breach.hang(thread, limit);
            executor.shutdownNow();
            executor = Executors.newSingleThreadExecutor(this::newThread);
            throw hang;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    @Override
    public void close() {
        executor.shutdownNow();
    }
}
