package org.graunt.numerics.series;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.api.result.Findings;
import org.graunt.api.result.Label;
import org.graunt.numerics.linear.Vectors;
import org.graunt.numerics.random.CorrelatedNormals;

/**
 * y_t = intercept + coefficient · y_{t−1} + e_t, by least squares on the adjoining pairs of a series with NaN gaps.
 *
 * @param residuals by position, 0 where there is no pair, and already divided by the root of their degrees of freedom
 */
record Autoregression(double intercept, double coefficient, double[] residuals) {
    /** With the long-run level left free. */
    static Autoregression withIntercept(double[] series) {
        int[] ends = pairEnds(series);
        return through(
                series,
                Arrays.stream(ends).mapToDouble(t -> series[t - 1]).average().orElse(0),
                Arrays.stream(ends).mapToDouble(t -> series[t]).average().orElse(0));
    }

    /** Reverting to the series' own mean. */
    static Autoregression aroundMean(double[] series) {
        double mean = Gaps.known(series).average().orElse(0);
        return through(series, mean, mean);
    }

    /** With a coefficient of 0: independent values around their mean. */
    static Autoregression independent(double[] series) {
        double mean = Gaps.known(series).average().orElse(0);
        double root = Math.sqrt(Gaps.known(series).count() - 1.0);
        return new Autoregression(
                mean, 0, Vectors.of(series.length, t -> Double.isNaN(series[t]) ? 0 : (series[t] - mean) / root));
    }

    /** The positions that have a value and follow one. */
    static int[] pairEnds(double[] series) {
        return IntStream.range(1, series.length)
                .filter(t -> !Double.isNaN(series[t] + series[t - 1]))
                .toArray();
    }

    private static Autoregression through(double[] series, double before, double after) {
        int[] ends = pairEnds(series);
        double cross = 0;
        double squares = 0;
        for (int t : ends) {
            cross += (series[t - 1] - before) * (series[t] - after);
            squares += (series[t - 1] - before) * (series[t - 1] - before);
        }
        double most = ContinuedSeries.MOST_PERSISTENT;
        double coefficient = squares > 0 ? Math.max(-most, Math.min(most, cross / squares)) : 0;
        double intercept = after - coefficient * before;
        double[] residuals = new double[series.length];
        for (int t : ends) {
            residuals[t] = (series[t] - intercept - coefficient * series[t - 1]) / Math.sqrt(ends.length - 2);
        }
        return new Autoregression(intercept, coefficient, residuals);
    }

    /** The expected value one step after {@code value}. */
    double next(double value) {
        return intercept + coefficient * value;
    }

    /** The covariance of the innovations of the series, from the steps that they share. */
    static CorrelatedNormals innovations(List<Autoregression> all) {
        return CorrelatedNormals.withCovariance(all.stream()
                .map(one -> all.stream()
                        .mapToDouble(other -> Vectors.dot(one.residuals, other.residuals))
                        .toArray())
                .toArray(double[][]::new));
    }

    /** Reports {@code ar-intercept}, {@code ar-coefficient} and {@code ar-volatility}. */
    void report(String cause, Findings.Builder findings) {
        findings.parameter(Label.of("ar-intercept").withCause(cause).is(intercept))
                .parameter(Label.of("ar-coefficient").withCause(cause).is(coefficient))
                .parameter(Label.of("ar-volatility").withCause(cause).is(Math.sqrt(Vectors.dot(residuals, residuals))));
    }
}
