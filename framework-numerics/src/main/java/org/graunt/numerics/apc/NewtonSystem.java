package org.graunt.numerics.apc;

import java.util.Arrays;
import java.util.List;
import org.graunt.numerics.linear.Cholesky;
import org.graunt.numerics.linear.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The score and information of a {@link Predictor} at one point, and the damped steps that they give. The first factor's
 * block is diagonal, since a cell takes one of its parameters, so it is eliminated before the rest is factored.
 */
final class NewtonSystem {
    /** A pivot below this share of its diagonal element is rounding error. */
    private static final double FLAT = 1e-10;

    private final int leading;
    private final double[] score;
    private final double[] diagonal;
    private final double @Nullable [] forbidden;

    /** The rows after the first factor's, up to the diagonal. */
    private final double[][] rows;

    /** The observed information if {@code exact}, else the expected one. The deaths have this mean and variance. */
    NewtonSystem(
            Predictor predictor, double[] theta, double[] deaths, double[] expected, double[] variance, boolean exact) {
        List<Predictor.Factor> factors = predictor.factors();
        leading = factors.get(0).length();
        forbidden = predictor.forbidden();
        score = new double[predictor.size()];
        diagonal = new double[predictor.size()];
        rows = new double[predictor.size() - leading][];
        Arrays.setAll(rows, i -> new double[leading + i + 1]);
        double[][] slopes =
                factors.stream().map(f -> predictor.derivative(theta, f, f)).toArray(double[][]::new);
        for (Predictor.Factor f : factors) {
            int[] slots = f.slots();
            double[] slope = slopes[f.number()];
            for (int cell = 0; cell < deaths.length; cell++) {
                score[slots[cell]] += (deaths[cell] - expected[cell]) * slope[cell];
                diagonal[slots[cell]] += variance[cell] * slope[cell] * slope[cell];
            }
            for (Predictor.Factor g : factors.subList(0, f.number())) {
                int[] columns = g.slots();
                double[] other = slopes[g.number()];
                double[] bend = exact ? predictor.derivative(theta, f, g) : new double[deaths.length];
                for (int cell = 0; cell < deaths.length; cell++) {
                    rows[slots[cell] - leading][columns[cell]] +=
                            variance[cell] * slope[cell] * other[cell] - (deaths[cell] - expected[cell]) * bend[cell];
                }
            }
        }
        Arrays.setAll(diagonal, i -> diagonal[i] > 0 ? diagonal[i] : 1);
        predictor.forEachHold(theta, this::stiffen);
    }

    /** Gives a direction in which the likelihood is flat about as much curvature as the factor's others have. */
    private void stiffen(Predictor.Factor factor, double[] direction) {
        double compliance = 0;
        for (int i = 0; i < direction.length; i++) {
            compliance += direction[i] * direction[i] / diagonal[factor.offset() + i];
        }
        for (int i = 0; i < direction.length && compliance > 0; i++) {
            double[] row = rows[factor.offset() + i - leading];
            for (int j = 0; j <= i; j++) {
                row[factor.offset() + j] += direction[i] * direction[j] / compliance;
            }
        }
    }

    /** The step with the diagonal raised by the share {@code damping}; null unless that matrix is positive definite. */
    double @Nullable [] step(double damping) {
        double[] pivots = new double[leading];
        Arrays.setAll(pivots, k -> diagonal[k] * (1 + damping));
        double[][] system = reduced(pivots, damping);
        if (!Cholesky.factorInPlace(system, 0)) {
            return null;
        }
        double[] step = solve(pivots, system, score);
        if (forbidden != null) {
            double[] push = solve(pivots, system, forbidden);
            Vectors.addTo(step, -Vectors.dot(forbidden, step) / Vectors.dot(forbidden, push), push);
        }
        return step;
    }

    /** Whether no direction but those of the holds leaves the likelihood flat. */
    boolean isRegular() {
        return Cholesky.factorInPlace(reduced(Arrays.copyOf(diagonal, leading), 0), FLAT);
    }

    /** The lower triangle that is left when the first factor, with these pivots, is eliminated. */
    private double[][] reduced(double[] pivots, double damping) {
        double[][] system = new double[rows.length][];
        double[] scaled = new double[leading];
        for (int i = 0; i < rows.length; i++) {
            system[i] = Arrays.copyOfRange(rows[i], leading, leading + i + 1);
            system[i][i] += diagonal[leading + i] * (1 + damping);
            for (int k = 0; k < leading; k++) {
                scaled[k] = rows[i][k] / pivots[k];
            }
            for (int j = 0; j <= i; j++) {
                system[i][j] -= Vectors.dot(scaled, rows[j]);
            }
        }
        return system;
    }

    private double[] solve(double[] pivots, double[][] factor, double[] right) {
        double[] scaled = Vectors.of(leading, k -> right[k] / pivots[k]);
        double[] rest = Vectors.of(rows.length, i -> right[leading + i] - Vectors.dot(scaled, rows[i]));
        Cholesky.solveInPlace(factor, rest);
        double[] solution = Arrays.copyOf(scaled, right.length);
        for (int i = 0; i < rows.length; i++) {
            solution[leading + i] = rest[i];
            for (int k = 0; k < leading; k++) {
                solution[k] -= rows[i][k] * rest[i] / pivots[k];
            }
        }
        return solution;
    }

    /** About twice the gain in log-likelihood that a step promises. */
    double gain(double[] step) {
        return Vectors.dot(score, step);
    }
}
