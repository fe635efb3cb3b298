package org.graunt.numerics.terms;

import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;
import org.graunt.api.result.Findings;

/** Warns of a fit whose indices, continued as they have moved, would give rates that nobody could believe. */
final class TrendWarnings {
    /** The years over which the trend is measured. */
    static final int YEARS = 20;

    /** A yearly change in the log rate that multiplies it by 20 in 30 years. */
    private static final double STEEP = 0.1;

    /** A yearly standard deviation of the log rate at which one path in 20 is six times too high after 30 years. */
    private static final double WILD = 0.2;

    private TrendWarnings() {}

    /**
     * Warns for each cause.
     *
     * @param past the part of the fitted log rates that the indices drive, levels included
     * @param future the log rates of the next {@link #YEARS} years with each index at its drift
     */
    static void warn(Surface past, Surface future, Findings.Builder findings) {
        Grid grid = past.grid();
        for (int c = 0; c < grid.causeCount(); c++) {
            int cause = c;
            String name = grid.causes().get(cause);
            String steep = DataSufficiency.ages(
                    grid,
                    age -> Math.abs(future.get(cause, age, YEARS - 1) - future.get(cause, age, 0))
                            > STEEP * (YEARS - 1));
            if (!steep.isEmpty()) {
                findings.warning(
                        name + ": the fitted trend changes the rate at " + steep + " by over " + Math.round(100 * STEEP)
                                + "% a year, which is absurd if projected far; the model may not suit these ages, years or so few deaths");
            }
            String wild = DataSufficiency.ages(grid, age -> volatility(past, cause, age) > WILD);
            if (!wild.isEmpty()) {
                findings.warning(
                        name + ": the period terms swing the rate at " + wild + " by over " + Math.round(100 * WILD)
                                + "% a year. If that is the noise of few deaths, or a passing shock, random paths spread far too widely");
            }
        }
    }

    private static double volatility(Surface logs, int cause, int age) {
        int steps = logs.grid().yearCount() - 1;
        double drift = (logs.get(cause, age, steps) - logs.get(cause, age, 0)) / steps;
        double squares = 0;
        for (int year = 0; year < steps; year++) {
            double surprise = logs.get(cause, age, year + 1) - logs.get(cause, age, year) - drift;
            squares += surprise * surprise;
        }
        return Math.sqrt(squares / steps);
    }
}
