package org.graunt.plugin.ensemble.converge;

import java.util.Arrays;
import org.graunt.api.Projection;
import org.graunt.api.Randomness;
import org.graunt.api.data.Surface;

/** How far another projection's random paths lie from its central one. */
final class Deviations {
    private final Projection source;
    private final Surface centre;

    Deviations(Projection source) {
        this.source = source;
        this.centre = source.central();
    }

    /** Whether the source is not random at all. */
    boolean areNone(Randomness random) {
        return Arrays.equals(source.path(random).toArray(), centre.toArray());
    }

    /** Each rate times the ratio of the source's path to its central one. */
    Surface around(Surface central, Randomness random) {
        double[] rates = source.path(random).toArray();
        for (int i = 0; i < rates.length; i++) {
            rates[i] = centre.get(i) > 0 ? central.get(i) * (rates[i] / centre.get(i)) : central.get(i);
        }
        return Surface.wrap(central.grid(), rates);
    }
}
