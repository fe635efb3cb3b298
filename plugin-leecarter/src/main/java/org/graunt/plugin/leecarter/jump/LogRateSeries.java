package org.graunt.plugin.leecarter.jump;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;
import org.graunt.api.result.Findings;
import org.graunt.numerics.linear.Vectors;
import org.graunt.numerics.rates.ObservedRates;

/**
 * Log rates in the years that have weight.
 *
 * @param years the positions of those years in the grid
 * @param values by series (cause × ages + age) and by year of {@code years}; NaN in a cell without weight
 */
record LogRateSeries(Grid grid, int[] years, double[][] values) {
    static LogRateSeries of(Experience experience, Findings.Builder findings) {
        Grid grid = experience.grid();
        Surface logs = ObservedRates.logs(experience, findings);
        int[] years = weightedYears(experience);
        int ages = grid.ageCount();
        double[][] values = new double[grid.causeCount() * ages][];
        Arrays.setAll(values, i -> Vectors.of(years.length, t -> logs.get(i / ages, i % ages, years[t])));
        return new LogRateSeries(grid, years, values);
    }

    static int[] weightedYears(Experience experience) {
        Grid grid = experience.grid();
        return IntStream.range(0, grid.yearCount())
                .filter(year -> IntStream.range(0, grid.causeCount()).anyMatch(c -> experience.isObserved(c, year)))
                .toArray();
    }

    /** Values by year of {@link #years} spread over the grid's years, with NaN between them. */
    double[] onGrid(double[] byYear) {
        double[] spread = Vectors.of(grid.yearCount(), year -> Double.NaN);
        for (int t = 0; t < years.length; t++) {
            spread[years[t]] = byYear[t];
        }
        return spread;
    }
}
