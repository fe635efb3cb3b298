package org.graunt.report.html;

import org.graunt.api.data.Surface;

/**
 * Writes rates, deaths or exposure in one to three characters a cell; data.js reads them back.
 *
 * <p>A value v becomes the level round(2¹⁵ · (ln v + 40)), which keeps it to a relative 1.6·10⁻⁵; level 0 stands for
 * zero. Along each age's years, the level's second difference is written, as that is small for a smooth series. It is
 * folded to a natural number (0, −1, 1, −2, …) and written in base 32, lowest digit first, with 32 added to each digit
 * but the last.
 */
final class SurfaceCode {
    private static final char[] DIGITS =
            "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/".toCharArray();
    private static final int LEVELS_PER_LOG = 1 << 15;

    /** Values under e⁻⁴⁰ are drawn as zero. */
    private static final int LEAST_LOG = -40;

    /** The most digits that an int takes. */
    private static final int MOST_DIGITS = 7;

    private SurfaceCode() {}

    /** One cause's cells, age by age. */
    static String of(Surface surface, int cause) {
        int ages = surface.grid().ageCount();
        int years = surface.grid().yearCount();
        char[] code = new char[ages * years * MOST_DIGITS];
        int length = 0;
        for (int age = 0; age < ages; age++) {
            length = series(surface, cause, age, code, length);
        }
        return new String(code, 0, length);
    }

    private static int series(Surface surface, int cause, int age, char[] code, int start) {
        int years = surface.grid().yearCount();
        int length = start;
        int last = 0;
        int slope = 0;
        for (int year = 0; year < years; year++) {
            double above = Math.log(surface.get(cause, age, year)) - LEAST_LOG;
            int level = above > 0 ? (int) (above * LEVELS_PER_LOG + 0.5) : 0;
            int bend = level - last - slope;
            int folded = (bend << 1) ^ (bend >> 31);
            for (; folded >= 32; folded >>= 5) {
                code[length++] = DIGITS[32 + (folded & 31)];
            }
            code[length++] = DIGITS[folded];
            slope = year == 0 ? 0 : level - last;
            last = level;
        }
        return length;
    }
}
