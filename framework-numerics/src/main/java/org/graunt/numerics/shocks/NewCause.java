package org.graunt.numerics.shocks;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Span;
import org.graunt.numerics.linear.Vectors;

/**
 * A cause that appears from nothing, recognised by its figures. It passes, as a pandemic's does, if it has since fallen
 * below half of an early peak, or if it is recent, has not stayed level, and its deaths did not merely move over from other causes.
 *
 * @param name its name in the data
 * @param onset the position of its first year; that of the year after the data for a cause without any deaths
 * @param passes whether it is taken to pass, as one without any deaths is; if not, it is a new code
 */
public record NewCause(String name, int onset, boolean passes) {
    /** A year with less than this share of the peak's deaths has none to speak of. */
    private static final double NOTHING = 0.01;
    /** A steady cause would have all its deaths so late with less than this probability. */
    private static final double BY_CHANCE = 1e-4;
    /** A cause is level if for so many years it has had at least this share of its peak. */
    private static final int LEVEL_YEARS = 3;

    private static final double LEVEL = 0.8;
    /** A cause with this share of a year's deaths makes it a year of a shock. */
    private static final double MATTERS = 0.01;

    /** The new causes in the data's order; none if no other would be left. */
    public static List<NewCause> find(Experience data) {
        int[] years = IntStream.range(0, data.grid().yearCount())
                .filter(year -> allDeaths(data, year) > 0)
                .toArray();
        List<NewCause> found = IntStream.range(
                        0, years.length == 0 ? 0 : data.grid().causeCount())
                .mapToObj(cause -> judge(data, cause, years))
                .flatMap(Optional::stream)
                .toList();
        return found.size() < data.grid().causeCount() ? found : List.of();
    }

    private static Optional<NewCause> judge(Experience data, int cause, int[] years) {
        String name = data.grid().causes().get(cause);
        double[] deaths = Vectors.of(years.length, k -> deaths(data, cause, years[k]));
        int peak = IntStream.range(0, years.length).reduce(0, (most, k) -> deaths[k] > deaths[most] ? k : most);
        if (deaths[peak] == 0) {
            return Optional.of(new NewCause(name, data.grid().yearCount(), true));
        }
        int onset = IntStream.range(0, years.length)
                .filter(k -> deaths[k] >= NOTHING * deaths[peak])
                .findFirst()
                .orElseThrow();
        double[] since = Arrays.copyOfRange(deaths, onset, years.length);
        if (Math.pow((double) since.length / years.length, Arrays.stream(since).sum()) > BY_CHANCE) {
            return Optional.empty();
        }
        boolean fell = years[peak] - years[onset] < ShockYears.LONGEST && since[since.length - 1] < deaths[peak] / 2;
        boolean recent = years[years.length - 1] - years[onset] < ShockYears.LONGEST;
        boolean level = since.length >= LEVEL_YEARS && Arrays.stream(since).allMatch(d -> d > LEVEL * deaths[peak]);
        if (fell || (recent && !level && adds(data, name, years[onset]))) {
            return Optional.of(new NewCause(name, years[onset], true));
        }
        // A cause that grew out of a few deaths, or whose first years are missing, is no new code.
        boolean hadNone = IntStream.range(0, onset).allMatch(k -> deaths[k] == 0 && data.isObserved(cause, years[k]));
        return hadNone ? Optional.of(new NewCause(name, years[onset], false)) : Optional.empty();
    }

    /**
     * Whether all-cause mortality rose by half of the cause's deaths at its onset. A cause too small to show in the noise
     * of the total gets the benefit of the doubt.
     */
    private static boolean adds(Experience data, String name, int onset) {
        double share = share(data, List.of(name), onset);
        int first = data.grid().years().first();
        return ShockYears.of(withZerosBefore(data, List.of(name)).during(new Span(first, first + onset)))
                .years()
                .stream()
                .filter(year -> year.year() == onset)
                .allMatch(year -> share - year.excess() < Math.max(share, year.limit()) / 2);
    }

    /** The data in which the named causes have no deaths, where they have no figure, before their first death. */
    public static Experience withZerosBefore(Experience data, Collection<String> names) {
        Grid grid = data.grid();
        int[] onsets = new int[grid.causeCount()];
        names.stream().mapToInt(grid::causeIndex).forEach(cause -> onsets[cause] = firstDeath(data, cause));
        return names.isEmpty() ? data : data.withNoDeathsIn((c, a, y) -> y < onsets[c]);
    }

    /** The position of the first year with any; the number of years if there is none. */
    static int firstDeath(Experience data, int cause) {
        return IntStream.range(0, data.grid().yearCount())
                .filter(year -> deaths(data, cause, year) > 0)
                .findFirst()
                .orElse(data.grid().yearCount());
    }

    /** The positions of the years in which the named causes together have 1% of the deaths. */
    public static List<Integer> yearsThatMatter(Experience data, Collection<String> names) {
        return IntStream.range(0, data.grid().yearCount())
                .filter(year -> share(data, names, year) >= MATTERS)
                .boxed()
                .toList();
    }

    private static double share(Experience data, Collection<String> names, int year) {
        double own = names.stream()
                .mapToDouble(name -> deaths(data, data.grid().causeIndex(name), year))
                .sum();
        return own > 0 ? own / allDeaths(data, year) : 0;
    }

    private static double deaths(Experience data, int cause, int year) {
        return IntStream.range(0, data.grid().ageCount())
                .mapToDouble(age -> data.deaths().get(cause, age, year))
                .sum();
    }

    private static double allDeaths(Experience data, int year) {
        return IntStream.range(0, data.grid().causeCount())
                .mapToDouble(cause -> deaths(data, cause, year))
                .sum();
    }
}
