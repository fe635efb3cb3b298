package org.graunt.plugin.statespace.state;

import java.util.Arrays;

/**
 * Arithmetic on the small square matrices of the state. A fit takes some 100,000 such products, on which a library's
 * copies and checks would cost more than the arithmetic. Only {@link #addTo} and {@link #addOuter} change an argument.
 */
public final class Matrices {
    private Matrices() {}

    public static double[][] diagonal(double[] values) {
        double[][] matrix = new double[values.length][values.length];
        for (int i = 0; i < values.length; i++) {
            matrix[i][i] = values[i];
        }
        return matrix;
    }

    public static double[][] identity(int size, double scale) {
        double[] values = new double[size];
        Arrays.fill(values, scale);
        return diagonal(values);
    }

    static double[][] blockDiagonal(double[][] upper, double[][] lower) {
        int half = upper.length;
        double[][] matrix = new double[2 * half][2 * half];
        for (int i = 0; i < half; i++) {
            System.arraycopy(upper[i], 0, matrix[i], 0, half);
            System.arraycopy(lower[i], 0, matrix[half + i], half, half);
        }
        return matrix;
    }

    /** The upper (0) or lower (1) of the two diagonal blocks. */
    public static double[][] block(double[][] matrix, int which) {
        int half = matrix.length / 2;
        double[][] block = new double[half][];
        Arrays.setAll(block, i -> Arrays.copyOfRange(matrix[which * half + i], which * half, (which + 1) * half));
        return block;
    }

    public static double[][] transpose(double[][] matrix) {
        double[][] transposed = new double[matrix[0].length][matrix.length];
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < transposed.length; j++) {
                transposed[j][i] = matrix[i][j];
            }
        }
        return transposed;
    }

    /** A B. Zeros in A cost nothing. */
    public static double[][] times(double[][] a, double[][] b) {
        double[][] product = new double[a.length][b[0].length];
        for (int i = 0; i < a.length; i++) {
            for (int k = 0; k < b.length; k++) {
                if (a[i][k] != 0) {
                    addTo(product[i], a[i][k], b[k]);
                }
            }
        }
        return product;
    }

    public static double[] times(double[][] a, double[] x) {
        double[] product = new double[a.length];
        for (int i = 0; i < a.length; i++) {
            product[i] = dot(a[i], x);
        }
        return product;
    }

    /** A B', where that is known to be symmetric; the result is exactly so. */
    public static double[][] symmetricProduct(double[][] a, double[][] b) {
        double[][] product = new double[a.length][a.length];
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j <= i; j++) {
                product[i][j] = dot(a[i], b[j]);
                product[j][i] = product[i][j];
            }
        }
        return product;
    }

    /** A S A', for a symmetric S. */
    public static double[][] sandwich(double[][] a, double[][] symmetric) {
        return symmetricProduct(times(a, symmetric), a);
    }

    /** p A + q B. */
    public static double[][] sum(double p, double[][] a, double q, double[][] b) {
        double[][] sum = new double[a.length][];
        for (int i = 0; i < a.length; i++) {
            sum[i] = sum(p, a[i], q, b[i]);
        }
        return sum;
    }

    public static double[] sum(double p, double[] a, double q, double[] b) {
        double[] sum = new double[a.length];
        for (int i = 0; i < a.length; i++) {
            sum[i] = p * a[i] + q * b[i];
        }
        return sum;
    }

    public static void addTo(double[] target, double weight, double[] x) {
        for (int i = 0; i < target.length; i++) {
            target[i] += weight * x[i];
        }
    }

    /** Adds weight · x y' to the target. */
    public static void addOuter(double[][] target, double weight, double[] x, double[] y) {
        for (int i = 0; i < target.length; i++) {
            addTo(target[i], weight * x[i], y);
        }
    }

    public static double dot(double[] x, double[] y) {
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            sum += x[i] * y[i];
        }
        return sum;
    }

    /** The lower triangular L with L L' = S. It holds NaN unless S is positive definite. */
    public static double[][] cholesky(double[][] symmetric) {
        double[][] lower = new double[symmetric.length][symmetric.length];
        for (int i = 0; i < lower.length; i++) {
            for (int j = 0; j <= i; j++) {
                double rest = symmetric[i][j];
                for (int k = 0; k < j; k++) {
                    rest -= lower[i][k] * lower[j][k];
                }
                lower[i][j] = i == j ? Math.sqrt(rest) : rest / lower[j][j];
            }
        }
        return lower;
    }

    /** L⁻¹ B, for a lower triangular L. */
    public static double[][] solveLower(double[][] lower, double[][] b) {
        double[][] solution = new double[b.length][];
        for (int i = 0; i < b.length; i++) {
            double[] row = b[i].clone();
            for (int k = 0; k < i; k++) {
                addTo(row, -lower[i][k], solution[k]);
            }
            for (int j = 0; j < row.length; j++) {
                row[j] /= lower[i][i];
            }
            solution[i] = row;
        }
        return solution;
    }

    /** S⁻¹, from the Cholesky factor of S. */
    public static double[][] inverse(double[][] lower) {
        double[][] half = transpose(solveLower(lower, identity(lower.length, 1)));
        return symmetricProduct(half, half);
    }

    /** ln det S, from the Cholesky factor of S. */
    public static double logDeterminant(double[][] lower) {
        double sum = 0;
        for (int i = 0; i < lower.length; i++) {
            sum += Math.log(lower[i][i]);
        }
        return 2 * sum;
    }
}
