package org.graunt.plugin.leecarter.terms;

import org.graunt.api.Randomness;
import org.graunt.api.data.Grid;
import org.jspecify.annotations.Nullable;

/** Terms of the log rate that the model projects itself: cohort effects, mean-reverting terms and jumps. */
public interface SideTerms {
    SideTerms NONE = new SideTerms() {
        @Override
        public void addFitted(double[] logs, Grid grid) {}

        @Override
        public void addFuture(double[] logs, Grid grid, @Nullable Randomness random) {}
    };

    /** Adds them to log rates on the data's grid. */
    void addFitted(double[] logs, Grid grid);

    /** Adds them to log rates in the years after the data: their central course, or a random one. */
    void addFuture(double[] logs, Grid grid, @Nullable Randomness random);
}
