package org.graunt.plugin.ensemble.filter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.graunt.api.data.Experience;
import org.graunt.numerics.linear.Vectors;
import org.graunt.plugin.ensemble.age.StandardisedDeaths;
import org.graunt.plugin.ensemble.scoring.PastForecast;
import org.graunt.plugin.ensemble.scoring.Surprise;
import org.jspecify.annotations.Nullable;

/**
 * One cause carried through the data by all candidates side by side. In each year they are averaged by how well they
 * had forecast until then, and that average forecasts the following years: a backtest that needs no refitting.
 */
public final class CauseTrend {
    /** With fewer years of data, nothing is learnt of weights or of the width of intervals. */
    public static final int FEWEST_YEARS_TO_LEARN = 6;

    /** Past forecasts are made from this many origins, the latest. */
    private static final int ORIGINS = 20;

    /** They reach this many years ahead. */
    public static final int LONGEST_HORIZON = 10;

    /** In {@link #sizeOfSurprises}, the model's claim weighs as much as this many years. */
    private static final double CLAIM_YEARS = 3;
    /** And an error counts for at most so many standard deviations. */
    private static final double LARGEST = 4;

    private final StandardisedDeaths data;
    private final TrendDynamics dynamics;
    private final double[][] states;
    private final double[] yearlySurprises;
    private final List<PastForecast> pastForecasts = new ArrayList<>();
    private final List<Surprise> surprises = new ArrayList<>();
    private final TrendFilter last;
    private double[] weights;
    private double freeParameters;
    private int yearsSeen;
    private boolean endsInBreak;
    private double[] breakChanges = {};
    private final Map<Integer, Double> settled = new HashMap<>();

    /** The candidates as they would enter one more year; made when first needed. */
    private @Nullable Threshold threshold;

    public CauseTrend(StandardisedDeaths data, TrendDynamics dynamics) {
        this(data, dynamics, new Candidates(dynamics), true);
    }

    /** Carries {@code candidates} through all years; with {@code backtest}, it also forecasts from the latest. */
    private CauseTrend(StandardisedDeaths data, TrendDynamics dynamics, Candidates candidates, boolean backtest) {
        this.data = data;
        this.dynamics = dynamics;
        int years = data.deaths().length;
        states = new double[years][];
        yearlySurprises = new double[years];
        weights = dynamics.prior().candidates().weights(candidates.evidence);
        int lastSeen = IntStream.range(0, years).filter(data::isObserved).max().orElse(-1);
        for (int year = 0; year < years; year++) {
            if (year > 0) {
                candidates.filters.forEach(TrendFilter::advance);
            }
            TrendFilter average = takeIn(
                    candidates,
                    year,
                    year == lastSeen
                            ? TrendFilter.average(candidates.filters, weights).mean()
                            : null);
            if (backtest && isOrdinary(year) && hasLearnt() && year >= years - 1 - ORIGINS) {
                forecastFrom(average, year);
            }
        }
        last = TrendFilter.average(candidates.filters, weights);
    }

    /** Takes in the last year of {@code data} alone. The record of past forecasts stays that of {@code start}. */
    private CauseTrend(StandardisedDeaths data, CauseTrend start, Threshold threshold) {
        CauseTrend past = threshold.past;
        int year = past.states.length;
        this.data = data;
        dynamics = past.dynamics;
        states = Arrays.copyOf(past.states, year + 1);
        yearlySurprises = Arrays.copyOf(start.yearlySurprises, year + 1);
        pastForecasts.addAll(start.pastForecasts);
        surprises.addAll(start.surprises);
        settled.putAll(past.settled);
        weights = past.weights;
        freeParameters = past.freeParameters;
        yearsSeen = past.yearsSeen;
        endsInBreak = past.endsInBreak;
        breakChanges = past.breakChanges;
        last = takeIn(threshold.candidates.copy(), year, data.isObserved(year) ? threshold.expected : null);
    }

