package org.graunt.plugin.ensemble.filter;

import org.graunt.plugin.ensemble.scoring.Surprise;

/**
 * The variance that makes a great surprise just credible, as when coding changes or a census revises exposures. It is
 * added to the level, so that the surprise is not mistaken for a trend.
 *
 * @param passingShare the share of it that goes to the year's noise instead
 * @param penalty on the log-likelihood, which gives it the tails of a power law
 */
record BreakVariance(double variance, double passingShare, double penalty) {
    /** The share of a sudden rise that is expected to pass, until the next year tells. A sudden fall is taken to last. */
    private static final double PASSING_SHARE = 0.25;

    private static final BreakVariance NONE = new BreakVariance(0, 0, 0);

    /** No break unless the surprise exceeds {@code from} standard deviations. */
    static BreakVariance of(Surprise surprise, double from) {
        double excess = Math.abs(surprise.standardised()) / from;
        if (excess <= 1 || Math.abs(surprise.byDeviance()) <= from) {
            return NONE;
        }
        double variance = surprise.error() * surprise.error() * (1 - 1 / (excess * excess));
        return new BreakVariance(variance, surprise.error() > 0 ? PASSING_SHARE : 0, -2 * Math.log(excess));
    }

    double lasting() {
        return (1 - passingShare) * variance;
    }

    double passing() {
        return passingShare * variance;
    }
}
