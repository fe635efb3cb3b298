package org.graunt.numerics.shocks;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;

/**
 * The level of mortality in each year with deaths: the log of the standardised mortality ratio, against each cause's mean
 * rate at each age. It is chained from year to year over the cells that both have, so that missing cells make no step.
 */
final class Levels {
    private final double[][] deaths;
    private final double[][] expected;
    private final int[] years;
    private final double[] levels;

    Levels(Experience data) {
        Grid grid = data.grid();
        deaths = new double[grid.yearCount()][grid.causeCount() * grid.ageCount()];
        expected = new double[deaths.length][deaths[0].length];
        for (int series = 0; series < deaths[0].length; series++) {
            double allDeaths = 0;
            double allExposure = 0;
            for (int year = 0; year < deaths.length; year++) {
                int cell = grid.index(series / grid.ageCount(), series % grid.ageCount(), year);
                deaths[year][series] = data.deaths().get(cell);
                expected[year][series] = data.exposure().get(cell);
                allDeaths += deaths[year][series];
                allExposure += expected[year][series];
            }
            for (int year = 0; allExposure > 0 && year < deaths.length; year++) {
                expected[year][series] *= allDeaths / allExposure;
            }
        }
        years = IntStream.range(0, deaths.length)
                .filter(year -> deaths(year) > 0)
                .toArray();
        levels = new double[deaths.length];
        for (int k = 1; k < years.length; k++) {
            double before = ratio(years[k - 1], years[k]);
            double after = ratio(years[k], years[k - 1]);
            levels[years[k]] = levels[years[k - 1]] + (before > 0 && after > 0 ? Math.log(after / before) : 0);
        }
    }

    /** The positions of the years with deaths; not to be changed. */
    int[] years() {
        return years;
    }

    double change(int from, int to) {
        return levels[to] - levels[from];
    }

    double deaths(int year) {
        return Arrays.stream(deaths[year]).sum();
    }

    private double ratio(int year, int alsoIn) {
        double seen = 0;
        double due = 0;
        for (int series = 0; series < deaths[year].length; series++) {
            if (expected[alsoIn][series] > 0) {
                seen += deaths[year][series];
                due += expected[year][series];
            }
        }
        return seen == 0 ? 0 : seen / due;
    }
}
