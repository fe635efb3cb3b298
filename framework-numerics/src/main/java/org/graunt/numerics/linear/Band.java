package org.graunt.numerics.linear;

import static org.graunt.numerics.linear.Cholesky.firstColumn;

import java.util.Arrays;

/**
 * Cholesky's method and Takahashi's recursion on a wide band, column by column. Each new column is a weighted sum of the
 * last ones, and the JIT compiler vectorises such a sum if all arrays have the same index. So the columns that are still needed
 * are kept in a square window, where element (i, j) lies at [j mod width][i mod width].
 */
final class Band {
    /** In a narrower band, moving elements through the window costs more than it saves. */
    private static final int NARROWEST = 64;

    private final double[][] rows;
    private final int width;
    private final double[][] window;
    private final double[] weights;

    /** For a lower triangle, as {@link Cholesky} takes it. */
    Band(double[][] rows) {
        this.rows = rows;
        this.width = width(rows);
        this.window = new double[width][width];
        this.weights = new double[width];
    }

    private static int width(double[][] rows) {
        int width = 0;
        for (int i = 0; i < rows.length; i++) {
            width = Math.max(width, Math.min(i + 1, rows[i].length));
        }
        return width;
    }

    /** Whether the rows are long, and most of them nearly as long as the longest. A full triangle is such a band. */
    static boolean isWide(double[][] rows) {
        if (rows.length < NARROWEST) {
            return false;
        }
        double squares = 0;
        for (int i = 0; i < rows.length; i++) {
            double length = Math.min(i + 1, rows[i].length);
            squares += length * length;
        }
        double width = width(rows);
        return width >= NARROWEST && squares >= rows.length * width * width / 4;
    }

    /** See {@link Cholesky#factorInPlace}. Each element's terms are subtracted in the same order, so it has the same bits. */
    boolean factor(double tolerance) {
        for (int j = 0; j < rows.length; j++) {
            double[] row = rows[j];
            int first = firstColumn(row, j);
            int own = j % width;
            int end = Math.min(rows.length, j + width);
            double[] column = window[own];
            Arrays.fill(column, 0);
            for (int i = j, at = own; i < end; i++, at = next(at)) {
                int place = j - firstColumn(rows[i], i);
                column[at] = place < 0 ? 0 : rows[i][place];
            }
            for (int k = first, at = first % width; k < j; k++, at = next(at)) {
                weights[at] = window[at][own];
                row[k - first] = weights[at];
            }
            subtractColumns(column, first, j, j, end);
            double pivot = column[own];
            if (!(pivot > tolerance * Math.abs(row[j - first]))) {
                return false;
            }
            double root = Math.sqrt(pivot);
            row[j - first] = root;
            for (int at = 0; at < width; at++) {
                column[at] /= root;
            }
            column[own] = 0;
            // Row j is finished, and its place goes to a row that lies beyond the reach of these columns.
            for (int k = first, at = first % width; k < j; k++, at = next(at)) {
                window[at][own] = 0;
            }
        }
        return true;
    }

    /**
     * See {@link Cholesky#inverseWithinEnvelope}. From the last column to the first, and for i ≥ j,
     *
     * <pre>Z(i, j) = (δ(i, j) / L(j, j) − Σ_(k &gt; j) Z(i, k) L(k, j)) / L(j, j)</pre>
     */
    double[][] inverse() {
        double[][] inverse =
                Arrays.stream(rows).map(row -> new double[row.length]).toArray(double[][]::new);
        int end = rows.length;
        for (int j = rows.length - 1; j >= 0; j--) {
            while (firstColumn(rows[end - 1], end - 1) > j) {
                end--;
            }
            int own = j % width;
            double root = rows[j][rows[j].length - 1];
            for (int k = j + 1, at = next(own); k < end; k++, at = next(at)) {
                weights[at] = rows[k][j - firstColumn(rows[k], k)] / root;
            }
            double[] column = window[own];
            Arrays.fill(column, 0);
            subtractColumns(column, j + 1, end, j + 1, end);
            double diagonal = 1 / (root * root);
            for (int i = j + 1, at = next(own); i < end; i++, at = next(at)) {
                diagonal -= weights[at] * column[at];
                window[at][own] = column[at];
                inverse[i][j - firstColumn(inverse[i], i)] = column[at];
            }
            column[own] = diagonal;
            inverse[j][inverse[j].length - 1] = diagonal;
        }
        return inverse;
    }

    private int next(int at) {
        return at + 1 == width ? 0 : at + 1;
    }

    /** Subtracts the columns from {@code first} to before {@code end}, each times its weight, in at least the given rows. */
    private void subtractColumns(double[] target, int first, int end, int firstRow, int endRow) {
        int from = firstRow % width;
        int k = first;
        for (; k + 4 <= end; k += 4) {
            int to = from + Math.min(endRow, k + 3 + width) - firstRow;
            if (to <= width) {
                subtractFour(target, k % width, from, to);
            } else if (to - from > width * 3 / 4) {
                subtractFour(target, k % width, 0, width); // One long loop is faster than two that are nearly as long.
            } else {
                subtractFour(target, k % width, from, width);
                subtractFour(target, k % width, 0, to - width);
            }
        }
        for (; k < end; k++) {
            Vectors.addTo(target, -weights[k % width], window[k % width]);
        }
    }

    private void subtractFour(double[] target, int first, int from, int to) {
        int second = next(first);
        int third = next(second);
        int fourth = next(third);
        double[] a = window[first];
        double[] b = window[second];
        double[] c = window[third];
        double[] d = window[fourth];
        double wa = weights[first];
        double wb = weights[second];
        double wc = weights[third];
        double wd = weights[fourth];
        for (int i = from; i < to; i++) {
            target[i] = target[i] - wa * a[i] - wb * b[i] - wc * c[i] - wd * d[i];
        }
    }
}
