package org.graunt.plugin.ensemble.layer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;
import org.graunt.plugin.ensemble.filter.AgeSchedule;
import org.graunt.plugin.ensemble.filter.CauseTrend;
import org.graunt.plugin.ensemble.filter.CohortKnots;
import org.graunt.plugin.ensemble.filter.PassingShock;
import org.graunt.plugin.ensemble.filter.StatePart;
import org.graunt.plugin.ensemble.filter.TrendDynamics;
import org.graunt.plugin.ensemble.filter.TrendFilter;

/**
 * The future of a {@link Layer}. A random walk draws the error in the last state and each later year's innovations, and
 * carries them on by the same dynamics as the central path.
 */
final class LayerFuture {
    private final Layer layer;
    private final TrendDynamics dynamics;
    private final Grid grid;
    private final AgeSchedule[] schedules;
    private final int knots;
    /** By cause and year ahead, the central state a year before. */
    private final double[][][] before;

    private final Surface central;
    private final List<Root> stateRoots = new ArrayList<>();
    private final List<List<Root>> innovationRoots = new ArrayList<>();

    LayerFuture(Layer layer, int horizon) {
        this.layer = layer;
        dynamics = layer.dynamics();
        grid = layer.grid().following(horizon);
        int years = layer.grid().yearCount();
        schedules = new AgeSchedule[horizon];
        Arrays.setAll(schedules, h -> new AgeSchedule(dynamics, years + h));
        knots = dynamics.cohorts().knots(years + horizon);
        before = new double[grid.causeCount()][horizon][];
        central = central(years);
        for (int cause = 0; cause < grid.causeCount(); cause++) {
            TrendFilter last = layer.cause(cause).last();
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

    private Surface central(int years) {
        double[] rates = new double[grid.size()];
        for (int cause = 0; cause < grid.causeCount(); cause++) {
            CauseTrend trend = layer.cause(cause);
            double[] state = trend.last().mean();
            double[] cohorts = withLaterCohorts(state, new double[knots - dynamics.knots()]);
            for (int h = 0; h < schedules.length; h++) {
                before[cause][h] = state.clone();
                dynamics.advance(state);
                double[] logRatios = schedules[h].logRatios(state, cohorts);
                for (int band = 0; band < logRatios.length; band++) {
                    rates[grid.index(cause, band, h)] = Math.exp(trend.logReference(band) + logRatios[band])
                            * layer.detail().factor(cause, band, years + h);
                }
            }
        }
        return Surface.wrap(grid, rates);
    }

    Surface central() {
        return central;
    }

    /** The state's knots, and then those of the generations to come, moved by one normal draw each. */
    private double[] withLaterCohorts(double[] state, double[] normals) {
        double[] all = Arrays.copyOf(state, knots);
        for (int k = dynamics.knots(); k < knots; k++) {
            all[k] = CohortKnots.expected(all, k)
                    + CohortKnots.INNOVATION * dynamics.prior().cohortDeviation() * normals[k - dynamics.knots()];
        }
        return all;
    }

    /** The numbers of standard normal draws that each cause takes at the start of a walk. */
    int drawsAtStart() {
        return stateRoots.get(0).size() + knots - dynamics.knots();
    }

    /** And in each year. */
    int drawsInAYear() {
        return StatePart.values().length * dynamics.groups().size()
                + (dynamics.calendar().isEmpty() ? 0 : 1);
    }

    /** One path's distance from the central one. Draws come by series, of which its causes are those from {@code first}. */
    final class Errors {
        private final int first;
        private final double[][] errors = new double[grid.causeCount()][dynamics.size()];
        private final double[][] cohorts = new double[grid.causeCount()][];
        private int h;

        Errors(double[][] normals, int first) {
            this.first = first;
            for (int cause = 0; cause < errors.length; cause++) {
                Root root = stateRoots.get(cause);
                double[] own = normals[first + cause];
                root.addTo(errors[cause], own, 0);
                cohorts[cause] = withLaterCohorts(errors[cause], Arrays.copyOfRange(own, root.size(), own.length));
            }
        }

        /** Moves on a year, and returns the calibrated deviations in log rates by cause and band. */
        double[][] next(double[][] normals) {
            double[][] deviations = new double[errors.length][];
            for (int cause = 0; cause < errors.length; cause++) {
                advance(cause, normals[first + cause]);
                double factor = layer.calibration().ofCause(cause, h + 1);
                double[] own = schedules[h].logRatios(errors[cause], cohorts[cause]);
                Arrays.setAll(own, band -> factor * own[band]);
                deviations[cause] = own;
            }
            h++;
            return deviations;
        }

        private void advance(int cause, double[] normals) {
            dynamics.advanceError(errors[cause]);
            int used = 0;
            for (Root root : innovationRoots.get(cause)) {
                root.addTo(errors[cause], normals, used);
                used += root.size();
            }
            for (int group = 0;
                    used < normals.length && group < dynamics.groups().size();
                    group++) {
                errors[cause][dynamics.shockAt() + group] +=
                        PassingShock.LEFT_DEVIATION * dynamics.shock(before[cause][h], group) * normals[used];
            }
        }
    }
}
