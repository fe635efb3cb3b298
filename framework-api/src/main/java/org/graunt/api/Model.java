package org.graunt.api;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.graunt.api.data.Experience;
import org.graunt.api.input.InputException;

/** A recipe for fitting rates to deaths. */
public interface Model {
    /** Fits the data. {@code random} serves methods that need it, such as those with random starts. */
    Fit fit(Experience experience, Randomness random);

    /**
     * Fits redrawn deaths for the bootstrap; {@code start}, this model's fit of the real data, is a place to start. Deaths
     * and exposure come halved, since redrawn rates are as noisy as those of half the population.
     */
    default Fit refit(Experience experience, Fit start, Randomness random) {
        return fit(experience, random);
    }

    /**
     * Fits data that has one year more than that of {@code start}, this model's own fit, for the one-year view. Its central
     * projection should be that of {@link #fit}, only found sooner. Its random paths are never drawn. Called on many
     * threads at once with the same {@code start}.
     */
    default Fit update(Experience experience, Fit start, Randomness random) {
        return fit(experience, random);
    }

    /** Refuses, with an {@link InputException}, data that it cannot fit. Called before any fit; must be quick. */
    default void check(Experience experience) {}

    /** The type of its fits, by which a projector that cannot serve it is refused before fitting. */
    default Class<? extends Fit> fitType() {
        return IndexFit.class;
    }

    /** The id of the projector to use when the manifest names none. */
    default String defaultProjector() {
        return "random-walk";
    }

    /** The years to project when the manifest does not say; empty for the usual number. */
    default OptionalInt defaultHorizon() {
        return OptionalInt.empty();
    }

    /** How it differs from the usual model. */
    default Set<Trait> traits() {
        return Set.of();
    }

    /**
     * For a model whose parameters are given and not fitted: the populations, causes, ages and years that it covers,
     * with no weight on any cell. They stand in for the data when the manifest has none.
     */
    default List<Experience> withoutData() {
        return List.of();
    }

    /** What the framework must know of a model. */
    enum Trait {
        /** It models crude shares or probabilities, so it cannot be fitted on net rates. */
        CRUDE_ONLY,
        /** It can fit pooled populations, which arrive as causes named {@code member:cause}, and draws their paths jointly. {@link org.graunt.api.pool.Members} tells them apart. */
        POOLS,
        /** It allows for shock years, so the user need not be warned of them. */
        ALLOWS_FOR_SHOCKS,
        /** It estimates no trend, so a cause may be seen in few years. */
        NO_TREND,
        /** Its fit and its paths depend on the rates alone, so it can run where their exposure is not known. */
        NEEDS_NO_EXPOSURE,
        /** It can take a cause that has no deaths until some year, such as a pandemic's. */
        ALLOWS_FOR_NEW_CAUSES,
        /** It scales its causes to a forecast of all causes as one, so their sum need not be checked against that. */
        TIES_CAUSES
    }
}
