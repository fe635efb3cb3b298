package org.graunt.plugin.copula.gaussian;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.graunt.numerics.linear.Cholesky;

/**
 * For any correlation matrix: Genz's (1992) separation of variables on fixed Sobol points, with Botev's (2017) minimax
 * tilt, which keeps the relative error small at the oldest ages. Holds scratch space, so it serves one thread.
 */
final class SampledOrthant implements Orthant {
    private static final int MOST_ITERATIONS = 50;

    /** The tilt is solved until a Newton step is this small; taking that step squares the error. */
    private static final double SMALLEST_STEP = 1e-6;

    /** A variable with less variance than this, given those before it, is determined by them. */
    private static final double SMALLEST_PIVOT = 1e-10;

    private final int size;
    private final double[] diagonal;
    /** L: the Cholesky factor with each row divided by its diagonal element. */
    private final double[][] lower;
    /** LLᵀ − I. */
    private final double[][] coupling;

    private final double[][] logUniforms;
    private final double[][] draws;
    private final double[] bounds;
    private final double[] logWeights;

    SampledOrthant(double[][] correlations, double[][] logUniforms) {
        size = correlations.length;
        lower = Cholesky.factor(correlations);
        diagonal = IntStream.range(0, size).mapToDouble(k -> lower[k][k]).toArray();
        if (!Arrays.stream(diagonal).allMatch(root -> root * root > SMALLEST_PIVOT)) {
            throw new IllegalArgumentException("the correlation matrix is not positive definite");
        }
        coupling = new double[size][size];
        for (int k = 0; k < size; k++) {
            for (int j = 0; j < size; j++) {
                lower[k][j] /= diagonal[k];
                coupling[k][j] = correlations[k][j] / diagonal[k] / diagonal[j] - (j == k ? 1 : 0);
            }
        }
        this.logUniforms = logUniforms;
        int points = logUniforms[0].length;
        draws = new double[size - 1][points];
        bounds = new double[points];
        logWeights = new double[points];
    }

    /** Logarithms of the first Sobol points, {@code [dimension][point]}, moved to the middle of their cells. */
    static double[][] logUniforms(int dimensions, int points) {
        SobolSequenceGenerator sobol = new SobolSequenceGenerator(dimensions);
        double[][] logs = new double[dimensions][points];
        for (int point = 0; point < points; point++) {
            double[] uniforms = sobol.nextVector();
            for (int k = 0; k < dimensions; k++) {
                logs[k][point] = Math.log(uniforms[k] + 0.5 / points);
            }
        }
        return logs;
    }

    @Override
    public double logProbability(double[] limits) {
        double[] scaled = new double[size];
        Arrays.setAll(scaled, k -> limits[k] / diagonal[k]);
        double[] tilt = tilt(scaled);
        Arrays.fill(logWeights, 0);
        for (int k = 0; k < size; k++) {
            bound(k, scaled[k] - tilt[k]);
            drawAndWeigh(k, tilt[k]);
        }
        double largest = Arrays.stream(logWeights).max().orElseThrow();
        double sum = 0;
        for (double logWeight : logWeights) {
            sum += Math.exp(logWeight - largest);
        }
        return largest + Math.log(sum / logWeights.length);
    }

    /** What the earlier draws leave of variable k's limit, at each point. */
    private void bound(int k, double limit) {
        Arrays.fill(bounds, limit);
        for (int j = 0; j < k; j++) {
            double factor = lower[k][j];
            double[] earlier = draws[j];
            for (int point = 0; point < bounds.length; point++) {
                bounds[point] -= factor * earlier[point];
            }
        }
    }

    /** Draws variable k below its bound from a normal with mean {@code tilt}; the last variable needs no draw. */
    private void drawAndWeigh(int k, double tilt) {
        for (int point = 0; point < bounds.length; point++) {
            double logInside = StandardNormal.logCdf(bounds[point]);
            logWeights[point] += logInside;
            if (k < draws.length) {
                double centred = StandardNormal.quickQuantile(logInside + logUniforms[k][point]);
                draws[k][point] = tilt + centred;
                logWeights[point] -= tilt * (centred + tilt / 2);
            }
        }
    }

    /** The saddle point solves b = limits + (LLᵀ − I) m(b), for m = φ/Φ; the tilt is then (I − Lᵀ) m. */
    private double[] tilt(double[] limits) {
        double[] saddle = limits.clone();
        double moved = Double.POSITIVE_INFINITY;
        for (int iteration = 0; iteration < MOST_ITERATIONS && moved > SMALLEST_STEP; iteration++) {
            moved = newtonStep(saddle, limits);
        }
        double[] tilt = new double[size];
        for (int j = 1; j < size; j++) {
            double slope = StandardNormal.logCdfSlope(saddle[j]);
            for (int k = 0; k < j; k++) {
                tilt[k] -= lower[j][k] * slope;
            }
        }
        return tilt;
    }

    /** Moves {@code saddle} and says how far. Any tilt gives a valid integral; the saddle's gives the most accurate. */
    private double newtonStep(double[] saddle, double[] limits) {
        double[][] jacobian = new double[size][size];
        double[] gaps = new double[size];
        Arrays.setAll(gaps, k -> limits[k] - saddle[k]);
        for (int j = 0; j < size; j++) {
            double slope = StandardNormal.logCdfSlope(saddle[j]);
            double curvature = Math.max(0, Math.min(1, slope * (saddle[j] + slope)));
            for (int k = 0; k < size; k++) {
                gaps[k] += coupling[k][j] * slope;
                jacobian[k][j] = coupling[k][j] * curvature + (j == k ? 1 : 0);
            }
        }
        var step = new LUDecomposition(new Array2DRowRealMatrix(jacobian, false))
                .getSolver()
                .solve(new ArrayRealVector(gaps, false));
        Arrays.setAll(saddle, k -> saddle[k] + step.getEntry(k));
        return step.getLInfNorm();
    }
}
