package org.graunt.data.totals;

import java.util.Arrays;
import java.util.List;

/**
 * Tells whether two counts have deaths in common, by their random ups and downs.
 *
 * <p>Of separate Poisson counts x and y, log(x/y) has the variance 1/x + 1/y. If y is a part of x, it has 1/y − 1/x: a
 * share (1 − s)/(1 + s) of that, for s = y/x. The dispersion φ is the variance found over that of separate counts. It is
 * taken from differences between neighbouring ages and years, in which trends and epidemics cancel.
 */
final class SharedNoise {
    /** The logs of smaller counts are too far from normal. */
    private static final double FEWEST_DEATHS = 20;

    private static final double LOW = 0.5;

    /** Figures that were smoothed, or shared out by a rule, agree better than even a part and its whole would. */
    private static final double TOO_QUIET = 0.25;

    /** Times the dispersion of a whole and its parts. */
    private static final double CLEARLY = 6;

    /** Neighbouring differences share cells, so that this many count as one. */
    private static final double OVERLAP = 2.25;

    private record Dispersion(double value, int differences) {
        /** Minus the log of Chernoff's bound on the chance of so low a χ². */
        double evidence() {
            return value < LOW ? differences / OVERLAP / 2 * (value - 1 - Math.log(value)) : 0;
        }
    }

    private final Series series;
    private final double[][] differences;
    private final double[][] variances;

    SharedNoise(Series series) {
        this.series = series;
        differences = new double[series.size() + 1][0];
        variances = new double[series.size() + 1][0];
    }

    /** The evidence, as a log likelihood ratio, that the parts' deaths are among the whole's; 0 if there is none. */
    double evidence(int whole, List<Integer> parts, List<Integer> others) {
        if (!series.areCounts()) {
            return 0;
        }
        Dispersion found = between(whole, joined(parts));
        double share = parts.stream().mapToDouble(series::sum).sum() / series.sum(whole);
        if (!(found.value > TOO_QUIET * Math.abs(1 - share) / (1 + share)) || found.evidence() == 0) {
            return 0;
        }
        // Separate counts must be as noisy as Poisson counts are, or a quiet pair shows nothing.
        int third = others.isEmpty() ? -1 : others.get(0);
        boolean isNoisy = parts.size() > 1
                ? !isQuiet(between(parts.get(0), joined(parts.subList(1, parts.size()))))
                : !isQuiet(between(parts.get(0), -1))
                        && (third < 0 || !isQuiet(between(parts.get(0), third)) || !isQuiet(between(whole, third)));
        return isNoisy ? found.evidence() : 0;
    }

    /** Whether the two sides go up and down apart, as a whole and most of it cannot. */
    boolean moveApart(int whole, List<Integer> parts) {
        return series.areCounts() && between(whole, joined(parts)).value > LOW;
    }

    /**
     * Whether the two sides go up and down apart by too much for a whole and its parts. Real counts vary by more than
     * Poisson counts do, and that would hide what they share, so this is told only where the parts do not.
     */
    boolean areSeparate(int whole, List<Integer> parts) {
        double share = parts.stream().mapToDouble(series::sum).sum() / series.sum(whole);
        double ofParts = between(parts.get(0), joined(parts.subList(1, parts.size()))).value;
        return moveApart(whole, parts)
                && ofParts < 1 / LOW
                && between(whole, joined(parts)).value > CLEARLY * Math.max(1, ofParts) * (1 - share) / (1 + share);
    }

    private static boolean isQuiet(Dispersion dispersion) {
        return dispersion.value < TOO_QUIET || dispersion.evidence() > 2;
    }

    /** The position of the parts' sum. */
    private int joined(List<Integer> parts) {
        if (parts.size() == 1) {
            return parts.get(0);
        }
        double[] sum = new double[series.cells()];
        Arrays.setAll(sum, cell -> series.known(parts, cell));
        prepare(series.size(), sum);
        return series.size();
    }

    private void prepare(int position, double[] counts) {
        List<int[]> squares = series.squares();
        differences[position] = new double[squares.size()];
        variances[position] = new double[squares.size()];
        for (int i = 0; i < squares.size(); i++) {
            int[] square = squares.get(i);
            double a = counts[square[0]];
            double b = counts[square[1]];
            double c = counts[square[2]];
            double d = counts[square[3]];
            boolean enough = Math.min(Math.min(a, b), Math.min(c, d)) >= FEWEST_DEATHS;
            differences[position][i] = enough ? Math.log(a * d / (b * c)) : Double.NaN;
            variances[position][i] = 1 / a + 1 / d + (square[1] == square[2] ? 4 / b : 1 / b + 1 / c);
        }
    }

    /** Of one series alone, if the other is −1. NaN where no cells have enough deaths. */
    private Dispersion between(int one, int other) {
        for (int position : new int[] {one, other}) {
            if (position >= 0 && position < series.size() && differences[position].length == 0) {
                prepare(position, series.figures(position));
            }
        }
        double sum = 0;
        int count = 0;
        for (int i = 0; i < differences[one].length; i++) {
            double difference = differences[one][i] - (other < 0 ? 0 : differences[other][i]);
            if (!Double.isNaN(difference)) {
                sum += difference * difference / (variances[one][i] + (other < 0 ? 0 : variances[other][i]));
                count++;
            }
        }
        return new Dispersion(sum / count, count);
    }
}
