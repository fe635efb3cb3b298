package org.graunt.core.pipeline;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.graunt.core.job.Job;
import org.graunt.core.job.JobRun;
import org.graunt.core.job.Progress;
import org.graunt.core.results.Monitor;
import org.graunt.core.results.PathConsumer;
import org.graunt.core.results.RandomPath;

/**
 * Draws a job's paths a second time, for a consumer. So they come in order, wherever the job ran, and only once it has
 * succeeded. A few are held at a time.
 */
final class PathExport {
    private static final int PATHS_AT_ONCE = 4;

    private PathExport() {}

    static void handOver(Job job, int threads, Progress progress, PathConsumer consumer) {
        JobRun[] fitted = new JobRun[1];
        Workers.<JobRun>inOrder(
                List.of(() -> new JobRun(job, progress, null)), threads, 1, untilDone(), run -> fitted[0] = run);
        int paths = job.spec().simulation().paths();
        List<Supplier<List<RandomPath>>> batches = IntStream.iterate(
                        0, first -> first < paths, first -> first + PATHS_AT_ONCE)
                .<Supplier<List<RandomPath>>>mapToObj(first ->
                        () -> IntStream.range(first, Math.min(paths, first + PATHS_AT_ONCE))
                                .mapToObj(fitted[0]::exported)
                                .flatMap(List::stream)
                                .toList())
                .toList();
        Workers.inOrder(batches, threads, 2 * threads, untilDone(), batch -> {
            batch.forEach(consumer::accept);
            progress.add(batch.size() / (1 + job.spec().scenarios().size()));
        });
    }

    /** Workers stop the progress that they are given, and the run's own must go on. */
    private static Progress untilDone() {
        return new Progress(Monitor.NONE, 1);
    }
}
