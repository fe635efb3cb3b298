package org.graunt.api;

import java.util.List;
import java.util.Optional;
import org.graunt.api.data.Population;
import org.graunt.api.data.Scope;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.api.result.Check;

/** One step of a what-if: crude rates in, shocked crude rates out, both on the scope's grid. */
public interface Scenario {
    /** Shocks the central path. */
    Surface apply(Surface crude, Scope scope, DependenceStructure dependence);

    /** Shocks a random path; {@code random} serves shocks that happen by chance, in projected years only. They differ between populations that are not pooled, unless they are drawn from {@link Randomness#shared()}. */
    default Surface apply(Surface crude, Scope scope, DependenceStructure dependence, Randomness random) {
        return apply(crude, scope, dependence);
    }

    /**
     * Shocks a path on which chance ends with {@code lastRandomYear}, as in the one-year view. Later years should have what
     * is to be expected once that year is known. By default they have the central path's shock.
     */
    default Surface apply(
            Surface crude, Scope scope, DependenceStructure dependence, Randomness random, int lastRandomYear) {
        Surface drawn = apply(crude, scope, dependence, random);
        Span years = crude.grid().years();
        if (!happensByChance() || lastRandomYear >= years.last()) {
            return drawn;
        }
        return drawn.during(new Span(years.first(), lastRandomYear))
                .followedBy(apply(crude, scope, dependence).during(new Span(lastRandomYear + 1, years.last())));
    }

    /** Refuses, with an {@link InputException}, causes, ages or years outside the scope. Called before any fit. */
    default void check(Scope scope) {}

    /**
     * Is shown all the populations of a case before any fit, and returns warnings: of rows in a table that belong to none
     * of them, say.
     */
    default List<String> checkPopulations(List<Population> populations) {
        return List.of();
    }

    /** What the user must know of this step's results; {@code crude} is the central rates that it is given. */
    default List<String> warnings(Surface crude, Scope scope) {
        return List.of();
    }

    /** This step's own checks, on the central rates that it was given and those that it returned. */
    default List<Check> checks(Surface before, Surface after, Scope scope, DependenceStructure dependence) {
        return List.of();
    }

    /** Whether it strikes on some random paths and not on others, so that the central path need not show it. */
    default boolean happensByChance() {
        return false;
    }

    /**
     * The event that it is part of, if any. On each path, all steps of one event are handed the same random numbers in
     * every population, so that they can start together; every other step has numbers of its own.
     */
    default Optional<Event> event(Scope scope) {
        return Optional.empty();
    }

    /**
     * Something that happens by chance. A scenario whose steps give one name different terms is refused.
     *
     * @param name as the user gave it
     * @param chance its probability in each year
     * @param from the first calendar year in which it can come
     */
    record Event(String name, double chance, int from) {}
}
