package org.graunt.data.read;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A date on which people are counted: the turn of a year or its middle.
 *
 * @param year the year that starts then, or whose middle it is
 */
record CountingDay(int year, boolean isMidYear) {
    private static final List<String> START = List.of("1 1", "1 jan", "jan 1");
    private static final List<String> END = List.of("31 12", "12 31", "31 dec", "dec 31");
    private static final List<String> MIDDLE =
            List.of("30 6", "6 30", "1 7", "7 1", "30 jun", "jun 30", "1 jul", "jul 1", "mid");
    private static final Pattern YEAR = Pattern.compile("(?<!\\d)(1[5-9]|2[01])\\d\\d(?!\\d)");
    private static final int LONGEST = 30;

    /** Reads dates such as 31.12.2019, 2020-01-01 and 1 July 2020. */
    static Optional<CountingDay> of(String label) {
        Matcher found = YEAR.matcher(label);
        if (label.length() <= 4 || label.length() > LONGEST || !found.find()) {
            return Optional.empty();
        }
        int year = Integer.parseInt(found.group());
        String day = found.replaceFirst(" ")
                .toLowerCase(Locale.ROOT)
                .replaceAll("(?<!\\d)0+|(?<=[a-z]{3})[a-z]+|[^a-z\\d]", " ")
                .replaceAll(" +", " ")
                .strip();
        if (START.contains(day) || END.contains(day)) {
            return Optional.of(new CountingDay(END.contains(day) ? year + 1 : year, false));
        }
        return MIDDLE.contains(day) ? Optional.of(new CountingDay(year, true)) : Optional.empty();
    }
}
