package org.graunt.core.backtest;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.graunt.numerics.rates.ObservedRates;
import org.graunt.numerics.rates.PoissonLikelihood;

/** Sums of forecast errors over cells. */
final class Errors {
    private int cells;
    private int inside;
    private double deviance;
    private double squared;
    private double absolute;
    private double relative;
    private int relativeCells;
    private double intervalScore;
    private double allDeaths;
    private double allExpected;
    private double devianceOfMean;

    /**
     * Adds a cell, given in deaths: seen, expected, the mean of the paths, and the ends of the predictive interval at {@code level}. The
     * interval score is Gneiting and Raftery's (2007), on log rates. Half a death stands for none in each logarithm.
     */
    void add(double deaths, double exposure, double expected, double mean, double low, double high, double level) {
        double seen = log(deaths);
        double error = log(expected) - seen;
        cells++;
        inside += deaths >= low && deaths <= high ? 1 : 0;
        allDeaths += deaths;
        allExpected += expected;
        deviance += deviance(deaths, expected);
        devianceOfMean += deviance(deaths, mean);
        squared += error * error;
        absolute += Math.abs(error);
        double logRate = seen - Math.log(exposure);
        if (logRate != 0) {
            relative += Math.abs(error / logRate);
            relativeCells++;
        }
        intervalScore += Math.abs(log(high) - log(low))
                + 2
                        / (1 - level)
                        * (deaths < low ? Math.abs(log(low) - seen) : deaths > high ? Math.abs(seen - log(high)) : 0);
    }

    private static double deviance(double deaths, double expected) {
        return PoissonLikelihood.deviance(
                deaths, expected > 0 || deaths == 0 ? expected : ObservedRates.DEATHS_FOR_ZERO);
    }

    private static double log(double deaths) {
        return Math.log(deaths > 0 ? deaths : ObservedRates.DEATHS_FOR_ZERO);
    }

    boolean isEmpty() {
        return cells == 0;
    }

    /** The deaths and the {@link #metrics()}, and then the deviances of the paths' mean and of the cells added up. */
    Map<String, Double> inDetail() {
        Map<String, Double> all = new LinkedHashMap<>();
        all.put("deaths", allDeaths);
        all.put("expected", allExpected);
        all.putAll(metrics());
        all.put("deviance-of-mean", devianceOfMean);
        all.put("deviance-of-sum", deviance(allDeaths, allExpected));
        return Collections.unmodifiableMap(all);
    }

    /** The metrics by name; none if there were no cells. */
    Map<String, Double> metrics() {
        Map<String, Double> metrics = new LinkedHashMap<>();
        if (!isEmpty()) {
            metrics.put(Metrics.DEVIANCE, deviance);
            metrics.put("mse", squared / cells);
            metrics.put("mae", absolute / cells);
            metrics.put("mape", relative / Math.max(1, relativeCells));
            metrics.put(Metrics.COVERAGE, (double) inside / cells);
            metrics.put(Metrics.INTERVAL_SCORE, intervalScore / cells);
            metrics.put(Metrics.CELLS, (double) cells);
        }
        return metrics;
    }
}
