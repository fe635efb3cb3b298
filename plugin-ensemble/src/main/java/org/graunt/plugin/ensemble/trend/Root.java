package org.graunt.plugin.ensemble.trend;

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
            double[] row = new double[i + 1];
            for (int j = 0; j < i; j++) {
                row[j] = rows[j][j] == 0 ? 0 : (covariance.of(i, j) - dot(row, rows[j], j)) / rows[j][j];
            }
            double left = covariance.of(i, i) - dot(row, row, i);
            row[i] = left > DETERMINED * Math.abs(covariance.of(i, i)) ? Math.sqrt(left) : 0;
            rows[i] = row;
        }
    }

    int size() {
        return rows.length;
    }

    /** Adds to the state a draw with the covariance, made from standard normal ones. */
    void addTo(double[] state, double[] normals) {
        for (int i = 0; i < rows.length; i++) {
            state[from + i] += dot(rows[i], normals, i + 1);
        }
    }

    private static double dot(double[] a, double[] b, int length) {
        double sum = 0;
        for (int k = 0; k < length; k++) {
            sum += a[k] * b[k];
        }
        return sum;
    }

    /** The covariance of two elements, counted from the start of the stretch. */
    @FunctionalInterface
    interface Covariance {
        double of(int i, int j);
    }
}
