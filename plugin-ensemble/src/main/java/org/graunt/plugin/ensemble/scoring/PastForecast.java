package org.graunt.plugin.ensemble.scoring;

/**
 * A forecast of one cause's deaths in an age group, made from an earlier year of the data.
 *
 * @param variance of the forecast's log rate
 */
public record PastForecast(Target target, double deaths, double forecast, double variance) {
    /** What was forecast from when; {@code yearsAgo} counts back from the data's last year to the year forecast. */
    public record Target(int yearsAgo, int horizon, int group) {}
}
