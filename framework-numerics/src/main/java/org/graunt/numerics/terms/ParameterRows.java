package org.graunt.numerics.terms;

import java.util.function.IntFunction;
import org.graunt.api.data.Grid;
import org.graunt.api.result.Findings;
import org.graunt.api.result.Label;
import org.jspecify.annotations.Nullable;

/** Reports vectors of parameters. NaN stands for one that was not estimated, and is left out. */
public final class ParameterRows {
    private ParameterRows() {}

    /** A value for each age, of one cause or of none. */
    public static void byAge(
            Findings.Builder findings, String name, @Nullable String cause, Grid grid, double[] values) {
        add(findings, values, age -> new Label(name, cause, grid.ages().get(age), null));
    }

    /** A value for each calendar year or year of birth from {@code first}. */
    public static void byYear(
            Findings.Builder findings, String name, @Nullable String cause, int first, double[] values) {
        add(findings, values, year -> new Label(name, cause, null, first + year));
    }

    /** A value for each cause. */
    public static void byCause(Findings.Builder findings, String name, Grid grid, double[] values) {
        add(findings, values, cause -> Label.of(name).withCause(grid.causes().get(cause)));
    }

    private static void add(Findings.Builder findings, double[] values, IntFunction<Label> label) {
        for (int i = 0; i < values.length; i++) {
            if (!Double.isNaN(values[i])) {
                findings.parameter(label.apply(i).is(values[i]));
            }
        }
    }
}
