package org.graunt.plugin.actuarial.experience;

import java.util.List;
import java.util.Objects;
import org.graunt.api.data.Span;
import org.graunt.api.input.InputException;
import org.graunt.api.input.InputTable;
import org.graunt.api.input.InputTable.Row;
import org.graunt.plugin.actuarial.life.Dates;
import org.jspecify.annotations.Nullable;

/** A layout of a table of experience. */
sealed interface ExperienceRows permits GroupRows, LifeRows {
    Span EVERY = new Span(0, Span.UNBOUNDED);

    static ExperienceRows of(InputTable table, @Nullable Span ages, @Nullable Span years, Dates.@Nullable Order dates) {
        Span agesCounted = Objects.requireNonNullElse(ages, EVERY);
        Span yearsCounted = Objects.requireNonNullElse(years, EVERY);
        return table.find(LifeRows.BIRTH.toArray(String[]::new)) >= 0 && table.find("exposure") < 0
                ? new LifeRows(table, agesCounted, yearsCounted, new Dates(dates))
                : new GroupRows(table, agesCounted, yearsCounted);
    }

    /** Adds the part of a row that lies in the ages and years that count. */
    void add(Row row, OwnDeaths into);

    /** The positions of the columns that it reads. */
    List<Integer> columns();

    boolean isByLife();

    boolean hasAmounts();

    List<String> warnings();

    static double quantity(String name, Row row, int column) {
        double number = row.number(column);
        if (number < 0) {
            throw new InputException(name + " is " + row.text(column) + "; it cannot be negative");
        }
        return number;
    }

    static @Nullable String textOrNull(Row row, int column) {
        return row.text(column).isEmpty() ? null : row.text(column);
    }
}
