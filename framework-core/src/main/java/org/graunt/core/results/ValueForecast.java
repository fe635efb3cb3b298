package org.graunt.core.results;

import java.io.Serializable;

/**
 * A row of backtest-values.csv: a forecast of a value that depends on all causes together, and what was observed.
 *
 * @param population whose forecast it was
 * @param caseName the case that made it, or the yardstick
 * @param origin the last year that the fit saw
 * @param horizon how many years after that; for the annuity, its term
 * @param measure {@link #LIFE_EXPECTANCY} or {@link #ANNUITY}
 * @param ages the ages that the life expectancy covers, or the annuitant's age at the start
 * @param central the value on the central rates
 * @param observed the value on the observed rates
 * @param low the lower end of the interval for the observed value
 * @param high its upper end
 */
public record ValueForecast(
        String population,
        String caseName,
        int origin,
        int horizon,
        String measure,
        String ages,
        double central,
        double observed,
        double low,
        double high)
        implements Serializable {
    /** Period life expectancy over the data's ages. */
    public static final String LIFE_EXPECTANCY = "life-expectancy";

    /** A cohort's annuity over the years since the origin. */
    public static final String ANNUITY = "annuity";

    /** Forecast less observed: in years for life expectancy, and as a share of the observed value for the annuity. */
    public double error() {
        return measure.equals(ANNUITY) ? central / observed - 1 : central - observed;
    }

    /** Whether the interval holds the observed value. */
    public boolean isCovered() {
        return observed >= low && observed <= high;
    }
}
