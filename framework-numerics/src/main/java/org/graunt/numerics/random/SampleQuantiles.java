package org.graunt.numerics.random;

/** Quantiles of independent draws, and how far chance moves them. Every sample must be sorted, and have two values or more. */
public final class SampleQuantiles {
    /** Over fewer binomial standard deviations the estimate of the density is noisy, and over more a tail's bend inflates it. */
    private static final double REACH = 1.5;

    private SampleQuantiles() {}

    /** The quantile of type 7 (Hyndman and Fan 1996), R's default. */
    public static double quantile(double[] sorted, double probability) {
        double rank = (sorted.length - 1) * probability;
        int below = (int) rank;
        return rank == below ? sorted[below] : sorted[below] + (rank - below) * (sorted[below + 1] - sorted[below]);
    }

    /**
     * The quantile's standard error, s / f with s = √(p (1 − p) / n). The density f comes from the sample's quantiles at p ±
     * 1.5 s, or as far as the sample goes. It is NaN for the probabilities 0 and 1, whose quantiles estimate nothing.
     */
    public static double standardError(double[] sorted, double probability) {
        double deviation = Math.sqrt(probability * (1 - probability) / sorted.length);
        double low = Math.max(0, probability - REACH * deviation);
        double high = Math.min(1, probability + REACH * deviation);
        return deviation * (quantile(sorted, high) - quantile(sorted, low)) / (high - low);
    }
}
