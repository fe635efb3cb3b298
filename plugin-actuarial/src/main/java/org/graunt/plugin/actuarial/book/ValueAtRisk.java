package org.graunt.plugin.actuarial.book;

import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.graunt.api.result.Estimate;
import org.graunt.api.result.Label;

/** A quantile of a simulated liability, less its central value. */
final class ValueAtRisk {
    static final String CONFIDENCE = "The level of the simulated value at risk.";

    /** A quantile with fewer paths beyond it is mostly noise. */
    private static final int PATHS_BEYOND = 10;

    private ValueAtRisk() {}

    static Estimate of(Label label, double central, double[] paths, double confidence) {
        double quantile = new Percentile()
                .withEstimationType(Percentile.EstimationType.R_7)
                .evaluate(paths, 100 * confidence);
        return label.is(quantile - central);
    }

    static int pathsWanted(double confidence) {
        return (int) Math.round(PATHS_BEYOND / (1 - confidence));
    }
}
