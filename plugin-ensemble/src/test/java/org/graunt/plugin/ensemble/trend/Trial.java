package org.graunt.plugin.ensemble.trend;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.graunt.api.Projection;
import org.graunt.api.Randomness;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.numerics.bilinear.Bilinear;
import org.graunt.numerics.bilinear.PoissonBilinear;
import org.graunt.numerics.random.PoissonDraws;
import org.graunt.numerics.rates.PoissonLikelihood;
import org.graunt.plugin.ensemble.Forecasts;

/** Forecasts by {@code auto} from past origins, scored against Poisson Lee-Carter with a fitted jump-off. */
final class Trial {
    /** With 99 draws, the 5th and the 95th hold 90% of further ones. */
    private static final int PATHS = 99;

    private double deviance;
    private double leeCarterDeviance;
    private final IntSummaryStatistics cellsInside = new IntSummaryStatistics();
    private final IntSummaryStatistics expectanciesInside = new IntSummaryStatistics();

    private Trial() {}

    /** From origins that lie so many years before the last. */
    static Trial of(Experience data, int horizon, int... yearsBack) {
        return run(data, horizon, true, yearsBack);
    }

    /** The ratio of deviances alone, for the data's last years. */
    static double ratioOfLast(Experience data, int years) {
        return run(data, years, false, years).ratio();
    }

    private static Trial run(Experience data, int horizon, boolean withIntervals, int... yearsBack) {
        Trial trial = new Trial();
        Span years = data.grid().years();
        for (int back : yearsBack) {
            int origin = years.last() - back;
            Experience earlier = data.during(new Span(years.first(), origin));
            Experience later = data.during(new Span(origin + 1, origin + horizon));
            Projection projection = Forecasts.project("auto", earlier, horizon);
            trial.deviance += PoissonLikelihood.deviance(later, projection.central());
            trial.leeCarterDeviance += PoissonLikelihood.deviance(later, leeCarter(earlier, horizon));
            if (withIntervals) {
                trial.scoreIntervals(later, projection, Forecasts.RANDOM.branch(origin));
            }
        }
        return trial;
    }

    private static Surface leeCarter(Experience data, int horizon) {
        List<Bilinear> fits = IntStream.range(0, data.grid().causeCount())
                .mapToObj(cause -> PoissonBilinear.fit(data, cause))
                .toList();
        double[][] alpha = fits.stream().map(Bilinear::alpha).toArray(double[][]::new);
        double[][] beta = fits.stream().map(Bilinear::beta).toArray(double[][]::new);
        double[][] kappa = fits.stream().map(Bilinear::kappa).toArray(double[][]::new);
        int last = data.grid().yearCount() - 1;
        return Surface.of(
                data.grid().following(horizon),
                (c, a, h) -> Math.exp(
                        alpha[c][a] + beta[c][a] * (kappa[c][last] + (h + 1) * (kappa[c][last] - kappa[c][0]) / last)));
    }

    private void scoreIntervals(Experience later, Projection projection, Randomness random) {
        Grid grid = later.grid();
        RandomGenerator chance = random.branch("deaths").generator();
        List<Surface> draws = IntStream.range(0, PATHS)
                .mapToObj(path -> projection.path(random.branch(path)))
                .map(rates -> Surface.of(
                        grid,
                        (c, a, y) -> count(rates.get(c, a, y) * later.exposure().get(c, a, y), chance)
                                / later.exposure().get(c, a, y)))
                .toList();
        Surface actual = Surface.of(grid, later::rate);
        IntStream.range(0, grid.size())
                .forEach(cell -> cellsInside.accept(inside(draws, actual, rates -> rates.get(cell))));
        IntStream.range(0, grid.yearCount())
                .forEach(year -> expectanciesInside.accept(
                        inside(draws, actual, rates -> Forecasts.lifeExpectancy(rates, year))));
    }

    /** Large counts are drawn from the normal law, which is much quicker. */
    private static double count(double mean, RandomGenerator random) {
        return mean > 40
                ? Math.max(0, Math.rint(mean + Math.sqrt(mean) * random.nextGaussian()))
                : PoissonDraws.next(mean, random);
    }

    private static int inside(List<Surface> draws, Surface actual, ToDoubleFunction<Surface> figure) {
        double value = figure.applyAsDouble(actual);
        int notAbove = 0;
        int notBelow = 0;
        for (Surface draw : draws) {
            double drawn = figure.applyAsDouble(draw);
            notAbove += drawn <= value ? 1 : 0;
            notBelow += drawn >= value ? 1 : 0;
        }
        return notAbove >= 5 && notBelow >= 5 ? 1 : 0;
    }

    double leeCarterDeviance() {
        return leeCarterDeviance;
    }

    double ratio() {
        return deviance / leeCarterDeviance;
    }

    static double meanRatio(List<Trial> trials) {
        return Math.exp(trials.stream()
                .mapToDouble(trial -> Math.log(trial.ratio()))
                .average()
                .orElseThrow());
    }

    /** The share of cells inside the 90% intervals, each trial counting alike. */
    static double coverage(List<Trial> trials) {
        return trials.stream()
                .mapToDouble(trial -> trial.cellsInside.getAverage())
                .average()
                .orElseThrow();
    }

    /** The same for the life expectancy over the data's ages. */
    static double expectancyCoverage(List<Trial> trials) {
        return trials.stream()
                .mapToDouble(trial -> trial.expectanciesInside.getAverage())
                .average()
                .orElseThrow();
    }
}
