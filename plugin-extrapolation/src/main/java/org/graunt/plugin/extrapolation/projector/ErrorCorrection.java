package org.graunt.plugin.extrapolation.projector;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.graunt.api.data.Grid;
import org.graunt.api.result.Findings;
import org.graunt.api.result.Label;
import org.graunt.numerics.glm.OrthonormalBasis;
import org.graunt.numerics.linear.Vectors;
import org.graunt.numerics.random.CorrelatedNormals;
import org.graunt.numerics.series.IndexDynamics;

/**
 * Δy_t = c + α(βᵀy_{t−1} + ρt) + Σ Γ_j Δy_{t−j} + ε_t, by least squares given {@link Johansen}'s β, held as an
 * autoregression of the levels. What the modelled components leave of an index is a random walk with drift.
 */
final class ErrorCorrection implements IndexDynamics {
    /** A largest root above this is explosive; the unit roots themselves are found to about 10⁻⁶. */
    private static final double EXPLOSIVE = 1.0001;

    private static final int SQUARINGS = 24;

    private final Johansen johansen;
    private final List<Series> indices;
    private final int rank;
    private final double driftSpread;
    private final double[] constants;
    private final double[] slopes;
    private final double[][] adjustments;

    /** By index: its weights on all indices a year before, then on those two years before, and so on. */
    private final double[][] weights;

    /** By index, scaled so that inner products are covariances. */
    private final double[][] residuals;

    private final CorrelatedNormals shocks;

    ErrorCorrection(Johansen johansen, int rank, boolean driftUncertainty) {
        this.johansen = johansen;
        this.indices = johansen.panel().indices();
        this.rank = rank;
        this.driftSpread = driftUncertainty ? 1 / Math.sqrt(johansen.panel().years().length) : 0;
        int count = indices.size();
        this.constants = new double[count];
        this.slopes = new double[count];
        this.adjustments = new double[count][];
        this.weights = new double[count][count * (johansen.lags() + 1)];
        this.residuals = new double[count][];
        OrthonormalBasis regressors = johansen.afterShortRun(
                IntStream.range(0, rank).mapToObj(johansen::disequilibrium).toArray(double[][]::new));
        double[][] steps = new double[johansen.size()][];
        Arrays.setAll(steps, k -> johansen.panel().componentSteps(k, 0));
        for (int index = 0; index < count; index++) {
            estimate(index, regressors, steps);
        }
        this.shocks = CorrelatedFutures.withResiduals(residuals);
    }

    private void estimate(int index, OrthonormalBasis regressors, double[][] componentSteps) {
        Panel panel = johansen.panel();
        double[] modelled = new double[panel.years().length];
        Arrays.setAll(
                modelled,
                t -> IntStream.range(0, componentSteps.length)
                        .mapToDouble(k -> panel.loading(k, index) * componentSteps[k][t])
                        .sum());
        double[] rest = MathArrays.ebeSubtract(panel.steps(index), modelled);
        double restDrift = StatUtils.mean(rest);
        double[] coefficients = regressors.toColumns(regressors.project(modelled));
        double[] errors = regressors.residuals(modelled);
        Arrays.setAll(
                errors,
                t -> errors[t] / Math.sqrt(errors.length - coefficients.length)
                        + (rest[t] - restDrift) / Math.sqrt(errors.length - 1));
        residuals[index] = errors;
        constants[index] = coefficients[0] + restDrift;
        adjustments[index] = Arrays.copyOfRange(coefficients, coefficients.length - rank, coefficients.length);
        for (int k = 0; k < rank; k++) {
            slopes[index] += adjustments[index][k] * johansen.trendWeight(k);
        }
        toLevels(index, coefficients);
    }

