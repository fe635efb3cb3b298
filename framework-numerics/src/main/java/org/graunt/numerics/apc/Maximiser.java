package org.graunt.numerics.apc;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.graunt.numerics.linear.Vectors;
import org.graunt.numerics.terms.Link;

/**
 * Maximises the Poisson or binomial likelihood of a {@link Predictor} by Newton's method with Levenberg and Marquardt's damping.
 *
 * <p>Where a year or cohort has no deaths the likelihood has no maximum. If the plain fit runs off, every series with
 * an empty cell is <i>restrained</i>: each of its cells gets one more death, on the exposure that would give one at the
 * series' mean rate.
 */
final class Maximiser {
    private static final int MOST_ITERATIONS = 300;

    /** Twice the gain in log-likelihood that a step promises; after an undamped step this small, it stops. */
    private static final double LAST_GAIN = 1e-10;

    private static final double LEAST_DAMPING = 1e-13;
    private static final double NEGLIGIBLE_DAMPING = 1e-10;
    private static final double MOST_DAMPING = 1e10;

    /** The relative rounding error of the log-likelihood. */
    private static final double ROUNDING = 1e-14;

    /** A fit runs off if it puts a cell with no deaths this many times below the mean rate of its series. */
    private static final double RUN_OFF = 20;

    /** A search that has run off this far will not come back. */
    private static final double LOST = 1e6;

    private final Predictor predictor;
    private final IntPredicate restrained;
    private final double[] deaths;
    private final double[] exposure;

    private Maximiser(Predictor predictor, Sparse sparse, IntPredicate restrained) {
        this.predictor = predictor;
        this.restrained = restrained;
        WeightedCells cells = predictor.cells();
        deaths = cells.deaths.clone();
        exposure = cells.exposure.clone();
        for (int cell = 0; cell < deaths.length; cell++) {
            int series = cells.series(cell);
            if (restrained.test(series)) {
                deaths[cell] += 1;
                exposure[cell] += 1 / cells.meanRate(series);
            } else if (!cells.hasDeaths(series) && sparse.ownLevel.test(series)) {
                deaths[cell] = exposure[cell] * cells.meanRate(series);
            }
            if (predictor.link() == Link.LOGIT) {
                exposure[cell] = Binomial.lives(deaths[cell], exposure[cell]);
            }
        }
    }

    /** The best of the maxima reached from the starts. */
    static Solution maximise(Predictor predictor, Sparse sparse, List<double[]> starts) {
        WeightedCells cells = predictor.cells();
        IntPredicate always = series -> sparse.ownTrends && cells.isThin(series);
        Maximiser engine = new Maximiser(predictor, sparse, always);
        Solution plain = engine.best(starts);
        boolean remedyLeft =
                IntStream.range(0, cells.seriesCount()).anyMatch(always.negate().and(cells::isPatchy));
        if (remedyLeft
                && predictor.allows(plain.theta)
                && (!plain.converged || engine.runsOff(engine.at(plain.theta).expected, RUN_OFF))) {
            return new Maximiser(predictor, sparse, cells::isPatchy).best(starts);
        }
        return plain;
    }

    /** Whether a cell with no deaths has a rate this many times below the mean rate of its series. */
    private boolean runsOff(double[] expected, double times) {
        WeightedCells cells = predictor.cells();
        double[] seriesExpected = new double[cells.seriesCount()];
        double[] seriesExposure = new double[cells.seriesCount()];
        for (int cell = 0; cell < expected.length; cell++) {
            seriesExpected[cells.series(cell)] += expected[cell];
            seriesExposure[cells.series(cell)] += exposure[cell];
        }
        return IntStream.range(0, expected.length)
                .filter(cell -> deaths[cell] == 0 && cells.isPatchy(cells.series(cell)))
                .anyMatch(cell -> times * expected[cell] / exposure[cell]
                        < seriesExpected[cells.series(cell)] / seriesExposure[cells.series(cell)]);
    }

    private Solution best(List<double[]> starts) {
        return starts.stream()
                .map(this::climb)
                .max(Comparator.comparing(Solution::converged).thenComparingDouble(Solution::height))
                .orElseThrow();
    }

    private Solution climb(double[] start) {
        Point here = at(start);
        double damping = NEGLIGIBLE_DAMPING;
        int iterations = 0;
        while (iterations < MOST_ITERATIONS
                && damping < MOST_DAMPING
                && predictor.allows(here.theta)
                && !runsOff(here.expected, LOST)) {
            iterations++;
            NewtonSystem curvature =
                    new NewtonSystem(predictor, here.theta, deaths, here.expected, here.variance, true);
            double[] step = curvature.step(damping);
            if (step == null) {
                curvature = new NewtonSystem(predictor, here.theta, deaths, here.expected, here.variance, false);
                step = curvature.step(damping);
            }
            while (damping < MOST_DAMPING) {
                if (step != null) {
                    Point next = at(Vectors.sum(1, here.theta, 1, step));
                    if (next.height >= here.height - ROUNDING * Math.abs(here.height)) {
                        if (curvature.gain(step) < LAST_GAIN && damping <= NEGLIGIBLE_DAMPING) {
                            return new Solution(next.theta, next.height, restrained, iterations, true);
                        }
                        here = next;
                        damping = Math.max(damping / 10, LEAST_DAMPING);
                        break;
                    }
                }
                damping *= 5;
                step = curvature.step(damping);
            }
        }
        return new Solution(here.theta, here.height, restrained, iterations, false);
    }

    private Point at(double[] theta) {
        double[] logs = predictor.logRates(theta);
        double[] expected = new double[logs.length];
        double[] variance = predictor.link() == Link.LOG ? expected : new double[logs.length];
        double height = 0;
        for (int cell = 0; cell < logs.length; cell++) {
            if (predictor.link() == Link.LOG) {
                expected[cell] = exposure[cell] * Math.exp(logs[cell]);
                height += deaths[cell] * logs[cell] - expected[cell];
            } else {
                double q = Binomial.probability(logs[cell]);
                expected[cell] = exposure[cell] * q;
                variance[cell] = expected[cell] * (1 - q);
                height += deaths[cell] * logs[cell] - exposure[cell] * Binomial.force(logs[cell]);
            }
        }
        return new Point(theta, expected, variance, height);
    }

    private record Point(double[] theta, double[] expected, double[] variance, double height) {}

    /**
     * What a model leaves to a single series' deaths.
     *
     * @param ownLevel the series with a level of their own, which half a death sets if they have none
     * @param ownTrends whether each has a trend of its own, which is always restrained below one death a year
     */
    record Sparse(IntPredicate ownLevel, boolean ownTrends) {}

    /** A maximum, with its log-likelihood less a constant and the series that were restrained. */
    record Solution(double[] theta, double height, IntPredicate restrained, int iterations, boolean converged) {}
}
