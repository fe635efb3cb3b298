package org.graunt.core.results;

import java.io.Serializable;
import java.util.List;
import org.graunt.api.result.Label;
import org.jspecify.annotations.Nullable;

/**
 * One valued number: a row of values.csv.
 *
 * @param valuation its name in the manifest
 * @param label its measure, cause, age and year
 * @param unit such as {@code years}; empty for a pure number
 * @param central its value on the central path
 * @param change that, less the baseline's; null if the baseline has no such figure
 * @param spread its distribution, if it was simulated
 * @param changeSpread the distribution of its difference from the baseline, path by path; null in the baseline
 * @param sensitivities how it moves with each cause; only a main figure of the baseline has them, and only on request
 * @param standardError that of {@code central}, where it is itself found from the paths, as a value at risk is
 * @param paths its value on each random path, in their order; empty unless it was simulated and {@code output.paths} asks
 */
public record Figure(
        String valuation,
        Label label,
        String unit,
        double central,
        @Nullable Double change,
        @Nullable Spread spread,
        @Nullable Spread changeSpread,
        List<Sensitivity> sensitivities,
        @Nullable Double standardError,
        List<Double> paths)
        implements Serializable {
    /** A figure without sensitivities, a standard error or paths. */
    public Figure(
            String valuation,
            Label label,
            String unit,
            double central,
            @Nullable Double change,
            @Nullable Spread spread,
            @Nullable Spread changeSpread) {
        this(valuation, label, unit, central, change, spread, changeSpread, List.of(), null, List.of());
    }

    /** The same figure with these sensitivities. */
    public Figure with(List<Sensitivity> others) {
        return new Figure(valuation, label, unit, central, change, spread, changeSpread, others, standardError, paths);
    }
}
