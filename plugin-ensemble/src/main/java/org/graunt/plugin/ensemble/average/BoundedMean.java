package org.graunt.plugin.ensemble.average;

import java.util.List;
import org.graunt.api.data.Surface;

/**
 * The weighted mean of the members' rates, each first held between their weighted 10% and 90% quantiles. Members with a
 * tenth of the weight then lie at or above the mean, and so, about half of their paths being higher still, do 5% of all
 * paths; and likewise below. Where every member has a tenth of the weight, it is the plain weighted mean.
 */
final class BoundedMean {
    /** A tenth, less what rounding may take from a sum of weights. */
    private static final double TAIL = 0.1 - 1e-12;

    private BoundedMean() {}

    /** The weights sum to 1. */
    static Surface of(List<Surface> members, double[] weights) {
        double[] mean = new double[members.get(0).grid().size()];
        double[] rates = new double[weights.length];
        for (int i = 0; i < mean.length; i++) {
            for (int m = 0; m < rates.length; m++) {
                rates[m] = members.get(m).get(i);
            }
            double highest = bound(rates, weights, 1);
            double lowest = bound(rates, weights, -1);
            for (int m = 0; m < rates.length; m++) {
                mean[i] += weights[m] * Math.max(lowest, Math.min(highest, rates[m]));
            }
            mean[i] = Math.max(lowest, Math.min(highest, mean[i]));
        }
        return Surface.wrap(members.get(0).grid(), mean);
    }

    /** The farthest rate, upwards for a sign of 1, that has a tenth of the weight at it or beyond. */
    private static double bound(double[] rates, double[] weights, int sign) {
        double farthest = Double.NEGATIVE_INFINITY;
        for (double rate : rates) {
            double beyond = 0;
            for (int m = 0; m < rates.length; m++) {
                beyond += sign * rates[m] >= sign * rate ? weights[m] : 0;
            }
            farthest = beyond >= TAIL ? Math.max(farthest, sign * rate) : farthest;
        }
        return sign * farthest;
    }
}
