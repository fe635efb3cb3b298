package org.graunt.plugin.actuarial.book;

import java.util.Arrays;
import org.graunt.plugin.actuarial.life.Life;
import org.graunt.plugin.actuarial.terms.Product;

/**
 * The losses of a book's gross model points under one stress, less what its ceded ones recover of them. A recovery
 * counts only against the loss that it mirrors and only up to that loss, so the result lies between 0 and the gross
 * loss. Filled by one thread, which then calls {@link #settle} once.
 */
final class Netting {
    private static final int AGES = Life.OLDEST + 1;

    // By mirror.
    private final double[] mirroredLosses;
    private final double[] mirroredRecoveries;
    private final int[] places;

    // By age: death cover, then annuities.
    private final double[] losses = new double[2 * AGES];
    private final double[] recoveries = new double[2 * AGES];

    private double gross;
    private double offered;

    /**
     * The outcome.
     *
     * @param gross the loss without the ceded model points
     * @param net the loss with them
     * @param offered all that they would recover
     * @param unused the part of it that finds no gross loss
     */
    record Loss(double gross, double net, double offered, double unused) {
        Loss plus(Loss other) {
            return new Loss(gross + other.gross, net + other.net, offered + other.offered, unused + other.unused);
        }
    }

    Netting(int mirrors) {
        mirroredLosses = new double[mirrors];
        mirroredRecoveries = new double[mirrors];
        places = new int[mirrors];
    }

    /** Takes the rise in a model point's liability; {@code mirror} is from {@link Cessions#mirror}. */
    void add(ModelPoint point, int mirror, double rise) {
        int place = point.age() + (point.contract().product() == Product.ANNUITY ? AGES : 0);
        if (mirror >= 0) {
            places[mirror] = place;
        }
        int at = mirror >= 0 ? mirror : place;
        if (point.ceded() && rise < 0) {
            offered -= rise;
            (mirror >= 0 ? mirroredRecoveries : recoveries)[at] -= rise;
        } else if (!point.ceded() && rise > 0) {
            gross += rise;
            (mirror >= 0 ? mirroredLosses : losses)[at] += rise;
        }
    }

    Loss settle() {
        if (offered == 0) {
            return new Loss(gross, gross, 0, 0);
        }
        double unused = 0;
        for (int mirror = 0; mirror < places.length; mirror++) {
            double left = mirroredLosses[mirror] - mirroredRecoveries[mirror];
            losses[places[mirror]] += Math.max(0, left);
            unused += Math.max(0, -left);
        }
        // Taking the youngest loss in reach first leaves the most for the older recoveries.
        for (int place = 0; place < recoveries.length; place++) {
            int age = place % AGES;
            int last = place + Math.min(Cessions.NEAR_AGES, Life.OLDEST - age);
            for (int near = place - Math.min(Cessions.NEAR_AGES, age); near <= last; near++) {
                double taken = Math.min(recoveries[place], losses[near]);
                recoveries[place] -= taken;
                losses[near] -= taken;
            }
            unused += recoveries[place];
        }
        return new Loss(gross, Math.min(gross, Arrays.stream(losses).sum()), offered, unused);
    }
}
