package org.graunt.data.totals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.graunt.numerics.linear.Cholesky;
import org.graunt.numerics.linear.Vectors;

/**
 * Finds the series that add up to another. It regresses the whole on the candidates with weights that are not negative
 * (Lawson and Hanson's active set), rounds those to 0 or 1, and then takes single series in or out while that fits better.
 */
final class SumSearch {
    /** With more candidates, only the sum of them all is tried. */
    static final int MOST_CANDIDATES = 600;

    /** A choice of some must fit so much better than all, or rounding could push out a rare cause. */
    private static final double BETTER = 1.5;

    private static final double DEPENDENT = 1e-13;

    private final Series series;

    /** The figures over the root of their cell's largest, with 0 for one that is not known. */
    private final double[][] scaled;

    private final Map<Integer, double[]> products = new HashMap<>();
    private BitSet known = new BitSet();

    SumSearch(Series series) {
        this.series = series;
        scaled = new double[series.size()][series.cells()];
        for (int cell = 0; cell < series.cells(); cell++) {
            double largest = 0;
            for (int row = 0; row < scaled.length; row++) {
                largest = series.figures(row)[cell] > largest ? series.figures(row)[cell] : largest;
            }
            double scale = Math.sqrt(largest + series.unit());
            for (int row = 0; row < scaled.length; row++) {
                scaled[row][cell] = series.figures(row)[cell] > 0 ? series.figures(row)[cell] / scale : 0;
            }
        }
    }

    /** The candidates that are proven to add up to the whole, if any are. */
    Optional<Sum> find(int whole, List<Integer> candidates) {
        if (candidates.size() < 2 || !couldCover(whole, candidates)) {
            return Optional.empty();
        }
        Optional<Sum> ofAll = Sum.of(series, whole, candidates).filter(sum -> sum.isProvenAmong(candidates.size()));
        if (candidates.size() > MOST_CANDIDATES) {
            return ofAll;
        }
        keepToCellsOf(whole);
        List<Integer> parts = improved(whole, candidates, regress(whole, candidates));
        return ofAll.isPresent() && misfit(whole, candidates) <= BETTER * misfit(whole, parts)
                ? ofAll
                : Sum.of(series, whole, parts)
                        .filter(sum -> sum.isProvenAmong(candidates.size()))
                        .or(() -> ofAll);
    }

    private boolean couldCover(int whole, List<Integer> candidates) {
        double uncovered = 0;
        for (int cell = 0; cell < series.cells(); cell++) {
            double gap = series.figures(whole)[cell];
            for (int candidate : candidates) {
                gap -= series.figures(candidate)[cell];
            }
            uncovered += gap > series.rounding(candidates.size()) ? gap : 0;
        }
        return uncovered <= Sum.UNLISTED * series.sum(whole);
    }

    private void keepToCellsOf(int whole) {
        BitSet cells = new BitSet();
        IntStream.range(0, series.cells())
                .filter(cell -> series.figures(whole)[cell] >= 0)
                .forEach(cells::set);
        if (!cells.equals(known)) {
            known = cells;
            products.clear();
        }
    }

    /** One series' inner products with all, over the cells in which the whole is known. */
    private double[] products(int one) {
        return products.computeIfAbsent(one, key -> {
            double[] kept = Vectors.of(series.cells(), cell -> known.get(cell) ? scaled[one][cell] : 0);
            return Vectors.of(series.size(), other -> Vectors.dot(kept, scaled[other]));
        });
    }

    /** The candidates whose weight is nearer to 1 than to 0. */
    private List<Integer> regress(int whole, List<Integer> candidates) {
        double[] weights = new double[series.size()];
        List<Integer> active = new ArrayList<>();
        List<Integer> idle = new ArrayList<>(candidates);
        for (int step = 0; step < 3 * candidates.size(); step++) {
            double[] slopes = slopes(whole, active, weights);
            int steepest = -1;
            for (int candidate : idle) {
                boolean helps = slopes[candidate] > 1e-11 * products(whole)[candidate];
                steepest = helps && (steepest < 0 || slopes[candidate] > slopes[steepest]) ? candidate : steepest;
            }
            if (steepest < 0) {
                break;
            }
            idle.remove(Integer.valueOf(steepest));
            active.add(steepest);
            refit(whole, active, idle, weights);
        }
        active.removeIf(part -> weights[part] < 0.5);
        return active;
    }

    /** Each series' inner product with what the weighted parts leave of the whole. */
    private double[] slopes(int whole, List<Integer> parts, double[] weights) {
        double[] slopes = products(whole).clone();
        parts.forEach(part -> Vectors.addTo(slopes, -weights[part], products(part)));
        return slopes;
    }

    /** Moves the weights towards their least-squares values, retiring each that reaches 0 on the way. */
    private void refit(int whole, List<Integer> active, List<Integer> idle, double[] weights) {
        while (!active.isEmpty()) {
            double[][] normal = new double[active.size()][];
            Arrays.setAll(normal, row -> {
                double[] all = products(active.get(row));
                return Vectors.of(row + 1, column -> all[active.get(column)]);
            });
            if (!Cholesky.factorInPlace(normal, DEPENDENT)) {
                weights[active.remove(active.size() - 1)] = 0;
                return;
            }
            double[] best = Vectors.of(active.size(), row -> products(whole)[active.get(row)]);
            Cholesky.solveInPlace(normal, best);
            double length = 1;
            int first = -1;
            for (int row = 0; row < best.length; row++) {
                double weight = weights[active.get(row)];
                if (best[row] < 0 && weight / (weight - best[row]) < length) {
                    length = weight / (weight - best[row]);
                    first = row;
                }
            }
            for (int row = 0; row < best.length; row++) {
                weights[active.get(row)] += length * (best[row] - weights[active.get(row)]);
            }
            if (first < 0) {
                return;
            }
            weights[active.get(first)] = 0;
            idle.add(active.remove(first));
        }
    }

    private List<Integer> improved(int whole, List<Integer> candidates, List<Integer> start) {
        List<Integer> parts = new ArrayList<>(start);
        double[] ones = Vectors.of(series.size(), any -> 1);
        double[] norms = new double[series.size()];
        for (int candidate : candidates) {
            known.stream().forEach(cell -> norms[candidate] += scaled[candidate][cell] * scaled[candidate][cell]);
        }
        for (int step = 0; step < candidates.size(); step++) {
            double[] slopes = slopes(whole, parts, ones);
            double most = 0;
            Integer best = null;
            for (Integer candidate : candidates) {
                double gain = (parts.contains(candidate) ? -2 : 2) * slopes[candidate] - norms[candidate];
                if (gain > most) {
                    most = gain;
                    best = candidate;
                }
            }
            if (best == null) {
                break;
            }
            if (!parts.remove(best)) {
                parts.add(best);
            }
        }
        return parts.stream().sorted().toList();
    }

    private double misfit(int whole, List<Integer> parts) {
        double[] gaps = scaled[whole].clone();
        parts.forEach(part -> Vectors.addTo(gaps, -1, scaled[part]));
        return known.stream().mapToDouble(cell -> gaps[cell] * gaps[cell]).sum();
    }
}
