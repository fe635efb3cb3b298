package org.graunt.plugin.ensemble.filter;

import java.util.Arrays;
import java.util.List;
import org.graunt.plugin.ensemble.age.AgeGroups;

/**
 * The local trend model of one cause as a linear state space. With x an age group and r(x) the long-term rate,
 *
 * <pre>
 * ln μ(x, t) = reference(x) + level(x, t) + noise(x, t) + cohort(t − x)
 * level(x, t) = level(x, t − 1) + trend(x, t − 1) + drift(x, t − 1) + innovation
 * trend(x, t) = φ trend(x, t − 1) + innovation
 * drift(x, t) = −r(x) + ψ (drift(x, t − 1) + r(x)) + innovation
 * </pre>
 *
 * The state holds the cohort knots, oldest first, and then each {@link StatePart}.
 */
public final class TrendDynamics {
    /** The default of φ: a trend halves in about four years. */
    public static final double DAMPING = 0.85;

    /** The default standard deviation of cohort effects. */
    public static final double COHORT_DEVIATION = 0.1;

    /** The default yearly improvement to which all causes tend. */
    public static final double LONG_TERM_RATE = 0.015;

    /** ψ: a cause's own drift is half-way to the long-term rate after 34 years. */
    private static final double PERSISTENCE = 0.98;

    /** How far drifts may lie from the long-term rate before any data is seen. */
    private static final double DRIFT_PRIOR = 0.02;

    /** The standard deviation of the drift's yearly innovation. */
    private static final double DRIFT_STEP = 0.0015;

    /** The long-term rate falls in a straight line to nothing between these ages. */
    private static final double TAPER_FROM = 75;

    private static final double TAPER_TO = 105;

    /** A level that is all but unknown, at the start or after a break, varies by age over this range of {@link StatePart#matern}. */
    private static final double UNKNOWN_RANGE = 50;

    /** And each age group has this share of its variance to itself. */
    private static final double UNKNOWN_OWN_SHARE = 0.05;

    private final AgeGroups groups;
    private final CohortKnots cohorts;
    private final double damping;
    private final double cohortDeviation;
    private final int knots;

    private final Loading[][] loadings;

    public TrendDynamics(AgeGroups groups, int years, double damping, double cohortDeviation) {
        this.groups = groups;
        this.cohorts = new CohortKnots(groups);
        this.damping = damping;
        this.cohortDeviation = cohortDeviation;
        this.knots = cohorts.knots(years);

        loadings = new Loading[years][groups.size()];
        for (int year = 0; year < years; year++) {
            for (int g = 0; g < groups.size(); g++) {
                loadings[year][g] = cohorts.loading(groups.agesOfGroup(g), year)
                        .plus(at(StatePart.LEVEL) + g)
                        .plus(at(StatePart.NOISE) + g);
            }
        }
    }

    public AgeGroups groups() {
        return groups;
    }

    public CohortKnots cohorts() {
        return cohorts;
    }

    public double cohortDeviation() {
        return cohortDeviation;
    }

    /** The number of cohort knots, with which the state begins. */
    public int knots() {
        return knots;
    }

    /** Where a part begins in the state. */
    public int at(StatePart part) {
        return knots + part.position() * groups.size();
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
                StatePart.LEVEL.covariance(groups, volatility.level()),
                StatePart.TREND.covariance(groups, volatility.trend() * Math.sqrt(1 - damping * damping)),
                StatePart.DRIFT.covariance(groups, DRIFT_STEP),
                StatePart.NOISE.covariance(groups, volatility.noise()));
    }

    /** The mean of the state in the first year, before its deaths are seen. */
    double[] priorMean() {
        double[] mean = new double[size()];
        for (int g = 0; g < groups.size(); g++) {
            mean[at(StatePart.DRIFT) + g] = -LONG_TERM_RATE * taper(g);
        }
        return mean;
    }

    /** The covariance that goes with {@link #priorMean}. */
    double[][] priorCovariance(Volatility volatility) {
        double[][] covariance = new double[size()][size()];
        for (int k = 0; k < knots; k++) {
            for (int other = 0; other <= k; other++) {
                covariance[k][other] = cohortDeviation * cohortDeviation * CohortKnots.correlation(k - other);
                covariance[other][k] = covariance[k][other];
            }
        }
        addUnknown(covariance, StatePart.LEVEL, 1);
        add(covariance, StatePart.TREND, StatePart.TREND.covariance(groups, volatility.trend()));
        add(covariance, StatePart.DRIFT, StatePart.DRIFT.covariance(groups, DRIFT_PRIOR));
        add(covariance, StatePart.NOISE, StatePart.NOISE.covariance(groups, volatility.noise()));
        return covariance;
    }

    /** Adds to a part a step of this variance whose pattern by age is not known. */
    void addUnknown(double[][] covariance, StatePart part, double variance) {
        add(covariance, part, StatePart.matern(groups, UNKNOWN_RANGE, variance, UNKNOWN_OWN_SHARE * variance));
    }

    private void add(double[][] covariance, StatePart part, double[][] block) {
        int at = at(part);
        for (int g = 0; g < block.length; g++) {
            for (int other = 0; other < block.length; other++) {
                covariance[at + g][at + other] += block[g][other];
            }
        }
    }

    /** Moves a state on by a year, without innovations. With a long-term rate of 0 the move is linear. */
    public void advance(double[] state, double longTermRate) {
        int level = at(StatePart.LEVEL);
        int trend = at(StatePart.TREND);
        int drift = at(StatePart.DRIFT);
        int noise = at(StatePart.NOISE);
        for (int g = 0; g < groups.size(); g++) {
            double pull = longTermRate == 0 ? 0 : (1 - PERSISTENCE) * longTermRate * taper(g);
            state[level + g] += state[trend + g] + state[drift + g];
            state[trend + g] *= damping;
            state[drift + g] = PERSISTENCE * state[drift + g] - pull;
            state[noise + g] = 0;
        }
    }

    /** Moves a covariance P on by a year, to F P F′ + Q, where Q is made of the {@link #innovations}. */
    void advance(double[][] covariance, List<double[][]> innovations) {
        for (double[] row : covariance) {
            advance(row, 0);
        }
        for (int g = 0; g < groups.size(); g++) {
            double[] level = covariance[at(StatePart.LEVEL) + g];
            double[] trend = covariance[at(StatePart.TREND) + g];
            double[] drift = covariance[at(StatePart.DRIFT) + g];
            for (int j = 0; j < level.length; j++) {
                level[j] += trend[j] + drift[j];
                trend[j] *= damping;
                drift[j] *= PERSISTENCE;
            }
            Arrays.fill(covariance[at(StatePart.NOISE) + g], 0);
        }
        for (StatePart part : StatePart.values()) {
            add(covariance, part, innovations.get(part.position()));
        }
    }

    private double taper(int group) {
        return Math.max(0, Math.min(1, (TAPER_TO - groups.middle(group)) / (TAPER_TO - TAPER_FROM)));
    }
}
