package org.graunt.numerics.glm;

import java.util.Arrays;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.graunt.numerics.linear.Cholesky;
import org.graunt.numerics.linear.Vectors;

/**
 * The inverse of a covariance matrix, held as its Cholesky factor L. The zeros that open each row stay zero in L and are
 * skipped (the envelope method), so that a block for each of a hundred ages costs little more than the blocks alone.
 */
public final class Precision {
    /** A pivot below this share of its diagonal element is rounding error. */
    private static final double SINGULAR = 1e-14;

    /** Row i of L, from its first non-zero to the diagonal. */
    private final double[][] rows;

    private Precision(double[][] rows) {
        this.rows = rows;
    }

    /** Factors the symmetric matrix with this lower triangle; empty unless it is positive definite. */
    static Optional<Precision> factor(double[][] lower) {
        double[][] rows = new double[lower.length][];
        for (int i = 0; i < rows.length; i++) {
            int first = 0;
            while (first < i && lower[i][first] == 0) {
                first++;
            }
            rows[i] = Arrays.copyOfRange(lower[i], first, i + 1);
        }
        return Cholesky.factorInPlace(rows, SINGULAR) ? Optional.of(new Precision(rows)) : Optional.empty();
    }

    /** The covariance matrix times a vector. */
    public double[] solve(double[] vector) {
        double[] solution = vector.clone();
        Cholesky.solveInPlace(rows, solution);
        return solution;
    }

    /** The variance of the linear combination with these weights. */
    public double variance(double[] weights) {
        double[] half = weights.clone();
        Cholesky.solveLowerInPlace(rows, half);
        return Vectors.dot(half, half);
    }

    /** A centred normal vector with this precision. */
    public double[] draw(RandomGenerator random) {
        double[] normals = new double[rows.length];
        Arrays.setAll(normals, i -> random.nextGaussian());
        Cholesky.solveUpperInPlace(rows, normals);
        return normals;
    }
}
