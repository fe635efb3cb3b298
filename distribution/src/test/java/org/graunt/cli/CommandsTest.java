package org.graunt.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Span;
import org.graunt.data.decode.Checksums;
import org.graunt.testkit.BundledData;
import org.graunt.testkit.SimulatedPopulation;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest {
    private static final String MANIFEST = """
            data: {file: deaths.csv, exclude-years: 2012}
            model: lee-carter
            horizon: 5
            simulation: {paths: 100, bootstrap: 4}
            scenarios:
              cure: {steps: [{type: shock, causes: [cancer], factor: 0, chance: 0.2}]}
              recent: {projector: {since: 2014}}
            valuations:
              e: {type: life-expectancy, age: 60, year: 2024, term: 10}
            cases:
              plain: {}
              level: {model: observed, scenarios: {}, simulation: null}
              dependent: {dependence: {type: clayton, theta: 2}}
            """;

    @TempDir
    static Path folder;

    private static Path manifest;
    private static Path out;
    private static Cli first;

    @BeforeAll
    static void runOnce() throws IOException {
        Span years = new Span(2005, 2019);
        Files.writeString(
                folder.resolve("deaths.csv"),
                BundledData.tidy(Stream.of("female", "male")
                        .map(sex -> SimulatedPopulation.of(sex).during(years).experience(Ages.single(60, 69), 3))
                        .toArray(Experience[]::new)));
        manifest = Files.writeString(folder.resolve("study.yaml"), MANIFEST);
        out = folder.resolve("out");
        first = Cli.call("run", manifest, "--out", out, "--threads", 1).succeeded();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "rates.csv | population,case,scenario,cause,age,year,observed,central,mean,sd,q0.05,q0.5,q0.95",
                "values.csv | population,case,scenario,valuation,measure,cause,age,year,central,change,mean,sd,q0.05,q0.5,q0.95,se-q0.05,se-q0.5,se-q0.95,se",
                "changes.csv | population,case,scenario,valuation,measure,cause,age,year,change,mean,sd,q0.05,q0.5,q0.95,se-q0.05,se-q0.5,se-q0.95",
                "parameters.csv | population,case,parameter,cause,age,year,value,se,mean,sd,q0.05,q0.5,q0.95",
                "fit.csv | population,case,cause,statistic,value"
            })
    void eachFileHasItsColumns(String file, String header) throws IOException {
        assertThat(Files.readString(out.resolve(file)))
                .startsWith(header + "\n")
                .doesNotContain("NaN", "Infinity");
        assertThat(Cli.rows(out.resolve(file))).isNotEmpty();
    }

    @Test
    void theTotalIsTheSumAndAnExcludedYearIsStillShown() throws IOException {
        List<Map<String, String>> rates = Cli.rows(out.resolve("rates.csv"));
        for (String column : List.of("observed", "central", "mean")) {
            ToDoubleFunction<String> of = cause -> Cli.number(
                    rates,
                    column,
                    "population=male",
                    "case=dependent",
                    "scenario=baseline",
                    "cause=" + cause,
                    "age=65",
                    "year=2012");
            assertThat(of.applyAsDouble("total"))
                    .isCloseTo(
                            Stream.of("cancer", "circulatory", "dementia")
                                    .mapToDouble(of)
                                    .sum(),
                            withinPercentage(1e-10));
        }
        assertThat(first.out()).contains("e at 60 in 2024", "cure", "q0.95", "Results are in");
    }

    @Test
    void threadsAndLocaleChangeNoByte() {
        Path again = folder.resolve("again");
        Locale usual = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR"));
            Cli.call("run", manifest, "--out", again, "--threads", 5).succeeded();
        } finally {
            Locale.setDefault(usual);
        }
        List<String> files = Arrays.stream(out.toFile().list())
                .filter(name -> name.endsWith(".csv"))
                .toList();
        assertThat(files)
                .hasSizeGreaterThan(4)
                .allSatisfy(name -> assertThat(again.resolve(name)).hasSameBinaryContentAs(out.resolve(name)));
    }

    @Test
    void replayFindsTheSameAndThenAChangedInput(@TempDir Path moved) throws IOException {
        Files.createDirectory(moved.resolve("out"));
        for (String name : List.of("deaths.csv", "out/run.json", "out/values.csv")) {
            Files.copy(folder.resolve(name), moved.resolve(name));
        }
        assertThat(Cli.call("replay", moved.resolve("out/run.json")).succeeded().out())
                .contains("Identical");
        Files.writeString(
                moved.resolve("deaths.csv"),
                Files.readString(moved.resolve("deaths.csv")).replaceFirst("cancer,", "cancer,1"));
        Cli changed = Cli.call("replay", moved.resolve("out"));
        assertThat(changed.status()).isEqualTo(1);
        assertThat(changed.out()).contains("deaths.csv has changed", "values.csv, first in line 2", "rates.csv");
    }

    @Test
    void flagsChangeTheManifest() throws IOException {
        Path other = folder.resolve("flags");
        Cli.call(
                        "run",
                        manifest,
                        "--out",
                        other,
                        "--data",
                        Cli.example("data/simulated.csv"),
                        "--set",
                        "cases=",
                        "--set",
                        "simulation=",
                        "--set",
                        "data.select={sex: male}",
                        "--set",
                        "data.ages=60-69",
                        "--set",
                        "model.method=svd",
                        "--set",
                        "scenarios.cure.steps.0.factor=50%")
                .succeeded();
        assertThat(Files.readString(other.resolve("run.json")))
                .contains(
                        "\"method\" : \"svd\"",
                        "\"factor\" : 0.5",
                        "simulated.csv",
                        Checksums.sha256(Cli.example("data/simulated.csv")));
        assertThat(Cli.rows(other.resolve("values.csv")))
                .extracting(row -> row.get("population") + " " + row.get("case"))
                .containsOnly("male base");
    }

    @Test
    void aBacktestRanksTheCasesAndReplays() throws IOException {
        Path scores = folder.resolve("backtest");
        Cli backtest = Cli.call("backtest", manifest, "--out", scores, "--set", "backtest={origins: 2016, horizon: 3}")
                .succeeded();
        assertThat(backtest.out()).containsPattern("3 +level");
        assertThat(Files.readString(scores.resolve("backtest.csv")))
                .startsWith("population,case,origin,horizon,cause,metric,value\n");
        Cli.call("replay", scores).succeeded();
    }

    @Test
    void checkPluginsAndHelpDescribeThings() {
        assertThat(Cli.call("check", manifest).succeeded().out()).contains("No mistakes");
        assertThat(Cli.call("plugins", "random-walk").succeeded().out())
                .contains("jump-off: fitted or observed (default: fitted)");
        assertThat(Cli.call("run", "--help").succeeded().out()).contains("--threads", "--plugins");
        assertThat(Cli.call("completion").succeeded().out()).contains("complete -F", "backtest", "--set");
        assertThat(Cli.call("plugins", "lee-karter").status()).isEqualTo(2);
        assertThat(Cli.call("runn").status()).isEqualTo(2);
    }
}
