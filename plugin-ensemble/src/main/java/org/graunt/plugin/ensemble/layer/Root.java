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

    /**
     * Makes a draw with the covariance in each of so many rounds, from standard normal ones. Both arrays run by element and then
     * by round, and the normals of this stretch begin with the element {@code first}.
     */
    void addTo(double[] states, double[] normals, int first, int rounds) {
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j <= i; j++) {
                addTo(states, (from + i) * rounds, rows[i][j], normals, (first + j) * rounds, rounds);
            }
        }
    }

    private static void addTo(double[] target, int at, double weight, double[] x, int first, int count) {
        for (int k = 0; k < count; k++) {
            target[at + k] += weight * x[first + k];
        }
    }

    /** The covariance of two elements, counted from the start of the stretch. */
    @FunctionalInterface
    interface Covariance {
        double of(int i, int j);
    }
}
