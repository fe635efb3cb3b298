package org.graunt.plugin.ensemble.layer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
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
    private final AgeSchedule schedule;
    private final int knots;
    /** By cause and year ahead, the central state a year before. */
    private final double[][][] before;

    /** The positions in the state of the elements that have innovations, part by part. */
    private final int[] innovated;

    private final Surface central;
    private final List<Root> stateRoots = new ArrayList<>();
    private final List<List<Root>> innovationRoots = new ArrayList<>();

    LayerFuture(Layer layer, int horizon) {
        this.layer = layer;
        dynamics = layer.dynamics();
        grid = layer.grid().following(horizon);
        int years = layer.grid().yearCount();
        schedule = new AgeSchedule(dynamics, years, horizon);
        knots = dynamics.cohorts().knots(years + horizon);
        before = new double[grid.causeCount()][horizon][];
        central = central(years);
        innovated = Arrays.stream(StatePart.values())
                .flatMapToInt(part -> IntStream.range(
                        dynamics.at(part), dynamics.at(part) + dynamics.groups().size()))
                .toArray();
        for (int cause = 0; cause < grid.causeCount(); cause++) {
            TrendFilter last = layer.cause(cause).last();
            int from = last.firstAlive();
            stateRoots.add(
                    new Root(from, dynamics.at(StatePart.NOISE) - from, (i, j) -> last.covariance(from + i, from + j)));
            List<double[][]> innovations = dynamics.innovations(last.volatility());
            innovationRoots.add(Arrays.stream(StatePart.values())
                    .map(part -> {
                        double[][] covariance = innovations.get(part.position());
                        return new Root(
                                part.position() * covariance.length, covariance.length, (i, j) -> covariance[i][j]);
                    })
                    .toList());
        }
    }

    private Surface central(int years) {
        double[] rates = new double[grid.size()];
        for (int cause = 0; cause < grid.causeCount(); cause++) {
            CauseTrend trend = layer.cause(cause);
            double[] state = trend.last().mean();
            double[] cohorts = schedule.cohortEffects(withLaterCohorts(state, new double[knots - dynamics.knots()]));
            double[] logRatios = new double[grid.yearCount() * grid.ageCount()];
            for (int h = 0; h < grid.yearCount(); h++) {
                before[cause][h] = state.clone();
                dynamics.advance(state);
                schedule.write(h, state, cohorts, 1, logRatios);
                for (int band = 0; band < grid.ageCount(); band++) {
                    rates[grid.index(cause, band, h)] =
                            Math.exp(trend.logReference(band) + logRatios[grid.index(0, band, h)])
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
        return innovated.length + (dynamics.calendar().isEmpty() ? 0 : 1);
    }

    /**
     * One path's calibrated deviations from the central log rates, by cause, and then by year and band. The {@link
     * SharedNormals} come by series, of which its causes are those from {@code first}.
     */
    double[][] deviations(double[][] atStart, double[][] yearly, int first) {
        double[][] deviations = new double[grid.causeCount()][];
        double[][] innovations = new double[drawsInAYear()][grid.yearCount()];
        Arrays.setAll(
                deviations, cause -> deviations(cause, atStart[first + cause], yearly[first + cause], innovations));
        return deviations;
    }

    private double[] deviations(int cause, double[] atStart, double[] yearly, double[][] innovations) {
        int horizon = grid.yearCount();
        double[] errors = new double[dynamics.size()];
        Root start = stateRoots.get(cause);
        start.addTo(errors, atStart);
        double[] cohorts = schedule.cohortEffects(
                withLaterCohorts(errors, Arrays.copyOfRange(atStart, start.size(), atStart.length)));
        for (int k = 0; k < innovations.length; k++) {
            takeEach(innovations.length, yearly, k, innovations[k]);
        }
        innovationRoots.get(cause).forEach(root -> root.correlate(innovations));
        double[] deviations = new double[horizon * grid.ageCount()];
        for (int h = 0; h < horizon; h++) {
            advance(errors, innovations, h);
            for (int group = 0;
                    innovations.length > innovated.length
                            && group < dynamics.groups().size();
                    group++) {
                errors[dynamics.shockAt() + group] += PassingShock.LEFT_DEVIATION
                        * dynamics.shock(before[cause][h], group)
                        * innovations[innovated.length][h];
            }
            schedule.write(h, errors, cohorts, layer.calibration().ofCause(cause, h + 1), deviations);
        }
        return deviations;
    }

    private static void takeEach(int step, double[] values, int first, double[] into) {
        for (int i = 0; i < into.length; i++) {
            into[i] = values[first + i * step];
        }
    }

    private void advance(double[] errors, double[][] innovations, int h) {
        dynamics.advanceError(errors);
        for (int k = 0; k < innovated.length; k++) {
            errors[innovated[k]] += innovations[k][h];
        }
    }
}
