package org.graunt.plugin.leecarter.terms;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.graunt.api.Randomness;
import org.graunt.numerics.random.CorrelatedNormals;
import org.graunt.numerics.series.Gaps;
import org.jspecify.annotations.Nullable;

/**
 * One series for each cause, carried beyond its last estimate by an autoregression on its values or on its steps.
 * Innovations are correlated across causes as the residuals were.
 */
public final class ContinuedSeries {
    private final boolean onSteps;
    private final List<Autoregression> processes;
    private final CorrelatedNormals innovations;
    private final double[][] filled;
    private final int[] last;

    /** The series have one length, and NaN where nothing was estimated. */
    public ContinuedSeries(List<double[]> series, boolean onSteps, Function<double[], Autoregression> estimator) {
        this.onSteps = onSteps;
        processes = series.stream()
                .map(values -> estimator.apply(onSteps ? Gaps.steps(values) : values))
                .toList();
        innovations = Autoregression.innovations(processes);
        filled = series.stream()
                .map(values -> onSteps ? Gaps.followingDrift(values) : Gaps.holdingEnds(values))
                .toArray(double[][]::new);
        last = series.stream().mapToInt(ContinuedSeries::lastKnown).toArray();
    }

    public static int lastKnown(double[] values) {
        int last = values.length - 1;
        while (Double.isNaN(values[last])) {
            last--;
        }
        return last;
    }

    public Autoregression process(int cause) {
        return processes.get(cause);
    }

    /** The whole series and {@code more} values, by cause: the expected course, or a random one. */
    public double[][] extended(int more, @Nullable Randomness random) {
        int length = filled[0].length + more;
        RandomGenerator generator = random == null ? null : random.generator();
        double[][] values = new double[filled.length][];
        int from = length;
        for (int cause = 0; cause < values.length; cause++) {
            values[cause] = Arrays.copyOf(filled[cause], length);
            from = Math.min(from, last[cause] + 1);
        }
        double[] calm = new double[values.length];
        for (int i = from; i < length; i++) {
            double[] shocks = generator == null ? calm : innovations.next(generator);
            for (int cause = 0; cause < values.length; cause++) {
                if (i > last[cause]) {
                    double[] y = values[cause];
                    Autoregression process = processes.get(cause);
                    y[i] = shocks[cause]
                            + (onSteps ? y[i - 1] + process.next(y[i - 1] - y[i - 2]) : process.next(y[i - 1]));
                }
            }
        }
        return values;
    }
}
