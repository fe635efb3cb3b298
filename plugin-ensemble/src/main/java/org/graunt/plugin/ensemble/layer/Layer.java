package org.graunt.plugin.ensemble.layer;

import java.util.List;
import java.util.stream.IntStream;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;
import org.graunt.numerics.linear.Vectors;
import org.graunt.plugin.ensemble.age.AgeDetail;
import org.graunt.plugin.ensemble.age.AgeGroups;
import org.graunt.plugin.ensemble.age.AgeRoughness;
import org.graunt.plugin.ensemble.age.StandardisedDeaths;
import org.graunt.plugin.ensemble.calibration.Calibration;
import org.graunt.plugin.ensemble.calibration.Correlations;
import org.graunt.plugin.ensemble.filter.AgeSchedule;
import org.graunt.plugin.ensemble.filter.CauseTrend;
import org.graunt.plugin.ensemble.filter.ShockCalendar;
import org.graunt.plugin.ensemble.filter.TrendDynamics;
import org.graunt.plugin.ensemble.filter.TrendPrior;
import org.graunt.plugin.ensemble.scoring.PastForecast;
import org.jspecify.annotations.Nullable;

/**
 * A local trend fitted to each cause of one experience. A year's fitted rates are those of the filter, which has seen that
 * year. Where exposure is the deaths expected at other rates, these rates are ratios to those.
 */
public final class Layer {
    /** The horizon at which the causes' uncertainties are compared. */
    private static final int YEARS_AHEAD = 5;

    private final Experience data;
    private final TrendDynamics dynamics;
    private final List<CauseTrend> causes;
    private final AgeDetail detail;
    private final AgeRoughness roughness;
    private final Surface fitted;
    private final Calibration calibration;
    private final double[][] correlation;
    private final double[] deviations;

    /** {@code pool} is the common layer if this is a member's ratio to it. */
    Layer(Experience data, TrendPrior prior, ShockCalendar calendar, @Nullable Layer pool) {
        this.data = data;
        AgeGroups groups = new AgeGroups(data.grid().ages());
        dynamics = new TrendDynamics(groups, data.grid().yearCount(), prior, calendar);
        causes = IntStream.range(0, data.grid().causeCount())
                .parallel()
                .mapToObj(cause -> new CauseTrend(StandardisedDeaths.of(data, cause, groups), dynamics))
                .toList();
        Surface smooth = smoothRates();
        detail = new AgeDetail(data, smooth, groups);
        roughness = new AgeRoughness(data, smooth, groups);
        fitted = withDetail(smooth);
        correlation = Correlations.ofCauses(
                causes.stream().map(CauseTrend::yearlySurprises).toList());
        calibration = pool == null ? calibrated() : calibratedLike(pool);
        deviations = Vectors.of(
                causes.size(),
                cause -> calibration.ofCause(cause, YEARS_AHEAD)
                        * causes.get(cause).last().deviationOfChange(groups.size() / 2, YEARS_AHEAD));
    }

    /** On data with one more year than that of {@code start}, from which it keeps all that bears only on random paths. */
    Layer(Experience data, Layer start) {
        this.data = data;
        causes = IntStream.range(0, data.grid().causeCount())
                .mapToObj(cause -> start.cause(cause).updated(data, cause))
                .toList();
        dynamics = causes.get(0).dynamics();
        Surface smooth = smoothRates();
        detail = new AgeDetail(data, smooth, dynamics.groups());
        fitted = withDetail(smooth);
        roughness = start.roughness;
        correlation = start.correlation;
        calibration = start.calibration;
        deviations = start.deviations;
    }

    private Surface withDetail(Surface smooth) {
        return Surface.of(data.grid(), (c, a, y) -> smooth.get(c, a, y) * detail.factor(c, a, y));
    }

    private Calibration calibrated() {
        return new Calibration(
                causes.stream()
                        .map(cause -> learns() ? cause.pastForecasts() : List.<PastForecast>of())
                        .toList(),
                correlation,
                dynamics.groups().size());
    }

    /** The ratio's paths stand to the pool's as their past yearly errors did, which keeps the members as correlated. */
    private Calibration calibratedLike(Layer pool) {
        return pool.calibration.times(Vectors.of(
                causes.size(),
                cause -> learns()
                        ? cause(cause).sizeOfSurprises() / pool.cause(cause).sizeOfSurprises()
                        : 1));
    }

    private Surface smoothRates() {
        Grid grid = data.grid();
        double[] rates = new double[grid.size()];
        for (int year = 0; year < grid.yearCount(); year++) {
            AgeSchedule schedule = new AgeSchedule(dynamics, year, 1);
            for (int cause = 0; cause < grid.causeCount(); cause++) {
                double[] state = causes.get(cause).state(year);
                double[] logRatios = new double[dynamics.groups().bandCount()];
                schedule.write(0, state, schedule.cohortEffects(state), 1, logRatios);
                for (int band = 0; band < logRatios.length; band++) {
                    rates[grid.index(cause, band, year)] =
                            Math.exp(causes.get(cause).logReference(band) + logRatios[band]);
                }
            }
        }
        return Surface.wrap(grid, rates);
    }

    public Grid grid() {
        return data.grid();
    }

    Experience data() {
        return data;
    }

    Surface fitted() {
        return fitted;
    }

    /** Whether weights and the widths of intervals come from the data; a single candidate is taken as stated. */
    public boolean learns() {
        return dynamics.prior().candidates().size() > 1;
    }

    public TrendDynamics dynamics() {
        return dynamics;
    }

    public CauseTrend cause(int cause) {
        return causes.get(cause);
    }

    /** The effective number of parameters. */
    public double freeParameters() {
        double parameters = detail.freeParameters();
        for (CauseTrend cause : causes) {
            parameters += cause.freeParameters();
        }
        return parameters;
    }

    AgeRoughness roughness() {
        return roughness;
    }

    AgeDetail detail() {
        return detail;
    }

    public Calibration calibration() {
        return calibration;
    }

    /**
     * Each cause's covariance with the causes' mean, over the variance of that mean: how far it moves for each unit by
     * which the mean does. Their mean is 1.
     */
    public double[] slopesOnMean(double[] shares) {
        double[] weighted = Vectors.of(shares.length, cause -> shares[cause] * deviations[cause]);
        double[] covariances =
                Vectors.of(shares.length, cause -> deviations[cause] * Vectors.dot(correlation[cause], weighted));
        double variance = Vectors.dot(shares, covariances);
        return Vectors.of(shares.length, cause -> covariances[cause] / variance);
    }

    /** Of the change in each cause's log rate over the next years, at the middle age group. */
    double[] deviations() {
        return deviations.clone();
    }

    /** Between causes; not to be changed. */
    public double[][] correlation() {
        return correlation;
    }
}
