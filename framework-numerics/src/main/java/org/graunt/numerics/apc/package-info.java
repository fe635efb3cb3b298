/** Age-period-cohort models, written as their terms and fitted by Poisson likelihood. Start at {@link org.graunt.numerics.apc.AgePeriodCohortModel}. */
@NullMarked
package org.graunt.numerics.apc;

import org.jspecify.annotations.NullMarked;
