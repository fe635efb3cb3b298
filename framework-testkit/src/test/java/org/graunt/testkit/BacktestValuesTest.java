package org.graunt.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.graunt.core.results.ValueForecast.ANNUITY;
import static org.graunt.core.results.ValueForecast.LIFE_EXPECTANCY;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.graunt.api.Fit;
import org.graunt.api.Model;
import org.graunt.api.Randomness;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Population;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.core.results.Accuracy;
import org.graunt.core.results.Backtest;
import org.graunt.core.results.Monitor;
import org.graunt.core.results.Score;
import org.graunt.core.results.ValueForecast;
import org.graunt.numerics.random.PoissonDraws;
import org.graunt.numerics.random.Streams;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a backtest says of life expectancy and the annuity. */
class BacktestValuesTest {
    private static final double EXPOSURE = 1e5;
    private static final Grid GRID = new Grid(List.of("a", "b"), Ages.single(60, 69), new Span(1980, 2019));

    /** Each of the two causes has half of the rate. */
    private static Experience withRates(Surface.LabelledCells rate) {
        Surface rates = Surface.byLabel(GRID, rate);
        return withDeaths(GRID, (c, a, y) -> EXPOSURE * rates.get(c, a, y) / 2);
    }

    private static Experience withDeaths(Grid grid, Surface.Cells deaths) {
        return Experience.of(
                Samples.PLAIN.population(), Surface.of(grid, deaths), Surface.of(grid, (c, a, y) -> EXPOSURE));
    }

    private static Experience falling() {
        return withRates((cause, age, year) -> 0.05 * Math.exp(-0.02 * (year - 1980)));
    }

    private static Backtest backtest(String keys, Experience data) {
        return Methods.study("{model: observed, simulation: {paths: 5}, backtest: {" + keys + "}}", data)
                .backtest(Monitor.NONE);
    }

    private static List<ValueForecast> values(Backtest backtest, String caseName, String measure) {
        return backtest.values().stream()
                .filter(each ->
                        each.caseName().equals(caseName) && each.measure().equals(measure))
                .toList();
    }

    private static Accuracy summary(Backtest backtest, String caseName, String measure, Span ahead) {
        return backtest.accuracy().stream()
                .filter(each -> each.caseName().equals(caseName)
                        && each.measure().equals(measure)
                        && each.ahead().equals(ahead))
                .findFirst()
                .orElseThrow();
    }

    private static double tenYears(double force) {
        return -Math.expm1(-10 * force) / force;
    }

    @Test
    void errorsAndTheirRatioAreThoseOfClosedForms() {
        // Rates fall by 2% a year up to the origin, and then by 5%.
        Experience data =
                withRates((cause, age, year) -> 0.03 * Math.exp((year > 2009 ? -0.05 : -0.02) * (year - 2009)));
        double ofCase = 0;
        double ofYardstick = 0;
        for (int h = 1; h <= 5; h++) {
            double observed = tenYears(0.03 * Math.exp(-0.05 * h));
            ofCase += observed - tenYears(0.03);
            ofYardstick += observed - tenYears(0.03 * Math.exp(-0.02 * h));
        }
        Accuracy accuracy = summary(backtest("origins: 2009", data), "base", LIFE_EXPECTANCY, new Span(1, 5));
        assertThat(accuracy.ages()).isEqualTo("60-69");
        assertThat(accuracy.forecasts()).isEqualTo(5);
        assertThat(accuracy.error()).isCloseTo(ofCase / 5, within(1e-9));
        assertThat(accuracy.bias()).isCloseTo(-ofCase / 5, within(1e-9));
        assertThat(accuracy.coverage()).isZero();
        assertThat(accuracy.ratio()).isCloseTo(ofCase / ofYardstick, within(1e-6));
    }

