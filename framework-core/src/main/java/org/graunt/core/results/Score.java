package org.graunt.core.results;

import java.io.Serializable;

/**
 * A row of backtest.csv.
 *
 * @param population whose forecast it was
 * @param caseName the case that made it
 * @param origin the last year that the fit saw
 * @param horizon how many years after that
 * @param cause a cause, or {@code total} for the cells of all causes together
 * @param metric what is measured
 * @param value the measure
 */
public record Score(
        String population, String caseName, int origin, int horizon, String cause, String metric, double value)
        implements Serializable {}
