package org.graunt.plugin.ensemble.trend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.graunt.plugin.ensemble.Forecasts.BANDS;
import static org.graunt.plugin.ensemble.Forecasts.RANDOM;
import static org.graunt.plugin.ensemble.Forecasts.drawn;
import static org.graunt.plugin.ensemble.Forecasts.exact;
import static org.graunt.plugin.ensemble.Forecasts.gompertz;
import static org.graunt.plugin.ensemble.Forecasts.grid;
import static org.graunt.plugin.ensemble.Forecasts.project;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.graunt.api.Projection;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Population;
import org.graunt.api.data.Surface;
import org.graunt.numerics.series.LongTermRates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PoolTest {
    private static final int YEARS = 40;

    private static Experience member(double exposure, long seed, Surface.Cells logChange) {
        return drawn(gompertz(grid(1, BANDS, YEARS), logChange), exposure, seed);
    }

    private static Experience pooled(Experience one, Experience other) {
        return Experience.pooled(List.of(named("x", one), named("y", other)));
    }

    private static Experience named(String name, Experience data) {
        Grid grid = new Grid(List.of("all"), BANDS, data.grid().years());
        return Experience.of(
                new Population(Map.of("group", name)),
                Surface.wrap(grid, data.deaths().toArray()),
                Surface.wrap(grid, data.exposure().toArray()));
    }

    @Test
    void membersWithDifferentTrendsComeToRestAgainstEachOther() {
        Experience slow = member(5e6, 1, (c, a, y) -> -0.01 * y);
        Experience fast = member(5e6, 2, (c, a, y) -> 0.8 - 0.025 * y);
        Surface rates = project("auto", pooled(slow, fast), 80).central();
        IntToDoubleFunction gap = h -> Math.log(rates.get(1, 3, h) / rates.get(0, 3, h));

        assertThat(gap.applyAsDouble(1) - gap.applyAsDouble(0)).isCloseTo(-0.015, within(0.005));
        assertThat(gap.applyAsDouble(79) - gap.applyAsDouble(39)).isCloseTo(0, within(0.01));
        assertThat(gap.applyAsDouble(79)).isPositive();
    }

    @Test
    void aSmallMemberBorrowsItsTrendFromALargeOne() {
        Surface.Cells turning = (c, a, y) -> -0.005 * y - 0.025 * Math.max(0, y - 28);
        Surface truth = gompertz(grid(1, BANDS, YEARS + 5), turning);
        Experience large = member(5e6, 0, turning);
        double alone = 0;
        double together = 0;
        for (int seed = 1; seed <= 6; seed++) {
            Experience small = member(2000, seed, turning);
            double due = truth.get(0, 4, YEARS + 4);
            alone += Math.abs(Math.log(project("auto", small, 5).central().get(0, 4, 4) / due));
            together += Math.abs(
                    Math.log(project("auto", pooled(large, small), 5).central().get(1, 4, 4) / due));
        }

        assertThat(together).isLessThan(0.7 * alone);
    }

    @ParameterizedTest
    @CsvSource({"0.03, 0.01", "0.02, 0.02", "0, 0.02"})
    void pathsAreAsCorrelatedAsTheLastTwentyYears(double shared, double own) {
        assertThat(IntStream.range(0, 4)
                        .mapToDouble(history -> errorInCorrelation(shared, own, 3 * history))
                        .map(Math::abs)
                        .average()
                        .orElseThrow())
                .isLessThan(0.2);
    }

    private static double errorInCorrelation(double shared, double own, int seed) {
        double[] common = AutoTest.walk(YEARS, shared, seed + 1);
        double[][] apart = {AutoTest.walk(YEARS, own, seed + 2), AutoTest.walk(YEARS, own, seed + 3)};
        IntFunction<double[]> steps = m -> IntStream.range(YEARS - 20, YEARS)
                .mapToDouble(y -> common[y] - common[y - 1] + apart[m][y] - apart[m][y - 1])
                .toArray();
        Projection projection = project(
                "auto",
                pooled(
                        member(5e6, 1, (c, a, y) -> -0.015 * y + common[y] + apart[0][y]),
                        member(5e6, 2, (c, a, y) -> -0.015 * y + common[y] + apart[1][y])),
                2);
        List<Surface> paths = IntStream.range(0, 500)
                .mapToObj(path -> projection.path(RANDOM.branch(path)))
                .toList();
        IntFunction<double[]> drawnSteps = m -> paths.stream()
                .mapToDouble(path -> Math.log(path.get(m, 3, 1) / path.get(m, 3, 0)))
                .toArray();

        return new PearsonsCorrelation().correlation(drawnSteps.apply(0), drawnSteps.apply(1))
                - new PearsonsCorrelation().correlation(steps.apply(0), steps.apply(1));
    }

    @Test
    void aShiftInTheMembersSizesIsNoTrend() {
        Surface rates = gompertz(grid(1, BANDS, YEARS), (c, a, y) -> -0.015 * LongTermRates.taper(52 + 5 * a) * y);
        Surface growing = Surface.of(rates.grid(), (c, a, y) -> 1e6 * Math.exp(0.05 * y));
        Experience frail = Experience.of(
                Population.ALL,
                Surface.of(rates.grid(), (c, a, y) -> 3 * rates.get(c, a, y) * growing.get(c, a, y)),
                growing);
        Surface forecast = project("auto", pooled(exact(rates, 5e6), frail), 30).central();

        assertThat(forecast.get(0, 2, 29) / rates.get(0, 2, YEARS - 1)).isCloseTo(Math.exp(-0.45), withinPercentage(1));
    }

    @Test
    void aShockInOneMemberStaysThere() {
        Experience calm = member(5e6, 1, (c, a, y) -> -0.015 * y);
        Experience struck = member(5e6, 2, (c, a, y) -> -0.015 * y + (y == YEARS - 1 ? 0.3 : 0));
        Surface forecast = project("auto", pooled(calm, struck), 10).central();
        Surface truth = gompertz(grid(1, BANDS, YEARS + 10), (c, a, y) -> -0.015 * y);

        assertThat(forecast.get(0, 3, 0)).isCloseTo(truth.get(0, 3, YEARS), withinPercentage(2));
        assertThat(forecast.get(1, 3, 0)).isCloseTo(truth.get(0, 3, YEARS) * Math.exp(0.18), withinPercentage(3));
        assertThat(forecast.get(1, 3, 9)).isCloseTo(truth.get(0, 3, YEARS + 9), withinPercentage(4));
    }
}
