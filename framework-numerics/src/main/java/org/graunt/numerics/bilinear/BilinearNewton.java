package org.graunt.numerics.bilinear;

import static org.graunt.numerics.linear.Vectors.dot;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.graunt.numerics.linear.Cholesky;
import org.graunt.numerics.rates.ObservedRates;
import org.graunt.numerics.series.Gaps;
import org.jspecify.annotations.Nullable;

/**
 * Newton's method on all of α, β and κ at once. Each age's (α, β) is eliminated, which leaves one small system in κ.
 * While it runs, κ has mean 0 and length 1, and β carries the size of the trend.
 */
final class BilinearNewton {
    private static final int MOST_ITERATIONS = 200;
    private static final int MOST_HALVINGS = 40;
    private static final int STARTING_SWEEPS = 20;

    /** Twice the gain in log-likelihood that a step promises; the step after one this small is lost in rounding. */
    private static final double LAST_GAIN = 1e-12;

    /** The relative rounding error of the log-likelihood, and the damping that keeps flat directions solvable. */
    private static final double ROUNDING = 1e-13;

    /** An unrestrained fit this far out will not come back. */
    private static final double LOST = 5 * PoissonBilinear.RUN_OFF;

    /** The weight, in deaths a cell, that keeps the starting values finite. */
    private static final double STARTING_RIDGE = 0.01;

    private final Counts counts;
    private final boolean[] restrained;
    private final int[] live;
    private final int years;
    private final double[][] expected;
    private double[] alpha;
    private double[] beta;
    private double[] kappa;
    private int iterations;
    private boolean converged;

    BilinearNewton(Counts counts, boolean[] restrained, @Nullable Bilinear start) {
        this.counts = counts;
        this.restrained = restrained;
        years = counts.years;
        live = IntStream.range(0, counts.ages)
                .filter(age -> counts.deathsAt(age) > 0)
                .toArray();
        expected = new double[counts.ages][years];
        alpha = start == null ? new double[counts.ages] : start.alpha();
        beta = start == null ? new double[counts.ages] : start.beta();
        kappa = new double[years];
        if (start != null) {
            double[] known = onGrid(start.kappa(), counts.gridYears);
            Arrays.setAll(kappa, k -> known[counts.yearPositions[k]]);
        }
        if (start == null || !normalise()) {
            startFromLogRates();
        }
    }

    /** A start's κ without gaps; in years that it lacks, it follows its drift. */
    private static double[] onGrid(double[] kappa, int years) {
        if (kappa.length == years) {
            return Gaps.holdingEnds(kappa);
        }
        double[] longer = Arrays.copyOf(kappa, years);
        Arrays.fill(longer, kappa.length, years, Double.NaN);
        return Gaps.followingDrift(longer);
    }

    /** Alternating least squares on log rates, weighted by deaths, from a curve that has both slope and bend. */
    private void startFromLogRates() {
        double[][] centred = new double[counts.ages][years];
        double[][] weight = new double[counts.ages][years];
        for (int age : live) {
            double total = 0;
            double sum = 0;
            for (int k = 0; k < years; k++) {
                if (counts.exposure[age][k] > 0) {
                    weight[age][k] = counts.deaths[age][k] + ObservedRates.DEATHS_FOR_ZERO;
                    centred[age][k] = Math.log(weight[age][k] / counts.exposure[age][k]);
                    total += weight[age][k];
                    sum += weight[age][k] * centred[age][k];
                }
            }
            alpha[age] = sum / total;
            for (int k = 0; k < years; k++) {
                centred[age][k] -= alpha[age];
            }
        }
        Arrays.setAll(kappa, k -> Math.expm1((double) k / years) - 0.7);
        for (int sweep = 0; sweep < STARTING_SWEEPS; sweep++) {
            double[] cross = new double[years];
            double[] squares = new double[years];
            for (int age : live) {
                double above = 0;
                double below = 0;
                for (int k = 0; k < years; k++) {
                    above += weight[age][k] * centred[age][k] * kappa[k];
                    below += (weight[age][k] + STARTING_RIDGE) * kappa[k] * kappa[k];
                }
                beta[age] = below > 0 ? above / below : 0;
                for (int k = 0; k < years; k++) {
                    cross[k] += weight[age][k] * centred[age][k] * beta[age];
                    squares[k] += (weight[age][k] + STARTING_RIDGE) * beta[age] * beta[age];
                }
            }
            Arrays.setAll(kappa, k -> squares[k] > 0 ? cross[k] / squares[k] : kappa[k]);
        }
        if (!normalise()) {
            Arrays.fill(beta, 0);
            Arrays.setAll(kappa, k -> k);
            normalise();
        }
    }

