package org.graunt.core.job;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import org.graunt.core.results.Monitor;

/** Counts work in paths, and is where a run notices that it must stop. */
public final class Progress {
    /** About what a fit costs, in paths. */
    public static final int FIT = 50;

    private final Monitor monitor;
    private final long total;
    private final AtomicLong done = new AtomicLong();
    private volatile boolean stopped;

    /** Counts towards {@code total}. */
    public Progress(Monitor monitor, long total) {
        this.monitor = monitor;
        this.total = total;
    }

    /** Notes work done, and throws a {@link CancellationException} if the run must stop. */
    public void add(int work) {
        if (stopped || monitor.isCancelled()) {
            throw new CancellationException("the run was cancelled");
        }
        monitor.progress(Math.min(1, (double) done.addAndGet(work) / total));
    }

    public void stop() {
        stopped = true;
    }
}
