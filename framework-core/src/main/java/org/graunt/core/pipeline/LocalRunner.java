package org.graunt.core.pipeline;

import java.io.Serializable;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.graunt.core.job.Progress;

/** Does the work on this machine's threads. */
public record LocalRunner(int threads) implements Runner {
    @Override
    public <R extends Serializable> void run(List<? extends Unit<R>> units, Progress progress, Consumer<R> results) {
        Workers.inOrder(
                units.stream()
                        .<Supplier<R>>map(unit -> () -> unit.run(progress))
                        .toList(),
                threads,
                units.stream().mapToInt(unit -> unit.atOnce(threads)).min().orElse(1),
                progress,
                results);
    }
}
