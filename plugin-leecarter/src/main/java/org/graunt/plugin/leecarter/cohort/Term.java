package org.graunt.plugin.leecarter.cohort;

import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.graunt.api.input.InputException;
import org.graunt.api.option.Option;
import org.graunt.numerics.apc.AgeLoading;
import org.jspecify.annotations.Nullable;

/** One term of an age-period-cohort model. */
public record Term(
        @Option("What the term has a parameter for: each age, each calendar year or each year of birth.")
        Effect effect,

        @Option(
                value =
                        "How strongly each age feels a period or cohort effect. With z the age less the centre: 1, z, z² or"
                                + " z³ less its mean, the years below the centre, those above it, or a parameter for each age.",
                orElse = "constant")
        Loading loading,

        @Option(
                value = "The age from which z is measured; the mean of the fitted ages if left out.",
                min = 0,
                max = 1000)
        @Nullable
        Double centre,

        @Option(
                value = "Multiplies the loading and divides the effect, which changes no rate; 1 if left out.",
                min = -1e6,
                max = 1e6)
        @Nullable
        Double scale) {
    private static final double LEAST_SCALE = 1e-6;

    public Term {
        if (effect == Effect.AGE && (loading != Loading.CONSTANT || centre != null || scale != null)) {
            throw new InputException(
                    "the age effect is a level for each age, and takes no loading, centre or scale; remove them");
        }
        if (centre != null && (loading == Loading.CONSTANT || loading == Loading.FREE)) {
            throw new InputException("a constant or free loading has no centre; remove it, or choose another loading");
        }
        if (scale != null && loading == Loading.FREE) {
            throw new InputException("a free loading is estimated, and takes no scale; remove it");
        }
        if (scale != null && Math.abs(scale) < LEAST_SCALE) {
            throw new InputException("a scale of " + scale + " leaves no term; give one of at least 0.000001 in size");
        }
    }

    static Term of(Effect effect, Loading loading) {
        return new Term(effect, loading, null, null);
    }

    AgeLoading ageLoading() {
        return switch (loading) {
            case CONSTANT -> fixed(z -> 1);
            case LINEAR -> fixed(z -> z);
            case QUADRATIC -> fixed(z -> z * z).centred();
            case CUBIC -> fixed(z -> z * z * z).centred();
            case BELOW -> fixed(z -> Math.max(-z, 0));
            case ABOVE -> fixed(z -> Math.max(z, 0));
            case FREE -> AgeLoading.free();
        };
    }

    private AgeLoading fixed(DoubleUnaryOperator shape) {
        double times = Objects.requireNonNullElse(scale, 1.0);
        return AgeLoading.fixed(
                (age, meanAge) -> times * shape.applyAsDouble(age - (centre == null ? meanAge : centre)));
    }

    enum Effect {
        AGE,
        PERIOD,
        COHORT
    }

    enum Loading {
        CONSTANT,
        LINEAR,
        QUADRATIC,
        CUBIC,
        BELOW,
        ABOVE,
        FREE
    }
}
