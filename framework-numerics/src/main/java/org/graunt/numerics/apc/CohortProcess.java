package org.graunt.numerics.apc;

import java.util.List;
import java.util.function.Function;
import org.graunt.numerics.series.ContinuedSeries;

/** How a cohort effect goes on after the youngest estimated cohort. Innovations are correlated across causes. */
public final class CohortProcess {
    private final Function<List<double[]>, ContinuedSeries> estimator;

    private CohortProcess(Function<List<double[]>, ContinuedSeries> estimator) {
        this.estimator = estimator;
    }

    /** ARIMA(1,1,0) with drift, which carries a linear trend in the effect forward unchanged. */
    public static CohortProcess drifting() {
        return new CohortProcess(ContinuedSeries::withDrift);
    }

    /** AR(1) around the effect's mean, for an effect from which the constraints have taken all trend. */
    public static CohortProcess stationary() {
        return new CohortProcess(ContinuedSeries::aroundMean);
    }

    ContinuedSeries continuing(List<double[]> effectsByCause) {
        return estimator.apply(effectsByCause);
    }
}
