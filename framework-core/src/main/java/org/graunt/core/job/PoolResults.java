package org.graunt.core.job;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.graunt.api.Scenario;
import org.graunt.api.data.Scope;
import org.graunt.api.input.InputException;
import org.graunt.api.pool.PoolScope;
import org.graunt.api.result.Check;
import org.graunt.core.catalogue.PluginException;
import org.graunt.core.checks.Checklist;
import org.graunt.core.checks.OldAgeChecks;
import org.graunt.core.checks.ScenarioChecks;
import org.graunt.core.checks.SimulationChecks;
import org.graunt.core.plugins.Method;
import org.graunt.core.results.Figure;
import org.graunt.core.results.PopulationValues;
import org.graunt.core.results.ScenarioOutcome;
import org.graunt.core.results.ScenarioValues;
import org.jspecify.annotations.Nullable;

/** A pool's scenarios as results, for each member and for each whole that is valued, and their checks. */
final class PoolResults {
    private final Job job;
    private final List<Chain> chains;
    private final List<Valuations> valuations;
    private final List<ValueResults> values;
    private final List<List<ScenarioOutcome>> scenarios = new ArrayList<>();

    /** Without {@code simulated}, of the central path alone. */
    PoolResults(Job job, List<Chain> chains, PoolValuations pool, Outcomes.@Nullable Simulated simulated) {
        this.job = job;
        this.chains = chains;
        this.valuations = pool.byPopulation();
        Sensitivities sensitivities = new Sensitivities(job.spec(), pool);
        this.values = IntStream.range(0, valuations.size())
                .mapToObj(position -> new ValueResults(job, pool, position, simulated).with(sensitivities, position))
                .toList();
        for (int member = 0; member < chains.size(); member++) {
            List<ScenarioValues> valued = values.get(member).scenarios();
            List<ScenarioOutcome> own = new ArrayList<>();
            for (int s = 0; s < valued.size(); s++) {
                int strand = member * valued.size() + s;
                own.add(new ScenarioOutcome(
                        valued.get(s).name(),
                        chains.get(member).central().get(s),
                        simulated == null
                                ? null
                                : simulated.simulation().spread(simulated.summary(), strand, job.quantiles()),
                        simulated == null
                                ? null
                                : simulated.simulation().totalSpread(simulated.summary(), strand, job.quantiles()),
                        valued.get(s).figures(),
                        valued.get(s).cashFlows(),
                        chains.get(member).netRates(s)));
            }
            scenarios.add(List.copyOf(own));
        }
    }

    /** A member's baseline, then the manifest's scenarios. */
    List<ScenarioOutcome> scenarios(int member) {
        return scenarios.get(member);
    }

    /** The wholes of which a member is the last. {@code lists} are those that were judged. */
    List<PopulationValues> wholesEndingWith(int member, List<Checklist> lists) {
        List<PopulationValues> wholes = new ArrayList<>();
        for (int whole = chains.size(); whole < values.size(); whole++) {
            PoolScope scope = valuations.get(whole).scope();
            List<Integer> covered = scope.covered();
            if (covered.get(covered.size() - 1) == member) {
                wholes.add(new PopulationValues(
                        job.spec().name(),
                        scope.scope().population(),
                        covered.stream().map(scope.members()::get).toList(),
                        job.quantiles(),
                        values.get(whole).scenarios(),
                        lists.get(whole).warnings(),
                        lists.get(whole).checks()));
            }
        }
        return List.copyOf(wholes);
    }

    /** {@code lists} has one for each member, and then one for each whole. */
    void judge(List<Checklist> lists) {
        SimulationChecks simulation = new SimulationChecks(job.spec().simulation(), job.quantiles());
        for (int member = 0; member < chains.size(); member++) {
            Checklist list = lists.get(member);
            judgeRates(member, simulation, list);
            job.spec().sweeps().forEach(sweep -> ScenarioChecks.excuseNeutralValues(sweep, list));
        }
        for (int position = 0; position < values.size(); position++) {
            values.get(position).judge(simulation, s -> !byChance(s).isEmpty(), lists.get(position));
            Sensitivities.report(
                    job.spec(), values.get(position).scenarios().get(0).figures(), lists.get(position));
        }
        boolean valued = values.stream()
                .anyMatch(each -> !each.scenarios().get(0).figures().isEmpty());
        if (valued && !chains.get(0).scope().grid().ages().isSingle()) {
            compareWithSingleAges(lists);
        }
    }

    private void judgeRates(int member, SimulationChecks simulation, Checklist list) {
        Scope scope = chains.get(member).scope();
        ScenarioOutcome baseline = scenarios(member).get(0);
        if (baseline.totalSpread() != null) {
            simulation.ofRates(baseline, job.members().get(0).grid(), list);
        }
        for (int s = 0; s < scenarios(member).size(); s++) {
            ScenarioOutcome scenario = scenarios(member).get(s);
            Consumer<Check> add = check -> list.add(scenario.name(), check);
            if (s > 0) {
                noteChances(scenario.name(), byChance(s), scope, list);
                ScenarioChecks.of(
                                scenario,
                                baseline,
                                figuresAbout(member, s),
                                !byChance(s).isEmpty())
                        .forEach(add);
            }
            OldAgeChecks.of(scenario.rates(), scope).forEach(add);
        }
    }

    /** A member's own figures in a scenario, and those of the wholes that it is part of. */
    private List<Figure> figuresAbout(int member, int scenario) {
        return IntStream.range(0, values.size())
                .filter(position -> position == member
                        || (position >= chains.size()
                                && valuations.get(position).scope().covered().contains(member)))
                .boxed()
                .flatMap(position -> values.get(position).scenarios().get(scenario).figures().stream())
                .toList();
    }

    /** The steps that happen by chance in the scenario at a position, where the baseline has position 0. */
    private List<Method<Scenario>> byChance(int scenario) {
        return scenario == 0
                ? List.of()
                : List.copyOf(job.spec().scenarios().values()).get(scenario - 1).steps().stream()
                        .filter(step -> step.call(Scenario::happensByChance))
                        .toList();
    }

    /** Several steps that happen by chance, and belong to no event, may be a slip. */
    private static void noteChances(String name, List<Method<Scenario>> byChance, Scope scope, Checklist list) {
        if (byChance.size() > 1
                && byChance.stream()
                        .anyMatch(
                                step -> step.call(method -> method.event(scope)).isEmpty())) {
            list.warn(
                    "scenarios." + name + ": " + byChance.size()
                            + " steps happen by chance, and one without an event strikes apart from"
                            + " the others, which thins the tail; give the parts of one event the same event: NAME, and separate events different names");
        }
    }

    private void compareWithSingleAges(List<Checklist> lists) {
        List<ValueResults> single;
        try {
            PoolValuations pool = new PoolValuations(
                    job, chains.stream().map(Chain::onSingleAges).toList());
            single = IntStream.range(0, values.size())
                    .mapToObj(position -> new ValueResults(job, pool, position, null))
                    .toList();
        } catch (InputException | Refusal | PluginException e) {
            lists.forEach(list ->
                    list.warn("what the age bands do to the figures could not be checked, since on single ages: "
                            + e.getMessage()));
            return;
        }
        for (int position = 0; position < values.size(); position++) {
            values.get(position).compare(single.get(position), lists.get(position));
        }
    }
}
