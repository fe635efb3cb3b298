package org.graunt.plugin.extrapolation.closure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.graunt.api.data.Experience;

/**
 * The yearly growth of the population in the open band. It is the median of the nearest changes in the logarithm of the
 * band's exposure, so that a census which rebases the population, or a pandemic, does not move it.
 */
final class Growth {
    /** About the growth of those over 85 in rich countries since 1970. */
    static final double USUAL = 0.02;

    /** A median of fewer could be a rebasing. {@link #USUAL} stands for each change that is lacking. */
    static final int FEWEST_CHANGES = 3;

    private static final int NEAREST_CHANGES = 10;

    /** A larger change in a year is a break in the data, or chance among a handful of lives. */
    private static final double LARGEST_CHANGE = 0.15;

    private final List<Change> changes = new ArrayList<>();

    Growth(Experience experience) {
        int band = experience.grid().ageCount() - 1;
        int earlier = -1;
        for (int year = 0; year < experience.grid().yearCount(); year++) {
            if (exposure(experience, band, year) > 0) {
                if (earlier >= 0) {
                    double rate = Math.log(exposure(experience, band, year) / exposure(experience, band, earlier))
                            / (year - earlier);
                    if (Math.abs(rate) <= LARGEST_CHANGE) {
                        changes.add(new Change(experience.grid().years().first() + (earlier + year) / 2.0, rate));
                    }
                }
                earlier = year;
            }
        }
    }

    private static double exposure(Experience experience, int band, int year) {
        return IntStream.range(0, experience.grid().causeCount())
                .mapToDouble(cause -> experience.exposure().get(cause, band, year))
                .max()
                .orElse(0);
    }

    /** Whether the data has enough years to tell the growth. */
    boolean isMeasured() {
        return changes.size() >= FEWEST_CHANGES;
    }

    /** The growth about a calendar year. Projected years keep the last, as the model's rates keep the band's make-up. */
    double in(int year) {
        double[] rates = DoubleStream.concat(
                        changes.stream()
                                .sorted(Comparator.comparingDouble(change -> Math.abs(change.time() - year)))
                                .limit(NEAREST_CHANGES)
                                .mapToDouble(Change::rate),
                        DoubleStream.generate(() -> USUAL).limit(Math.max(0, FEWEST_CHANGES - changes.size())))
                .sorted()
                .toArray();
        return (rates[(rates.length - 1) / 2] + rates[rates.length / 2]) / 2;
    }

    private record Change(double time, double rate) {}
}
