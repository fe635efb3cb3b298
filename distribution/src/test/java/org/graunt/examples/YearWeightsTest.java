package org.graunt.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.api.result.Check;
import org.graunt.core.Study;
import org.graunt.core.results.Monitor;
import org.graunt.core.results.Outcome;
import org.graunt.core.results.ScenarioCheck;
import org.graunt.testkit.Methods;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code data.weights} on made-up deaths whose log rates fall by 0.02 a year, and stand 0.2 higher in 2021 and 2022. */
class YearWeightsTest {
    private static final double FALL = 0.02;
    private static final double SHOCK = 0.2;

    @TempDir
    static Path folder;

    @BeforeAll
    static void writeDeaths() throws IOException {
        for (String name : List.of("exact", "noisy")) {
            StringBuilder text = new StringBuilder("year,age,cause,deaths,exposure\n");
            for (int year = 2002; year <= 2022; year++) {
                for (int age = 0; age < 4; age++) {
                    for (int cause = 0; cause < 2; cause++) {
                        double noise = name.equals("exact")
                                ? 0
                                : 0.01 * Math.sin(year * year * (1 + cause))
                                        + 0.003 * Math.sin(year * (3 + age + 5 * cause));
                        double deaths = 1e7 * trend(cause, age, year) * Math.exp((year >= 2021 ? SHOCK : 0) + noise);
                        text.append(String.format(
                                Locale.ROOT,
                                "%d,%d,%s,%.6f,10000000%n",
                                year,
                                70 + age,
                                cause == 0 ? "cancer" : "heart",
                                deaths));
                    }
                }
            }
            Files.writeString(folder.resolve(name + ".csv"), text);
        }
    }

    private static double trend(int cause, int age, int year) {
        return 0.01 * (1 + cause) * Math.exp(0.1 * age - FALL * (year - 2002));
    }

    private static Study study(String file, String dataKeys, String rest) {
        return Methods.study(
                "data: {file: '" + folder.resolve(file + ".csv") + "', " + dataKeys + "}\nhorizon: 10\n" + rest);
    }

    private static Outcome run(String file, String dataKeys, String rest) {
        return study(file, dataKeys, rest).run().only();
    }

    /** How far the log rate of a year lies above the trend. */
    private static double excess(Outcome outcome, int year) {
        return Math.log(outcome.baseline().rates().get(1, 2, year - 2002) / trend(1, 2, year));
    }

    /** At full weight the walk starts 0.2 higher in 2022, and its drift over twenty years is 0.01 higher. */
    @Test
    void aQuarterOfTheWeightLeavesAQuarterOfTheShockInLevelAndDrift() {
        Outcome outcome = run("exact", "weights: {2021: 0, 2022: 25%}", "model: lee-carter");
        assertThat(excess(outcome, 2032)).isCloseTo(0.25 * (SHOCK + 10 * SHOCK / 20), within(1e-6));
        assertThat(outcome.excludedYears()).containsExactly(2021);
        assertThat(outcome.data().exposure().get(1, 2, 20)).isEqualTo(1e7);
        assertThat(Math.log(outcome.data().rate(1, 2, 20) / trend(1, 2, 2022))).isCloseTo(SHOCK, within(1e-9));
    }

