package org.graunt.api.pool;

import java.util.List;

/**
 * What a {@link PooledValuation} finds on one path.
 *
 * @param figures one finite number for each of its {@code figures()}, and then its {@code workings()}
 * @param cashFlows none, or the same lines and years on every path and in every scenario
 */
public record PathValues(double[] figures, List<CashFlow> cashFlows) {

    /** Figures without cash flows. */
    public static PathValues of(double... figures) {
        return new PathValues(figures, List.of());
    }
}
