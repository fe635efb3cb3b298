package org.graunt.numerics.terms;

import org.graunt.api.Randomness;
import org.graunt.api.data.Grid;
import org.jspecify.annotations.Nullable;

/**
 * Terms of the log rate that the model projects itself: cohort effects, mean-reverting terms and jumps. Log rates lie in
 * the order of {@link Grid#index}. Paths are drawn on several threads at once.
 */
public interface SideTerms {
    /** No such terms. */
    SideTerms NONE = new SideTerms() {
        @Override
        public void addFitted(double[] logs, Grid grid) {}

        @Override
        public void addFuture(double[] logs, Grid grid, @Nullable Randomness random) {}
    };

    /** Adds them to log rates on the data's grid. */
    void addFitted(double[] logs, Grid grid);

    /** Adds them to log rates in the years after the data: their central course if {@code random} is null, else a drawn one. */
    void addFuture(double[] logs, Grid grid, @Nullable Randomness random);
}
