package org.graunt.plugin.ensemble.trend;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.pool.Members;
import org.graunt.numerics.shocks.ShockYears;

/**
 * What {@code auto} would set apart in the data, for methods that must not take it for a trend.
 *
 * @param shockYears the calendar years with weight that are a shock's, in order
 * @param passing the half-life in years of each cause that passes, such as a pandemic's
 */
public record Disturbances(List<Integer> shockYears, Map<String, Double> passing) {
    /** Finds them. A shock that has gone on too long to pass is the new level, so the last year then counts as ordinary. */
    public static Disturbances in(Experience data) {
        Grid grid = data.grid();
        int first = grid.years().first();
        List<Integer> seen = IntStream.range(0, grid.yearCount())
                .filter(year -> IntStream.range(0, grid.causeCount()).anyMatch(cause -> data.isObserved(cause, year)))
                .boxed()
                .toList();
        if (seen.isEmpty()) {
            return new Disturbances(List.of(), Map.of());
        }
        Members members = Members.of(data);
        Upheavals upheavals = Upheavals.in(
                data.split(),
                data.raisedYears().stream().map(year -> year - first).toList());
        List<Integer> raised = new ArrayList<>(
                seen.stream().filter(upheavals.raised()::contains).toList());
        int last = seen.get(seen.size() - 1);
        if (seen.stream().filter(year -> year >= last - ShockYears.LONGEST).allMatch(upheavals.raised()::contains)) {
            raised.remove(Integer.valueOf(last));
        }
        Map<String, Double> passing = new LinkedHashMap<>();
        for (String cause : upheavals.passing()) {
            IntStream.range(0, members.size())
                    .forEach(member -> passing.put(members.name(member, cause), TrendFit.HALF_LIFE));
        }
        return new Disturbances(raised.stream().map(year -> first + year).toList(), passing);
    }

    /** The data with no weight on some calendar years. */
    public static Experience without(Experience data, List<Integer> years) {
        int first = data.grid().years().first();
        return years.isEmpty() ? data : data.without((cause, age, year) -> years.contains(first + year));
    }
}
