package org.graunt.api.data;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.api.input.InputException;

/**
 * Deaths and central exposure of one population. Exposure is by cause, since a fit on net rates scales it. A cell
 * without weight (missing, excluded or unexposed) has zero exposure and zero deaths, so sums pass over it.
 */
public final class Experience implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Population population;
    private final Surface deaths;
    private final Surface exposure;

    private Experience(Population population, Surface deaths, Surface exposure) {
        this.population = population;
        this.deaths = deaths;
        this.exposure = exposure;
    }

    /** Joins deaths and exposure on one grid. Deaths where there is no exposure are refused. */
    public static Experience of(Population population, Surface deaths, Surface exposure) {
        if (!deaths.grid().equals(exposure.grid())) {
            throw new InputException("deaths are for " + deaths + " but exposure is for " + exposure);
        }
        for (int i = 0; i < deaths.grid().size(); i++) {
            double d = deaths.get(i);
            double e = exposure.get(i);
            if (!(d >= 0 && e >= 0 && Double.isFinite(d + e)) || (e == 0 && d > 0)) {
                throw new InputException(deaths.grid().describe(i) + ": " + d + " deaths on an exposure of " + e
                        + "; both must be finite and not negative, and both 0 for a missing cell");
            }
        }
        return new Experience(population, deaths, exposure);
    }

    /** Whose data it is. */
    public Population population() {
        return population;
    }

    /** The labels. Every calendar year between the first and the last is there, with or without weight. */
    public Grid grid() {
        return deaths.grid();
    }

    /** Deaths, which may be fractional. */
    public Surface deaths() {
        return deaths;
    }

    /** Person-years lived. */
    public Surface exposure() {
        return exposure;
    }

    /** Whether the cell at these positions has weight. */
    public boolean isObserved(int causeIndex, int ageIndex, int yearIndex) {
        return exposure.get(causeIndex, ageIndex, yearIndex) > 0;
    }

    /** Whether a cause has weight at any age in the year at this position. */
    public boolean isObserved(int causeIndex, int yearIndex) {
        return IntStream.range(0, grid().ageCount()).anyMatch(ageIndex -> isObserved(causeIndex, ageIndex, yearIndex));
    }

    /** Deaths over exposure at these positions; NaN in a cell without weight. */
    public double rate(int causeIndex, int ageIndex, int yearIndex) {
        return deaths.get(causeIndex, ageIndex, yearIndex) / exposure.get(causeIndex, ageIndex, yearIndex);
    }

    /** The part in these calendar years. */
    public Experience during(Span years) {
        return new Experience(population, deaths.during(years), exposure.during(years));
    }

    /** The cause at this position alone. */
    public Experience cause(int causeIndex) {
        Grid one = new Grid(List.of(grid().causes().get(causeIndex)), grid().ages(), grid().years());
        return new Experience(
                population,
                Surface.of(one, (c, a, y) -> deaths.get(causeIndex, a, y)),
                Surface.of(one, (c, a, y) -> exposure.get(causeIndex, a, y)));
    }

    /** The same data with no weight on the chosen cells. */
    public Experience without(Selection cells) {
        return new Experience(population, zeroed(deaths, cells), zeroed(exposure, cells));
    }

    private static Surface zeroed(Surface surface, Selection cells) {
        return Surface.of(surface.grid(), (c, a, y) -> cells.has(c, a, y) ? 0 : surface.get(c, a, y));
    }

    /** A choice of cells by their positions, which count from 0: they are not ages or calendar years. */
    @FunctionalInterface
    public interface Selection {
        /** Whether the cell at these positions is chosen. */
        boolean has(int causeIndex, int ageIndex, int yearIndex);
    }
}
