package org.graunt.numerics.linear;

/**
 * The lower triangular L with L Lᵀ = S, without pivoting, and the systems that it solves. The three ways to factor differ
 * only in what they do with an S that is not positive definite. Methods named {@code …InPlace} allocate nothing, unless rows are long.
 *
 * <p>Nothing above the diagonal is read, so row i may end there. Except for {@link #factor}, it may be shorter
 * still: it then holds the elements that end at the diagonal, and those before them are zeros, which stay zero in L and
 * are skipped (the envelope method).
 */
public final class Cholesky {
    private Cholesky() {}

    /** L as a new square matrix. Where S is indefinite it holds NaN, which so reaches all that is computed from it. */
    public static double[][] factor(double[][] symmetric) {
        double[][] lower = new double[symmetric.length][symmetric.length];
        for (int i = 0; i < lower.length; i++) {
            System.arraycopy(symmetric[i], 0, lower[i], 0, i + 1);
        }
        decompose(lower, 0, SmallPivot.KEEP);
        return lower;
    }

    /**
     * Overwrites the lower triangle of S with L, if S is positive definite.
     *
     * @param tolerance a pivot no larger than this share of its diagonal element counts as zero
     * @return whether S is positive definite; if not, the rows are left partly overwritten
     */
    public static boolean factorInPlace(double[][] lower, double tolerance) {
        return Band.isWide(lower) ? new Band(lower).factor(tolerance) : decompose(lower, tolerance, SmallPivot.STOP);
    }

    /**
     * Overwrites the lower triangle of a covariance matrix, which may be singular, with L. A variable that those before
     * it determine gets a column of zeros, so L serves to draw from the covariance but not to solve with it.
     *
     * @param tolerance a variable with no more than this share of its variance left counts as determined
     */
    public static void factorSemiDefiniteInPlace(double[][] lower, double tolerance) {
        decompose(lower, tolerance, SmallPivot.DROP);
    }

    private static boolean decompose(double[][] lower, double tolerance, SmallPivot small) {
        for (int i = 0; i < lower.length; i++) {
            double[] row = lower[i];
            int first = firstColumn(row, i);
            double diagonal = row[i - first];
            double pivot = diagonal;
            for (int j = first; j < i; j++) {
                double[] above = lower[j];
                int aboveFirst = firstColumn(above, j);
                double rest = row[j - first];
                for (int k = Math.max(first, aboveFirst); k < j; k++) {
                    rest -= row[k - first] * above[k - aboveFirst];
                }
                double root = above[j - aboveFirst];
                double element = root == 0 && small == SmallPivot.DROP ? 0 : rest / root;
                row[j - first] = element;
                pivot -= element * element;
            }
            boolean positive = pivot > tolerance * Math.abs(diagonal);
            if (!positive && small == SmallPivot.STOP) {
                return false;
            }
            row[i - first] = positive || small == SmallPivot.KEEP ? Math.sqrt(pivot) : 0;
        }
        return true;
    }

    static int firstColumn(double[] row, int i) {
        return Math.max(0, i + 1 - row.length);
    }

    /** Overwrites x with S⁻¹x, given L. */
    public static void solveInPlace(double[][] factor, double[] x) {
        solveLowerInPlace(factor, x);
        solveUpperInPlace(factor, x);
    }

    /** Overwrites x with L⁻¹x. */
    public static void solveLowerInPlace(double[][] factor, double[] x) {
        for (int i = 0; i < factor.length; i++) {
            double[] row = factor[i];
            int first = firstColumn(row, i);
            double rest = x[i];
            for (int k = first; k < i; k++) {
                rest -= row[k - first] * x[k];
            }
            x[i] = rest / row[i - first];
        }
    }

    /** Overwrites x with (Lᵀ)⁻¹x. */
    public static void solveUpperInPlace(double[][] factor, double[] x) {
        for (int i = factor.length - 1; i >= 0; i--) {
            double[] row = factor[i];
            int first = firstColumn(row, i);
            double solved = x[i] / row[i - first];
            x[i] = solved;
            for (int k = first; k < i; k++) {
                x[k] -= row[k - first] * solved;
            }
        }
    }

    /** L⁻¹B. */
    public static double[][] solveLower(double[][] factor, double[][] b) {
        double[][] solution = new double[b.length][];
        for (int i = 0; i < b.length; i++) {
            int first = firstColumn(factor[i], i);
            double[] row = b[i].clone();
            for (int k = first; k < i; k++) {
                Vectors.addTo(row, -factor[i][k - first], solution[k]);
            }
            for (int j = 0; j < row.length; j++) {
                row[j] /= factor[i][i - first];
            }
            solution[i] = row;
        }
        return solution;
    }

    /** S⁻¹, given L. */
    public static double[][] inverse(double[][] factor) {
        double[][] half = Matrices.transpose(solveLower(factor, Matrices.identity(factor.length, 1)));
        return Matrices.symmetricProduct(half, half);
    }

    /**
     * The elements of S⁻¹ at the places that L has, by Takahashi's recursion, at twice the cost of factoring. Each row of
     * L must end at the diagonal, and start no later than the next.
     */
    public static double[][] inverseWithinEnvelope(double[][] factor) {
        return new Band(factor).inverse();
    }

    /** ln det S, given L. */
    public static double logDeterminant(double[][] factor) {
        double sum = 0;
        for (int i = 0; i < factor.length; i++) {
            sum += Math.log(factor[i][i - firstColumn(factor[i], i)]);
        }
        return 2 * sum;
    }

    /** What to do with a pivot that is not above the tolerance. */
    private enum SmallPivot {
        STOP,
        DROP,
        KEEP
    }
}
