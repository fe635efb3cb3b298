package org.graunt.core.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;
import org.graunt.api.pool.View;
import org.graunt.api.result.Check;
import org.graunt.core.manifest.SimulationKeys;
import org.graunt.core.results.Figure;
import org.graunt.core.results.RateSpread;
import org.graunt.core.results.ScenarioOutcome;
import org.graunt.core.results.Spread;
import org.graunt.numerics.random.SampleQuantiles;

/** Judges the random paths: whether they surround the central one, and whether there are enough of them. */
public final class SimulationChecks {
    private static final int PATHS_IN_A_TAIL = 5;
    private static final double MOST_ERROR = 0.25;
    private static final double USUAL_TAIL = 0.05;

    /** Quantiles nearer the middle than this are not taken as the ends of an interval. */
    private static final double WIDEST_TAIL = 0.25;

    private static final int FEWEST_PATHS_TO_RANK = 20;
    private static final double CELLS_OUTSIDE = 0.05;
    /** In standard deviations: a tenth of a normal law's 99.5% value at risk. */
    private static final double MOST_BIAS = 0.25;

    private static final double WILD_FACTOR = 10;

    /** Differences below this share are rounding, or the width of a bin of the rates' histograms. */
    private static final double SAME_FIGURE = 1e-9;

    private static final double SAME_RATE = 1e-3;

    private static final String NO_BEST_ESTIMATE =
            "the central path is then no best estimate; use the median of the paths, or another model or projector";

    private final int paths;
    private final View view;
    private final List<Double> quantiles;

    /** Those of the spreads, which include what other cases ask for. */
    private final List<Double> reported;

    /** For a case's simulation. */
    public SimulationChecks(SimulationKeys keys, List<Double> reported) {
        this.reported = reported;
        this.paths = keys.paths();
        this.quantiles = keys.quantiles();
        this.view = keys.view();
    }

    /** The checks of the baseline's rates. {@code data} is the grid that was fitted. */
    public void ofRates(ScenarioOutcome baseline, Grid data, Checklist list) {
        double farthest =
                inner().min(Comparator.comparingDouble(SimulationChecks::tail)).orElse(0.5);
        double beyond = Math.round(paths * tail(farthest) * 1e6) / 1e6;
        list.add(Check.atLeast(
                "tail-paths",
                beyond,
                PATHS_IN_A_TAIL,
                "the quantile " + farthest + " rests on the " + Words.number(beyond) + " of " + paths
                        + " paths that lie beyond it",
                "set simulation.paths to " + (long) Math.ceil(PATHS_IN_A_TAIL / tail(farthest) - 1e-6) + " or more"));
        RateSpread spread = baseline.totalSpread();
        if (spread != null) {
            Surface central = baseline.totalRates();
            list.add(wildPaths(central, spread.mean(), data));
            if (paths >= FEWEST_PATHS_TO_RANK && quantiles.contains(lowTail()) && quantiles.contains(highEnd())) {
                list.add(centralRates(central, spread, data));
            }
        }
    }

    /** The quantiles 0 and 1 are the sample's own extremes, and estimate nothing. */
    private Stream<Double> inner() {
        return quantiles.stream().filter(p -> tail(p) > 0);
    }

    private static double tail(double quantile) {
        return Math.min(quantile, 1 - quantile);
    }

    private double lowTail() {
        return inner().filter(p -> p <= WIDEST_TAIL).min(Double::compare).orElse(USUAL_TAIL);
    }

    private double highEnd() {
        return inner().filter(p -> p >= 1 - WIDEST_TAIL).max(Double::compare).orElse(1 - USUAL_TAIL);
    }

    private static Check wildPaths(Surface central, Surface mean, Grid data) {
        Grid grid = central.grid();
        double most = 0;
        int where = grid.index(0, 0, data.yearCount());
        for (int year = data.yearCount(); year < grid.yearCount(); year++) {
            for (int age = 0; age < Math.min(data.ageCount(), grid.ageCount()); age++) {
                int cell = grid.index(0, age, year);
                if (central.get(cell) > 0 && mean.get(cell) / central.get(cell) > most) {
                    most = Math.min(Double.MAX_VALUE, mean.get(cell) / central.get(cell));
                    where = cell;
                }
            }
        }
        return Check.atMost(
                "wild-paths",
                most,
                WILD_FACTOR,
                "the paths' mean death rate is up to " + Words.against(most) + " the central one ("
                        + grid.describe(where) + ")",
                "the intervals then mean little; few deaths or a break in the data can cause this, which wider age bands, merged causes or other years avoid");
    }

