package org.graunt.numerics.rates;

import org.apache.commons.math3.special.Gamma;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Surface;

/** The Poisson likelihood of one cell. Deaths may be fractional. */
public final class PoissonLikelihood {
    /** A relative change in the deaths below this is rounding error. */
    private static final double NEGLIGIBLE = 1e-7;

    private PoissonLikelihood() {}

    /** 2 [d ln(d / m) − (d − m)] for d deaths where m were expected. */
    public static double deviance(double deaths, double expected) {
        return 2 * ((deaths > 0 ? deaths * Math.log(deaths / expected) : 0) - (deaths - expected));
    }

    /** The deviance residual: the root of the deviance, with the sign of d − m. */
    public static double residual(double deaths, double expected) {
        return Math.copySign(Math.sqrt(Math.max(0, deviance(deaths, expected))), deaths - expected);
    }

    /** The deaths that have this {@link #residual}; 0 if even none have a larger one, or if none are expected. */
    public static double deathsWithResidual(double residual, double expected) {
        if (expected == 0 || residual <= -Math.sqrt(2 * expected)) {
            return 0;
        }
        double standardised = residual / Math.sqrt(expected);
        // The deviance is convex on each side of the mean, so Newton's method converges from the normal approximation.
        double ratio = Math.max(1 + standardised, NEGLIGIBLE);
        double step = standardised;
        while (Math.abs(step) > NEGLIGIBLE && ratio > 0) {
            step = (deviance(ratio, 1) - standardised * standardised) / (2 * Math.log(ratio));
            ratio -= step;
        }
        return expected * Math.max(0, ratio);
    }

    /** d ln m − m − ln Γ(d + 1). */
    public static double logLikelihood(double deaths, double expected) {
        return deaths > 0 ? deaths * Math.log(expected) - expected - Gamma.logGamma(deaths + 1) : -expected;
    }

    /** The deviance summed over the cells with weight, for rates on the data's grid. */
    public static double deviance(Experience experience, Surface rates) {
        double sum = 0;
        for (int i = 0; i < rates.grid().size(); i++) {
            sum += deviance(experience.deaths().get(i), experience.exposure().get(i) * rates.get(i));
        }
        return sum;
    }
}
