package org.graunt.core.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;

/**
 * Finds recent years whose mortality leaps above its trend. The level of a year is the log of its deaths over those
 * expected at each age's mean rate. A shock starts with a rise that beats the median yearly change by {@value
 * #DEVIATIONS} robust standard deviations and by a least size, and lasts while the level stays half as many above the trend.
 * In the last {@value #UNFINISHED} years, a dip of that size counts too.
 */
final class ShockYears {
    private static final int RECENT = 5;

    /** So many last years may lack deaths that are registered late. */
    private static final int UNFINISHED = 2;

    private static final int FEWEST_YEARS = 8;
    private static final double DEVIATIONS = 4;
    private static final double MAD_TO_SD = 1.4826;

    private ShockYears() {}

    /**
     * One of the last years against its trend.
     *
     * @param year its position
     * @param calm the position of the last ordinary year before it
     * @param drift the trend's yearly change, in logs
     * @param excess how far it lies above the trend, in logs; negative for a dip
     * @param limit the most that an ordinary year would
     */
    record Year(int year, int calm, double drift, double excess, double limit) {
        boolean isShock() {
            return Math.abs(excess) > limit;
        }
    }

    /** The last years with deaths, in order; none if the data is too short to have a trend. */
    static List<Year> judge(Experience data, double smallest) {
        Grid grid = data.grid();
        double[] deaths = new double[grid.yearCount()];
        double[] expected = new double[grid.yearCount()];
        accumulate(data, deaths, expected);
        int[] years = IntStream.range(0, deaths.length)
                .filter(year -> deaths[year] > 0)
                .toArray();
        if (years.length < FEWEST_YEARS) {
            return List.of();
        }
        double[] level = Arrays.stream(years)
                .mapToDouble(year -> Math.log(deaths[year] / expected[year]))
                .toArray();
        double[] steps = IntStream.range(1, years.length)
                .mapToDouble(k -> (level[k] - level[k - 1]) / (years[k] - years[k - 1]))
                .toArray();
        double drift = new Median().evaluate(steps);
        double noise = MAD_TO_SD
                * new Median()
                        .evaluate(Arrays.stream(steps)
                                .map(step -> Math.abs(step - drift))
                                .toArray());
        List<Year> judged = new ArrayList<>();
        int calm = years.length - RECENT - 1;
        for (int k = calm + 1; k < years.length; k++) {
            double chance = Math.sqrt(1 / deaths[years[k]] + 1 / deaths[years[calm]]);
            int gap = years[k] - years[calm];
            double excess = level[k] - level[calm] - drift * gap;
            if (excess < 0) {
                // The year after a bad winter is no dip: it must lie low against the year before that one too.
                double sinceEarlier = level[k] - level[calm - 1] - drift * (years[k] - years[calm - 1]);
                excess = k < years.length - UNFINISHED ? 0 : Math.min(0, Math.max(excess, sinceEarlier));
            }
            boolean goesOn =
                    k > calm + 1 && excess * judged.get(judged.size() - 1).excess() > 0;
            double limit = Math.max(
                    smallest, (goesOn ? DEVIATIONS / 2 : DEVIATIONS) * Math.max(noise * Math.sqrt(gap), chance));
            Year year = new Year(years[k], years[calm], drift, excess, limit);
            judged.add(year);
            calm = year.isShock() ? calm : k;
        }
        return judged;
    }

    private static void accumulate(Experience data, double[] deaths, double[] expected) {
        for (int cause = 0; cause < data.grid().causeCount(); cause++) {
            for (int age = 0; age < data.grid().ageCount(); age++) {
                double allDeaths = 0;
                double allExposure = 0;
                for (int year = 0; year < deaths.length; year++) {
                    allDeaths += data.deaths().get(cause, age, year);
                    allExposure += data.exposure().get(cause, age, year);
                }
                for (int year = 0; allExposure > 0 && year < deaths.length; year++) {
                    deaths[year] += data.deaths().get(cause, age, year);
                    expected[year] += data.exposure().get(cause, age, year) * allDeaths / allExposure;
                }
            }
        }
    }
}
