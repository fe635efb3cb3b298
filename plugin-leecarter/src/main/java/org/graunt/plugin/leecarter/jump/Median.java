package org.graunt.plugin.leecarter.jump;

import org.graunt.numerics.series.Gaps;

/** The typical value of a series, which a jump does not move. */
final class Median {
    private Median() {}

    /** The median of the values that are not NaN; 0 if there are none. */
    static double of(double[] values) {
        double[] sorted = Gaps.known(values).sorted().toArray();
        return sorted.length == 0 ? 0 : (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
    }
}
