package org.graunt.numerics.apc;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.result.Check;
import org.graunt.api.result.Findings;
import org.graunt.numerics.checks.WorstChecks;
import org.graunt.numerics.linear.Vectors;
import org.graunt.numerics.series.Gaps;
import org.graunt.numerics.terms.AgePeriodTerm;
import org.graunt.numerics.terms.DataSufficiency;
import org.graunt.numerics.terms.Link;
import org.graunt.numerics.terms.SideTerms;

/**
 * Where the constraints leave γ its bend, it can serve to fit something else, such as the curve of the log rates in age in M6
 * and M8, while a bend in the indices offsets it. Projected, the two no longer cancel. In APC a bend of γ has little such use,
 * so its projection is the yardstick.
 */
final class ProjectionCheck {
    private static final int YEARS = 20;

    /** In logs; at pension ages it is worth over a year of life. */
    private static final double NOTABLE = 0.2;

    private ProjectionCheck() {}

    /** Compares the projections at the indices' drifts, with the ages weighted by their deaths, if the formula calls for it. */
    static void add(
            Formula formula,
            Experience data,
            List<CauseEstimates> causes,
            SideTerms cohorts,
            Findings.Builder findings) {
        if (!applies(formula, data)) {
            return;
        }
        Grid grid = data.grid();
        Grid future = grid.following(YEARS);
        List<CauseEstimates> apc = IntStream.range(0, grid.causeCount())
                .mapToObj(cause -> CauseSearch.apc(formula.link(), new WeightedCells(data.cause(cause))))
                .toList();
        SideTerms apcCohorts = CohortEffects.reported(
                "apc",
                CohortProcess.DRIFTING,
                data,
                apc.stream().map(CauseEstimates::cohort).toList(),
                Findings.builder());
        double[] own = logRates(causes, cohorts, formula.link(), future);
        double[] yardstick = logRates(apc, apcCohorts, formula.link(), future);
        WorstChecks checks = new WorstChecks();
        for (int cause = 0; cause < grid.causeCount(); cause++) {
            double sum = 0;
            double weight = 0;
            for (int age = 0; age < grid.ageCount(); age++) {
                int cell = future.index(cause, age, YEARS - 1);
                double deaths = DataSufficiency.sumOverYears(data.deaths(), cause, age);
                sum += deaths > 0 ? deaths * Math.abs(own[cell] - yardstick[cell]) : 0;
                weight += deaths;
            }
            checks.add(
                    grid.causes().get(cause), check(sum / weight, future.years().last()));
        }
        checks.reportTo(findings);
    }

    /** Formulas with ridges have the check {@code cohort-bend} instead. */
    private static boolean applies(Formula formula, Experience data) {
        FixedLoadings loadings = new FixedLoadings(formula, data.grid().ages());
        boolean isApc = formula.hasLevels() && formula.periods().size() == 1 && loadings.cohortDegree() == 1;
        return formula.hasCohorts() && loadings.cohortDegree() < 2 && !loadings.hasRidges() && !isApc;
    }

    private static Check check(double gap, int year) {
        return Check.atMost(
                "cohort-projection",
                gap,
                NOTABLE,
                String.format(
                        Locale.ROOT,
                        "at the fitted trends, the rates of %d differ from those of apc by a factor of %.2f on average",
                        year,
                        Math.exp(gap)),
                "a bend in the cohort effect offsets the other terms in the fitted years, but not after them; use apc or"
                        + " plat, or backtest this model before relying on it");
    }

    private static double[] logRates(List<CauseEstimates> causes, SideTerms cohorts, Link link, Grid future) {
        double[] sums = new double[future.size()];
        for (int cause = 0; cause < causes.size(); cause++) {
            double[] levels = Arrays.stream(causes.get(cause).alpha())
                    .map(level -> Double.isNaN(level) ? 0 : level)
                    .toArray();
            new AgePeriodTerm(levels, Vectors.of(YEARS, year -> 1)).addTo(sums, future, cause);
            for (AgePeriodTerm term : causes.get(cause).periods()) {
                double[] past = Gaps.followingDrift(term.kappa());
                int last = past.length - 1;
                double drift = (past[last] - past[0]) / last;
                new AgePeriodTerm(term.beta(), Vectors.of(YEARS, year -> past[last] + (year + 1) * drift))
                        .addTo(sums, future, cause);
            }
        }
        cohorts.addFuture(sums, future, null);
        return Arrays.stream(sums).map(sum -> Math.log(link.rate(sum))).toArray();
    }
}
