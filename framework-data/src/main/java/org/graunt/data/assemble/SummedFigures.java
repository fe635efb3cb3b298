package org.graunt.data.assemble;

import java.util.NavigableMap;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Population;
import org.graunt.data.cells.Phrases;

/**
 * One population's summed deaths and exposure, with NaN where any part of a cell is not known.
 *
 * @param deaths in the order of {@link Grid#index}
 * @param exposure in the same order, for the first cause alone
 * @param totals as the exposure, the figures of the row for all causes where a rest would be taken from it; empty if none would
 * @param revisions the ICD revision of each year in which it is known
 */
public record SummedFigures(
        Population population,
        Grid grid,
        double[] deaths,
        double[] exposure,
        double[] totals,
        NavigableMap<Integer, Integer> revisions) {
    public double deaths(int cause, int age, int year) {
        return deaths[grid.index(cause, age, year)];
    }

    public double exposure(int age, int year) {
        return exposure[grid.index(0, age, year)];
    }

    /** NaN where there is none. */
    public double total(int age, int year) {
        return totals.length == 0 ? Double.NaN : totals[grid.index(0, age, year)];
    }

    boolean hasWeight(int cause, int age, int year) {
        return exposure(age, year) > 0 && !Double.isNaN(deaths(cause, age, year));
    }

    String cell(int cause, int age, int year) {
        return Phrases.cell(
                Population.ALL,
                cause < 0 ? "" : grid.causes().get(cause),
                grid.ages().get(age),
                grid.years().first() + year);
    }
}
