package org.graunt.plugin.actuarial.mortality;

import org.graunt.numerics.life.ConstantForce;

/**
 * What is done to an improved force of mortality, in this order: q times the multiplier, then the book's experience as
 * μ → level·μ^slope, then q times the life's rating. No q rises above 1, and one of 1 stays.
 */
record Loading(double multiplier, double level, double slope, double rating) {
    boolean changesNothing() {
        return multiplier == 1 && level == 1 && slope == 1 && rating == 1;
    }

    double applyTo(double force) {
        if (force == 0 || force == Double.POSITIVE_INFINITY) {
            return force;
        }
        if (level == 1 && slope == 1) {
            return times(force, multiplier * rating);
        }
        return times(level * Math.pow(times(force, multiplier), slope), rating);
    }

    private static double times(double force, double factor) {
        double dying = factor == 1 ? 1 : ConstantForce.deathProbability(force, 1);
        return dying == 1 ? force : ConstantForce.force(Math.min(1, factor * dying), 1);
    }
}
