package org.graunt.plugin.ensemble.layer;

import org.graunt.numerics.linear.Cholesky;
import org.graunt.numerics.linear.Vectors;

/**
 * The Cholesky factor of the covariance, which may be singular, of a stretch of the state. It is not pivoted, so that
 * the k-th draw means the same for every cause, and correlated draws give correlated states.
 */
final class Root {
    /** An element with less than this share of its variance left is determined by those before it. */
    private static final double DETERMINED = 1e-9;

    private final int from;
    private final double[][] rows;

    Root(int from, int size, Covariance covariance) {
        this.from = from;
        rows = new double[size][];
        for (int i = 0; i < size; i++) {
            int element = i;
            rows[i] = Vectors.of(i + 1, j -> covariance.of(element, j));
        }
        Cholesky.factorSemiDefiniteInPlace(rows, DETERMINED);
    }

    int size() {
        return rows.length;
    }

    /** Adds to the state a draw with the covariance, made from the standard normal ones from {@code first} on. */
    void addTo(double[] state, double[] normals, int first) {
        for (int i = 0; i < rows.length; i++) {
            double sum = 0;
            for (int j = 0; j <= i; j++) {
                sum += rows[i][j] * normals[first + j];
            }
            state[from + i] += sum;
        }
    }

    /** The covariance of two elements, counted from the start of the stretch. */
    @FunctionalInterface
    interface Covariance {
        double of(int i, int j);
    }
}
