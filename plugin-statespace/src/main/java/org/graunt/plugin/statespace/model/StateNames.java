package org.graunt.plugin.statespace.model;

import org.graunt.api.data.Grid;
import org.graunt.api.result.Label;

/** Names the states in results: by their causes, or by their groups' numbers. */
public record StateNames(Grid grid, boolean grouped) {
    /** {@code kappa} of a cause, or {@code kappa-1} for the first group. */
    public Label label(String name, int state) {
        return grouped
                ? Label.of(name + "-" + (state + 1))
                : Label.of(name).withCause(grid.causes().get(state));
    }

    /** A state in a table. */
    String of(int state) {
        return grouped ? "group " + (state + 1) : grid.causes().get(state);
    }

    /** A label for a series. */
    public Label ofSeries(String name, int series) {
        return new Label(
                name, grid.causes().get(series / grid.ageCount()), grid.ages().get(series % grid.ageCount()), null);
    }
}
