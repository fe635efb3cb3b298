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
import org.graunt.api.result.Findings;
import org.graunt.core.forecast.RateChecks;
import org.graunt.core.manifest.Case;
import org.graunt.core.manifest.ScenarioKeys;
import org.graunt.core.plugins.Method;
import org.graunt.core.simulation.PathSource;
import org.jspecify.annotations.Nullable;

/** One population's way from crude rates through closure and scenarios to valued figures. */
final class Chain {
    private final Case spec;
    private final Scope scope;
    private final Randomness shocks;
    private final List<Method<Closure.Closed>> closures;
    private final Valuations valuations;
    private final List<String> stepWarnings = new ArrayList<>();
    private final List<PathSource.Strand> central;

    /** {@code crude} holds the central rates under each of the case's projectors. */
    Chain(Case spec, Scope scope, Experience weighted, List<Surface> crude, Randomness shocks) {
        this.spec = spec;
        this.scope = scope;
        this.shocks = shocks;
        Method<Closure> closure = spec.closure();
        this.closures = closure == null
                ? List.of()
                : crude.stream()
                        .map(rates -> closure.made(method -> method.close(rates, weighted)))
                        .toList();
        List<Surface> closed = closure == null
                ? crude
                : closures.stream()
                        .map(fit -> RateChecks.from(fit, Closure.Closed::central, scope.grid(), true))
                        .toList();
        this.valuations = new Valuations(spec, scope, closed.get(0));
        this.central = strands(closed, null, true);
    }

    /** The baseline's strand, then each scenario's. */
    List<PathSource.Strand> central() {
        return central;
    }

    List<PathSource.Strand> path(List<Surface> crude, int path, boolean checked) {
        List<Surface> closed = new ArrayList<>(crude);
        for (int i = 0; i < closures.size(); i++) {
            Surface rates = crude.get(i);
            closed.set(i, RateChecks.from(closures.get(i), fit -> fit.extend(rates), scope.grid(), checked));
        }
        return strands(closed, shocks.branch(path), checked);
    }

    private List<PathSource.Strand> strands(List<Surface> closed, @Nullable Randomness random, boolean checked) {
        Surface baseline = closed.get(0);
        DependenceStructure dependence = new SharedNetRates(spec.dependence(), baseline, checked);
        List<PathSource.Strand> strands = new ArrayList<>();
        strands.add(new PathSource.Strand(baseline, valuations.value(baseline, baseline)));
        int projector = 0;
        for (Map.Entry<String, ScenarioKeys> named : spec.scenarios().entrySet()) {
            ScenarioKeys scenario = named.getValue();
            Surface rates = scenario.projector() == null ? baseline : closed.get(++projector);
            for (int step = 0; step < scenario.steps().size(); step++) {
                Surface before = rates;
                Method<Scenario> shock = scenario.steps().get(step);
                Randomness own = random == null ? null : numbersFor(shock, step, random);
                rates = Refusal.guard(() -> RateChecks.from(
                        shock,
                        method -> own == null
                                ? method.apply(before, scope, dependence)
                                : method.apply(before, scope, dependence, own),
                        scope.grid(),
                        checked));
                if (random == null) {
                    shock.call(method -> method.warnings(before, scope))
                            .forEach(warning -> stepWarnings.add("scenarios." + named.getKey() + ": " + warning));
                }
            }
            strands.add(new PathSource.Strand(rates, valuations.value(rates, baseline)));
        }
        return strands;
    }

    private static Randomness numbersFor(Method<Scenario> step, int position, Randomness path) {
        return step.call(Scenario::event)
                .map(event -> path.branch("event").branch(event))
                .orElseGet(() -> path.branch(position));
    }

    Valuations valuations() {
        return valuations;
    }

    /** What the baseline's closure reports, and the warnings of all closures, scenarios and valuations. */
    Findings findings() {
        Findings.Builder findings = Findings.builder();
        closures.stream()
                .limit(1)
                .forEach(closure -> findings.include(RateChecks.findings(closure, Closure.Closed::findings)));
        closures.stream()
                .skip(1)
                .forEach(closure ->
                        closure.call(Closure.Closed::findings).warnings().forEach(findings::warning));
        stepWarnings.forEach(findings::warning);
        valuations.warnings(spec.simulation().paths()).forEach(findings::warning);
        return findings.build();
    }
}
