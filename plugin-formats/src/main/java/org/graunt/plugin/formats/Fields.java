package org.graunt.plugin.formats;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Population;
import org.graunt.api.input.InputException;
import org.graunt.api.input.InputTable;
import org.graunt.api.read.DataReader;
import org.graunt.api.read.Source;

/** The cells that the publishers' layouts have in common. */
final class Fields {
    private static final int EARLIEST = 1500;
    private static final int LATEST = 2200;
    private static final int LONGEST_QUOTED = 60;
    private static final Pattern NOISE = Pattern.compile("\\h|years?");
    private static final Pattern BAND = Pattern.compile("(<1)|(\\d{1,3})(?:\\p{Pd}(\\d{1,3})|(\\+)|[.,]0+)?");
    private static final Pattern EXPONENT = Pattern.compile("\\d([.,]\\d{1,20})?e\\+?0{0,2}\\d");
    private static final Pattern DATE =
            Pattern.compile(".*(\\p{L}{3}.*[-./]|[-./].*\\p{L}{3}|[-./]\\d+[-./]|\\d{5}).*");

    private Fields() {}

    static void requireFormat(DataReader reader, Source source, String expected) {
        if (!reader.recognises(source)) {
            throw new InputException(
                    source.name() + ": this is not " + expected + "; leave out 'format' to have it recognised");
        }
    }

    static int year(double year) {
        if (year != Math.rint(year) || year < EARLIEST || year > LATEST) {
            throw new InputException("column 'year': needs one calendar year, such as 2019; found " + year);
        }
        return (int) year;
    }

    static int year(InputTable.Row row, int column) {
        return year(row.number(column));
    }

    /** Reads {@code 65}, {@code 65-69 years}, {@code 110+} or {@code < 1 year}. */
    static AgeBand age(String label) {
        String text = NOISE.matcher(label.toLowerCase(Locale.ROOT)).replaceAll("");
        if (EXPONENT.matcher(text).matches()) {
            text = new BigDecimal(text.replace(',', '.')).stripTrailingZeros().toPlainString();
        }
        Matcher band = BAND.matcher(text);
        if (!band.matches()) {
            throw new InputException("column 'age': needs an age such as 65, 65-69 or 85+; found " + quoted(label)
                    + (label.length() < LONGEST_QUOTED && DATE.matcher(label).matches()
                            ? ", a date, which Excel makes of a band such as 1-4. Use the file as it was downloaded"
                            : ""));
        }
        int first = band.group(1) != null ? 0 : Integer.parseInt(band.group(2));
        if (band.group(4) != null) {
            return AgeBand.from(first);
        }
        return AgeBand.of(first, band.group(3) == null ? first : Integer.parseInt(band.group(3)));
    }

    /** NaN for an empty cell. */
    static double figure(InputTable.Row row, int column) {
        return row.text(column).isEmpty() ? Double.NaN : row.number(column);
    }

    /** A code that is a small whole number, however a spreadsheet has padded it. */
    static int code(InputTable.Row row, int column, String name, int least, int most) {
        double code = row.number(column);
        if (code != Math.rint(code) || code < least || code > most) {
            throw new InputException("column '" + name + "': needs a code from " + least + " to " + most + "; found "
                    + quoted(row.text(column)));
        }
        return (int) code;
    }

    /** The text of a cell that must not be empty. */
    static String required(InputTable.Row row, int column, String name) {
        if (row.text(column).isEmpty()) {
            throw new InputException("column '" + name + "': is empty; use the file as it was downloaded");
        }
        String text = row.text(column);
        // A program that has taken codes for numbers writes 104 as 104.0.
        return text.endsWith(".0") && text.matches("\\d+\\.0") ? text.substring(0, text.length() - 2) : text;
    }

    static Population population(String country, String sex) {
        Map<String, String> keys = new LinkedHashMap<>();
        if (!country.isEmpty()) {
            keys.put("country", country);
        }
        keys.put("sex", sex);
        return new Population(keys);
    }

    static String quoted(String text) {
        return "'" + (text.length() > LONGEST_QUOTED ? text.substring(0, LONGEST_QUOTED) + "..." : text) + "'";
    }
}
