package org.graunt.numerics.linear;

/**
 * Exponentials and logarithms of whole arrays, several times as fast as {@link Math}'s from some hundred elements on.
 *
 * <p>Each is a few short loops of plain arithmetic, which the JIT turns into vector instructions, and then one that redoes
 * the rare arguments beyond the series' range. So an element's result depends on that element alone, and has the same bits
 * whether the code is interpreted or compiled. Each method reads {@code x} at the positions from {@code from} up to {@code
 * to}, and writes the same positions of {@code into}, which must be another array.
 */
public final class Elementwise {
    /** {@link #series} takes arguments up to this size. */
    private static final double SERIES_RANGE = 4;

    /** Within these, (√(1 + x) − 1)/(√(1 + x) + 1) is below 0.245 in size. */
    private static final double LOG_LOW = -0.6;

    private static final double LOG_HIGH = 1.7;

    private Elementwise() {}

    /** e^x, within a relative 2e-14 for arguments from −16 up, and 1e-13 for all. */
    public static void exp(double[] x, double[] into, int from, int to) {
        series(x, 1.0 / 8, into, from, to);
        eighthPowerOfOnePlus(into, from, to);
        for (int i = outside(x, -8 * SERIES_RANGE, 8 * SERIES_RANGE, from, to);
                i < to;
                i = outside(x, -8 * SERIES_RANGE, 8 * SERIES_RANGE, i + 1, to)) {
            into[i] = Math.exp(x[i]);
        }
    }

    /** e^x − 1, within a relative 3e-15. */
    public static void expm1(double[] x, double[] into, int from, int to) {
        series(x, 1, into, from, to);
        for (int i = outside(x, -SERIES_RANGE, SERIES_RANGE, from, to);
                i < to;
                i = outside(x, -SERIES_RANGE, SERIES_RANGE, i + 1, to)) {
            into[i] = Math.exp(x[i]) - 1;
        }
    }

    /** ln(1 + x), within a relative 2e-15. */
    public static void log1p(double[] x, double[] into, int from, int to) {
        requireApart(x, into);
        tanhOfQuarterLog(x, into, from, to);
        fourTimesAtanh(into, from, to);
        for (int i = outside(x, LOG_LOW, LOG_HIGH, from, to); i < to; i = outside(x, LOG_LOW, LOG_HIGH, i + 1, to)) {
            into[i] = Math.log(1 + x[i]);
        }
    }

    private static void requireApart(double[] x, double[] into) {
        if (x == into) {
            throw new IllegalArgumentException("the results cannot take the place of the arguments");
        }
    }

    /** The first position whose element is not within the bounds, or else {@code to}. */
    private static int outside(double[] x, double low, double high, int from, int to) {
        double middle = (low + high) / 2;
        double reach = (high - low) / 2;
        for (int i = from; i < to; i++) {
            if (!(Math.abs(x[i] - middle) <= reach)) {
                return i;
            }
        }
        return to;
    }

    /** e^(scale · x) − 1: Taylor's series at a 32nd of the argument, which is then doubled five times. */
    private static void series(double[] x, double scale, double[] into, int from, int to) {
        requireApart(x, into);
        higherTerms(x, scale / 32, into, from, to);
        lowerTerms(x, scale / 32, into, from, to);
        doubleFiveTimes(into, from, to);
    }

    private static void higherTerms(double[] x, double scale, double[] into, int from, int to) {
        for (int i = from; i < to; i++) {
            double r = x[i] * scale;
            into[i] = 1.0 / 120
                    + r * (1.0 / 720 + r * (1.0 / 5040 + r * (1.0 / 40320 + r * (1.0 / 362880 + r * (1.0 / 3628800)))));
        }
    }

    private static void lowerTerms(double[] x, double scale, double[] into, int from, int to) {
        for (int i = from; i < to; i++) {
            double r = x[i] * scale;
            into[i] = r + r * r * (1.0 / 2 + r * (1.0 / 6 + r * (1.0 / 24 + r * into[i])));
        }
    }

    /** If e = e^r − 1, then e (e + 2) = e^2r − 1. */
    private static void doubleFiveTimes(double[] values, int from, int to) {
        for (int i = from; i < to; i++) {
            double e = values[i];
            e *= e + 2;
            e *= e + 2;
            e *= e + 2;
            e *= e + 2;
            values[i] = e * (e + 2);
        }
    }

    private static void eighthPowerOfOnePlus(double[] values, int from, int to) {
        for (int i = from; i < to; i++) {
            double e = 1 + values[i];
            e *= e;
            e *= e;
            values[i] = e * e;
        }
    }

    /** With u = √(1 + x), that is (u − 1)/(u + 1), which is x/(u + 1)² without the loss of digits. */
    private static void tanhOfQuarterLog(double[] x, double[] into, int from, int to) {
        for (int i = from; i < to; i++) {
            double sum = Math.sqrt(1 + x[i]) + 1;
            into[i] = x[i] / (sum * sum);
        }
    }

    /** The ninth convergent of the continued fraction atanh s = s/(1 − s²/(3 − 4s²/(5 − …))). */
    private static void fourTimesAtanh(double[] values, int from, int to) {
        for (int i = from; i < to; i++) {
            double s = values[i];
            double t = s * s;
            values[i] = s
                    * (4 * 3828825.0
                            + t * (4 * -6831825.0 + t * (4 * 3738735.0 + t * (4 * -638055.0 + t * (4 * 16384.0)))))
                    / (3828825 + t * (-8108100 + t * (5675670 + t * (-1455300 + t * 99225))));
        }
    }
}