    /** Gives κ mean 0 and length 1 without changing the rates; false if it is constant. */
    private boolean normalise() {
        double mean = 0;
        for (double k : kappa) {
            mean += k / years;
        }
        double squares = 0;
        for (double k : kappa) {
            squares += (k - mean) * (k - mean);
        }
        double length = Math.sqrt(squares);
        if (!(length > ROUNDING * Math.abs(mean))) {
            return false;
        }
        for (int age : live) {
            alpha[age] += beta[age] * mean;
            beta[age] *= length;
        }
        for (int k = 0; k < years; k++) {
            kappa[k] = (kappa[k] - mean) / length;
        }
        return true;
    }

    void maximise() {
        double height = evaluate();
        while (!converged && iterations < MOST_ITERATIONS && farthestEmptyCell() < LOST) {
            iterations++;
            Step step = step(true);
            if (step == null) {
                step = step(false);
            }
            if (step == null) {
                return;
            }
            height = climb(step, height);
            if (Double.isNaN(height)) {
                return;
            }
            converged = step.gain < LAST_GAIN;
        }
    }

    /** Takes the step, halved until the likelihood does not fall; NaN, with nothing changed, if none will do. */
    private double climb(Step step, double height) {
        double[] fromAlpha = alpha;
        double[] fromBeta = beta;
        double[] fromKappa = kappa;
        double share = 1;
        for (int halving = 0; halving < MOST_HALVINGS; halving++, share /= 2) {
            alpha = moved(fromAlpha, step.alpha, share);
            beta = moved(fromBeta, step.beta, share);
            kappa = moved(fromKappa, step.kappa, share);
            normalise();
            double reached = evaluate();
            if (reached >= height - ROUNDING * Math.abs(height)) {
                return reached;
            }
        }
        alpha = fromAlpha;
        beta = fromBeta;
        kappa = fromKappa;
        return Double.NaN;
    }

    private static double[] moved(double[] from, double[] step, double share) {
        double[] to = new double[from.length];
        Arrays.setAll(to, i -> from[i] + share * step[i]);
        return to;
    }

    /** The penalised log-likelihood, less a constant; also sets the expected deaths. */
    private double evaluate() {
        double sum = 0;
        for (int age : live) {
            double[] deaths = counts.deaths[age];
            double[] exposure = counts.exposure[age];
            double row = restrained[age] ? -beta[age] * beta[age] / 2 : 0;
            for (int k = 0; k < years; k++) {
                double logRate = alpha[age] + beta[age] * kappa[k];
                expected[age][k] = exposure[k] > 0 ? exposure[k] * Math.exp(logRate) : 0;
                row += deaths[k] * logRate - expected[age][k];
            }
            sum += row;
        }
        return sum;
    }

