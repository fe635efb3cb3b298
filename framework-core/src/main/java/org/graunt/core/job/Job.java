package org.graunt.core.job;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graunt.api.Closure;
import org.graunt.api.Randomness;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Scope;
import org.graunt.api.data.Span;
import org.graunt.api.input.InputException;
import org.graunt.api.pool.PoolScope;
import org.graunt.core.catalogue.PluginException;
import org.graunt.core.forecast.Forecast;
import org.graunt.core.manifest.Case;
import org.graunt.core.plugins.Method;
import org.graunt.core.results.Failure;
import org.graunt.core.results.ScenarioOutcome;

/**
 * One case on one population, or on one pool of them.
 *
 * @param members the crude experience, excluded years included
 * @param quantiles those to report if the case is simulated
 * @param bootstrapped whether any case of the run has a bootstrap
 */
public record Job(Case spec, List<Experience> members, List<Double> quantiles, boolean bootstrapped) {
    /** The population's name, or the members' joined by {@code +}. */
    public String population() {
        return members.stream().map(member -> member.population().name()).collect(Collectors.joining("+"));
    }

    /** The members with no weight on excluded years. */
    public List<Experience> weighted() {
        return members.stream().map(member -> Forecast.weighted(spec, member)).toList();
    }

    /** The root of its random streams, which all cases with one seed share. */
    public Randomness random() {
        return PopulationStreams.of(spec.simulation().seed(), population());
    }

    /** The baseline, then the manifest's scenarios. */
    List<String> scenarioNames() {
        return Stream.concat(Stream.of(ScenarioOutcome.BASELINE), spec.scenarios().keySet().stream())
                .toList();
    }

    /** The rates that scenarios and valuators will see for a member. */
    public Scope scope(Experience member) {
        Grid data = member.grid();
        Span years = new Span(data.years().first(), data.years().last() + spec.horizon());
        Method<Closure> closure = spec.closure();
        Ages ages = closure == null ? data.ages() : closure.call(method -> method.ages(data));
        return new Scope(
                member.population(),
                new Grid(data.causes(), ages, years),
                data.years().last() + 1);
    }

    /** What a valuator is told of the pool, for the figures of one member or of one whole. */
    public PoolScope poolScope(Scope figures) {
        return new PoolScope(
                figures,
                members.stream().map(Experience::population).toList(),
                spec.simulation().view(),
                members,
                spec.excludedYears());
    }

    /** What a thrown exception means for this job; an interruption of the whole run is thrown on. */
    public Failure failure(RuntimeException e) {
        if (e instanceof CancellationException) {
            throw e;
        }
        if (e instanceof Refusal refusal) {
            return new Failure(population(), spec.name(), refusal.problems(), Failure.Fault.MANIFEST);
        }
        if (e instanceof InputException input) {
            return new Failure(population(), spec.name(), input.problems(), Failure.Fault.DATA);
        }
        String problem = e instanceof PluginException
                ? String.valueOf(e.getMessage())
                : "a fault in Graunt: " + e + " at "
                        + Arrays.stream(e.getStackTrace()).limit(3).toList();
        return new Failure(population(), spec.name(), List.of(problem), Failure.Fault.PROGRAM);
    }
}
