package org.graunt.plugin.ensemble.trend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.graunt.plugin.ensemble.Forecasts.BANDS;
import static org.graunt.plugin.ensemble.Forecasts.RANDOM;
import static org.graunt.plugin.ensemble.Forecasts.drawn;
import static org.graunt.plugin.ensemble.Forecasts.fit;
import static org.graunt.plugin.ensemble.Forecasts.gompertz;
import static org.graunt.plugin.ensemble.Forecasts.grid;
import static org.graunt.plugin.ensemble.Forecasts.project;

import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.graunt.api.Fit;
import org.graunt.api.Projection;
import org.graunt.api.Projector;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.numerics.series.LongTermRates;
import org.graunt.testkit.Methods;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LongRunTest {
    /** All causes fall at the default long-term rate, while deaths move steadily from the first cause to the second. */
    private static final Experience MOVING = drawn(
            gompertz(
                    grid(2, BANDS, 25),
                    (c, a, y) -> -0.015 * LongTermRates.taper(52 + 5 * a) * y
                            - Math.log1p(Math.exp((c == 0 ? 1 : -1) * (0.08 * y - 3)))),
            5e6,
            1);

    private static Experience summed(Experience data) {
        Grid one = grid(1, BANDS, data.grid().yearCount());
        return Experience.of(
                data.population(),
                Surface.of(one, (c, a, y) -> data.deaths().total(a, y)),
                Surface.of(one, (c, a, y) -> data.exposure().get(0, a, y)));
    }

    private static Surface central(String projector, Fit fit, int horizon) {
        return Methods.create(Projector.class, "{type: local-trend, long-term-rate: " + projector + "}")
                .project(fit, horizon, RANDOM)
                .central();
    }

    @Test
    void fromTenYearsOnTheCausesAddUpToTheForecastOfAllCauses() {
        Projection byCause = project("auto", MOVING, 50);
        Projection asOne = project("auto", summed(MOVING), 50);
        Function<Projection, Double> spread = projection -> Math.sqrt(StatUtils.variance(IntStream.range(0, 400)
                .mapToDouble(
                        path -> Math.log(projection.path(RANDOM.branch(path)).total(3, 19)))
                .toArray()));

        for (int h = 9; h < 50; h++) {
            for (int age = 0; age < BANDS.size(); age++) {
                assertThat(byCause.central().total(age, h))
                        .isCloseTo(asOne.central().total(age, h), withinPercentage(1e-6));
            }
        }
        assertThat(byCause.central().total(3, 49) / MOVING.deaths().total(3, 24) * 5e6)
                .isCloseTo(Math.exp(-0.015 * 50), withinPercentage(5));
        assertThat(spread.apply(byCause)).isCloseTo(spread.apply(asOne), withinPercentage(15));
    }

    @Test
    void beforeThatTheirSumNeverStraysFarFromIt() {
        Experience racing = drawn(
                gompertz(
                        grid(2, BANDS, 20),
                        (c, a, y) -> -0.01 * y - Math.log1p(Math.exp((c == 0 ? 1 : -1) * (0.2 * y - 4.5)))),
                5e6,
                1);
        Surface byCause = project("auto", racing, 9).central();
        Surface asOne = project("auto", summed(racing), 9).central();

        assertThat(IntStream.range(0, 9)
                        .mapToDouble(h -> Math.log(byCause.total(3, h) / asOne.total(3, h)))
                        .max()
                        .orElseThrow())
                .isBetween(0.03, 0.05);
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "local-trend"})
    void eachCauseTendsToItsOwnLongTermRateAtEachAge(String model) {
        Surface rates = central("{A: 0.5%, rest: {52: 3%, 82: 0}}", fit(model, MOVING), 300);
        IntFunction<IntToDoubleFunction> lastFall = c -> a -> Math.log(rates.get(c, a, 298) / rates.get(c, a, 299));

        assertThat(lastFall.apply(0).applyAsDouble(2)).isCloseTo(0.005, within(3e-4));
        assertThat(lastFall.apply(0).applyAsDouble(6)).isCloseTo(0.005 * (105 - 82) / 30, within(3e-4));
        for (int age = 0; age < BANDS.size(); age++) {
            assertThat(lastFall.apply(1).applyAsDouble(age)).isCloseTo(0.03 - 0.005 * age, within(3e-4));
        }
    }

    @Test
    void aRateForOneCauseMovesThatCauseAloneAndIsHalfWayAfter34Years() {
        Fit fit = fit("auto", MOVING);
        Surface plain = central("0.015", fit, 40);
        Surface slower = central("[{cause: b, rate: 0.5%}]", fit, 40);
        IntToDoubleFunction gap = h -> Math.log(slower.get(1, 2, h) / plain.get(1, 2, h));

        assertThat(slower.get(0, 2, 39)).isEqualTo(plain.get(0, 2, 39));
        assertThat(gap.applyAsDouble(34) - gap.applyAsDouble(33)).isCloseTo(0.005, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{c: 1%}|unknown cause 'c'",
                "{a: 1.5}|-0.1 to 0.1",
                "[{cause: a, rate: 1.5}]|such as 0.015",
                "{a: {old: 1%}}|the age 'old'",
                "{a: {60-69: 1%, 65: 2%}}|overlaps",
                "[{cause: a, rate: 1%}, {cause: a, age: 70, rate: 1%}]|for all ages and another",
                "[{region: north, rate: 1%}]|the column 'region'"
            })
    void refusesRatesThatMakeNoSense(String rates, String message) {
        assertThatThrownBy(() -> Methods.create(Projector.class, "{type: local-trend, long-term-rate: " + rates + "}")
                        .check(MOVING))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
