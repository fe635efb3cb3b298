package org.graunt.plugin.copula.gaussian;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Erf;
import org.graunt.plugin.copula.conversion.Exponentials;

/**
 * The standard normal distribution in logarithms. A surface needs these some hundred million times, so they are read from
 * cubic Hermite tables, which are smooth and good to 1e-10 in ln Φ.
 */
final class StandardNormal {
    private static final double LOG_ROOT_TWO_PI = 0.5 * Math.log(2 * Math.PI);
    private static final double LOG_HALF = Math.log(0.5);

    /** Beyond this, ln Φ is its asymptotic series on the left and 0 on the right. */
    private static final double EDGE = 30;

    /** The quantile of a probability of 1, such as that of surviving a cause that never acts. */
    private static final double CERTAIN = 28;

    /** The quantile is tabulated over s = √(−ln p), where it is nearly straight, from here to {@link #EDGE}. */
    private static final double FIRST_ROOT = 0.125;

    private static final int NODES_PER_UNIT = 64;
    private static final int MOST_ITERATIONS = 30;
    private static final double SMALLEST_STEP = 1e-8;

    private static final Hermite LOG_CDF =
            new Hermite(-EDGE, EDGE, StandardNormal::exactLogCdf, (z, log) -> Math.exp(logDensity(z) - log));
    private static final Hermite QUANTILE =
            new Hermite(FIRST_ROOT, EDGE, s -> quantile(-s * s), (s, z) -> -2 * s / logCdfSlope(z));

    private StandardNormal() {}

    static double logDensity(double z) {
        return -z * z / 2 - LOG_ROOT_TWO_PI;
    }

    /** ln Φ(z). */
    static double logCdf(double z) {
        if (z > -EDGE) {
            return z < EDGE ? LOG_CDF.at(z) : 0;
        }
        return logDensity(z) - Math.log(tailSlope(z));
    }

    /** φ(z)/Φ(z). */
    static double logCdfSlope(double z) {
        return z > -EDGE ? Math.exp(logDensity(z) - logCdf(z)) : tailSlope(z);
    }

    /** φ/Φ far to the left (Abramowitz and Stegun 26.2.12). */
    private static double tailSlope(double z) {
        double r = 1 / (z * z);
        return -z / (1 - r * (1 - 3 * r * (1 - 5 * r * (1 - 7 * r * (1 - 9 * r)))));
    }

    private static double exactLogCdf(double z) {
        double tail = Erf.erfc(Math.abs(z) / Math.sqrt(2)) / 2;
        return z < 0 ? Math.log(tail) : Math.log1p(-tail);
    }

    /** The z with this ln Φ(z). Newton's method rises to it from the left without fail, since ln Φ is concave. */
    static double quantile(double logProbability) {
        if (logProbability > LOG_HALF) {
            return logProbability == 0
                    ? CERTAIN
                    : Math.min(CERTAIN, -leftQuantile(Exponentials.log1mExp(-logProbability)));
        }
        return leftQuantile(logProbability);
    }

    private static double leftQuantile(double logProbability) {
        double z = -Math.sqrt(-2 * logProbability);
        double step = Double.POSITIVE_INFINITY;
        for (int iteration = 0; iteration < MOST_ITERATIONS && Math.abs(step) > SMALLEST_STEP; iteration++) {
            step = (logProbability - logCdf(z)) / logCdfSlope(z);
            z += step;
        }
        return z;
    }

    /** {@link #quantile} to about 1e-6, for sampling. */
    static double quickQuantile(double logProbability) {
        double root = Math.sqrt(-logProbability);
        return root > FIRST_ROOT && root < EDGE ? QUANTILE.at(root) : quantile(logProbability);
    }

    /** Cubics that meet a function's values and slopes at even nodes. */
    private static final class Hermite {
        private final double first;
        private final double[] cubics;

        /** The slope is given the argument and the function's value. A spare last cubic takes up rounding at the end. */
        Hermite(double first, double last, DoubleUnaryOperator function, DoubleBinaryOperator slope) {
            this.first = first;
            int intervals = (int) ((last - first) * NODES_PER_UNIT) + 1;
            cubics = new double[4 * intervals];
            double left = function.applyAsDouble(first);
            double leftSlope = slope.applyAsDouble(first, left) / NODES_PER_UNIT;
            for (int k = 0; k < intervals; k++) {
                double x = first + (k + 1.0) / NODES_PER_UNIT;
                double right = function.applyAsDouble(x);
                double rightSlope = slope.applyAsDouble(x, right) / NODES_PER_UNIT;
                cubics[4 * k] = left;
                cubics[4 * k + 1] = leftSlope;
                cubics[4 * k + 2] = 3 * (right - left) - 2 * leftSlope - rightSlope;
                cubics[4 * k + 3] = 2 * (left - right) + leftSlope + rightSlope;
                left = right;
                leftSlope = rightSlope;
            }
        }

        double at(double x) {
            double position = (x - first) * NODES_PER_UNIT;
            int node = (int) position;
            double u = position - node;
            int k = 4 * node;
            return cubics[k] + u * (cubics[k + 1] + u * (cubics[k + 2] + u * cubics[k + 3]));
        }
    }
}
