package org.graunt.numerics.apc;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.numerics.linear.Vectors;
import org.graunt.numerics.rates.ObservedRates;

/** The cells with weight, in a list. A series is a cause at an age, numbered cause × ages + age. */
final class WeightedCells {
    final Grid grid;
    final int[] cause;
    final int[] age;
    final int[] year;
    final double[] deaths;
    final double[] exposure;
    private final double[] seriesDeaths;
    private final double[] seriesExposure;
    private final int[] seriesCells;
    private final boolean[] seriesHasZero;

    WeightedCells(Experience experience) {
        grid = experience.grid();
        int[] at = IntStream.range(0, grid.size())
                .filter(i -> experience.exposure().get(i) > 0)
                .toArray();
        cause = Arrays.stream(at)
                .map(i -> i / grid.ageCount() / grid.yearCount())
                .toArray();
        age = Arrays.stream(at).map(i -> i % grid.ageCount()).toArray();
        year = Arrays.stream(at)
                .map(i -> i / grid.ageCount() % grid.yearCount())
                .toArray();
        deaths = Arrays.stream(at).mapToDouble(experience.deaths()::get).toArray();
        exposure = Arrays.stream(at).mapToDouble(experience.exposure()::get).toArray();
        seriesDeaths = new double[seriesCount()];
        seriesExposure = new double[seriesCount()];
        seriesCells = new int[seriesCount()];
        seriesHasZero = new boolean[seriesCount()];
        for (int cell = 0; cell < at.length; cell++) {
            seriesDeaths[series(cell)] += deaths[cell];
            seriesExposure[series(cell)] += exposure[cell];
            seriesCells[series(cell)]++;
            seriesHasZero[series(cell)] |= deaths[cell] == 0;
        }
    }

    int count() {
        return deaths.length;
    }

    int seriesCount() {
        return grid.causeCount() * grid.ageCount();
    }

    int series(int cell) {
        return cause[cell] * grid.ageCount() + age[cell];
    }

    /** The cohort of a cell on single ages, from 0 for the oldest. */
    int cohort(int cell) {
        return CohortEffects.position(grid, age[cell], year[cell]);
    }

    /** The deaths of each cohort; NaN for one without weight. */
    double[] deathsByCohort() {
        double[] sums = Vectors.of(CohortEffects.count(grid), cohort -> Double.NaN);
        for (int cell = 0; cell < count(); cell++) {
            int cohort = cohort(cell);
            sums[cohort] = deaths[cell] + (Double.isNaN(sums[cohort]) ? 0 : sums[cohort]);
        }
        return sums;
    }

    /** A series' rate over all years, with half a death for none. */
    double meanRate(int series) {
        return (hasDeaths(series) ? seriesDeaths[series] : ObservedRates.DEATHS_FOR_ZERO) / seriesExposure[series];
    }

    boolean hasDeaths(int series) {
        return seriesDeaths[series] > 0;
    }

    /** Whether it has deaths, but not in every year. */
    boolean isPatchy(int series) {
        return seriesHasZero[series] && hasDeaths(series);
    }

    /** Whether it is patchy, with less than one death a year. */
    boolean isThin(int series) {
        return isPatchy(series) && seriesDeaths[series] < seriesCells[series];
    }
}
