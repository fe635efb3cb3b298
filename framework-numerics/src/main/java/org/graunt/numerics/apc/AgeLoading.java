package org.graunt.numerics.apc;

import java.util.Arrays;
import java.util.function.Function;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Ages;
import org.graunt.api.input.InputException;
import org.graunt.numerics.linear.Vectors;
import org.jspecify.annotations.Nullable;

/** How strongly each age responds to a period index or a cohort effect: a known function of age, or a parameter for each age. */
public final class AgeLoading {
    private final @Nullable Function<Ages, double[]> values;

    private AgeLoading(@Nullable Function<Ages, double[]> values) {
        this.values = values;
    }

    /** 1 at every age. */
    public static AgeLoading constant() {
        return fixed((age, meanAge) -> 1);
    }

    /** A known function of age, such as {@code (age, meanAge) -> age - meanAge}. */
    public static AgeLoading fixed(Shape shape) {
        return new AgeLoading(ages -> {
            double mean =
                    ages.bands().stream().mapToDouble(AgeBand::middle).average().orElseThrow();
            return Vectors.of(ages.size(), band -> shape.at(ages.get(band).middle(), mean));
        });
    }

    /** A parameter for each age, as in Lee-Carter. */
    public static AgeLoading free() {
        return new AgeLoading(null);
    }

    /**
     * This fixed loading less its mean over the data's ages.
     *
     * @throws InputException if it is free
     */
    public AgeLoading centred() {
        if (isFree()) {
            throw new InputException("a free age loading is estimated, so it cannot be centred");
        }
        return new AgeLoading(ages -> {
            double[] raw = on(ages);
            double mean = Arrays.stream(raw).average().orElseThrow();
            return Vectors.of(raw.length, band -> raw[band] - mean);
        });
    }

    boolean isFree() {
        return values == null;
    }

    /** A fixed loading's value for each band. */
    double[] on(Ages ages) {
        if (values == null) {
            throw new IllegalStateException("a free age loading has no values before the fit");
        }
        return values.apply(ages);
    }

    /** A function of age. */
    @FunctionalInterface
    public interface Shape {
        /**
         * The loading at an age.
         *
         * @param age in years, such as 65; for a band, its {@link AgeBand#middle middle}
         * @param meanAge the mean of those ages over the data's bands
         */
        double at(double age, double meanAge);
    }
}
