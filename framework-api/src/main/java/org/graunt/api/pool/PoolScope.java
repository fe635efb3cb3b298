package org.graunt.api.pool;

import java.util.List;
import java.util.stream.IntStream;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Population;
import org.graunt.api.data.Scope;

/**
 * The rates that a {@link PooledValuator} will be handed, known before anything is fitted. All members share one grid.
 *
 * @param scope that grid, and the population under which the figures are reported. It is one of the members, or for a
 *     valuation {@link PooledValuator#across() across} some keys it has only the other keys.
 * @param members the populations that are simulated together, in the order of {@link PoolRates}
 * @param view that of the random paths
 * @param data each member's deaths and exposure, excluded years included; empty where a program values rates alone. Its
 *     ages are those before any closure, and its bands may be wider than the grid's.
 * @param excludedYears the years of the data that the fit does not see
 */
public record PoolScope(
        Scope scope, List<Population> members, View view, List<Experience> data, List<Integer> excludedYears) {

    /** Copies the lists. */
    public PoolScope {
        members = List.copyOf(members);
        data = List.copyOf(data);
        excludedYears = List.copyOf(excludedYears);
    }

    /** Without data. */
    public PoolScope(Scope scope, List<Population> members, View view) {
        this(scope, members, view, List.of(), List.of());
    }

    /** Under the run-off view. */
    public PoolScope(Scope scope, List<Population> members) {
        this(scope, members, View.RUN_OFF);
    }

    /** A population that is not pooled with any other. */
    public static PoolScope of(Scope scope) {
        return new PoolScope(scope, List.of(scope.population()));
    }

    /** The positions of the members that the figures are about: those that have all the keys of the scope's population. */
    public List<Integer> covered() {
        return IntStream.range(0, members.size())
                .filter(at -> members.get(at)
                        .keys()
                        .entrySet()
                        .containsAll(scope.population().keys().entrySet()))
                .boxed()
                .toList();
    }

    /** The scope of the member at a position. */
    public Scope member(int position) {
        return new Scope(members.get(position), scope.grid(), scope.firstProjectedYear());
    }
}
