package org.graunt.plugin.ensemble.converge;

import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.graunt.api.data.AgeBand;

/** The way from a cause's first improvements to its long-term ones. */
sealed interface Convergence {
    /**
     * The improvement in a band, t years after the start.
     *
     * @param start the improvement in the year of the start, by age
     * @param longTerm the long-term rate in the band, had its lives been so many years older
     */
    double improvement(AgeBand band, int t, DoubleUnaryOperator start, IntToDoubleFunction longTerm);

    /**
     * As in the SOA's MP scales. With u = min(t / n, 1) and c(a, l, t, n) = l + (a − l)(1 − 3u² + 2u³), the improvement is a
     * mean of c(i(x), L(x), t, years) along the age and c(i(x − t), L(x − t + n), t, n) along the cohort, where n is
     * {@code cohortYears}. After n years the cohort has the long-term rate of whatever age it has reached.
     */
    record Cubic(int years, int cohortYears, double cohortShare) implements Convergence {
        @Override
        public double improvement(AgeBand band, int t, DoubleUnaryOperator start, IntToDoubleFunction longTerm) {
            double alongAge = cubic(start.applyAsDouble(band.middle()), longTerm.applyAsDouble(0), t, years);
            double alongCohort = cubic(
                    start.applyAsDouble(band.middle() - t),
                    longTerm.applyAsDouble(Math.max(0, cohortYears - t)),
                    t,
                    cohortYears);
            return (1 - cohortShare) * alongAge + cohortShare * alongCohort;
        }

        private static double cubic(double from, double to, int t, int years) {
            double u = Math.min(1, (double) t / years);
            return to + (from - to) * (1 - u * u * (3 - 2 * u));
        }
    }

    /** As the US Social Security does: i = L + persistence · (the year before's − L), and i = L from {@code years} on. */
    record Geometric(int years, double persistence) implements Convergence {
        @Override
        public double improvement(AgeBand band, int t, DoubleUnaryOperator start, IntToDoubleFunction longTerm) {
            double end = longTerm.applyAsDouble(0);
            return t >= years ? end : end + (start.applyAsDouble(band.middle()) - end) * Math.pow(persistence, t);
        }
    }
}
