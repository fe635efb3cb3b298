package org.graunt.numerics.apc;

import java.util.List;
import org.graunt.numerics.terms.AgePeriodTerm;

/**
 * One cause's estimates under the constraints; NaN where there is none.
 *
 * @param formula the one that was fitted
 * @param periods in the formula's order
 * @param cohort the loading by age and γ by cohort, which is empty without a cohort effect
 */
record CauseEstimates(
        Formula formula,
        double[] alpha,
        List<AgePeriodTerm> periods,
        AgePeriodTerm cohort,
        int parameters,
        Maximiser.Solution solution) {
    /** The cohort effect at an age with a typical loading. */
    double[] typicalGamma() {
        return cohort.rescaled(Constraints.size(cohort.beta())).kappa();
    }
}
