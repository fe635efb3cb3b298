package org.graunt.plugin.ensemble.filter;

import java.util.Arrays;
import java.util.List;
import org.graunt.numerics.linear.Vectors;
import org.graunt.numerics.rates.PoissonLikelihood;
import org.graunt.plugin.ensemble.age.StandardisedDeaths;
import org.graunt.plugin.ensemble.scoring.Surprise;

/**
 * What is known of one cause's state in one year, as a normal law, and the Kalman steps that carry it through the data.
 * Poisson counts enter one at a time by Laplace's approximation, so zeros need no rule. Not thread-safe.
 */
public final class TrendFilter {
    /** A year whose deaths lie more standard deviations than this from the forecast is a break, as when coding changes. */
    private static final double BREAK_FROM = 3.5;

    /** The same for one age group alone, of which there are many more to go astray by chance. */
    private static final double GROUP_BREAK_FROM = 5;

    private static final double NEWTON_TOLERANCE = 1e-9;
    private static final int MOST_NEWTON_STEPS = 100;

    private final TrendDynamics dynamics;
    private final Volatility volatility;
    private final List<double[][]> innovations;
    private final double[] mean;
    private final double[][] covariance;
    private int year;
    private boolean broke;

    private TrendFilter(TrendDynamics dynamics, Volatility volatility, double[] mean, double[][] covariance, int year) {
        this.dynamics = dynamics;
        this.volatility = volatility;
        this.innovations = dynamics.innovations(volatility);
        this.mean = mean;
        this.covariance = covariance;
        this.year = year;
    }

    private TrendFilter(TrendFilter other) {
        dynamics = other.dynamics;
        volatility = other.volatility;
        innovations = other.innovations;
        mean = other.mean.clone();
        covariance = Arrays.stream(other.covariance).map(double[]::clone).toArray(double[][]::new);
        year = other.year;
    }

    /** The first year, before its deaths are seen. */
    static TrendFilter start(TrendDynamics dynamics, Volatility volatility) {
        return new TrendFilter(dynamics, volatility, dynamics.priorMean(), dynamics.priorCovariance(volatility), 0);
    }

    /** A filter that goes on from here on its own. */
    TrendFilter copy() {
        return new TrendFilter(this);
    }

    /** A new filter with the mean and covariance of a mixture of filters that stand in the same year. */
    static TrendFilter average(List<TrendFilter> filters, double[] weights) {
        TrendFilter first = filters.get(0);
        int size = first.mean.length;
        double[] mean = new double[size];
        for (int k = 0; k < weights.length; k++) {
            Vectors.addTo(mean, weights[k], filters.get(k).mean);
        }
        double[][] covariance = new double[size][size];
        double[] apart = new double[size];
        for (int k = 0; k < weights.length; k++) {
            TrendFilter filter = filters.get(k);
            double weight = weights[k];
            Arrays.setAll(apart, i -> filter.mean[i] - mean[i]);
            for (int i = first.firstAlive(); i < size; i++) {
                double[] sum = covariance[i];
                double[] row = filter.covariance[i];
                double own = apart[i];
                for (int j = 0; j < size; j++) {
                    sum[j] += weight * (row[j] + own * apart[j]);
                }
            }
        }
        Volatility volatility = Volatility.mean(
                filters.stream().map(filter -> filter.volatility).toList(), weights);
        return new TrendFilter(first.dynamics, volatility, mean, covariance, first.year);
    }

    public Volatility volatility() {
        return volatility;
    }

    /** A copy of the state's mean. */
    public double[] mean() {
        return mean.clone();
    }

    /** The covariance of two elements of the state; it is kept up only from {@link #firstAlive}. */
    public double covariance(int i, int j) {
        return covariance[i][j];
    }

    /** The first element of the state that still matters. */
    public int firstAlive() {
        return dynamics.cohorts().firstAlive(year);
    }

    /** The expected log ratio of a group's rate to the reference. */
    double logRatio(int group) {
        return dynamics.loading(year, group).of(mean);
    }

    /** The variance of that log ratio. */
    double variance(int group) {
        return dynamics.loading(year, group).variance(covariance);
    }

    /** The standard deviation that so many more years add to a group's level and noise. */
    public double deviationOfChange(int group, int years) {
        double[][] added = new double[mean.length][mean.length];
        for (int h = 0; h < years; h++) {
            dynamics.advance(added, innovations);
        }
        int level = dynamics.at(StatePart.LEVEL) + group;
        int noise = dynamics.at(StatePart.NOISE) + group;
        return Math.sqrt(added[level][level] + added[noise][noise]);
    }

    /** Whether the last year observed was a break. */
    boolean broke() {
        return broke;
    }

    /** Moves on to the next year. */
    void advance() {
        year++;
        dynamics.advance(covariance, innovations);
        if (!dynamics.calendar().isEmpty()) {
            new PassingShock(dynamics).doubtFading(covariance, mean);
        }
        dynamics.advance(mean);
    }

