package org.graunt.plugin.leecarter.terms;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;

/** Arithmetic on plain arrays. */
public final class Vectors {
    private Vectors() {}

    /** The inner product over the length of {@code a}. */
    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** a + share · b, in a new array. */
    public static double[] plus(double[] a, double share, double[] b) {
        double[] sum = a.clone();
        add(sum, share, b);
        return sum;
    }

    /** Adds share · b to a. */
    public static void add(double[] a, double share, double[] b) {
        for (int i = 0; i < a.length; i++) {
            a[i] += share * b[i];
        }
    }

    public static double[] of(int length, IntToDoubleFunction value) {
        double[] values = new double[length];
        Arrays.setAll(values, value);
        return values;
    }

    public static double rootMeanSquare(double[] values) {
        return Math.sqrt(dot(values, values) / values.length);
    }

    public static double[][] product(double[][] a, double[][] b) {
        double[][] product = new double[a.length][];
        for (int i = 0; i < a.length; i++) {
            product[i] = new double[b[0].length];
            for (int k = 0; k < b.length; k++) {
                add(product[i], a[i][k], b[k]);
            }
        }
        return product;
    }

    public static double[][] transposed(double[][] a) {
        double[][] transposed = new double[a[0].length][];
        for (int j = 0; j < transposed.length; j++) {
            transposed[j] = new double[a.length];
            for (int i = 0; i < a.length; i++) {
                transposed[j][i] = a[i][j];
            }
        }
        return transposed;
    }

    /** The median of the values that are not NaN; 0 if there are none. */
    public static double median(double[] values) {
        double[] sorted = known(values).sorted().toArray();
        return sorted.length == 0 ? 0 : (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
    }

    /** The values that are not NaN. */
    public static DoubleStream known(double[] values) {
        return Arrays.stream(values).filter(value -> !Double.isNaN(value));
    }
}
