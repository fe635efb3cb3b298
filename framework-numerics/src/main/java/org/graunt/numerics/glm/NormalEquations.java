package org.graunt.numerics.glm;

import java.util.Arrays;
import java.util.Optional;
import org.graunt.numerics.linear.Vectors;

/** The system (XᵀWX) β = Xᵀz of a {@link Design}, summed row by row. Not thread-safe. */
public final class NormalEquations {
    private final Design design;
    private final double[][] lower;
    private final double[] right;

    /** Starts with no rows. */
    public NormalEquations(Design design) {
        this.design = design;
        this.lower = new double[design.parameterCount()][];
        this.right = new double[lower.length];
        Arrays.setAll(lower, i -> new double[i + 1]);
    }

    /** Adds a row with the symmetric weights W between its categories, and its z for each category. */
    public void add(int row, double[][] weights, double[] response) {
        int[] columns = design.nonZeroColumns(row);
        double[] values = design.nonZeroValues(row);
        double[] sums = new double[weights.length];
        double total = 0;
        for (int c = 0; c < sums.length; c++) {
            for (double weight : weights[c]) {
                sums[c] += weight;
            }
            total += sums[c];
        }
        design.addScore(row, response, right);
        for (int j = 0; j < columns.length; j++) {
            int top = design.parameter(0, columns[j]);
            for (int k = 0; k <= j; k++) {
                double product = values[j] * values[k];
                int left = design.parameter(0, columns[k]);
                if (design.isShared(columns[k])) {
                    lower[top][left] += product * total;
                } else if (design.isShared(columns[j])) {
                    addRun(top, left, product, sums);
                } else {
                    for (int c = 0; c < sums.length; c++) {
                        addRun(top + c, left, product, weights[c]);
                    }
                }
            }
        }
    }

    /** Adds to one row of the matrix from a column on, as far as the diagonal. */
    private void addRun(int row, int from, double factor, double[] run) {
        double[] target = lower[row];
        int length = Math.min(run.length, target.length - from);
        for (int k = 0; k < length; k++) {
            target[from + k] += factor * run[k];
        }
    }

    /** Adds the curvature and slope of −½ βᵀPβ at {@code coefficients}. */
    void penalise(double[][] penalty, double[] coefficients) {
        for (int i = 0; i < lower.length; i++) {
            addRun(i, 0, 1, penalty[i]);
            right[i] -= Vectors.dot(penalty[i], coefficients);
        }
    }

    /** A copy of Xᵀz. */
    public double[] rightSide() {
        return right.clone();
    }

    /** The factored XᵀWX; empty if it is singular. */
    public Optional<Precision> factor() {
        return Precision.factor(lower);
    }
}
