package org.graunt.plugin.statespace.state;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Population;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.numerics.linear.Vectors;
import org.graunt.numerics.rates.ObservedRates;

/** Deaths and exposure as {@code [series][year]}, and the state that each series (a cause at an age) follows. */
public final class Observations {
    /** A series with this many deaths in all counts half in its state's scale. */
    private static final double HALF_WEIGHT_DEATHS = 1000;

    public final int states;
    public final int years;
    public final int[] stateOf;
    public final int[][] members;
    public final double[][] deaths;
    public final double[][] exposure;

    /** The series that have no deaths in any year. Half a death, spread over the years, stands for them. */
    public final int[] deathless;

    /** For each state, its members' weights in its scale, which sum to 1. */
    public final double[][] scaleWeights;

    public Observations(Experience experience, int[] stateOf) {
        Grid grid = experience.grid();
        this.stateOf = stateOf;
        states = Arrays.stream(stateOf).max().orElseThrow() + 1;
        years = grid.yearCount();
        members = new int[states][];
        Arrays.setAll(
                members,
                state -> IntStream.range(0, stateOf.length)
                        .filter(s -> stateOf[s] == state)
                        .toArray());
        deaths = bySeries(experience.deaths());
        exposure = bySeries(experience.exposure());
        deathless = IntStream.range(0, stateOf.length)
                .filter(s -> Arrays.stream(deaths[s]).sum() == 0)
                .toArray();
        for (int series : deathless) {
            double rate = ObservedRates.DEATHS_FOR_ZERO
                    / Arrays.stream(exposure[series]).sum();
            Arrays.setAll(deaths[series], t -> rate * exposure[series][t]);
        }
        scaleWeights = Arrays.stream(members).map(this::weights).toArray(double[][]::new);
    }

    /** Equal where deaths are many. A series with few counts little, or its β could run off to take up the scale. */
    private double[] weights(int[] series) {
        double[] weights = Arrays.stream(series)
                .mapToDouble(s -> Arrays.stream(deaths[s]).sum())
                .map(total -> total / (total + HALF_WEIGHT_DEATHS))
                .toArray();
        return MathArrays.normalizeArray(weights, 1);
    }

    /** The root of the weighted mean square of a state's β, given in the order of its members. */
    public double scale(int state, double[] slopes) {
        return Math.sqrt(Vectors.dot(scaleWeights[state], MathArrays.ebeMultiply(slopes, slopes)));
    }

    /** The values that belong to a state's members, from those of all the series. */
    public double[] ofMembers(int state, double[] bySeries) {
        return Arrays.stream(members[state]).mapToDouble(s -> bySeries[s]).toArray();
    }

    private static double[][] bySeries(Surface surface) {
        Grid grid = surface.grid();
        double[][] values = new double[grid.causeCount() * grid.ageCount()][grid.yearCount()];
        for (int series = 0; series < values.length; series++) {
            for (int t = 0; t < grid.yearCount(); t++) {
                values[series][t] = surface.get(series / grid.ageCount(), series % grid.ageCount(), t);
            }
        }
        return values;
    }

    public int seriesCount() {
        return stateOf.length;
    }

    /** Whether any series of a state has weight in a year. */
    public boolean informs(int state, int year) {
        for (int series : members[state]) {
            if (exposure[series][year] > 0) {
                return true;
            }
        }
        return false;
    }

    /** A state's series as the ages of a single cause, for a Lee-Carter fit. */
    Experience asOneCause(int state) {
        int[] series = members[state];
        Grid grid = new Grid(List.of("state"), Ages.single(0, series.length - 1), new Span(1, years));
        return Experience.of(
                Population.ALL,
                Surface.of(grid, (c, a, t) -> deaths[series[a]][t]),
                Surface.of(grid, (c, a, t) -> exposure[series[a]][t]));
    }
}
