package org.graunt.plugin.ensemble.filter;

import java.util.Arrays;
import org.graunt.plugin.ensemble.age.AgeGroups;

/** Reads one year's log ratios to the reference, at each of the data's age bands, from a state. */
public final class AgeSchedule {
    private final TrendDynamics dynamics;
    private final Loading[] cohortEffects;

    public AgeSchedule(TrendDynamics dynamics, int year) {
        this.dynamics = dynamics;
        cohortEffects = new Loading[dynamics.groups().bandCount()];
        Arrays.setAll(
                cohortEffects,
                band -> dynamics.cohorts().loading(dynamics.groups().agesOfBand(band), year));
    }

    /** The cohort knots are given apart, since projected years need more of them than the state holds. */
    public double[] logRatios(double[] state, double[] knots) {
        AgeGroups groups = dynamics.groups();
        double[] byGroup = new double[groups.size()];
        int level = dynamics.at(StatePart.LEVEL);
        int noise = dynamics.at(StatePart.NOISE);
        for (int g = 0; g < byGroup.length; g++) {
            byGroup[g] = state[level + g] + state[noise + g] + dynamics.shock(state, g);
        }
        double[] byBand = new double[cohortEffects.length];
        for (int band = 0; band < byBand.length; band++) {
            byBand[band] = groups.interpolate(byGroup, band) + cohortEffects[band].of(knots);
        }
        return byBand;
    }
}
