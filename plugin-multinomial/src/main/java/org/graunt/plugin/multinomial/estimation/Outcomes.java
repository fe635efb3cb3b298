package org.graunt.plugin.multinomial.estimation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.result.Findings;
import org.graunt.numerics.rates.ObservedRates;
import org.graunt.numerics.series.Gaps;

/**
 * The data as multinomial counts: for each age and year with weight, the deaths from each cause and then the survivors.
 * Of E + D/2 lives at the start of the year, E − D/2 survive it.
 *
 * @param ages the position of each row's age band
 * @param years the position of each row's year
 * @param counts by row and then cause, the survivors last; NaN for a cause without weight
 */
public record Outcomes(Experience experience, int[] ages, int[] years, double[][] counts) {
    public static Outcomes of(Experience data) {
        Grid grid = data.grid();
        int causes = grid.causeCount();
        int[] cells = IntStream.range(0, grid.ageCount() * grid.yearCount())
                .filter(cell -> exposure(data, cell % grid.ageCount(), cell / grid.ageCount()) > 0)
                .toArray();
        int[] ages = Arrays.stream(cells).map(cell -> cell % grid.ageCount()).toArray();
        int[] years = Arrays.stream(cells).map(cell -> cell / grid.ageCount()).toArray();
        double[][] counts = new double[cells.length][causes + 1];
        for (int row = 0; row < cells.length; row++) {
            double exposure = exposure(data, ages[row], years[row]);
            double deaths = 0;
            for (int cause = 0; cause < causes; cause++) {
                double count = data.rate(cause, ages[row], years[row]) * exposure;
                counts[row][cause] = count;
                deaths += Double.isNaN(count) ? bridgedRate(data, cause, ages[row], years[row]) * exposure : count;
            }
            counts[row][causes] = Math.max(0, exposure - deaths / 2);
        }
        return new Outcomes(data, ages, years, counts);
    }

    private static double exposure(Experience data, int age, int year) {
        double exposure = 0;
        for (int cause = 0; cause < data.grid().causeCount(); cause++) {
            exposure = Math.max(exposure, data.exposure().get(cause, age, year));
        }
        return exposure;
    }

    /** A missing cell's deaths still thin the survivors, so they are taken from the years around it. */
    private static double bridgedRate(Experience data, int cause, int age, int year) {
        double[] rates = new double[data.grid().yearCount()];
        Arrays.setAll(rates, t -> data.rate(cause, age, t));
        return Arrays.stream(rates).allMatch(Double::isNaN) ? 0 : Gaps.holdingEnds(rates)[year];
    }

    public Grid grid() {
        return experience.grid();
    }

    int rowCount() {
        return counts.length;
    }

    boolean has(int row, int cause) {
        return !Double.isNaN(counts[row][cause]);
    }

    double survivors(int row) {
        return counts[row][grid().causeCount()];
    }

    /** The number of counts of deaths. */
    int observations() {
        return IntStream.range(0, grid().causeCount())
                .map(cause -> rowsOf(cause).length)
                .sum();
    }

    public int[] rowsOf(int cause) {
        return IntStream.range(0, rowCount()).filter(row -> has(row, cause)).toArray();
    }

    /** The mean counts of a row at these log-odds, among the outcomes that it has. */
    public double[] expected(int row, double[] logOdds) {
        double[] expected = new double[logOdds.length + 1];
        double lives = 0;
        double sum = 0;
        for (int k = 0; k < expected.length; k++) {
            if (has(row, k)) {
                expected[k] = k < logOdds.length ? Math.exp(logOdds[k]) : 1;
                sum += expected[k];
                lives += counts[row][k];
            }
        }
        double scale = lives / sum;
        Arrays.setAll(expected, k -> expected[k] * scale);
        return expected;
    }

    /** ln(deaths/survivors), where half a life stands for none. */
    double logOdds(int row, int cause) {
        return Math.log(orHalf(counts[row][cause]) / orHalf(survivors(row)));
    }

    private static double orHalf(double count) {
        return count == 0 ? ObservedRates.DEATHS_FOR_ZERO : count;
    }

    /** A row in words. */
    String describe(int row) {
        return "age " + grid().ages().get(ages[row]) + " in " + (grid().years().first() + years[row]);
    }

    /** Says where the counts are not simply the data's. */
    public void warn(Findings.Builder findings) {
        int[] none = IntStream.range(0, rowCount())
                .filter(row -> survivors(row) == 0)
                .toArray();
        if (none.length > 0) {
            findings.warning("deaths are at least twice the exposure in " + none.length + " cells (the first: "
                    + describe(none[0]) + "), which are taken to have no survivors; narrow data.ages to avoid this");
        }
        int[] partial = IntStream.range(0, rowCount())
                .filter(row -> Arrays.stream(counts[row]).anyMatch(Double::isNaN))
                .toArray();
        if (partial.length > 0) {
            findings.warning(
                    "some causes are missing in " + partial.length + " cells (the first: " + describe(partial[0])
                            + "); they have no weight there, and the survivors allow for them at the rates of the nearest years");
        }
    }
}
