package org.graunt.plugin.actuarial.experience;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.distribution.GammaDistribution;

/**
 * Actual against expected deaths: A = ΣD and E = Σ exposure·μ. Each life's deaths are Poisson, so A has the variance of a
 * Poisson count in units of s = Σ squares·μ / E, which is 1 by lives; intervals and credibility rest on the count A/s.
 */
public final class Comparison {
    private static final int MOST_STEPS = 100;
    private static final double SETTLED = 1e-11;

    /** Log forces with a smaller variance say nothing of a slope. */
    private static final double LEAST_VARIANCE = 1e-8;

    /** What happened to some lives, and the force of mortality expected of them. */
    public record Observation(Tally tally, double force) {}

    /** ln μ = intercept + slope·ln μ_expected, with standard errors. */
    public record Relation(double intercept, double slope, double interceptError, double slopeError) {}

    private final List<Observation> observations;
    private final double actual;
    private final double expected;
    private final double unit;

    public Comparison(List<Observation> observations) {
        this.observations = observations;
        actual =
                observations.stream().mapToDouble(each -> each.tally().deaths()).sum();
        expected = observations.stream()
                .mapToDouble(each -> each.tally().exposure() * each.force())
                .sum();
        unit = observations.stream()
                        .mapToDouble(each -> each.tally().squares() * each.force())
                        .sum()
                / expected;
    }

    public double actual() {
        return actual;
    }

    public double expected() {
        return expected;
    }

    public double ratio() {
        return actual / expected;
    }

    /** The lower end of the exact Poisson interval of the ratio (Garwood 1936). */
    public double lower(double confidence) {
        return actual == 0 ? 0 : quantile(actual / unit, (1 - confidence) / 2) * unit / expected;
    }

    public double upper(double confidence) {
        return quantile(actual / unit + 1, (1 + confidence) / 2) * unit / expected;
    }

    private static double quantile(double shape, double probability) {
        return new GammaDistribution(null, shape, 1).inverseCumulativeProbability(probability);
    }

    /** By limited fluctuation: Z = min(1, √(count/full)). */
    public double credibility(double fullCount) {
        return Math.min(1, Math.sqrt(actual / unit / fullCount));
    }

    /** Z·A/E + 1 − Z. */
    public double credibleRatio(double fullCount) {
        return 1 + credibility(fullCount) * (ratio() - 1);
    }

    /**
     * The Poisson regression, by Newton's method on the slope with the intercept at its best for each slope. Empty if the
     * deaths do not determine a slope.
     */
    public Optional<Relation> relation() {
        List<Observation> used = observations.stream()
                .filter(each -> each.force() > 0 || each.tally().deaths() > 0)
                .toList();
        double target = used.stream()
                        .mapToDouble(each -> each.tally().deaths() * Math.log(each.force()))
                        .sum()
                / actual;
        double slope = 1;
        for (int step = 0; step < MOST_STEPS && Double.isFinite(target); step++) {
            Moments fitted = Moments.of(used, slope, target, false);
            double mean = fitted.first / fitted.sum;
            double variance = fitted.second / fitted.sum - mean * mean;
            if (!(variance > LEAST_VARIANCE)) {
                break;
            }
            if (Math.abs(mean / variance) < SETTLED) {
                return Optional.of(withErrors(slope, target, fitted, Moments.of(used, slope, target, true)));
            }
            slope -= Math.max(-1, Math.min(1, mean / variance));
        }
        return Optional.empty();
    }

    /** Sandwich errors, which by lives are the usual ones. About the centre, level and slope have diagonal information. */
    private Relation withErrors(double slope, double centre, Moments fitted, Moments squared) {
        double level = actual / fitted.sum;
        double ofLevel = squared.sum / (level * fitted.sum * fitted.sum);
        double ofSlope = squared.second / (level * fitted.second * fitted.second);
        double ofBoth = squared.first / (level * fitted.sum * fitted.second);
        return new Relation(
                Math.log(level) - slope * centre,
                slope,
                Math.sqrt(ofLevel - 2 * centre * ofBoth + centre * centre * ofSlope),
                Math.sqrt(ofSlope));
    }

    /** Σ w·z^j for j = 0, 1, 2, with z the log force less a centre, and w the exposure or its squares times e^(slope·z). */
    private record Moments(double sum, double first, double second) {
        static Moments of(List<Observation> observations, double slope, double centre, boolean squares) {
            double sum = 0;
            double first = 0;
            double second = 0;
            for (Observation each : observations) {
                double z = Math.log(each.force()) - centre;
                double weight = (squares ? each.tally().squares() : each.tally().exposure()) * Math.exp(slope * z);
                sum += weight;
                first += weight * z;
                second += weight * z * z;
            }
            return new Moments(sum, first, second);
        }
    }
}
