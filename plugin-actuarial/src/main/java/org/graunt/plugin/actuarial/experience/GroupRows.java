package org.graunt.plugin.actuarial.experience;

import java.util.List;
import org.graunt.api.data.Span;
import org.graunt.api.input.InputException;
import org.graunt.api.input.InputTable;
import org.graunt.api.input.InputTable.Row;
import org.graunt.plugin.actuarial.life.Life;
import org.graunt.plugin.actuarial.life.RowCells;

/** Rows with the deaths and the years lived of a group of lives of one age in one year. */
final class GroupRows implements ExperienceRows {
    /** Sums that were rounded may be this much below what is possible. */
    private static final double ROUNDING = 0.99;

    private final String source;
    private final Span ages;
    private final Span years;
    private final int age;
    private final int year;
    private final int deaths;
    private final int exposure;
    private final int table;
    private final int duration;
    private final int amount;
    private final int deathsAmount;
    private final int exposureAmount;
    private final int squares;

    GroupRows(InputTable file, Span ages, Span years) {
        source = file.source();
        this.ages = ages;
        this.years = years;
        age = file.require("age", "ages", "attained-age");
        year = years.size() == 1 ? file.find("year") : file.require("year");
        deaths = file.require("deaths");
        exposure = file.require("exposure", "person-years");
        table = file.find("table");
        duration = file.find("duration");
        amount = file.find("amount");
        squares = file.find("exposure-amount-squared");
        boolean sums = squares >= 0 || file.find("deaths-amount", "death-amount", "exposure-amount") >= 0;
        deathsAmount = sums ? file.require("deaths-amount", "death-amount") : -1;
        exposureAmount = sums ? file.require("exposure-amount") : -1;
    }

    @Override
    public void add(Row row, OwnDeaths into) {
        Span band = RowCells.ages(row, age);
        int calendarYear = year < 0 ? years.first() : RowCells.whole("year", row, year, RowCells.YEARS);
        if (!years.contains(calendarYear) || band.last() < ages.first() || band.first() > ages.last()) {
            return;
        }
        if (band.last() == Span.UNBOUNDED || !ages.contains(band.first()) || !ages.contains(band.last())) {
            throw new InputException("the ages are " + band
                    + (band.last() == Span.UNBOUNDED
                            ? ", of which no one rate can be expected; give single ages, or leave the band out with ages"
                            : ", which the option ages, " + ages + ", would split; let it end where a band does"));
        }
        double died = ExperienceRows.quantity("deaths", row, deaths);
        double lived = ExperienceRows.quantity("exposure", row, exposure);
        if (died > 0 && lived == 0) {
            throw new InputException("there are deaths but no exposure; give the years that those who died had lived");
        }
        Cell cell = new Cell(
                band,
                calendarYear,
                ExperienceRows.textOrNull(row, table),
                row.text(duration).isEmpty()
                        ? null
                        : RowCells.whole("duration", row, duration, new Span(0, Life.OLDEST)));
        into.add(cell, Weighting.LIVES, Tally.of(died, lived, 1));
        if (exposureAmount >= 0) {
            into.add(cell, Weighting.AMOUNTS, sums(row, died, lived));
        } else if (amount >= 0) {
            into.add(cell, Weighting.AMOUNTS, Tally.of(died, lived, ExperienceRows.quantity("amount", row, amount)));
        }
    }

    private Tally sums(Row row, double died, double lived) {
        double claimed = ExperienceRows.quantity("deaths-amount", row, deathsAmount);
        double exposed = ExperienceRows.quantity("exposure-amount", row, exposureAmount);
        if ((claimed > 0 && (died == 0 || exposed == 0)) || (exposed > 0 && lived == 0)) {
            throw new InputException("an amount has no deaths or no exposure to go with it; check the row");
        }
        double ifEqual = lived == 0 ? 0 : exposed * exposed / lived;
        double squared = squares < 0 ? ifEqual : ExperienceRows.quantity("exposure-amount-squared", row, squares);
        if (squared < ROUNDING * ifEqual) {
            throw new InputException(
                    "exposure-amount-squared is " + row.text(squares) + ", less than equal amounts would"
                            + " give; it is the sum over lives of the years lived times the square of the amount");
        }
        return new Tally(claimed, exposed, squared);
    }

    @Override
    public List<Integer> columns() {
        return List.of(age, year, deaths, exposure, table, duration, amount, deathsAmount, exposureAmount, squares);
    }

    @Override
    public boolean isByLife() {
        return false;
    }

    @Override
    public boolean hasAmounts() {
        return amount >= 0 || exposureAmount >= 0;
    }

    @Override
    public List<String> warnings() {
        return exposureAmount >= 0 && squares < 0
                ? List.of(source + " has no column 'exposure-amount-squared', so the lives of a row are taken to have"
                        + " equal amounts; by amounts, the intervals are too narrow and the credibility too high")
                : List.of();
    }
}
