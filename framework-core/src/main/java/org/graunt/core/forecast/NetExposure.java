package org.graunt.core.forecast;

import org.graunt.api.DependenceStructure;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;
import org.graunt.core.plugins.Method;
import org.graunt.numerics.rates.ObservedRates;

/** Experience whose rates are net: the deaths stay, and each cause's exposure is scaled by crude over net rate. */
final class NetExposure {
    /** Stands for a zero rate, whose ratio of crude to net is the limit for small rates. */
    private static final double TINY_RATE = 1e-10;

    private NetExposure() {}

    static Experience of(Experience crude, Method<DependenceStructure> dependence) {
        Grid grid = crude.grid();
        Surface filled = ObservedRates.filled(crude);
        Surface rates = Surface.of(grid, (c, a, y) -> Math.max(filled.get(c, a, y), TINY_RATE));
        Surface net = RateChecks.from(dependence, structure -> structure.toNet(rates), grid, true);
        double[] exposure = crude.exposure().toArray();
        for (int i = 0; i < exposure.length; i++) {
            if (net.get(i) == 0) {
                throw dependence.fault("gave a net rate of 0 for a positive crude rate at " + grid.describe(i));
            }
            exposure[i] *= rates.get(i) / net.get(i);
        }
        return Experience.of(crude.population(), crude.deaths(), Surface.wrap(grid, exposure));
    }
}