    /** Takes a share of the passing shock to last. */
    void settleShock(double share) {
        new PassingShock(dynamics).settle(share, mean, covariance);
    }

    /** Takes in this year's deaths, and returns the log of their predictive likelihood, less a term of the data alone. */
    double observe(StandardisedDeaths data) {
        if (dynamics.calendar().isOpen(year)) {
            new PassingShock(dynamics).open(covariance, unexplainedVariance(data));
        } else if (dynamics.calendar().isOpen(year - 1)) {
            new PassingShock(dynamics).close(covariance, mean, unexplainedVariance(data));
        }
        BreakVariance together = BreakVariance.of(surprise(data), BREAK_FROM);
        broke = together.variance() > 0 && !dynamics.calendar().isOpen(year);
        if (broke) {
            dynamics.addUnknown(covariance, dynamics.at(StatePart.LEVEL), together.lasting());
            dynamics.addUnknown(covariance, dynamics.at(StatePart.NOISE), together.passing());
        }
        double logLikelihood = together.penalty();
        for (int group = 0; group < data.deaths()[year].length; group++) {
            if (data.expected()[year][group] > 0) {
                logLikelihood += observe(group, data.deaths()[year][group], data.expected()[year][group]);
            }
        }
        return logLikelihood;
    }

    /** The age groups' squared errors beyond their variances, averaged by deaths. */
    private double unexplainedVariance(StandardisedDeaths data) {
        double excess = 0;
        double size = 0;
        for (int group = 0; group < data.deaths()[year].length; group++) {
            double forecast = data.expected()[year][group] * Math.exp(logRatio(group));
            Surprise own = Surprise.of(data.deaths()[year][group], forecast, variance(group));
            excess += forecast * (own.error() * own.error() - own.rateVariance() - own.poissonVariance());
            size += forecast;
        }
        return Math.max(0, excess / size);
    }

    private double observe(int group, double deaths, double expected) {
        BreakVariance own = BreakVariance.of(
                Surprise.of(deaths, expected * Math.exp(logRatio(group)), variance(group)), GROUP_BREAK_FROM);
        int level = group + (dynamics.calendar().isOpen(year) ? dynamics.shockAt() : dynamics.at(StatePart.LEVEL));
        int noise = dynamics.at(StatePart.NOISE) + group;
        covariance[level][level] += own.lasting();
        covariance[noise][noise] += own.passing();
        return own.penalty() + update(dynamics.loading(year, group), deaths, expected);
    }

    /** This year's deaths at all ages together against their forecast. The year must have data. */
    Surprise surprise(StandardisedDeaths data) {
        double[] forecast = new double[data.deaths()[year].length];
        Arrays.setAll(forecast, group -> data.expected()[year][group] * Math.exp(logRatio(group)));
        double total = Arrays.stream(forecast).sum();
        double[] covariances = new double[mean.length];
        for (int group = 0; group < forecast.length; group++) {
            dynamics.loading(year, group).addCovariances(covariance, forecast[group] / total, covariances);
        }
        double variance = 0;
        for (int group = 0; group < forecast.length; group++) {
            variance += forecast[group] / total * dynamics.loading(year, group).of(covariances);
        }
        return Surprise.of(Arrays.stream(data.deaths()[year]).sum(), total, variance);
    }

    private double update(Loading loading, double deaths, double expected) {
        double[] gain = new double[mean.length];
        loading.addCovariances(covariance, 1, gain);
        double variance = loading.of(gain);
        double forecast = expected * Math.exp(loading.of(mean));
        double mode = posteriorMode(deaths, forecast, variance);
        double fitted = forecast * Math.exp(mode);
        double narrowing = 1 + variance * fitted;
        // The posterior is skewed: to second order its mean lies this far below its mode.
        double shift = mode - 0.5 * fitted * Math.pow(variance / narrowing, 2);
        for (int i = firstAlive(); i < mean.length; i++) {
            mean[i] += gain[i] * shift / variance;
            Vectors.addTo(covariance[i], -gain[i] * fitted / narrowing, gain);
        }
        return -0.5 * (PoissonLikelihood.deviance(deaths, fitted) + mode * mode / variance + Math.log(narrowing));
    }

    /**
     * The u that maximises d u − m exp(u) − u² / 2v. The slope is concave and the start lies above its root, so Newton's
     * steps fall to the root without overshooting.
     */
    private static double posteriorMode(double deaths, double forecast, double variance) {
        double mode = deaths > forecast ? Math.log(deaths / forecast) : 0;
        for (int step = 0; step < MOST_NEWTON_STEPS; step++) {
            double fitted = forecast * Math.exp(mode);
            double change = (deaths - fitted - mode / variance) / (fitted + 1 / variance);
            mode += change;
            if (Math.abs(change) < NEWTON_TOLERANCE) {
                return mode;
            }
        }
        throw new IllegalStateException(
                "no posterior mode for " + deaths + " deaths where " + forecast + " were forecast");
    }
}
