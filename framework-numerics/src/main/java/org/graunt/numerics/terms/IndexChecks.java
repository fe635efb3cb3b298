package org.graunt.numerics.terms;

import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;
import org.graunt.api.result.Check;
import org.graunt.api.result.Findings;
import org.graunt.numerics.checks.Percent;
import org.graunt.numerics.checks.WorstChecks;

/** Checks that a fit's indices, continued as they have moved, give rates that can be believed. */
final class IndexChecks {
    /** The years over which the trend is measured. */
    static final int YEARS = 20;

    /** A yearly change in the log rate that multiplies it by 20 in 30 years. */
    private static final double STEEP = 0.1;

    /** A yearly standard deviation of the log rate at which one path in 20 is six times too high after 30 years. */
    private static final double WILD = 0.2;

    private IndexChecks() {}

    /**
     * Checks each cause at the ages where it matters, in the data or at the end of the trend.
     *
     * @param past the part of the fitted log rates that the indices drive, levels included
     * @param future the log rates of the next {@link #YEARS} years with each index at its drift
     */
    static void check(Experience data, Surface past, Surface future, Findings.Builder findings) {
        Grid grid = past.grid();
        Surface end = Surface.of(grid.following(1), (c, a, y) -> Math.exp(future.get(c, a, YEARS - 1)));
        WorstChecks worst = new WorstChecks();
        IntFunction<IntPredicate> inData = DataSufficiency.mattersAt(data);
        for (int c = 0; c < grid.causeCount(); c++) {
            int cause = c;
            IntPredicate matters = inData.apply(cause)
                    .or(age -> end.get(cause, age, 0) >= DataSufficiency.NOTABLE_SHARE * end.total(age, 0));
            String name = grid.causes().get(cause);
            DataSufficiency.largest(
                            grid,
                            matters,
                            age -> Math.abs(future.get(cause, age, YEARS - 1) - future.get(cause, age, 0))
                                    / (YEARS - 1),
                            STEEP)
                    .ifPresent(
                            steep -> worst.add(
                                    name,
                                    Check.atMost(
                                            "index-trend",
                                            steep.value(),
                                            STEEP,
                                            "the fitted trend changes the rate at " + steep.ages() + " by up to "
                                                    + Percent.of(steep.value()) + " a year",
                                            "that is absurd if projected far; fit other ages or years, merge the cause with another, or use auto")));
            DataSufficiency.largest(grid, matters, age -> volatility(past, cause, age), WILD)
                    .ifPresent(wild -> worst.add(
                            name,
                            Check.atMost(
                                    "index-swing",
                                    wild.value(),
                                    WILD,
                                    "the period terms swing the rate at " + wild.ages() + " by up to "
                                            + Percent.of(wild.value()) + " a year",
                                    "if that is the noise of few deaths, a change of coding or a passing shock, random paths spread far"
                                            + " too widely; merge causes, exclude the years, or use auto")));
        }
        worst.reportTo(findings);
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
