package org.graunt.plugin.ensemble.trend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.graunt.api.Fit;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.plugin.ensemble.Forecasts;
import org.graunt.testkit.RealData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AutoOnRealDataTest {
    private static final String SEVEN_CAUSES =
            "causes: {cancer: [cancer], circulatory: [circulatory], respiratory: [respiratory],"
                    + " external: [external], metabolic: [metabolic], dementia: [mental, nervous], other: rest}";

    private static final Map<String, List<Experience>> READ = new HashMap<>();

    private static List<Experience> read(String file, String keys) {
        return READ.computeIfAbsent(
                file + keys, key -> RealData.populations(file, "{" + keys + ", " + SEVEN_CAUSES + "}"));
    }

    private static List<Trial> trials(List<Experience> populations, int horizon, int... yearsBack) {
        return populations.stream()
                .map(data -> Trial.of(data, horizon, yearsBack))
                .toList();
    }

    private static List<Experience> longSeries() {
        return Stream.of("usa-1979.csv", "england-wales.csv")
                .flatMap(file -> read(file, "ages: 50-84").stream())
                .toList();
    }

    @Test
    void beatsLeeCarterOnTheStandardBacktestWithIntervalsThatHold() {
        List<Experience> six = new ArrayList<>(read("usa.csv", "ages: 50-84, years: 2000-2019"));
        six.addAll(longSeries());
        List<Trial> trials = trials(six, 5, 5, 7, 9);

        assertThat(trials.stream().mapToDouble(Trial::leeCarterDeviance).toArray())
                .containsExactly(new double[] {74_705, 101_462, 88_340, 123_079, 47_418, 49_767}, within(2.0));
        assertThat(trials).allSatisfy(trial -> assertThat(trial.ratio()).isLessThan(1));
        assertThat(Trial.meanRatio(trials)).isLessThan(0.5);
        assertThat(Trial.coverage(trials)).isBetween(0.85, 0.95);
        assertThat(Trial.expectancyCoverage(trials)).isBetween(0.8, 0.98);
    }

    @Test
    void travelsToASteadilyImprovingCountry() {
        List<Trial> trials = trials(read("france-2000.csv", "ages: 50-84"), 5, 5, 7, 9);

        assertThat(Trial.meanRatio(trials)).isLessThan(0.6);
        assertThat(Trial.coverage(trials)).isBetween(0.85, 0.95);
    }

    @Test
    void beatsLeeCarterInSmallPopulations() {
        List<Trial> trials = trials(
                read("usa-1979.csv", "ages: 50-84").stream()
                        .map(data -> Forecasts.thinned(data, 100))
                        .toList(),
                5,
                7);

        assertThat(trials).allSatisfy(trial -> assertThat(trial.ratio()).isLessThan(1));
        assertThat(Trial.coverage(trials)).isBetween(0.85, 0.95);
    }

    @ParameterizedTest
    @ValueSource(ints = {10, 15})
    void isNoWorseThanLeeCarterFarAhead(int horizon) {
        assertThat(longSeries())
                .allSatisfy(data -> assertThat(Trial.ratioOfLast(data, horizon)).isLessThan(1));
    }

    @ParameterizedTest
    @CsvSource({"england-wales.csv, male", "usa-1979.csv, female"})
    void staysPlausibleForFiftyYears(String file, String sex) {
        assertPlausible(Forecasts.fit(
                "auto", RealData.experience(file, "{select: {sex: " + sex + "}, ages: 50+, " + SEVEN_CAUSES + "}")));
    }

    @Test
    void doesNotCarryThePandemicForward() {
        Experience data = RealData.experience("usa.csv", "{select: {sex: male}, ages: 50+, " + SEVEN_CAUSES + "}");
        Fit fit = Forecasts.fit("auto", data);
        Surface before =
                Forecasts.project("auto", data.during(new Span(2000, 2019)), 10).central();

        assertThat(fit.findings().warnings())
                .anySatisfy(warning -> assertThat(warning).contains("2020", "shock"));
        assertThat(Forecasts.lifeExpectancy(Forecasts.project(fit, 9).central(), 8))
                .isCloseTo(Forecasts.lifeExpectancy(before, 9), within(0.15));
        assertPlausible(fit);
    }

    /** No rate triples or falls to a tenth, and life expectancy gains between half a year and two years a decade. */
    private static void assertPlausible(Fit fit) {
        Surface rates = Forecasts.project(fit, 50).central();
        Surface change = Surface.of(rates.grid(), (c, a, y) -> rates.get(c, a, y) / rates.get(c, a, 0));

        assertThat(Arrays.stream(change.toArray()).max().orElseThrow()).isLessThan(3);
        assertThat(Arrays.stream(change.toArray()).min().orElseThrow()).isGreaterThan(0.1);
        assertThat(Forecasts.lifeExpectancy(rates, 49) - Forecasts.lifeExpectancy(rates, 0))
                .isBetween(2.5, 10.0);
        assertThat(Forecasts.lifeExpectancy(rates, 49) - Forecasts.lifeExpectancy(rates, 39))
                .isBetween(0.5, 2.0);
    }
}
