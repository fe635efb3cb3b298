package org.graunt.plugin.actuarial.life;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graunt.api.input.InputException;
import org.jspecify.annotations.Nullable;

/** Reads the dates of one table, as people and workbooks write them. Its first pass over the table is for one thread. */
public final class Dates {
    public static final String ORDER = "The order of dates written with slashes, as in 03/04/1960.";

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

    /** Of the two numbers before the year. */
    public enum Order {
        DAY_FIRST,
        MONTH_FIRST
    }

    private final @Nullable Order order;
    private @Nullable String dayNumbers;

    public Dates(@Nullable Order order) {
        this.order = order;
    }

    /** The date for the text of a cell in this column. */
    public LocalDate read(String column, String text) {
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
    public List<String> warnings() {
        return dayNumbers == null ? List.of() : List.of(dayNumbers);
    }
}
