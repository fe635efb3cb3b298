package org.graunt.plugin.ensemble.filter;

import java.util.Arrays;
import java.util.List;
import org.graunt.numerics.series.LongTermRates;
import org.graunt.plugin.ensemble.age.AgeGroups;

/**
 * The local trend model of one cause as a linear state space. With x an age group and r(x) the long-term rate,
 *
 * <pre>
 * ln μ(x, t) = reference(x) + level(x, t) + shock(x, t) + noise(x, t) + cohort(t − x)
 * level(x, t) = level(x, t − 1) + trend(x, t − 1) + drift(x, t − 1) + innovation
 * trend(x, t) = φ trend(x, t − 1) + innovation
 * drift(x, t) = −r(x) + ψ (drift(x, t − 1) + r(x)) + innovation
 * </pre>
 *
 * The state holds the cohort knots, oldest first, and then each {@link StatePart}. Where the data has shock years, the
 * {@link PassingShock} comes before the noise.
 */
public final class TrendDynamics {

    /** A level that is all but unknown, at the start or after a break, varies by age over this range of {@link StatePart#matern}. */
    private static final double UNKNOWN_RANGE = 50;

    /** And each age group has this share of its variance to itself. */
    private static final double UNKNOWN_OWN_SHARE = 0.05;

    private final AgeGroups groups;
    private final CohortKnots cohorts;
    private final TrendPrior prior;
    private final ShockCalendar calendar;
    private final int groupCount;
    private final int shockGroups;
    private final int knots;

    private final Loading[][] loadings;

    public TrendDynamics(AgeGroups groups, int years, TrendPrior prior, ShockCalendar calendar) {
        this.groups = groups;
        this.cohorts = new CohortKnots(groups);
        this.prior = prior;
        this.calendar = calendar;
        this.groupCount = groups.size();
        this.shockGroups = calendar.isEmpty() ? 0 : groups.size();
        this.knots = cohorts.knots(years);

        loadings = new Loading[years][groups.size()];
        for (int year = 0; year < years; year++) {
            for (int g = 0; g < groups.size(); g++) {
                loadings[year][g] = cohorts.loading(groups.agesOfGroup(g), year)
                        .plus(at(StatePart.LEVEL) + g)
                        .plus(at(StatePart.NOISE) + g);
                if (!calendar.isEmpty()) {
                    loadings[year][g] = loadings[year][g].plus(shockAt() + g);
                }
            }
        }
    }

    /** The same for data with one more year. */
    TrendDynamics aYearLonger() {
        return new TrendDynamics(groups, loadings.length + 1, prior, calendar);
    }

    public AgeGroups groups() {
        return groups;
    }

    public CohortKnots cohorts() {
        return cohorts;
    }

    public TrendPrior prior() {
        return prior;
    }

    public ShockCalendar calendar() {
        return calendar;
    }

    /** The number of cohort knots, with which the state begins. */
    public int knots() {
        return knots;
    }

    /** Where a part begins in the state. */
    public int at(StatePart part) {
        return knots + part.position() * groupCount + (part == StatePart.NOISE ? shockGroups : 0);
    }

    /** Where the passing shock begins in the state, if the calendar has any. */
    public int shockAt() {
        return at(StatePart.NOISE) - shockGroups;
    }

    /** The passing shock in an age group's log rate; 0 without shock years. */
    public double shock(double[] state, int group) {
        return shockGroups == 0 ? 0 : state[shockAt() + group];
    }

    public int size() {
        return at(StatePart.NOISE) + groups.size();
    }

    /** A group's log ratio to the reference in a year of the data. */
    Loading loading(int year, int group) {
        return loadings[year][group];
    }

    /** The covariances of the yearly innovations, by the parts' positions. */
    public List<double[][]> innovations(Volatility volatility) {
        return List.of(
                StatePart.LEVEL.covariance(groups, volatility.level(), volatility.apart()),
                StatePart.TREND.covariance(
                        groups, volatility.trend() * Math.sqrt(1 - prior.damping() * prior.damping())),
                StatePart.DRIFT.covariance(groups, prior.driftStep()),
                StatePart.NOISE.covariance(groups, volatility.noise(), volatility.apart()));
    }

