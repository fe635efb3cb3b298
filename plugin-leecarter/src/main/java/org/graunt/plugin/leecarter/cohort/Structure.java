package org.graunt.plugin.leecarter.cohort;

import java.util.List;
import org.graunt.api.data.Experience;
import org.graunt.api.result.Findings;
import org.graunt.plugin.leecarter.terms.AgePeriodTerm;
import org.graunt.plugin.leecarter.terms.PoissonEngine;
import org.jspecify.annotations.Nullable;

/** The formula of a model that is fitted to each cause on its own. */
public interface Structure {
    /** The model's id, for messages. */
    String id();

    /** How many period indices it has. */
    int indexCount();

    /** Whether each age has a level of its own. */
    boolean hasLevels();

    /** How its cohort effect is projected. */
    Cohorts cohorts();

    /** Fits one cause, from the vector of an earlier fit if there is one. */
    Terms fit(Experience cause, double @Nullable [] start, Findings.Builder findings);

    /** The kinds of cohort effect. */
    enum Cohorts {
        NONE,
        /** ARIMA(1,1,0) with drift, which carries any linear trend in γ forward unchanged. */
        DRIFTING,
        /** AR(1), for a γ from which the period indices have taken all trend. */
        STATIONARY
    }

    /** One cause's estimates under the model's constraints; NaN where there is none. */
    record Terms(
            double[] alpha,
            List<AgePeriodTerm> periods,
            double[] gamma,
            int parameters,
            PoissonEngine.Solution solution) {}
}
