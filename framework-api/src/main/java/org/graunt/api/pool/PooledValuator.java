package org.graunt.api.pool;

import java.util.List;
import org.graunt.api.DependenceStructure;
import org.graunt.api.Valuation;
import org.graunt.api.Valuator;
import org.graunt.api.data.Scope;
import org.graunt.api.data.Surface;

/**
 * A {@link Valuator} that sees all the populations of a pool on one path, as a spouse's pension or a book of both sexes
 * needs. It is offered by a provider of {@code Valuator}.
 */
public interface PooledValuator extends Valuator {

    /** Any valuator as a pooled one. One that is not pooled itself sees its own population alone. */
    static PooledValuator of(Valuator valuator) {
        return valuator instanceof PooledValuator pooled ? pooled : new OwnPopulation(valuator);
    }

    /**
     * The key columns, such as {@code sex}, over which it gives one set of figures. They must be pooled. With none it
     * gives figures for each population.
     */
    default List<String> across() {
        return List.of();
    }

    /** The rates that it will read of any member; otherwise as {@link Valuator#needs}. */
    List<Need> needs(PoolScope scope);

    /** Does the work that all scenarios and paths share. {@code baseline} has each member's unshocked central path. */
    PooledValuation prepare(PoolScope scope, List<Surface> baseline, DependenceStructure dependence);

    @Override
    default List<Need> needs(Scope scope) {
        return needs(PoolScope.of(scope));
    }

    @Override
    default Valuation prepare(Scope scope, Surface baseline, DependenceStructure dependence) {
        return prepare(PoolScope.of(scope), List.of(baseline), dependence);
    }
}
