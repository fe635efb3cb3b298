package org.graunt.core.pipeline;

import java.io.Serializable;
import java.util.List;
import java.util.function.Consumer;
import org.graunt.core.job.Progress;

/** Where units of work are done. */
public interface Runner {
    /** Does each unit, and hands over the results in the units' order on the calling thread. */
    <R extends Serializable> void run(List<? extends Unit<R>> units, Progress progress, Consumer<R> results);
}
