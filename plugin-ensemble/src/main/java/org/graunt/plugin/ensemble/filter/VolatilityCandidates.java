package org.graunt.plugin.ensemble.filter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.graunt.plugin.ensemble.scoring.Weights;

/** The volatilities among which a model averages, each with the weight that it has before any data is seen. */
public final class VolatilityCandidates {
    /** The middle of the grid. */
    private static final Volatility TYPICAL = new Volatility(0.005, 0.01, 0.012);

    /** Multiples of the typical volatility: from a large, calm population to one in upheaval. */
    private static final double[] LEVEL_MULTIPLES = {1.0 / 3, 1, 3, 9};

    private static final double[] MULTIPLES = {0.4, 1, 2.5};

    /** Log-likelihoods count by this much, since no candidate is the true model and averaging beats picking. */
    private static final double TEMPERING = 0.5;

    /** A year's evidence loses this factor with each later year, as calm and erratic times succeed each other. */
    private static final double MEMORY = 0.95;

    private final List<Volatility> volatilities;
    private final double[] logPrior;

    private VolatilityCandidates(List<Volatility> volatilities, double[] logPrior) {
        this.volatilities = List.copyOf(volatilities);
        this.logPrior = logPrior;
    }

    public static VolatilityCandidates only(Volatility volatility) {
        return new VolatilityCandidates(List.of(volatility), new double[1]);
    }

    /** Every combination of the multiples, under a standard normal prior on the log of each. */
    public static VolatilityCandidates grid() {
        List<Volatility> volatilities = new ArrayList<>();
        DoubleStream.Builder logPrior = DoubleStream.builder();
        for (double level : LEVEL_MULTIPLES) {
            for (double trend : MULTIPLES) {
                for (double noise : MULTIPLES) {
                    volatilities.add(
                            new Volatility(level * TYPICAL.level(), trend * TYPICAL.trend(), noise * TYPICAL.noise()));
                    logPrior.add(DoubleStream.of(level, trend, noise)
                            .map(Math::log)
                            .map(log -> -log * log / 2)
                            .sum());
                }
            }
        }
        return new VolatilityCandidates(volatilities, logPrior.build().toArray());
    }

    /** The same candidates with every volatility multiplied by a factor. */
    VolatilityCandidates scaled(double factor) {
        return new VolatilityCandidates(
                volatilities.stream()
                        .map(own -> new Volatility(
                                factor * own.level(), factor * own.trend(), factor * own.noise(), own.apart()))
                        .toList(),
                logPrior);
    }

    /** Each candidate with each of these factors on the variance that age groups have to themselves. */
    VolatilityCandidates apart(double... factors) {
        return new VolatilityCandidates(
                volatilities.stream()
                        .flatMap(own -> Arrays.stream(factors)
                                .mapToObj(apart -> new Volatility(own.level(), own.trend(), own.noise(), apart)))
                        .toList(),
                Arrays.stream(logPrior)
                        .flatMap(log -> Arrays.stream(factors).map(apart -> log))
                        .toArray());
    }

    public List<Volatility> volatilities() {
        return volatilities;
    }

    public int size() {
        return volatilities.size();
    }

    /** A candidate's evidence after one more year, whose deaths it had forecast with this log-likelihood. */
    static double evidence(double before, double logLikelihood) {
        return MEMORY * before + TEMPERING * logLikelihood;
    }

    /** Weights that sum to 1; the stated ones where all evidence is 0. */
    double[] weights(double[] evidence) {
        double[] logs = new double[size()];
        Arrays.setAll(logs, k -> logPrior[k] + evidence[k]);
        double best = Arrays.stream(logs).max().orElseThrow();
        return Weights.normalised(
                Arrays.stream(logs).map(log -> Math.exp(log - best)).toArray());
    }
}
