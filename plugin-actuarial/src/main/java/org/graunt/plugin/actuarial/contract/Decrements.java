package org.graunt.plugin.actuarial.contract;

import org.graunt.api.data.Surface;
import org.graunt.numerics.life.ConstantForce;
import org.graunt.plugin.actuarial.life.LifeLine;

/** The probabilities of death in each cell of a {@link LifeLine}: from any cause, and from a covered one. */
public final class Decrements {
    private final double[] all;
    private final double[] covered;

    private Decrements(double[] all, double[] covered) {
        this.all = all;
        this.covered = covered;
    }

    /** For cover against the causes at these positions. */
    public static Decrements of(LifeLine lifeLine, Surface rates, int[] causes) {
        double[] forces = lifeLine.forces(rates);
        double[] all = new double[forces.length];
        for (int k = 0; k < all.length; k++) {
            all[k] = ConstantForce.deathProbability(forces[k], 1);
        }
        if (causes.length == rates.grid().causeCount()) {
            return new Decrements(all, all);
        }
        double[] covered = lifeLine.forces(rates, causes);
        for (int k = 0; k < all.length; k++) {
            covered[k] = forces[k] > 0 ? all[k] * covered[k] / forces[k] : 0;
        }
        return new Decrements(all, covered);
    }

    /** The probability of surviving year k. */
    double surviving(int k) {
        return 1 - all[k];
    }

    /** The probability of a death in year k that is paid for. */
    double claiming(int k) {
        return covered[k];
    }
}
