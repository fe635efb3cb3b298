package org.graunt.plugin.ensemble.filter;

import java.util.List;

/**
 * How much the parts of a log rate move: the standard deviations that tell one local trend model from another.
 *
 * @param level of the lasting yearly step
 * @param trend of the passing trend, around 0
 * @param noise of the yearly deviation that does not last, such as a bad winter
 * @param apart a factor on the variance that each age group has to itself
 */
public record Volatility(double level, double trend, double noise, double apart) {
    /** With the usual variance apart. */
    public Volatility(double level, double trend, double noise) {
        this(level, trend, noise, 1);
    }

    /** The volatility whose variances are the weighted means of the candidates'. */
    static Volatility mean(List<Volatility> candidates, double[] weights) {
        double level = 0;
        double trend = 0;
        double noise = 0;
        double apart = 0;
        for (int k = 0; k < weights.length; k++) {
            Volatility candidate = candidates.get(k);
            level += weights[k] * candidate.level * candidate.level;
            trend += weights[k] * candidate.trend * candidate.trend;
            noise += weights[k] * candidate.noise * candidate.noise;
            apart += weights[k] * candidate.apart;
        }
        return new Volatility(Math.sqrt(level), Math.sqrt(trend), Math.sqrt(noise), apart);
    }
}
