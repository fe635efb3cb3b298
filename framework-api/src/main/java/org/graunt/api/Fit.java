package org.graunt.api;

import org.graunt.api.data.Experience;
import org.graunt.api.data.Surface;
import org.graunt.api.result.Findings;

/** A fitted {@link Model}. One with dynamics of its own is a subtype, which its own {@link Projector} asks for. */
public interface Fit {
    /** The data as it was weighted: cells that the model left out have no weight here. */
    Experience experience();

    /** Finite rates for every cell of the data's grid, also those without weight. */
    Surface fitted();

    /** Parameters, statistics (at least {@link Findings.Builder#estimation}), warnings and tables. */
    Findings findings();

    /** Whether no statistic {@code converged} is 0. Worth overriding where the findings take long to gather. */
    default boolean converged() {
        return findings().statistics().stream()
                .noneMatch(statistic -> statistic.label().name().equals("converged") && statistic.value() == 0);
    }
}
