package org.graunt.plugin.ensemble.converge;

import java.util.Arrays;
import org.graunt.api.data.Ages;
import org.graunt.numerics.linear.Cholesky;
import org.graunt.numerics.linear.Vectors;

/**
 * Straight lines through one cause's log rates in its last years, one for each age. They maximise the Poisson likelihood of
 * the deaths that the rates stand for, so a rate of 0 does no harm, with the years weighted 1, 2, 3, … towards the last.
 * A penalty ties each slope to its neighbours'; it matters only where deaths are few.
 */
final class RecentTrend {
    /** The standard deviation by which slopes are expected to differ between ages a year apart. */
    private static final double BETWEEN_AGES = 0.005;
    /** That of the mean slope, which keeps it finite when the only deaths are in the first or the last year. */
    private static final double OF_ALL_AGES = 0.1;

    private static final int MOST_STEPS = 100;
    private static final double LONGEST_STEP = 0.1;
    private static final double LAST_STEP = 1e-10;

    /** By year, counted from the last. */
    private final double[] times;
    /** By age and year, with the year's weight. */
    private final double[][] exposure;
    /** By age: the weighted deaths, and their sum of times. */
    private final double[] deaths;

    private final double[] moments;
    private final double[] slopes;

    /** Through {@code rates} in the years at these positions, in rising order. */
    RecentTrend(Ages ages, int[] years, Cells rates, Cells lived) {
        times = Vectors.of(years.length, k -> years[k] - years[years.length - 1]);
        exposure = new double[ages.size()][years.length];
        deaths = new double[ages.size()];
        moments = new double[ages.size()];
        for (int age = 0; age < ages.size(); age++) {
            for (int k = 0; k < years.length; k++) {
                exposure[age][k] = lived.at(age, years[k]) * 2 * (k + 1) / (years.length + 1);
                double count = exposure[age][k] > 0 ? exposure[age][k] * rates.at(age, years[k]) : 0;
                deaths[age] += count;
                moments[age] += count * times[k];
            }
        }
        slopes = new double[ages.size()];
        double moved = Double.POSITIVE_INFINITY;
        for (int count = 0; count < MOST_STEPS && moved > LAST_STEP; count++) {
            moved = step(ages);
        }
    }

    /** Takes one of Newton's steps on the slopes, with the levels profiled out, and returns its length. */
    private double step(Ages ages) {
        int size = slopes.length;
        double[][] information = new double[size][];
        double[] step = new double[size];
        double ridge = 1 / (size * OF_ALL_AGES * OF_ALL_AGES);
        for (int age = 0; age < size; age++) {
            information[age] = new double[age == 0 ? 1 : 2];
            double curvature = ridge;
            step[age] = -ridge * slopes[age];
            if (deaths[age] > 0) {
                double[] sums = sums(age);
                double mean = sums[1] / sums[0];
                step[age] += moments[age] - deaths[age] * mean;
                curvature += deaths[age] * Math.max(0, sums[2] / sums[0] - mean * mean);
            }
            if (age > 0) {
                double apart = ages.get(age).middle() - ages.get(age - 1).middle();
                double tie = 1 / (apart * BETWEEN_AGES * BETWEEN_AGES);
                double pull = tie * (slopes[age] - slopes[age - 1]);
                step[age] -= pull;
                step[age - 1] += pull;
                information[age][0] = -tie;
                information[age - 1][information[age - 1].length - 1] += tie;
                curvature += tie;
            }
            information[age][information[age].length - 1] = curvature;
        }
        if (!Cholesky.factorInPlace(information, 0)) {
            throw new IllegalStateException("the trend of the last years has no curvature");
        }
        Cholesky.solveInPlace(information, step);
        double longest = Arrays.stream(step).map(Math::abs).max().orElseThrow();
        Vectors.addTo(slopes, Math.min(1, LONGEST_STEP / longest), step);
        return longest;
    }

    /** Σ E exp(βt) tᵏ at an age, for k = 0, 1 and 2. */
    private double[] sums(int age) {
        double[] sums = new double[3];
        for (int k = 0; k < times.length; k++) {
            double term = exposure[age][k] * Math.exp(slopes[age] * times[k]);
            sums[0] += term;
            sums[1] += term * times[k];
            sums[2] += term * times[k] * times[k];
        }
        return sums;
    }

    /** The yearly fall at the age at a position. */
    double improvement(int age) {
        return -Math.expm1(slopes[age]);
    }

    /** The line's rate in the last year; 0 where the years have no deaths. */
    double level(int age) {
        return deaths[age] > 0 ? deaths[age] / sums(age)[0] : 0;
    }

    /** One cause's figures. */
    @FunctionalInterface
    interface Cells {
        double at(int ageIndex, int yearIndex);
    }
}
