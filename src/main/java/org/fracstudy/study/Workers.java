package org.fracstudy.study;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** A number of threads at work. Parallel streams within the work use their pool and no other. */
public record Workers(int threads) {
    public static final int MOST = 1024;

    private static final int MOST_SPARES = 256;

    public <T> T call(Supplier<T> work) {
        var pool = pool();
        try {
            // The caller only waits: by joining, it could run part of the work outside the pool.
            return CompletableFuture.supplyAsync(work, pool).join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        } finally {
            pool.shutdownNow();
        }
    }

    /**
     * A thread that has begun to wait for another sleeps through any work that is forked later. So the pool is told to
     * keep all its threads runnable, and a spare stands in for each that waits.
     */
    private ForkJoinPool pool() {
        return new ForkJoinPool(
                threads,
                ForkJoinPool.defaultForkJoinWorkerThreadFactory,
                null,
                false,
                threads,
                threads + MOST_SPARES,
                threads,
                saturated -> true,
                1,
                TimeUnit.MINUTES);
    }
}
