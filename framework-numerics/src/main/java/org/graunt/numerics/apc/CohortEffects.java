package org.graunt.numerics.apc;

import java.util.List;
import org.graunt.api.Randomness;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.result.Check;
import org.graunt.api.result.Findings;
import org.graunt.numerics.checks.WorstChecks;
import org.graunt.numerics.series.ContinuedSeries;
import org.graunt.numerics.terms.AgePeriodTerm;
import org.graunt.numerics.terms.ParameterRows;
import org.graunt.numerics.terms.SideTerms;
import org.jspecify.annotations.Nullable;

/**
 * γ by year of birth on single ages, with the cohorts after the last estimated one projected.
 *
 * @param loadings for each cause, by age
 */
record CohortEffects(ContinuedSeries gamma, List<double[]> loadings, int dataYears) implements SideTerms {
    /** With fewer deaths, chance alone moves a cohort's effect by over 10%. */
    private static final double FEW_DEATHS = 100;

    /** Estimates the process from each cause's effects, and reports both. */
    static CohortEffects reported(
            String model,
            CohortProcess process,
            Experience experience,
            List<AgePeriodTerm> terms,
            Findings.Builder findings) {
        Grid grid = experience.grid();
        int firstBirthYear = grid.years().first() - grid.ages().last();
        List<double[]> gammas = terms.stream().map(AgePeriodTerm::kappa).toList();
        ContinuedSeries gamma = process.continuing(gammas);
        WorstChecks checks = new WorstChecks();
        for (int cause = 0; cause < gammas.size(); cause++) {
            String name = grid.causes().get(cause);
            ParameterRows.byYear(findings, "gamma", name, firstBirthYear, gammas.get(cause));
            gamma.report(cause, name, findings);
            double[] deaths = new WeightedCells(experience.cause(cause)).deathsByCohort();
            int youngest = gamma.lastEstimated(cause);
            checks.add(
                    name,
                    Check.atLeast(
                            "last-cohort",
                            deaths[youngest],
                            FEW_DEATHS,
                            "later cohorts are projected from that of " + (firstBirthYear + youngest) + ", which has "
                                    + Math.round(deaths[youngest]) + " deaths",
                            "chance moves its effect by over 10%; raise clip, or start data.ages later"));
        }
        checks.reportTo(findings);
        if (grid.ages().endsOpen()) {
            findings.warning(model + " counts everyone aged " + grid.ages().last() + "+ in the cohort aged "
                    + grid.ages().last() + "; end data.ages below that age if many deaths are older");
        }
        return new CohortEffects(gamma, terms.stream().map(AgePeriodTerm::beta).toList(), grid.yearCount());
    }

    /** How many cohorts a grid holds. */
    static int count(Grid grid) {
        return grid.ageCount() + grid.yearCount() - 1;
    }

    /** The cohort at these positions, from 0 for the oldest. */
    static int position(Grid grid, int age, int year) {
        return year - age + grid.ageCount() - 1;
    }

    @Override
    public void addFitted(double[] logs, Grid grid) {
        add(logs, grid, gamma.extended(0, null), 0);
    }

    @Override
    public void addFuture(double[] logs, Grid grid, @Nullable Randomness random) {
        add(logs, grid, gamma.extended(grid.yearCount(), random), dataYears);
    }

    private void add(double[] logs, Grid grid, double[][] effects, int yearsBefore) {
        int ages = grid.ageCount();
        int cell = 0;
        for (int cause = 0; cause < effects.length; cause++) {
            double[] effect = effects[cause];
            double[] loading = loadings.get(cause);
            for (int year = 0; year < grid.yearCount(); year++) {
                int youngest = position(grid, 0, yearsBefore + year);
                for (int age = 0; age < ages; age++) {
                    logs[cell++] += loading[age] * effect[youngest - age];
                }
            }
        }
    }
}