    @Test
    void theAnnuityFollowsItsCohortToTheEndOfTheAges() {
        Experience data = withRates((cause, age, year) -> year > 2009 && year - age.first() == 2010 - 67 ? 0.1 : 0.02);
        List<ValueForecast> annuities =
                values(backtest("origins: 2009, annuity: {age: 67, interest: 5%}", data), "base", ANNUITY);
        assertThat(annuities).extracting(ValueForecast::horizon).containsExactly(1, 2, 3);
        double seen = Math.exp(-0.1) / 1.05;
        double expected = Math.exp(-0.02) / 1.05;
        double observed = seen * (1 - Math.pow(seen, 3)) / (1 - seen);
        double central = expected * (1 - Math.pow(expected, 3)) / (1 - expected);
        assertThat(annuities.get(2).observed()).isCloseTo(observed, within(1e-12));
        assertThat(annuities.get(2).error()).isCloseTo(central / observed - 1, within(1e-12));
        assertThatThrownBy(() -> backtest("annuity: {age: 70}", data))
                .hasMessageContainingAll("backtest.annuity.age", "70", "60-69");
    }

    @Test
    void theYardstickSeesTwentyYearsAndStartsFromTheObservedRates() {
        Experience data = withRates((cause, age, year) -> year < 1990 ? 0.5 : 0.05 * Math.exp(-0.02 * (year - 1990)));
        assertThat(values(backtest("origins: 2009", data), "lee-miller", LIFE_EXPECTANCY))
                .hasSize(5)
                .allSatisfy(each -> assertThat(each.error()).isCloseTo(0, within(1e-7)));

        // One age is a tenth up from the origin on. A fit alone would not follow it there.
        Experience stepped = withRates((cause, age, year) ->
                0.05 * Math.exp(-0.02 * (year - 1990)) * (age.first() == 65 && year >= 2009 ? 1.1 : 1));
        assertThat(values(backtest("origins: 2009", stepped), "lee-miller", ANNUITY)
                        .get(0)
                        .error())
                .isCloseTo(0, within(1e-4));
    }

    @Test
    void intervalsHoldThePoissonNoiseOfAnObservedValue() {
        RandomGenerator random = Streams.seeded(1).generator();
        Grid grid = new Grid(GRID.causes(), Ages.single(65, 67), new Span(1800, 2019));
        // Each origin has the true rates, so all that an interval has to hold is the noise.
        Experience data = withDeaths(grid, (c, a, y) -> y % 10 == 9 ? 1000 : PoissonDraws.next(1000, random));
        Backtest backtest = Methods.study(
                        "{model: observed, simulation: {paths: 200}, backtest: {origins: 1809-2009, step: 10, horizon: 9, level: 0.8}}",
                        data)
                .backtest(Monitor.NONE);
        List<ValueForecast> forecasts = values(backtest, "base", LIFE_EXPECTANCY);
        assertThat(forecasts).hasSize(21 * 9);
        assertThat(forecasts.stream().filter(ValueForecast::isCovered).count() / (21 * 9.0))
                .isCloseTo(0.8, within(0.07));
    }

    @Test
    void aStepAloneTakesOriginsToTheEndAndExcludedYearsAreNotScored() {
        Backtest backtest = backtest("step: 6, horizon: 20, exclude-years: [2012]", falling());
        List<ValueForecast> expectancies = values(backtest, "base", LIFE_EXPECTANCY);
        assertThat(expectancies.stream().map(ValueForecast::origin).distinct()).containsExactly(1994, 2000, 2006, 2018);
        assertThat(expectancies.stream().filter(each -> each.origin() == 2006).map(each -> 2006 + each.horizon()))
                .hasSize(12)
                .doesNotContain(2012)
                .endsWith(2019);
        assertThat(backtest.scores().stream().map((Score each) -> each.origin() + each.horizon()))
                .doesNotContain(2012);
        assertThat(values(backtest("origins: 2009, exclude-years: 2012", falling()), "base", ANNUITY))
                .extracting(ValueForecast::horizon)
                .containsExactly(1, 2);
        assertThat(backtest.record().warnings()).isEmpty();
    }

