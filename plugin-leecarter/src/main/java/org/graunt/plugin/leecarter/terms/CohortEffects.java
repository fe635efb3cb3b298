package org.graunt.plugin.leecarter.terms;

import org.graunt.api.Randomness;
import org.graunt.api.data.Grid;
import org.jspecify.annotations.Nullable;

/** γ by year of birth on single ages, with the cohorts after the last estimated one projected. */
public record CohortEffects(ContinuedSeries gamma, int dataYears) implements SideTerms {
    /** How many cohorts a grid holds. */
    public static int count(Grid grid) {
        return grid.ageCount() + grid.yearCount() - 1;
    }

    /** The cohort at these positions, from 0 for the oldest. */
    public static int position(Grid grid, int age, int year) {
        return year - age + grid.ageCount() - 1;
    }

    /** The oldest cohort's calendar year less its age. */
    public static int firstBirthYear(Grid grid) {
        return grid.years().first() - grid.ages().last();
    }

    @Override
    public void addFitted(double[] logs, Grid grid) {
        add(logs, grid, gamma.extended(0, null), 0);
    }

    @Override
    public void addFuture(double[] logs, Grid grid, @Nullable Randomness random) {
        add(logs, grid, gamma.extended(grid.yearCount(), random), dataYears);
    }

    private static void add(double[] logs, Grid grid, double[][] effects, int yearsBefore) {
        int ages = grid.ageCount();
        int cell = 0;
        for (double[] effect : effects) {
            for (int year = 0; year < grid.yearCount(); year++) {
                int youngest = position(grid, 0, yearsBefore + year);
                for (int age = 0; age < ages; age++) {
                    logs[cell++] += effect[youngest - age];
                }
            }
        }
    }
}
