package org.graunt.plugin.ensemble.scoring;

import org.graunt.numerics.rates.ObservedRates;

/**
 * A count against its forecast, on the log scale.
 *
 * @param error the log of observed over forecast deaths
 * @param rateVariance the part of the error's variance that comes from not knowing the rate
 * @param poissonVariance the part that comes from chance
 */
public record Surprise(double error, double rateVariance, double poissonVariance) {
    /** Half a death is added to both counts, which keeps the error finite and nearly unbiased. */
    public static Surprise of(double deaths, double forecast, double rateVariance) {
        double padded = forecast + ObservedRates.DEATHS_FOR_ZERO;
        return new Surprise(Math.log((deaths + ObservedRates.DEATHS_FOR_ZERO) / padded), rateVariance, 1 / padded);
    }

    /** The error in standard deviations. */
    public double standardised() {
        return error / Math.sqrt(rateVariance + poissonVariance);
    }
}
