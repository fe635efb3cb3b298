package org.graunt.plugin.statespace.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.graunt.api.GroupedFit;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;
import org.graunt.api.result.Chart;
import org.graunt.api.result.Check;
import org.graunt.api.result.Findings;
import org.graunt.api.result.Label;
import org.graunt.api.result.Table;
import org.graunt.numerics.checks.PartFindings;
import org.graunt.numerics.checks.Percent;
import org.graunt.numerics.checks.WorstChecks;
import org.graunt.numerics.linear.Cholesky;
import org.graunt.numerics.terms.DataSufficiency;
import org.graunt.plugin.statespace.em.Estimation;
import org.graunt.plugin.statespace.em.MStep;
import org.graunt.plugin.statespace.kalman.KalmanSmoother;
import org.graunt.plugin.statespace.kalman.LaplaceApproximation;
import org.graunt.plugin.statespace.state.Observations;
import org.graunt.plugin.statespace.state.StateDynamics;
import org.jspecify.annotations.Nullable;

/** Writes an estimate's parameters, statistics, warnings and tables. */
public record FitReport(
        StateNames names, Surface deaths, Observations data, Estimation estimation, Findings.Builder findings) {
    /** The user is told where the prior has more than this share in a β. */
    private static final double NOTABLE_PRIOR_SHARE = 0.25;

    /** Shocks with less variance than this, a standard deviation of 0.01% a year, are as good as none. */
    private static final double NO_VARIANCE = 1e-8;

    /** The share of a shock's variance that the others may leave unexplained in a matrix that counts as singular. */
    private static final double SINGULAR = 1e-3;

    /** The largest share of deaths whose states may have no shocks before the intervals of the whole suffer. */
    private static final double MOST_STILL = 0.25;

    void write(@Nullable GroupedFit grouping) {
        boolean grouped = grouping == null || includeGrouping(grouping);
        series();
        states();
        shocks();
        statistics(grouped && estimation.converged());
        warnOfFewDeaths();
    }

    /** Passes on the grouping's tables, checks and warnings, and says whether it converged. */
    private boolean includeGrouping(GroupedFit grouping) {
        grouping.findings().tables().forEach(findings::table);
        PartFindings.passOn("groups", grouping.findings(), findings);
        for (int series = 0; series < data.seriesCount(); series++) {
            findings.parameter(names.ofSeries("group", series).is(data.stateOf[series] + 1));
        }
        return grouping.findings().statistics().stream()
                .noneMatch(s -> s.label().name().equals("converged") && s.value() == 0);
    }

    private void series() {
        for (int series = 0; series < data.seriesCount(); series++) {
            findings.parameter(
                    names.ofSeries("alpha", series).is(estimation.parameters().alpha()[series]));
            findings.parameter(
                    names.ofSeries("beta", series).is(estimation.parameters().beta()[series]));
        }
    }

    private void states() {
        double[][][] covariances = IntStream.range(0, data.years)
                .mapToObj(estimation.posterior()::covariance)
                .toArray(double[][][]::new);
        List<List<Object>> drifts = new ArrayList<>();
        for (int k = 0; k < 2 * data.states; k++) {
            Label label = names.label(k < data.states ? "kappa" : "rho", k % data.states);
            for (int t = 0; t < data.years; t++) {
                int year = names.grid().years().first() + t;
                double mean = estimation.posterior().mean(t)[k];
                findings.parameter(label.withYear(year).is(mean, Math.sqrt(covariances[t][k][k])));
                if (k >= data.states) {
                    drifts.add(List.of(names.of(k - data.states), year, mean));
                }
            }
        }
        findings.table(new Table(
                "state-drifts",
                "The drift of each state, in log rates a year",
                List.of("state", "year", "rho"),
                drifts,
                new Chart(Chart.Kind.LINE, "year", "rho", "state", null)));
    }

    private void shocks() {
        StateDynamics dynamics = estimation.parameters().dynamics();
        WorstChecks correlations = new WorstChecks();
        shocks("level", dynamics.level(), correlations);
        shocks("drift", dynamics.drift(), correlations);
        List<Integer> still = IntStream.range(0, data.states)
                .filter(i -> dynamics.level()[i][i] + dynamics.drift()[i][i] < NO_VARIANCE)
                .boxed()
                .toList();
        double share = deathsIn(still::contains) / Math.max(1, deathsIn(state -> true));
        findings.check(
                Check.atMost(
                        "shocks-seen",
                        share,
                        MOST_STILL,
                        still.isEmpty()
                                ? "shocks could be told from Poisson noise in every state"
                                : "no shocks could be told from Poisson noise for "
                                        + String.join(
                                                ", ",
                                                still.stream().map(names::of).toList()) + ", with "
                                        + Percent.of(share) + " of the deaths",
                        "random paths there carry only the uncertainty of a straight trend, and may be far too narrow; compare with auto"));
        correlations.reportTo(findings);
    }

    private double deathsIn(IntPredicate states) {
        int ages = names.grid().ageCount();
        return IntStream.range(0, data.seriesCount())
                .filter(series -> states.test(data.stateOf[series]))
                .mapToDouble(series -> DataSufficiency.sumOverYears(deaths, series / ages, series % ages))
                .sum();
    }

    private void shocks(String kind, double[][] covariance, WorstChecks correlations) {
        List<List<Object>> rows = new ArrayList<>();
        for (int i = 0; i < data.states; i++) {
            findings.parameter(names.label(kind + "-volatility", i).is(Math.sqrt(covariance[i][i])));
            for (int j = 0; j < data.states; j++) {
                rows.add(List.of(names.of(i), names.of(j), covariance[i][j], correlation(covariance, i, j)));
            }
        }
        if (data.states > 1) {
            double own = leastOwnShare(covariance);
            correlations.add(
                    "shocks to the " + kind,
                    Check.atLeast(
                            "shock-correlations",
                            own,
                            SINGULAR,
                            "the other states' explain up to " + String.format(Locale.ROOT, "%.2f%%", 100 * (1 - own))
                                    + " of one state's",
                            "the correlations are all but singular: the years are too few to estimate them freely; raise shrinkage"));
        }
        findings.table(new Table(
                kind + "-correlations",
                "Correlations of the shocks to the " + kind,
                List.of("state", "with", "covariance", "correlation"),
                rows,
                new Chart(Chart.Kind.HEAT_MAP, "with", "correlation", "state", null)));
    }

    /** The least share of a state's shocks that the other states' leave unexplained. */
    private static double leastOwnShare(double[][] covariance) {
        double[][] inverse = Cholesky.inverse(Cholesky.factor(covariance));
        return IntStream.range(0, covariance.length)
                .mapToDouble(i -> 1 / (covariance[i][i] * inverse[i][i]))
                .filter(Double::isFinite)
                .min()
                .orElse(1);
    }

    public static double correlation(double[][] covariance, int i, int j) {
        return covariance[i][j] / Math.sqrt(covariance[i][i] * covariance[j][j]);
    }

    /** The parameters behind the fitted rates: a line for each series, and each state's worth less two constraints. */
    private void statistics(boolean converged) {
        KalmanSmoother mode = LaplaceApproximation.atMode(data, estimation.parameters());
        double parameters = 2.0 * (data.seriesCount() - data.states) + mode.degreesOfFreedom();
        findings.estimation(Grid.TOTAL, parameters, estimation.iterations(), converged)
                .statistic(
                        "marginal-log-likelihood",
                        Grid.TOTAL,
                        LaplaceApproximation.logLikelihood(data, estimation.parameters(), mode));
    }

    private void warnOfFewDeaths() {
        if (data.deathless.length > 0) {
            findings.warning("half a death, spread over the years, stands for none in " + describe(data.deathless)
                    + "; wider age bands or merged causes avoid this");
        }
        int[] thin = IntStream.range(0, data.seriesCount())
                .filter(this::leansOnPrior)
                .toArray();
        if (thin.length > 0) {
            findings.warning("the deaths are too few, or the trend too weak, to fix beta in " + describe(thin)
                    + ", so it is drawn towards the mean of its state");
        }
    }

    private boolean leansOnPrior(int series) {
        double information = MStep.Sums.of(
                        data,
                        estimation.posterior(),
                        series,
                        estimation.parameters().beta()[series])
                .slopeInformation();
        return data.members[data.stateOf[series]].length > 1
                && MStep.SLOPE_PRIOR > NOTABLE_PRIOR_SHARE * (information + MStep.SLOPE_PRIOR);
    }

    private String describe(int[] series) {
        Label first = names.ofSeries("", series[0]);
        return series.length + " series (the first: " + first.cause() + " at age " + first.age() + ")";
    }
}
