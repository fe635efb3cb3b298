package org.graunt.numerics.linear;

import java.util.Arrays;

/**
 * Arithmetic on small matrices, each an array of at least one row. The caller sees to it that the shapes agree. Only
 * {@link #addOuter} changes an argument.
 */
public final class Matrices {
    private Matrices() {}

    /** The square matrix with these values on its diagonal. */
    public static double[][] diagonal(double[] values) {
        double[][] matrix = new double[values.length][values.length];
        for (int i = 0; i < values.length; i++) {
            matrix[i][i] = values[i];
        }
        return matrix;
    }

    /** The identity times {@code scale}. */
    public static double[][] identity(int size, double scale) {
        double[] values = new double[size];
        Arrays.fill(values, scale);
        return diagonal(values);
    }

    /** Aᵀ. */
    public static double[][] transpose(double[][] a) {
        double[][] transposed = new double[a[0].length][];
        for (int j = 0; j < transposed.length; j++) {
            double[] row = new double[a.length];
            for (int i = 0; i < a.length; i++) {
                row[i] = a[i][j];
            }
            transposed[j] = row;
        }
        return transposed;
    }

    /** A B. Zeros in A cost nothing, and the rows of B that they would multiply are not read. */
    public static double[][] times(double[][] a, double[][] b) {
        double[][] product = new double[a.length][];
        for (int i = 0; i < a.length; i++) {
            product[i] = new double[b[0].length];
            for (int k = 0; k < b.length; k++) {
                if (a[i][k] != 0) {
                    Vectors.addTo(product[i], a[i][k], b[k]);
                }
            }
        }
        return product;
    }

    /** A x. */
    public static double[] times(double[][] a, double[] x) {
        double[] product = new double[a.length];
        for (int i = 0; i < a.length; i++) {
            product[i] = Vectors.dot(a[i], x);
        }
        return product;
    }

    /** A Bᵀ. */
    public static double[][] timesTransposed(double[][] a, double[][] b) {
        double[][] product = new double[a.length][];
        for (int i = 0; i < a.length; i++) {
            product[i] = times(b, a[i]);
        }
        return product;
    }

    /** A Bᵀ, where that is known to be symmetric; the result is exactly so. */
    public static double[][] symmetricProduct(double[][] a, double[][] b) {
        double[][] product = new double[a.length][a.length];
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j <= i; j++) {
                product[i][j] = Vectors.dot(a[i], b[j]);
                product[j][i] = product[i][j];
            }
        }
        return product;
    }

    /** A S Aᵀ, for a symmetric S. */
    public static double[][] sandwich(double[][] a, double[][] symmetric) {
        return symmetricProduct(times(a, symmetric), a);
    }

    /** p A + q B. */
    public static double[][] sum(double p, double[][] a, double q, double[][] b) {
        double[][] sum = new double[a.length][];
        for (int i = 0; i < a.length; i++) {
            sum[i] = Vectors.sum(p, a[i], q, b[i]);
        }
        return sum;
    }

    /** Adds weight · x yᵀ to the target. */
    public static void addOuter(double[][] target, double weight, double[] x, double[] y) {
        for (int i = 0; i < target.length; i++) {
            Vectors.addTo(target[i], weight * x[i], y);
        }
    }
}
