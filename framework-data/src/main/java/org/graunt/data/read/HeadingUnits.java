package org.graunt.data.read;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graunt.api.input.InputException;
import org.graunt.api.read.Sink.Measure;
import org.graunt.data.cells.Cells;
import org.graunt.data.cells.Phrases;

/** The unit that a column's heading states. */
final class HeadingUnits {
    private static final String IN_THOUSANDS = ".*[-(\\[](thousands?|millions?|x?(1[-,.']?|')?000s?)[)\\]]?";

    private static final int LONGEST = 200;

    private HeadingUnits() {}

    /** For how many person-years the figures are, as in {@code rate per 100,000}; 1 if the heading does not say. */
    static double per(String heading) {
        String name = Cells.columnName(heading);
        if (!name.contains("per")) {
            return 1;
        }
        Matcher unit =
                Pattern.compile("per-?(\\d[\\d,.'-]*k?|million|thousand)").matcher(name);
        if (!unit.find()) {
            return 1;
        }
        String digits = unit.group(1)
                .replace("million", "1kk")
                .replace("thousand", "1k")
                .replace("k", "000");
        return Math.max(1, Double.parseDouble(digits.replaceAll("\\D", "")));
    }

    /** Whether a column of rates holds probabilities, as one headed {@code qx} does, or central rates. */
    static Measure kindOfRate(String heading) {
        String stem = ColumnRole.stem(Cells.columnName(heading));
        if (stem.matches("(n|5|10)qx")) {
            return Measure.BAND_PROBABILITY;
        }
        return stem.matches("1?q(xt?)?|.*probabilit.*") ? Measure.PROBABILITY : Measure.RATE;
    }

    /** Whether a heading is that of a bound, a standard error, a share or a standardised rate, which are never added up. */
    static boolean isDerived(String heading) {
        String name = Cells.columnName(heading).replaceAll("[^a-z%]+", " ").strip();
        return name.length() < LONGEST && Derived.NAMES.matcher(name).matches();
    }

    /** Refuses a column of deaths or exposure whose heading says that it holds rates, thousands or millions. */
    static void requireCount(String file, String heading) {
        String place = file + ": column " + Cells.quoted(heading);
        if (per(heading) > 1) {
            throw new InputException(place + " holds rates; set 'data.rate-per' to " + Phrases.number(per(heading)));
        }
        if (Cells.columnName(heading).matches(IN_THOUSANDS)) {
            throw new InputException(
                    place + " is in thousands or millions; multiply it out, and take the unit off its heading");
        }
    }

    /** Compiled only when a file needs it. Lower respiratory diseases are a cause, so a bound has no other words. */
    private static final class Derived {
        static final String OF = "(deaths?|val|value|rate|count|ci|cl|ui|bound|limit|confidence|interval|%| )*";
        static final Pattern NAMES = Pattern.compile(OF + "(upper|lower|[lu]c[il]|se|sd|standard error|percent(age)?)"
                + OF + "|%|as[dm]?r|s[dm]r|.{0,80}(standardi[sz]ed|age adjusted).{0,80}");
    }
}
