package org.graunt.numerics.glm;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.special.Gamma;
import org.graunt.numerics.linear.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The multinomial logit ln(π_c/π_reference) = xᵀβ_c, fitted by Newton's method with step halving (McCullagh and Nelder
 * 1989, chapter 5). It maximises the log-likelihood less an optional penalty ½ βᵀPβ.
 *
 * <p>Counts may be fractional. A count of NaN is missing: the row then enters with the law of its other counts given
 * their sum, which is a multinomial logit with the same coefficients. The reference count is never missing.
 */
public final class MultinomialRegression {
    /** Converged once a step moves no log-odds by more than this; that step is taken, which squares the error. */
    private static final double SMALLEST_STEP = 1e-7;

    private static final int MOST_ITERATIONS = 60;
    private static final int MOST_HALVINGS = 40;

    /** The rounding error of the deviance for each person counted, by which a step may seem to make it worse. */
    private static final double ROUNDING = 1e-13;

    /** Added to each count for the starting log-odds, so that zeros have some. */
    private static final double STARTING_COUNT = 0.5;

    private final Design design;
    private final double[][] counts;
    private final double[] totals;
    private final double @Nullable [][] penalty;

    private MultinomialRegression(Design design, double[][] counts, double @Nullable [][] penalty) {
        this.design = design;
        this.counts = counts;
        this.penalty = penalty;
        this.totals = Arrays.stream(counts)
                .mapToDouble(
                        row -> Arrays.stream(row).filter(n -> !Double.isNaN(n)).sum())
                .toArray();
    }

    /** For {@code counts[row][category]}, with the reference category last. The counts must not be changed later. */
    public static MultinomialRegression of(Design design, double[][] counts) {
        return new MultinomialRegression(design, counts, null);
    }

    /** The same with the penalty ½ βᵀPβ, for a symmetric P whose rows and columns follow {@link Design#parameter}. */
    public MultinomialRegression penalised(double[][] matrix) {
        return new MultinomialRegression(design, counts, matrix);
    }

    /** Fits from the empirical log-odds. Empty if the data and the penalty do not determine the coefficients. */
    public Optional<Solution> fit() {
        NormalEquations equations = new NormalEquations(design);
        for (int row = 0; row < counts.length; row++) {
            double[] seen = counts[row];
            double[] logOdds = new double[design.categoryCount()];
            double reference = seen[logOdds.length] + STARTING_COUNT;
            Arrays.setAll(logOdds, c -> Double.isNaN(seen[c]) ? 0 : Math.log((seen[c] + STARTING_COUNT) / reference));
            addRow(equations, row, logOdds, logOdds);
        }
        if (penalty != null) {
            equations.penalise(penalty, new double[penalty.length]);
        }
        return equations.factor().flatMap(precision -> fitFrom(precision.solve(equations.rightSide())));
    }

    /**
     * Fits from given coefficients. Where the likelihood has no maximum, as when a category is never seen in a level of
     * a factor, the solution has not converged.
     */
    public Optional<Solution> fitFrom(double[] start) {
        double[] coefficients = start.clone();
        Precision precision = null;
        boolean converged = false;
        int iterations = 0;
        while (!converged && iterations < MOST_ITERATIONS) {
            NormalEquations equations = linearise(coefficients);
            Optional<Precision> factored = equations.factor();
            if (factored.isEmpty()) {
                break;
            }
            precision = factored.get();
            double[] step = precision.solve(equations.rightSide());
            converged = largestChange(step) < SMALLEST_STEP;
            coefficients = converged ? moved(coefficients, step, 1) : descend(coefficients, step);
            iterations++;
        }
        return precision == null
                ? Optional.empty()
                : Optional.of(new Solution(
                        coefficients,
                        precision,
                        deviance(coefficients),
                        effectiveParameters(precision),
                        iterations,
                        converged));
    }

    private NormalEquations linearise(double[] coefficients) {
        NormalEquations equations = new NormalEquations(design);
        double[] none = new double[design.categoryCount()];
        for (int row = 0; row < counts.length; row++) {
            addRow(equations, row, design.predict(row, coefficients), none);
        }
        if (penalty != null) {
            equations.penalise(penalty, coefficients);
        }
        return equations;
    }

