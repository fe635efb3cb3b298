package org.graunt.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.core.Study;
import org.graunt.core.results.Backtest;
import org.graunt.core.results.Figure;
import org.graunt.core.results.Monitor;
import org.graunt.core.results.Outcome;
import org.graunt.core.results.Results;
import org.graunt.testkit.Methods;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Made-up deaths whose log rates fall by 0.02 a year, with a cause that adds 10%, 16% and 8% of them in 2020-2022. */
class PandemicTest {
    private static final double[] SHARES = {0.1, 0.16, 0.08};

    @TempDir
    static Path folder;

    @BeforeAll
    static void writeDeaths() throws IOException {
        StringBuilder text = new StringBuilder("year,age,sex,cause,deaths,exposure\n");
        for (String sex : List.of("female", "male")) {
            for (int year = 2008; year <= 2022; year++) {
                for (int age = 75; age < 85; age++) {
                    double noise = 0.01 * Math.sin(year * year * sex.length()) + 0.003 * Math.sin(year * age);
                    double rate = trend(age, year) * Math.exp(noise);
                    String row = year + "," + age + "," + sex + ",%s,%.4f,1000000%n";
                    text.append(String.format(
                            Locale.ROOT, row, "cancer", 0.4e6 * rate * (1 + 0.01 * Math.cos(year * year))));
                    text.append(String.format(Locale.ROOT, row, "heart", 0.6e6 * rate));
                    if (year >= 2020) {
                        text.append(String.format(Locale.ROOT, row, "covid", 1e6 * covid(age, year)));
                    }
                }
            }
        }
        Files.writeString(folder.resolve("deaths.csv"), text);
    }

    private static double trend(int age, int year) {
        return 0.03 * Math.exp(0.1 * (age - 75) - 0.02 * (year - 2008));
    }

    private static double covid(int age, int year) {
        return SHARES[year - 2020] * trend(age, year);
    }

    private static Study study(String dataKeys, String rest) {
        return Methods.study(
                "data: {file: '" + folder.resolve("deaths.csv") + "', " + dataKeys + "}\nhorizon: 6\n" + rest);
    }

    @ParameterizedTest
    @ValueSource(strings = {"lee-carter", "cbd", "apc", "coda", "multinomial-logit", "state-space", "observed"})
    void aTransientCauseIsObservedThenFadesAndLeavesTheOthersAsIfItWereDropped(String model) {
        String men = "select: {sex: male}, ";
        Surface rates = study(men + "transient: {COVID: {half-life: 2}}", "model: " + model)
                .run()
                .only()
                .baseline()
                .rates();
        Surface without = study(men + "drop: covid", "model: " + model)
                .run()
                .only()
                .baseline()
                .rates();

        assertThat(rates.at("covid", 80, 2019)).isZero();
        assertThat(rates.at("covid", 80, 2021)).isCloseTo(covid(80, 2021), within(1e-9));
        assertThat(rates.at("covid", 80, 2026)).isCloseTo(covid(80, 2022) / 4, within(1e-9));
        assertThat(rates.at("heart", 80, 2026)).isEqualTo(without.at("heart", 80, 2026));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"transient: covid, | li-lee", "transient: covid, weights: {2022: 0.5}, | lee-carter", " | auto"})
    void goesWithAPoolACopulaAClosureAScenarioAndTheBootstrap(String keys, String model) {
        Results results = study((keys == null ? "" : keys) + " pool: [sex]", "model: " + model + """

                        dependence: {type: clayton, theta: 0.5}
                        closure: {type: top-down, max-age: 105}
                        simulation: {paths: 20, bootstrap: 2}
                        scenarios: {back: {steps: [{type: shock, causes: [covid], add: 0.001, scale: crude, from: 2026}]}}
                        valuations: {e: {type: life-expectancy, age: 75, year: 2028}}
                        """)
                .run();

        assertThat(results.outcomes()).hasSize(2).allSatisfy(outcome -> {
            Surface rates = outcome.baseline().rates();
            Figure life = outcome.baseline().value("e");
            assertThat(rates.total(5, 20)).isBetween(trend(80, 2028) * 0.98, trend(80, 2028) * (1 + SHARES[1] / 2));
            assertThat(rates.at("covid", 80, 2028)).isBetween(covid(80, 2022) / 100, covid(80, 2022) / 30);
            assertThat(life.spread().sd()).isBetween(0.02, 1.0);
            assertThat(outcome.scenario("back").value("e").central())
                    .isBetween(life.central() - 0.3, life.central() - 0.03);
        });
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "transient: corvid | data.transient: unknown cause 'corvid'",
                "transient: [covid, heart, cancer] | none is left to fit",
                "transient: {covid: {half-life: 0}} | half-life",
                "absent: zero | list it under data.transient"
            })
    void refusesWhatCannotBeMeant(String keys, String message) {
        assertThatThrownBy(() -> study(keys, "model: lee-carter").run())
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void autoGivesTheSameWithTheKeyAsWithout() {
        Function<String, Surface> rates = key -> study("select: {sex: male}" + key, "model: auto")
                .run()
                .only()
                .baseline()
                .rates();

        assertThat(rates.apply(", transient: covid").toArray())
                .containsExactly(rates.apply("").toArray(), within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"pool: [sex] | auto", "transient: covid | lee-carter"})
    void aBacktestMayStartBeforeTheCauseHasRows(String keys, String model) {
        Backtest backtest = study(
                        keys, "model: " + model + "\nsimulation: {paths: 20}\nbacktest: {origins: [2018], horizon: 3}")
                .backtest(Monitor.NONE);

        assertThat(backtest.record().warnings()).noneMatch(warning -> warning.contains("lee-miller"));
        assertThat(backtest.scores()).isNotEmpty().noneMatch(score -> Double.isNaN(score.value()));
    }

    @Test
    void aTransientCauseThatWasAlwaysThereMakesNoShockYear() {
        Outcome outcome = study("select: {sex: male}, years: 2008-2019, transient: cancer", "model: auto")
                .run()
                .only();

        assertThat(outcome.parameters())
                .extracting(parameter -> parameter.estimate().label().name())
                .contains("drift")
                .doesNotContain("shock-year");
    }

    @Test
    void aFourthRaisedYearDoesNotBringThePandemicIntoTheTrend() {
        IntFunction<Outcome> until =
                last -> Methods.study("""
                        data: {file: src/test/resources/chain/four-year-pandemic.csv, years: 2000-%d}
                        model: auto
                        horizon: 21
                        simulation: {paths: 200}
                        valuations: {e: {type: life-expectancy, age: 55, term: 35, year: 2040}}
                        """.formatted(last)).run().only();
        Figure before = until.apply(2019).baseline().value("e");

        for (int last = 2022; last <= 2024; last++) {
            Outcome outcome = until.apply(last);
            Figure after = outcome.baseline().value("e");
            assertThat(after.central()).isCloseTo(before.central(), within(0.35));
            assertThat(after.spread().sd()).isLessThan(1.25 * before.spread().sd());
            assertThat(outcome.failedChecks()).isEmpty();
            assertThat(outcome.parameters())
                    .filteredOn(parameter -> parameter.estimate().label().name().equals("shock-year"))
                    .hasSize(Math.min(4, last - 2019));
        }
    }
}
