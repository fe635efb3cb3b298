package org.graunt.core.job;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.graunt.api.result.Check;
import org.graunt.core.checks.BandChecks;
import org.graunt.core.checks.Checklist;
import org.graunt.core.checks.SimulationChecks;
import org.graunt.core.results.CashFlowYear;
import org.graunt.core.results.Figure;
import org.graunt.core.results.ScenarioValues;
import org.jspecify.annotations.Nullable;

/** The figures and cash flows of one population, or of one whole, as results, and their checks. */
final class ValueResults {
    private static final Comparator<Check> BY_EXCESS =
            Comparator.comparingDouble(check -> Math.abs(check.value() - check.limit()));

    private final Valuations valuations;
    private final List<Valuations.Valued> valued = new ArrayList<>();
    private final List<ScenarioValues> scenarios = new ArrayList<>();
    private boolean lacksIntervals;

    /** Of the valuations at a position in the pool's; without {@code simulated}, of the central path alone. */
    ValueResults(Job job, PoolValuations pool, int position, Outcomes.@Nullable Simulated simulated) {
        this.valuations = pool.byPopulation().get(position);
        List<String> names = job.scenarioNames();
        for (int s = 0; s < names.size(); s++) {
            int strand = position * names.size() + s;
            Valuations.Valued own = new Valuations.Valued(
                    pool.centralRates().get(s),
                    pool.centralValues().get(strand),
                    simulated == null ? null : simulated.summary().figures(strand));
            List<Figure> figures = valuations.figures(
                    own,
                    s == 0 ? null : valued.get(0),
                    s == 0 ? List.of() : scenarios.get(0).figures(),
                    job.quantiles(),
                    job.spec().outputs().paths());
            List<CashFlowYear> flows = valuations.cashFlows(
                    own,
                    line -> simulated == null
                            ? List.of()
                            : simulated.simulation().flowSpreads(simulated.summary(), strand, line, job.quantiles()));
            lacksIntervals |= simulated != null && flows.stream().anyMatch(year -> year.spreads() == null);
            valued.add(own);
            scenarios.add(new ScenarioValues(names.get(s), figures, flows));
        }
    }

    /** Gives the baseline's figures the sensitivities of the population at this position. */
    ValueResults with(Sensitivities sensitivities, int position) {
        ScenarioValues baseline = scenarios.get(0);
        scenarios.set(
                0,
                new ScenarioValues(
                        baseline.name(), sensitivities.addTo(baseline.figures(), position), baseline.cashFlows()));
        return this;
    }

    /** The baseline, then the manifest's scenarios. */
    List<ScenarioValues> scenarios() {
        return List.copyOf(scenarios);
    }

    /** {@code byChance} says of a scenario's position whether it has a step that happens by chance. */
    void judge(SimulationChecks simulation, IntPredicate byChance, Checklist list) {
        for (int s = 0; s < scenarios.size(); s++) {
            ScenarioValues scenario = scenarios.get(s);
            boolean chance = byChance.test(s);
            Consumer<Check> add = check -> list.add(scenario.name(), check);
            valuations.checks(valued.get(s).rates()).forEach(add);
            // A valuation may have hundreds of figures, which fail a check for one reason.
            Map<List<String>, Check> worst = new LinkedHashMap<>();
            valuations.forEachMainFigure(valued.get(s), scenario.figures(), (figure, paths) -> {
                for (Check check : simulation.ofFigure(figure, paths, chance)) {
                    if (check.passed()) {
                        add.accept(check);
                    } else {
                        worst.merge(List.of(figure.valuation(), check.name()), check, BinaryOperator.maxBy(BY_EXCESS));
                    }
                }
            });
            worst.values().forEach(add);
        }
        if (lacksIntervals) {
            list.warn("valuations: there are too many cash flows to keep intervals for all, so some lines have only"
                    + " their central amounts; use fewer lines, scenarios or years in one run");
        }
    }

    /** Compares the figures with those of the same rates on single ages. */
    void compare(ValueResults single, Checklist list) {
        for (int s = 0; s < scenarios.size(); s++) {
            String name = scenarios.get(s).name();
            BandChecks.compare(
                            scenarios.get(s).figures(), single.scenarios.get(s).figures(), s == 0)
                    .ifPresent(check -> list.add(name, check));
        }
    }
}
