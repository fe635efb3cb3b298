package org.graunt.plugin.leecarter.period;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.graunt.api.Model;
import org.graunt.api.Randomness;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;
import org.graunt.api.input.Problems;
import org.graunt.api.option.Option;
import org.graunt.api.result.Check;
import org.graunt.api.result.Findings;
import org.graunt.numerics.apc.SharedTrend;
import org.graunt.numerics.bilinear.Bilinear;
import org.graunt.numerics.bilinear.PoissonBilinear;
import org.graunt.numerics.checks.Percent;
import org.graunt.numerics.series.ContinuedSeries;
import org.graunt.numerics.series.Gaps;
import org.graunt.numerics.terms.AgePeriodFit;
import org.graunt.numerics.terms.AgePeriodTerm;
import org.graunt.numerics.terms.DataSufficiency;
import org.graunt.numerics.terms.ParameterRows;
import org.graunt.numerics.terms.SideTerms;
import org.jspecify.annotations.Nullable;

/**
 * ln μ = α_{x,c} + B_x K_t + β_{x,c} κ_{t,c} (Li and Lee 2005), by Poisson likelihood in their two steps: the common term
 * first, then each cause's own term on what is left. K is the one index; each κ follows an AR(1).
 */
public final class LiLee implements AgeLevelModel {
    /** The largest share of deaths in causes that may go their own way before the common trend means little. */
    private static final double MOST_DIVERGING = 0.25;

    /** The options of {@code li-lee}. */
    public record Options(
            @Option("The pooled population, such as a group of countries, whose trends the others follow. Left out: all"
                    + " causes follow their common trend.")
            @Nullable
            String reference) {
        /** The model that they describe. */
        public Model model() {
            return reference == null ? new LiLee() : new ReferenceLiLee(reference);
        }
    }

    @Override
    public void check(Experience experience) {
        Problems problems = new Problems();
        problems.check(() -> DataSufficiency.requireEveryAge(experience));
        for (int cause = 0; cause < experience.grid().causeCount(); cause++) {
            int steps = DataSufficiency.yearlySteps(experience, cause);
            if (steps < ContinuedSeries.FEWEST_PAIRS) {
                problems.add(
                        "li-lee needs " + ContinuedSeries.FEWEST_PAIRS + " pairs of adjoining years for its AR(1), but "
                                + experience.grid().causes().get(cause) + " has " + steps
                                + "; widen data.years, or use lee-carter");
            }
        }
        problems.throwIfAny();
    }

    @Override
    public AgePeriodFit fitFrom(Experience experience, @Nullable AgePeriodFit start) {
        Grid grid = experience.grid();
        Findings.Builder findings = Findings.builder();
        Estimates earlier = start == null ? null : start.estimates(Estimates.class);
        SharedTrend common = SharedTrend.common(experience, earlier == null ? null : earlier.common, findings);
        AgePeriodFit.Builder fit = AgePeriodFit.builder(experience, findings);
        fit.sharedTerm("kappa", cause -> 1, common.term());
        ParameterRows.byAge(findings, "beta", null, grid, common.term().beta());

        Experience rest = offset(experience, common.term());
        List<Bilinear> estimates = new ArrayList<>();
        List<AgePeriodTerm> own = new ArrayList<>();
        int parameters = common.parameters();
        for (int cause = 0; cause < grid.causeCount(); cause++) {
            String name = grid.causes().get(cause);
            Bilinear estimate = earlier == null
                    ? PoissonBilinear.fit(rest, cause)
                    : PoissonBilinear.refit(rest, cause, earlier.own.get(cause));
            AgePeriodTerm term = new AgePeriodTerm(estimate.beta(), estimate.kappa()).summingToOne(name, findings);
            fit.level(cause, estimate.alpha());
            ParameterRows.byAge(findings, "beta", name, grid, term.beta());
            ParameterRows.byYear(findings, "kappa", name, grid.years().first(), term.kappa());
            int position = cause;
            DataSufficiency.warnOfFewDeaths(
                    experience,
                    cause,
                    age -> estimate.isRestrained(age) || common.isRestrained(position, age),
                    findings);
            parameters += grid.ageCount() + term.knownYears() - 2;
            estimates.add(estimate);
            own.add(term);
        }
        findings.estimation(
                Grid.TOTAL,
                parameters,
                common.iterations()
                        + estimates.stream()
                                .mapToInt(Bilinear::iterations)
                                .max()
                                .orElse(0),
                common.converged() && estimates.stream().allMatch(Bilinear::converged));
        DataSufficiency.checkTrends(experience, findings);
        return fit.build(reverting(experience, own, findings), new Estimates(common, estimates));
    }

    /** The same deaths on exposure times exp(B K), so that a fit of them leaves the common term as it is. */
    private static Experience offset(Experience experience, AgePeriodTerm common) {
        double[] index = Gaps.holdingEnds(common.kappa());
        return Experience.of(
                experience.population(),
                experience.deaths(),
                Surface.of(
                        experience.grid(),
                        (c, age, year) ->
                                experience.exposure().get(c, age, year) * Math.exp(common.beta()[age] * index[year])));
    }

    private static SideTerms reverting(Experience experience, List<AgePeriodTerm> own, Findings.Builder findings) {
        Grid grid = experience.grid();
        ContinuedSeries kappa = ContinuedSeries.withIntercept(
                own.stream().map(AgePeriodTerm::kappa).toList());
        List<String> diverging = new ArrayList<>();
        double deaths = 0;
        for (int cause = 0; cause < own.size(); cause++) {
            kappa.report(cause, grid.causes().get(cause), findings);
            if (kappa.coefficient(cause) >= ContinuedSeries.MOST_PERSISTENT) {
                diverging.add(grid.causes().get(cause));
                deaths += Arrays.stream(experience.cause(cause).deaths().toArray())
                        .sum();
            }
        }
        double share = deaths
                / Math.max(1, Arrays.stream(experience.deaths().toArray()).sum());
        findings.check(Check.atMost(
                "common-trend",
                share,
                MOST_DIVERGING,
                "li-lee assumes that every cause settles on the common trend, "
                        + (diverging.isEmpty()
                                ? "and each shows signs of that"
                                : "but the data shows no sign of that for " + String.join(", ", diverging) + ", with "
                                        + Percent.of(share) + " of the deaths; the AR(1) coefficient is held at "
                                        + ContinuedSeries.MOST_PERSISTENT + " there"),
                "lee-carter may suit better"));
        return new OwnTerms(own, kappa, grid.yearCount());
    }

    private record Estimates(SharedTrend common, List<Bilinear> own) {}

    private record OwnTerms(List<AgePeriodTerm> terms, ContinuedSeries kappa, int dataYears) implements SideTerms {
        @Override
        public void addFitted(double[] logs, Grid grid) {
            add(logs, grid, kappa.extended(0, null), 0);
        }

        @Override
        public void addFuture(double[] logs, Grid grid, @Nullable Randomness random) {
            add(logs, grid, kappa.extended(grid.yearCount(), random), dataYears);
        }

        private void add(double[] logs, Grid grid, double[][] values, int from) {
            for (int cause = 0; cause < values.length; cause++) {
                double[] byYear = Arrays.copyOfRange(values[cause], from, values[cause].length);
                new AgePeriodTerm(terms.get(cause).beta(), byYear).addTo(logs, grid, cause);
            }
        }
    }
}
