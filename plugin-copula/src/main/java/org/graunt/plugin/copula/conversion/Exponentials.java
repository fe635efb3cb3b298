package org.graunt.plugin.copula.conversion;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * Exponentials and logarithms that keep their relative accuracy near zero. On Java 17 {@link Math#expm1} and {@link
 * Math#log1p} are native calls that would take most of a random path's time. Here the argument is split into a tabulated
 * node and a rest of at most 1/1024, whose short series is exact to rounding.
 */
public final class Exponentials {
    private static final double SPACING = 1.0 / 512;

    /** The tables run from 0 to here. */
    private static final double END = 8;

    private static final int NODES = (int) (END / SPACING);

    /** Doubles near this lie a spacing apart, so adding it rounds to a node, whose position is the sum's last bits. */
    private static final double ROUNDER = 0x1.8p52 * SPACING;

    private static final double[] EXPM1 = table(Math::expm1);
    private static final double[] LOG1P = table(Math::log1p);
    private static final double[] RECIPROCAL = table(node -> 1 / (1 + node));

    /** Above this, exp(−x) vanishes beside x. */
    private static final double LARGE = 37;

    private Exponentials() {}

    private static double[] table(DoubleUnaryOperator function) {
        return IntStream.range(0, NODES)
                .mapToDouble(k -> function.applyAsDouble(k * SPACING))
                .toArray();
    }

    /** exp(x) − 1. */
    public static double expm1(double x) {
        if (!(x > -SPACING / 2 && x < END - SPACING)) {
            return x > -1 && x < 0 ? -expm1(-x) * Math.exp(x) : Math.exp(x) - 1;
        }
        double rounded = x + ROUNDER;
        double node = EXPM1[position(rounded)];
        double r = x - (rounded - ROUNDER);
        double square = r * r;
        double rest = r + square * (0.5 + r * (1.0 / 6) + square * (1.0 / 24 + r * (1.0 / 120)));
        return node + (1 + node) * rest;
    }

    /** ln(1 + x). */
    public static double log1p(double x) {
        if (!(x > -SPACING / 2 && x < END - SPACING)) {
            return x > -0.5 && x < 0 ? -log1p(-x / (1 + x)) : Math.log(1 + x);
        }
        double rounded = x + ROUNDER;
        int k = position(rounded);
        double r = (x - (rounded - ROUNDER)) * RECIPROCAL[k];
        double square = r * r;
        return LOG1P[k] + (r + square * (r * (1.0 / 3) - 0.5 + square * (r * 0.2 - 0.25)));
    }

    private static int position(double rounded) {
        return (int) Double.doubleToRawLongBits(rounded) & (NODES - 1);
    }

    /** ln(1 + exp(x)). */
    public static double log1pExp(double x) {
        return x > LARGE ? x : log1p(Math.exp(x));
    }

    /** ln(1 − exp(−x)), for positive x. */
    public static double log1mExp(double x) {
        return x < 1 ? Math.log(-expm1(-x)) : log1p(-Math.exp(-x));
    }
}
