package org.graunt.api;

import org.graunt.api.data.Experience;
import org.graunt.api.input.InputException;

/** Carries a {@link Fit} into the future. */
public interface Projector {
    /** Projects the {@code horizon} years after the data. {@code random} serves estimation, not the paths. */
    Projection project(Fit fit, int horizon, Randomness random);

    /** The type of fit that it needs. */
    default Class<? extends Fit> fitType() {
        return IndexFit.class;
    }

    /** Refuses, with an {@link InputException}, options that do not suit the data. Called before any fit. */
    default void check(Experience experience) {}

    /**
     * The projector to use on this model's fits, for one that builds on the model's {@linkplain Model#defaultProjector
     * own}. It is asked for before each projection, and must be quick.
     */
    default Projector suitedTo(Model model) {
        return this;
    }
}
