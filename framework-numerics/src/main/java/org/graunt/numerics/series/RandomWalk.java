package org.graunt.numerics.series;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.graunt.api.PeriodIndex;
import org.graunt.api.input.InputException;
import org.graunt.api.result.Findings;
import org.graunt.api.result.Label;
import org.graunt.numerics.linear.Vectors;
import org.graunt.numerics.random.CorrelatedNormals;

/**
 * A multivariate random walk with drift, each index calibrated on a window of its own.
 *
 * <p>The drift is the change over the window divided by its length in calendar years. A step over g years has the
 * residual (Δκ − g·drift)/√g. Variances are the residuals' sample variances; correlations come from the residuals that
 * end in the same year, which keeps the matrix positive semi-definite whatever the windows.
 */
public final class RandomWalk implements IndexDynamics {
    /** A drift and a variance need two steps. */
    public static final int FEWEST_YEARS = 3;

    private final List<Walk> walks;
    private final CorrelatedNormals shocks;
    private final boolean driftUncertainty;

    private RandomWalk(List<Walk> walks, boolean driftUncertainty) {
        this.walks = walks;
        this.driftUncertainty = driftUncertainty;
        double[][] covariance = new double[walks.size()][walks.size()];
        for (int i = 0; i < walks.size(); i++) {
            for (int j = 0; j < walks.size(); j++) {
                covariance[i][j] = walks.get(i).covariance(walks.get(j));
            }
        }
        this.shocks = CorrelatedNormals.withCovariance(covariance);
    }

    /**
     * Calibrates index i on the years from {@code since[i]}. With {@code driftUncertainty}, each path draws its own
     * drifts from their sampling distribution.
     *
     * @throws InputException if a window holds fewer than {@link #FEWEST_YEARS} values
     */
    public static RandomWalk calibrate(List<PeriodIndex> indices, int[] since, boolean driftUncertainty) {
        return new RandomWalk(
                IntStream.range(0, indices.size())
                        .mapToObj(i -> Walk.of(indices.get(i), since[i]))
                        .toList(),
                driftUncertainty);
    }

    /** The yearly drift of an index. */
    public double drift(int index) {
        return walks.get(index).drift;
    }

    /** The standard deviation of an index's yearly step. */
    public double volatility(int index) {
        return Math.sqrt(walks.get(index).covariance(walks.get(index)));
    }

    /** The parameters {@code drift} and {@code volatility}; {@code drift-NAME} for an index not named kappa. */
    public Findings findings() {
        Findings.Builder findings = Findings.builder();
        for (int i = 0; i < walks.size(); i++) {
            Walk walk = walks.get(i);
            String suffix = walk.label.name().equals("kappa") ? "" : "-" + walk.label.name();
            Label drift = new Label("drift" + suffix, walk.label.cause(), walk.label.age(), null);
            findings.parameter(drift.is(walk.drift, volatility(i) / Math.sqrt(walk.length)));
            findings.parameter(new Label("volatility" + suffix, drift.cause(), drift.age(), null).is(volatility(i)));
        }
        return findings.build();
    }

    @Override
    public double[][] central(int horizon) {
        double[][] future = new double[walks.size()][horizon];
        for (int i = 0; i < future.length; i++) {
            Walk walk = walks.get(i);
            Arrays.setAll(future[i], h -> walk.last + walk.drift * (walk.yearsBehind + h + 1));
        }
        return future;
    }

    @Override
    public double[][] path(int horizon, RandomGenerator random) {
        double[] driftError = shocks.next(random);
        double[] beforeStart = shocks.next(random);
        double[] level = new double[walks.size()];
        double[] drift = new double[walks.size()];
        for (int i = 0; i < level.length; i++) {
            Walk walk = walks.get(i);
            drift[i] = walk.drift + (driftUncertainty ? driftError[i] / Math.sqrt(walk.length) : 0);
            level[i] = walk.last + drift[i] * walk.yearsBehind + beforeStart[i] * Math.sqrt(walk.yearsBehind);
        }
        double[][] future = new double[level.length][horizon];
        for (int h = 0; h < horizon; h++) {
            double[] shock = shocks.next(random);
            for (int i = 0; i < level.length; i++) {
                level[i] += drift[i] + shock[i];
                future[i][h] = level[i];
            }
        }
        return future;
    }

    /** One index; its residuals are by year, already divided by the root of their degrees of freedom. */
    private record Walk(Label label, double last, int yearsBehind, int length, double drift, double[] residuals) {
        static Walk of(PeriodIndex index, int since) {
            int[] years = Arrays.stream(index.knownYears())
                    .filter(year -> year >= since)
                    .toArray();
            if (years.length < FEWEST_YEARS) {
                throw new InputException("a random walk needs " + FEWEST_YEARS + " years with data, but "
                        + Objects.requireNonNullElse(
                                index.label().cause(), index.label().name()) + " has " + years.length + " from " + since
                        + "; start earlier");
            }
            int end = years[years.length - 1];
            double drift = (index.at(end) - index.at(years[0])) / (end - years[0]);
            double[] residuals = new double[index.years().size()];
            for (int k = 1; k < years.length; k++) {
                double gap = years[k] - years[k - 1];
                double residual = (index.at(years[k]) - index.at(years[k - 1]) - gap * drift) / Math.sqrt(gap);
                residuals[years[k] - index.years().first()] = residual / Math.sqrt(years.length - 2);
            }
            return new Walk(index.label(), index.at(end), index.years().last() - end, end - years[0], drift, residuals);
        }

        double covariance(Walk other) {
            return Vectors.dot(residuals, other.residuals);
        }
    }
}
