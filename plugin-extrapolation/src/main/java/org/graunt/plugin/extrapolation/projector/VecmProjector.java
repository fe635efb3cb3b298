package org.graunt.plugin.extrapolation.projector;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.graunt.api.Fit;
import org.graunt.api.IndexFit;
import org.graunt.api.Projection;
import org.graunt.api.Projector;
import org.graunt.api.Randomness;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.input.InputException;
import org.graunt.api.option.Option;
import org.graunt.api.result.Check;
import org.graunt.api.result.Findings;
import org.graunt.api.result.Table;
import org.graunt.numerics.series.IndexProjection;
import org.graunt.numerics.series.JumpOff;
import org.jspecify.annotations.Nullable;

/** A vector error-correction model of all indices together. */
final class VecmProjector implements Projector {
    /** The level of the trace tests. */
    private static final double SIGNIFICANCE = 0.05;

    /** Steps beyond the bare minimum, at which the first canonical correlation is next to 1 whatever the data. */
    private static final int SPARE_STEPS = 2;

    /** With fewer steps than this for each coefficient of an equation, chance relations are common. */
    private static final int STEPS_FOR_TRUST = 4;

    record Options(
            @Option(value = "The number of long-run relations. Left out: chosen by trace tests at 5%.", min = 0)
            @Nullable
            Integer rank,

            @Option(
                    value = "The number of lagged steps in each equation: the order of the autoregression, less one.",
                    orElse = "0",
                    min = 0,
                    max = 5)
            int lags,

            @Option(value = "Whether the long-run relations may have a linear trend of their own.", orElse = "false")
            boolean trend,

            @Option(value = JumpOff.HELP, orElse = "fitted") JumpOff jumpOff,

            @Option(value = IndexProjectors.DRIFT_UNCERTAINTY, orElse = "true")
            boolean driftUncertainty) {}

    private final Options options;

    VecmProjector(Options options) {
        this.options = options;
    }

    @Override
    public void check(Experience experience) {
        Grid grid = experience.grid();
        usableYears(
                grid.yearCount(),
                year -> IntStream.range(0, grid.causeCount()).allMatch(cause -> experience.isObserved(cause, year)));
    }

    private int[] usableYears(int yearCount, IntPredicate complete) {
        int[] years = Panel.runs(yearCount, complete, options.lags() + 1);
        if (years.length < stepsNeeded(1)) {
            throw new InputException(
                    "vecm with " + options.lags() + " lags needs " + stepsNeeded(1) + " years that have data"
                            + " for all causes, as do the " + (options.lags() + 1) + " before each, but there are "
                            + years.length
                            + "; fit more years, lower lags, or choose random-walk");
        }
        return years;
    }

    /** The coefficients of an equation of full rank, and then enough for the covariance of the shocks. */
    private int stepsNeeded(int series) {
        return series * (options.lags() + 2) + (options.trend() ? 2 : 1) + SPARE_STEPS;
    }

    @Override
    public Projection project(Fit fit, int horizon, Randomness random) {
        List<Series> indices = Series.of((IndexFit) fit);
        int[] years = usableYears(
                fit.experience().grid().yearCount(),
                year -> indices.stream().noneMatch(series -> Double.isNaN(series.values()[year])));
        Panel panel = new Panel(indices, years);
        Findings.Builder findings = Findings.builder();
        int size = panel.componentCount();
        while (stepsNeeded(size) > years.length) {
            size--;
        }
        if (size < panel.componentCount()) {
            findings.warning(years.length + " yearly steps are too few for a vecm of all " + indices.size()
                    + " indices, so it holds their " + size
                    + " leading principal components; the rest follow random walks with drift");
        }
        Johansen johansen = new Johansen(panel, size, options.lags(), options.trend());
        ErrorCorrection dynamics = choose(johansen, findings);
        dynamics.report(findings);
        findings.table(tests(johansen));
        return new IndexProjection((IndexFit) fit, horizon, options.jumpOff(), dynamics, findings.build());
    }

    private ErrorCorrection choose(Johansen johansen, Findings.Builder findings) {
        Integer given = options.rank();
        if (given != null && given > johansen.size()) {
            throw new InputException(
                    "rank is " + given + ", but the indices and years allow at most " + johansen.size());
        }
        int wanted = given != null ? given : testedRank(johansen);
        for (int rank = wanted; rank >= (given != null ? given : 0); rank--) {
            ErrorCorrection model = new ErrorCorrection(johansen, rank, options.driftUncertainty());
            if (!model.isExplosive()) {
                warn(johansen, wanted, rank, findings);
                return model;
            }
        }
        throw new InputException("the vecm of rank " + wanted + " with " + options.lags() + " lags is explosive: its"
                + " indices would run away ever faster; lower rank or lags, or choose random-walk");
    }

    /** The first rank that is not rejected. One common trend always remains, or the indices would level off. */
    private static int testedRank(Johansen johansen) {
        int rank = 0;
        while (rank < johansen.size() - 1 && johansen.pValue(rank) < SIGNIFICANCE) {
            rank++;
        }
        return rank;
    }

    private void warn(Johansen johansen, int wanted, int rank, Findings.Builder findings) {
        if (rank < wanted) {
            findings.warning("the trace tests chose a vecm of rank " + wanted + ", which is explosive; rank " + rank
                    + " is used");
        }
        int steps = johansen.panel().years().length;
        if (rank > 0) {
            findings.check(Check.atLeast(
                    "vecm-years",
                    steps,
                    STEPS_FOR_TRUST * johansen.size() * (options.lags() + 1),
                    "the vecm's long-run relations rest on " + steps + " yearly steps for " + johansen.size()
                            + " series",
                    "they may be chance and the intervals too narrow; compare with random-walk in a backtest"));
        }
        if (rank > 0 && rank == johansen.size() && !options.trend()) {
            findings.warning("a vecm of full rank has no trend, so the projected indices level off");
        }
    }

    private static Table tests(Johansen johansen) {
        return new Table(
                "cointegration-tests",
                "Trace tests of at most so many long-run relations",
                List.of("rank", "eigenvalue", "trace", "corrected-trace", "p-value"),
                IntStream.range(0, johansen.size())
                        .mapToObj(rank -> List.<Object>of(
                                rank,
                                johansen.eigenvalue(rank),
                                johansen.trace(rank),
                                johansen.correctedTrace(rank),
                                johansen.pValue(rank)))
                        .toList(),
                null);
    }
}
