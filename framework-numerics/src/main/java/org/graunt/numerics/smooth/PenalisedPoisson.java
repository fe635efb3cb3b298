package org.graunt.numerics.smooth;

import java.util.Arrays;
import java.util.List;
import org.graunt.api.data.Experience;
import org.graunt.numerics.linear.Cholesky;
import org.graunt.numerics.linear.Vectors;

/**
 * Minimises the Poisson deviance plus Σ λ_j θᵀS_jθ by Newton's method. The matrix H = XᵀWX + Σ λ_j S_j is banded, and its
 * factor is kept for as long as steps with it converge fast. Each search starts where the last ended. Not thread-safe.
 */
final class PenalisedPoisson {
    /** A cell without deaths is given this rate, so that a minimum exists wherever the deaths lie. */
    private static final double LEAST_RATE = 1e-9;
    /** The share that is added to the diagonal of H, so that rounding cannot make it indefinite. */
    private static final double JITTER = 1e-14;

    private static final int MOST_STEPS = 300;
    /** The search ends when a step promises to take less than this off the penalised deviance. */
    private static final double LAST_GAIN = 1e-12;
    /** H is factored afresh when a step promises more than this share of what the one before did. */
    private static final double SLOW = 0.25;
    /** Below this gain, rounding hides whether a step went downhill. */
    private static final double UNSEEN_GAIN = 1e-5;

    private static final double SHORTEST_FRACTION = 1e-9;

    private final SmoothTerms terms;
    private final double[] deaths;
    private final double[] exposure;
    private final double totalDeaths;
    private final double[] expected;
    private final double[][] factor;

    private double[] smoothing = {};
    private double[] coefficients = {};
    private double cost;
    private int steps;

    /** For the data of one cause. */
    PenalisedPoisson(SmoothTerms terms, Experience data) {
        this.terms = terms;
        exposure = data.exposure().toArray();
        deaths = Vectors.of(
                exposure.length, i -> data.deaths().get(i) > 0 ? data.deaths().get(i) : LEAST_RATE * exposure[i]);
        totalDeaths = Arrays.stream(deaths).sum();
        expected = new double[exposure.length];
        factor = Arrays.stream(terms.rowLengths()).mapToObj(double[]::new).toArray(double[][]::new);
    }

    /** Searches from the smoothed form of a guess at the log rates, and says whether it converged. */
    boolean fitFrom(double[] guess, double[] lambdas) {
        smoothing = lambdas.clone();
        coefficients = new double[terms.size()];
        for (int i = 0; i < guess.length; i++) {
            expected[i] = exposure[i] == 0 ? 0 : exposure[i] * Math.exp(guess[i]);
            terms.cells().get(i).addTo(coefficients, expected[i] * guess[i]);
        }
        if (!factorise()) {
            return false;
        }
        Cholesky.solveInPlace(factor, coefficients);
        cost = evaluate(coefficients);
        return descend();
    }

    /** Searches from the last minimum with other λ. */
    boolean fitAgain(double[] lambdas) {
        smoothing = lambdas.clone();
        cost = evaluate(coefficients);
        return factorise() && descend();
    }

    private boolean descend() {
        double lastGain = Double.POSITIVE_INFINITY;
        for (int count = 0; count < MOST_STEPS; count++, steps++) {
            double[] score = score();
            double[] step = solved(score);
            double gain = Vectors.dot(score, step);
            if (gain < LAST_GAIN) {
                return true;
            }
            if (!(gain < SLOW * lastGain)) {
                if (!factorise()) {
                    return false;
                }
                step = solved(score);
                gain = Vectors.dot(score, step);
                if (gain < UNSEEN_GAIN && gain >= lastGain) {
                    return true;
                }
            }
            double fraction = 1;
            double[] next = Vectors.sum(1, coefficients, fraction, step);
            double reached = evaluate(next);
            while (!(reached < cost + (gain < UNSEEN_GAIN ? UNSEEN_GAIN : 0))) {
                fraction /= 2;
                if (fraction < SHORTEST_FRACTION) {
                    evaluate(coefficients);
                    return false;
                }
                next = Vectors.sum(1, coefficients, fraction, step);
                reached = evaluate(next);
            }
            coefficients = next;
            cost = reached;
            lastGain = fraction < 1 ? 0 : gain;
        }
        return false;
    }

