package org.graunt.numerics.series;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.graunt.api.Randomness;
import org.graunt.api.input.InputException;
import org.graunt.api.result.Findings;
import org.graunt.numerics.random.CorrelatedNormals;
import org.jspecify.annotations.Nullable;

/**
 * Series of one length, such as one for each cause, each carried beyond its last estimate by an AR(1) that is fitted by
 * least squares. NaN marks a position without an estimate. Innovations are correlated across the series as the residuals
 * were.
 */
public final class ContinuedSeries {
    /** The fewest pairs of adjoining values from which an intercept, a coefficient and a variance can be estimated. */
    public static final int FEWEST_PAIRS = 3;

    /** Coefficients are kept within this of zero; at this one a deviation halves in 34 steps. */
    public static final double MOST_PERSISTENT = 0.98;

    private final boolean onSteps;
    private final List<Autoregression> processes;
    private final CorrelatedNormals innovations;
    private final double[][] filled;
    private final int[] last;

    private ContinuedSeries(List<double[]> series, boolean onSteps, Function<double[], Autoregression> estimator) {
        for (double[] values : series) {
            if (values.length != series.get(0).length) {
                throw new IllegalArgumentException(
                        "series of lengths " + series.get(0).length + " and " + values.length);
            }
            if (!canEstimate(onSteps ? Gaps.steps(values) : values)) {
                throw new InputException("an autoregression needs " + FEWEST_PAIRS + " pairs of adjoining "
                        + (onSteps ? "steps" : "values"));
            }
        }
        this.onSteps = onSteps;
        processes = series.stream()
                .map(values -> estimator.apply(onSteps ? Gaps.steps(values) : values))
                .toList();
        innovations = Autoregression.innovations(processes);
        filled = series.stream()
                .map(values -> onSteps ? Gaps.followingDrift(values) : Gaps.holdingEnds(values))
                .toArray(double[][]::new);
        last = series.stream().mapToInt(ContinuedSeries::lastKnown).toArray();
    }

    /** Each series reverts to its own mean. */
    public static ContinuedSeries aroundMean(List<double[]> series) {
        return new ContinuedSeries(series, false, Autoregression::aroundMean);
    }

    /** Each series reverts to a level that is estimated with the coefficient. */
    public static ContinuedSeries withIntercept(List<double[]> series) {
        return new ContinuedSeries(series, false, Autoregression::withIntercept);
    }

    /** The steps of each series revert to their mean: ARIMA(1,1,0) with drift. */
    public static ContinuedSeries withDrift(List<double[]> series) {
        return new ContinuedSeries(series, true, Autoregression::aroundMean);
    }

    /** The steps of each series are independent: a random walk with drift. */
    public static ContinuedSeries randomWalk(List<double[]> series) {
        return new ContinuedSeries(series, true, Autoregression::independent);
    }

    /** Whether these values hold the {@link #FEWEST_PAIRS} that every factory needs; for a drift, ask of the steps. */
    public static boolean canEstimate(double[] values) {
        return Autoregression.pairEnds(values).length >= FEWEST_PAIRS;
    }

    private static int lastKnown(double[] values) {
        int last = values.length - 1;
        while (Double.isNaN(values[last])) {
            last--;
        }
        return last;
    }

    /** The position of a series' last estimate. */
    public int lastEstimated(int series) {
        return last[series];
    }

    /** The AR(1) coefficient of a series. */
    public double coefficient(int series) {
        return processes.get(series).coefficient();
    }

    /** Reports a series' {@code ar-intercept}, {@code ar-coefficient} and {@code ar-volatility} under a cause. */
    public void report(int series, String cause, Findings.Builder findings) {
        processes.get(series).report(cause, findings);
    }

    /**
     * Each whole series, with its gaps filled, and {@code more} values after it.
     *
     * @param random null for the expected course
     */
    public double[][] extended(int more, @Nullable Randomness random) {
        int length = filled[0].length + more;
        RandomGenerator generator = random == null ? null : random.generator();
        double[][] values = new double[filled.length][];
        int from = length;
        for (int cause = 0; cause < values.length; cause++) {
            values[cause] = Arrays.copyOf(filled[cause], length);
            from = Math.min(from, last[cause] + 1);
        }
        double[] calm = new double[values.length];
        for (int i = from; i < length; i++) {
            double[] shocks = generator == null ? calm : innovations.next(generator);
            for (int cause = 0; cause < values.length; cause++) {
                if (i > last[cause]) {
                    double[] y = values[cause];
                    Autoregression process = processes.get(cause);
                    y[i] = shocks[cause]
                            + (onSteps ? y[i - 1] + process.next(y[i - 1] - y[i - 2]) : process.next(y[i - 1]));
                }
            }
        }
        return values;
    }
}
