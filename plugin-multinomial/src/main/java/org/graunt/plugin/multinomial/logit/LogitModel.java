package org.graunt.plugin.multinomial.logit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.apache.commons.math3.distribution.RealDistribution;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Span;
import org.graunt.api.input.InputException;
import org.graunt.api.result.Findings;
import org.graunt.api.result.Label;
import org.graunt.api.result.Table;
import org.graunt.plugin.multinomial.estimation.DesignMatrix;
import org.graunt.plugin.multinomial.estimation.Estimation;
import org.graunt.plugin.multinomial.estimation.LeastSquares;
import org.graunt.plugin.multinomial.estimation.MaximumLikelihood;
import org.graunt.plugin.multinomial.estimation.Outcomes;
import org.graunt.plugin.multinomial.estimation.ResidualDiagnostics;
import org.graunt.plugin.multinomial.estimation.TermSelection;
import org.graunt.plugin.multinomial.formula.Formula;
import org.graunt.plugin.multinomial.formula.LogOdds;
import org.graunt.plugin.multinomial.formula.Regressor;
import org.graunt.plugin.multinomial.formula.Term;
import org.jspecify.annotations.Nullable;

/** The multinomial logit ln(q_i/p) = Xβ_i, estimated from the data. */
final class LogitModel implements LogitFit.Source {
    private final Formula formula;
    private final @Nullable Integer origin;
    private final LogitOptions.Method method;
    private final LogitOptions.Select select;
    private final List<Term> tested;

    LogitModel(
            Formula formula,
            @Nullable Integer origin,
            LogitOptions.Method method,
            LogitOptions.Select select,
            List<Term> tested) {
        List<Term> strangers = tested.stream()
                .filter(term -> !Formula.has(formula.terms(), term.shape()))
                .toList();
        if (!strangers.isEmpty()) {
            throw new InputException("test names " + Term.names(strangers)
                    + ", but only the formula's terms can be tested: " + Term.names(formula.terms()));
        }
        this.formula = formula;
        this.origin = origin;
        this.method = method;
        this.select = select;
        this.tested = tested;
    }

    @Override
    public void checkOne(Experience experience) {
        DesignMatrix regressors = regressors(Outcomes.of(experience), formula);
        if (method == LogitOptions.Method.LEAST_SQUARES) {
            LeastSquares.check(regressors);
        }
    }

    @Override
    public LogitFit fitOne(Experience experience) {
        Outcomes outcomes = Outcomes.of(experience);
        Function<Formula, Estimation> estimator = terms -> estimate(regressors(outcomes, terms), null);
        Findings.Builder findings = Findings.builder();
        Estimation estimation = estimator.apply(formula);
        if (select == LogitOptions.Select.AIC) {
            estimation = TermSelection.select(estimation, estimator, findings);
        }
        if (!tested.isEmpty()) {
            Estimation smaller = estimator.apply(formula.without(tested));
            if (smaller.parameterCount() >= estimation.parameterCount()) {
                throw new InputException("there is nothing to test: without " + Term.names(tested)
                        + " the other terms give the same model; test the terms with the factor age too");
            }
            estimation.test(smaller, findings);
        }
        findings.table(coefficients(estimation, findings)).table(ResidualDiagnostics.table(estimation));
        return finish(estimation, findings);
    }

    /** Keeps the terms that were selected on the real data. */
    @Override
    public LogitFit refitOne(Experience experience, LogitFit start) {
        Estimation before = Objects.requireNonNull(start.estimation());
        Estimation estimation =
                estimate(regressors(Outcomes.of(experience), before.regressors().formula()), before.coefficients());
        Findings.Builder findings = Findings.builder();
        coefficients(estimation, findings);
        return finish(estimation, findings);
    }

    private DesignMatrix regressors(Outcomes outcomes, Formula terms) {
        return DesignMatrix.of(
                outcomes, terms, origin == null ? outcomes.grid().years().first() - 1 : origin);
    }

    private Estimation estimate(DesignMatrix regressors, double @Nullable [] start) {
        return switch (method) {
            case MAXIMUM_LIKELIHOOD -> new MaximumLikelihood(regressors, start);
            case LEAST_SQUARES -> new LeastSquares(regressors);
        };
    }

    private static LogitFit finish(Estimation estimation, Findings.Builder findings) {
        Outcomes outcomes = estimation.regressors().outcomes();
        Ages ages = outcomes.grid().ages();
        LogOdds logOdds = estimation.regressors().logOdds(estimation.coefficients());
        estimation.report(findings);
        outcomes.warn(findings);
        for (int cause = 0; cause < outcomes.grid().causeCount(); cause++) {
            int[] seen = Arrays.stream(outcomes.rowsOf(cause))
                    .map(row -> outcomes.ages()[row])
                    .sorted()
                    .toArray();
            logOdds.warnOfAges(
                    ages,
                    new Span(
                            ages.get(seen[0]).first(),
                            ages.get(seen[seen.length - 1]).last()),
                    findings);
        }
        findings.parameter(Label.of(CoefficientTable.ORIGIN).is(logOdds.origin()));
        return new LogitFit(
                outcomes.experience(), logOdds.rates(outcomes.grid()), findings.build(), logOdds, estimation);
    }

    /** Adds the coefficients as parameters, in the order of the terms, and gives them with their z- or t-tests. */
    private static Table coefficients(Estimation estimation, Findings.Builder findings) {
        DesignMatrix regressors = estimation.regressors();
        Grid grid = regressors.outcomes().grid();
        double[][] values = regressors.logOdds(estimation.coefficients()).coefficients();
        RealDistribution law = estimation.nullLaw();
        List<List<Object>> rows = new ArrayList<>();
        for (Regressor column : regressors.formula().columns(grid.ages())) {
            int j = regressors.columns().indexOf(column);
            for (int cause = 0; cause < (column.shared() ? 1 : grid.causeCount()); cause++) {
                Label label = column.label(grid.causes().get(cause));
                double value = values[cause][j];
                double error = Math.sqrt(
                        estimation.variance() * estimation.precision().variance(regressors.weightsOf(cause, j)));
                findings.parameter(label.is(value, error));
                rows.add(List.of(
                        label.name(),
                        Objects.toString(label.cause(), ""),
                        Objects.toString(label.age(), ""),
                        value,
                        error,
                        value / error,
                        2 * law.cumulativeProbability(-Math.abs(value / error))));
            }
        }
        return new Table(
                "coefficients",
                "Coefficients of the multinomial logit",
                List.of("term", "cause", "age", "value", "se", "statistic", "p-value"),
                rows,
                null);
    }
}
