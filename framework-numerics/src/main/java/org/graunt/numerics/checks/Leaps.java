package org.graunt.numerics.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;

/**
 * Finds years in which all-cause mortality leapt far above its trend, as in a pandemic. Each year is judged by the steps
 * before it, so that an erratic population needs a greater leap. Years are positions in the data.
 */
public final class Leaps {
    /** A leap starts this many standard deviations of the yearly step above the trend. */
    private static final double ONSET = 4;

    /** It goes on while mortality stays this many above. */
    private static final double CONTINUING = 2;

    /** A rise that lasts longer is a change of level. */
    private static final int LONGEST = 3;

    private static final int FEWEST_STEPS = 4;
    private static final int MOST_STEPS = 20;

    /** A few calm years must not make an ordinary bad winter look like a shock. */
    private static final double LEAST_DEVIATION = 0.015;

    private final double[][] deaths;
    private final double[][] expected;

    private Leaps(double[][] deaths, double[][] expected) {
        this.deaths = deaths;
        this.expected = expected;
    }

    /** The leaps in order, against each cause's mean rate at each age. */
    public static List<Leap> find(Experience data) {
        Grid grid = data.grid();
        double[][] deaths = new double[grid.yearCount()][grid.causeCount() * grid.ageCount()];
        double[][] expected = new double[deaths.length][deaths[0].length];
        for (int series = 0; series < deaths[0].length; series++) {
            double allDeaths = 0;
            double allExposure = 0;
            for (int year = 0; year < deaths.length; year++) {
                int cell = grid.index(series / grid.ageCount(), series % grid.ageCount(), year);
                deaths[year][series] = data.deaths().get(cell);
                expected[year][series] = data.exposure().get(cell);
                allDeaths += deaths[year][series];
                allExposure += expected[year][series];
            }
            for (int year = 0; allExposure > 0 && year < deaths.length; year++) {
                expected[year][series] *= allDeaths / allExposure;
            }
        }
        return find(deaths, expected);
    }

    /**
     * The leaps in order.
     *
     * @param deaths by year and then series, such as a cause at an age
     * @param expected the same at rates that do not change over the years; 0 where there is no weight
     */
    public static List<Leap> find(double[][] deaths, double[][] expected) {
        Leaps judge = new Leaps(deaths, expected);
        List<Integer> years = IntStream.range(0, deaths.length)
                .filter(year -> judge.deaths(year) > 0)
                .boxed()
                .toList();
        List<Integer> ordinary = new ArrayList<>();
        List<Leap> leaps = new ArrayList<>();
        int next = 0;
        while (next < years.size()) {
            List<Double> excesses = ordinary.size() > FEWEST_STEPS
                    ? judge.runAbove(ordinary, years.subList(next, years.size()))
                    : List.of();
            Leap leap = new Leap(years.subList(next, next + excesses.size()), excesses);
            if (!excesses.isEmpty()) {
                leaps.add(leap);
            }
            int judged = Math.max(1, excesses.size());
            if (excesses.isEmpty() || !leap.isBrief()) {
                ordinary.addAll(years.subList(next, next + judged));
            }
            next += judged;
        }
        return leaps;
    }

    /** The excess of each coming year that lies, one after the other, above the random walk through the ordinary ones. */
    private List<Double> runAbove(List<Integer> ordinary, List<Integer> coming) {
        List<Integer> past = ordinary.subList(Math.max(0, ordinary.size() - 1 - MOST_STEPS), ordinary.size());
        int last = past.get(past.size() - 1);
        double drift = IntStream.range(1, past.size())
                        .mapToDouble(k -> change(past.get(k - 1), past.get(k)))
                        .sum()
                / (last - past.get(0));
        double squares = IntStream.range(1, past.size())
                .mapToDouble(k -> Math.pow(step(past.get(k - 1), past.get(k), drift), 2))
                .sum();
        double poisson = 2 / deaths(last);
        double deviation = Math.max(LEAST_DEVIATION, Math.sqrt(Math.max(poisson, squares / (past.size() - 2))));
        List<Double> excesses = new ArrayList<>();
        for (int year : coming) {
            if (!(step(last, year, drift) > (excesses.isEmpty() ? ONSET : CONTINUING) * deviation)) {
                break;
            }
            excesses.add(Math.expm1(change(last, year) - drift * (year - last)));
        }
        return excesses;
    }

    /** The change beyond the drift, scaled to a step of one year. */
    private double step(int from, int to, double drift) {
        return (change(from, to) - drift * (to - from)) / Math.sqrt(to - from);
    }

    /** In the log of the standardised mortality ratio, over the causes and ages that both years have; else 0. */
    private double change(int from, int to) {
        double before = ratio(from, to);
        double after = ratio(to, from);
        return before > 0 && after > 0 ? Math.log(after / before) : 0;
    }

    private double ratio(int year, int alsoIn) {
        double seen = 0;
        double due = 0;
        for (int series = 0; series < deaths[year].length; series++) {
            if (expected[alsoIn][series] > 0) {
                seen += deaths[year][series];
                due += expected[year][series];
            }
        }
        return seen == 0 ? 0 : seen / due;
    }

    private double deaths(int year) {
        return Arrays.stream(deaths[year]).sum();
    }

    /**
     * A run of years far above the trend.
     *
     * @param years their positions in the data
     * @param excesses the share by which each lies above the trend of the years before the run
     */
    public record Leap(List<Integer> years, List<Double> excesses) {
        /** Copies both. */
        public Leap {
            years = List.copyOf(years);
            excesses = List.copyOf(excesses);
        }

        /** Whether it is short enough to pass for a shock; a longer one may be a change of level. */
        public boolean isBrief() {
            return years.size() <= LONGEST;
        }
    }
}
