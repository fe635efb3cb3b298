package org.graunt.plugin.ensemble.trend;

import org.graunt.api.Fit;
import org.graunt.api.Projection;
import org.graunt.api.Projector;
import org.graunt.api.Randomness;
import org.graunt.api.option.Option;
import org.graunt.plugin.ensemble.filter.TrendDynamics;

/**
 * Carries local trends on under their own dynamics.
 *
 * @param longTermRate r in {@link TrendDynamics}, for the projected years
 */
public record TrendProjector(
        @Option(
                value =
                        "The yearly fall in log rates to which every cause's drift tends, half-way in 34 years. It holds"
                                + " to age 75 and tapers to nothing at 105.",
                orElse = "" + TrendDynamics.LONG_TERM_RATE,
                min = -0.1,
                max = 0.1)
        double longTermRate)
        implements Projector {
    public static final String ID = "local-trend";

    @Override
    public Projection project(Fit fit, int horizon, Randomness random) {
        return new TrendProjection((TrendFit) fit, horizon, longTermRate);
    }

    @Override
    public Class<? extends Fit> fitType() {
        return TrendFit.class;
    }
}
