package org.graunt.core.pipeline;

import java.util.List;
import java.util.function.Consumer;
import org.graunt.core.job.Progress;

/** Where units of work are done. */
public interface Runner {
    /** Does each unit, and hands over the results in the units' order on the calling thread. */
    void run(List<Unit> units, Progress progress, Consumer<Unit.Result> results);
}
