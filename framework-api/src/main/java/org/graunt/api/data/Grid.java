package org.graunt.api.data;

import java.io.Serializable;
import java.util.HashSet;
import java.util.List;
import org.graunt.api.input.InputException;
import org.graunt.api.input.Names;
import org.jspecify.annotations.Nullable;

/**
 * The labels of a block of cells. Cells are addressed by position, in the order cause, age, year; year position 0 is
 * {@code years().first()}. In flat arrays age runs fastest, then year, then cause.
 */
public record Grid(List<String> causes, Ages ages, Span years) implements Serializable {
    /** The name under which results give the sum over causes. */
    public static final String TOTAL = "total";

    /** Refuses an empty or repeated cause list. */
    public Grid {
        causes = List.copyOf(causes);
        if (causes.isEmpty() || new HashSet<>(causes).size() < causes.size()) {
            throw new InputException("causes must be distinct and at least one; found " + causes);
        }
    }

    /** The number of causes. */
    public int causeCount() {
        return causes.size();
    }

    /** The number of age bands. */
    public int ageCount() {
        return ages.size();
    }

    /** The number of calendar years. */
    public int yearCount() {
        return years.size();
    }

    /** The number of cells. */
    public int size() {
        return causeCount() * ageCount() * yearCount();
    }

    /** Where the cell at these positions, which count from 0, lies in a flat array. */
    public int index(int causeIndex, int ageIndex, int yearIndex) {
        return (causeIndex * yearCount() + yearIndex) * ageCount() + ageIndex;
    }

    /** The position of a cause; an unknown name is an {@link InputException} that offers the nearest. */
    public int causeIndex(String name) {
        int index = causes.indexOf(name);
        for (int c = 0; index < 0 && c < causes.size(); c++) {
            if (causes.get(c).equalsIgnoreCase(name)) {
                index = c;
            }
        }
        if (index < 0) {
            throw new InputException(Names.unknown("cause", name, causes));
        }
        return index;
    }

    /** The same causes and ages in other years. */
    public Grid withYears(Span other) {
        return new Grid(causes, ages, other);
    }

    /** The same causes and ages in the {@code horizon} years that follow. */
    public Grid following(int horizon) {
        return withYears(new Span(years.last() + 1, years.last() + horizon));
    }

    /** A cell in words, for messages: {@code cancer, age 65, 2019}. */
    public String describe(int index) {
        int row = index / ageCount();
        return causes.get(row / yearCount()) + ", age " + ages.get(index % ageCount()) + ", "
                + (years.first() + row % yearCount());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Grid that
                        && causes.equals(that.causes)
                        && ages.equals(that.ages)
                        && years.equals(that.years));
    }

    @Override
    public int hashCode() {
        return 31 * (31 * causes.hashCode() + ages.hashCode()) + years.hashCode();
    }
}
