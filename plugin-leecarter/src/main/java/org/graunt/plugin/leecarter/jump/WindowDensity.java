package org.graunt.plugin.leecarter.jump;

import java.util.ArrayList;
import java.util.List;
import org.graunt.numerics.linear.Cholesky;
import org.graunt.numerics.linear.Matrices;
import org.graunt.numerics.linear.Vectors;

/**
 * The normal density of a window's improvements Z, given its jump indicators N.
 *
 * <p>Given the indices too, the series are independent, and differencing a series is the same as giving its level a flat
 * prior: with w_s = 1/(σ_ε² + N_s σ_J²), or 0 in a missing cell, its residuals have the precision P = diag w − ww'/Σw.
 * The indices are drift · time + Dξ for standard normal steps ξ, which Woodbury's identity integrates out. The cost is
 * linear in the number of series. Derivatives are the complete data's, averaged over ξ given Z (Fisher's identity).
 */
final class WindowDensity {
    private static final double LOG_TWO_PI = Math.log(2 * Math.PI);

    private final YearWindow window;
    private final JumpParameters at;
    private final double[] jumps;
    private final int years;
    private final List<Noise> noises = new ArrayList<>();

    /** D: both indices, year by year, from both indices' steps. */
    private final double[][] cumulate;

    /** The information that the series hold on the indices, times D. */
    private final double[][] informed;

    /** The Cholesky factor of the precision of ξ given Z. */
    private final double[][] precision;

    private final double[] steps;
    private final double logDensity;

    /** {@code jumps} holds N for each year of the window; a value between 0 and 1 gives that share of a jump. */
    WindowDensity(YearWindow window, JumpParameters at, double[] jumps) {
        this.window = window;
        this.at = at;
        this.jumps = jumps;
        years = window.length;
        double[][] information = new double[2 * years][2 * years];
        double[] pull = new double[2 * years];
        double[] trend = Vectors.of(2 * years, k -> at.drift[k / years] * window.time[k % years]);
        double misfit = 0;
        for (YearWindow.Group group : window.groups) {
            Noise noise = new Noise(group);
            noises.add(noise);
            misfit += noise.addInformation(information, trend, pull);
        }
        cumulate = cumulation(at.volatility);
        double[][] transposed = Matrices.transpose(cumulate);
        informed = Matrices.times(information, cumulate);
        precision = Matrices.times(transposed, informed);
        for (int j = 0; j < precision.length; j++) {
            precision[j][j] += 1;
        }
        double[] score = Matrices.times(transposed, pull);
        steps = score.clone();
        if (!Cholesky.factorInPlace(precision, 0)) {
            logDensity = Double.NaN;
            return;
        }
        Cholesky.solveInPlace(precision, steps);
        for (int j = 0; j < precision.length; j++) {
            misfit += 2 * Math.log(precision[j][j]) - score[j] * steps[j];
        }
        logDensity = -misfit / 2;
    }

    private double[][] cumulation(double[] volatility) {
        double[][] matrix = new double[2 * years][2 * (years - 1)];
        for (int f = 0; f < 2; f++) {
            for (int j = 1; j < years; j++) {
                double deviation = volatility[f] * Math.sqrt(window.time[j] - window.time[j - 1]);
                for (int s = j; s < years; s++) {
                    matrix[f * years + s][f * (years - 1) + j - 1] = deviation;
                }
            }
        }
        return matrix;
    }

    /** NaN where the parameters are too large to compute with. */
    double logDensity() {
        return logDensity;
    }

    /** The expected indices given Z, from 0 in the first year: the first index year by year, then the second. */
    double[] indices() {
        return Vectors.of(
                2 * years, k -> at.drift[k / years] * window.time[k % years] + Vectors.dot(cumulate[k], steps));
    }

    /** Adds {@code weight} times the derivatives of the log density to {@code by}. */
    void addGradient(double weight, JumpParameters by) {
        double[][] stepCovariance = new double[steps.length][steps.length];
        for (int j = 0; j < steps.length; j++) {
            stepCovariance[j][j] = 1;
            Cholesky.solveInPlace(precision, stepCovariance[j]);
        }
        double[][] covariance = Matrices.times(Matrices.times(cumulate, stepCovariance), Matrices.transpose(cumulate));
        double[] indices = indices();
        double[] pull = new double[2 * years];
        for (Noise noise : noises) {
            noise.addGradient(weight, indices, covariance, pull, by);
        }
        double[][] unit = cumulation(new double[] {1, 1});
        double[][] spread = Matrices.times(informed, stepCovariance);
        for (int k = 0; k < 2 * years; k++) {
            by.drift[k / years] += weight * pull[k] * window.time[k % years];
            by.volatility[k / years] +=
                    weight * (pull[k] * Vectors.dot(unit[k], steps) - Vectors.dot(unit[k], spread[k]));
        }
    }

