package org.graunt.numerics.series;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.graunt.numerics.linear.Vectors;

/**
 * Series in which NaN marks a year without a value. One that is to be filled needs at least one value, and its inner gaps
 * are bridged in a straight line.
 */
public final class Gaps {
    private Gaps() {}

    /** A filled copy that holds the first and last values beyond them. */
    public static double[] holdingEnds(double[] series) {
        return filled(series, false);
    }

    /** A filled copy that runs on at the mean yearly change beyond the first and last values. */
    public static double[] followingDrift(double[] series) {
        return filled(series, true);
    }

    /** The values that are not NaN. */
    public static DoubleStream known(double[] series) {
        return Arrays.stream(series).filter(value -> !Double.isNaN(value));
    }

    /** Each value less the one before it; NaN at the start, and where either is missing. */
    public static double[] steps(double[] series) {
        return Vectors.of(series.length, t -> t == 0 ? Double.NaN : series[t] - series[t - 1]);
    }

    private static double[] filled(double[] series, boolean drifting) {
        int[] known = IntStream.range(0, series.length)
                .filter(t -> !Double.isNaN(series[t]))
                .toArray();
        int first = known[0];
        int last = known[known.length - 1];
        double drift = drifting && last > first ? (series[last] - series[first]) / (last - first) : 0;
        double[] filled = series.clone();
        for (int t = 0; t < series.length; t++) {
            if (t < first || t > last) {
                int end = t < first ? first : last;
                filled[t] = series[end] + drift * (t - end);
            }
        }
        for (int k = 1; k < known.length; k++) {
            int from = known[k - 1];
            for (int t = from + 1; t < known[k]; t++) {
                filled[t] = series[from] + (series[known[k]] - series[from]) * (t - from) / (known[k] - from);
            }
        }
        return filled;
    }
}
