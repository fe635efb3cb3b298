package org.graunt.numerics.linear;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * Arithmetic on vectors. An operation runs over the length of its first vector; a second may be longer, and its further
 * elements are not read. Only {@link #addTo} changes an argument.
 */
public final class Vectors {
    private Vectors() {}

    /** The vector with the given value at each position. */
    public static double[] of(int length, IntToDoubleFunction valueAt) {
        double[] values = new double[length];
        Arrays.setAll(values, valueAt);
        return values;
    }

    /** The inner product Σ xᵢyᵢ. */
    public static double dot(double[] x, double[] y) {
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            sum += x[i] * y[i];
        }
        return sum;
    }

    /** The root of the mean of the squares. */
    public static double rootMeanSquare(double[] x) {
        return Math.sqrt(dot(x, x) / x.length);
    }

    /** p x + q y. */
    public static double[] sum(double p, double[] x, double q, double[] y) {
        double[] sum = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            sum[i] = p * x[i] + q * y[i];
        }
        return sum;
    }

    /** Adds weight · x to the target. */
    public static void addTo(double[] target, double weight, double[] x) {
        for (int i = 0; i < target.length; i++) {
            target[i] += weight * x[i];
        }
    }
}
