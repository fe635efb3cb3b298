package org.graunt.numerics.smooth;

import java.util.function.IntToDoubleFunction;

/**
 * A penalty ηᵀPη on a curve that is given at rising points u: ∫ λ (η″)² du + ρ ∫ (η′)² du, by divided differences. On
 * points one apart, the first term is Whittaker's λ Σ (Δ²η)².
 */
final class Roughness {
    /** How far P reaches from its diagonal. */
    static final int REACH = 2;

    /** P(i, i − k) at [k][i]. */
    private final double[][] diagonals;

    /**
     * @param bending λ at the position of each point
     * @param tilting ρ, which keeps the slope finite where all counts lie at one end
     */
    Roughness(double[] points, IntToDoubleFunction bending, double tilting) {
        diagonals = new double[REACH + 1][points.length];
        for (int i = 1; i < points.length; i++) {
            double before = points[i] - points[i - 1];
            addSquare(tilting / before, i - 1, -1, 1);
            if (i + 1 < points.length) {
                double after = points[i + 1] - points[i];
                double weight = bending.applyAsDouble(i) / ((before + after) / 2);
                addSquare(weight, i - 1, 1 / before, -1 / before - 1 / after, 1 / after);
            }
        }
    }

    private void addSquare(double weight, int first, double... coefficients) {
        for (int i = 0; i < coefficients.length; i++) {
            for (int j = 0; j <= i; j++) {
                diagonals[i - j][first + i] += weight * coefficients[i] * coefficients[j];
            }
        }
    }

    /** P(row, row − k), for k up to {@link #REACH}. */
    double below(int row, int k) {
        return diagonals[k][row];
    }

    /** Writes Pη to {@code product}, and returns ηᵀPη. */
    double times(double[] curve, double[] product) {
        double value = 0;
        for (int i = 0; i < curve.length; i++) {
            // Each row of P sums to 0, and differences lose fewer digits than the values would.
            double sum = 0;
            for (int k = 1; k <= REACH; k++) {
                if (i >= k) {
                    double rise = curve[i] - curve[i - k];
                    sum -= diagonals[k][i] * rise;
                    value -= diagonals[k][i] * rise * rise;
                }
                if (i + k < curve.length) {
                    sum += diagonals[k][i + k] * (curve[i + k] - curve[i]);
                }
            }
            product[i] = sum;
        }
        return value;
    }
}
