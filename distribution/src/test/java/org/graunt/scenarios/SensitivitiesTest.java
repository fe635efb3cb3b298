package org.graunt.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Population;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.core.results.Figure;
import org.graunt.core.results.Outcome;
import org.graunt.core.results.Sensitivity;
import org.graunt.testkit.Methods;
import org.graunt.testkit.SimulatedPopulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SensitivitiesTest {
    /** Ten years of an annuity-due without interest, at a constant force. */
    private static double annuity(double force) {
        return Math.expm1(-10 * force) / Math.expm1(-force);
    }

    @Test
    void atAConstantForceTheyFollowTheClosedForm() {
        Grid grid = new Grid(List.of("a", "b"), Ages.single(60, 70), new Span(2015, 2019));
        Experience data = Experience.of(
                Population.ALL,
                Surface.of(grid, (cause, age, year) -> cause == 0 ? 100 : 300),
                Surface.of(grid, (cause, age, year) -> 10_000));
        Figure pension = Methods.study("""
                        {model: observed, horizon: 11, sensitivities: {size: 20%},
                         valuations: {pension: {type: annuity, age: 60, term: 10, interest: 0}}}
                        """, data).run().only().baseline().value("pension");
        Map<String, Double> moved = Map.of("a", 0.002, "b", 0.006, "total", 0.008);
        assertThat(pension.sensitivities()).extracting(Sensitivity::cause).containsExactly("a", "b", "total");
        for (Sensitivity each : pension.sensitivities()) {
            double step = moved.get(each.cause());
            assertThat(each.down()).isCloseTo(annuity(0.04 - step) - annuity(0.04), within(1e-12));
            assertThat(each.up()).isCloseTo(annuity(0.04 + step) - annuity(0.04), within(1e-12));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"net", "crude"})
    void theyAreTheChangesOfAShockAfterTheClosureAndThroughTheDependence(String scale) {
        Experience data =
                SimulatedPopulation.of("male").during(new Span(2010, 2019)).experience(Ages.single(80, 89), 3);
        String cause = data.grid().causes().get(1);
        Outcome outcome = Methods.study("""
                        model: lee-carter
                        horizon: 16
                        closure: {type: top-down, max-age: 100}
                        dependence: {type: clayton, theta: 1, fit: crude}
                        sensitivities: {scale: SCALE}
                        scenarios:
                          by: {steps: {type: shock, causes: CAUSE, scale: SCALE}, sweep: {option: factor, values: [0.9, 1.1]}}
                        valuations:
                          e: {type: life-expectancy, age: 85, year: [2019, 2030]}
                          cover: {type: whole-life, age: 88, interest: 2%}
                          book: {type: capital, interest: 2%, model-points: [{product: annuity, age: 88, amount: 1}]}
                        """.replace("SCALE", scale).replace("CAUSE", cause), data)
                .run()
                .only();
        List<Figure> figures = outcome.baseline().figures();
        int compared = 0;
        for (int at = 0; at < figures.size(); at++) {
            if (!figures.get(at).sensitivities().isEmpty()) {
                Sensitivity found = figures.get(at).sensitivities().get(1);
                assertThat(found.cause()).isEqualTo(cause);
                assertThat(found.down())
                        .isCloseTo(outcome.scenario("by=0.9").figures().get(at).change(), within(1e-10));
                assertThat(found.up())
                        .isCloseTo(outcome.scenario("by=1.1").figures().get(at).change(), within(1e-10));
                compared++;
            }
        }
        assertThat(compared).isEqualTo(4);
    }
}
