package org.graunt.cli.compare;

/**
 * One number of a figure in both runs.
 *
 * @param statistic its column, such as {@code central} or {@code q0.05}
 * @param a NaN if the first run lacks it
 * @param b the same for the second
 * @param change b − a; 0 if that is no more than rounding
 * @param error the Monte Carlo standard error of the change; NaN if there is none or it is not known
 */
public record Difference(String statistic, double a, double b, double change, double error) {
    /** So many standard errors hold 95% of the changes that other random draws alone would make. */
    private static final double WITHIN = 2;

    /** The change over the size of a, so that it has the sign of the change; NaN where a is 0. */
    public double relative() {
        return a == 0 ? Double.NaN : change / Math.abs(a);
    }

    /** Whether there is a change, and its error is known. */
    boolean isJudged() {
        return Math.abs(change) > 0 && !Double.isNaN(error);
    }

    /** Whether other random draws alone could have made the change. */
    public boolean isWithinError() {
        return isJudged() && Math.abs(change) <= WITHIN * error;
    }
}
