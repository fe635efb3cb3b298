package org.graunt.plugin.actuarial.standard;

import java.math.BigDecimal;
import java.util.Locale;
import org.graunt.api.input.InputException;

/** What a file is expected to hold. */
enum Content {
    TABLE,
    SCALE;

    /** Refuses a value that cannot be one of these. */
    double checked(double value) {
        if (this == TABLE && !(value >= 0 && value <= 1)) {
            throw new InputException("q is " + plain(value) + "; a probability of death lies from 0 to 1"
                    + (value > 1 ? ", so divide a table per mille by 1000 and one in per cent by 100" : ""));
        }
        if (this == SCALE && !(value < 1)) {
            throw new InputException("the improvement is " + plain(value) + ", which leaves no deaths; if the scale is"
                    + " in per cent, divide it by 100, as in 0.015 for 1.5%");
        }
        return value;
    }

    /** Refuses a file whose publisher's content type says that it holds the other thing. */
    void requireType(String type) {
        String words = type.toLowerCase(Locale.ROOT);
        boolean scale = words.contains("scale") || words.contains("improvement");
        if (this == TABLE && scale) {
            throw new InputException("its content type is '" + type + "'; give it as improvement, not as table");
        }
        if (this == SCALE && !scale && words.contains("mortality")) {
            throw new InputException("its content type is '" + type + "'; give it as table, not as improvement");
        }
    }

    static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
