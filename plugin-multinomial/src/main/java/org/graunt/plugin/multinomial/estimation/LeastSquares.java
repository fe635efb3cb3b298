package org.graunt.plugin.multinomial.estimation;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.RealDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.graunt.api.data.Grid;
import org.graunt.api.input.InputException;
import org.graunt.api.result.Findings;
import org.graunt.numerics.glm.NormalEquations;
import org.graunt.numerics.glm.Precision;
import org.graunt.plugin.multinomial.formula.Term;

/** One ordinary regression of all causes' empirical log-odds (Valter 2019, chapter 3). */
public final class LeastSquares implements Estimation {
    /** Residuals of log-odds below this are rounding error; it keeps the statistics of an exact fit finite. */
    private static final double ROUNDING = 1e-14;

    /** A cell with a leverage above this has a coefficient to itself, and no residual. */
    private static final double FULL_LEVERAGE = 1 - 1e-8;

    private final DesignMatrix regressors;
    private final Precision precision;
    private final double[] coefficients;

    /** By row and then cause; 0 in a cell without weight. */
    private final double[][] errors;

    private final int observations;
    private final double residualSquares;
    private final double totalSquares;

    public LeastSquares(DesignMatrix regressors) {
        Outcomes outcomes = regressors.outcomes();
        check(regressors);
        NormalEquations equations = equations(regressors);
        this.regressors = regressors;
        this.observations = outcomes.observations();
        this.precision = equations
                .factor()
                .orElseThrow(() -> new InputException("the cells with weight do not determine the coefficients of "
                        + Term.names(regressors.formula().terms()) + "; drop a term"));
        this.coefficients = precision.solve(equations.rightSide());
        SummaryStatistics responses = new SummaryStatistics();
        this.errors = new double[outcomes.rowCount()][outcomes.grid().causeCount()];
        double squares = 0;
        for (int row = 0; row < outcomes.rowCount(); row++) {
            double[] fitted = regressors.design().predict(row, coefficients);
            for (int cause = 0; cause < fitted.length; cause++) {
                if (outcomes.has(row, cause)) {
                    responses.addValue(outcomes.logOdds(row, cause));
                    errors[row][cause] = outcomes.logOdds(row, cause) - fitted[cause];
                    squares += errors[row][cause] * errors[row][cause];
                }
            }
        }
        this.residualSquares = Math.max(squares, observations * ROUNDING * ROUNDING);
        this.totalSquares = Math.max(responses.getSecondMoment(), residualSquares);
    }

    public static void check(DesignMatrix regressors) {
        int cells = regressors.outcomes().observations();
        if (cells <= regressors.design().parameterCount()) {
            throw new InputException("least squares needs more cells than coefficients, but has " + cells + " for "
                    + regressors.design().parameterCount() + "; drop a term");
        }
    }

    private static NormalEquations equations(DesignMatrix regressors) {
        Outcomes outcomes = regressors.outcomes();
        int causes = outcomes.grid().causeCount();
        NormalEquations equations = new NormalEquations(regressors.design());
        double[][] weights = new double[causes][causes];
        double[] response = new double[causes];
        for (int row = 0; row < outcomes.rowCount(); row++) {
            for (int cause = 0; cause < causes; cause++) {
                weights[cause][cause] = outcomes.has(row, cause) ? 1 : 0;
                response[cause] = outcomes.has(row, cause) ? outcomes.logOdds(row, cause) : 0;
            }
            equations.add(row, weights, response);
        }
        return equations;
    }

    @Override
    public DesignMatrix regressors() {
        return regressors;
    }

    @Override
    public double[] coefficients() {
        return coefficients;
    }

    @Override
    public Precision precision() {
        return precision;
    }

    @Override
    public int degreesOfFreedom() {
        return observations - parameterCount();
    }

    @Override
    public double variance() {
        return residualSquares / degreesOfFreedom();
    }

    /**
     * From White's (1980) covariance, by giving each cell an error the size of its own residual. One variance for all would
     * put the noise of cells with a few deaths on those with thousands.
     */
    @Override
    public double[] drawError(RandomGenerator random) {
        double inflation = Math.sqrt((double) observations / degreesOfFreedom());
        double[] score = new double[coefficients.length];
        double[] drawn = new double[errors[0].length];
        for (int row = 0; row < errors.length; row++) {
            for (int cause = 0; cause < drawn.length; cause++) {
                drawn[cause] = inflation * errors[row][cause] * random.nextGaussian();
            }
            regressors.design().addScore(row, drawn, score);
        }
        return precision.solve(score);
    }

    /** Of the normal linear model, whose variance counts as a parameter. */
    @Override
    public double aic() {
        return observations * (Math.log(2 * Math.PI * residualSquares / observations) + 1)
                + 2.0 * (parameterCount() + 1);
    }

    @Override
    public double loss() {
        return residualSquares;
    }

    @Override
    public RealDistribution nullLaw() {
        return new TDistribution(null, degreesOfFreedom());
    }

    /** The standardised residual e/(s√(1 − h)), for the leverage h. */
    @Override
    public double residual(int row, int cause) {
        double leverage = precision.variance(
                regressors.design().spread(cause, regressors.basis().row(row)));

        return leverage > FULL_LEVERAGE ? Double.NaN : errors[row][cause] / Math.sqrt(variance() * (1 - leverage));
    }

    @Override
    public void report(Findings.Builder findings) {
        findings.estimation(Grid.TOTAL, parameterCount(), 1, true)
                .statistic("r-squared", Grid.TOTAL, 1 - residualSquares / totalSquares)
                .statistic("adjusted-r-squared", Grid.TOTAL, 1 - variance() * (observations - 1) / totalSquares)
                .statistic("residual-sd", Grid.TOTAL, Math.sqrt(variance()))
                .statistic("residual-df", Grid.TOTAL, degreesOfFreedom())
                .statistic("least-squares-aic", Grid.TOTAL, aic());
        Outcomes outcomes = regressors.outcomes();
        int[] zeros = IntStream.range(0, outcomes.rowCount())
                .filter(row -> Arrays.stream(outcomes.counts()[row]).anyMatch(count -> count == 0))
                .toArray();
        if (zeros.length > 0) {
            findings.warning(
                    "least squares works on log-odds, so half a life stands for a count of none in " + zeros.length
                            + " cells of age and year (the first: " + outcomes.describe(zeros[0])
                            + "); maximum-likelihood needs no such rule");
        }
        ResidualDiagnostics.testAssumptions(this, findings);
    }

    /** The F-test. */
    @Override
    public void test(Estimation smaller, Findings.Builder findings) {
        int dropped = parameterCount() - smaller.parameterCount();
        double gain = Math.max(0, smaller.loss() - loss());
        double tail = Beta.regularizedBeta(loss() / (loss() + gain), degreesOfFreedom() / 2.0, dropped / 2.0);
        findings.statistic("test-f", Grid.TOTAL, gain / dropped / variance())
                .statistic("test-df", Grid.TOTAL, dropped)
                .statistic("test-p-value", Grid.TOTAL, tail);
    }
}
