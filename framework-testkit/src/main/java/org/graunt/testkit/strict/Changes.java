package org.graunt.testkit.strict;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;

/** Changes to an input whose effect on a sound method is known. */
final class Changes {
    /** How many years {@link #later} moves the calendar. */
    static final int DELAY = 7;

    /** What {@link #raised} multiplies by. */
    static final double RISE = 1.2;

    static final String REORDERED = "when the causes are listed in another order";
    static final String DELAYED = "when the same data is dated " + DELAY + " years later";

    private Changes() {}

    /** Every cause moves to another position, and keeps its values. */
    static Surface reordered(Surface surface) {
        Grid grid = surface.grid();
        List<String> causes = new ArrayList<>(grid.causes());
        Collections.rotate(causes, 1);
        return Surface.byLabel(new Grid(causes, grid.ages(), grid.years()), surface::at);
    }

    static Surface later(Surface surface) {
        Span years = surface.grid().years();
        return Surface.wrap(
                surface.grid().withYears(new Span(years.first() + DELAY, years.last() + DELAY)), surface.toArray());
    }

    static Surface raised(Surface surface) {
        return surface.map((cause, age, year, value) -> RISE * value);
    }

    static Surface raised(Surface surface, String cause) {
        return surface.mapCause(cause, (same, age, year, value) -> RISE * value);
    }

    /** Raises the one cell at a {@link Grid#index}. */
    static Surface raised(Surface surface, int index) {
        double[] values = surface.toArray();
        values[index] *= RISE;
        return Surface.wrap(surface.grid(), values);
    }

    /** The same change to deaths and exposure. */
    static Experience both(Experience data, UnaryOperator<Surface> change) {
        return Experience.of(data.population(), change.apply(data.deaths()), change.apply(data.exposure()));
    }

    /** Other rates on the same grid: one cause has more deaths. */
    static Experience moreDeaths(Experience data, String cause) {
        return Experience.of(data.population(), raised(data.deaths(), cause), data.exposure());
    }
}
