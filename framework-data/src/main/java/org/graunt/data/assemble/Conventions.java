package org.graunt.data.assemble;

import org.graunt.data.spec.DataSpec;
import org.graunt.data.store.FigureStore;

/** Settles the ways of writing a table that show only when all of it is read. */
public final class Conventions {
    private Conventions() {}

    /** Leaves deaths or central rates, in age bands that are written out, each under one calendar year. */
    public static FigureStore settled(FigureStore store, DataSpec spec) {
        LowerBounds.settle(store);
        Probabilities.settle(store);
        Periods.settle(store, spec);
        return store;
    }
}