    /** The mean of the state in the first year, before its deaths are seen. */
    double[] priorMean() {
        double[] mean = new double[size()];
        for (int g = 0; g < groups.size(); g++) {
            mean[at(StatePart.DRIFT) + g] = -longTermRate(g);
        }
        return mean;
    }

    /** The covariance that goes with {@link #priorMean}. */
    double[][] priorCovariance(Volatility volatility) {
        double[][] covariance = new double[size()][size()];
        for (int k = 0; k < knots; k++) {
            for (int other = 0; other <= k; other++) {
                covariance[k][other] =
                        prior.cohortDeviation() * prior.cohortDeviation() * CohortKnots.correlation(k - other);
                covariance[other][k] = covariance[k][other];
            }
        }
        addUnknown(covariance, at(StatePart.LEVEL), 1);
        add(covariance, StatePart.TREND, StatePart.TREND.covariance(groups, volatility.trend()));
        add(covariance, StatePart.DRIFT, StatePart.DRIFT.covariance(groups, prior.driftDeviation()));
        add(covariance, StatePart.NOISE, StatePart.NOISE.covariance(groups, volatility.noise(), volatility.apart()));
        return covariance;
    }

    /** Adds a step of this variance, whose pattern by age is not known, to the part of the state that begins at a place. */
    void addUnknown(double[][] covariance, int at, double variance) {
        add(covariance, at, unknownPattern(variance));
    }

    double[][] unknownPattern(double variance) {
        return StatePart.matern(groups, UNKNOWN_RANGE, variance, UNKNOWN_OWN_SHARE * variance);
    }

    private void add(double[][] covariance, StatePart part, double[][] block) {
        add(covariance, at(part), block);
    }

    private static void add(double[][] covariance, int at, double[][] block) {
        for (int g = 0; g < block.length; g++) {
            for (int other = 0; other < block.length; other++) {
                covariance[at + g][at + other] += block[g][other];
            }
        }
    }

    /** Moves a state on by a year, without innovations. */
    public void advance(double[] state) {
        advanceError(state);
        for (int g = 0; g < groups.size(); g++) {
            state[at(StatePart.DRIFT) + g] -= (1 - prior.persistence()) * longTermRate(g);
        }
    }

    /** The same for the difference between two states, on which the long-term rate has no bearing. */
    public void advanceError(double[] state) {
        int level = at(StatePart.LEVEL);
        int trend = at(StatePart.TREND);
        int drift = at(StatePart.DRIFT);
        int noise = at(StatePart.NOISE);
        for (int g = 0; g < groupCount; g++) {
            state[level + g] += state[trend + g] + state[drift + g];
            state[trend + g] *= prior.damping();
            state[drift + g] *= prior.persistence();
            state[noise + g] = 0;
        }
        for (int at = shockAt(); at < noise; at++) {
            state[at] *= PassingShock.LEFT;
        }
    }

    /** Moves a covariance P on by a year, to F P F′ + Q, where Q is made of the {@link #innovations}. */
    void advance(double[][] covariance, List<double[][]> innovations) {
        for (double[] row : covariance) {
            advanceError(row);
        }
        for (int g = 0; g < groups.size(); g++) {
            double[] level = covariance[at(StatePart.LEVEL) + g];
            double[] trend = covariance[at(StatePart.TREND) + g];
            double[] drift = covariance[at(StatePart.DRIFT) + g];
            for (int j = 0; j < level.length; j++) {
                level[j] += trend[j] + drift[j];
                trend[j] *= prior.damping();
                drift[j] *= prior.persistence();
            }
            Arrays.fill(covariance[at(StatePart.NOISE) + g], 0);
        }
        for (int at = shockAt(); at < at(StatePart.NOISE); at++) {
            double[] shock = covariance[at];
            Arrays.setAll(shock, j -> PassingShock.LEFT * shock[j]);
        }
        for (StatePart part : StatePart.values()) {
            add(covariance, part, innovations.get(part.position()));
        }
    }

    /** r(x). */
    public double longTermRate(int group) {
        return prior.longTermRate() * LongTermRates.taper(groups.middle(group));
    }

    /** By how much a level is lower after so many years, for each unit by which r is higher from now on. */
    public double responseToLongTermRate(int years) {
        return years - (1 - Math.pow(prior.persistence(), years)) / (1 - prior.persistence());
    }
}
