package org.graunt.plugin.extrapolation.projector;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The future of one index as a linear function of standard normal shocks, in steps from its last year with a value.
 *
 * @param mean by step
 * @param response {@code [step][earlier or same step]}: the effect of that step's shock
 * @param driftError by step: the effect of one standard error of the drift
 * @param residuals by position of past year, 0 for none; on any scale, since they only serve for correlations
 */
record IndexFuture(double[] mean, double[][] response, double[] driftError, double[] residuals) {
    /** A random walk from {@code last}. */
    static IndexFuture walk(
            double last, double drift, double driftError, double volatility, double[] residuals, int steps) {
        double[][] response = new double[steps][];
        for (int step = 0; step < steps; step++) {
            response[step] = new double[step + 1];
            Arrays.fill(response[step], volatility);
        }
        return new IndexFuture(
                IntStream.rangeClosed(1, steps)
                        .mapToDouble(step -> last + drift * step)
                        .toArray(),
                response,
                IntStream.rangeClosed(1, steps)
                        .mapToDouble(step -> driftError * step)
                        .toArray(),
                residuals);
    }
}
