package org.graunt.report.folder;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Does one piece of writing at a time beside the caller, who waits for the last before handing over the next. */
final class WriterThread implements AutoCloseable {
    private final ExecutorService thread = Executors.newSingleThreadExecutor();
    private CompletableFuture<?> running = CompletableFuture.completedFuture(null);

    /** Starts the work when the last is done, and throws what that threw. */
    void start(Writing work) {
        await();
        running = CompletableFuture.runAsync(
                () -> {
                    try {
                        work.run();
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                },
                thread);
    }

    /** Waits for the work in hand, and throws what it threw. */
    private void await() {
        CompletableFuture<?> last = running;
        running = CompletableFuture.completedFuture(null);
        try {
            last.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException thrown ? thrown : e;
        }
    }

    /** Waits for the work in hand and throws what it threw, so no file is written to once this has returned. */
    @Override
    public void close() {
        thread.shutdown();
        await();
    }

    /** Work that writes to a file. */
    @FunctionalInterface
    interface Writing {
        void run() throws IOException;
    }
}
