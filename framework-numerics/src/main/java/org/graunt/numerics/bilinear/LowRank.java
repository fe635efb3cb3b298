package org.graunt.numerics.bilinear;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;
import org.graunt.numerics.linear.Matrices;
import org.graunt.numerics.linear.Vectors;
import org.graunt.numerics.rates.ObservedRates;
import org.graunt.numerics.series.Gaps;

/**
 * The least-squares fit of y[series][year] = level[series] + Σ_r loading_r[series] · score_r[year], where NaN marks a
 * missing cell. Without gaps it is the singular value decomposition of the centred rows; gaps are filled from the fit
 * until they settle (the EM algorithm). Loadings have length 1 and a sum that is not negative; scores sum to zero.
 */
public final class LowRank {
    private static final int MOST_ITERATIONS = 5000;

    /** The filled cells have settled when none moves by more than this. */
    private static final double SETTLED = 1e-11;

    private final double[] level;
    private final double[][] loadings;
    private final double[][] scores;
    private final int[] known;
    private final int years;
    private int iterations = 1;
    private boolean converged;

    private LowRank(double[][] values, int rank) {
        years = values[0].length;
        known = IntStream.range(0, years)
                .filter(year -> Arrays.stream(values).anyMatch(row -> !Double.isNaN(row[year])))
                .toArray();
        if (rank < 1 || rank > Math.min(values.length, known.length)) {
            throw new IllegalArgumentException(
                    "rank " + rank + " for " + values.length + " series in " + known.length + " years");
        }
        level = new double[values.length];
        loadings = new double[rank][values.length];
        scores = new double[rank][known.length];
        double[][] filled = Arrays.stream(values)
                .map(Gaps::holdingEnds)
                .map(row -> Arrays.stream(known).mapToDouble(year -> row[year]).toArray())
                .toArray(double[][]::new);
        decompose(filled);
        converged = refill(values, filled) < SETTLED;
        while (!converged && iterations < MOST_ITERATIONS) {
            iterations++;
            sweep(filled);
            converged = refill(values, filled) < SETTLED;
        }
        if (iterations > 1) {
            decompose(filled);
        }
    }

    /** Fits {@code rank} terms, at most as many as there are series and years with values. Each series needs a value. */
    public static LowRank fit(double[][] values, int rank) {
        return new LowRank(values, rank);
    }

    /** Lee and Carter's (1992) fit of one cause's log rates, such as those of {@link ObservedRates#logs}. */
    public static Bilinear leeCarter(Surface logRates, int cause) {
        LowRank fit = fit(logRates, cause, 1);
        return new Bilinear(
                fit.level(),
                fit.loading(0),
                fit.score(0),
                new boolean[fit.level.length],
                fit.iterations,
                fit.converged);
    }

    /** Fits {@code rank} terms to one cause's log rates, with a series for each age. */
    public static LowRank fit(Surface logRates, int cause, int rank) {
        Grid grid = logRates.grid();
        double[][] values = new double[grid.ageCount()][grid.yearCount()];
        for (int age = 0; age < values.length; age++) {
            for (int year = 0; year < grid.yearCount(); year++) {
                values[age][year] = logRates.get(cause, age, year);
            }
        }
        return fit(values, rank);
    }

    private double[][] centre(double[][] filled) {
        double[][] centred = new double[filled.length][known.length];
        for (int i = 0; i < filled.length; i++) {
            level[i] = Arrays.stream(filled[i]).sum() / known.length;
            for (int k = 0; k < known.length; k++) {
                centred[i][k] = filled[i][k] - level[i];
            }
        }
        return centred;
    }

    private void decompose(double[][] filled) {
        SingularValueDecomposition svd =
                new SingularValueDecomposition(new Array2DRowRealMatrix(centre(filled), false));
        for (int r = 0; r < loadings.length; r++) {
            double[] left = svd.getU().getColumn(r);
            double[] right = svd.getV().getColumn(r);
            double sign = Arrays.stream(left).sum() < 0 ? -1 : 1;
            double size = sign * svd.getSingularValues()[r];
            Arrays.setAll(loadings[r], i -> sign * left[i]);
            Arrays.setAll(scores[r], k -> size * right[k]);
        }
    }

    /** One step of the power method for each term in turn, which is far cheaper than a decomposition. */
    private void sweep(double[][] filled) {
        double[][] rest = centre(filled);
        for (int r = 0; r < loadings.length; r++) {
            double[] loading = loadings[r];
            double[] score = scores[r];
            double squares = 0;
            for (int i = 0; i < rest.length; i++) {
                loading[i] = Vectors.dot(score, rest[i]);
                squares += loading[i] * loading[i];
            }
            Arrays.fill(score, 0);
            for (int i = 0; i < rest.length && squares > 0; i++) {
                loading[i] /= Math.sqrt(squares);
                Vectors.addTo(score, loading[i], rest[i]);
            }
            Matrices.addOuter(rest, -1, loading, score);
        }
    }

    /** Puts the fit into the missing cells, and returns the largest change. */
    private double refill(double[][] values, double[][] filled) {
        double change = 0;
        for (int i = 0; i < values.length; i++) {
            for (int k = 0; k < known.length; k++) {
                if (Double.isNaN(values[i][known[k]])) {
                    double fitted = level[i];
                    for (int r = 0; r < loadings.length; r++) {
                        fitted += loadings[r][i] * scores[r][k];
                    }
                    change = Math.max(change, Math.abs(fitted - filled[i][k]));
                    filled[i][k] = fitted;
                }
            }
        }
        return change;
    }

    /** A copy of the levels, by series. */
    public double[] level() {
        return level.clone();
    }

    /** A copy of a term's loadings, by series; term 0 explains most. */
    public double[] loading(int term) {
        return loadings[term].clone();
    }

    /** A term's scores, by year; NaN in a year with no value in any series. */
    public double[] score(int term) {
        double[] byYear = new double[years];
        Arrays.fill(byYear, Double.NaN);
        for (int k = 0; k < known.length; k++) {
            byYear[known[k]] = scores[term][k];
        }
        return byYear;
    }

    /** The iterations taken; 1 without gaps. */
    public int iterations() {
        return iterations;
    }

    /** Whether the filled cells settled. */
    public boolean converged() {
        return converged;
    }
}
