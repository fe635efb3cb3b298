package org.graunt.plugin.actuarial.standard;

import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.graunt.api.data.Span;
import org.graunt.api.input.InputException;
import org.jspecify.annotations.Nullable;

/** The numbers that a file has for one population: a row for each age, and a column for each duration or year. */
final class RateCells {
    /** The column of rates that go by age alone, such as the ultimate rates of a select table. */
    static final int ULTIMATE = Integer.MAX_VALUE;

    /** What the columns stand for. */
    enum Axis {
        NONE,
        DURATION,
        YEAR
    }

    final NavigableMap<Integer, NavigableMap<Integer, Double>> columns = new TreeMap<>();
    Axis axis = Axis.NONE;

    /** Whether the last age stands for all older ones. */
    boolean endsOpen;

    /** Whether an ultimate rate stands at the end of a row of select rates, and not in a table of its own. */
    boolean ultimateInRows;

    /** What the heading of the ages says that they are. */
    @Nullable
    SelectBy selectBy;

    void put(int age, int column, double value) {
        if (columns.computeIfAbsent(column, key -> new TreeMap<>()).put(age, value) != null) {
            throw new InputException(describe(age, column) + " is there twice; keep one, or choose rows by another"
                    + " column with where: {COLUMN: VALUE}");
        }
    }

    /** NaN where the file has no value. */
    double get(int age, int column) {
        NavigableMap<Integer, Double> byAge = columns.get(column);
        return byAge == null ? Double.NaN : byAge.getOrDefault(age, Double.NaN);
    }

    /** From the youngest to the oldest age in any column. */
    Span ages() {
        int[] ends = columns.values().stream()
                .flatMapToInt(byAge -> IntStream.of(byAge.firstKey(), byAge.lastKey()))
                .sorted()
                .toArray();
        return new Span(ends[0], ends[ends.length - 1]);
    }

    String describe(int age, int column) {
        return "age " + age + (column == ULTIMATE ? "" : (axis == Axis.YEAR ? " in " : " at duration ") + column);
    }
}
