package org.graunt.data.assemble;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graunt.api.data.Grid;

/**
 * Finds steps in a cause's level. The year-on-year change is the log of observed over expected deaths, where last year's
 * rates give the expected. A step is that change less the median of the changes around it.
 */
public final class LevelSteps {
    /** Changes on each side that give the trend. */
    private static final int WINDOW = 4;

    private static final double FEWEST_TO_APPEAR = 100;

    /** Makes a median absolute deviation a standard deviation. */
    private static final double MAD_TO_SD = 1.4826;

    /**
     * A step into a year.
     *
     * @param ratio the new level over the old
     * @param noise the standard deviation of its log where nothing has changed
     */
    public record Step(double ratio, double noise) {
        public boolean standsOut(double smallest, double deviations) {
            return Math.abs(Math.log(ratio)) > Math.max(smallest, deviations * noise);
        }

        public String percent() {
            return ratio >= 10
                    ? String.format(Locale.ROOT, "times %,.0f", ratio)
                    : String.format(Locale.ROOT, "%+.0f%%", 100 * (ratio - 1));
        }
    }

    private final double[] changes;
    private final double[] variances;
    private int firstWithDeaths = -1;
    private double deathsAtFirst;

    public LevelSteps(SummedFigures tally, int cause) {
        Grid grid = tally.grid();
        changes = new double[grid.yearCount()];
        variances = new double[grid.yearCount()];
        changes[0] = Double.NaN;
        for (int year = 1; year < changes.length; year++) {
            double observed = 0;
            double expected = 0;
            for (int age = 0; age < grid.ageCount(); age++) {
                if (tally.hasWeight(cause, age, year) && tally.hasWeight(cause, age, year - 1)) {
                    observed += tally.deaths(cause, age, year);
                    expected += tally.deaths(cause, age, year - 1)
                            * tally.exposure(age, year)
                            / tally.exposure(age, year - 1);
                }
            }
            if (firstWithDeaths < 0 && observed + expected > 0) {
                firstWithDeaths = year;
                deathsAtFirst = observed;
            }
            changes[year] = Math.log(observed / expected);
            variances[year] = 1 / observed + 1 / expected;
        }
    }

    /** Whether the cause has its first deaths in this year, and too many for the earlier lack to be chance. */
    public boolean appearsIn(int year) {
        return year == firstWithDeaths
                && changes[year] == Double.POSITIVE_INFINITY
                && deathsAtFirst >= FEWEST_TO_APPEAR;
    }

    /** The step into the year at this position; none unless it and the year before have deaths. */
    public Optional<Step> into(int year) {
        if (!Double.isFinite(changes[year])) {
            return Optional.empty();
        }
        double[] around = IntStream.rangeClosed(Math.max(0, year - WINDOW), Math.min(changes.length - 1, year + WINDOW))
                .filter(other -> other != year)
                .mapToDouble(other -> changes[other])
                .filter(Double::isFinite)
                .toArray();
        double trend = median(around);
        double spread = MAD_TO_SD
                * median(Arrays.stream(around)
                        .map(change -> Math.abs(change - trend))
                        .toArray());
        return Optional.of(new Step(Math.exp(changes[year] - trend), Math.max(spread, Math.sqrt(variances[year]))));
    }

    private static double median(double[] values) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        return sorted.length == 0 ? 0 : (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
    }
}
