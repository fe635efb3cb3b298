package org.graunt.core.simulation;

import java.util.Arrays;
import java.util.List;
import org.graunt.core.results.Spread;
import org.graunt.numerics.random.SampleQuantiles;

/** Exact summaries of a sample. */
public final class Spreads {
    private static final int HISTOGRAM_BINS = 40;

    private Spreads() {}

    /** Summarises two or more values, which are left as they are. */
    public static Spread of(double[] sample, List<Double> probabilities) {
        double[] sorted = sample.clone();
        Arrays.sort(sorted);
        double min = sorted[0];
        double max = sorted[sorted.length - 1];
        double excess = 0;
        for (double value : sorted) {
            excess += value - min;
        }
        double mean = min + excess / sorted.length;
        double squares = 0;
        int[] histogram = new int[max > min ? HISTOGRAM_BINS : 1];
        for (double value : sorted) {
            squares += (value - mean) * (value - mean);
            histogram[
                    max > min
                            ? Math.min(HISTOGRAM_BINS - 1, (int) ((value - min) / (max - min) * HISTOGRAM_BINS))
                            : 0]++;
        }
        List<Double> quantiles = probabilities.stream()
                .map(p -> SampleQuantiles.quantile(sorted, p))
                .toList();
        return new Spread(
                mean,
                Math.sqrt(squares / (sorted.length - 1)),
                quantiles,
                min,
                max,
                Arrays.stream(histogram).boxed().toList(),
                probabilities.stream()
                        .map(p -> SampleQuantiles.standardError(sorted, p))
                        .toList());
    }
}