    private Check centralRates(Surface central, RateSpread spread, Grid data) {
        Surface low = spread.quantiles().get(reported.indexOf(lowTail()));
        Surface high = spread.quantiles().get(reported.indexOf(highEnd()));
        Grid grid = central.grid();
        int first = grid.index(0, 0, data.yearCount());
        int[] outside = IntStream.range(first, grid.size())
                .filter(i ->
                        central.get(i) < low.get(i) * (1 - SAME_RATE) || central.get(i) > high.get(i) * (1 + SAME_RATE))
                .toArray();
        double share = (double) outside.length / (grid.size() - first);
        return Check.atMost(
                "central-rates",
                share,
                CELLS_OUTSIDE,
                "the central death rate lies outside its own interval in " + Words.percent(share)
                        + " of the projected cells"
                        + (outside.length == 0 ? "" : " (the first: " + grid.describe(outside[0]) + ")"),
                NO_BEST_ESTIMATE);
    }

    /** The checks of one main figure. A shock that happens by chance is rightly missing from the central path. */
    public List<Check> ofFigure(Figure figure, double[] values, boolean byChance) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        double size = Math.max(Math.abs(sorted[0]), Math.abs(sorted[paths - 1]));
        if (paths < FEWEST_PATHS_TO_RANK
                || Math.max(sorted[paths - 1], figure.central()) - Math.min(sorted[0], figure.central())
                        <= SAME_FIGURE * size) {
            return List.of();
        }
        List<Check> checks = new ArrayList<>();
        monteCarloError(figure, sorted).ifPresent(checks::add);
        if (!byChance) {
            checks.add(centralValue(figure, sorted, SAME_FIGURE * size));
        }
        if (view == View.ONE_YEAR) {
            checks.add(oneYearBias(figure));
        }
        return checks;
    }

    /**
     * A year's news should leave a figure where it is, on average. The gap between the paths' mean and the central value, less
     * two of its standard errors, is measured in standard deviations of the paths.
     */
    private Check oneYearBias(Figure figure) {
        Spread spread = Objects.requireNonNull(figure.spread());
        double gap = spread.mean() - figure.central();
        double deviation = Math.max(spread.sd(), SAME_FIGURE * Math.abs(gap));
        return Check.atMost(
                "one-year-bias",
                gap == 0 ? 0 : Math.max(0, Math.abs(gap) / deviation - 2 / Math.sqrt(paths)),
                MOST_BIAS,
                "after a year and a refit, " + Words.figureOf(figure.valuation(), figure.label()) + " has the mean "
                        + Words.figure(spread.mean()) + ", against the central " + Words.figure(figure.central())
                        + " and with a standard deviation of " + Words.number(spread.sd()),
                "the refit moves the forecast on average, as when a window or a jump-off moves on by a year, and a"
                        + " one-year value at risk includes that shift; compare the quantiles with the mean, or use another model or projector");
    }

    private Check centralValue(Figure figure, double[] sorted, double rounding) {
        long above = Arrays.stream(sorted)
                .filter(value -> value > figure.central() + rounding)
                .count();
        long below = Arrays.stream(sorted)
                .filter(value -> value < figure.central() - rounding)
                .count();
        double limit = above > below ? 1 - lowTail() : highEnd();
        boolean outside = figure.central() < SampleQuantiles.quantile(sorted, lowTail()) - rounding
                || figure.central() > SampleQuantiles.quantile(sorted, highEnd()) + rounding;
        // Within a path of the limit, the verdict is that of the interval as it is printed, which interpolates.
        double counted = (double) Math.max(above, below) / paths;
        double share = outside ? Math.max(counted, Math.min(1, limit + 0.5 / paths)) : Math.min(counted, limit);
        return Check.atMost(
                "central-value",
                share,
                limit,
                "the central " + Words.figureOf(figure.valuation(), figure.label()) + " of "
                        + Words.figure(figure.central()) + " lies "
                        + (above > below ? "below " : "above ") + Words.percent(share)
                        + " of the paths, whose median is "
                        + Words.figure(SampleQuantiles.quantile(sorted, 0.5)),
                NO_BEST_ESTIMATE);
    }

    /**
     * A quantile's standard error against its distance from the median, or against the figure's standard deviation where
     * that is larger.
     */
    private Optional<Check> monteCarloError(Figure figure, double[] sorted) {
        double median = SampleQuantiles.quantile(sorted, 0.5);
        double deviation = Objects.requireNonNull(figure.spread()).sd();
        Check worst = null;
        for (double p : inner().toList()) {
            double error = SampleQuantiles.standardError(sorted, p);
            double quantile = SampleQuantiles.quantile(sorted, p);
            double share = error == 0 ? 0 : error / Math.max(Math.abs(quantile - median), deviation);
            if (worst == null || share > worst.value()) {
                worst = Check.atMost(
                        "monte-carlo-error",
                        share,
                        MOST_ERROR,
                        "the quantile " + p + " of " + Words.figureOf(figure.valuation(), figure.label()) + " is "
                                + Words.figure(quantile) + " with a Monte Carlo error of about " + Words.number(error)
                                + ", "
                                + Words.percent(share) + " of the spread",
                        "raise simulation.paths; four times as many halve the error, unless the quantile sits on the edge of a rare event");
            }
        }
        return Optional.ofNullable(worst);
    }
}
