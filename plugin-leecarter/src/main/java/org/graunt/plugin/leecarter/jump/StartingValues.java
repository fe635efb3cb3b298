package org.graunt.plugin.leecarter.jump;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.graunt.numerics.linear.Vectors;
import org.graunt.numerics.series.Gaps;

/**
 * Where the search for the jump model starts. The likelihood has a local maximum for each cause that the second index
 * could follow, so there is a start for each. All take the mean jump from the most outlying year.
 */
final class StartingValues {
    /** The median absolute value of a standard normal variable. */
    private static final double MEDIAN_DEVIATION = 0.6745;

    private static final double LEAST_NOISE = 1e-3;

    /** The φ of the causes that a start does not follow. */
    private static final double FAINT = 0.1;

    private StartingValues() {}

    static List<double[]> of(LogRateSeries data, ParameterLayout layout) {
        int[] years = data.years();
        double[] trends = new double[data.values().length];
        double[][] surprises = new double[trends.length][];
        for (int i = 0; i < trends.length; i++) {
            double[] steps = Gaps.steps(data.values()[i]);
            double trend = Median.of(Vectors.of(steps.length - 1, t -> steps[t + 1] / (years[t + 1] - years[t])));
            trends[i] = trend;
            surprises[i] = Vectors.of(steps.length - 1, t -> steps[t + 1] - trend * (years[t + 1] - years[t]));
        }
        double typical = Median.of(Arrays.stream(surprises)
                .flatMapToDouble(Arrays::stream)
                .map(Math::abs)
                .toArray());
        double noise = Math.max(LEAST_NOISE, typical / MEDIAN_DEVIATION / Math.sqrt(2));
        double overall = Median.of(trends);
        double[] shared = new double[layout.length];
        Arrays.fill(shared, 0, layout.beta2, 1);
        for (int age = 0; age < layout.ages; age++) {
            // A tilt keeps the two indices apart when there is one cause.
            shared[layout.beta2 + age] = 1.5 - (age + 0.5) / layout.ages;
        }
        shared[layout.drift] = overall;
        Arrays.fill(shared, layout.volatility, layout.noise, noise / 2);
        shared[layout.noise] = Math.log(noise);
        if (layout.hasJumps()) {
            double[] sizes = mostOutlying(surprises, layout.sizeCount);
            double[] full = mostOutlying(surprises, surprises.length);
            double unexplained =
                    Vectors.rootMeanSquare(Vectors.of(full.length, i -> full[i] - sizes[i % sizes.length]));
            shared[layout.jumpDeviation] = Math.max(noise, unexplained);
            shared[layout.logOdds] = -Math.log(years.length - 1);
            System.arraycopy(sizes, 0, shared, layout.sizes, layout.sizeCount);
        }
        List<double[]> starts = new ArrayList<>();
        for (int cause = 0; cause < layout.causes; cause++) {
            double[] theta = shared.clone();
            Arrays.fill(theta, layout.phi, layout.drift, FAINT);
            theta[layout.phi + cause] = 1;
            theta[layout.drift + 1] =
                    Median.of(Arrays.copyOfRange(trends, cause * layout.ages, (cause + 1) * layout.ages)) - overall;
            starts.add(theta);
        }
        return starts;
    }

    /** The largest surprise, as mean sizes. A fall is taken for the end of a jump, and so turned into a rise. */
    private static double[] mostOutlying(double[][] surprises, int sizeCount) {
        double[] largest = new double[sizeCount];
        for (int t = 0; t < surprises[0].length; t++) {
            double[] sizes = new double[sizeCount];
            for (int i = 0; i < surprises.length; i++) {
                sizes[i % sizeCount] +=
                        Double.isNaN(surprises[i][t]) ? 0 : surprises[i][t] * sizeCount / surprises.length;
            }
            if (Vectors.dot(sizes, sizes) > Vectors.dot(largest, largest)) {
                largest = sizes;
            }
        }
        double sign = Arrays.stream(largest).sum() < 0 ? -1 : 1;
        return Arrays.stream(largest).map(size -> sign * size).toArray();
    }
}
