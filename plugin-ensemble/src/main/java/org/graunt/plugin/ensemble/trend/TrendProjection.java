package org.graunt.plugin.ensemble.trend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.graunt.api.Projection;
import org.graunt.api.Randomness;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;
import org.graunt.numerics.random.CorrelatedNormals;
import org.graunt.plugin.ensemble.filter.AgeSchedule;
import org.graunt.plugin.ensemble.filter.CauseTrend;
import org.graunt.plugin.ensemble.filter.CohortKnots;
import org.graunt.plugin.ensemble.filter.StatePart;
import org.graunt.plugin.ensemble.filter.TrendDynamics;
import org.graunt.plugin.ensemble.filter.TrendFilter;

/**
 * The future of a {@link TrendFit}. A random path draws the error in the last state and each later year's innovations,
 * every normal draw correlated between causes, and carries them on by the same dynamics as the central path.
 */
final class TrendProjection implements Projection {
    private final TrendFit fit;
    private final TrendDynamics dynamics;
    private final Grid grid;
    private final AgeSchedule[] schedules;
    private final int knots;
    private final Surface central;
    private final CorrelatedNormals betweenCauses;
    private final List<Root> stateRoots = new ArrayList<>();
    private final List<List<Root>> innovationRoots = new ArrayList<>();

    TrendProjection(TrendFit fit, int horizon, double longTermRate) {
        this.fit = fit;
        dynamics = fit.dynamics();
        grid = fit.experience().grid().following(horizon);
        int years = fit.experience().grid().yearCount();
        schedules = new AgeSchedule[horizon];
        Arrays.setAll(schedules, h -> new AgeSchedule(dynamics, years + h));
        knots = dynamics.cohorts().knots(years + horizon);
        central = central(years, longTermRate);
        betweenCauses = CorrelatedNormals.withCovariance(fit.correlation());
        for (int cause = 0; cause < grid.causeCount(); cause++) {
            TrendFilter last = fit.cause(cause).last();
            int from = last.firstAlive();
            stateRoots.add(
                    new Root(from, dynamics.at(StatePart.NOISE) - from, (i, j) -> last.covariance(from + i, from + j)));
            List<double[][]> innovations = dynamics.innovations(last.volatility());
            innovationRoots.add(Arrays.stream(StatePart.values())
                    .map(part -> {
                        double[][] covariance = innovations.get(part.position());
                        return new Root(dynamics.at(part), covariance.length, (i, j) -> covariance[i][j]);
                    })
                    .toList());
        }
    }

    private Surface central(int years, double longTermRate) {
        double[] rates = new double[grid.size()];
        for (int cause = 0; cause < grid.causeCount(); cause++) {
            CauseTrend trend = fit.cause(cause);
            double[] state = trend.last().mean();
            double[] cohorts = withLaterCohorts(state, new double[knots - dynamics.knots()]);
            for (int h = 0; h < schedules.length; h++) {
                dynamics.advance(state, longTermRate);
                double[] logRatios = schedules[h].logRatios(state, cohorts);
                for (int band = 0; band < logRatios.length; band++) {
                    rates[grid.index(cause, band, h)] = Math.exp(trend.logReference(band) + logRatios[band])
                            * fit.detail().factor(cause, band, years + h);
                }
            }
        }
        return Surface.wrap(grid, rates);
    }

    @Override
    public Surface central() {
        return central;
    }

    @Override
    public Surface path(Randomness random) {
        RandomGenerator generator = random.generator();
        int causes = grid.causeCount();
        double[][] errors = new double[causes][dynamics.size()];
        double[][] cohorts = new double[causes][];
        double[][] start = normals(stateRoots.get(0).size(), generator);
        double[][] births = normals(knots - dynamics.knots(), generator);
        for (int cause = 0; cause < causes; cause++) {
            stateRoots.get(cause).addTo(errors[cause], start[cause]);
            cohorts[cause] = withLaterCohorts(errors[cause], births[cause]);
        }
        double[] rates = central.toArray();
        double[][] deviations = new double[causes][];
        for (int h = 0; h < schedules.length; h++) {
            advance(errors, generator);
            for (int cause = 0; cause < causes; cause++) {
                deviations[cause] = schedules[h].logRatios(errors[cause], cohorts[cause]);
            }
            for (int band = 0; band < grid.ageCount(); band++) {
                double roughness = fit.roughness().at(band);
                move(rates, band, h, deviations, roughness == 0 ? 0 : roughness * generator.nextGaussian());
            }
        }
        return Surface.wrap(grid, rates);
    }

    /**
     * Moves one age's central rates by the calibrated deviations, and scales them to a total that has moved by κ Δ. The
     * central total is thus the median of the paths', where a plain sum of log-normal causes would lie above it.
     */
    private void move(double[] rates, int band, int h, double[][] deviations, double ownDeviation) {
        double before = 0;
        double after = 0;
        double together = 0;
        for (int cause = 0; cause < deviations.length; cause++) {
            int at = grid.index(cause, band, h);
            double deviation = fit.calibration().ofCause(cause, h + 1) * deviations[cause][band];
            before += rates[at];
            together += rates[at] * deviation;
            rates[at] *= Math.exp(deviation);
            after += rates[at];
        }
        double scale = before / after * Math.exp(fit.calibration().ofTotal(h + 1) * together / before + ownDeviation);
        for (int cause = 0; cause < deviations.length; cause++) {
            rates[grid.index(cause, band, h)] *= scale;
        }
    }

    private void advance(double[][] errors, RandomGenerator generator) {
        for (double[] error : errors) {
            dynamics.advance(error, 0);
        }
        for (int part = 0; part < innovationRoots.get(0).size(); part++) {
            double[][] normals = normals(dynamics.groups().size(), generator);
            for (int cause = 0; cause < errors.length; cause++) {
                innovationRoots.get(cause).get(part).addTo(errors[cause], normals[cause]);
            }
        }
    }

    /** The state's knots, and then those of the generations to come, moved by one normal draw each. */
    private double[] withLaterCohorts(double[] state, double[] normals) {
        double[] all = Arrays.copyOf(state, knots);
        for (int k = dynamics.knots(); k < knots; k++) {
            all[k] = CohortKnots.expected(all, k)
                    + CohortKnots.INNOVATION * dynamics.cohortDeviation() * normals[k - dynamics.knots()];
        }
        return all;
    }

    /** So many standard normal draws for each cause, correlated between causes only. */
    private double[][] normals(int count, RandomGenerator generator) {
        double[][] normals = new double[grid.causeCount()][count];
        for (int k = 0; k < count; k++) {
            double[] draw = betweenCauses.next(generator);
            for (int cause = 0; cause < draw.length; cause++) {
                normals[cause][k] = draw[cause];
            }
        }
        return normals;
    }
}
