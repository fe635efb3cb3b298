package org.graunt.numerics.shocks;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** The trend of the latest ordinary years, carried on from the last of them, and how far such years stray from it. */
final class Baseline {
    private static final int MOST_STEPS = 20;
    /** With fewer steps than this, changes over several years are taken to add up as a random walk's do. */
    private static final int STEPS_TO_TELL_NOISE = 10;

    /** A step counts for at most so many robust standard deviations, so that a change of coding does not set the scale. */
    private static final double MOST_DEVIATIONS = 4;

    private static final double MAD_TO_SD = 1.4826;

    private final Levels levels;
    private final List<Integer> past;
    private final double drift;
    private final double deviation;

    /** From the positions of at least three ordinary years. */
    Baseline(Levels levels, List<Integer> ordinary, double leastDeviation) {
        this.levels = levels;
        past = List.copyOf(ordinary.subList(Math.max(0, ordinary.size() - 1 - MOST_STEPS), ordinary.size()));
        double[] paces = IntStream.range(1, past.size())
                .mapToDouble(k -> levels.change(past.get(k - 1), past.get(k)) / gap(k))
                .toArray();
        double least = Math.max(leastDeviation, Math.sqrt(2 / levels.deaths(calm())));
        double[] held = winsorised(paces, least);
        drift = IntStream.range(0, held.length)
                        .mapToDouble(k -> held[k] * gap(k + 1))
                        .sum()
                / (calm() - past.get(0));
        double squares = IntStream.range(0, held.length)
                .mapToDouble(k -> Math.pow(held[k] - drift, 2) * gap(k + 1))
                .sum();
        deviation = Math.max(least, Math.sqrt(squares / (held.length - 1)));
    }

    private static double[] winsorised(double[] values, double leastDeviation) {
        double median = new Median().evaluate(values);
        double spread = MAD_TO_SD
                * new Median()
                        .evaluate(Arrays.stream(values)
                                .map(value -> Math.abs(value - median))
                                .toArray());
        double most = MOST_DEVIATIONS * Math.max(leastDeviation, spread);
        return Arrays.stream(values)
                .map(value -> Math.max(median - most, Math.min(median + most, value)))
                .toArray();
    }

    private int gap(int step) {
        return past.get(step) - past.get(step - 1);
    }

    /** The position of the last ordinary year. */
    int calm() {
        return past.get(past.size() - 1);
    }

    double drift() {
        return drift;
    }

    /** How far a later year lies above the trend, in logs. */
    double excess(int year) {
        return excess(calm(), year);
    }

    /** The same with the trend drawn from the ordinary year before the last. */
    double excessSinceEarlier(int year) {
        return excess(past.get(past.size() - 2), year);
    }

    private double excess(int from, int to) {
        return levels.change(from, to) - drift * (to - from);
    }

    /** The standard deviation of one year's step. */
    double deviation() {
        return deviation;
    }

    /** That of a later year's excess if the steps add up. */
    double walkDeviation(int year) {
        return deviation * Math.sqrt(year - calm());
    }

    /** That of a later year's excess as past changes over as many years show it: less, where bad winters undo themselves. */
    double seenDeviation(int year) {
        int span = year - calm();
        double[] changes = past.stream()
                .filter(from -> past.contains(from + span))
                .mapToDouble(from -> excess(from, from + span))
                .toArray();
        if (changes.length < STEPS_TO_TELL_NOISE) {
            return walkDeviation(year);
        }
        double seen =
                Math.sqrt(Arrays.stream(changes).map(change -> change * change).sum() / (changes.length - span));
        return Math.max(deviation, seen);
    }
}
