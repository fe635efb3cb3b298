package org.graunt.numerics.terms;

import java.util.List;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.result.Findings;

/**
 * Finds a fit with several period terms that has run off in the cells without weight. A term can load on the ages that a
 * year lacks and take any value in that year, and a projection then carries that value to all years. The cure is to fit again
 * with the rates of the one-factor fit in those cells.
 */
public final class RunawayFactors {
    /** A fit has run off if its gap from the one-factor fit is this many times larger without weight than anywhere with it. */
    private static final double TIMES = 3;

    /** A smaller gap in the log rate does no harm. */
    private static final double HARMLESS = 0.1;

    private RunawayFactors() {}

    /** Whether a cause lacks a cell in a year that it has. */
    public static boolean hasRoom(Experience data, int cause) {
        Grid grid = data.grid();
        for (int year = 0; year < grid.yearCount(); year++) {
            for (int age = 0; age < grid.ageCount(); age++) {
                if (!data.isObserved(cause, age, year) && data.isObserved(cause, year)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Levels plus terms, by age and year; NaN in a year without weight. */
    public static double[][] sum(double[] levels, List<AgePeriodTerm> terms) {
        double[][] sum = new double[levels.length][terms.get(0).kappa().length];
        for (int age = 0; age < sum.length; age++) {
            for (int year = 0; year < sum[age].length; year++) {
                sum[age][year] = levels[age];
                for (AgePeriodTerm term : terms) {
                    sum[age][year] += term.beta()[age] * term.kappa()[year];
                }
            }
        }
        return sum;
    }

    /**
     * Whether a cause's fit has run off. If so, it warns that the cure is applied, which the caller must then do.
     *
     * @param several the fit's log rates, by age and year
     * @param one those of the one-factor fit
     */
    public static boolean found(
            Experience data, int cause, double[][] several, double[][] one, Findings.Builder findings) {
        double seen = 0;
        double unseen = 0;
        for (int age = 0; age < one.length; age++) {
            for (int year = 0; year < one[age].length; year++) {
                double gap = Math.abs(several[age][year] - one[age][year]);
                if (data.isObserved(cause, age, year)) {
                    seen = Math.max(seen, gap);
                } else if (data.isObserved(cause, year)) {
                    unseen = Math.max(unseen, gap);
                }
            }
        }
        boolean ranOff = unseen > Math.max(HARMLESS, TIMES * seen);
        if (ranOff) {
            findings.warning(data.grid().causes().get(cause) + ": a factor ran off in the cells that are clipped or"
                    + " missing, so it was fitted again with the rates of one-factor Lee-Carter in those cells;"
                    + " fewer factors or a smaller clip avoid this");
        }
        return ranOff;
    }
}
