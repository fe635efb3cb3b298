package org.graunt.core.checks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.graunt.api.result.Label;
import org.graunt.core.forecast.RateChecks;

/** Numbers as the findings give them. */
final class Words {
    private static final MathContext THREE_DIGITS = new MathContext(3);
    private static final MathContext FIVE_DIGITS = new MathContext(5);

    private Words() {}

    static String number(double value) {
        return rounded(value, THREE_DIGITS);
    }

    /** A valued figure, with the digits that tell two near ones apart. */
    static String figure(double value) {
        return rounded(value, FIVE_DIGITS);
    }

    private static String rounded(double value, MathContext digits) {
        BigDecimal rounded = BigDecimal.valueOf(value).round(digits).stripTrailingZeros();
        return Math.abs(rounded.scale()) > 12 ? rounded.toString() : rounded.toPlainString();
    }

    static String percent(double share) {
        return String.format(Locale.ROOT, Math.abs(share) < 0.1 ? "%.1f%%" : "%.0f%%", 100 * share);
    }

    static String years(double years) {
        return String.format(Locale.ROOT, "%.2f years", years);
    }

    /** A ratio as {@code 12% above}, {@code 3.0% below}, {@code 4.2 times} or {@code 1/200 of}. */
    static String against(double ratio) {
        if (ratio >= 2) {
            return number(ratio) + " times";
        }
        if (ratio > 0 && ratio <= 1.0 / 3) {
            return "1/" + number(1 / ratio) + " of";
        }
        return percent(Math.abs(ratio - 1)) + (ratio < 1 ? " below" : " above");
    }

    static String figureOf(String valuation, Label label) {
        return valuation + " (" + RateChecks.describe(label) + ")";
    }
}
