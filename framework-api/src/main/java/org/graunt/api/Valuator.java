package org.graunt.api;

import java.util.List;
import org.graunt.api.data.Population;
import org.graunt.api.data.Scope;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;

/** Turns crude rates into named figures. */
public interface Valuator {
    /**
     * The rates that it will read. The framework refuses a need that the scope does not meet, and names the closure or
     * horizon that would do. Called before any fit.
     *
     * @throws InputException if its options do not suit the scope in another way, such as an unknown cause
     */
    List<Need> needs(Scope scope);

    /**
     * Is shown all the populations of a case, at least one, so that input which belongs to none of them is not lost.
     * Called before any fit. Returns warnings, or refuses with an {@link InputException}.
     */
    default List<String> checkPopulations(List<Population> populations) {
        return List.of();
    }

    /** Does the work that all scenarios and paths share. {@code baseline} is the unshocked central path. */
    Valuation prepare(Scope scope, Surface baseline, DependenceStructure dependence);

    /** Ages and calendar years that must have rates. Ages up to {@link Span#UNBOUNDED} need an open last band, in which later years may be read too, where the rates have them. */
    record Need(Span ages, Span years) {}
}
