package org.graunt.data.cells;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Sexes;
import org.graunt.api.data.Span;
import org.graunt.api.input.InputException;
import org.jspecify.annotations.Nullable;

/** The usual ways to write an age, a year and a sex. */
public final class Labels {
    public static final int OLDEST = 150;

    /** From this age a year's deaths can well exceed the few person-years lived. */
    public static final int VERY_OLD = 95;

    public static final String SEX = "sex";
    public static final String COUNTRY = "country";

    /** The column of a tidy table that gives each cause's codes, and says that no two causes share a death. */
    public static final String SEPARATE_CODES = "separate-codes";

    /** The column beside that one with the deaths of all causes, which like the exposure repeat with each cause. */
    public static final String ALL_CAUSES = "all-causes";

    private static final int EARLIEST = 1500;
    private static final int LATEST = 2200;
    private static final int LONGEST = 60;

    private Labels() {}

    /** Letters and digits alone, in lower case and without accents. */
    public static String bare(String text) {
        StringBuilder bare = new StringBuilder();
        boolean ascii = text.chars().allMatch(c -> c < 0x80);
        String chars = ascii ? text : Normalizer.normalize(text, Normalizer.Form.NFD);
        for (int i = 0; i < chars.length(); i++) {
            char c = chars.charAt(i);
            if (Character.isLetterOrDigit(c)) {
                bare.append(Character.toLowerCase(c));
            }
        }
        return bare.toString();
    }

    /** {@code female}, {@code male} or {@code total}; other labels stay, in lower case. Codes follow ISO 5218. */
    public static String sex(String label) {
        return switch (bare(label.replace(".0", ""))) {
            case "1" -> Sexes.MALE;
            case "2" -> Sexes.FEMALE;
            default -> Sexes.standard(label);
        };
    }

    public static int year(String label) {
        String digits = label.endsWith(".0") ? label.substring(0, label.length() - 2) : withoutExponent(label);
        if (!isDigits(digits)) {
            digits = digits.replaceFirst("^'?(\\d)[,.'\\h]?(\\d{3})([.,]0+)?$", "$1$2");
        }
        int year = digits.length() == 4 && isDigits(digits) ? Integer.parseInt(digits) : 0;
        if (year < EARLIEST || year > LATEST) {
            throw new InputException("needs one calendar year, such as 2019; found " + found(label));
        }
        return year;
    }

    /** The years of a period such as {@code 2015-2019}, or else the one {@link #year}. */
    public static Span years(String label) {
        String[] ends = label.length() < 9 || label.length() > LONGEST
                ? new String[0]
                : label.split("\\h*(?:\\p{Pd}|to)\\h*", -1);
        if (ends.length == 2 && ends[0].length() == 4 && ends[1].length() == 4) {
            return new Span(year(ends[0]), year(ends[1]));
        }
        int year = year(label);
        return new Span(year, year);
    }

    /** The band; null for an age that was not stated. */
    public static @Nullable AgeBand age(String label) {
        if (label.length() <= 3 && isDigits(label)) {
            return band(Integer.parseInt(label), Integer.parseInt(label), label);
        }
        if (Set.of("ns", "notstated", "unknown", "unk", "ageunknown", "unknownage")
                .contains(bare(label))) {
            return null;
        }
        if (label.length() > LONGEST) {
            throw notAnAge(label);
        }
        String text = Ages.WORDS
                .matcher(withoutExponent(label).toLowerCase(Locale.ROOT))
                .replaceAll("")
                .replaceAll("[\\h_']", "");
        Matcher form = Ages.FORMS.matcher(text);
        if (!form.matches()) {
            throw Ages.DATE.matcher(label).matches() ? madeADate(label) : notAnAge(label);
        }
        if (form.group("below") != null) {
            return band(0, Integer.parseInt(form.group("below")) - 1, label);
        }
        if (form.group("above") != null) {
            return band(Integer.parseInt(form.group("above")) + 1, Span.UNBOUNDED, label);
        }
        if (form.group("from") != null) {
            return band(Integer.parseInt(form.group("from")), Span.UNBOUNDED, label);
        }
        int first = Integer.parseInt(form.group("first"));
        if (form.group("before") != null) {
            return band(first, Integer.parseInt(form.group("before")) - 1, label);
        }
        int last = form.group("last") == null ? first : Integer.parseInt(form.group("last"));
        return band(first, form.group("open") == null ? last : Span.UNBOUNDED, label);
    }

    /** A whole number that a program has written as {@code 8.0E+01}, in plain digits; any other label as it is. */
    private static String withoutExponent(String label) {
        if (label.indexOf('E') < 1 && label.indexOf('e') < 1) {
            return label;
        }
        double value = Numbers.parse(label.replace(',', '.'), DecimalMark.POINT);
        return value >= 0 && value <= LATEST && value == Math.rint(value) ? Integer.toString((int) value) : label;
    }

    public static boolean isDigits(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return !text.isEmpty();
    }

    private static AgeBand band(int first, int last, String label) {
        if (first > OLDEST || last < first || (last > OLDEST && last != Span.UNBOUNDED)) {
            throw notAnAge(label);
        }
        return last == Span.UNBOUNDED ? AgeBand.from(first) : AgeBand.of(first, last);
    }

    private static InputException notAnAge(String label) {
        return new InputException("needs an age up to " + OLDEST + ", such as 65, 65-69 or 85+; found " + found(label));
    }

    private static InputException madeADate(String label) {
        return new InputException(Cells.quoted(label) + " is a date: Excel makes one of an age band such as 1-4, 5-9 or"
                + " 10-14. Use the original file, or format the column as text and type the band again");
    }

    private static String found(String label) {
        return label.isEmpty() ? "nothing" : Cells.quoted(label);
    }

    /** Compiled only when a file needs them. */
    private static final class Ages {
        static final Pattern WORDS = Pattern.compile("years?( of age| old)?|yrs?|\\bage[ds]?|\\bans?\\b|jahre|^y|y$");
        static final Pattern FORMS = Pattern.compile("(?:<|under|lessthan|lt)(?<below>\\d{1,3})"
                + "|>(?<above>\\d{1,3})"
                + "|(?:>=|\u2265|ge)(?<from>\\d{1,3})"
                + "|\\[?(?<first>\\d{1,3})(?:[.,]0+|,(?<before>\\d{1,3})\\)|(?:[\\p{Pd}\u2212]{1,2}|to)(?<last>\\d{1,3})"
                + "|(?<open>\\+|plus|etplus|,inf\\)|(?:and|or|&)(?:over|older|above|more|up)))?");
        static final Pattern DATE = Pattern.compile(
                "\\d{1,2}[-. /]+\\p{L}{3,9}\\.?([-. /]\\d+)?|\\p{L}{3}[-. /]\\d+|\\d{1,4}[-./]\\d{1,2}[-./]\\d{1,4}.*|[34]\\d{4}");
    }
}
