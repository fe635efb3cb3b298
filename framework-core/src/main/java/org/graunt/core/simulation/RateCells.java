package org.graunt.core.simulation;

import java.util.Arrays;
import java.util.List;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;
import org.graunt.numerics.linear.Vectors;

/** The rates of one cause in one strand, or their sum over causes, from the first year in which they vary between paths. */
final class RateCells implements Cells {
    private final int strand;
    private final int cause;
    private final Grid grid;
    private final int firstYear;
    private final double[] central;

    /** The sum over causes has the position after the last cause. */
    RateCells(PathSource.Path path, int strand, int cause, int firstYear) {
        this.strand = strand;
        this.cause = cause;
        this.grid = path.rates().get(strand).grid();
        this.firstYear = firstYear;
        this.central = new double[(grid.yearCount() - firstYear) * grid.ageCount()];
        gather(path, central, new double[central.length]);
    }

    @Override
    public int momentCount() {
        return size();
    }

    @Override
    public int size() {
        return central.length;
    }

    private void gather(PathSource.Path path, double[] into, double[] spare) {
        Surface rates = path.rates().get(strand);
        boolean total = cause == grid.causeCount();
        rates.copy(grid.index(total ? 0 : cause, 0, firstYear), into, 0, size());
        if (total) {
            Arrays.fill(spare, 0, size(), 0);
            addValid(spare, into, size());
            for (int part = 1; part < cause; part++) {
                rates.copy(grid.index(part, 0, firstYear), into, 0, size());
                addValid(spare, into, size());
            }
            System.arraycopy(spare, 0, into, 0, size());
        }
    }

    /** A negative rate takes the sum far below zero, so that it is noticed even where its cause is not summarised. */
    private static void addValid(double[] sums, double[] rates, int count) {
        for (int i = 0; i < count; i++) {
            sums[i] += rates[i] + (rates[i] - Math.abs(rates[i])) * Double.MAX_VALUE;
        }
    }

    @Override
    public void note(PathSource.Path path, Scratch scratch, PathBlock block, int position, Moments moments) {
        gather(path, scratch.values(), scratch.spare());
        moments.add(scratch.values(), central);
        block.set(position, scratch.values());
    }

    /** Sets the cells that vary, from {@code first} on, in the mean, the standard deviation and then each quantile. */
    void describe(
            Moments moments, RateHistograms histograms, int paths, List<Double> quantiles, double[][] into, int first) {
        double[] probabilities = Vectors.of(quantiles.size(), quantiles::get);
        double[] found = new double[probabilities.length];
        for (int cell = 0; cell < size(); cell++) {
            if (moments.squares()[cell] > 0) {
                int index = first + firstYear * grid.ageCount() + cell;
                double shift = moments.sums()[cell] / paths;
                into[0][index] = Math.max(0, central[cell] + shift);
                into[1][index] = Math.sqrt(Math.max(0, moments.squares()[cell] - paths * shift * shift) / (paths - 1));
                histograms.quantiles(cell, paths, probabilities, found);
                for (int q = 0; q < found.length; q++) {
                    into[2 + q][index] = found[q];
                }
            }
        }
    }
}
