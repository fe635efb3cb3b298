package org.graunt.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.graunt.cli.Cli;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Two causes with the same crude rates at every age and in every year, so that all has a closed form. */
class NetRatesAndRatiosTest {
    private static final double[] CRUDE = {0.02, 0.06};
    private static final double TOTAL = CRUDE[0] + CRUDE[1];
    private static final double THETA = 2;

    @TempDir
    static Path folder;

    private static List<Map<String, String>> net;
    private static List<Map<String, String>> ratios;

    @BeforeAll
    static void run() throws IOException {
        StringBuilder data = new StringBuilder("year,age,cause,deaths,exposure\n");
        for (int year = 2015; year <= 2019; year++) {
            for (int age = 60; age < 65; age++) {
                data.append("%s,%s,c0,2000,100000\n%1$s,%2$s,c1,6000,100000\n".formatted(year, age));
            }
        }
        Files.writeString(folder.resolve("deaths.csv"), data);
        Files.writeString(folder.resolve("study.yaml"), """
                data: {file: deaths.csv}
                model: observed
                horizon: 2
                scenarios:
                  net: {steps: [{type: shock, causes: c0, factor: 0.5}]}
                  crude: {steps: [{type: shock, causes: c0, factor: 0.5, scale: crude}]}
                valuations:
                  lived: {type: life-expectancy, age: 60, term: 5, year: 2021}
                output: {net-rates: true, ratios-to: short}
                cases:
                  on-net: {dependence: {type: clayton, theta: 2, along: period, fit: net}}
                  on-crude: {dependence: {type: clayton, theta: 2, along: period, fit: crude}}
                  independent:
                    valuations:
                      lived: {type: life-expectancy, age: 60, term: 5, year: 2021}
                      alone: {type: life-expectancy, age: 61, term: 1, year: 2021}
                  short:
                    valuations: {lived: {type: life-expectancy, age: 60, term: 2, year: 2021}}
                    output: null
                """);
        Cli.call("run", folder.resolve("study.yaml"), "--out", folder.resolve("out"))
                .succeeded();
        net = Cli.rows(folder.resolve("out/net-rates.csv"));
        ratios = Cli.rows(folder.resolve("out/ratios.csv"));
    }

    /** Under Clayton's copula, S_i(t) = (1 + (μ_i/μ)(exp(θμt) − 1))^(−1/θ). */
    private static double clayton(double own, double total, int age) {
        double t = age - 60;
        return (Math.log1p(own / total * Math.expm1(THETA * total * (t + 1)))
                        - Math.log1p(own / total * Math.expm1(THETA * total * t)))
                / THETA;
    }

    private static double rate(String column, String caseName, String scenario, int cause, int age, int year) {
        return Cli.number(
                net,
                column,
                "case=" + caseName,
                "scenario=" + scenario,
                "cause=c" + cause,
                "age=" + age,
                "year=" + year);
    }

    private static void assertSame(double found, double expected) {
        assertThat(found).isCloseTo(expected, withinPercentage(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"on-net", "on-crude"})
    void netRatesAreClaytons(String name) {
        for (int cause = 0; cause < 2; cause++) {
            for (int age = 60; age < 65; age++) {
                double expected = clayton(CRUDE[cause], TOTAL, age);
                double factor = cause == 0 ? 0.5 : 1;
                assertSame(rate("crude", name, "baseline", cause, age, 2016), CRUDE[cause]);
                assertSame(rate("net", name, "baseline", cause, age, 2016), expected);
                assertSame(rate("net", name, "net", cause, age, 2021), factor * expected);
                assertSame(
                        rate("net", name, "crude", cause, age, 2021),
                        clayton(factor * CRUDE[cause], TOTAL - CRUDE[0] / 2, age));
            }
        }
    }

    @Test
    void onlyTheCasesThatAskHaveRows() {
        assertThat(net).hasSize(3 * 3 * 2 * 5 * 7);
        assertThat(net)
                .filteredOn(row -> row.get("case").equals("independent"))
                .allMatch(row -> row.get("net").equals(row.get("crude")));
        assertThat(ratios).noneMatch(row -> row.get("case").equals("short"));
    }

    private static double lived(double rate, int years) {
        return -Math.expm1(-rate * years) / rate;
    }

    @Test
    void ratiosAreToTheOwnBaselineAndToThatOfALaterCase() {
        String[] row = {"case=independent", "scenario=net", "valuation=lived", "reference=short"};
        double shocked = lived(TOTAL - CRUDE[0] / 2, 5);
        assertSame(Cli.number(ratios, "to-baseline", row), shocked / lived(TOTAL, 5));
        assertSame(Cli.number(ratios, "to-reference", row), shocked / lived(TOTAL, 2));
        assertThat(ratios)
                .filteredOn(each -> each.get("valuation").equals("alone"))
                .hasSize(3)
                .allMatch(each -> each.get("to-reference").isEmpty());
    }

    @Test
    void anUnknownReferenceIsRefusedOnce() {
        Cli refused = Cli.call("check", folder.resolve("study.yaml"), "--set", "output.ratios-to=shrot");
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).containsOnlyOnce("shrot").contains("output.ratios-to", "short");
    }
}
