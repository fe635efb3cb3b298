package org.graunt.core.simulation;

import java.util.List;
import org.graunt.api.data.Surface;
import org.graunt.api.pool.PathValues;

/** Makes paths. */
public interface PathSource {
    /** The central path. */
    Path central();

    /** A random path. With {@code checked}, each stage's output is examined, to find who is at fault. */
    Path path(int path, boolean checked);

    /** Whether each path takes a fit of its own, and so far longer than its summary. */
    default boolean refits() {
        return false;
    }

    /**
     * The rates of one path and what is valued on them, in strands that keep their positions from path to path.
     *
     * @param rates crude rates for each population and scenario
     * @param values figures and cash flows for each scenario, and each population or whole of populations
     */
    record Path(List<Surface> rates, List<PathValues> values) {}
}
