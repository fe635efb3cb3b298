package org.graunt.core.job;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.graunt.api.Scenario;
import org.graunt.api.input.InputException;
import org.graunt.api.result.Check;
import org.graunt.core.catalogue.PluginException;
import org.graunt.core.checks.BandChecks;
import org.graunt.core.checks.Checklist;
import org.graunt.core.checks.OldAgeChecks;
import org.graunt.core.checks.ScenarioChecks;
import org.graunt.core.checks.SimulationChecks;
import org.graunt.core.plugins.Method;
import org.graunt.core.results.Figure;
import org.graunt.core.results.ScenarioOutcome;
import org.jspecify.annotations.Nullable;

/** One population's scenarios as results, and their checks. */
final class ChainResults {
    private final Job job;
    private final Chain chain;
    private final List<Valuations.Valued> valued = new ArrayList<>();
    private final List<ScenarioOutcome> scenarios = new ArrayList<>();

    /** Without {@code simulated}, of the central path alone. The member's strands follow those of the members before it. */
    ChainResults(Job job, Chain chain, int member, Outcomes.@Nullable Simulated simulated) {
        this.job = job;
        this.chain = chain;
        List<String> names = Stream.concat(
                        Stream.of(ScenarioOutcome.BASELINE), job.spec().scenarios().keySet().stream())
                .toList();
        for (int s = 0; s < names.size(); s++) {
            int strand = member * names.size() + s;
            Valuations.Valued own = new Valuations.Valued(
                    chain.central().get(s),
                    simulated == null ? null : simulated.summary().figures(strand));
            List<Figure> figures = chain.valuations()
                    .figures(
                            own,
                            s == 0 ? null : valued.get(0),
                            s == 0 ? List.of() : scenarios.get(0).figures(),
                            job.quantiles());
            valued.add(own);
            scenarios.add(new ScenarioOutcome(
                    names.get(s),
                    own.central().rates(),
                    simulated == null
                            ? null
                            : simulated.simulation().spread(simulated.summary(), strand, job.quantiles()),
                    simulated == null
                            ? null
                            : simulated.simulation().totalSpread(simulated.summary(), strand, job.quantiles()),
                    figures));
        }
    }

    /** The baseline, then the manifest's scenarios. */
    List<ScenarioOutcome> scenarios() {
        return List.copyOf(scenarios);
    }

    void judge(Checklist list) {
        ScenarioOutcome baseline = scenarios.get(0);
        SimulationChecks simulation = new SimulationChecks(
                job.spec().simulation().paths(), job.spec().simulation().quantiles(), job.quantiles());
        if (baseline.spread() != null) {
            simulation.ofRates(baseline, job.members().get(0).grid(), list);
        }
        for (int s = 0; s < scenarios.size(); s++) {
            ScenarioOutcome scenario = scenarios.get(s);
            Consumer<Check> add = check -> list.add(scenario.name(), check);
            boolean byChance = s > 0 && noteChances(scenario.name(), list);
            if (s > 0) {
                ScenarioChecks.of(scenario, baseline, byChance).forEach(add);
            }
            OldAgeChecks.of(scenario.rates(), chain.scope()).forEach(add);
            chain.valuations().checks(scenario.rates(), baseline.rates()).forEach(add);
            chain.valuations()
                    .forEachMainFigure(
                            valued.get(s),
                            scenario.figures(),
                            (figure, paths) ->
                                    simulation.ofFigure(figure, paths, byChance).forEach(add));
        }
        if (!baseline.figures().isEmpty() && !baseline.rates().grid().ages().isSingle()) {
            compareWithSingleAges(list);
        }
    }

    /** Whether a scenario has a step that happens by chance. Several that belong to no event may be a slip. */
    private boolean noteChances(String name, Checklist list) {
        List<Method<Scenario>> byChance = Objects.requireNonNull(
                        job.spec().scenarios().get(name))
                .steps()
                .stream()
                .filter(step -> step.call(Scenario::happensByChance))
                .toList();
        if (byChance.size() > 1
                && byChance.stream()
                        .anyMatch(step ->
                                step.call(method -> method.event(chain.scope())).isEmpty())) {
            list.warn(
                    "scenarios." + name + ": " + byChance.size()
                            + " steps happen by chance, and one without an event strikes apart from"
                            + " the others, which thins the tail; give the parts of one event the same event: NAME, and separate events different names");
        }
        return !byChance.isEmpty();
    }

    private void compareWithSingleAges(Checklist list) {
        List<ScenarioOutcome> single;
        try {
            single = new ChainResults(job, chain.onSingleAges(), 0, null).scenarios;
        } catch (InputException | Refusal | PluginException e) {
            list.warn("what the age bands do to the figures could not be checked, since on single ages: "
                    + e.getMessage());
            return;
        }
        for (int s = 0; s < scenarios.size(); s++) {
            String name = scenarios.get(s).name();
            BandChecks.compare(scenarios.get(s).figures(), single.get(s).figures(), s == 0)
                    .ifPresent(check -> list.add(name, check));
        }
    }
}
