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

    /**
     * The error in standard deviations, with chance judged by the Poisson deviance. For a count far below a small forecast
     * this is much less than {@link #standardised}, since a logarithm makes too much of it.
     */
    public double byDeviance() {
        double deviance = 2 * (Math.exp(error) * error - Math.expm1(error)) / poissonVariance;
        return deviance > 0 ? error / Math.sqrt(rateVariance + error * error / deviance) : 0;
    }

    /** The error in standard deviations. */
    public double standardised() {
        return error / Math.sqrt(rateVariance + poissonVariance);
    }
}
