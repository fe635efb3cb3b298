package org.graunt.data.totals;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A series that equals the sum of others in cell after cell, up to rounding or a few deaths that no row lists.
 *
 * <p>That alone proves little: shares of 20%, 30% and 50% add up in every cell. The proof is that the parts' shares move
 * while their sum stays with the whole. With T the whole, x a part and s its overall share, the movement is
 * V = Σ (x − sT)²/T and the misfit G = Σ (T − Σx)²/T. Over n cells the log likelihood ratio is (n − 1)/2 · log(V/G).
 *
 * @param evidence that log likelihood ratio
 * @param surprise minus the log of the chance that separate Poisson counts agree so well, over the cells that differ
 * @param leavesSome whether the whole exceeds its parts by more than rounding
 */
record Sum(List<Integer> parts, double evidence, double surprise, boolean leavesSome) {
    /** The share of the whole that may lie in no part. */
    static final double UNLISTED = 0.02;

    /** The share of cells in which a publisher's slip may put the parts above the whole. */
    private static final double SLIPS = 0.01;

    /** A sum that is not exact must have no more than this share of the variance that separate counts would have. */
    private static final double QUIET = 0.1;

    /** V/G must be at least this for a sum that is off by rounding, and its square for one that is off by more. */
    private static final double LEAST_RATIO = 5;

    /** The standard deviations by which the gaps must lean to one side to be more than rounding. */
    private static final double ONE_SIDED = 4;

    /** Odds of about 10,000 to 1. */
    private static final double PROOF = 9;

    /** Empty unless the parts add up to the whole. */
    static Optional<Sum> of(Series series, int whole, List<Integer> parts) {
        double[] wholes = series.figures(whole);
        double unit = series.unit();
        boolean[] used = new boolean[wholes.length];
        Set<Double> seen = new HashSet<>();
        int cells = 0;
        int slips = 0;
        double total = 0;
        double gaps = 0;
        double squaredGaps = 0;
        double misfit = 0;
        double surprise = 0;
        boolean leavesSome = false;
        for (int cell = 0; cell < wholes.length; cell++) {
            double sum = series.known(parts, cell);
            double gap = wholes[cell] - sum;
            double rounding = series.rounding(parts.size()) + 1e-6 * sum;
            if (!(wholes[cell] + sum > 0) || (gap > rounding && lacksAPart(series, parts, cell))) {
                continue;
            }
            used[cell] = true;
            cells++;
            slips += gap < -rounding ? 1 : 0;
            leavesSome |= gap > rounding;
            total += wholes[cell];
            gaps += gap;
            squaredGaps += Math.abs(gap) < unit / 2 ? 0 : gap * gap;
            misfit += Math.max(gap * gap, unit * unit / 6 + 1e-14 * sum * sum) / (wholes[cell] + unit);
            if (seen.add(wholes[cell])) {
                surprise += Math.max(0, Math.log(Math.sqrt(4 * Math.PI * sum) / (2 * Math.abs(gap) + unit)));
            }
        }
        if (parts.size() < 2
                || cells == 0
                || slips > SLIPS * cells
                || -gaps > ONE_SIDED * Math.sqrt(squaredGaps) + unit
                || Math.abs(gaps) > UNLISTED * total
                || (series.areCounts() && squaredGaps > QUIET * 2 * total)) {
            return Optional.empty();
        }
        // Rounding errs both ways.
        leavesSome |= gaps > ONE_SIDED * Math.sqrt(squaredGaps);
        double ratio = movement(series, wholes, parts, used, total) / misfit;
        boolean counts = squaredGaps == 0 || ratio > (leavesSome ? LEAST_RATIO * LEAST_RATIO : LEAST_RATIO);
        return Optional.of(
                new Sum(parts, counts && ratio > 1 ? (cells - 1) / 2.0 * Math.log(ratio) : 0, surprise, leavesSome));
    }

    private static boolean lacksAPart(Series series, List<Integer> parts, int cell) {
        return parts.stream().anyMatch(part -> Double.isNaN(series.figures(part)[cell]));
    }

    private static double movement(Series series, double[] wholes, List<Integer> parts, boolean[] used, double total) {
        double movement = 0;
        for (int part : parts) {
            double[] figures = series.figures(part);
            double share = 0;
            for (int cell = 0; cell < used.length; cell++) {
                share += used[cell] && figures[cell] > 0 ? figures[cell] / total : 0;
            }
            for (int cell = 0; cell < used.length; cell++) {
                double off = figures[cell] - share * wholes[cell];
                movement += used[cell] && figures[cell] >= 0 ? off * off / (wholes[cell] + series.unit()) : 0;
            }
        }
        return movement;
    }

    /** Whether chance is ruled out, given that the parts were picked from so many series. */
    boolean isProvenAmong(int candidates) {
        return evidence > PROOF + Math.min(parts.size(), candidates - parts.size()) * Math.log(candidates);
    }
}
