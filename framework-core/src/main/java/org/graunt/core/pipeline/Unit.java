package org.graunt.core.pipeline;

import java.io.Serializable;
import org.graunt.core.job.Progress;
import org.graunt.core.results.Failure;
import org.graunt.core.simulation.PathSummary;
import org.jspecify.annotations.Nullable;

/**
 * An independent piece of a run or of a backtest, which can be sent to another machine. Wherever it is done, the result is
 * the same. A fault of the data or of a method is part of the result, and is not thrown.
 *
 * @param <R> its result
 */
public interface Unit<R extends Serializable> extends Serializable {
    /** The job that it belongs to, which must be bound on another machine before the unit is run. */
    PortableJob portable();

    /** What it counts for in a {@link Progress}. */
    int work();

    /** How many units like it a machine with so many threads should do at once. */
    int atOnce(int threads);

    /** Does all of it. */
    R run(Progress progress);

    /**
     * A unit whose paths fall into parts that can be simulated apart.
     *
     * @param <R> its result
     */
    interface Divisible<R extends Serializable> extends Unit<R> {
        /** How many parts its paths fall into; 0 without simulation. */
        int parts();

        /** Fits, and simulates one part. */
        Part simulate(int part, Progress progress);

        /** Fits, and gives what {@link #run} gives from all of the parts. They come in order, and are read once. */
        R finish(Iterable<Part> parts, Progress progress);
    }

    /** One part's paths, or why there are none. */
    record Part(@Nullable PathSummary tally, @Nullable Failure failure) implements Serializable {}
}