    private void toLevels(int index, double[] coefficients) {
        int count = indices.size();
        double[] row = weights[index];
        row[index] = 1;
        for (int other = 0; other < count; other++) {
            for (int k = 0; k < rank; k++) {
                row[other] += adjustments[index][k] * johansen.weight(k, other);
            }
            for (int lag = 0; lag < johansen.lags(); lag++) {
                for (int k = 0; k < johansen.size(); k++) {
                    double gamma = coefficients[1 + lag * johansen.size() + k]
                            * johansen.panel().weight(k, other);
                    row[lag * count + other] += gamma;
                    row[(lag + 1) * count + other] -= gamma;
                }
            }
        }
    }

    /** Whether the companion matrix has a root outside the unit circle, by Gelfand's formula ‖Aⁿ‖^(1/n). */
    boolean isExplosive() {
        int order = weights[0].length;
        RealMatrix power = MatrixUtils.createRealMatrix(order, order);
        power.setSubMatrix(weights, 0, 0);
        for (int i = weights.length; i < order; i++) {
            power.setEntry(i, i - weights.length, 1);
        }
        double logRoot = 0;
        for (int k = 0; k <= SQUARINGS && power.getNorm() > 0; k++) {
            logRoot += Math.scalb(Math.log(power.getNorm()), -k);
            power = power.scalarMultiply(1 / power.getNorm());
            power = power.multiply(power);
        }
        return power.getNorm() > 0 && logRoot > Math.log(EXPLOSIVE);
    }

    /** Each relation is scaled to a weight of 1 on the first index that is in it. */
    void report(Findings.Builder findings) {
        for (int k = 0; k < rank; k++) {
            int relation = k;
            double unit = IntStream.range(0, indices.size())
                    .mapToDouble(i -> johansen.weight(relation, i))
                    .filter(weight -> weight != 0)
                    .findFirst()
                    .orElse(1);
            for (int i = 0; i < indices.size(); i++) {
                findings.parameter(indices.get(i)
                                .parameter("cointegration" + (k + 1))
                                .is(johansen.weight(k, i) / unit))
                        .parameter(
                                indices.get(i).parameter("adjustment" + (k + 1)).is(adjustments[i][k] * unit));
            }
            if (johansen.trendWeight(k) != 0) {
                findings.parameter(
                        Label.of("cointegration" + (k + 1) + "-trend").is(johansen.trendWeight(k) / unit));
            }
        }
        for (int i = 0; i < indices.size(); i++) {
            findings.parameter(indices.get(i).parameter("volatility").is(MathArrays.safeNorm(residuals[i])));
        }
        findings.statistic("cointegration-rank", Grid.TOTAL, rank);
    }

    @Override
    public double[][] central(int horizon) {
        double[] none = new double[indices.size()];
        return run(horizon, () -> none);
    }

    @Override
    public double[][] path(int horizon, RandomGenerator random) {
        return run(horizon, () -> shocks.next(random));
    }

    /** Steps on from the last year of the regression. An index that has a value in a later year takes it there. */
    private double[][] run(int horizon, Supplier<double[]> draws) {
        int count = indices.size();
        int[] years = johansen.panel().years();
        int start = years[years.length - 1];
        int dataYears = indices.get(0).values().length;
        double[] past = new double[weights[0].length];
        Arrays.setAll(past, k -> indices.get(k % count).values()[start - k / count]);
        double[] driftError = draws.get();
        double[] next = new double[count];
        double[][] future = new double[count][horizon];
        for (int t = start + 1; t < dataYears + horizon; t++) {
            double[] shock = draws.get();
            for (int i = 0; i < count; i++) {
                next[i] = constants[i]
                        + driftSpread * driftError[i]
                        + slopes[i] * t
                        + shock[i]
                        + Vectors.dot(past, weights[i]);
                if (t >= dataYears) {
                    future[i][t - dataYears] = next[i];
                } else if (!Double.isNaN(indices.get(i).values()[t])) {
                    next[i] = indices.get(i).values()[t];
                }
            }
            System.arraycopy(past, 0, past, count, past.length - count);
            System.arraycopy(next, 0, past, 0, count);
        }
        return future;
    }
}
