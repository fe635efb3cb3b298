package org.graunt.plugin.actuarial.life;

import java.util.ArrayList;
import java.util.List;
import org.graunt.api.Valuator.Need;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Scope;
import org.graunt.api.data.Span;
import org.graunt.api.input.InputException;
import org.graunt.api.result.Label;
import org.jspecify.annotations.Nullable;

/** One who has exactly this age at the start of this calendar year. */
public record Life(int age, int year, Basis basis) {
    /** No age, term or deferral is greater. */
    public static final int OLDEST = 150;

    public static final String AGE = "The age at the start, or a list of ages.";
    public static final String YEAR =
            "The calendar year of the start, or a list; the first projected year if left out.";
    public static final String BASIS =
            "Whether the life meets the rates of that one year, or moves on a year as it ages.";

    /** Each age in each year; by default the youngest age and the first projected year. */
    public static List<Life> each(
            @Nullable List<Integer> ages, @Nullable List<Integer> years, Basis basis, Scope scope) {
        List<Life> lives = new ArrayList<>();
        for (int age : listed("age", ages, scope.grid().ages().first())) {
            for (int year : listed("year", years, scope.firstProjectedYear())) {
                lives.add(new Life(age, year, basis));
            }
        }
        return lives;
    }

    private static List<Integer> listed(String key, @Nullable List<Integer> given, int orElse) {
        if (given != null && given.isEmpty()) {
            throw new InputException(key + " is an empty list; give at least one");
        }
        return given == null ? List.of(orElse) : given.stream().distinct().toList();
    }

    /** The label of a figure of this life. */
    public Label label(String measure) {
        return Label.of(measure).withAge(AgeBand.of(age)).withYear(year);
    }

    /** The calendar year whose rates it meets in its year k. */
    public int yearAfter(int k) {
        return basis == Basis.COHORT ? year + k : year;
    }

    /** The rates that it meets in a term of years, or for life if there is none. */
    public Need need(Grid grid, @Nullable Integer term) {
        return term == null ? needForLife(grid, 1) : new Need(new Span(age, age + term - 1), years(term));
    }

    /** The rates that it meets up to the open age band, and in {@code atLeast} years. */
    public Need needForLife(Grid grid, int atLeast) {
        int toOpenBand = Math.max(grid.ages().last() - age, 0) + 1;
        return new Need(new Span(age, Span.UNBOUNDED), years(Math.max(toOpenBand, atLeast)));
    }

    private Span years(int count) {
        return new Span(year, yearAfter(count - 1));
    }
}