    /** The trend on data that has one more year, which alone is filtered. The reference schedule is kept. */
    public CauseTrend updated(Experience longer, int cause) {
        return new CauseTrend(data.followedBy(longer, cause, dynamics.groups()), this, threshold());
    }

    /** A longer span of years may need one more cohort knot, so the past is filtered once more with room for it. */
    private synchronized Threshold threshold() {
        if (threshold == null) {
            TrendDynamics longer = dynamics.aYearLonger();
            Candidates candidates = new Candidates(longer);
            CauseTrend past = new CauseTrend(data, longer, candidates, false);
            candidates.filters.forEach(TrendFilter::advance);
            threshold = new Threshold(
                    past,
                    candidates,
                    TrendFilter.average(candidates.filters, past.weights).mean());
        }
        return threshold;
    }

    /**
     * Shows a year to candidates that have advanced to it, and returns their average.
     *
     * @param before their mean state until now, if this is the last year with data
     */
    private TrendFilter takeIn(Candidates candidates, int year, double @Nullable [] before) {
        List<TrendFilter> filters = candidates.filters;
        if (data.isObserved(year)) {
            observe(filters, candidates.evidence, year);
            weights = hasLearnt() ? dynamics.prior().candidates().weights(candidates.evidence) : weights;
        }
        if (before != null && endsInBreak) {
            breakChanges = changesNextYear(
                    before, TrendFilter.average(filters, weights).mean());
        }
        if (dynamics.calendar().settles(year)) {
            double left = shock(TrendFilter.average(filters, weights).mean(), year);
            double share = PassingShock.lastingShare(left, shock(year - 2));
            settled.put(year, share * left);
            filters.forEach(filter -> filter.settleShock(share));
        }
        TrendFilter average = TrendFilter.average(filters, weights);
        states[year] = average.mean();
        countParameters(average, year);
        return average;
    }

    public TrendDynamics dynamics() {
        return dynamics;
    }

    /** By age group, between the levels to which two states lead. */
    private double[] changesNextYear(double[] before, double[] after) {
        double[] change = Vectors.sum(1, after, -1, before);
        dynamics.advanceError(change);
        return IntStream.range(0, dynamics.groups().size())
                .mapToDouble(group -> Math.expm1(change[dynamics.at(StatePart.LEVEL) + group]))
                .toArray();
    }

    private void observe(List<TrendFilter> filters, double[] evidence, int year) {
        double sawBreak = 0;
        for (int k = 0; k < filters.size(); k++) {
            double logLikelihood = filters.get(k).observe(data);
            if (yearsSeen > 0 && isOrdinary(year)) {
                evidence[k] = VolatilityCandidates.evidence(evidence[k], logLikelihood);
            }
            sawBreak += filters.get(k).broke() ? weights[k] : 0;
        }
        endsInBreak = sawBreak > 0.5;
        yearsSeen++;
    }

    /** Adds the year's leverages: how much each fitted value follows its own count. */
    private void countParameters(TrendFilter average, int year) {
        for (int group = 0; group < dynamics.groups().size(); group++) {
            double fitted = data.expected()[year][group] * Math.exp(average.logRatio(group));
            freeParameters += Math.min(1, fitted * average.variance(group));
        }
    }

    private void forecastFrom(TrendFilter filter, int origin) {
        for (int year = origin + 1; year < states.length && year <= origin + LONGEST_HORIZON; year++) {
            filter.advance();
            if (year == origin + 1 && isOrdinary(year)) {
                Surprise surprise = filter.surprise(data);
                yearlySurprises[year] = surprise.standardised();
                surprises.add(surprise);
            }
            for (int group = 0; group < dynamics.groups().size(); group++) {
                double forecast = data.expected()[year][group] * Math.exp(filter.logRatio(group));
                if (forecast > 0 && isOrdinary(year)) {
                    PastForecast.Target target =
                            new PastForecast.Target(states.length - 1 - year, year - origin, group);
                    pastForecasts.add(
                            new PastForecast(target, data.deaths()[year][group], forecast, filter.variance(group)));
                }
            }
        }
    }

