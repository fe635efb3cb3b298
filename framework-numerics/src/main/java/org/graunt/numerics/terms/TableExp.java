package org.graunt.numerics.terms;

import java.util.stream.IntStream;

/**
 * The exponential by Tang's (1989) table method, within two units in the last place. It is the largest cost of a random
 * path, and this form, which the JIT inlines, takes about half the time of a call to {@link Math#exp}.
 */
final class TableExp {
    private static final int BITS = 8;
    private static final int STEPS = 1 << BITS;
    private static final double[] POWERS = IntStream.range(0, STEPS)
            .mapToDouble(j -> StrictMath.pow(2, (double) j / STEPS))
            .toArray();

    /** ln 2 in two parts, the first so short that its multiples are exact. */
    private static final double LN2_HIGH = 0x1.62e42fep-1;

    private static final double LN2_LOW = 0x1.f473de6af278fp-30;

    /** Adding this rounds to a whole number, which is then in the low bits. */
    private static final double ROUNDER = 0x1.8p52;

    /** Beyond this the result may not be a normal number. */
    private static final double LARGEST = 700;

    private TableExp() {}

    static double exp(double x) {
        if (!(Math.abs(x) < LARGEST)) {
            return Math.exp(x);
        }
        double shifted = x * (STEPS / (LN2_HIGH + LN2_LOW)) + ROUNDER;
        int steps = (int) Double.doubleToRawLongBits(shifted);
        double whole = shifted - ROUNDER;
        double r = x - whole * (LN2_HIGH / STEPS) - whole * (LN2_LOW / STEPS);
        double power = POWERS[steps & (STEPS - 1)];
        double mantissa = power + power * (r + r * r * (1.0 / 2 + r * (1.0 / 6 + r * (1.0 / 24))));
        return Double.longBitsToDouble(Double.doubleToRawLongBits(mantissa) + ((long) (steps >> BITS) << 52));
    }
}