    /** The penalised deviance. It leaves the expected deaths for the next step. */
    private double evaluate(double[] theta) {
        double sum = stiffness() * squares(terms.constraints(), theta);
        for (int i = 0; i < expected.length; i++) {
            if (exposure[i] > 0) {
                // A rate far beneath the least one must not round to 0, where the deviance is infinite.
                double logRate = terms.cells().get(i).valueAt(theta);
                expected[i] = exposure[i] * Math.exp(logRate);
                sum += 2 * (deaths[i] * (Math.log(deaths[i] / exposure[i]) - logRate) - (deaths[i] - expected[i]));
            }
        }
        for (int j = 0; j < smoothing.length; j++) {
            sum += smoothing[j] * squares(terms.penalties().get(j), theta);
        }
        return sum;
    }

    private static double squares(List<Combination> rows, double[] theta) {
        double sum = 0;
        for (Combination row : rows) {
            double value = row.valueAt(theta);
            sum += value * value;
        }
        return sum;
    }

    /** Constraints are penalties of this weight, which no pull of the data or the other penalties can match. */
    private double stiffness() {
        return 100 * totalDeaths;
    }

    private double[] score() {
        double[] score = new double[terms.size()];
        for (int i = 0; i < expected.length; i++) {
            terms.cells().get(i).addTo(score, deaths[i] - expected[i]);
        }
        pull(terms.constraints(), stiffness(), score);
        for (int j = 0; j < smoothing.length; j++) {
            pull(terms.penalties().get(j), smoothing[j], score);
        }
        return score;
    }

    /** Adds −λSθ to a vector. */
    private void pull(List<Combination> rows, double lambda, double[] vector) {
        for (Combination row : rows) {
            row.addTo(vector, -lambda * row.valueAt(coefficients));
        }
    }

    private boolean factorise() {
        for (double[] row : factor) {
            Arrays.fill(row, 0);
        }
        for (int i = 0; i < expected.length; i++) {
            terms.cells().get(i).addSquareTo(factor, expected[i]);
        }
        terms.constraints().forEach(row -> row.addSquareTo(factor, stiffness()));
        for (int j = 0; j < smoothing.length; j++) {
            for (Combination row : terms.penalties().get(j)) {
                row.addSquareTo(factor, smoothing[j]);
            }
        }
        for (double[] row : factor) {
            row[row.length - 1] *= 1 + JITTER;
        }
        return Cholesky.factorInPlace(factor, 0);
    }

    private double[] solved(double[] vector) {
        double[] solution = vector.clone();
        Cholesky.solveInPlace(factor, solution);
        return solution;
    }

    /**
     * Judges the last minimum by Laplace's approximation to the restricted likelihood (Wood 2011). Twice its negative
     * logarithm is the penalised deviance + ln |H| − ln |S|₊. The slopes allow for W moving with θ.
     */
    Assessment assess() {
        int count = smoothing.length;
        double[] ranks = new double[count];
        double[] roughness = new double[count];
        double[] freedom = new double[count];
        if (!factorise()) {
            return new Assessment(Double.POSITIVE_INFINITY, roughness, freedom, terms.size());
        }
        double criterion = cost + Cholesky.logDeterminant(factor) - terms.logDeterminant(smoothing, ranks);
        double[][] inverse = Cholesky.inverseWithinEnvelope(factor);
        double[] leverage = Vectors.of(
                expected.length, i -> expected[i] * terms.cells().get(i).squareUnder(inverse));
        for (int j = 0; j < count; j++) {
            List<Combination> rows = terms.penalties().get(j);
            roughness[j] = smoothing[j] * squares(rows, coefficients);
            double[] drift = new double[terms.size()];
            pull(rows, smoothing[j], drift);
            Cholesky.solveInPlace(factor, drift);
            freedom[j] = ranks[j];
            for (Combination row : rows) {
                freedom[j] -= smoothing[j] * row.squareUnder(inverse);
            }
            for (int i = 0; i < leverage.length; i++) {
                freedom[j] -= leverage[i] * terms.cells().get(i).valueAt(drift);
            }
        }
        return new Assessment(
                criterion, roughness, freedom, Arrays.stream(leverage).sum());
    }

    /** The mean deaths for a coefficient, against which a λ is large or small. */
    double weight() {
        return totalDeaths / terms.size();
    }

    double[] coefficients() {
        return coefficients.clone();
    }

    int steps() {
        return steps;
    }

    /**
     * The criterion's slope in ln λ_j is {@code roughness[j] − freedom[j]}.
     *
     * @param roughness λ_j θᵀS_jθ
     * @param freedom the degrees of freedom that penalty j acts on and leaves
     * @param degreesOfFreedom the effective number of parameters, tr(H⁻¹XᵀWX)
     */
    record Assessment(double criterion, double[] roughness, double[] freedom, double degreesOfFreedom) {}
}
