package org.graunt.core.results;

import java.util.List;

/** All of a run, in memory: an outcome for each population and case, and the record of the run. */
public record Results(List<Outcome> outcomes, RunRecord record) {
    /** The outcome of a study with one population and one case. */
    public Outcome only() {
        if (outcomes.size() != 1) {
            throw new IllegalStateException(
                    "there are " + outcomes.size() + " outcomes; choose one by population and case");
        }
        return outcomes.get(0);
    }

    /** The figures and cash flows of every population in every case, and of every whole that a valuation is across. */
    public List<PopulationValues> values() {
        return outcomes.stream().flatMap(outcome -> outcome.values().stream()).toList();
    }

    /** Those of a population in a case. The whole of all populations is {@code all}. */
    public PopulationValues values(String population, String caseName) {
        return values().stream()
                .filter(each -> each.population().name().equals(population)
                        && each.caseName().equals(caseName))
                .findFirst()
                .orElseThrow(() ->
                        new IllegalArgumentException("there are no values for " + population + " in case " + caseName));
    }

    /** The outcome of a population in a case; without {@code cases} the case is {@code base}. */
    public Outcome outcome(String population, String caseName) {
        return outcomes.stream()
                .filter(each -> each.population().name().equals(population)
                        && each.caseName().equals(caseName))
                .findFirst()
                .orElseThrow(() ->
                        new IllegalArgumentException("there is no outcome for " + population + " in case " + caseName));
    }
}
