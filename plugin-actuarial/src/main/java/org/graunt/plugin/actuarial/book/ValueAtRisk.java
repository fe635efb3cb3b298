package org.graunt.plugin.actuarial.book;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.graunt.api.pool.View;
import org.graunt.api.result.Estimate;
import org.graunt.api.result.Label;
import org.graunt.numerics.linear.Vectors;
import org.graunt.numerics.random.SampleQuantiles;

/** A quantile of a simulated liability, less its central value. */
final class ValueAtRisk {
    static final String CONFIDENCE = "The level of the simulated value at risk.";

    /** A quantile with fewer paths beyond it is mostly noise. */
    private static final int PATHS_BEYOND = 10;

    /** The largest share of the paths that counts as near a quantile. */
    private static final double MOST_NEAR = 0.05;

    /** In standard deviations of those paths' losses. */
    private static final double FARTHEST = 2;

    private ValueAtRisk() {}

    /** Its name under a view. */
    static String measure(View view) {
        return view == View.ONE_YEAR ? "one-year-value-at-risk" : "value-at-risk";
    }

    /** With its Monte Carlo standard error. */
    static Estimate of(Label label, double central, double[] paths, double confidence) {
        double[] sorted = paths.clone();
        Arrays.sort(sorted);
        return label.is(
                SampleQuantiles.quantile(sorted, confidence) - central,
                SampleQuantiles.standardError(sorted, confidence));
    }

    /**
     * Euler's allocation: each part's mean where the loss is the value at risk, from the paths nearest to that. They are twice
     * as many as lie beyond it. A part's standard error has that of the mean, and its share of the whole's.
     *
     * @param parts by part and path; on each path they add up to the loss
     */
    static List<Estimate> split(Estimate whole, List<Label> labels, double[][] parts, double confidence) {
        int paths = parts[0].length;
        double[] losses = new double[paths];
        Arrays.stream(parts).forEach(part -> Vectors.addTo(losses, 1, part));
        int[] near = IntStream.range(0, paths)
                .boxed()
                .sorted(Comparator.comparingDouble(path -> Math.abs(losses[path] - whole.value())))
                .limit(Math.max(2, Math.round(paths * Math.min(MOST_NEAR, 2 * (1 - confidence)))))
                .mapToInt(Integer::intValue)
                .toArray();
        double[] weights = weightsAt(whole.value(), Vectors.of(near.length, k -> losses[near[k]]));
        double[] allocated = addingUpTo(
                whole.value(),
                Vectors.of(
                        parts.length,
                        part -> Vectors.dot(weights, Vectors.of(near.length, k -> parts[part][near[k]]))));
        double ofWhole = Objects.requireNonNull(whole.standardError());
        return IntStream.range(0, parts.length)
                .mapToObj(part -> {
                    double share = whole.value() == 0 ? 0 : allocated[part] / whole.value();
                    double[] own = Vectors.of(near.length, k -> parts[part][near[k]] - share * losses[near[k]]);
                    double error = Math.hypot(
                            Math.sqrt(StatUtils.variance(own) * Vectors.dot(weights, weights)), share * ofWhole);
                    return labels.get(part).is(allocated[part], error);
                })
                .toList();
    }

    /**
     * The weights by which a straight line through some paths is read at a loss, since more of them lie below a high quantile
     * than above it. They are equal where the loss lies too far from them for a line, as when all are tied.
     */
    private static double[] weightsAt(double loss, double[] losses) {
        double mean = StatUtils.mean(losses);
        double variance = StatUtils.populationVariance(losses);
        double slope = Math.abs(loss - mean) < FARTHEST * Math.sqrt(variance) ? (loss - mean) / variance : 0;
        return Vectors.of(losses.length, k -> (1 + slope * (losses[k] - mean)) / losses.length);
    }

    /** Shares what the parts lack of a sum among them, by their sizes. */
    static double[] addingUpTo(double sum, double[] parts) {
        double lacking = sum - StatUtils.sum(parts);
        double size = Arrays.stream(parts).map(Math::abs).sum();
        return Vectors.of(
                parts.length,
                part -> parts[part] + lacking * (size == 0 ? 1.0 / parts.length : Math.abs(parts[part]) / size));
    }

    static int pathsWanted(double confidence) {
        return (int) Math.round(PATHS_BEYOND / (1 - confidence));
    }
}
