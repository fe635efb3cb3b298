package org.graunt.api.data;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.graunt.api.input.InputException;

/**
 * One number for each cell of a {@link Grid}: rates, deaths or exposure. Rates are forces of mortality.
 *
 * <p>A cell is reached in two ways. {@link #byLabel}, {@link #map} and {@link #at} take its labels: the cause's name,
 * the age and the calendar year. {@link #of}, {@link #get} and {@link #total} take its positions, which count from 0
 * and suit loops over arrays.
 */
public final class Surface implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Grid grid;
    private final double[] values;
    private final int ages;
    private final int years;

    private Surface(Grid grid, double[] values) {
        if (values.length != grid.size()) {
            throw new IllegalArgumentException(values.length + " values for " + grid.size() + " cells");
        }
        this.grid = grid;
        this.values = values;
        this.ages = grid.ageCount();
        this.years = grid.yearCount();
    }

    /** Takes over an array in the order of {@link Grid#index}, without copying: the caller must not change it again. */
    public static Surface wrap(Grid grid, double[] values) {
        return new Surface(grid, values);
    }

    /**
     * Computes each cell from its <em>positions</em>, which count from 0: they are not ages or calendar years. {@link
     * #byLabel} gives those.
     */
    public static Surface of(Grid grid, Cells cells) {
        double[] values = new double[grid.size()];
        int index = 0;
        for (int c = 0; c < grid.causeCount(); c++) {
            for (int y = 0; y < grid.yearCount(); y++) {
                for (int a = 0; a < grid.ageCount(); a++) {
                    values[index++] = cells.at(c, a, y);
                }
            }
        }
        return new Surface(grid, values);
    }

    /**
     * Computes each cell from its cause's name, its age band and its calendar year:
     *
     * <pre>{@code Surface.byLabel(grid, (cause, age, year) -> 1e-5 * Math.exp(0.1 * age.middle()))}</pre>
     */
    public static Surface byLabel(Grid grid, LabelledCells cells) {
        List<String> causes = grid.causes();
        List<AgeBand> bands = grid.ages().bands();
        int firstYear = grid.years().first();
        return of(grid, (c, a, y) -> cells.at(causes.get(c), bands.get(a), firstYear + y));
    }

    /**
     * A surface on the same grid, with each value changed in the light of its labels:
     *
     * <pre>{@code rates.map((cause, age, year, rate) -> age.isAtLeast(65) && year >= 2030 ? 0.9 * rate : rate)}</pre>
     *
     * The age is a band, since several ages may share a rate; {@link AgeBand#isAtLeast} refuses to split one.
     */
    public Surface map(Mapping mapping) {
        List<String> causes = grid.causes();
        List<AgeBand> bands = grid.ages().bands();
        int firstYear = grid.years().first();
        return of(grid, (c, a, y) -> mapping.apply(causes.get(c), bands.get(a), firstYear + y, get(c, a, y)));
    }

    /**
     * As {@link #map}, for one cause; the others keep their values.
     *
     * @throws InputException if there is no such cause, where a comparison of names would silently change nothing
     */
    public Surface mapCause(String name, Mapping mapping) {
        String chosen = grid.causes().get(grid.causeIndex(name));
        return map((cause, age, year, value) -> cause.equals(chosen) ? mapping.apply(cause, age, year, value) : value);
    }

    /** The labels. */
    public Grid grid() {
        return grid;
    }

    /** The value at these positions, which count from 0. {@link #at(String, int, int)} takes labels. */
    public double get(int causeIndex, int ageIndex, int yearIndex) {
        return values[
                (causeIndex * years + Objects.checkIndex(yearIndex, years)) * ages
                        + Objects.checkIndex(ageIndex, ages)];
    }

    /** The value at a {@link Grid#index}. */
    public double get(int index) {
        return values[index];
    }

    /** The sum over causes at these positions, which count from 0. */
    public double total(int ageIndex, int yearIndex) {
        double sum = 0;
        for (int index = Objects.checkIndex(yearIndex, years) * ages + Objects.checkIndex(ageIndex, ages);
                index < values.length;
                index += years * ages) {
            sum += values[index];
        }
        return sum;
    }

    /** The value for a cause's name, an age and a calendar year. */
    public double at(String cause, int age, int year) {
        int band = grid.ages().indexOf(age);
        if (band < 0 || !grid.years().contains(year)) {
            throw new IllegalArgumentException("age " + age + " in " + year + " is outside " + this);
        }
        return get(grid.causeIndex(cause), band, year - grid.years().first());
    }

    /** The value for a cause's name, an age band and a calendar year. The band must lie within one of this grid's. */
    public double at(String cause, AgeBand age, int year) {
        Ages all = grid.ages();
        if (all.indexOf(age.first()) != all.indexOf(age.open() ? Span.UNBOUNDED : age.last())) {
            throw new IllegalArgumentException("ages " + age + " do not share one value in " + this);
        }
        return at(cause, age.first(), year);
    }

    /** A copy of the values, in the order of {@link Grid#index}. */
    public double[] toArray() {
        return values.clone();
    }

    /** Copies {@code count} values, from a {@link Grid#index} on, to a position in an array. */
    public void copy(int index, double[] into, int position, int count) {
        System.arraycopy(values, index, into, position, count);
    }

    /** The part in these calendar years. */
    public Surface during(Span part) {
        if (!grid.years().contains(part.first()) || !grid.years().contains(part.last())) {
            throw new IllegalArgumentException(part + " is outside " + this);
        }
        Grid cut = grid.withYears(part);
        double[] copy = new double[cut.size()];
        for (int cause = 0; cause < grid.causeCount(); cause++) {
            int from = grid.index(cause, 0, part.first() - grid.years().first());
            System.arraycopy(values, from, copy, cut.index(cause, 0, 0), part.size() * ages);
        }
        return new Surface(cut, copy);
    }

    /** This surface and then {@code later}, which has the same causes and ages and starts in the next year. */
    public Surface followedBy(Surface later) {
        if (!later.grid.equals(grid.following(later.years))) {
            throw new IllegalArgumentException(later + " does not follow " + this);
        }
        Grid whole =
                grid.withYears(new Span(grid.years().first(), later.grid.years().last()));
        double[] joined = new double[whole.size()];
        for (int cause = 0; cause < grid.causeCount(); cause++) {
            System.arraycopy(values, cause * years * ages, joined, whole.index(cause, 0, 0), years * ages);
            System.arraycopy(
                    later.values, cause * later.years * ages, joined, whole.index(cause, 0, years), later.years * ages);
        }
        return new Surface(whole, joined);
    }

    @Override
    public String toString() {
        return grid.causes() + " at ages " + grid.ages() + " in " + grid.years();
    }

    /** A value for each position. */
    @FunctionalInterface
    public interface Cells {
        /** The value at these positions, which count from 0. */
        double at(int causeIndex, int ageIndex, int yearIndex);
    }

    /** A value for each cause, age band and calendar year. */
    @FunctionalInterface
    public interface LabelledCells {
        /** The value of the cell with these labels. */
        double at(String cause, AgeBand age, int year);
    }

    /** A new value for each cause, age band and calendar year, from the old one. */
    @FunctionalInterface
    public interface Mapping {
        /** What becomes of {@code value} in the cell with these labels. */
        double apply(String cause, AgeBand age, int year, double value);
    }
}
