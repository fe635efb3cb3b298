package org.graunt.plugin.multinomial.logit;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.graunt.api.result.Check;
import org.graunt.api.result.Findings;
import org.graunt.numerics.checks.WorstChecks;
import org.graunt.numerics.glm.OrthonormalBasis;
import org.graunt.numerics.random.CorrelatedNormals;
import org.graunt.numerics.rates.ObservedRates;
import org.graunt.plugin.multinomial.estimation.Estimation;
import org.graunt.plugin.multinomial.estimation.Outcomes;
import org.graunt.plugin.multinomial.formula.LogOdds;

/**
 * Shocks that move a cause's log-odds at all ages in one year. They are independent from year to year, with the
 * covariance between causes of the fitted years' ln(deaths/expected deaths).
 *
 * <p>Past shocks have also bent the estimated trend, and by more than the likelihood knows, since it takes the ages of a
 * year to be independent. On a basis q_k of the formula's functions of time that is orthonormal over the fitted years,
 * that error is Σ q_k(t) ζ_k, where each ζ_k has the law of one year's shock. Each path draws it too.
 */
final class YearShocks {
    /** Residuals with a lag-one autocorrelation above this are not independent shocks. */
    private static final double PERSISTENT = 0.5;

    /** Shocks to the log-odds with a standard deviation below this matter to no result. */
    private static final double NEGLIGIBLE = 1e-3;

    /** By cause and fitted year, scaled so that their products sum to the covariances. */
    private final double[][] residuals;

    private final double[][] basisByYear;

    /** {@code future[year][k]} is function k of time in each projected year. */
    YearShocks(Estimation estimation, LogOdds logOdds, double[][] future, Findings.Builder findings) {
        Outcomes outcomes = estimation.regressors().outcomes();
        int firstT = outcomes.grid().years().first() - logOdds.origin();
        OrthonormalBasis basis = OrthonormalBasis.of(logOdds.times().stream()
                .map(time -> Arrays.stream(outcomes.years())
                        .distinct()
                        .mapToDouble(year -> time.at(firstT + year))
                        .toArray())
                .toArray(double[][]::new));
        int functions = logOdds.times().size() - basis.collinearities().size();
        this.residuals = new double[outcomes.grid().causeCount()][];
        WorstChecks checks = new WorstChecks();
        Arrays.setAll(residuals, cause -> scaledResiduals(estimation, cause, functions, checks));
        checks.reportTo(findings);
        this.basisByYear = Arrays.stream(future).map(basis::toBasis).toArray(double[][]::new);
    }

    /** A cause's centred residuals by year, over the root of their degrees of freedom; 0 in a year without data. */
    private static double[] scaledResiduals(Estimation estimation, int cause, int functions, WorstChecks checks) {
        Outcomes outcomes = estimation.regressors().outcomes();
        double[] deaths = new double[outcomes.grid().yearCount()];
        double[] expected = new double[deaths.length];
        for (int row : outcomes.rowsOf(cause)) {
            deaths[outcomes.years()[row]] += outcomes.counts()[row][cause];
            expected[outcomes.years()[row]] += outcomes.expected(row, estimation.fitted(row))[cause];
        }
        int[] years = IntStream.range(0, deaths.length)
                .filter(year -> expected[year] > 0)
                .toArray();
        double[] residuals = new double[deaths.length];
        String name = outcomes.grid().causes().get(cause);
        int spare = Math.max(0, years.length - functions);
        checks.add(
                name,
                Check.atLeast(
                        "years-to-spare",
                        spare,
                        1,
                        "the terms in t leave " + spare + " years to spare, from which to measure the yearly shocks",
                        "the random paths have none; fit more years"));
        if (spare == 0) {
            return residuals;
        }
        double half = ObservedRates.DEATHS_FOR_ZERO;
        double[] logs = Arrays.stream(years)
                .mapToDouble(year -> Math.log((deaths[year] + half) / (expected[year] + half)))
                .toArray();
        double mean = Arrays.stream(logs).sum() / logs.length;
        for (int k = 0; k < years.length; k++) {
            residuals[years[k]] = (logs[k] - mean) / Math.sqrt(years.length - functions);
        }
        double persistence = autocorrelation(residuals);
        checks.add(
                name,
                Check.atMost(
                        "residual-runs",
                        persistence,
                        PERSISTENT,
                        String.format(
                                Locale.ROOT,
                                "one year's gap between deaths and the formula's trend has a correlation of %.2f with the next",
                                persistence),
                        "deaths stay above or below the trend for years on end, so the projection may start from the wrong level and"
                                + " its intervals are too narrow; fit recent years only, or compare with an index model in a backtest"));
        return residuals;
    }

    /** At lag one; 0 for negligible residuals. */
    private static double autocorrelation(double[] residuals) {
        double variance = MathArrays.linearCombination(residuals, residuals);
        double lagged = IntStream.range(1, residuals.length)
                .mapToDouble(year -> residuals[year] * residuals[year - 1])
                .sum();
        return variance > NEGLIGIBLE * NEGLIGIBLE ? lagged / variance : 0;
    }

    /** The standard deviation of a cause's yearly shock. */
    double deviation(int cause) {
        return Math.sqrt(MathArrays.linearCombination(residuals[cause], residuals[cause]));
    }

    /** The shocks of a pool's members, drawn with the covariance of all their residuals. */
    static final class Joint {
        private final List<YearShocks> members;
        private final CorrelatedNormals shocks;
        private final int functions;

        Joint(List<YearShocks> members) {
            this.members = members;
            double[][] all = members.stream()
                    .flatMap(member -> Arrays.stream(member.residuals))
                    .toArray(double[][]::new);
            double[][] covariance = new double[all.length][all.length];
            for (int c = 0; c < all.length; c++) {
                double[] own = all[c];
                Arrays.setAll(covariance[c], d -> MathArrays.linearCombination(own, all[d]));
            }
            this.shocks = CorrelatedNormals.withCovariance(covariance);
            this.functions = members.stream()
                    .mapToInt(member -> member.basisByYear[0].length)
                    .max()
                    .orElseThrow();
        }

        /** What one path adds to the log-odds, by member, year and cause. */
        double[][][] draw(RandomGenerator random) {
            double[][] trendErrors = new double[functions][];
            Arrays.setAll(trendErrors, k -> shocks.next(random));
            int causes = members.get(0).residuals.length;
            double[][][] draws = new double[members.size()][members.get(0).basisByYear.length][];
            for (int year = 0; year < draws[0].length; year++) {
                double[] all = shocks.next(random);
                for (int member = 0; member < draws.length; member++) {
                    int first = member * causes;
                    double[] basis = members.get(member).basisByYear[year];
                    double[] own = Arrays.copyOfRange(all, first, first + causes);
                    for (int k = 0; k < basis.length; k++) {
                        for (int cause = 0; cause < causes; cause++) {
                            own[cause] += basis[k] * trendErrors[k][first + cause];
                        }
                    }
                    draws[member][year] = own;
                }
            }
            return draws;
        }
    }
}
