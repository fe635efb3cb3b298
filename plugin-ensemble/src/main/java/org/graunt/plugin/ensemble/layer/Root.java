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

    /** Adds to the state a draw with the covariance, made from the first of these standard normal ones. */
    void addTo(double[] state, double[] normals) {
        for (int i = 0; i < rows.length; i++) {
            state[from + i] += Vectors.dot(rows[i], normals);
        }
    }

    /** Turns the stretch's rows of standard normal draws into draws with the covariance, one in each column. */
    void correlate(double[][] draws) {
        for (int i = rows.length - 1; i >= 0; i--) {
            double[] own = draws[from + i];
            double diagonal = rows[i][i];
            for (int column = 0; column < own.length; column++) {
                own[column] *= diagonal;
            }
            for (int j = 0; j < i; j++) {
                Vectors.addTo(own, rows[i][j], draws[from + j]);
            }
        }
    }

    /** The covariance of two elements, counted from the start of the stretch. */
    @FunctionalInterface
    interface Covariance {
        double of(int i, int j);
    }
}
