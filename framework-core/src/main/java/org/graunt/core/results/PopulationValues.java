package org.graunt.core.results;

import java.io.Serializable;
import java.util.List;
import org.graunt.api.data.Population;
import org.graunt.api.input.Names;

/**
 * What the valuations found for one population in one case. The population may be a whole of several, such as both
 * sexes, which has no data and no rates of its own.
 *
 * @param caseName its name in the manifest, or {@code base}
 * @param population whose figures they are; a whole has only the keys that its members share
 * @param members the populations of the data that the figures are about
 * @param quantiles the probabilities of the quantiles in each spread; empty without simulation
 * @param scenarios the baseline, then the manifest's scenarios
 * @param warnings what the user must know of these results, starting with the checks that failed
 * @param checks all that was checked, passed or failed
 */
public record PopulationValues(
        String caseName,
        Population population,
        List<Population> members,
        List<Double> quantiles,
        List<ScenarioValues> scenarios,
        List<String> warnings,
        List<ScenarioCheck> checks)
        implements Serializable {

    /** The checks that failed. While there is one, some of these results should not be believed as they stand. */
    public List<ScenarioCheck> failedChecks() {
        return checks.stream().filter(row -> !row.check().passed()).toList();
    }

    /** The unshocked scenario. */
    public ScenarioValues baseline() {
        return scenarios.get(0);
    }

    /** A scenario by name. */
    public ScenarioValues scenario(String name) {
        return scenarios.stream()
                .filter(scenario -> scenario.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(Names.unknown(
                        "scenario",
                        name,
                        scenarios.stream().map(ScenarioValues::name).toList())));
    }
}
