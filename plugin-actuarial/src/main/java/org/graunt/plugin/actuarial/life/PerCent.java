package org.graunt.plugin.actuarial.life;

import java.math.BigDecimal;
import java.math.MathContext;

/** Rates and shares in per cent, for messages. */
public final class PerCent {
    private static final MathContext DIGITS = new MathContext(3);

    private PerCent() {}

    /** To three digits, with the sign. */
    public static String of(double share) {
        return plain(BigDecimal.valueOf(share).movePointRight(2).round(DIGITS)) + "%";
    }

    /** The warning for a figure so large that it may be a percentage without its sign. */
    public static String doubt(String name, double value, String ofWhat) {
        String typed = plain(BigDecimal.valueOf(value));
        return name + " is " + typed + ", which is " + of(value) + ofWhat + "; if you mean " + typed + "%, write "
                + plain(BigDecimal.valueOf(value).movePointLeft(2));
    }

    private static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }
}
