package org.graunt.plugin.ensemble.trend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.graunt.plugin.ensemble.Forecasts.BANDS;
import static org.graunt.plugin.ensemble.Forecasts.RANDOM;
import static org.graunt.plugin.ensemble.Forecasts.drawn;
import static org.graunt.plugin.ensemble.Forecasts.exact;
import static org.graunt.plugin.ensemble.Forecasts.fit;
import static org.graunt.plugin.ensemble.Forecasts.gompertz;
import static org.graunt.plugin.ensemble.Forecasts.grid;
import static org.graunt.plugin.ensemble.Forecasts.parameter;
import static org.graunt.plugin.ensemble.Forecasts.project;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.graunt.api.Fit;
import org.graunt.api.Model;
import org.graunt.api.Projection;
import org.graunt.api.Projector;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.api.result.Findings;
import org.graunt.core.results.Monitor;
import org.graunt.core.results.Score;
import org.graunt.numerics.random.Streams;
import org.graunt.testkit.Methods;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AutoTest {
    private static final double LARGE = 5e6;

    static Experience falling(int causes, int years, Surface.Cells extra) {
        return drawn(gompertz(grid(causes, BANDS, years), (c, a, y) -> -0.02 * y + extra.at(c, a, y)), LARGE, 1);
    }

    /** A random walk of this volatility, the same at all ages. */
    static double[] walk(int years, double volatility, long seed) {
        RandomGenerator random = Streams.seeded(seed).generator();
        double[] walk = new double[years];
        for (int year = 1; year < years; year++) {
            walk[year] = walk[year - 1] + volatility * random.nextGaussian();
        }
        return walk;
    }

    /** By design a trend is drawn towards the long-term rate, but in five years by less than a quarter of the way. */
    @ParameterizedTest
    @ValueSource(doubles = {-0.04, -0.015, 0, 0.02})
    void carriesOnASteadyTrend(double slope) {
        double furthestFromLongTerm = Math.max(Math.abs(slope + 0.015), Math.abs(slope + 0.015 * 23 / 30));
        Surface truth = gompertz(grid(1, BANDS, 35), (c, a, y) -> slope * y);
        Surface forecast = project("auto", exact(truth, LARGE).during(new Span(2000, 2029)), 5)
                .central();

        for (int age = 0; age < BANDS.size(); age++) {
            assertThat(Math.log(forecast.get(0, age, 4) / truth.get(0, age, 34)))
                    .isCloseTo(0, within(5 * furthestFromLongTerm / 4 + 0.005));
        }
    }

    @Test
    void followsACohortIntoOlderAges() {
        Ages ages = Ages.single(50, 79);
        Surface truth = gompertz(
                grid(1, ages, 25),
                (c, a, y) -> -0.015 * y + 0.15 * Math.exp(-Math.pow((a - y) / 6.0, 2)) + (a - y == -2 ? 0.05 : 0));
        Surface forecast = project("auto", drawn(truth, LARGE, 1).during(new Span(2000, 2019)), 5)
                .central();

        // The five youngest ages hold cohorts that the data has not seen.
        for (int age = 5; age < ages.size(); age++) {
            assertThat(forecast.get(0, age, 4)).isCloseTo(truth.get(0, age, 24), withinPercentage(2.5));
        }
    }

    @Test
    void learnsWhichCausesAreErratic() {
        double[] walk = walk(30, 0.05, 2);
        Fit fit = fit("auto", falling(2, 30, (c, a, y) -> c * walk[y]));
        Findings findings = fit.findings();
        Projection projection = project(fit, 5);
        List<Surface> paths = IntStream.range(0, 300)
                .mapToObj(path -> projection.path(RANDOM.branch(path)))
                .toList();
        IntToDoubleFunction deviation = cause -> Math.sqrt(StatUtils.variance(paths.stream()
                .mapToDouble(path -> Math.log(path.get(cause, 3, 4)))
                .toArray()));

        assertThat(parameter(findings, "level-volatility", "b"))
                .isGreaterThan(4 * parameter(findings, "level-volatility", "a"));
        assertThat(deviation.applyAsDouble(0)).isLessThan(0.04);
        assertThat(deviation.applyAsDouble(1)).isCloseTo(0.05 * Math.sqrt(5), withinPercentage(35));
        assertThat(IntStream.rangeClosed(1, 36)
                        .mapToDouble(k -> parameter(findings, "weight-" + k, "b"))
                        .sum())
                .isCloseTo(1, within(1e-12));
    }

    @Test
    void intervalsHoldInErraticPopulations() {
        List<Trial> trials = IntStream.range(0, 12)
                .mapToObj(seed -> {
                    double[] common = walk(30, 0.05, seed);
                    double[][] own = {walk(30, 0.02, seed + 100), walk(30, 0.04, seed + 200)};
                    return Trial.of(falling(2, 30, (c, a, y) -> common[y] * (1.3 - 0.1 * a) + own[c][y]), 5, 5, 10);
                })
                .toList();

        assertThat(Trial.coverage(trials)).isBetween(0.85, 0.95);
        assertThat(Trial.expectancyCoverage(trials)).isBetween(0.8, 0.98);
    }

    @Test
    void takesAChangeOfCodingForALevelAndNotATrend() {
        Experience data = falling(2, 20, (c, a, y) -> y < 17 ? 0 : Math.log(c == 0 ? 1.3 : 0.7));
        Surface forecast = project("auto", data, 5).central();

        for (int cause = 0; cause < 2; cause++) {
            assertThat(forecast.get(cause, 4, 4) / data.rate(cause, 4, 19))
                    .isCloseTo(Math.exp(-0.1), withinPercentage(3));
        }
    }

    @Test
    void keepsARevisionOfOneAgeOutOfTheTrend() {
        Experience data = falling(1, 20, (c, a, y) -> a == 2 && y >= 18 ? 0.4 : 0);
        Surface forecast = project("auto", data, 5).central();

        for (int age = 1; age < BANDS.size(); age++) {
            assertThat(forecast.get(0, age, 4) / data.rate(0, age, 19)).isCloseTo(Math.exp(-0.1), withinPercentage(4));
        }
    }

    @Test
    void failsACheckForABreakInTheLastYear() {
        Experience data = falling(2, 20, (c, a, y) -> y < 19 ? 0 : Math.log(c == 0 ? 1.3 : 0.7));

        assertThat(fit("auto", data).findings().warnings())
                .singleElement()
                .asString()
                .contains("check last-year-break failed: b (and less so a)", "2019");
    }

    @ParameterizedTest
    @CsvSource({"2, 0.5, false", "1.1, 1, true", "2, 0.002, true"})
    void aBreakInOneCauseFailsOnlyIfItIsLargeAndMatters(double factor, double size, boolean passes) {
        Experience data = falling(2, 20, (c, a, y) -> c == 0 ? 0 : Math.log(0.04 * size * (y == 19 ? factor : 1)));

        assertThat(fit("auto", data).findings().checks())
                .filteredOn(check -> check.name().equals("last-year-break"))
                .singleElement()
                .matches(check -> check.passed() == passes);
    }

    /** Any size of population, any ages, wild leaps and missing cells. */
    @Property(tries = 15, seed = "1")
    void ratesStayFiniteAndTheirTotalPositive(@ForAll long seed) {
        RandomGenerator random = Streams.seeded(seed).generator();
        int youngest = random.nextInt(90);
        Grid grid = grid(
                1 + random.nextInt(3), Ages.single(youngest, youngest + random.nextInt(15)), 3 + random.nextInt(12));
        double[] leaps = random.doubles(grid.size())
                .map(u -> u < 0.1 ? 4 * random.nextGaussian() : 0)
                .toArray();
        Surface rates = gompertz(grid, (c, a, y) -> leaps[grid.index(c, 0, y)] + leaps[grid.index(c, a, y)] / 4);
        Experience data = drawn(rates, Math.pow(10, random.nextDouble(0, 8)), seed)
                .without((c, a, y) -> y > 2 && (c + a + y) % 5 == 0);
        Fit fit = fit("auto", data);
        Projection projection = project(fit, 100);

        for (Surface surface : List.of(fit.fitted(), projection.central(), projection.path(RANDOM))) {
            Grid own = surface.grid();
            assertThat(Arrays.stream(surface.toArray())).allMatch(rate -> rate >= 0 && rate < 1e30);
            assertThat(IntStream.range(0, own.ageCount() * own.yearCount()))
                    .allMatch(cell -> surface.total(cell % own.ageCount(), cell / own.ageCount()) > 0);
        }
    }

    @Test
    void fallsBackToStatedWeightsWithFewYears() {
        double[] walk = walk(5, 0.05, 2);
        Findings findings = fit("auto", falling(2, 5, (c, a, y) -> c * walk[y])).findings();
        double step = Math.exp(-Math.pow(Math.log(2.5), 2) / 2);
        double levelStep = Math.exp(-Math.pow(Math.log(3), 2) / 2);
        double middle = 1 / ((1 + 2 * levelStep + Math.pow(levelStep, 4)) * Math.pow(1 + 2 * step, 2));

        assertThat(findings.warnings())
                .anySatisfy(warning -> assertThat(warning).contains("falls back to its stated weights"));
        for (String cause : List.of("a", "b")) {
            assertThat(parameter(findings, "weight-14", cause)).isCloseTo(middle, within(1e-12));
            assertThat(parameter(findings, "interval-factor", cause)).isEqualTo(1);
        }
    }

    @Test
    void refusesTooFewYearsAndAgesWithoutData() {
        Model auto = Methods.create(Model.class, "auto");
        Experience data = falling(2, 10, (c, a, y) -> 0);

        assertThatThrownBy(() -> auto.check(data.without((c, a, y) -> c == 1 && y > 1)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("b has 2");
        assertThatThrownBy(() -> auto.check(data.without((c, a, y) -> a == 2)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("a has no data at age 60-64");
    }

    @Test
    void recoversTheRateFromCountsThatAreMostlyZero() {
        Surface truth = gompertz(grid(1, Ages.single(40, 79), 30), (c, a, y) -> -0.015 * y);
        Experience data = drawn(truth, 100, 1);
        Surface forecast = project("auto", data, 1).central();

        assertThat(Arrays.stream(data.deaths().toArray())
                        .filter(deaths -> deaths == 0)
                        .count())
                .isGreaterThan(truth.grid().size() / 2);
        assertThat(Arrays.stream(forecast.toArray()).sum())
                .isCloseTo(
                        Arrays.stream(truth.during(new Span(2029, 2029)).toArray())
                                .sum(),
                        withinPercentage(25));
    }

    @Test
    void readsEachCausesOwnExposure() {
        Experience data = falling(2, 15, (c, a, y) -> 0);
        Experience net =
                Experience.of(data.population(), data.deaths(), Surface.of(data.grid(), (c, a, y) -> LARGE / (1 + c)));
        Surface crude = project("local-trend", data, 3).central();
        Surface scaled = project("local-trend", net, 3).central();

        assertThat(scaled.get(0, 2, 2) / crude.get(0, 2, 2)).isCloseTo(1, within(1e-9));
        assertThat(scaled.get(1, 2, 2) / crude.get(1, 2, 2)).isCloseTo(2, within(1e-9));
    }

    @Test
    void tendsToTheLongTermRate() {
        Fit fit = fit("local-trend", exact(gompertz(grid(1, BANDS, 20), (c, a, y) -> 0.03 * y), LARGE));
        Surface rates = Methods.create(Projector.class, "{type: local-trend, long-term-rate: 0.01}")
                .project(fit, 400, RANDOM)
                .central();

        assertThat(Math.log(rates.get(0, 0, 399) / rates.get(0, 0, 398))).isCloseTo(-0.01, within(1e-4));
        assertThat(Math.log(rates.get(0, 6, 399) / rates.get(0, 6, 398))).isCloseTo(-0.01 * 23 / 30, within(1e-4));
    }

    @Test
    void pathsMoveTogetherAcrossAgesYearsAndCauses() {
        double[] walk = walk(25, 0.03, 3);
        Projection projection = project("auto", falling(2, 25, (c, a, y) -> walk[y]), 30);
        List<Surface> paths = IntStream.range(0, 300)
                .mapToObj(path -> projection.path(RANDOM.branch(path)))
                .toList();
        ToDoubleFunction<ToDoubleFunction<Surface>> correlationWithOneCell = cell -> new PearsonsCorrelation()
                .correlation(
                        paths.stream().mapToDouble(path -> path.get(0, 3, 9)).toArray(),
                        paths.stream().mapToDouble(cell).toArray());

        assertThat(correlationWithOneCell.applyAsDouble(path -> path.get(0, 4, 9)))
                .isGreaterThan(0.8);
        assertThat(correlationWithOneCell.applyAsDouble(path -> path.get(0, 3, 10)))
                .isGreaterThan(0.9);
        assertThat(correlationWithOneCell.applyAsDouble(path -> path.get(1, 3, 9)))
                .isGreaterThan(0.5);
        assertThat(paths.stream()
                        .filter(path -> path.total(3, 29) > projection.central().total(3, 29))
                        .count())
                .isBetween(125L, 175L);
    }

    /** The backtest's scores of the first year after the origin depend on the forecast and on that year alone. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "auto",
                "{type: ensemble, members: [observed, local-trend], weights: learnt}",
                "{type: reconciled, causes: local-trend, method: mint}"
            })
    void laterDataChangesNoForecast(String model) {
        Function<Double, List<Score>> scores = change -> Methods.study(
                        "{model: " + model + ", simulation: {paths: 20}, backtest: {origins: [2011], horizon: 4}}",
                        exact(
                                gompertz(
                                        grid(2, BANDS, 18),
                                        (c, a, y) -> 0.02 * Math.sin(c + y) - 0.02 * y + (y > 12 ? change : 0)),
                                LARGE))
                .backtest(Monitor.NONE)
                .scores();
        Map<Boolean, List<Score>> plain =
                scores.apply(0.0).stream().collect(Collectors.partitioningBy(score -> score.horizon() == 1));
        Map<Boolean, List<Score>> changed =
                scores.apply(0.5).stream().collect(Collectors.partitioningBy(score -> score.horizon() == 1));

        assertThat(changed.get(true)).isNotEmpty().isEqualTo(plain.get(true));
        assertThat(changed.get(false)).isNotEqualTo(plain.get(false));
    }
}
