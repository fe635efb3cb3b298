package org.graunt.plugin.extrapolation.closure.openband;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The yearly changes in the logarithm of an exposure. One change spans any years that have no exposure. */
public final class ExposureChanges {
    /** About the growth of those over 85 in rich countries since 1970. */
    public static final double USUAL = 0.02;

    /** A median of fewer could be a rebasing. {@link #USUAL} stands for each change that is lacking. */
    public static final int FEWEST = 3;

    /** A larger change in a year is a break in the data, or chance among a handful of lives. */
    static final double LARGEST = 0.15;

    /** A census can move two changes, since exposure is often the mean of two counts. A median of five drops both. */
    static final int WINDOW = 5;

    private final List<Integer> ends = new ArrayList<>();
    private final double[] rates;

    /** For an exposure by year, which is 0 where it is not known. */
    ExposureChanges(double[] exposure) {
        DoubleStream.Builder found = DoubleStream.builder();
        int earlier = -1;
        for (int year = 0; year < exposure.length; year++) {
            if (exposure[year] > 0) {
                if (earlier >= 0) {
                    double rate = Math.log(exposure[year] / exposure[earlier]) / (year - earlier);
                    if (Math.abs(rate) <= LARGEST) {
                        ends.add(year);
                        found.add(rate);
                    }
                }
                earlier = year;
            }
        }
        rates = DoubleStream.concat(
                        found.build(), DoubleStream.generate(() -> USUAL).limit(Math.max(0, FEWEST - ends.size())))
                .toArray();
    }

    boolean isMeasured() {
        return ends.size() >= FEWEST;
    }

    /** The change into the year at a position, as it was recorded. */
    double recorded(int year) {
        return rates[indexOf(year)];
    }

    /** The same without a census's rebasing. */
    double smoothed(int year) {
        return medianAbout(rates, indexOf(year));
    }

    /** The earliest smoothed changes, at most {@code count} of them. */
    double[] earliest(int count) {
        return IntStream.range(0, Math.min(count, rates.length))
                .mapToDouble(i -> medianAbout(rates, i))
                .toArray();
    }

    /** The same as they were recorded. */
    double[] earliestRecorded(int count) {
        return Arrays.copyOf(rates, Math.min(count, rates.length));
    }

    private int indexOf(int year) {
        return (int) Math.min(ends.stream().filter(end -> end < year).count(), rates.length - 1);
    }

    /** The median of the {@link #WINDOW} values nearest to a position. */
    static double medianAbout(double[] values, int position) {
        int from = Math.max(0, Math.min(position - WINDOW / 2, values.length - WINDOW));
        return median(Arrays.copyOfRange(values, from, Math.min(from + WINDOW, values.length)));
    }

    static double median(double... values) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
