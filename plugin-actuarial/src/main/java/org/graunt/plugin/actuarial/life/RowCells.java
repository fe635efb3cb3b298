package org.graunt.plugin.actuarial.life;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graunt.api.data.Span;
import org.graunt.api.input.InputException;
import org.graunt.api.input.InputTable;
import org.jspecify.annotations.Nullable;

/** Ages, years and labels in the cells of a user's table. */
public final class RowCells {
    public static final Span YEARS = new Span(1700, 2700);

    private static final Pattern AGES = Pattern.compile("(\\d{1,3})(?:\\s*[-–]\\s*(\\d{1,3})|\\s*(\\+))?");

    private RowCells() {}

    /** The ages that text such as 65, 65-69 or 85+ names, if it names any. */
    public static @Nullable Span ages(String text) {
        Matcher ages = AGES.matcher(text.strip());
        if (!ages.matches()) {
            return null;
        }
        int first = Integer.parseInt(ages.group(1));
        int last = ages.group(2) == null ? first : Integer.parseInt(ages.group(2));
        return new Span(first, ages.group(3) == null ? last : Span.UNBOUNDED);
    }

    /** The age or the band of ages in a cell. */
    public static Span ages(InputTable.Row row, int column) {
        Span ages = ages(row.text(column));
        if (ages != null && (ages.last() == Span.UNBOUNDED ? ages.first() : ages.last()) <= Life.OLDEST) {
            return ages;
        }
        int age = whole("age", row, column, new Span(0, Life.OLDEST));
        return new Span(age, age);
    }

    /** The whole number in a cell, which must be among those allowed. */
    public static int whole(String name, InputTable.Row row, int column, Span allowed) {
        double number = row.number(column);
        if (number != Math.rint(number) || number < allowed.first() || number > allowed.last()) {
            throw new InputException("the " + name + " is " + row.text(column) + "; give a whole number from "
                    + allowed.first() + " to " + allowed.last());
        }
        return (int) number;
    }

    /** Whether a cell says yes, as a word or as 1; an empty one says no. */
    public static boolean flag(String name, String text) {
        if (text.matches("(?i)true|yes|y|1([.,]0+)?")) {
            return true;
        }
        if (text.matches("(?i)|false|no|n|0([.,]0+)?")) {
            return false;
        }
        throw new InputException(name + " is '" + text + "'; give 1 or 0, or true or false");
    }

    /** A key as {@link InputTable#columns} would write it. */
    public static String columnName(String key) {
        return key.strip().toLowerCase(Locale.ROOT).replaceAll("[\\s_]+", "-");
    }

    /** Whether a row has the wanted text in each of these columns, whatever the letter case. */
    public static boolean has(InputTable.Row row, Map<Integer, String> wanted) {
        for (Map.Entry<Integer, String> cell : wanted.entrySet()) {
            if (!row.text(cell.getKey()).equalsIgnoreCase(cell.getValue())) {
                return false;
            }
        }
        return true;
    }
}
