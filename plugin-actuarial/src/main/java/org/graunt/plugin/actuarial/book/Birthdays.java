package org.graunt.plugin.actuarial.book;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.graunt.api.input.InputException;
import org.graunt.plugin.actuarial.life.Dates;
import org.graunt.plugin.actuarial.life.Life;
import org.jspecify.annotations.Nullable;

/** Turns dates of birth into whole ages on 1 January of the valuation's year. It is for one thread. */
final class Birthdays {
    static final String NEEDS_YEAR = "ages from dates of birth need the date of the valuation; give its year";

    /** The birthday whose age counts. */
    enum AgeAt {
        NEAREST,
        LAST,
        NEXT
    }

    private final @Nullable Integer year;
    private final AgeAt ageAt;
    private final Dates dates;

    /** A large book has each date many times. */
    private final Map<String, Integer> ages = new HashMap<>();

    private @Nullable String disagreement;
    private boolean comparing = true;

    Birthdays(@Nullable Integer year, AgeAt ageAt, Dates.@Nullable Order order) {
        this.year = year;
        this.ageAt = ageAt;
        this.dates = new Dates(order);
    }

    /** The age for the text of a cell in this column. */
    int age(String column, String text) {
        if (year == null) {
            throw new InputException(NEEDS_YEAR);
        }
        Integer known = ages.get(text);
        if (known == null) {
            known = ageOn(LocalDate.of(year, 1, 1), column, text);
            ages.put(text, known);
        }
        return known;
    }

    private int ageOn(LocalDate valuation, String column, String text) {
        LocalDate born = dates.read(column, text);
        long months = ChronoUnit.MONTHS.between(born, valuation);
        if (born.isAfter(valuation) || months / 12 >= Life.OLDEST) {
            throw new InputException(column + " is " + text + ", which is "
                    + (born.isAfter(valuation) ? "after" : Life.OLDEST + " years or more before") + " the valuation on "
                    + valuation);
        }
        return (int)
                switch (ageAt) {
                    case LAST -> months / 12;
                    case NEAREST -> (months + 6) / 12;
                    case NEXT -> months / 12 + 1;
                };
    }

    /** Notes the first date that is over a year from the age beside it. Dates that cannot be read end the comparing. */
    void compare(String column, String text, int given) {
        if (!comparing) {
            return;
        }
        try {
            int age = age(column, text);
            if (Math.abs(age - given) > 1) {
                comparing = false;
                disagreement = "a row has an age of " + given + " beside the " + column + " " + text + ", which gives "
                        + age + " in " + year
                        + "; where a row has both, the age is used, so remove ages that are not those at the valuation";
            }
        } catch (InputException unreadable) {
            comparing = false;
        }
    }

    /** What the user must know of the dates so far. */
    List<String> warnings() {
        return Stream.concat(dates.warnings().stream(), Stream.ofNullable(disagreement))
                .toList();
    }
}
