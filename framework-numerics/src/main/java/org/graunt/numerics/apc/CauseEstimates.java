package org.graunt.numerics.apc;

import java.util.List;
import org.graunt.numerics.terms.AgePeriodTerm;

/**
 * One cause's estimates under the formula's constraints; NaN where there is none.
 *
 * @param periods in the formula's order
 * @param gamma empty without a cohort effect
 */
record CauseEstimates(
        double[] alpha, List<AgePeriodTerm> periods, double[] gamma, int parameters, PoissonEngine.Solution solution) {}
