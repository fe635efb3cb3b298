package org.graunt.core.forecast;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Span;
import org.graunt.api.input.InputException;
import org.graunt.api.input.Problems;
import org.graunt.core.manifest.Case;

/**
 * The years that have a part of their weight, as a blend of fits in which each year counts fully or not at all.
 *
 * <p>For the distinct weights w_1 &lt; … &lt; w_k between w_0 = 0 and w_(k+1) = 1, fit j keeps the years whose weight is at
 * least w_j, and has the share w_j − w_(j−1). So the fits that see a year have, together, that year's weight, and the blend
 * is continuous in every weight. No model or projector needs to know of weights.
 *
 * <p>Scaling a year's deaths and exposure would not do: a large population fixes the year's index just as well on a
 * quarter of them, and the projection starts from that index.
 */
public final class YearWeights {
    /** The fit on the years with more than this weight is the one that is reported and checked. */
    private static final double MAIN_ABOVE = 0.5;

    private final List<Part> parts = new ArrayList<>();
    private final Part main;

    /** One fit of the blend, by its share and the partly weighted years that it leaves out. */
    record Part(double share, SortedSet<Integer> leftOut) {
        Experience of(Experience data) {
            int first = data.grid().years().first();
            return leftOut.isEmpty() ? data : data.without((cause, age, year) -> leftOut.contains(first + year));
        }
    }

    private YearWeights(Map<Integer, Double> byYear, Span years) {
        SortedMap<Integer, Double> partial = new TreeMap<>(byYear);
        partial.entrySet().removeIf(year -> !years.contains(year.getKey()) || year.getValue() == 0);
        SortedSet<Double> levels = new TreeSet<>(partial.values());
        levels.add(1.0);
        double below = 0;
        for (double level : levels) {
            SortedSet<Integer> leftOut = new TreeSet<>(partial.keySet());
            leftOut.removeIf(year -> partial.getOrDefault(year, 1.0) >= level);
            parts.add(new Part(level - below, leftOut));
            below = level;
        }
        main = parts.get(
                (int) levels.stream().filter(level -> level <= MAIN_ABOVE).count());
    }

    /** Those of a case that bear on this data. */
    static YearWeights of(Case spec, Experience data) {
        return new YearWeights(spec.weights(), data.grid().years());
    }

    /** The data without the years that have half their weight or less, which the checks take as left out. */
    public static Experience mainYears(Case spec, Experience data) {
        return of(spec, data).main.of(data);
    }

    /** Notes what keeps any of the fits from being made; see {@link FitPreconditions#data}. */
    public static void checkEachFit(Case spec, List<Experience> members, Problems problems) {
        problems.check(() -> of(spec, members.get(0)).parts.forEach(part -> {
            Problems own = new Problems();
            FitPreconditions.data(spec, members.stream().map(part::of).toList(), own);
            try {
                own.throwIfAny();
            } catch (InputException e) {
                throw part.leftOut.isEmpty()
                        ? e
                        : e.at(spec.place("data.weights") + ": the forecast is blended with a fit without "
                                + listed(part.leftOut, ", ") + ", which cannot be made");
            }
        }));
    }

    /** The fits, from the one with most years. There is one if no year is partly weighted. */
    List<Part> parts() {
        return parts;
    }

    /** The position of the fit that is reported and checked. */
    int main() {
        return parts.indexOf(main);
    }

    /** How another fit differs from the main one, as in {@code with-2022+2023}. */
    String name(int position) {
        SortedSet<Integer> own = parts.get(position).leftOut;
        boolean hasMore = position < main();
        SortedSet<Integer> years = new TreeSet<>(hasMore ? main.leftOut : own);
        years.removeAll(hasMore ? own : main.leftOut);
        return (hasMore ? "with-" : "without-") + listed(years, "+");
    }

    private static String listed(SortedSet<Integer> years, String between) {
        return years.stream().map(String::valueOf).collect(Collectors.joining(between));
    }
}
