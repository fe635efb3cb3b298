package org.graunt.core.pipeline;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.graunt.core.job.Memory;
import org.graunt.core.job.Progress;

/** Does the work on this machine's threads. */
public record LocalRunner(int threads) implements Runner {
    /** Above this many paths one unit keeps the threads busy, and a second would only take memory. */
    private static final int PATHS_FOR_ONE_AT_A_TIME = 2000;

    @Override
    public void run(List<Unit> units, Progress progress, Consumer<Unit.Result> results) {
        long largest = units.stream()
                .mapToLong(unit -> Memory.forRates(unit.job(), threads))
                .max()
                .orElse(1);
        boolean manyPaths =
                units.stream().anyMatch(unit -> unit.job().spec().simulation().paths() > PATHS_FOR_ONE_AT_A_TIME);
        int window = manyPaths ? 1 : (int) Math.max(1, Math.min(threads, Memory.usable() / 2 / largest));
        Workers.inOrder(
                units.stream()
                        .<Supplier<Unit.Result>>map(unit -> () -> unit.run(progress))
                        .toList(),
                threads,
                window,
                progress,
                results);
    }
}
