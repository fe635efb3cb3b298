package org.graunt.core.pipeline;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.graunt.core.job.Progress;

/** Runs work on a pool of the run's own, which parallel streams inside the work share. */
public final class Workers {
    private Workers() {}

    /** Does the work, {@code window} items at a time, and hands over the results in order on the calling thread. */
    public static <T> void inOrder(
            List<Supplier<T>> work, int threads, int window, Progress progress, Consumer<T> results) {
        ClassLoader loader = Thread.currentThread().getContextClassLoader();
        ForkJoinPool pool = new ForkJoinPool(
                threads,
                owner -> {
                    ForkJoinWorkerThread thread = ForkJoinPool.defaultForkJoinWorkerThreadFactory.newThread(owner);
                    thread.setContextClassLoader(loader);
                    return thread;
                },
                null,
                false);
        try {
            Deque<CompletableFuture<T>> running = new ArrayDeque<>();
            Iterator<Supplier<T>> waiting = work.iterator();
            while (running.size() < window && waiting.hasNext()) {
                running.add(CompletableFuture.supplyAsync(waiting.next(), pool));
            }
            while (!running.isEmpty()) {
                T result = await(running.remove());
                if (waiting.hasNext()) {
                    running.add(CompletableFuture.supplyAsync(waiting.next(), pool));
                }
                results.accept(result);
            }
        } finally {
            progress.stop();
            pool.shutdownNow();
        }
    }

    private static <T> T await(CompletableFuture<T> future) {
        try {
            return future.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the run was interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException thrown ? thrown : new CompletionException(e);
        }
    }
}
