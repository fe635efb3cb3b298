package org.graunt.core.results;

import java.util.List;
import java.util.Map;
import org.graunt.api.data.Population;
import org.graunt.api.data.Surface;
import org.graunt.api.result.Label;

/**
 * One random path in one scenario, of a population or of a pool of them.
 *
 * @param caseName its name in the manifest, or {@code base}
 * @param scenario its name in the manifest, or {@code baseline}
 * @param number counts from 1; a case's paths of one number share their random draws in all scenarios
 * @param firstProjectedYear the year after the data
 * @param rates each population's crude rates, in the fitted and the projected years
 * @param values the figures that are valued on every path
 */
public record RandomPath(
        String caseName,
        String scenario,
        int number,
        int firstProjectedYear,
        Map<Population, Surface> rates,
        List<Value> values) {
    /**
     * One figure on this path.
     *
     * @param population one of those with rates, or the whole of several that a valuation is across
     * @param valuation its name in the manifest
     * @param label its measure, cause, age and year
     * @param value what it comes to
     */
    public record Value(Population population, String valuation, Label label, double value) {}
}