    /** A group's precision P, with the sums of u², uv and v² over its series. */
    private final class Noise {
        private final YearWindow.Group group;
        private final double[] w;
        private final double total;
        private final double[][] p;
        private final double[] loadings = new double[3];

        Noise(YearWindow.Group group) {
            this.group = group;
            w = Vectors.of(years, s -> group.seen().get(s) ? 1 / (at.noiseVariance + jumps[s] * at.jumpVariance) : 0);
            double sum = 0;
            for (double weight : w) {
                sum += weight;
            }
            total = sum;
            p = new double[years][years];
            for (int s = 0; s < years; s++) {
                Vectors.addTo(p[s], -w[s] / total, w);
                p[s][s] += w[s];
            }
            for (int i : group.series()) {
                loadings[0] += at.u[i] * at.u[i];
                loadings[1] += at.u[i] * at.v[i];
                loadings[2] += at.v[i] * at.v[i];
            }
        }

        /** Fills in member k's residuals r about their weighted mean, so that Pr is w times them. */
        private void residuals(int k, double[] indices, double[] into) {
            int i = group.series()[k];
            double[] changes = group.changes()[k];
            double u = at.u[i];
            double v = at.v[i];
            double size = at.size[i];
            double mean = 0;
            for (int s = 0; s < years; s++) {
                into[s] = changes[s] - u * indices[s] - v * indices[years + s] - jumps[s] * size;
                mean += w[s] * into[s];
            }
            mean /= total;
            for (int s = 0; s < years; s++) {
                into[s] -= mean;
            }
        }

        /** Adds what the group says of the indices; returns −2 ln of its density with the indices on their trend. */
        double addInformation(double[][] information, double[] trend, double[] pull) {
            double constant = Math.log(total) - LOG_TWO_PI;
            for (int s = 0; s < years; s++) {
                constant += w[s] > 0 ? LOG_TWO_PI - Math.log(w[s]) : 0;
            }
            for (int k = 0; k < 2 * years; k++) {
                for (int f = 0; f < 2; f++) {
                    for (int t = 0; t < years; t++) {
                        information[k][f * years + t] += loadings[k / years + f] * p[k % years][t];
                    }
                }
            }
            double squares = 0;
            double[] r = new double[years];
            for (int k = 0; k < group.series().length; k++) {
                int i = group.series()[k];
                residuals(k, trend, r);
                for (int s = 0; s < years; s++) {
                    double weighted = w[s] * r[s];
                    squares += weighted * r[s];
                    pull[s] += at.u[i] * weighted;
                    pull[years + s] += at.v[i] * weighted;
                }
            }
            return squares + group.series().length * constant;
        }

        void addGradient(double weight, double[] indices, double[][] covariance, double[] pull, JumpParameters by) {
            double[] traces = new double[3];
            double[][] blur = new double[years][years];
            for (int s = 0; s < years; s++) {
                for (int t = 0; t < years; t++) {
                    traces[0] += p[s][t] * covariance[s][t];
                    traces[1] += p[s][t] * covariance[s][years + t];
                    traces[2] += p[s][t] * covariance[years + s][years + t];
                    blur[s][t] = loadings[0] * covariance[s][t]
                            + loadings[1] * (covariance[s][years + t] + covariance[years + s][t])
                            + loadings[2] * covariance[years + s][years + t];
                }
            }
            double[][] blurred = Matrices.times(p, blur);
            double[] byVariance =
                    Vectors.of(years, s -> Vectors.dot(blurred[s], p[s]) - group.series().length * p[s][s]);
            double[] r = new double[years];
            for (int k = 0; k < group.series().length; k++) {
                int i = group.series()[k];
                residuals(k, indices, r);
                double byU = -at.u[i] * traces[0] - at.v[i] * traces[1];
                double byV = -at.u[i] * traces[1] - at.v[i] * traces[2];
                double bySize = 0;
                for (int s = 0; s < years; s++) {
                    double weighted = w[s] * r[s];
                    byU += weighted * indices[s];
                    byV += weighted * indices[years + s];
                    bySize += weighted * jumps[s];
                    byVariance[s] += weighted * weighted;
                    pull[s] += at.u[i] * weighted;
                    pull[years + s] += at.v[i] * weighted;
                }
                by.u[i] += weight * byU;
                by.v[i] += weight * byV;
                by.size[i] += weight * bySize;
            }
            for (int s = 0; s < years; s++) {
                by.noiseVariance += weight * byVariance[s] / 2;
                by.jumpVariance += weight * byVariance[s] / 2 * jumps[s];
            }
        }
    }
}
