package org.graunt.plugin.actuarial.experience;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.graunt.api.data.Span;
import org.graunt.api.input.InputException;
import org.graunt.api.input.InputTable;
import org.graunt.api.input.InputTable.Row;
import org.graunt.plugin.actuarial.life.Dates;
import org.graunt.plugin.actuarial.life.Life;
import org.graunt.plugin.actuarial.life.RowCells;

/** Rows of one life each, whose days from entry to exit, both included, are cut at birthdays and new years. */
final class LifeRows implements ExperienceRows {
    static final List<String> BIRTH = List.of("birth", "date-of-birth", "birth-date", "born", "dob");

    private final Span ages;
    private final Span years;
    private final Dates dates;
    private final int birth;
    private final int entry;
    private final int exit;
    private final int died;
    private final int amount;
    private final int table;

    LifeRows(InputTable file, Span ages, Span years, Dates dates) {
        this.dates = dates;
        this.ages = ages;
        this.years = years;
        birth = file.require(BIRTH.toArray(String[]::new));
        entry = file.require("entry", "entry-date");
        exit = file.require("exit", "exit-date");
        died = file.require("died", "dead");
        amount = file.find("amount");
        table = file.find("table");
        if (file.find("duration") >= 0) {
            throw new InputException(file.source() + ": has a column 'duration', but rows of single lives are compared"
                    + " with ultimate rates; remove it, or give deaths and exposure by age, year and duration");
        }
    }

    @Override
    public void add(Row row, OwnDeaths into) {
        LocalDate born = date("birth", row, birth);
        LocalDate from = date("entry", row, entry);
        boolean dead = RowCells.flag("died", row.text(died));
        LocalDate last = lastDay(row, dead);
        if (from.isBefore(born) || (last.isBefore(from) && !row.text(exit).isEmpty())) {
            throw new InputException("birth, entry and exit are " + born + ", " + from + " and " + last
                    + "; they must come in that order");
        }
        if (last.getYear() - born.getYear() > Life.OLDEST) {
            throw new InputException("a life born on " + born + " is still there on " + last + "; check the dates");
        }
        double weight = amount < 0 ? 0 : ExperienceRows.quantity("amount", row, amount);
        LocalDate end = last.plusDays(1);
        while (from.isBefore(end)) {
            int age = from.getYear() - born.getYear();
            age -= born.plusYears(age).isAfter(from) ? 1 : 0;
            LocalDate to = earlier(end, earlier(born.plusYears(age + 1L), LocalDate.of(from.getYear() + 1, 1, 1)));
            if (ages.contains(age) && years.contains(from.getYear())) {
                Cell cell = new Cell(new Span(age, age), from.getYear(), ExperienceRows.textOrNull(row, table), null);
                double deaths = dead && to.equals(end) ? 1 : 0;
                double lived = (double) ChronoUnit.DAYS.between(from, to) / from.lengthOfYear();
                into.add(cell, Weighting.LIVES, Tally.of(deaths, lived, 1));
                into.add(cell, Weighting.AMOUNTS, Tally.of(deaths, lived, weight));
            }
            from = to;
        }
    }

    /** One who has not left is followed to the end of the years that count. */
    private LocalDate lastDay(Row row, boolean dead) {
        if (!row.text(exit).isEmpty()) {
            return date("exit", row, exit);
        }
        if (dead || years.last() == Span.UNBOUNDED) {
            throw new InputException("exit is empty; give the day of "
                    + (dead ? "death" : "leaving or the study's last day, or give the option years"));
        }
        return LocalDate.of(years.last(), 12, 31);
    }

    private LocalDate date(String name, Row row, int column) {
        LocalDate date = dates.read(name, row.text(column));
        if (!RowCells.YEARS.contains(date.getYear())) {
            throw new InputException(name + " is '" + row.text(column) + "'; give a date such as 1950-03-31");
        }
        return date;
    }

    private static LocalDate earlier(LocalDate a, LocalDate b) {
        return a.isBefore(b) ? a : b;
    }

    @Override
    public List<Integer> columns() {
        return List.of(birth, entry, exit, died, amount, table);
    }

    @Override
    public boolean isByLife() {
        return true;
    }

    @Override
    public boolean hasAmounts() {
        return amount >= 0;
    }

    @Override
    public List<String> warnings() {
        return dates.warnings();
    }
}