    @Test
    void aYardstickWithTooFewYearsSaysSoAndCostsNoScore() {
        Backtest backtest = backtest("origins: 1981", falling());
        assertThat(summary(backtest, "base", LIFE_EXPECTANCY, new Span(1, 5)).ratio())
                .isNull();
        assertThat(backtest.record().warnings()).singleElement().asString().contains("lee-miller", "1981");
    }

    @Test
    void theYardstickOutlivesTheJobThatWasToMakeIt() {
        Experience first = falling();
        Experience other = Experience.of(new Population(Map.of("county", "other")), first.deaths(), first.exposure());
        Model observed = Methods.create(Model.class, "observed");
        Model choosy = new Model() {
            @Override
            public Fit fit(Experience data, Randomness random) {
                if (data.population().equals(first.population())
                        && data.grid().years().last() == 2009) {
                    throw new InputException("no fit");
                }
                return observed.fit(data, random);
            }

            @Override
            public Class<? extends Fit> fitType() {
                return observed.fitType();
            }

            @Override
            public String defaultProjector() {
                return observed.defaultProjector();
            }
        };
        Backtest backtest = Methods.study(
                        "{simulation: {paths: 5}, backtest: {origins: [2005, 2009]},"
                                + " cases: {choosy: {horizon: 5}, plain: {model: observed}}}",
                        first,
                        other)
                .model(choosy)
                .backtest(Monitor.NONE);
        assertThat(backtest.record().failures()).hasSize(1);
        assertThat(values(backtest, "choosy", LIFE_EXPECTANCY))
                .extracting(ValueForecast::population)
                .containsOnly(other.population().name());
        assertThat(values(backtest, "lee-miller", LIFE_EXPECTANCY))
                .hasSize(20)
                .containsAll(values(backtest("origins: [2005, 2009]", first), "lee-miller", LIFE_EXPECTANCY));
    }

    @Test
    void casesWithOtherCausesOrPoolsFaceTheSameQuestions(@TempDir Path folder) throws IOException {
        StringBuilder rows = new StringBuilder("sex,year,age,cause,deaths,exposure\n");
        for (int i = 0; i < 2 * 2 * 3 * 10; i++) {
            int sex = i % 2;
            int cause = i / 2 % 2;
            int age = 65 + i / 4 % 3;
            int year = 2010 + i / 12;
            rows.append(String.join(
                            ",",
                            sex == 0 ? "female" : "male",
                            "" + year,
                            "" + age,
                            cause == 0 ? "cancer" : "stroke",
                            "" + (1000 + 900 * sex + 300 * cause - 40 * (year - 2010)),
                            "100000"))
                    .append('\n');
        }
        String file = "file: '" + Files.writeString(folder.resolve("deaths.csv"), rows) + "'";
        Backtest backtest = Methods.study(
                        "{model: observed, simulation: {paths: 5}, backtest: {origins: 2014}, cases: {"
                                + "causes: {data: {" + file + "}},"
                                + "lee-miller: {data: {" + file + ", causes: {all: rest}}},"
                                + "pooled: {data: {" + file + ", pool: [sex]}},"
                                + "gap: {data: {" + file + ", exclude-years: [2019]}}}}")
                .backtest(Monitor.NONE);
        assertThat(backtest.sameCells()).isFalse();
        assertThat(backtest.record().warnings()).anyMatch(warning -> warning.contains("leave out 2 forecasts"));
        for (String sex : List.of("female", "male")) {
            List<Accuracy> rowsOfSex = backtest.accuracy().stream()
                    .filter(each -> sex.equals(each.population())
                            && each.measure().equals(LIFE_EXPECTANCY)
                            && each.ahead().equals(new Span(1, 4)))
                    .toList();
            assertThat(rowsOfSex)
                    .extracting(Accuracy::caseName)
                    .containsExactlyInAnyOrder("causes", "lee-miller", "pooled", "gap", "lee-miller-yardstick");
            assertThat(rowsOfSex.subList(1, 4))
                    .allSatisfy(each ->
                            assertThat(each.error()).isCloseTo(rowsOfSex.get(0).error(), within(1e-12)));
        }
    }
}
