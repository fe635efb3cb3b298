package org.graunt.plugin.extrapolation.closure.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One year's cause shares about the join. A cause too rare to show a trend in age keeps its share of all deaths at the
 * fitted ages, which may be none; the others divide the rest by a {@link ShareSpline}.
 */
public final class Shares {
    /** With fewer deaths over 10 ages, chance alone moves a share fourfold in 30 years of extrapolation. */
    public static final int FEWEST_DEATHS = 50;

    private final double[] overall;
    private final int[] trending;
    private final @Nullable ShareSpline spline;

    private Shares(Sample sample, int[] trending, @Nullable ShareSpline spline) {
        double total = sample.totalDeaths();
        this.overall = IntStream.range(0, sample.causeCount())
                .mapToDouble(cause -> sample.deathsFrom(cause) / total)
                .toArray();
        this.trending = trending;
        this.spline = spline;
    }

    /**
     * The shares of a year, in which the {@code trending} causes have a trend. While their spline does not converge, as
     * when a cause has all but vanished, the rarest loses its trend.
     */
    static Shares fit(Sample sample, int[] trending, TopDownOptions options) {
        if (trending.length < 2) {
            return new Shares(sample, trending, null);
        }
        return ShareSpline.fit(sample, trending, options)
                .map(spline -> new Shares(sample, trending, spline))
                .orElseGet(() -> fit(sample, withoutRarest(sample, trending), options));
    }

    private static int[] withoutRarest(Sample sample, int[] causes) {
        int rarest = Arrays.stream(causes)
                .boxed()
                .min(Comparator.comparingDouble(sample::deathsFrom))
                .orElseThrow();
        return Arrays.stream(causes).filter(cause -> cause != rarest).toArray();
    }

    /** The causes that have at least these deaths, at more than one age. */
    static IntStream causesWith(double deaths, Sample sample) {
        return IntStream.range(0, sample.causeCount())
                .filter(cause -> sample.deathsFrom(cause) >= deaths
                        && IntStream.range(0, sample.size())
                                        .filter(row -> sample.deaths(row, cause) > 0)
                                        .count()
                                > 1);
    }

    /** Whether this cause was too rare for a trend in its share. */
    public boolean isHeld(int cause) {
        return overall.length > 1 && Arrays.binarySearch(trending, cause) < 0;
    }

    /** The penalty's weight; empty if no spline was needed. */
    public OptionalDouble lambda() {
        return spline == null ? OptionalDouble.empty() : OptionalDouble.of(spline.lambda());
    }

    /** The spline's degrees of freedom, and one for each further share that was estimated. */
    public double effectiveParameters() {
        long withDeaths = Arrays.stream(overall).filter(share -> share > 0).count();
        return spline == null ? withDeaths - 1.0 : spline.effectiveParameters() + withDeaths - trending.length;
    }

    /** Every cause's share; they sum to 1. */
    public double[] at(double age) {
        double[] shares = overall.clone();
        if (spline != null) {
            double rest =
                    Arrays.stream(trending).mapToDouble(cause -> overall[cause]).sum();
            double[] among = spline.at(age);
            for (int k = 0; k < trending.length; k++) {
                shares[trending[k]] = rest * among[k];
            }
        }
        return shares;
    }
}
