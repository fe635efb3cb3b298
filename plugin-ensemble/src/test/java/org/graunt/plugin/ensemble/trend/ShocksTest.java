package org.graunt.plugin.ensemble.trend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.graunt.plugin.ensemble.Forecasts.BANDS;
import static org.graunt.plugin.ensemble.Forecasts.RANDOM;
import static org.graunt.plugin.ensemble.Forecasts.drawn;
import static org.graunt.plugin.ensemble.Forecasts.fit;
import static org.graunt.plugin.ensemble.Forecasts.gompertz;
import static org.graunt.plugin.ensemble.Forecasts.grid;
import static org.graunt.plugin.ensemble.Forecasts.project;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.graunt.api.Fit;
import org.graunt.api.Projection;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.result.Check;
import org.graunt.plugin.ensemble.Forecasts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShocksTest {
    /** The rate at 70-74 in a year's position, without any shock. */
    private static double trend(int year) {
        return gompertz(grid(1, BANDS, year + 1), (c, a, y) -> -0.02 * y).get(0, 4, year);
    }

    private static Experience raised(int years, int from, int to, double by) {
        return AutoTest.falling(1, years, (c, a, y) -> y >= from && y <= to ? by : 0);
    }

    private static List<Integer> shockYears(Fit fit) {
        return fit.findings().parameters().stream()
                .filter(estimate -> estimate.label().name().equals("shock-year"))
                .map(estimate -> estimate.label().year())
                .toList();
    }

    private static Check leapInTrend(Fit fit) {
        return fit.findings().checks().stream()
                .filter(each -> each.name().equals("leap-in-trend"))
                .findFirst()
                .orElseThrow();
    }

    /** A first cause on its trend, and a second with these shares of it from the year 20 on. */
    private static Experience withNewCause(double movedOver, double... shares) {
        Surface one = gompertz(grid(2, BANDS, 20 + shares.length), (c, a, y) -> -0.02 * y);
        return drawn(
                Surface.of(one.grid(), (c, a, y) -> {
                    double share = y < 20 ? 0 : shares[y - 20];
                    return one.get(c, a, y) * (c == 0 ? 1 - movedOver * share : share);
                }),
                5e6,
                1);
    }

    @ParameterizedTest
    @CsvSource({"21, 20", "22, 21", "24, 23", "25, 23", "30, 23"})
    void aShockOfUpToFourYearsIsFittedAndNamedButLeavesLittleBehind(int years, int lastRaised) {
        Experience data = raised(years, 20, lastRaised, 0.2);
        Fit fit = fit("auto", data);

        assertThat(shockYears(fit)).startsWith(2020).endsWith(2000 + lastRaised);
        assertThat(fit.fitted().get(0, 4, lastRaised)).isCloseTo(data.rate(0, 4, lastRaised), withinPercentage(1));
        assertThat(Math.log(project(fit, 10).central().get(0, 4, 9) / trend(years + 9)))
                .as("what is left of 0.2, beside the pull of the long-term rate")
                .isBetween(-0.02, 0.08);
        assertThat(leapInTrend(fit).passed()).isTrue();
    }

    @Test
    void whatIsLeftOfAShockFadesYearByYearAndIsInDoubt() {
        Projection projection = project("auto", raised(21, 20, 20, 0.3), 3);
        double[] nextYear = IntStream.range(0, 300)
                .mapToDouble(
                        path -> Math.log(projection.path(RANDOM.branch(path)).get(0, 4, 0)))
                .toArray();

        for (int h = 0; h < 3; h++) {
            assertThat(Math.log(projection.central().get(0, 4, h) / trend(21 + h)))
                    .isCloseTo(0.3 * Math.pow(0.6, h + 1), within(0.015));
        }
        assertThat(Math.sqrt(StatUtils.variance(nextYear))).isBetween(0.04, 0.11);
    }

    @Test
    void aPandemicThatBuildsSlowlyIsRecognised() {
        Fit fit = fit("auto", AutoTest.falling(1, 23, (c, a, y) -> 0.045 * Math.max(0, y - 19)));

        assertThat(shockYears(fit)).containsExactly(2020, 2021, 2022);
        assertThat(Math.log(project(fit, 10).central().get(0, 4, 9) / trend(32)))
                .isBetween(0.0, 0.09);
    }

    @ParameterizedTest
    @CsvSource({"25, false", "28, false", "36, true"})
    void aRiseThatOutlastsFourYearsBecomesTheLevelAndFailsACheckWhileRecent(int years, boolean passes) {
        Fit fit = fit("auto", raised(years, 20, years, 0.2));

        assertThat(project(fit, 1).central().get(0, 4, 0)).isCloseTo(trend(years) * Math.exp(0.2), withinPercentage(2));
        assertThat(leapInTrend(fit).passed()).isEqualTo(passes);
    }

    @ParameterizedTest
    @CsvSource({"19, 19, 1", "18, 19, 2", "10, 13, 4", "10, 19, 0"})
    void localTrendLeavesOutShocksButNotLastingRises(int from, int to, int shocks) {
        Fit fit = fit("local-trend", raised(20, from, to, 0.3));

        assertThat(shockYears(fit))
                .hasSize(shocks)
                .allSatisfy(year ->
                        assertThat(fit.experience().isObserved(0, year - 2000)).isFalse());
        assertThat(project(fit, 1).central().get(0, 4, 0))
                .isCloseTo(trend(20) * Math.exp(shocks == 0 ? 0.3 : 0), withinPercentage(2));
    }

    @Test
    void localTrendNamesALongLeapThatItKeeps() {
        Check check = leapInTrend(fit("local-trend", raised(25, 20, 24, 0.2)));

        assertThat(check.passed()).isFalse();
        assertThat(check.value()).isCloseTo(Math.expm1(0.2), withinPercentage(5));
        assertThat(check.finding()).contains("2020, 2021, 2022, 2023, 2024;");
    }

    @Test
    void localTrendKeepsShocksWhenToldTo() {
        Experience data = raised(20, 19, 19, 0.3);

        assertThat(fit("{type: local-trend, exclude-shocks: false}", data)
                        .fitted()
                        .get(0, 4, 19))
                .isCloseTo(data.rate(0, 4, 19), withinPercentage(2));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aPassingCauseIsObservedInThePastAndHalvesInTheFuture(boolean hasRowsBefore) {
        Experience data = withNewCause(0, 0.1, 0.15).without((c, a, y) -> !hasRowsBefore && c == 1 && y < 20);
        Fit fit = fit("auto", data);
        Surface future = project(fit, 15).central();

        assertThat(fit.findings().warnings()).anyMatch(warning -> warning.contains("b appears in 2020"));
        assertThat(shockYears(fit)).containsExactly(2020, 2021);
        assertThat(fit.fitted().get(1, 4, 19)).isZero();
        assertThat(fit.fitted().get(1, 4, 21)).isEqualTo(data.rate(1, 4, 21));
        assertThat(future.get(1, 4, 1)).isCloseTo(data.rate(1, 4, 21) / 4, withinPercentage(1));
        assertThat(future.total(4, 14)).isCloseTo(trend(36), withinPercentage(6));
    }

    @ParameterizedTest
    @CsvSource({"0, 2", "1, 0"})
    void aLeapInOneCauseIsAShockUnlessItsDeathsCameFromAnother(double movedOver, int shocks) {
        Experience data = AutoTest.falling(2, 22, (c, a, y) -> {
            double extra = y < 20 ? 0 : 0.04;
            return Math.log(c == 0 ? 0.9 - movedOver * extra : 0.1 + extra);
        });

        assertThat(shockYears(fit("auto", data))).hasSize(shocks);
    }

    @Test
    void aPassingCauseIsKnownByFewDeathsOrFewEarlierYears() {
        Experience data = withNewCause(0, 0.05, 0.08, 0.03);

        for (Experience little : List.of(Forecasts.thinned(data, 2000), data.during(new Span(2018, 2022)))) {
            assertThat(fit("auto", little).findings().warnings())
                    .anyMatch(warning -> warning.contains("b appears in 2020 and is taken to pass"));
        }
    }

    @Test
    void aPandemicStraightAfterASlowRiseIsAShockOfItsOwn() {
        Fit fit = fit(
                "auto",
                AutoTest.falling(1, 26, (c, a, y) -> 0.04 * Math.max(0, Math.min(4, y - 19)) + (y > 23 ? 0.3 : 0)));

        assertThat(shockYears(fit)).containsExactly(2024, 2025);
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "local-trend"})
    void aChanceZeroInASmallPopulationIsNoBreak(String model) {
        Experience data = Forecasts.exact(gompertz(grid(1, BANDS, 25), (c, a, y) -> -0.015 * y), 1300);
        Experience unlucky = Experience.of(
                data.population(),
                Surface.of(
                        data.grid(),
                        (c, a, y) -> a == 4 && y == 24 ? 0 : data.deaths().get(c, a, y)),
                data.exposure());

        assertThat(data.deaths().get(0, 4, 24)).isBetween(6.0, 7.0);
        assertThat(project(model, unlucky, 1).central().get(0, 4, 0))
                .isCloseTo(project(model, data, 1).central().get(0, 4, 0), withinPercentage(8));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.2, 0.025})
    void aNewCauseThatTookItsDeathsFromAnotherStays(double share) {
        Experience data = withNewCause(1, share, share, share);
        Fit fit = fit("auto", data);
        Surface future = project(fit, 5).central();

        assertThat(shockYears(fit)).isEmpty();
        assertThat(future.get(1, 4, 4) / future.total(4, 4)).isCloseTo(share, withinPercentage(10));
        assertThat(fit.fitted().get(1, 4, 19)).isZero();
        assertThat(future.total(4, 4)).isCloseTo(trend(27), withinPercentage(2));
    }

    @Test
    void aCauseWithoutDeathsStaysAtNothingAndChangesNoOther() {
        Experience data = withNewCause(0);
        Fit fit = fit("auto", data);
        Surface future = project(fit, 12).central();

        assertThat(fit.findings().warnings()).anyMatch(warning -> warning.contains("b has no deaths"));
        assertThat(future.get(1, 4, 11)).isZero();
        assertThat(future.get(0, 4, 11))
                .isCloseTo(project("auto", data.cause(0), 12).central().get(0, 4, 11), withinPercentage(1e-6));
    }
}
