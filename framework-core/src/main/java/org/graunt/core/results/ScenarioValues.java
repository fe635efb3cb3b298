package org.graunt.core.results;

import java.io.Serializable;
import java.util.List;
import org.graunt.api.Valuation;

/**
 * What the valuations found in one scenario.
 *
 * @param name the scenario's name in the manifest, or {@link ScenarioOutcome#BASELINE}
 * @param figures the rows of values.csv
 * @param cashFlows the rows of cash-flows.csv
 */
public record ScenarioValues(String name, List<Figure> figures, List<CashFlowYear> cashFlows) implements Serializable {
    /** A valuation's main figure; refused if it has several, as it does for a list of ages or years. */
    public Figure value(String valuation) {
        List<Figure> found = figures.stream()
                .filter(figure -> figure.valuation().equals(valuation)
                        && figure.label().name().equals(Valuation.VALUE))
                .toList();
        if (found.size() != 1) {
            throw new IllegalArgumentException("the valuation '" + valuation + "' has " + found.size()
                    + " main figures; choose from figures()"
                    + (found.isEmpty() ? ", or for a valuation across populations from Results.values" : ""));
        }
        return found.get(0);
    }
}
