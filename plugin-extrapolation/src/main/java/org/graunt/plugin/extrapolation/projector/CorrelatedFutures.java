package org.graunt.plugin.extrapolation.projector;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.util.MathArrays;
import org.graunt.numerics.random.CorrelatedNormals;
import org.graunt.numerics.series.IndexDynamics;

/**
 * Indices that each follow their own {@link IndexFuture}, with shocks in the same calendar year correlated as their past
 * residuals were. The errors of their drifts have that correlation too.
 */
final class CorrelatedFutures implements IndexDynamics {
    private final List<IndexFuture> futures;
    private final int horizon;
    private final int longest;
    private final boolean driftUncertainty;
    private final CorrelatedNormals shocks;

    /** All futures end {@code horizon} years after the data; one that is longer starts from an earlier year. */
    CorrelatedFutures(List<IndexFuture> futures, int horizon, boolean driftUncertainty) {
        this.futures = futures;
        this.horizon = horizon;
        this.longest =
                futures.stream().mapToInt(course -> course.mean().length).max().orElse(horizon);
        this.driftUncertainty = driftUncertainty;
        double[][] units =
                futures.stream().map(course -> unit(course.residuals())).toArray(double[][]::new);
        this.shocks = withResiduals(units);
    }

    /** Normals whose covariances are the inner products of these series. */
    static CorrelatedNormals withResiduals(double[][] series) {
        return CorrelatedNormals.withCovariance(Arrays.stream(series)
                .map(one -> Arrays.stream(series)
                        .mapToDouble(other -> MathArrays.linearCombination(one, other))
                        .toArray())
                .toArray(double[][]::new));
    }

    private static double[] unit(double[] residuals) {
        double length = MathArrays.safeNorm(residuals);
        return length > 0 ? MathArrays.scale(1 / length, residuals) : residuals;
    }

    @Override
    public double[][] central(int years) {
        double[][] future = new double[futures.size()][];
        Arrays.setAll(future, i -> {
            double[] mean = futures.get(i).mean();
            return Arrays.copyOfRange(mean, mean.length - horizon, mean.length - horizon + years);
        });
        return future;
    }

    @Override
    public double[][] path(int years, RandomGenerator random) {
        double[] driftDraw = shocks.next(random);
        double[][] draws = new double[futures.size()][longest - horizon + years];
        for (int t = 0; t < longest - horizon + years; t++) {
            double[] draw = shocks.next(random);
            for (int i = 0; i < draw.length; i++) {
                draws[i][t] = draw[i];
            }
        }
        double[][] future = central(years);
        for (int i = 0; i < future.length; i++) {
            IndexFuture course = futures.get(i);
            int start = longest - course.mean().length;
            for (int h = 0; h < years; h++) {
                int step = course.mean().length - horizon + h;
                double[] response = course.response()[step];
                double change = driftUncertainty ? driftDraw[i] * course.driftError()[step] : 0;
                for (int s = 0; s <= step; s++) {
                    change += response[s] * draws[i][start + s];
                }
                future[i][h] += change;
            }
        }
        return future;
    }
}
