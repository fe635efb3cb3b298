package org.graunt.plugin.multinomial.estimation;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.RealDistribution;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.MathArrays;
import org.graunt.api.data.Grid;
import org.graunt.api.input.InputException;
import org.graunt.api.input.Problems;
import org.graunt.api.result.Check;
import org.graunt.api.result.Findings;
import org.graunt.numerics.glm.MultinomialRegression;
import org.graunt.numerics.glm.Precision;
import org.graunt.plugin.multinomial.formula.Term;
import org.jspecify.annotations.Nullable;

/** The multinomial likelihood of the deaths and survivors (Alai, Arnold and Sherris 2015; Kwon and Nguyen 2019). */
public final class MaximumLikelihood implements Estimation {
    /** Fewer expected deaths than this, in a fit that does not converge, mean log-odds on their way to minus infinity. */
    private static final double VANISHING = 1e-9;

    /** From this dispersion on, the true standard errors are at least half as large again as those reported. */
    private static final double OVERDISPERSED = 2.25;

    private final DesignMatrix regressors;
    private final MultinomialRegression.Solution solution;
    private final double logLikelihood;
    private final double[][] expected;
    private final double dispersion;

    /** Fits, from {@code start} if there is one. */
    public MaximumLikelihood(DesignMatrix regressors, double @Nullable [] start) {
        Outcomes outcomes = regressors.outcomes();
        MultinomialRegression regression = MultinomialRegression.of(regressors.design(), outcomes.counts());
        this.regressors = regressors;
        this.solution = (start == null ? regression.fit() : regression.fitFrom(start))
                .orElseThrow(() -> new InputException("the data do not determine the coefficients of "
                        + Term.names(regressors.formula().terms()) + "; drop a term, or merge causes with few deaths"));
        this.logLikelihood = regression.logLikelihood(solution.deviance());
        this.expected = new double[outcomes.rowCount()][];
        Arrays.setAll(
                expected, row -> outcomes.expected(row, regressors.design().predict(row, solution.coefficients())));
        if (!solution.converged()) {
            refuseSeparation(outcomes);
        }
        this.dispersion = dispersion();
    }

    private void refuseSeparation(Outcomes outcomes) {
        Problems problems = new Problems();
        List<String> causes = outcomes.grid().causes();
        for (int outcome = 0; outcome <= causes.size(); outcome++) {
            int k = outcome;
            String what = k < causes.size() ? "deaths from " + causes.get(k) : "survivors";
            Arrays.stream(outcomes.rowsOf(k))
                    .filter(row -> expected[row][k] < VANISHING)
                    .findFirst()
                    .ifPresent(row -> problems.add("the likelihood has no maximum: there are too few " + what
                            + " around "
                            + outcomes.describe(row) + " for these terms; drop a term, narrow data.ages, sum ages with"
                            + " data.bands, or merge causes"));
        }
        problems.throwIfAny();
    }

    @Override
    public DesignMatrix regressors() {
        return regressors;
    }

    @Override
    public double[] coefficients() {
        return solution.coefficients();
    }

    @Override
    public Precision precision() {
        return solution.precision();
    }

    @Override
    public double variance() {
        return 1;
    }

    /** Widened by any overdispersion, as under quasi-likelihood. */
    @Override
    public double[] drawError(RandomGenerator random) {
        return MathArrays.scale(Math.sqrt(Math.max(1, dispersion)), precision().draw(random));
    }

    /** Pearson's statistic over its degrees of freedom; 1 for a saturated model. */
    private double dispersion() {
        double[][] counts = regressors.outcomes().counts();
        double sum = 0;
        for (int row = 0; row < counts.length; row++) {
            for (int k = 0; k < counts[row].length; k++) {
                if (expected[row][k] > 0) {
                    sum += Math.pow(counts[row][k] - expected[row][k], 2) / expected[row][k];
                }
            }
        }
        return degreesOfFreedom() > 0 ? sum / degreesOfFreedom() : 1;
    }

    @Override
    public double aic() {
        return 2.0 * parameterCount() - 2 * logLikelihood;
    }

    @Override
    public double loss() {
        return solution.deviance();
    }

    @Override
    public RealDistribution nullLaw() {
        return new NormalDistribution(null, 0, 1);
    }

    /** Pearson's residual (d − nq)/√(nq(1 − q)). */
    @Override
    public double residual(int row, int cause) {
        double mean = expected[row][cause];
        double lives = Arrays.stream(expected[row]).sum();
        return (regressors.outcomes().counts()[row][cause] - mean) / Math.sqrt(mean * (1 - mean / lives));
    }

    @Override
    public void report(Findings.Builder findings) {

        double bic = Math.log(regressors.outcomes().observations()) * parameterCount() - 2 * logLikelihood;
        findings.estimation(Grid.TOTAL, parameterCount(), solution.iterations(), solution.converged())
                .statistic("deviance", Grid.TOTAL, loss())
                .statistic("log-likelihood", Grid.TOTAL, logLikelihood)
                .statistic("aic", Grid.TOTAL, aic())
                .statistic("bic", Grid.TOTAL, bic)
                .statistic("dispersion", Grid.TOTAL, dispersion);
        findings.check(Check.atMost(
                "dispersion",
                dispersion,
                OVERDISPERSED,
                String.format(
                        Locale.ROOT,
                        "deaths vary %.1f times as much around the formula as the multinomial law allows",
                        dispersion),
                String.format(
                        Locale.ROOT,
                        "standard errors are too small by a factor of about %.1f, and p-values and AIC favour too many terms;"
                                + " judge the formula by a backtest",
                        Math.sqrt(dispersion))));
    }

    /** The likelihood-ratio test. */
    @Override
    public void test(Estimation smaller, Findings.Builder findings) {
        int dropped = parameterCount() - smaller.parameterCount();
        double statistic = Math.max(0, smaller.loss() - loss());
        findings.statistic("test-chi-squared", Grid.TOTAL, statistic)
                .statistic("test-df", Grid.TOTAL, dropped)
                .statistic("test-p-value", Grid.TOTAL, Gamma.regularizedGammaQ(dropped / 2.0, statistic / 2));
    }
}
