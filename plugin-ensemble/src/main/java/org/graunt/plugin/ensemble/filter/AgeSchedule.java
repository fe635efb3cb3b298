package org.graunt.plugin.ensemble.filter;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.graunt.numerics.linear.Vectors;
import org.graunt.plugin.ensemble.age.AgeGroups;

/** Reads some years' log ratios to the reference, at each of the data's age bands, from the states in those years. */
public final class AgeSchedule {
    private final TrendDynamics dynamics;
    private final int bands;

    /** A generation has the same effect in most of its years, so there are few of these. */
    private final List<Loading> cohortLoadings;

    /** By year and band, the position among those. */
    private final int[] cohortAt;

    public AgeSchedule(TrendDynamics dynamics, int firstYear, int years) {
        this.dynamics = dynamics;
        this.bands = dynamics.groups().bandCount();
        Map<Loading, Integer> positions = new LinkedHashMap<>();
        cohortAt = new int[years * bands];
        for (int cell = 0; cell < cohortAt.length; cell++) {
            Loading loading =
                    dynamics.cohorts().loading(dynamics.groups().agesOfBand(cell % bands), firstYear + cell / bands);
            cohortAt[cell] = positions.computeIfAbsent(loading, any -> positions.size());
        }
        cohortLoadings = List.copyOf(positions.keySet());
    }

    /** The cohort effects of these knots. They are given apart, since projected years need more than the state holds. */
    public double[] cohortEffects(double[] knots) {
        return Vectors.of(cohortLoadings.size(), k -> cohortLoadings.get(k).of(knots));
    }

    /** Writes {@code factor} times a year's log ratios into an array that runs by year and then by band. */
    public void write(int year, double[] state, double[] cohortEffects, double factor, double[] into) {
        AgeGroups groups = dynamics.groups();
        double[] byGroup = new double[groups.size()];
        int level = dynamics.at(StatePart.LEVEL);
        int noise = dynamics.at(StatePart.NOISE);
        for (int g = 0; g < byGroup.length; g++) {
            byGroup[g] = state[level + g] + state[noise + g] + dynamics.shock(state, g);
        }
        spread(groups, byGroup, cohortEffects, factor, into, year * bands);
    }

    private void spread(
            AgeGroups groups, double[] byGroup, double[] cohortEffects, double factor, double[] into, int first) {
        for (int band = 0; band < bands; band++) {
            into[first + band] = factor * (groups.interpolate(byGroup, band) + cohortEffects[cohortAt[first + band]]);
        }
    }
}
