package org.graunt.numerics.shocks;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;

/**
 * Recognises by their figures the causes that come and go, as a pandemic's does. Such a cause appears from nothing. Either
 * it has since fallen below half of an early peak, or it is new and its deaths did not merely move over from other causes. A
 * cause with no deaths at all is listed too, as one that has yet to appear.
 */
public final class PassingCauses {
    /** A year with less than this share of the peak's deaths has none to speak of. */
    private static final double NOTHING = 0.01;
    /** A cause with fewer deaths at its peak can be absent by chance. */
    private static final double FEWEST_AT_PEAK = 20;
    /** So many years must have gone before its onset. */
    private static final int FEWEST_YEARS_BEFORE = 3;

    private PassingCauses() {}

    /** The causes that pass, in the data's order; never all of them. */
    public static List<Passing> find(Experience data) {
        List<Passing> found = new ArrayList<>();
        int[] years = IntStream.range(0, data.grid().yearCount())
                .filter(year -> allDeaths(data, year) > 0)
                .toArray();
        for (int cause = 0; cause < data.grid().causeCount() && years.length > 0; cause++) {
            int own = cause;
            double[] deaths = IntStream.of(years)
                    .mapToDouble(year -> deaths(data, own, year))
                    .toArray();
            int peak = IntStream.range(0, years.length).reduce(0, (most, k) -> deaths[k] > deaths[most] ? k : most);
            int onset = IntStream.range(0, years.length)
                    .filter(k -> deaths[k] >= NOTHING * deaths[peak])
                    .findFirst()
                    .orElseThrow();
            if (deaths[peak] == 0) {
                found.add(
                        new Passing(data.grid().causes().get(cause), data.grid().yearCount()));
            }
            if (deaths[peak] < FEWEST_AT_PEAK || onset < FEWEST_YEARS_BEFORE) {
                continue;
            }
            int last = years.length - 1;
            Passing passing = new Passing(data.grid().causes().get(cause), years[onset]);
            boolean fell = years[peak] - years[onset] < ShockYears.LONGEST && deaths[last] < deaths[peak] / 2;
            if (fell || (years[last] - years[onset] < ShockYears.LONGEST && adds(data, passing))) {
                found.add(passing);
            }
        }
        return found.size() < data.grid().causeCount() ? found : List.of();
    }

    /** Whether the other causes failed to fall by half of its deaths, or by more than their trend's noise, at its onset. */
    private static boolean adds(Experience data, Passing passing) {
        double share = passing.share(data, passing.onset());
        return ShockYears.of(withZerosBefore(data, List.of(passing))
                        .during(new Span(
                                data.grid().years().first(), data.grid().years().first() + passing.onset())))
                .years()
                .stream()
                .filter(year -> year.year() == passing.onset())
                .allMatch(year -> share - year.excess() < Math.max(share, year.limit()) / 2);
    }

    /** The data in which these causes, where they have no figure before their onset, have no deaths. */
    public static Experience withZerosBefore(Experience data, List<Passing> passing) {
        Grid grid = data.grid();
        int[] onsets = new int[grid.causeCount()];
        passing.forEach(cause -> onsets[grid.causeIndex(cause.name())] = cause.onset());
        Surface exposure = Surface.of(
                grid,
                (c, a, y) -> y >= onsets[c] || data.isObserved(c, a, y)
                        ? data.exposure().get(c, a, y)
                        : IntStream.range(0, grid.causeCount())
                                .mapToDouble(other -> data.exposure().get(other, a, y))
                                .max()
                                .orElseThrow());
        return Experience.of(data.population(), data.deaths(), exposure);
    }

    static double deaths(Experience data, int cause, int year) {
        return IntStream.range(0, data.grid().ageCount())
                .mapToDouble(age -> data.deaths().get(cause, age, year))
                .sum();
    }

    private static double allDeaths(Experience data, int year) {
        return IntStream.range(0, data.grid().causeCount())
                .mapToDouble(cause -> deaths(data, cause, year))
                .sum();
    }

    /**
     * A cause that passes.
     *
     * @param name its name in the data
     * @param onset the position of its first year; that of the year after the data if it has no deaths
     */
    public record Passing(String name, int onset) {
        /** Its share of all deaths in the year at a position; 0 in a year without any. */
        public double share(Experience data, int year) {
            double all = allDeaths(data, year);
            return all > 0 ? deaths(data, data.grid().causeIndex(name), year) / all : 0;
        }
    }
}
