package org.graunt.plugin.extrapolation.closure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.graunt.plugin.extrapolation.closure.Cases.close;
import static org.graunt.plugin.extrapolation.closure.Cases.cut;
import static org.graunt.plugin.extrapolation.closure.Cases.expectancy;
import static org.graunt.plugin.extrapolation.closure.Cases.failed;
import static org.graunt.plugin.extrapolation.closure.Cases.law;
import static org.graunt.plugin.extrapolation.closure.Cases.options;
import static org.graunt.plugin.extrapolation.closure.Cases.parameter;
import static org.graunt.plugin.extrapolation.closure.Cases.share;
import static org.graunt.plugin.extrapolation.closure.Cases.total;

import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.graunt.api.Closure.Closed;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Population;
import org.graunt.api.data.Surface;
import org.graunt.api.result.Check;
import org.graunt.numerics.life.LifeTable;
import org.graunt.numerics.rates.ObservedRates;
import org.graunt.plugin.extrapolation.closure.fit.Law;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Simulated populations whose rates rise faster past 82 than the ages below would suggest. */
class OpenBandTest {
    private static Surface truth(int years) {
        return Surface.of(
                Cases.grid(Ages.single(55, 120), years),
                (c, a, y) -> law(Law.KANNISTO, 55 + a + 0.25 * Math.max(0, a - 27)) * share(c, 55 + a));
    }

    /** Each cohort is larger than the one before by {@code growth}, and is counted at the middle of its year of age. */
    private static Experience population(int years, double growth, double size) {
        Surface rates = truth(years);
        LifeTable table = LifeTable.period(rates, 0);
        Surface exposure = Surface.of(
                rates.grid(),
                (c, a, y) -> size * Math.exp(growth * (y - a)) * table.survivors(a) * Math.exp(-table.rate(a) / 2));
        return Experience.of(
                Population.ALL,
                Surface.of(rates.grid(), (c, a, y) -> rates.get(c, a, y) * exposure.get(c, a, y)),
                exposure);
    }

    private static Experience banded(int years, double growth) {
        return cut(population(years, growth, 1e6), 5, 85, true);
    }

    private static double error(Closed closed, int position) {
        return expectancy(closed.central(), 85, position) / expectancy(truth(1), 85, 0) - 1;
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.02, 0, 0.05})
    void theBandGivesTheTrueLifeExpectancyWhateverItsGrowth(double growth) {
        assertThat(error(close(cut(population(5, growth, 1e6), 5, 85, false)), 4))
                .isGreaterThan(0.08);
        Closed closed = close(banded(5, growth));
        assertThat(error(closed, 4)).isCloseTo(0, within(0.01));
        assertThat(parameter(closed, "closure-growth", 2004)).isCloseTo(growth, within(1e-12));
        assertThat(parameter(closed, "closure-pace", 2004)).isBetween(1.15, 1.25);
        for (String cause : Cases.CAUSES) {
            assertThat(closed.central().at(cause, 91, 2004))
                    .isCloseTo(truth(1).at(cause, 91, 2000), withinPercentage(5));
        }
        assertThat(closed.findings().warnings()).isEmpty();
        assertThat(closed.findings().checks()).hasSize(6).allMatch(Check::passed);
    }

    @ParameterizedTest
    @EnumSource(Law.class)
    void everyLawMeetsTheBand(Law law) {
        Experience data = banded(5, 0.03);
        assertThat(error(new TopDown(options(law)).close(ObservedRates.filled(data), data), 4))
                .isCloseTo(0, within(0.015));
    }

    @ParameterizedTest
    @CsvSource({"75, 0.06", "80, 0.03", "90, 0.01", "100, 0.01", "110, 0.01"})
    void theBandMayOpenAtAnyAge(int join, double tolerance) {
        Closed closed = close(cut(population(5, 0.03, 1e6), 1, join, true));
        assertThat(error(closed, 4)).isCloseTo(0, within(tolerance));
        assertThat(failed(closed)).isEmpty();
    }

    @Test
    void aRebasedPopulationAndExcludedYearsDoNotMoveTheGrowth() {
        Experience data = banded(9, 0.04);
        Experience rebased = Experience.of(
                        Population.ALL,
                        data.deaths(),
                        data.exposure().map((cause, age, year, lives) -> year < 2007 ? lives : 0.92 * lives))
                .without((c, a, y) -> y == 3 || y == 4 || y == 8);
        Closed closed = close(rebased);
        for (int year = 2000; year <= 2008; year++) {
            assertThat(parameter(closed, "closure-growth", year)).isCloseTo(0.04, within(1e-12));
        }
    }

    @Test
    void tooFewYearsTakeTheUsualGrowthAndSaySo() {
        Closed closed = close(banded(1, 0.05));
        assertThat(parameter(closed, "closure-growth", 2000)).isEqualTo(0.02);
        assertThat(closed.findings().warnings()).singleElement().asString().contains("assumes about 2% a year");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 5})
    void aWildRateFromAFewDeathsHardlyMovesTheLaw(double factor) {
        Experience single = population(5, 0, 1e7);
        Experience data = cut(single, 1, 110, true);
        Closed closed = close(Experience.of(
                Population.ALL,
                data.deaths().map((cause, age, year, deaths) -> age.open() ? factor * deaths : deaths),
                data.exposure()));
        assertThat(total(closed.central(), 112, 2004))
                .isCloseTo(total(close(cut(single, 1, 110, false)).central(), 112, 2004), withinPercentage(6));
    }

    @Test
    void aBandThatNoPaceCanMeetFailsACheck() {
        Experience data = banded(5, 0.02);
        Closed closed = close(Experience.of(
                Population.ALL,
                data.deaths(),
                data.exposure().map((cause, age, year, lives) -> age.open() ? lives / 2 : lives)));
        assertThat(failed(closed)).extracting(Check::name).containsExactly("closure-open-band");
    }

    @ParameterizedTest
    @CsvSource({"1, 0.85, 1", "1, 1.15, 1", "0.8, 0.8, 1", "1.2, 1.2, 1", "1, 1, 1.5"})
    void projectedYearsAndPathsFollowTheBand(double below, double inBand, double dementiaInBand) {
        Experience data = banded(5, 0.03);
        Surface central = ObservedRates.filled(banded(6, 0.03));
        Surface moved = central.map((cause, age, year, rate) -> year < 2005
                ? rate
                : rate * (age.open() ? inBand * (cause.equals("dementia") ? dementiaInBand : 1) : below));
        TopDown closure = new TopDown(options(Law.KANNISTO));
        Closed closed = closure.close(central, data);
        Surface refitted = closure.close(moved, data).central();
        Surface path = closed.extend(moved);

        double rise = moved.total(6, 5) / central.total(6, 5);
        assertThat(expectancy(refitted, 85, 5) * rise)
                .isCloseTo(expectancy(closed.central(), 85, 5), withinPercentage(2));
        Surface people = population(6, 0.03, 1e6).exposure();
        for (String cause : Cases.CAUSES) {
            ToDoubleFunction<Surface> deaths = rates -> IntStream.rangeClosed(85, 120)
                    .mapToDouble(age -> people.at(cause, age, 2005) * rates.at(cause, age, 2005))
                    .sum();
            assertThat(deaths.applyAsDouble(path) / deaths.applyAsDouble(closed.central()))
                    .isCloseTo(moved.at(cause, 85, 2005) / central.at(cause, 85, 2005), withinPercentage(2));
        }
        assertThat(closed.extend(central).toArray()).isEqualTo(closed.central().toArray());
    }
}