    /** Adds W = n (diag π − ππᵀ) and z = y − nπ + W·offset, at these log-odds. */
    private void addRow(NormalEquations equations, int row, double[] logOdds, double[] offset) {
        double[] shares = logShares(row, logOdds);
        Arrays.setAll(shares, c -> Math.exp(shares[c]));
        double[][] weights = new double[logOdds.length][logOdds.length];
        double[] response = new double[logOdds.length];
        for (int c = 0; c < logOdds.length; c++) {
            if (!Double.isNaN(counts[row][c])) {
                double expected = totals[row] * shares[c];
                for (int d = 0; d < logOdds.length; d++) {
                    weights[c][d] = expected * ((c == d ? 1 : 0) - shares[d]);
                }
                response[c] = counts[row][c] - expected + Vectors.dot(weights[c], offset);
            }
        }
        equations.add(row, weights, response);
    }

    /** ln π among the categories that the row has, the reference last; minus infinity for a missing one. */
    private double[] logShares(int row, double[] logOdds) {
        double[] logs = Arrays.copyOf(logOdds, logOdds.length + 1);
        double largest = 0;
        for (int c = 0; c < logOdds.length; c++) {
            logs[c] = Double.isNaN(counts[row][c]) ? Double.NEGATIVE_INFINITY : logs[c];
            largest = Math.max(largest, logs[c]);
        }
        double sum = 0;
        for (double log : logs) {
            sum += Math.exp(log - largest);
        }
        double logSum = largest + Math.log(sum);
        Arrays.setAll(logs, c -> logs[c] - logSum);
        return logs;
    }

    private double largestChange(double[] step) {
        double largest = 0;
        for (int row = 0; row < counts.length; row++) {
            for (double change : design.predict(row, step)) {
                largest = Math.max(largest, Math.abs(change));
            }
        }
        return largest;
    }

    /** Halves the step until the penalised deviance does not rise. */
    private double[] descend(double[] from, double[] step) {
        double allowed = deviance(from) + ROUNDING * Arrays.stream(totals).sum();
        for (int halvings = 0; halvings < MOST_HALVINGS; halvings++) {
            double[] trial = moved(from, step, Math.scalb(1.0, -halvings));
            if (deviance(trial) + penaltyChange(from, trial) <= allowed) {
                return trial;
            }
        }
        return from;
    }

    /** (b − a)ᵀP(b + a), which keeps the digits that bᵀPb − aᵀPa loses under a heavy penalty. */
    private double penaltyChange(double[] from, double[] to) {
        double change = 0;
        if (penalty != null) {
            double[] sum = moved(to, from, 1);
            for (int i = 0; i < sum.length; i++) {
                change += (to[i] - from[i]) * Vectors.dot(penalty[i], sum);
            }
        }
        return change;
    }

    private static double[] moved(double[] from, double[] step, double length) {
        double[] to = new double[from.length];
        Arrays.setAll(to, i -> from[i] + length * step[i]);
        return to;
    }

    /** The trace of (I + P)⁻¹ I, for the information I. */
    private double effectiveParameters(Precision precision) {
        double trace = design.parameterCount();
        for (int i = 0; penalty != null && i < penalty.length; i++) {
            trace -= precision.solve(penalty[i])[i];
        }
        return trace;
    }

    /** 2 Σ y ln(y/nπ), without the penalty. */
    public double deviance(double[] coefficients) {
        double sum = 0;
        for (int row = 0; row < counts.length; row++) {
            double[] logs = logShares(row, design.predict(row, coefficients));
            for (int c = 0; c < logs.length; c++) {
                if (counts[row][c] > 0) {
                    sum += counts[row][c] * (Math.log(counts[row][c] / totals[row]) - logs[c]);
                }
            }
        }
        return 2 * sum;
    }

    /** The log-likelihood, with its multinomial coefficients, of a model with this deviance. */
    public double logLikelihood(double deviance) {
        double saturated = 0;
        for (int row = 0; row < counts.length; row++) {
            saturated += Gamma.logGamma(totals[row] + 1);
            for (double count : counts[row]) {
                if (count > 0) {
                    saturated += count * Math.log(count / totals[row]) - Gamma.logGamma(count + 1);
                }
            }
        }
        return saturated - deviance / 2;
    }

    /**
     * A fit.
     *
     * @param coefficients in the order of {@link Design#parameter}
     * @param precision the information plus the penalty
     * @param deviance without the penalty
     * @param effectiveParameters the number of coefficients, less what the penalty takes away
     * @param iterations the Newton steps taken
     * @param converged whether the maximum was reached
     */
    public record Solution(
            double[] coefficients,
            Precision precision,
            double deviance,
            double effectiveParameters,
            int iterations,
            boolean converged) {}
}
