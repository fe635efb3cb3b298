package org.graunt.plugin.multinomial.formula;

import java.util.Arrays;
import java.util.List;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.result.Check;
import org.graunt.api.result.Findings;

/**
 * The model ln(q_i/p) = Σ β_ij · column j, in the user's units. Its rates are μ = −ln p, shared among the causes as
 * q_i/q, which gives back q_i and p exactly under a force that is constant in each cell.
 *
 * @param coefficients by cause and then column
 */
public record LogOdds(List<Regressor> columns, int origin, double[][] coefficients) {
    /** Log-odds beyond this, either way, would leave the range of a double; the probability is 0 or 1 long before. */
    private static final double EXTREME = 600;

    /** Rates more than this many years of age outside the fitted ages get a warning. */
    private static final int FAR = 5;

    /** The distinct functions of time among the columns. */
    public List<Term.Time> times() {
        return columns.stream().map(Regressor::time).distinct().toList();
    }

    public Surface rates(Grid grid) {
        return on(grid, grid.years().last()).rates(coefficients, new double[grid.yearCount()][grid.causeCount()]);
    }

    /** The columns on a grid, where t stops rising after {@code lastTrendYear}. */
    public Layout on(Grid grid, int lastTrendYear) {
        List<Term.Time> times = times();
        double[][] byYear = new double[grid.yearCount()][];
        Arrays.setAll(byYear, year -> {
            int t = Math.min(grid.years().first() + year, lastTrendYear) - origin;
            return times.stream().mapToDouble(time -> time.at(t)).toArray();
        });
        double[][] byAge = columns.stream()
                .map(column ->
                        grid.ages().bands().stream().mapToDouble(column::atAge).toArray())
                .toArray(double[][]::new);
        int[] timeOf = columns.stream()
                .mapToInt(column -> times.indexOf(column.time()))
                .toArray();
        return new Layout(grid, byAge, timeOf, byYear);
    }

    /** Warns where x is not to be trusted: far outside the fitted ages, and in an open band. */
    public void warnOfAges(Ages ages, Span fitted, Findings.Builder findings) {
        if (columns.stream().allMatch(column -> column.term().shape().agePower() == 0)) {
            return;
        }
        findings.check(Check.atMost(
                "ages-beyond-fit",
                Math.max(
                        0,
                        Math.max(
                                fitted.first() - ages.get(0).middle(),
                                ages.get(ages.size() - 1).middle() - fitted.last())),
                FAR,
                "the polynomial in x was fitted on ages " + fitted + " and is used on ages " + ages,
                "so far outside, it can turn or run away; narrow the ages, and extend rates with a closure"));
        if (ages.endsOpen()) {
            findings.warning(
                    "the open band " + ages.get(ages.size() - 1) + " enters the polynomial at x = " + ages.last()
                            + ", below the mean age of those in it; use the factor age, or leave the band out and use a closure");
        }
    }

    /**
     * What all paths share.
     *
     * @param byAge by column and then age
     * @param timeOf each column's function of time
     * @param byYear by year and then function of time
     */
    public record Layout(Grid grid, double[][] byAge, int[] timeOf, double[][] byYear) {
        /** Rates for these coefficients, with {@code shocks[year][cause]} added to the log-odds at all ages. */
        public Surface rates(double[][] coefficients, double[][] shocks) {
            int ages = grid.ageCount();
            int cells = ages * grid.yearCount();
            double[] values = new double[grid.size()];
            double[] sums = new double[cells];
            for (int cause = 0; cause < coefficients.length; cause++) {
                double[][] profiles = profiles(coefficients[cause]);
                for (int year = 0; year < byYear.length; year++) {
                    for (int age = 0; age < ages; age++) {
                        double logOdds = shocks[year][cause];
                        for (int k = 0; k < profiles.length; k++) {
                            logOdds += profiles[k][age] * byYear[year][k];
                        }
                        double odds = Math.exp(Math.max(-EXTREME, Math.min(EXTREME, logOdds)));
                        values[cause * cells + year * ages + age] = odds;
                        sums[year * ages + age] += odds;
                    }
                }
            }
            for (int cell = 0; cell < cells; cell++) {
                double ratePerOdds = Math.log1p(sums[cell]) / sums[cell];
                for (int index = cell; index < values.length; index += cells) {
                    values[index] *= ratePerOdds;
                }
            }
            return Surface.wrap(grid, values);
        }

        /** The age pattern that multiplies each function of time. */
        private double[][] profiles(double[] coefficients) {
            double[][] profiles = new double[byYear[0].length][grid.ageCount()];
            for (int column = 0; column < coefficients.length; column++) {
                double[] profile = profiles[timeOf[column]];
                for (int age = 0; age < profile.length; age++) {
                    profile[age] += coefficients[column] * byAge[column][age];
                }
            }
            return profiles;
        }
    }
}
