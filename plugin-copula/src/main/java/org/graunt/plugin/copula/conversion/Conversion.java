package org.graunt.plugin.copula.conversion;

import java.util.Arrays;
import org.graunt.api.DependenceStructure.Basis;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;

/** A copula's {@link AgeStep} carried over a surface, as a {@link Converter} does it. Immutable once made. */
final class Conversion {
    private final Surface source;
    private final Grid grid;
    private final Basis target;
    private final boolean cohort;
    private final double[] converted;

    /** The step's state on leaving each age, as {@code [age][row][year]}. */
    private final double[][][] leaving;

    Conversion(Surface source, Basis target, boolean cohort, AgeStep step) {
        this.source = source;
        this.grid = source.grid();
        this.target = target;
        this.cohort = cohort;
        converted = new double[grid.size()];
        leaving = new double[grid.ageCount()][][];
        double[][] hazards = new double[grid.causeCount()][grid.yearCount()];
        double[][] state = new double[step.stateSize()][grid.yearCount()];
        for (int age = 0; age < grid.ageCount(); age++) {
            cross(source, age, step, hazards, state, converted);
            leaving[age] = Arrays.stream(state).map(double[]::clone).toArray(double[][]::new);
            moveOn(state, age, 0);
        }
    }

    Surface result() {
        return Surface.wrap(grid, converted);
    }

    Surface source() {
        return source;
    }

    /** Converts rates whose first {@code shared} years are these, with a fresh step, working only on the later years. */
    Surface resume(Surface rates, int shared, AgeStep step) {
        double[] into = converted.clone();
        double[][] hazards = new double[grid.causeCount()][grid.yearCount() - shared];
        double[][] state = new double[step.stateSize()][grid.yearCount() - shared];
        for (int age = 0; age < grid.ageCount(); age++) {
            cross(rates, age, step, hazards, state, into);
            moveOn(state, age, shared);
        }
        return Surface.wrap(grid, into);
    }

    /** Converts one age in the last years, as many as {@code hazards} holds. */
    private void cross(Surface rates, int age, AgeStep step, double[][] hazards, double[][] state, double[] into) {
        AgeBand band = grid.ages().get(age);
        read(rates, age, Converter.width(band), hazards);
        try {
            if (target == Basis.NET) {
                step.toNet(hazards, state);
            } else {
                step.toCrude(hazards, state);
            }
        } catch (InputException e) {
            throw e.at("age " + band);
        }
        write(hazards, age, 1 / Converter.width(band), into);
    }

    private void read(Surface rates, int age, double width, double[][] hazards) {
        int ages = grid.ageCount();
        for (int cause = 0; cause < hazards.length; cause++) {
            double[] row = hazards[cause];
            int index = grid.index(cause, age, grid.yearCount() - row.length);
            for (int year = 0; year < row.length; year++, index += ages) {
                row[year] = width * Converter.validRate(rates, index);
            }
        }
    }

    private void write(double[][] hazards, int age, double perYear, double[] rates) {
        int ages = grid.ageCount();
        for (int cause = 0; cause < hazards.length; cause++) {
            double[] row = hazards[cause];
            int index = grid.index(cause, age, grid.yearCount() - row.length);
            for (int year = 0; year < row.length; year++, index += ages) {
                rates[index] = row[year] * perYear;
            }
        }
    }

    /** Along a cohort, hands each year's state, held from {@code firstYear} on, to the year in which the band is left. */
    private void moveOn(double[][] state, int age, int firstYear) {
        int width = grid.ages().get(age).width();
        for (int row = 0; cohort && row < state.length; row++) {
            double[] values = state[row];
            int entering = Math.min(width, values.length);
            System.arraycopy(values, 0, values, entering, values.length - entering);
            for (int year = 0; year < entering; year++) {
                values[year] = leaving[age][row][Math.max(0, firstYear + year - width)];
            }
        }
    }
}
