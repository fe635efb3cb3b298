package org.graunt.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.core.Graunt;
import org.graunt.core.results.Monitor;
import org.graunt.core.results.Outcome;
import org.graunt.testkit.Methods;
import org.graunt.testkit.SimulatedPopulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Studies of rates without exposure, and of periods of several years. */
class TablesOfRatesTest {
    private static final Experience COUNTS =
            SimulatedPopulation.of("male").during(new Span(2010, 2019)).experience(Ages.single(75, 84), 2);
    private static final Experience RATES =
            Experience.ofRates(COUNTS.population(), Surface.of(COUNTS.grid(), COUNTS::rate));

    @ParameterizedTest
    @ValueSource(
            strings = {
                "observed",
                "{type: lee-carter, method: svd}",
                "coda",
                "{type: k-lee-carter, clusters: 2, starts: 2}"
            })
    void aModelOfRatesGivesTheSameWithoutExposure(String model) {
        String manifest = "model: " + model + "\nhorizon: 5\nsimulation: {paths: 20}\n"
                + "valuations: {cover: {type: term-insurance, age: 78, term: 5, interest: 0}}";
        Outcome with = Methods.study(manifest, COUNTS).run().only();
        Outcome without = Methods.study(manifest, RATES).run().only();
        assertThat(without.baseline().rates().toArray())
                .containsExactly(with.baseline().rates().toArray(), within(1e-9));
        assertThat(without.baseline().value("cover").spread().sd())
                .isCloseTo(with.baseline().value("cover").spread().sd(), within(1e-9));
        assertThat(without.statistics())
                .extracting(statistic -> statistic.label().name())
                .contains("mse")
                .doesNotContain("deviance", "aic");
    }

    @Test
    void whatNeedsExposureSaysSo() {
        for (String manifest : List.of(
                "model: auto",
                "model: lee-carter",
                "model: {type: ensemble, members: [coda, {type: lee-carter, method: svd}]}",
                "model: coda\nsimulation: {paths: 10, bootstrap: 2}")) {
            assertThatThrownBy(() -> Methods.study(manifest, RATES).run()).hasMessageContaining("has no exposure");
        }
        assertThatThrownBy(() -> Methods.study("model: observed", RATES).backtest(Monitor.NONE))
                .hasMessageContaining("has no exposure");
        Experience withZero = Experience.ofRates(
                COUNTS.population(), Surface.of(COUNTS.grid(), (c, a, y) -> a + y == 0 ? 0 : COUNTS.rate(c, a, y)));
        assertThatThrownBy(() -> Methods.study("model: coda", withZero).run())
                .hasMessageContainingAll("age 75, 2010 is 0", "has no exposure");
    }

    @Test
    void periodsAreProjectedAtTheirYearlyPace(@TempDir Path folder) throws IOException {
        StringBuilder text = new StringBuilder("year,age,deaths,exposure\n");
        for (int first = 1970; first < 2020; first += 5) {
            for (int age = 65; age < 68; age++) {
                double rate = 0.03 * Math.exp(0.1 * (age - 65) - 0.015 * (first + 2 - 1970));
                text.append(first + "-" + (first + 4) + "," + age + "," + 1e6 * rate + ",1000000\n");
            }
        }
        Files.writeString(folder.resolve("deaths.csv"), text);
        Outcome outcome = Graunt.fromClassPath()
                .study(Files.writeString(folder.resolve("study.yaml"), "data: {file: deaths.csv}\nmodel: lee-carter"))
                .run()
                .only();
        assertThat(outcome.baseline().rates().at("all", 65, 2040))
                .isCloseTo(0.03 * Math.exp(-0.015 * 70), within(1e-8));
    }
}
