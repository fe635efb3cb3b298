package org.graunt.plugin.ensemble.filter;

import java.util.Arrays;
import org.graunt.numerics.linear.Vectors;

/**
 * The part of the state that holds a pandemic's excess, by age group. It is as large as the surprises of the shock's years
 * make it, and each year a share of it is left that is itself uncertain: a shock may end at once, or go on as it was.
 */
public final class PassingShock {
    /** The share that is expected to be left after a year. */
    public static final double LEFT = 0.6;
    /** The standard deviation of that share. */
    public static final double LEFT_DEVIATION = 0.3;
    /** In a year of a shock it may grow by at least this standard deviation, however erratic the trend is. */
    private static final double LEAST = 0.05;
    /** In such a year the level takes a further lasting step, with this standard deviation. */
    private static final double SCAR = 0.015;

    private final TrendDynamics dynamics;
    private final int groups;
    private final int at;

    PassingShock(TrendDynamics dynamics) {
        this.dynamics = dynamics;
        this.groups = dynamics.groups().size();
        this.at = dynamics.shockAt();
    }

    /** Makes room for a year's surprises, whose mean square beyond what was expected is given. */
    void open(double[][] covariance, double variance) {
        dynamics.addUnknown(covariance, at, Math.max(variance, LEAST * LEAST));
        dynamics.addUnknown(covariance, dynamics.at(StatePart.LEVEL), SCAR * SCAR);
    }

    /** In the year after its last a shock may have ended at once, so it takes up surprises as large as itself. */
    void close(double[][] covariance, double[] mean, double variance) {
        double square = Arrays.stream(mean, at, at + groups)
                .map(shock -> shock * shock)
                .average()
                .orElseThrow();
        dynamics.addUnknown(covariance, at, Math.min(variance, square));
    }

    /** Adds the doubt about how much is left of a shock, whose size a year before was in this state. */
    void doubtFading(double[][] covariance, double[] before) {
        double[][] pattern = dynamics.unknownPattern(LEFT_DEVIATION * LEFT_DEVIATION);
        for (int g = 0; g < groups; g++) {
            for (int other = 0; other < groups; other++) {
                covariance[at + g][at + other] += pattern[g][other] * before[at + g] * before[at + other];
            }
        }
    }

    /** The share of a shock that will last: none if it fell as expected over the last two years, and all if it did not fall. */
    static double lastingShare(double now, double twoYearsBefore) {
        double left = twoYearsBefore == 0 ? 0 : now / twoYearsBefore;
        return Math.max(0, Math.min(1, (left - LEFT * LEFT) / (1 - LEFT * LEFT)));
    }

    /** Moves a share of the shock into the level, in a state and in its covariance. */
    void settle(double share, double[] mean, double[][] covariance) {
        settle(share, mean);
        Arrays.stream(covariance).forEach(row -> settle(share, row));
        for (int g = 0; g < groups; g++) {
            double[] shock = covariance[at + g];
            Vectors.addTo(covariance[dynamics.at(StatePart.LEVEL) + g], share, shock);
            Arrays.setAll(shock, j -> (1 - share) * shock[j]);
        }
    }

    private void settle(double share, double[] state) {
        for (int g = 0; g < groups; g++) {
            state[dynamics.at(StatePart.LEVEL) + g] += share * state[at + g];
            state[at + g] *= 1 - share;
        }
    }
}
