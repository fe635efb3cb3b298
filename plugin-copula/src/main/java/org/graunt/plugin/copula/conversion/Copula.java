package org.graunt.plugin.copula.conversion;

import org.graunt.api.data.Grid;
import org.graunt.api.input.InputException;

/** A copula with its parameters, not yet tied to the causes of any data. */
@FunctionalInterface
public interface Copula {
    /**
     * A fresh step for the causes of a grid.
     *
     * @throws InputException if the copula does not suit those causes
     */
    AgeStep step(Grid grid);

    /** The most random paths that it will serve. */
    default int maxPaths() {
        return Integer.MAX_VALUE;
    }
}
