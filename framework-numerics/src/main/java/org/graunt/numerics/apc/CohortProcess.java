package org.graunt.numerics.apc;

import java.util.List;
import org.graunt.numerics.series.ContinuedSeries;

/** How a cohort effect goes on after the youngest estimated cohort. Innovations are correlated across causes. */
public enum CohortProcess {
    /** ARIMA(1,1,0) with drift, which carries a linear trend in the effect forward unchanged. */
    DRIFTING,

    /** AR(1) around the effect's mean, for an effect from which the constraints have taken all trend. */
    STATIONARY,

    /** A random walk with drift. */
    RANDOM_WALK;

    /** The usual one for an effect that holds no polynomial of this degree. */
    static CohortProcess usual(int degree) {
        return degree >= 2 ? STATIONARY : DRIFTING;
    }

    ContinuedSeries continuing(List<double[]> effectsByCause) {
        return switch (this) {
            case DRIFTING -> ContinuedSeries.withDrift(effectsByCause);
            case STATIONARY -> ContinuedSeries.aroundMean(effectsByCause);
            case RANDOM_WALK -> ContinuedSeries.randomWalk(effectsByCause);
        };
    }
}
