package org.graunt.plugin.clustering;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;
import org.graunt.numerics.linear.Matrices;
import org.graunt.numerics.linear.Vectors;

/**
 * Log rates as series over the years, each centred on its own mean. A series is a cause at an age, and is numbered
 * cause by cause.
 */
final class Panel {
    /** A regressor with less variation than this, out of a whole of 1, explains nothing. */
    private static final double FLAT = 1e-12;

    private final int years;
    private final double[] means;
    private final double[] squares;
    private final double[][] centred;
    private final int[][] observed;

    /** The centred series again, by year and then by series. */
    private final double[][] byYear;

    /** Takes log rates with NaN in the cells that have no weight. */
    Panel(Surface logRates) {
        Grid grid = logRates.grid();
        int size = grid.causeCount() * grid.ageCount();
        years = grid.yearCount();
        means = new double[size];
        squares = new double[size];
        centred = new double[size][years];
        observed = new int[size][];
        for (int series = 0; series < size; series++) {
            double[] logs = new double[years];
            int cause = series / grid.ageCount();
            int age = series % grid.ageCount();
            Arrays.setAll(logs, t -> logRates.get(cause, age, t));
            int[] known = IntStream.range(0, years)
                    .filter(t -> !Double.isNaN(logs[t]))
                    .toArray();
            observed[series] = series > 0 && Arrays.equals(known, observed[series - 1]) ? observed[series - 1] : known;
            means[series] = Arrays.stream(observed[series])
                    .mapToDouble(t -> logs[t])
                    .average()
                    .orElse(0);
            for (int t : observed[series]) {
                centred[series][t] = logs[t] - means[series];
                squares[series] += centred[series][t] * centred[series][t];
            }
        }
        byYear = Matrices.transpose(centred);
    }

    /** A series in words, for messages. */
    static String describe(Grid grid, int series) {
        return grid.causes().get(series / grid.ageCount()) + " at age "
                + grid.ages().get(series % grid.ageCount());
    }

    /** For each series, the number of its block: a run of {@code width} years of age within one cause. */
    static int[] ageBlocks(Grid grid, int width) {
        int[] blocks = new int[grid.causeCount() * grid.ageCount()];
        for (int series = 1; series < blocks.length; series++) {
            int age = series % grid.ageCount();
            boolean opens = age == 0 || block(grid.ages(), age, width) != block(grid.ages(), age - 1, width);
            blocks[series] = blocks[series - 1] + (opens ? 1 : 0);
        }
        return blocks;
    }

    private static int block(Ages ages, int age, int width) {
        return (ages.get(age).first() - ages.first()) / width;
    }

    int size() {
        return means.length;
    }

    int years() {
        return years;
    }

    /** The positions of the years in which a series has weight. The array must not be changed. */
    int[] observed(int series) {
        return observed[series];
    }

    /** A series less its mean; 0 in years without weight. The array must not be changed. */
    double[] centred(int series) {
        return centred[series];
    }

    double mean(int series) {
        return means[series];
    }

    /**
     * The least-squares line of a series on an index, over the series' own years. Its residual sum of squares is the
     * distance between the two: T Var(y) (1 − corr²).
     */
    Line regress(int series, double[] index) {
        double[] y = centred[series];
        double sum = 0;
        double indexSquares = 0;
        double cross = 0;
        for (int t : observed[series]) {
            sum += index[t];
            indexSquares += index[t] * index[t];
            cross += index[t] * y[t];
        }
        double indexMean = sum / Math.max(1, observed[series].length);
        double slope = slope(cross, indexSquares - sum * indexMean);
        return new Line(means[series] - slope * indexMean, slope, Math.max(0, squares[series] - slope * cross));
    }

    /**
     * The residual that {@link #regress} gives, for all series at once. The sums run across the series, so that the JIT compiler
     * vectorises them, and neighbours that have the same years share the index's variation.
     */
    double[] distances(double[] index) {
        double[] distances = new double[size()];
        for (int t = 0; t < years; t++) {
            Vectors.addTo(distances, index[t], byYear[t]);
        }
        double variation = 0;
        for (int series = 0; series < distances.length; series++) {
            if (series == 0 || observed[series] != observed[series - 1]) {
                variation = variation(index, observed[series]);
            }
            double cross = distances[series];
            distances[series] = Math.max(0, squares[series] - slope(cross, variation) * cross);
        }
        return distances;
    }

    private static double variation(double[] index, int[] years) {
        double sum = 0;
        double squares = 0;
        for (int t : years) {
            sum += index[t];
            squares += index[t] * index[t];
        }
        return squares - sum * (sum / Math.max(1, years.length));
    }

    private static double slope(double cross, double variation) {
        return variation > FLAT ? cross / variation : 0;
    }

    /** ln μ = alpha + beta κ, and the sum of squares that it leaves. */
    record Line(double alpha, double beta, double residual) {}
}
