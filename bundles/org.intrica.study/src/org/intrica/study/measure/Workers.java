package org.intrica.study.measure;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Spreads work over threads. Results keep the order of the items, so the thread count never shows in them. */
public record Workers(int threads, BooleanSupplier cancelled) {
    /** Applies the work to every item. The first failure stops the rest, and is thrown. */
    public <T, R> List<R> map(List<T> items, Function<T, R> work) {
        AtomicReferenceArray<R> results = new AtomicReferenceArray<>(items.size());
        AtomicInteger next = new AtomicInteger();
        Runnable loop = () -> {
            try {
                for (int i = next.getAndIncrement(); i < items.size(); i = next.getAndIncrement()) {
                    checkCancelled();
                    results.set(i, work.apply(items.get(i)));
                }
            } finally {
                next.set(items.size());
            }
        };
        List<CompletableFuture<Void>> others = IntStream.range(1, Math.min(threads, items.size()))
                .mapToObj(i -> CompletableFuture.runAsync(loop, Workers::startThread)).toList();
        try {
            loop.run();
        } finally {
            await(CompletableFuture.allOf(others.toArray(CompletableFuture<?>[]::new)));
        }
        return IntStream.range(0, items.size()).mapToObj(results::get).toList();
    }

    static void startThread(Runnable work) {
        Thread thread = new Thread(work, "Intrica worker");
        thread.setDaemon(true);
        thread.start();
    }

    private static void await(CompletableFuture<Void> others) {
        try {
            others.join();
        } catch (CompletionException e) {
            throw unchecked(e.getCause());
        }
    }

    /** What another thread threw, to be thrown on this one. */
    static RuntimeException unchecked(Throwable thrown) {
        if (thrown instanceof Error error) {
            throw error;
        }
        return thrown instanceof RuntimeException failure ? failure : new CompletionException(thrown);
    }

    /** The threads that are left for each of so many items that run side by side. */
    public Workers within(int items) {
        return new Workers(Math.max(1, threads / Math.max(1, items)), cancelled);
    }

    /** Throws a {@link CancellationException} if the user has asked to stop. */
    public void checkCancelled() {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
    }
}
