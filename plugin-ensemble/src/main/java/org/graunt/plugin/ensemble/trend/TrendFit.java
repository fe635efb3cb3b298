package org.graunt.plugin.ensemble.trend;

import java.util.List;
import org.graunt.api.Fit;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;
import org.graunt.api.result.Findings;
import org.graunt.numerics.checks.Leaps;
import org.graunt.plugin.ensemble.age.AgeDetail;
import org.graunt.plugin.ensemble.age.AgeRoughness;
import org.graunt.plugin.ensemble.calibration.Calibration;
import org.graunt.plugin.ensemble.calibration.CauseCorrelation;
import org.graunt.plugin.ensemble.filter.AgeSchedule;
import org.graunt.plugin.ensemble.filter.CauseTrend;
import org.graunt.plugin.ensemble.filter.TrendDynamics;
import org.graunt.plugin.ensemble.filter.VolatilityCandidates;
import org.graunt.plugin.ensemble.scoring.PastForecast;

/** Local trends fitted to each cause. A year's fitted rates are those of the filter, which has seen that year. */
public final class TrendFit implements Fit {
    private final Experience data;
    private final boolean judgesShocks;
    private final List<Leaps.Leap> leaps;
    private final TrendDynamics dynamics;
    private final VolatilityCandidates candidates;
    private final List<CauseTrend> causes;
    private final AgeDetail detail;
    private final AgeRoughness roughness;
    private final Surface fitted;
    private final Calibration calibration;
    private final double[][] correlation;

    TrendFit(
            Experience data,
            boolean judgesShocks,
            List<Leaps.Leap> leaps,
            TrendDynamics dynamics,
            VolatilityCandidates candidates,
            List<CauseTrend> causes) {
        this.data = data;
        this.judgesShocks = judgesShocks;
        this.leaps = List.copyOf(leaps);
        this.dynamics = dynamics;
        this.candidates = candidates;
        this.causes = causes;
        Surface smooth = smoothRates();
        detail = new AgeDetail(data, smooth, dynamics.groups());
        roughness = new AgeRoughness(data, smooth, dynamics.groups());
        fitted = Surface.of(data.grid(), (c, a, y) -> smooth.get(c, a, y) * detail.factor(c, a, y));
        correlation = CauseCorrelation.of(causes, data.grid().yearCount());
        calibration = new Calibration(
                causes.stream()
                        .map(cause -> learns() ? cause.pastForecasts() : List.<PastForecast>of())
                        .toList(),
                correlation,
                dynamics.groups().size());
    }

    private Surface smoothRates() {
        Grid grid = data.grid();
        double[] rates = new double[grid.size()];
        for (int year = 0; year < grid.yearCount(); year++) {
            AgeSchedule schedule = new AgeSchedule(dynamics, year);
            for (int cause = 0; cause < grid.causeCount(); cause++) {
                double[] state = causes.get(cause).state(year);
                double[] logRatios = schedule.logRatios(state, state);
                for (int band = 0; band < logRatios.length; band++) {
                    rates[grid.index(cause, band, year)] =
                            Math.exp(causes.get(cause).logReference(band) + logRatios[band]);
                }
            }
        }
        return Surface.wrap(grid, rates);
    }

    @Override
    public Experience experience() {
        return data;
    }

    @Override
    public Surface fitted() {
        return fitted;
    }

    @Override
    public Findings findings() {
        return TrendFindings.of(this);
    }

    /** Whether weights and the widths of intervals come from the data; a single candidate is taken as stated. */
    boolean learns() {
        return candidates.size() > 1;
    }

    /** The positions of the years left out as shocks. */
    List<Integer> shockYears() {
        return shockYears(leaps);
    }

    static List<Integer> shockYears(List<Leaps.Leap> leaps) {
        return leaps.stream()
                .filter(Leaps.Leap::isBrief)
                .flatMap(leap -> leap.years().stream())
                .toList();
    }

    /** Whether it looked for shocks; if not, the framework does. */
    boolean judgesShocks() {
        return judgesShocks;
    }

    List<Leaps.Leap> leaps() {
        return leaps;
    }

    TrendDynamics dynamics() {
        return dynamics;
    }

    VolatilityCandidates candidates() {
        return candidates;
    }

    public CauseTrend cause(int cause) {
        return causes.get(cause);
    }

    AgeRoughness roughness() {
        return roughness;
    }

    AgeDetail detail() {
        return detail;
    }

    Calibration calibration() {
        return calibration;
    }

    /** Between causes; not to be changed. */
    double[][] correlation() {
        return correlation;
    }
}
