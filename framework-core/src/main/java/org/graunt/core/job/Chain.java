package org.graunt.core.job;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.graunt.api.Closure;
import org.graunt.api.DependenceStructure;
import org.graunt.api.Randomness;
import org.graunt.api.Scenario;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Scope;
import org.graunt.api.data.Surface;
import org.graunt.api.pool.PoolRates;
import org.graunt.api.result.Findings;
import org.graunt.core.checks.Checklist;
import org.graunt.core.checks.OldAgeChecks;
import org.graunt.core.checks.ScenarioChecks;
import org.graunt.core.forecast.RateChecks;
import org.graunt.core.manifest.Case;
import org.graunt.core.manifest.ScenarioKeys;
import org.graunt.core.plugins.Method;
import org.graunt.core.results.ScenarioOutcome;
import org.graunt.numerics.smooth.Ungrouping;
import org.jspecify.annotations.Nullable;

/** One population's way from crude rates through the closure to the rates of each scenario. */
final class Chain {
    private final Case spec;
    private final Scope scope;
    private final ClosedData data;
    private final Randomness shocks;
    private final List<Method<Closure.Closed>> closures;
    private final List<Surface> closed;
    private final List<Surface> central;

    private Chain(
            Case spec,
            Scope scope,
            ClosedData data,
            List<Method<Closure.Closed>> closures,
            List<Surface> closed,
            Randomness shocks,
            Checklist list) {
        this.spec = spec;
        this.scope = scope;
        this.data = data;
        this.shocks = shocks;
        this.closures = closures;
        this.closed = closed;
        this.central = scenarios(closed, null, PoolRates.RUN_OFF, true, list);
    }

    /**
     * Takes the central rates under each of the case's projectors through every scenario. What closures and steps
     * have to say goes on the {@code list} as it arises, so that it outlasts a failure.
     */
    static Chain of(Case spec, Scope scope, ClosedData data, List<Surface> crude, Randomness shocks, Checklist list) {
        Method<Closure> closure = spec.closure();
        if (closure == null || spec.closeFirst()) {
            list.include(ScenarioOutcome.BASELINE, data.findings());
            if (closure != null) {
                list.warn(
                        "close-first: the model takes the closed ages for data, so its deviance, AIC, BIC and mean errors"
                                + " in fit.csv cannot be compared with those of counted ages, or under another closure");
            }
            return new Chain(spec, scope, data, List.of(), crude, shocks, list);
        }
        Experience counted = ClosedData.counted(data.experience());
        List<Method<Closure.Closed>> closures = crude.stream()
                .map(rates -> closure.made(method -> method.close(rates, counted)))
                .toList();
        List<Surface> closed = closures.stream()
                .map(fit -> RateChecks.from(fit, Closure.Closed::central, scope.grid(), true))
                .toList();
        list.add(OldAgeChecks.join(crude.get(0), closed.get(0)));
        closures.forEach(each -> list.include(ScenarioOutcome.BASELINE, each.call(Closure.Closed::findings)));
        return new Chain(spec, scope, data, closures, closed, shocks, list);
    }

    /** The same chain from the closed rates on, with their bands spread over single ages. It has no random paths. */
    Chain onSingleAges() {
        List<Surface> single = closed.stream().map(Ungrouping::of).toList();
        Scope fine = new Scope(scope.population(), single.get(0).grid(), scope.firstProjectedYear());
        return new Chain(spec, fine, data, List.of(), single, shocks, new Checklist());
    }

    ClosedData data() {
        return data;
    }

    Scope scope() {
        return scope;
    }

    /** The baseline's rates, then each scenario's. */
    List<Surface> central() {
        return central;
    }

    /** The net rates behind the central ones at a position, if the manifest asks for them. */
    @Nullable
    Surface netRates(int scenario) {
        return !spec.outputs().netRates()
                ? null
                : RateChecks.from(
                        spec.dependence(), structure -> structure.toNet(central.get(scenario)), scope.grid(), true);
    }

    /** The same as {@link #central()} on a random path, from its crude rates under each of the case's projectors. */
    List<Surface> path(List<Surface> crude, int path, int lastRandomYear, boolean checked) {
        List<Surface> extended = new ArrayList<>(crude);
        for (int i = 0; i < closures.size(); i++) {
            Surface rates = crude.get(i);
            extended.set(i, RateChecks.from(closures.get(i), fit -> fit.extend(rates), scope.grid(), checked));
        }
        return scenarios(extended, shocks.branch(path), lastRandomYear, checked, null);
    }

    /** The central path has a {@code list} and no {@code random}. */
    private List<Surface> scenarios(
            List<Surface> start,
            @Nullable Randomness random,
            int lastRandomYear,
            boolean checked,
            @Nullable Checklist list) {
        Surface baseline = start.get(0);
        DependenceStructure dependence = new SharedNetRates(spec.dependence(), baseline, checked);
        List<Surface> scenarios = new ArrayList<>(List.of(baseline));
        int projector = 0;
        for (Map.Entry<String, ScenarioKeys> named : spec.scenarios().entrySet()) {
            ScenarioKeys scenario = named.getValue();
            Surface rates = scenario.projector() == null ? baseline : start.get(++projector);
            for (int position = 0; position < scenario.steps().size(); position++) {
                Surface before = rates;
                Method<Scenario> step = scenario.steps().get(position);
                Randomness own = random == null ? null : numbersFor(step, position, random);
                Surface after = Refusal.guard(() -> RateChecks.from(
                        step,
                        method -> own == null
                                ? method.apply(before, scope, dependence)
                                : method.apply(before, scope, dependence, own, lastRandomYear),
                        scope.grid(),
                        checked));
                if (list != null) {
                    String name = named.getKey();
                    step.call(method -> method.warnings(before, scope))
                            .forEach(warning -> list.warn("scenarios." + name + ": " + warning));
                    step.call(method -> method.checks(before, after, scope, dependence))
                            .forEach(check -> list.add(name, check));
                    if (scenario.steps().size() > 1 && !step.call(Scenario::happensByChance)) {
                        list.add(name, ScenarioChecks.step(position, before, after));
                    }
                }
                rates = after;
            }
            scenarios.add(rates);
        }
        return scenarios;
    }

    private Randomness numbersFor(Method<Scenario> step, int position, Randomness path) {
        return step.call(method -> method.event(scope))
                .map(event -> path.shared().branch("event").branch(event.name()))
                .orElseGet(() -> path.branch(position));
    }

    /** What the baseline's closure reports. */
    Findings closureFindings() {
        return closures.isEmpty() ? data.findings() : RateChecks.findings(closures.get(0), Closure.Closed::findings);
    }
}
