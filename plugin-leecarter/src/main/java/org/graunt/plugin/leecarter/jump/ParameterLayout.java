package org.graunt.plugin.leecarter.jump;

import java.util.Arrays;
import org.graunt.api.data.Grid;
import org.graunt.numerics.linear.Vectors;

/**
 * The vector over which the jump likelihood is maximised: β¹, β², φ, the drifts, the volatilities, ln σ_ε and, with
 * jumps, σ_J, the log-odds of p and the mean sizes. Deviations enter squared, so that zero is an ordinary point.
 */
final class ParameterLayout {
    /** Keeps the likelihood bounded on data without noise: σ_ε is at least 0.01%. */
    private static final double LEAST_NOISE_VARIANCE = 1e-8;

    /** Three scales can be moved between the factors and the indices. */
    private static final int FREE_SCALES = 3;

    final int ages;
    final int causes;
    final int sizeCount;
    final int beta2;
    final int phi;
    final int drift;
    final int volatility;
    final int noise;
    final int jumpDeviation;
    final int logOdds;
    final int sizes;
    final int length;

    ParameterLayout(Grid grid, JumpSizes jumps) {
        ages = grid.ageCount();
        causes = grid.causeCount();
        sizeCount = jumps.sizeCount(grid);
        beta2 = ages;
        phi = beta2 + ages;
        drift = phi + causes;
        volatility = drift + 2;
        noise = volatility + 2;
        jumpDeviation = noise + 1;
        logOdds = jumpDeviation + 1;
        sizes = logOdds + 1;
        length = hasJumps() ? sizes + sizeCount : jumpDeviation;
    }

    boolean hasJumps() {
        return sizeCount > 0;
    }

    /** With one cause the two indices can also be rotated into each other. */
    int freeParameters() {
        return length - FREE_SCALES - (causes == 1 ? 1 : 0);
    }

    JumpParameters parameters(double[] theta) {
        JumpParameters at = new JumpParameters(ages * causes);
        Arrays.setAll(at.u, i -> theta[i % ages]);
        Arrays.setAll(at.v, i -> theta[phi + i / ages] * theta[beta2 + i % ages]);
        System.arraycopy(theta, drift, at.drift, 0, 2);
        System.arraycopy(theta, volatility, at.volatility, 0, 2);
        at.noiseVariance = LEAST_NOISE_VARIANCE + Math.exp(2 * theta[noise]);
        at.logOdds = Double.NEGATIVE_INFINITY;
        if (hasJumps()) {
            Arrays.setAll(at.size, i -> theta[sizes + i % sizeCount]);
            at.jumpVariance = theta[jumpDeviation] * theta[jumpDeviation];
            at.logOdds = theta[logOdds];
        }
        return at;
    }

    /** The chain rule, from derivatives by the {@link #parameters} to those by the vector. */
    void chainRule(double[] theta, JumpParameters by, double[] gradient) {
        Arrays.fill(gradient, 0);
        for (int i = 0; i < ages * causes; i++) {
            gradient[i % ages] += by.u[i];
            gradient[beta2 + i % ages] += by.v[i] * theta[phi + i / ages];
            gradient[phi + i / ages] += by.v[i] * theta[beta2 + i % ages];
            if (hasJumps()) {
                gradient[sizes + i % sizeCount] += by.size[i];
            }
        }
        System.arraycopy(by.drift, 0, gradient, drift, 2);
        System.arraycopy(by.volatility, 0, gradient, volatility, 2);
        gradient[noise] = by.noiseVariance * 2 * Math.exp(2 * theta[noise]);
        if (hasJumps()) {
            gradient[jumpDeviation] = by.jumpVariance * 2 * theta[jumpDeviation];
            gradient[logOdds] = by.logOdds;
        }
    }

    /** Rough sampling variances from {@code steps} yearly steps, which put the parameters on one scale for the search. */
    double[] variances(double[] theta, int steps) {
        JumpParameters at = parameters(theta);
        double stepNoise = 2 * at.noiseVariance;
        double first = steps * (at.drift[0] * at.drift[0] + at.volatility[0] * at.volatility[0]) / stepNoise;
        double second = steps * (at.drift[1] * at.drift[1] + at.volatility[1] * at.volatility[1]) / stepNoise;
        double[] byAge = Arrays.copyOfRange(theta, beta2, phi);
        double[] byCause = Arrays.copyOfRange(theta, phi, drift);
        double[] variances = new double[length];
        Arrays.fill(variances, 0, beta2, 1 / (1 + first * causes));
        Arrays.fill(variances, beta2, phi, 1 / (1 + second * Vectors.dot(byCause, byCause)));
        Arrays.fill(variances, phi, drift, 1 / (1 + second * Vectors.dot(byAge, byAge)));
        for (int f = 0; f < 2; f++) {
            double[] loadings = f == 0 ? at.u : at.v;
            variances[drift + f] =
                    (at.volatility[f] * at.volatility[f] + stepNoise / (1 + Vectors.dot(loadings, loadings))) / steps;
            variances[volatility + f] = variances[drift + f];
        }
        variances[noise] = 0.5 / steps / at.u.length;
        if (hasJumps()) {
            variances[jumpDeviation] = (stepNoise + at.jumpVariance) / at.u.length;
            variances[logOdds] = 1;
            Arrays.fill(variances, sizes, length, variances[jumpDeviation] * sizeCount);
        }
        return variances;
    }
}
