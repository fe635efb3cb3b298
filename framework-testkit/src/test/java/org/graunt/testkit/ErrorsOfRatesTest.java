package org.graunt.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.graunt.api.Fit;
import org.graunt.api.Model;
import org.graunt.api.Randomness;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.result.Estimate;
import org.graunt.api.result.Findings;
import org.graunt.core.results.Backtest;
import org.graunt.core.results.Monitor;
import org.junit.jupiter.api.Test;

/** The errors of rates: a backtest's at each age, and a fit's own. */
class ErrorsOfRatesTest {
    private static final double EXPOSURE = 1e5;
    private static final Grid GRID = new Grid(List.of("a", "b"), Ages.single(60, 63), new Span(2000, 2009));

    private static Experience withDeaths(Surface.Cells deaths) {
        return Experience.of(
                Samples.PLAIN.population(), Surface.of(GRID, deaths), Surface.of(GRID, (c, a, y) -> EXPOSURE));
    }

    private static Backtest backtest(String keys, Experience data) {
        return Methods.study("{model: observed, simulation: {paths: 50}, backtest: {origins: 2008" + keys + "}}", data)
                .backtest(Monitor.NONE);
    }

    private static Map<String, Double> at(Backtest backtest, String cause, int age) {
        return backtest.byAge().stream()
                .filter(row -> row.cause().equals(cause) && row.age().first() == age)
                .findFirst()
                .orElseThrow()
                .metrics();
    }

    @Test
    void aMissShowsAtItsOwnAgeAndCancelsInTheSumOfCauses() {
        // At 62, half of the second cause's deaths go to the first in the last year.
        Experience data = withDeaths((c, a, y) -> a == 2 && y == 9 ? 1500 - 1000 * c : 1000);
        Backtest backtest = backtest(", by-age: true", data);
        double ofFirst = 2 * (1500 * Math.log(1.5) - 500);
        double ofSecond = 2 * (500 * Math.log(0.5) + 500);
        assertThat(backtest.byAge()).hasSize(3 * 4);
        assertThat(at(backtest, "a", 62)).containsEntry("deaths", 1500.0).containsEntry("coverage", 0.0);
        assertThat(at(backtest, "a", 62).get("expected")).isCloseTo(1000, within(1e-9));
        assertThat(at(backtest, "a", 62).get("deviance")).isCloseTo(ofFirst, within(1e-9));
        assertThat(at(backtest, "a", 62).get("deviance-of-mean")).isCloseTo(ofFirst, within(0.1 * ofFirst));
        assertThat(at(backtest, "a", 61).get("deviance")).isCloseTo(0, within(1e-9));
        assertThat(at(backtest, "total", 62).get("deviance")).isCloseTo(ofFirst + ofSecond, within(1e-9));
        assertThat(at(backtest, "total", 62).get("deviance-of-sum")).isCloseTo(0, within(1e-9));

        Backtest plain = backtest("", data);
        assertThat(plain.byAge()).isEmpty();
        assertThat(plain.scores()).isEqualTo(backtest.scores());
    }

    @Test
    void cellsWithoutWeightHaveNoRow() {
        Experience data = withDeaths((c, a, y) -> 1000).without((c, a, y) -> y == 9 && (a == 0 || (a == 1 && c == 0)));
        Backtest backtest = backtest(", by-age: true", data);
        assertThat(backtest.byAge()).hasSize(2 + 3 + 3);
        assertThat(at(backtest, "total", 61)).containsEntry("cells", 1.0);
    }

    @Test
    void aFitsAbsoluteErrorsAreThoseOfLogRatesInCellsWithDeaths() {
        Experience data = withDeaths((c, a, y) -> c == 0 ? 2000 : y == 0 ? 0 : 250);
        Map<String, Double> statistics = statistics("output: {fit-errors: true}", data);
        assertThat(statistics.get("a mae")).isCloseTo(Math.log(2), within(1e-12));
        assertThat(statistics.get("b mape")).isCloseTo(Math.log(4) / Math.log(400), within(1e-12));
        assertThat(statistics.get("total mae")).isCloseTo((10 * Math.log(2) + 9 * Math.log(4)) / 19, within(1e-12));
        assertThat(statistics.get("total mape"))
                .isCloseTo((10 * Math.log(2) / Math.log(50) + 9 * Math.log(4) / Math.log(400)) / 19, within(1e-12));
        assertThat(statistics("horizon: 1", data)).containsKey("a mse").doesNotContainKeys("a mae", "total mape");
    }

    /** Those of a model whose every rate is 0.01. */
    private static Map<String, Double> statistics(String keys, Experience data) {
        Model flat = new Model() {
            @Override
            public Fit fit(Experience experience, Randomness random) {
                return new Flat(
                        experience,
                        Surface.of(GRID, (c, a, y) -> 0.01),
                        Findings.builder().estimation(Grid.TOTAL, 1, 0, true).build());
            }

            @Override
            public Class<? extends Fit> fitType() {
                return Flat.class;
            }

            @Override
            public String defaultProjector() {
                return "level";
            }

            @Override
            public Set<Trait> traits() {
                return Set.of(Trait.NO_TREND);
            }
        };
        return Methods.study("{" + keys + "}", data).model(flat).run().outcomes().get(0).statistics().stream()
                .collect(Collectors.toMap(
                        row -> row.label().cause() + " " + row.label().name(), Estimate::value));
    }

    private record Flat(Experience experience, Surface fitted, Findings findings) implements Fit {}
}
