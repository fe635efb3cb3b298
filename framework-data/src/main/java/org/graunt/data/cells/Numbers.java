package org.graunt.data.cells;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Numbers as people write them: with either decimal mark, groups of thousands, a currency sign or a per cent sign. */
public final class Numbers {
    /** Up to so many digits make an exact double, and dividing it by a power of ten rounds correctly. */
    private static final int EXACT_DIGITS = 15;

    private Numbers() {}

    /** Whether the text is a number under either decimal mark. */
    public static boolean looksNumeric(String text) {
        return !Double.isNaN(plain(text))
                || (text.chars().anyMatch(Character::isDigit)
                        && !(Double.isNaN(parse(text, DecimalMark.POINT))
                                && Double.isNaN(parse(text, DecimalMark.COMMA))));
    }

    /** The fast way for digits with at most a point that cannot be a thousands separator; NaN for all else. */
    public static double plain(String text) {
        int length = text.length();
        long digits = 0;
        long scale = 1;
        int point = -1;
        for (int i = 0; i < length; i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9') {
                digits = 10 * digits + (c - '0');
                scale *= point < 0 ? 1 : 10;
            } else if (c == '.' && point < 0 && i > 0) {
                point = i;
            } else {
                return Double.NaN;
            }
        }
        if (length == 0 || (scale == 1000 && point <= 3 && text.charAt(0) != '0')) {
            return Double.NaN;
        }
        double value = length > EXACT_DIGITS ? Double.parseDouble(text) : (double) digits / scale;
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** The finite value under one decimal mark, or NaN. */
    public static double parse(String text, DecimalMark mark) {
        if (text.length() > Forms.LONGEST) {
            return Double.NaN;
        }
        Matcher form = (mark == DecimalMark.POINT ? Forms.POINT : Forms.COMMA).matcher(text);
        if (!form.matches() || (form.group("whole") == null && form.group("fraction") == null)) {
            return Double.NaN;
        }
        StringBuilder number = new StringBuilder(form.group("minus") == null ? "0" : "-0");
        Objects.toString(form.group("whole"), "")
                .chars()
                .filter(Character::isDigit)
                .forEach(number::appendCodePoint);
        number.append('.').append(Objects.toString(form.group("fraction"), ""));
        int exponent = Integer.parseInt(Objects.toString(form.group("exponent"), "0"));
        number.append('e').append(form.group("percent") == null ? exponent : exponent - 2);
        double value = Double.parseDouble(number.toString()) + 0.0;
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** The only decimal mark under which the text is a number, if there is just one. */
    static @Nullable DecimalMark evidence(String text) {
        boolean point = !Double.isNaN(parse(text, DecimalMark.POINT));
        boolean comma = !Double.isNaN(parse(text, DecimalMark.COMMA));
        if (point == comma) {
            return null;
        }
        return point ? DecimalMark.POINT : DecimalMark.COMMA;
    }

    /** Compiled only when a file needs them. */
    private static final class Forms {
        static final int LONGEST = 100;
        static final Pattern POINT = form("\\.", ",");
        static final Pattern COMMA = form(",", ".");

        private static Pattern form(String mark, String group) {
            String separator = "[" + group + "'\u2019\\h]";
            return Pattern.compile("'?(?:\\+|(?<minus>[-\u2212\u2013]))?(?:\\p{Sc}\\h?)?"
                    + "(?<whole>\\d+|[1-9]\\d{0,2}(?:" + separator + "\\d{3})+|[1-9]\\d?(?:" + separator + "\\d\\d)+"
                    + separator + "\\d{3})?(?:" + mark + "(?<fraction>\\d+)?)?"
                    + "(?:[eE](?<exponent>[-+]?\\d{1,3}))?\\h?(?:(?<percent>%)|\\p{Sc})?");
        }
    }
}