    /** A quarter sees both years, and a further 0.35 sees 2021 alone, from which it goes on for eleven years. */
    @Test
    void eachYearIsSeenByFitsThatHaveItsWeightTogether() {
        Outcome outcome = run("exact", "weights: {2021: 0.6, 2022: 0.25}", "model: lee-carter");
        assertThat(excess(outcome, 2032))
                .isCloseTo(0.25 * SHOCK * (1 + 10 / 20.0) + 0.35 * SHOCK * (1 + 11 / 19.0), within(1e-6));
        assertThat(outcome.parameters().stream()
                        .map(parameter -> parameter.estimate().label().name()))
                .contains("drift", "drift@with-2022", "drift@without-2021", "share-of-blend");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{type: lee-carter, method: svd} | arima", "lee-carter | vecm", "lee-carter | break-point",
                        "coda | random-walk",
                "multinomial-logit | trend", "state-space | state-space", "{type: jump, jumps: common} | jump",
                        "observed | level",
                "{type: k-lee-carter, clusters: 1} | random-walk"
            })
    void everyKindOfMethodMovesFromExclusionToFullWeight(String model, String projector) {
        String methods = "model: " + model + "\nprojector: " + projector;
        Surface without =
                run("noisy", "exclude-years: [2021, 2022]", methods).baseline().rates();
        Surface with = run("noisy", "exclude-years: [2021]", methods).baseline().rates();
        Surface between = run("noisy", "exclude-years: [2021], weights: {2022: 0.3}", methods)
                .baseline()
                .rates();
        for (int i = 0; i < with.grid().size(); i++) {
            assertThat(Math.log(between.get(i) / without.get(i)))
                    .isCloseTo(0.3 * Math.log(with.get(i) / without.get(i)), within(1e-9));
        }
        assertThat(with.toArray()).isNotEqualTo(without.toArray());
    }

    private static Outcome simulated(String dataKeys, String simulation) {
        return run(
                "noisy",
                dataKeys,
                "model: lee-carter\nsimulation: " + simulation
                        + "\nvaluations: {cover: {type: term-insurance, age: 70, term: 1, year: 2025, interest: 0}}");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"weights: {2022: 0} | exclude-years: [2022]", "weights: {2022: 1} | exclude-years: []"})
    void theEndsAreExclusionAndNoChange(String weighted, String plain) {
        Outcome one = simulated(weighted, "{paths: 20, bootstrap: 2}");
        Outcome other = simulated(plain, "{paths: 20, bootstrap: 2}");
        assertThat(one.baseline().value("cover")).isEqualTo(other.baseline().value("cover"));
        assertThat(one.parameters()).isEqualTo(other.parameters());
        assertThat(one.warnings()).isEqualTo(other.warnings());
    }

    private static double relativeVariance(String dataKeys, String simulation) {
        var cover = simulated(dataKeys, simulation).baseline().value("cover");
        return Math.pow(Objects.requireNonNull(cover.spread()).sd() / cover.central(), 2);
    }

    /** With 2,000 paths, of which 500 have nearly all of it, the variance has a sampling error of about 7%. */
    @Test
    void theVarianceIsBlendedToo() {
        double without = relativeVariance("exclude-years: [2021, 2022]", "{paths: 2000}");
        double with = relativeVariance("exclude-years: []", "{paths: 2000}");
        assertThat(with).isGreaterThan(5 * without);
        assertThat(relativeVariance("weights: {2021: 0.25, 2022: 0.25}", "{paths: 2000, bootstrap: 2}"))
                .isCloseTo(0.75 * without + 0.25 * with, withinPercentage(20));
    }

    @Test
    void aShockIsStillFlaggedWhileItHasMostOfItsWeight() {
        assertThat(failed("weights: {2021: 0.25, 2022: 0.25}")).doesNotContain("shock-year");
        assertThat(failed("weights: {2021: 0.75, 2022: 0.75}")).contains("shock-year");
    }

    private static List<String> failed(String dataKeys) {
        return run("noisy", dataKeys, "model: lee-carter").checks().stream()
                .map(ScenarioCheck::check)
                .filter(check -> !check.passed())
                .map(Check::name)
                .toList();
    }

    @Test
    void aBacktestScoresAPartlyWeightedYearInFull() {
        String rest = "model: lee-carter\nsimulation: {paths: 20}\nbacktest: {origins: [2020], horizon: 2}";
        assertThat(study("noisy", "weights: {2022: 0.25}", rest)
                        .backtest(Monitor.NONE)
                        .scores())
                .isNotEmpty()
                .isEqualTo(study("noisy", "weights: {}", rest)
                        .backtest(Monitor.NONE)
                        .scores());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "weights: {2022: 25} | data.weights.2022",
                "weights: {2022: -0.1} | data.weights.2022",
                "weights: {2023: 0.5} | 2023 is not among the data's years, 2002-2022",
                "weights: {2021-2022: 0.5} | give each calendar year its own",
                "weights: {2022: 0.5}, exclude-years: [2022] | keep it in one of them",
                "weights: {2021: 0.5, 2022: 0.5}, years: 2019-2022 | a fit without 2021, 2022, which cannot be made"
            })
    void refusesWhatCannotBeMeant(String dataKeys, String message) {
        assertThatThrownBy(() -> run("noisy", dataKeys, "model: lee-carter"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
