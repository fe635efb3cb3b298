package org.graunt.numerics.bilinear;

import org.graunt.numerics.linear.Cholesky;

/** A positive definite system solved in place. {@link Cholesky} does the work, and offers more. */
public final class SymmetricSystem {
    private SymmetricSystem() {}

    /** Overwrites the lower triangle of a symmetric matrix with its factor; false unless it is positive definite. */
    public static boolean factor(double[][] lower) {
        return Cholesky.factorInPlace(lower, 0);
    }

    /** Overwrites {@code right} with the solution, given the result of {@link #factor}. */
    public static void solve(double[][] factor, double[] right) {
        Cholesky.solveInPlace(factor, right);
    }
}
