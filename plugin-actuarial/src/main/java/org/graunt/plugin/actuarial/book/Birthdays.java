package org.graunt.plugin.actuarial.book;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graunt.api.input.InputException;
import org.graunt.plugin.actuarial.life.Life;
import org.jspecify.annotations.Nullable;

/** Turns dates of birth into whole ages on 1 January of the valuation's year. It is for one thread. */
final class Birthdays {
    static final String NEEDS_YEAR = "ages from dates of birth need the date of the valuation; give its year";

    private static final String TIME = "(?:[T ]\\d{1,2}:\\d\\d\\S*)?";
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-/.](\\d\\d?)[-/.](\\d\\d?)" + TIME);
    private static final Pattern PACKED = Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d\\d?)([-/.])(\\d\\d?)\\2(\\d{4})" + TIME);
    private static final Pattern MONTH_NAMED = Pattern.compile("(\\d\\d?)[- ]([A-Za-z]{3})[a-z]*[- ](\\d{4})");
    private static final Pattern DAY_NUMBER = Pattern.compile("(\\d{4,5})(?:\\.0+)?");
    private static final List<String> MONTHS =
            List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");

    /** The day 0 of a workbook's dates. */
    private static final LocalDate WORKBOOK_EPOCH = LocalDate.of(1899, 12, 30);

    /** A smaller number may be a year. */
    private static final int LEAST_DAY_NUMBER = 2200;

    /** The birthday whose age counts. */
    enum AgeAt {
        NEAREST,
        LAST,
        NEXT
    }

    /** Of the two numbers before the year. */
    enum Order {
        DAY_FIRST,
        MONTH_FIRST
    }

    private final @Nullable Integer year;
    private final AgeAt ageAt;
    private final @Nullable Order order;

    /** A large book has each date many times. */
    private final Map<String, Integer> ages = new HashMap<>();

    private @Nullable String dayNumbers;
    private @Nullable String disagreement;
    private boolean comparing = true;

    Birthdays(@Nullable Integer year, AgeAt ageAt, @Nullable Order order) {
        this.year = year;
        this.ageAt = ageAt;
        this.order = order;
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
        LocalDate born = date(column, text);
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

    private LocalDate date(String column, String text) {
        try {
            for (Pattern pattern : List.of(YEAR_FIRST, PACKED)) {
                Matcher parts = pattern.matcher(text);
                if (parts.matches()) {
                    return LocalDate.of(group(parts, 1), group(parts, 2), group(parts, 3));
                }
            }
            Matcher parts = YEAR_LAST.matcher(text);
            if (parts.matches()) {
                if (order == null && !parts.group(2).equals(".")) {
                    throw new InputException(
                            "the dates in " + column + " could have the day or the month first; set dates:"
                                    + " day-first or dates: month-first");
                }
                int day = order == Order.MONTH_FIRST ? 3 : 1;
                return LocalDate.of(group(parts, 4), group(parts, 4 - day), group(parts, day));
            }
            parts = MONTH_NAMED.matcher(text);
            if (parts.matches()) {
                return LocalDate.of(
                        group(parts, 3), MONTHS.indexOf(parts.group(2).toLowerCase(Locale.ROOT)) + 1, group(parts, 1));
            }
            parts = DAY_NUMBER.matcher(text);
            if (parts.matches() && group(parts, 1) >= LEAST_DAY_NUMBER) {
                LocalDate date = WORKBOOK_EPOCH.plusDays(group(parts, 1));
                dayNumbers = dayNumbers != null
                        ? dayNumbers
                        : "the dates in " + column + " are a workbook's day numbers, and " + text + " is read as "
                                + date + "; if that is four years early, write the dates as text";
                return date;
            }
        } catch (DateTimeException e) {
            throw new InputException(column + " is " + text + ", and there is no such day"
                    + (order == null ? "" : "; see whether the option dates has the right order"));
        }
        throw new InputException(
                column + " is '" + text + "'; give a date with all four digits of its year, as in 1958-03-27");
    }

    private static int group(Matcher parts, int group) {
        return Integer.parseInt(parts.group(group));
    }

    /** What the user must know of the dates so far. */
    List<String> warnings() {
        return Stream.concat(Stream.ofNullable(dayNumbers), Stream.ofNullable(disagreement))
                .toList();
    }
}
