package org.graunt.core.results;

import java.io.Serializable;
import java.util.Collections;
import java.util.List;

/**
 * How a number varies over random paths or bootstrap refits.
 *
 * @param mean the mean
 * @param sd the sample standard deviation
 * @param quantiles exact sample quantiles (type 7 of Hyndman and Fan 1996), at the outcome's {@code quantiles}
 * @param min the smallest value
 * @param max the largest value
 * @param histogram counts in equal steps from {@code min} to {@code max}
 * @param quantileErrors the Monte Carlo standard error of each quantile; NaN where there is none, as for 0 and 1
 */
public record Spread(
        double mean,
        double sd,
        List<Double> quantiles,
        double min,
        double max,
        List<Integer> histogram,
        List<Double> quantileErrors)
        implements Serializable {
    /** A spread whose quantiles have no standard errors. */
    public Spread(double mean, double sd, List<Double> quantiles, double min, double max, List<Integer> histogram) {
        this(mean, sd, quantiles, min, max, histogram, Collections.nCopies(quantiles.size(), Double.NaN));
    }
}
