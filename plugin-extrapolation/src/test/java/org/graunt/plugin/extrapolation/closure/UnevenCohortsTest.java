package org.graunt.plugin.extrapolation.closure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.graunt.plugin.extrapolation.closure.Cases.close;
import static org.graunt.plugin.extrapolation.closure.Cases.cut;
import static org.graunt.plugin.extrapolation.closure.Cases.expectancy;
import static org.graunt.plugin.extrapolation.closure.Cases.failed;

import java.util.List;
import java.util.stream.IntStream;
import org.graunt.api.Closure.Closed;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Population;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.result.Check;
import org.graunt.numerics.life.LifeTable;
import org.graunt.numerics.rates.ObservedRates;
import org.graunt.plugin.extrapolation.closure.fit.Law;
import org.graunt.testkit.RealData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small cohorts pass through an open band: simulated ones, who reach 85 in 2010-2014, and France's of 1915-1919. */
class UnevenCohortsTest {
    private static final Surface RATES = Surface.of(
            new Grid(List.of("all"), Ages.single(55, 120), new Span(2000, 2029)),
            (c, a, y) -> Cases.law(Law.KANNISTO, 55 + a));
    private static final double TRUTH = expectancy(RATES, 85, 0);

    private static Experience simulated(int first, int last) {
        LifeTable table = LifeTable.period(RATES, 0);
        Surface lives = Surface.of(RATES.grid(), (c, a, y) -> {
            int arrival = y - a + 30;
            double size = 1e6 * Math.exp(0.02 * arrival) * (arrival >= 10 && arrival < 15 ? 0.55 : 1);
            return size * table.survivors(a) * Math.exp(-table.rate(a) / 2);
        });
        Surface deaths = Surface.of(RATES.grid(), (c, a, y) -> RATES.get(c, a, y) * lives.get(c, a, y));
        return cut(Experience.of(Population.ALL, deaths, lives), 5, 85, true).during(new Span(first, last));
    }

    private static Closed closed(Surface central, Experience data) {
        return new TopDown(Cases.options(Law.KANNISTO)).close(central, data);
    }

    @Test
    void smallCohortsLeaveLifeExpectancyAsItIs() {
        Closed closed = close(simulated(2000, 2029));
        for (int year = 0; year < 30; year++) {
            assertThat(expectancy(closed.central(), 85, year)).isCloseTo(TRUTH, withinPercentage(2.5));
        }
        assertThat(failed(closed)).isEmpty();
    }

    @Test
    void theyAreFollowedThroughExcludedYears() {
        Experience data = simulated(2000, 2029);
        Closed closed = close(data.without((c, a, y) -> y == 12 || y == 13));
        for (int year = 14; year < 30; year++) {
            assertThat(expectancy(closed.central(), 85, year)).isCloseTo(TRUTH, withinPercentage(2.5));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aModelThatSmoothsTheBandIsNotCorrectedTwice(boolean startsFromObserved) {
        Experience data = simulated(2000, 2029);
        Surface observed = ObservedRates.filled(data);
        Grid projected = new Grid(List.of("all"), data.grid().ages(), new Span(2000, 2022));
        Surface central = Surface.of(projected, (c, a, y) -> observed.get(c, a, startsFromObserved && y > 19 ? 19 : 0));
        Surface closed = closed(central, data.during(new Span(2000, 2019))).central();
        assertThat(observed.total(6, 19) / observed.total(6, 0)).isLessThan(0.97);
        for (int year = 19; year < 23; year++) {
            assertThat(expectancy(closed, 85, year)).isCloseTo(TRUTH, withinPercentage(2));
        }
    }

    @Test
    void aBadYearDoesNotMakeTheBandYounger() {
        Experience data = simulated(2000, 2007);
        Surface deaths = data.deaths().map((cause, age, year, count) -> year == 2007 ? 1.2 * count : count);
        Closed closed = close(Experience.of(Population.ALL, deaths, data.exposure()));
        assertThat(expectancy(closed.central(), 85, 7))
                .isCloseTo(expectancy(RATES.map((cause, age, year, rate) -> 1.2 * rate), 85, 0), withinPercentage(1));
    }

    @ParameterizedTest
    @CsvSource({"2010, 2013", "2000, 2016"})
    void dataThatIsShortOrEndsAtATurnFailsACheck(int first, int last) {
        assertThat(failed(close(simulated(first, last))))
                .extracting(Check::name)
                .containsExactly("closure-cohorts");
    }

    @ParameterizedTest
    @ValueSource(strings = {"female", "male"})
    void franceFrom85AndOverComesNearToItsOlderBands(String sex) {
        Experience older = RealData.experience("france-2000.csv", "{select: {sex: " + sex + "}, ages: 55+}");
        Ages ages = simulated(2000, 2000).grid().ages();
        Grid grid = new Grid(older.grid().causes(), ages, older.grid().years());
        Experience data = Experience.of(Population.ALL, summed(older.deaths(), grid), summed(older.exposure(), grid));
        Surface truth = ObservedRates.filled(older);
        Closed closed = close(data);
        assertThat(IntStream.range(0, 10)
                        .mapToDouble(y -> Math.abs(expectancy(closed.central(), 85, y) / expectancy(truth, 85, y) - 1))
                        .average()
                        .orElseThrow())
                .isLessThan(0.015);
        assertThat(failed(closed)).isEmpty();
        assertThat(expectancy(closed.central(), 85, 3)).isCloseTo(expectancy(truth, 85, 3), withinPercentage(2.5));
        assertThat(failed(close(data.during(new Span(2000, 2003)))))
                .extracting(Check::name)
                .containsExactly("closure-cohorts");
    }

    private static Surface summed(Surface older, Grid grid) {
        int open = grid.ageCount() - 1;
        return Surface.of(
                grid,
                (c, a, y) -> IntStream.range(a, a < open ? a + 1 : older.grid().ageCount())
                        .mapToDouble(band -> older.get(c, band, y))
                        .sum());
    }
}
