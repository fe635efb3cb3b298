package org.graunt.plugin.actuarial.scenario;

import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;

/** A working copy of a surface, changed one age and year at a time across all causes. Not thread-safe. */
final class CellRates {
    private final Grid grid;
    private final double[] values;
    private final int stride;
    private final int[] chosen;

    /** Starts from {@code rates}; changes fall on the causes at the {@code chosen} positions, which ascend. */
    CellRates(Surface rates, int[] chosen) {
        this.grid = rates.grid();
        this.values = rates.toArray();
        this.stride = grid.ageCount() * grid.yearCount();
        this.chosen = chosen;
    }

    /** The rates as changed; this object is then done with. */
    Surface toSurface() {
        return Surface.wrap(grid, values);
    }

    /** The sum of all causes in a cell, which is addressed by the first cause's {@link Grid#index}. */
    double total(int cell) {
        double sum = 0;
        for (int index = cell; index < values.length; index += stride) {
            sum += values[index];
        }
        return sum;
    }

    /** The sum of the chosen causes. */
    double chosen(int cell) {
        double sum = 0;
        for (int cause : chosen) {
            sum += values[cell + cause * stride];
        }
        return sum;
    }

    /** The sum of the causes that are not chosen, which is not lost to rounding however small it is. */
    double others(int cell) {
        double sum = 0;
        int next = 0;
        for (int cause = 0; cause < grid.causeCount(); cause++) {
            if (next < chosen.length && chosen[next] == cause) {
                next++;
            } else {
                sum += values[cell + cause * stride];
            }
        }
        return sum;
    }

    /** Multiplies every cause. */
    void multiplyAll(int cell, double factor) {
        for (int index = cell; index < values.length; index += stride) {
            values[index] *= factor;
        }
    }

    /** Multiplies the chosen causes, in so many cells in a row. */
    void multiplyChosen(int firstCell, int cells, double factor) {
        for (int cause : chosen) {
            for (int index = firstCell + cause * stride, end = index + cells; index < end; index++) {
                values[index] *= factor;
            }
        }
    }

    /**
     * Prepares for a factor f_i on each chosen cause, and returns the one factor that then does the rest: their mean f,
     * weighted by the rates. Each rate is multiplied by f_i/f, which keeps the sum. This serves every {@link ShockScale},
     * since within a cell the causes' probabilities and odds are in proportion to their rates.
     */
    double tilt(int cell, double[] factors) {
        boolean alike = true;
        for (double factor : factors) {
            alike &= factor == factors[0];
        }
        if (alike) {
            return factors[0];
        }
        double after = 0;
        for (int at = 0; at < chosen.length; at++) {
            after += factors[at] * values[cell + chosen[at] * stride];
        }
        if (after == 0) {
            return 0;
        }
        double mean = after / chosen(cell);
        for (int at = 0; at < chosen.length; at++) {
            values[cell + chosen[at] * stride] *= factors[at] / mean;
        }
        return mean;
    }

    /** Gives the chosen causes this sum, in their present proportions, or in equal parts if they are all 0. */
    void setChosen(int cell, double sum) {
        double before = chosen(cell);
        for (int cause : chosen) {
            int index = cell + cause * stride;
            values[index] = sum * (before > 0 ? values[index] / before : 1.0 / chosen.length);
        }
    }

    /** Gives all causes this sum, in their present proportions; they stay 0 if they all are. */
    void setTotal(int cell, double sum) {
        double before = total(cell);
        if (before > 0) {
            multiplyAll(cell, sum / before);
        }
    }

    /** A cell in words, for messages. */
    String describe(int cell) {
        return describe(grid, cell);
    }

    /** The share of lives of the youngest age who reach each band, on the rates of the year at this position. */
    static double[] reaching(Surface rates, int year) {
        double[] shares = new double[rates.grid().ageCount()];
        shares[0] = 1;
        for (int age = 1; age < shares.length; age++) {
            int width = rates.grid().ages().get(age - 1).width();
            shares[age] = shares[age - 1] * Math.exp(-width * rates.total(age - 1, year));
        }
        return shares;
    }

    static String describe(Grid grid, int cell) {
        return "age " + grid.ages().get(cell % grid.ageCount()) + " in "
                + (grid.years().first() + cell / grid.ageCount());
    }
}
