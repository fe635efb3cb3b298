package org.graunt.plugin.ensemble.converge;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.numerics.linear.Vectors;
import org.graunt.plugin.ensemble.converge.ConvergeOptions.Level;
import org.graunt.plugin.ensemble.converge.ConvergeOptions.Measure;

/** Where one cause's convergence starts: a year, and at each age a level and an improvement. */
final class StartingPoint {
    /** No improvement starts beyond ± this. It comes of a few deaths, and would multiply the rate many times over. */
    static final double WIDEST = 0.15;
    /** The exposure of rates that were given without any data, which leaves them nothing to borrow from other ages. */
    private static final double VAST = 1e12;

    private final Ages ages;
    private final int year;
    private final double[] levels;
    private final double[] improvements;
    private final boolean hasPast;
    private final int capped;
    private final int replacedLevels;

    /**
     * @param data one cause, with no weight on the years to pass over
     * @param fitted its rates
     * @param latest whether the improvement is the last yearly change, and not the trend's
     * @param longTerm the improvement to start from where there is only one year
     */
    StartingPoint(
            Experience data,
            Surface fitted,
            ConvergeOptions options,
            boolean latest,
            ToDoubleFunction<AgeBand> longTerm) {
        ages = data.grid().ages();
        int[] years = years(data, options.stepBack());
        year = years[years.length - 1];
        hasPast = years.length > 1;
        Measure measure = options.improvementOf();
        boolean given = !hasWeight(data);
        RecentTrend.Cells values = (a, y) -> measure.ofRate(fitted.get(0, a, y));
        RecentTrend trend = new RecentTrend(
                ages,
                last(years, options.trendYears()),
                values,
                (a, y) -> given ? VAST : data.exposure().get(0, a, y));
        double[] found = Vectors.of(ages.size(), a -> {
            if (!hasPast) {
                return longTerm.applyAsDouble(ages.get(a));
            }
            int before = years[years.length - 2];
            double ratio = values.at(a, year) / values.at(a, before);
            return latest && ratio > 0 && Double.isFinite(ratio)
                    ? 1 - Math.pow(ratio, 1.0 / (year - before))
                    : trend.improvement(a);
        });
        capped = (int) Arrays.stream(found).filter(i -> Math.abs(i) > WIDEST).count();
        improvements = Vectors.of(found.length, a -> Math.max(-WIDEST, Math.min(WIDEST, found[a])));
        double[] wanted = Vectors.of(ages.size(), a -> switch (options.jumpOff()) {
            case FITTED -> values.at(a, year);
            case OBSERVED -> measure.ofRate(data.rate(0, a, year));
            case TREND -> trend.level(a);
        });
        levels = Vectors.of(wanted.length, a -> {
            double otherwise = values.at(a, year) > 0 ? values.at(a, year) : trend.level(a);
            return wanted[a] > 0 ? wanted[a] : otherwise;
        });
        replacedLevels = options.jumpOff() == Level.TREND
                ? 0
                : (int) IntStream.range(0, levels.length)
                        .filter(a -> levels[a] > 0 && !(wanted[a] > 0))
                        .count();
    }

    static boolean hasWeight(Experience data) {
        return IntStream.range(0, data.grid().size())
                .anyMatch(i -> data.exposure().get(i) > 0);
    }

    /** The positions of one cause's years with weight, up to the start; all years where none has any. */
    static int[] years(Experience data, int stepBack) {
        boolean given = !hasWeight(data);
        int[] seen = IntStream.range(0, data.grid().yearCount())
                .filter(year -> given || data.isObserved(0, year))
                .toArray();
        int[] kept = Arrays.stream(seen)
                .filter(year -> year <= seen[seen.length - 1] - stepBack)
                .toArray();
        if (stepBack > 0 && kept.length < 2) {
            throw new InputException("step-back: " + stepBack + " leaves "
                    + data.grid().causes().get(0) + " fewer than 2 years with data in "
                    + data.grid().years() + "; step back less, or widen data.years");
        }
        return kept;
    }

    static int[] last(int[] years, int count) {
        return Arrays.copyOfRange(years, Math.max(0, years.length - count), years.length);
    }

    /** The position of the year of the start. */
    int year() {
        return year;
    }

    /** The rate or probability in that year, at the age at a position. */
    double level(int ageIndex) {
        return levels[ageIndex];
    }

    double improvement(int ageIndex) {
        return improvements[ageIndex];
    }

    /** The improvement at any age: in a straight line between the bands' middles, and level beyond them. */
    double improvementAtAge(double age) {
        int below = Math.max(0, ages.indexOf((int) Math.floor(Math.min(age, ages.last()))));
        if (below > 0 && ages.get(below).middle() > age) {
            below--;
        }
        double from = ages.get(below).middle();
        if (age <= from || below == ages.size() - 1) {
            return improvements[below];
        }
        double along = (age - from) / (ages.get(below + 1).middle() - from);
        return improvements[below] + along * (improvements[below + 1] - improvements[below]);
    }

    /** Whether there was more than one year to take an improvement from. */
    boolean hasPast() {
        return hasPast;
    }

    /** The number of ages whose improvement was cut to {@link #WIDEST}. */
    int capped() {
        return capped;
    }

    /** The number of ages that have no rate above 0 of the kind that was asked for, and start from another. */
    int replacedLevels() {
        return replacedLevels;
    }
}
