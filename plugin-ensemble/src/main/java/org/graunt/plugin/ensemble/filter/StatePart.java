package org.graunt.plugin.ensemble.filter;

import org.graunt.plugin.ensemble.age.AgeGroups;

/** The parts of the state that have a value for each age group, and how alike their innovations are by age. */
public enum StatePart {
    /** The lasting log ratio to the reference schedule. */
    LEVEL(0, 120, 0.0003),
    /** The yearly change that fades within a decade or two. */
    TREND(1, 50, 0),
    /** The yearly change that lasts for decades. */
    DRIFT(2, 100, 0),
    /** This year's deviation from the level. */
    NOISE(3, 60, 0.001);

    private final int position;
    private final double range;
    private final double own;

    StatePart(int position, double range, double own) {
        this.position = position;
        this.range = range;
        this.own = own;
    }

    /** Its place among the parts in the state. */
    public int position() {
        return position;
    }

    /**
     * The covariance between age groups: σ² times a smooth correlation, and a variance that each group has to itself. The
     * latter grows only as σ, since what makes a population erratic acts on all ages together.
     */
    double[][] covariance(AgeGroups groups, double deviation) {
        return covariance(groups, deviation, 1);
    }

    /** The same with a factor on the variance that each group has to itself. */
    double[][] covariance(AgeGroups groups, double deviation, double apart) {
        return matern(groups, range, deviation * deviation, apart * own * deviation);
    }

    /** Matérn's covariance of order 3/2, v (1 + d) exp(−d) with d = √3 |x − x′| / range, plus {@code own} on the diagonal. */
    static double[][] matern(AgeGroups groups, double range, double variance, double own) {
        double[][] covariance = new double[groups.size()][groups.size()];
        for (int g = 0; g < covariance.length; g++) {
            for (int other = 0; other < covariance.length; other++) {
                double distance = Math.sqrt(3) * Math.abs(groups.middle(g) - groups.middle(other)) / range;
                covariance[g][other] = variance * (1 + distance) * Math.exp(-distance);
            }
            covariance[g][g] += own;
        }
        return covariance;
    }
}
