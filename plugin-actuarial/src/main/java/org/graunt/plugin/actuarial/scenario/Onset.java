package org.graunt.plugin.actuarial.scenario;

import java.util.random.RandomGenerator;
import org.graunt.api.data.Span;
import org.graunt.api.input.Problems;

/**
 * How much of a shock is in force in each year: (t − from + 1)/(reached − from + 1), capped at 1, from {@code from} to
 * {@code until}, and nothing outside them.
 */
record Onset(int from, int reached, int until) {
    /** The {@code until} of a shock that stays. */
    static final int NEVER = Integer.MAX_VALUE;

    /** The weight in each of the years, if the whole course starts {@code delay} years late. */
    double[] weights(Span years, int delay) {
        double[] weights = new double[years.size()];
        for (int at = 0; at < weights.length; at++) {
            int year = years.first() + at - delay;
            if (year >= from && year <= until) {
                weights[at] = Math.min(1, (year - from + 1.0) / (reached - from + 1.0));
            }
        }
        return weights;
    }

    /** The mean weights when it starts with probability p a year, so that P(delay = d) = p(1 − p)^d. */
    double[] expectedWeights(Span years, double chance) {
        return expectedWeights(years, chance, 0);
    }

    /** The same once it is known to start at least so many years late. */
    private double[] expectedWeights(Span years, double chance, int missed) {
        double[] mean = new double[years.size()];
        for (int delay = missed; from + delay <= years.last(); delay++) {
            double probability = chance * Math.pow(1 - chance, delay - missed);
            double[] weights = weights(years, delay);
            for (int at = 0; at < mean.length; at++) {
                mean[at] = Math.min(1, mean[at] + probability * weights[at]);
            }
        }
        return mean;
    }

    /** The weights for one drawn start. If it has not come by {@code lastRandomYear}, those that are then to be expected. */
    double[] drawnWeights(Span years, double chance, RandomGenerator random, int lastRandomYear) {
        int delay = 0;
        for (; from + delay <= Math.min(lastRandomYear, years.last()); delay++) {
            if (random.nextDouble() < chance) {
                return weights(years, delay);
            }
        }
        return expectedWeights(years, chance, delay);
    }

    /** Refuses a start outside the rates, and a course that runs backwards. */
    void check(Span years) {
        Problems problems = new Problems();
        if (!years.contains(from)) {
            problems.add("from is " + from + ", but the rates cover " + years + "; choose one of those years"
                    + (from > years.last() ? " or lengthen the horizon" : ""));
        }
        if (reached < from) {
            problems.add("reached is " + reached + ", before the shock starts in " + from + "; give a later year");
        }
        if (until < from) {
            problems.add("until is " + until + ", before the shock starts in " + from + "; give a later year");
        }
        problems.throwIfAny();
    }
}