    /** Newton's step if {@code exact}, else Fisher's; null where the curvature has the wrong sign. */
    private @Nullable Step step(boolean exact) {
        double[][] system = new double[years][years];
        double[] stepKappa = new double[years];
        double[] stepAlpha = new double[counts.ages];
        double[] stepBeta = new double[counts.ages];
        double[][] withLevel = new double[counts.ages][years];
        double[][] withSlope = new double[counts.ages][years];
        double[] centre = new double[counts.ages];
        double[] levelWeight = new double[counts.ages];
        double[] slopeWeight = new double[counts.ages];
        double gain = 0;
        double size = 1;
        for (int age : live) {
            // About the weighted mean of κ, an age's level and slope are orthogonal.
            double[] mean = expected[age];
            double ridge = restrained[age] ? 1 : 0;
            double b = beta[age];
            double moment = 0;
            for (int k = 0; k < years; k++) {
                levelWeight[age] += mean[k];
                moment += mean[k] * kappa[k];
            }
            centre[age] = moment / levelWeight[age];
            double levelScore = 0;
            double slopeScore = -ridge * b;
            slopeWeight[age] = ridge + ROUNDING * levelWeight[age];
            double[] level = withLevel[age];
            double[] slope = withSlope[age];
            for (int k = 0; k < years; k++) {
                double residual = counts.deaths[age][k] - mean[k];
                double pull = residual - ridge * b * kappa[k];
                double offset = kappa[k] - centre[age];
                levelScore += residual;
                slopeScore += residual * offset;
                slopeWeight[age] += mean[k] * offset * offset;
                level[k] = mean[k] * b;
                slope[k] = (mean[k] * offset + ridge * kappa[k]) * b - (exact ? pull : 0);
                stepKappa[k] += pull * b;
                system[k][k] += (mean[k] + ridge) * b * b;
            }
            size += levelWeight[age] * b * b / years;
            stepAlpha[age] = levelScore / levelWeight[age];
            stepBeta[age] = slopeScore / slopeWeight[age];
            gain += levelScore * stepAlpha[age] + slopeScore * stepBeta[age];
            for (int k = 0; k < years; k++) {
                stepKappa[k] -= level[k] * stepAlpha[age] + slope[k] * stepBeta[age];
                double byLevel = level[k] / levelWeight[age];
                double bySlope = slope[k] / slopeWeight[age];
                double[] row = system[k];
                for (int j = 0; j <= k; j++) {
                    row[j] -= byLevel * level[j] + bySlope * slope[j];
                }
            }
        }
        holdMeanAndLength(system, size);
        double[] score = stepKappa.clone();
        if (!Cholesky.factorInPlace(system, 0)) {
            return null;
        }
        Cholesky.solveInPlace(system, stepKappa);
        for (int age : live) {
            stepBeta[age] -= dot(withSlope[age], stepKappa) / slopeWeight[age];
            stepAlpha[age] -= dot(withLevel[age], stepKappa) / levelWeight[age] + centre[age] * stepBeta[age];
        }
        return new Step(stepAlpha, stepBeta, stepKappa, gain + dot(score, stepKappa));
    }

    /** The likelihood is flat along a shift and a stretch of κ: give those two directions curvature. */
    private void holdMeanAndLength(double[][] system, double size) {
        for (int k = 0; k < years; k++) {
            for (int j = 0; j <= k; j++) {
                system[k][j] += size * (1.0 / years + kappa[k] * kappa[j]);
            }
            system[k][k] += ROUNDING * size * years;
        }
    }

    /** The largest |β κ| over the cells without deaths at unrestrained ages. */
    double farthestEmptyCell() {
        double farthest = 0;
        for (int age : live) {
            for (int k = 0; k < years && !restrained[age]; k++) {
                if (counts.deaths[age][k] == 0) {
                    farthest = Math.max(farthest, Math.abs(beta[age] * kappa[k]));
                }
            }
        }
        return farthest;
    }

    boolean converged() {
        return converged;
    }

    Bilinear result() {
        for (int age = 0; age < counts.ages; age++) {
            if (counts.deathsAt(age) == 0) {
                alpha[age] = Math.log(ObservedRates.DEATHS_FOR_ZERO
                        / Arrays.stream(counts.exposure[age]).sum());
                beta[age] = 0;
            }
        }
        double[] byYear = new double[counts.gridYears];
        Arrays.fill(byYear, Double.NaN);
        for (int k = 0; k < years; k++) {
            byYear[counts.yearPositions[k]] = kappa[k];
        }
        return new Bilinear(alpha, beta, byYear, restrained, iterations, converged);
    }

    private record Step(double[] alpha, double[] beta, double[] kappa, double gain) {}
}
