package org.graunt.plugin.copula.conversion;

import org.graunt.api.data.Grid;
import org.graunt.api.input.InputException;

/** A copula with its parameters, not yet tied to the causes of any data. */
@FunctionalInterface
public interface Copula {
    /**
     * Its converter for a grid, along cohorts or else along periods.
     *
     * @throws InputException if the copula does not suit those causes
     */
    Converter on(Grid grid, boolean cohort);

    /** The most random paths that it will serve. */
    default int maxPaths() {
        return Integer.MAX_VALUE;
    }
}
