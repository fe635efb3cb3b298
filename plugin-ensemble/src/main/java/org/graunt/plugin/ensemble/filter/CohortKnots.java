package org.graunt.plugin.ensemble.filter;

import java.util.stream.IntStream;
import org.graunt.api.data.Span;
import org.graunt.plugin.ensemble.age.AgeGroups;

/**
 * Cohort effects as straight lines between knots three years of birth apart. The knots follow the stationary process
 * c(k) = 2ρ c(k − 1) − ρ² c(k − 2) + ε, so that the effects are smooth and fade in generations not yet seen. Years are
 * positions: 0 is the data's first.
 */
public final class CohortKnots {
    private static final int SPACING = 3;
    private static final double ROOT = 0.65;

    /** The standard deviation of ε where that of the knots is 1. */
    public static final double INNOVATION = Math.sqrt(Math.pow(1 - ROOT * ROOT, 3) / (1 + ROOT * ROOT));

    /** The effect sets in between these ages: childhood says little of a generation's later mortality. */
    private static final double NONE_UNTIL = 10;

    private static final double FULL_FROM = 40;

    private final int youngest;
    private final int oldest;

    CohortKnots(AgeGroups groups) {
        youngest = groups.agesOfGroup(0).first();
        oldest = groups.agesOfGroup(groups.size() - 1).last();
    }

    /** The number of knots that so many years need. */
    public int knots(int years) {
        return (years - 1 + oldest - youngest) / SPACING + 2;
    }

    /** The first knot that still matters in a year; those before it have left the age range. */
    int firstAlive(int year) {
        return year / SPACING;
    }

    static double correlation(int knotsApart) {
        return Math.pow(ROOT, knotsApart) * (1 + knotsApart * (1 - ROOT * ROOT) / (1 + ROOT * ROOT));
    }

    /** The expected value of knot k, given the two before it. */
    public static double expected(double[] knots, int k) {
        return 2 * ROOT * knots[k - 1] - ROOT * ROOT * knots[k - 2];
    }

    /** The mean effect over some ages in a year, as a sum over knots. */
    Loading loading(Span ages, int year) {
        int first = (year + oldest - ages.last()) / SPACING;
        double[] weights = new double[(year + oldest - ages.first()) / SPACING + 2 - first];
        for (int age = ages.first(); age <= ages.last(); age++) {
            int born = year + oldest - age;
            double strength = Math.max(0, Math.min(1, (age - NONE_UNTIL) / (FULL_FROM - NONE_UNTIL))) / ages.size();
            double along = (double) (born % SPACING) / SPACING;
            weights[born / SPACING - first] += strength * (1 - along);
            weights[born / SPACING - first + 1] += strength * along;
        }
        return new Loading(IntStream.range(first, first + weights.length).toArray(), weights);
    }
}
