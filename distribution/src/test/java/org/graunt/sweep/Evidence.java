package org.graunt.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.graunt.core.results.Figure;
import org.graunt.core.results.Outcome;
import org.graunt.core.results.ScenarioOutcome;

/** One outcome as one invariant sees it, and what that invariant found. */
final class Evidence {
    final Trial trial;
    final Outcome outcome;
    private final List<Breach> breaches = new ArrayList<>();
    private boolean evaluated;

    /** What is wrong, and in which scenario. */
    record Breach(String scenario, String what) {}

    Evidence(Trial trial, Outcome outcome) {
        this.trial = trial;
        this.outcome = outcome;
    }

    /** Keeps the first breach in each scenario. */
    void require(boolean holds, ScenarioOutcome scenario, Supplier<String> what) {
        evaluated = true;
        if (!holds && breaches.stream().noneMatch(breach -> breach.scenario().equals(scenario.name()))) {
            breaches.add(new Breach(scenario.name(), what.get()));
        }
    }

    /** Equal but for rounding. */
    void same(double found, double expected, ScenarioOutcome scenario, String what) {
        require(
                Math.abs(found - expected) <= 1e-9 * Math.max(1, Math.abs(expected)),
                scenario,
                () -> what + ": " + found + " against " + expected);
    }

    boolean evaluated() {
        return evaluated;
    }

    List<Breach> breaches() {
        return breaches;
    }

    List<ScenarioOutcome> scenarios(String prefix) {
        return outcome.scenarios().stream()
                .filter(scenario -> scenario.name().startsWith(prefix))
                .toList();
    }

    /** The position of the first projected year. */
    int firstProjected() {
        return outcome.data().grid().yearCount();
    }

    static Stream<Figure> figures(ScenarioOutcome scenario, String valuation, String measure) {
        return scenario.figures().stream()
                .filter(figure -> figure.valuation().equals(valuation)
                        && figure.label().name().equals(measure));
    }

    /** The sum of a measure's central figures, of which there must be some. */
    static double sum(ScenarioOutcome scenario, String valuation, String measure) {
        return figures(scenario, valuation, measure)
                .map(Figure::central)
                .reduce(Double::sum)
                .orElseThrow(() -> new AssertionError(valuation + " has no " + measure));
    }
}
