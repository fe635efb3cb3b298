package org.graunt.core.simulation;

import java.util.Arrays;
import java.util.List;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;
import org.graunt.core.results.RateSpread;

/** The cells of one strand that vary between paths: each cause and the total, from a first year. */
final class RateCells implements Cells {
    private final int strand;
    private final Surface rates;
    private final Grid grid;
    private final int firstYear;
    private final int perCause;
    private final double[] central;

    RateCells(PathSource.Path path, int strand, int firstYear) {
        this.strand = strand;
        this.rates = path.rates().get(strand);
        this.grid = rates.grid();
        this.firstYear = firstYear;
        this.perCause = (grid.yearCount() - firstYear) * grid.ageCount();
        this.central = new double[size()];
        gather(rates, central);
    }

    @Override
    public int momentCount() {
        return size();
    }

    @Override
    public int size() {
        return (grid.causeCount() + 1) * perCause;
    }

    private void gather(Surface path, double[] into) {
        int total = grid.causeCount() * perCause;
        Arrays.fill(into, total, total + perCause, 0);
        for (int cause = 0; cause < grid.causeCount(); cause++) {
            for (int row = 0; row < perCause; row += grid.ageCount()) {
                gatherAges(path, grid.index(cause, 0, firstYear) + row, into, cause * perCause + row, total + row);
            }
        }
    }

    private void gatherAges(Surface path, int from, double[] into, int to, int total) {
        for (int age = grid.ageCount() - 1; age >= 0; age--) {
            double rate = path.get(from + age);
            into[to + age] = rate;
            into[total + age] += rate;
        }
    }

    @Override
    public boolean note(PathSource.Path path, double[] scratch, PathBlock block, int position, Moments moments) {
        gather(path.rates().get(strand), scratch);
        moments.add(scratch, central);
        return block.set(position, scratch);
    }

    /** The spread of the causes, or of their total; years before the first have none. */
    RateSpread spread(boolean total, Moments moments, RateHistograms histograms, int paths, List<Double> quantiles) {
        Grid whole = total ? new Grid(List.of(Grid.TOTAL), grid.ages(), grid.years()) : grid;
        Surface shown = total ? Surface.of(whole, (cause, age, year) -> rates.total(age, year)) : rates;
        int first = total ? grid.causeCount() * perCause : 0;
        double[] probabilities =
                quantiles.stream().mapToDouble(Double::doubleValue).toArray();
        double[] mean = shown.toArray();
        double[] sd = new double[whole.size()];
        double[][] surfaces = new double[probabilities.length][];
        Arrays.setAll(surfaces, q -> shown.toArray());
        double[] found = new double[probabilities.length];
        for (int cell = first; cell < first + whole.causeCount() * perCause; cell++) {
            if (moments.squares()[cell] > 0) {
                int index = whole.index((cell - first) / perCause, 0, firstYear) + cell % perCause;
                double shift = moments.sums()[cell] / paths;
                mean[index] = Math.max(0, mean[index] + shift);
                sd[index] = Math.sqrt(Math.max(0, moments.squares()[cell] - paths * shift * shift) / (paths - 1));
                histograms.quantiles(cell, paths, probabilities, found);
                for (int q = 0; q < found.length; q++) {
                    surfaces[q][index] = found[q];
                }
            }
        }
        return new RateSpread(
                Surface.wrap(whole, mean),
                Surface.wrap(whole, sd),
                Arrays.stream(surfaces)
                        .map(values -> Surface.wrap(whole, values))
                        .toList());
    }
}
