package org.graunt.api;

import java.util.List;
import org.graunt.api.data.Surface;
import org.graunt.api.result.Check;
import org.graunt.api.result.Estimate;
import org.graunt.api.result.Label;

/** A {@link Valuator} made ready for one population and case. Labels are unique within it. */
public interface Valuation {
    /** The name of a valuation's main measure. */
    String VALUE = "value";

    /** The figures that are computed on every path, and so get intervals. */
    List<Label> figures();

    /**
     * One finite number for each of the {@link #figures()}.
     *
     * @param rates a scenario's rates on the central path or on a random one
     * @param baseline the unshocked rates on the same path; the same object in the baseline scenario
     */
    double[] value(Surface rates, Surface baseline);

    /** Further figures for the central path only, such as reserves by duration. */
    default List<Estimate> centralFigures(Surface rates, Surface baseline) {
        return List.of();
    }

    /**
     * Further figures from the whole distribution, such as a value at risk. Called for each scenario after a
     * simulation, with figure f's central value in {@code central[f]} and its value on path p in {@code paths[f][p]}.
     * The arrays must not be changed.
     */
    default List<Estimate> distributionFigures(double[] central, double[][] paths) {
        return List.of();
    }

    /** The fewest random paths that it needs; a run with fewer is warned of. */
    default int pathsWanted() {
        return 0;
    }

    /** The unit of a measure, such as {@code years} or {@code money}, for the report; empty for a pure number. */
    default String unit(String measure) {
        return "";
    }

    /** What the user must know of these figures. */
    default List<String> warnings() {
        return List.of();
    }

    /** Its own checks on a scenario's central rates, given as for {@link #value}. Called for each scenario. */
    default List<Check> checks(Surface rates, Surface baseline) {
        return List.of();
    }
}
