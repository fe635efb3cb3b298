package org.graunt.core.forecast;

import java.util.Arrays;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;

/**
 * Splits errors in log rates into layers that add up to them: in each year the error of all causes, each cause's error
 * beyond that, and each age's beyond that. Errors are averaged by deaths, so the first two layers are those that move a
 * life expectancy, and the last mostly cancels in one.
 *
 * <p>An array of layers holds the grid's cells, then each cause by year, then the years.
 */
final class ErrorLayers {
    private final Grid grid;
    private final double[][] ageShares;
    private final double[] causeShares;

    /** For rates on {@code grid}, whose causes and ages are those of {@code deaths}. */
    ErrorLayers(Grid grid, Surface deaths) {
        this.grid = grid;
        ageShares = new double[grid.causeCount()][grid.ageCount()];
        causeShares = new double[grid.causeCount()];
        for (int cause = 0; cause < causeShares.length; cause++) {
            for (int year = 0; year < deaths.grid().yearCount(); year++) {
                for (int age = 0; age < grid.ageCount(); age++) {
                    ageShares[cause][age] += deaths.get(cause, age, year);
                }
            }
            causeShares[cause] = normalise(ageShares[cause]);
        }
        normalise(causeShares);
    }

    /** Turns counts into shares, equal ones if all are 0, and returns their sum. */
    private static double normalise(double[] counts) {
        double sum = Arrays.stream(counts).sum();
        Arrays.setAll(counts, i -> sum > 0 ? counts[i] / sum : 1.0 / counts.length);
        return sum;
    }

    int cells() {
        return grid.size();
    }

    int size() {
        return ofYear(grid.yearCount());
    }

    private int ofCause(int cause, int year) {
        return grid.size() + cause * grid.yearCount() + year;
    }

    private int ofYear(int year) {
        return ofCause(grid.causeCount(), year);
    }

    /** The layers of ln(rates / central), which is held within ± {@code bound}, and is 0 where the central rate is. */
    float[] split(Surface rates, Surface central, double bound) {
        float[] layers = new float[size()];
        for (int i = 0; i < cells(); i++) {
            double ratio = central.get(i) == 0 ? 1 : rates.get(i) / central.get(i);
            layers[i] = ratio == 1 ? 0 : (float) Math.max(-bound, Math.min(bound, Math.log(ratio)));
        }
        for (int year = 0; year < grid.yearCount(); year++) {
            for (int cause = 0; cause < causeShares.length; cause++) {
                layers[ofCause(cause, year)] = takeMean(layers, grid.index(cause, 0, year), 1, ageShares[cause]);
            }
            layers[ofYear(year)] = takeMean(layers, ofCause(0, year), grid.yearCount(), causeShares);
        }
        return layers;
    }

    /** Takes their weighted mean out of some evenly spaced values, and returns it. */
    private static float takeMean(float[] values, int first, int stride, double[] shares) {
        double mean = 0;
        for (int k = 0; k < shares.length; k++) {
            mean += shares[k] * values[first + k * stride];
        }
        for (int k = 0; k < shares.length; k++) {
            values[first + k * stride] -= (float) mean;
        }
        return (float) mean;
    }

    /** Undoes {@link #split} in place: the cells then hold ratios of rates. */
    void join(float[] layers) {
        for (int cause = 0; cause < causeShares.length; cause++) {
            for (int year = 0; year < grid.yearCount(); year++) {
                double shared = (double) layers[ofYear(year)] + layers[ofCause(cause, year)];
                int first = grid.index(cause, 0, year);
                for (int i = first; i < first + grid.ageCount(); i++) {
                    layers[i] = (float) Math.exp(shared + layers[i]);
                }
            }
        }
    }
}