    /** Whether a year has data and no shock. Only such years teach weights, correlations and the width of intervals. */
    private boolean isOrdinary(int year) {
        return data.isObserved(year) && !dynamics.calendar().isOpen(year);
    }

    /** The part of the shock that was taken to last in a year, in logs. */
    public double settled(int year) {
        return settled.getOrDefault(year, 0.0);
    }

    /** The log of a year's fitted deaths over those without the passing shock. */
    public double shock(int year) {
        return shock(states[year], year);
    }

    private double shock(double[] state, int year) {
        double with = 0;
        double without = 0;
        for (int group = 0; group < dynamics.groups().size(); group++) {
            double deaths = data.isObserved(year) ? data.deaths()[year][group] + 1 : 1;
            with += deaths;
            without += deaths * Math.exp(-dynamics.shock(state, group));
        }
        return Math.log(with / without);
    }

    public boolean hasLearnt() {
        return yearsSeen >= FEWEST_YEARS_TO_LEARN;
    }

    public double logReference(int band) {
        return data.logReference()[band];
    }

    /** The mean state in a year, given the data until then; not to be changed. */
    public double[] state(int year) {
        return states[year];
    }

    /** The average in the data's last year; not to be advanced. */
    public TrendFilter last() {
        return last;
    }

    public double weight(int candidate) {
        return weights[candidate];
    }

    /** The effective number of parameters. */
    public double freeParameters() {
        return freeParameters;
    }

    /** Whether most of the weight was surprised by the last year with data. */
    public boolean endsInBreak() {
        return endsInBreak;
    }

    /** The share by which a break in the last year with data changed an age group's next rate; 0 without a break. */
    public double breakChange(int group) {
        return endsInBreak ? breakChanges[group] : 0;
    }

    /** An age group's deaths in a year. */
    public double deaths(int year, int group) {
        return data.deaths()[year][group];
    }

    /** One for each origin, horizon and age group. */
    public List<PastForecast> pastForecasts() {
        return pastForecasts;
    }

    /** The size of past errors a year ahead, beyond chance, over that which the latest forecast claimed; 1 without any. */
    public double sizeOfSurprises() {
        if (surprises.isEmpty()) {
            return 1;
        }
        double claimed = surprises.get(surprises.size() - 1).rateVariance();
        double squares = CLAIM_YEARS;
        double years = CLAIM_YEARS;
        for (Surprise surprise : surprises) {
            double variance = claimed + surprise.poissonVariance();
            double weight = Math.pow(claimed / variance, 2);
            double square = Math.min(surprise.error() * surprise.error(), LARGEST * LARGEST * variance);
            squares += weight * (square - surprise.poissonVariance()) / claimed;
            years += weight;
        }
        return Math.sqrt(Math.max(squares, CLAIM_YEARS) / years);
    }

    /** By year, the standardised error at all ages together of the forecast made a year before; 0 where there is none. */
    public double[] yearlySurprises() {
        return yearlySurprises.clone();
    }

    /** A filter for each candidate, and the evidence for it so far. */
    private record Candidates(List<TrendFilter> filters, double[] evidence) {
        Candidates(TrendDynamics dynamics) {
            this(
                    dynamics.prior().candidates().volatilities().stream()
                            .map(volatility -> TrendFilter.start(dynamics, volatility))
                            .toList(),
                    new double[dynamics.prior().candidates().size()]);
        }

        Candidates copy() {
            return new Candidates(filters.stream().map(TrendFilter::copy).toList(), evidence.clone());
        }
    }

    /** The past, and the candidates and their mean state in the year after it, before its deaths are seen. */
    private record Threshold(CauseTrend past, Candidates candidates, double[] expected) {}
}
