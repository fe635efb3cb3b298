package org.graunt.core.results;

import java.io.Serializable;
import org.graunt.api.result.Check;

/**
 * A row of checks.csv.
 *
 * @param scenario whose results were judged; the checks of the fit and the forecast stand under the baseline
 * @param check the value, the limit and the verdict
 */
public record ScenarioCheck(String scenario, Check check) implements Serializable {
    /** As a warning, if it failed. */
    @Override
    public String toString() {
        return (scenario.equals(ScenarioOutcome.BASELINE) ? check : check.of("scenario " + scenario)).toString();
    }
}
