package org.graunt.core.results;

import java.io.Serializable;
import java.util.Map;
import org.graunt.api.data.AgeBand;

/**
 * A row of backtest-ages.csv.
 *
 * @param population whose forecast it was
 * @param caseName the case that made it
 * @param origin the last year that the fit saw
 * @param horizon how many years after that
 * @param cause a cause, or {@code total} for the cells of all causes together
 * @param age the band in which the deaths were counted
 * @param metrics the further columns of the row by name, in their order
 */
public record AgeScores(
        String population,
        String caseName,
        int origin,
        int horizon,
        String cause,
        AgeBand age,
        Map<String, Double> metrics)
        implements Serializable {}
