package org.graunt.numerics.series;

import java.util.List;
import java.util.Map;
import org.graunt.api.Projector;
import org.graunt.api.Provider;
import org.graunt.api.option.MethodOptions;
import org.graunt.api.option.TypedMethod;

/** The projector {@code random-walk}: a {@link RandomWalk} over all of a fit's indices. Most models have it as their own. */
public final class RandomWalkProjector extends TypedMethod.OfProjector<RandomWalkProjector> {
    private RandomWalkProjector(MethodOptions<Projector> options) {
        super(options, RandomWalkProjector::new);
    }

    /** The projector with its defaults. */
    public static RandomWalkProjector randomWalk() {
        Provider<Projector> provider = provider();
        return new RandomWalkProjector(MethodOptions.of(List.of(provider), Projector.class, provider.id()));
    }

    /** Its provider, for the factory of a method that asks for it by id. Core installs it, so a plugin must not. */
    public static Provider<Projector> provider() {
        return Provider.of(
                Projector.class,
                "random-walk",
                "A multivariate random walk with drift over all of a model's indices.",
                RandomWalkOptions.class,
                projector -> projector);
    }

    /** Sets whether it starts from the fitted rates or the observed ones. */
    public RandomWalkProjector jumpOff(JumpOff jumpOff) {
        return with("jump-off", jumpOff);
    }

    /** Sets the first year from which drift and volatility are estimated. */
    public RandomWalkProjector since(int year) {
        return with("since", year);
    }

    /** Sets that year for each cause named. */
    public RandomWalkProjector since(Map<String, Integer> yearByCause) {
        return with("since", yearByCause);
    }

    /** Sets whether each path draws drifts of its own. */
    public RandomWalkProjector driftUncertainty(boolean drawn) {
        return with("drift-uncertainty", drawn);
    }
}
