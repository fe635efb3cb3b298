package org.graunt.plugin.leecarter.terms;

import java.util.function.IntFunction;
import org.graunt.api.data.Grid;
import org.graunt.api.result.Findings;
import org.graunt.api.result.Label;
import org.jspecify.annotations.Nullable;

/** Reports vectors of parameters. NaN stands for one that was not estimated, and is left out. */
public final class ParameterRows {
    private ParameterRows() {}

    public static void byAge(
            Findings.Builder findings, String name, @Nullable String cause, Grid grid, double[] values) {
        add(findings, values, age -> new Label(name, cause, grid.ages().get(age), null));
    }

    public static void byYear(
            Findings.Builder findings, String name, @Nullable String cause, int first, double[] values) {
        add(findings, values, year -> new Label(name, cause, null, first + year));
    }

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
