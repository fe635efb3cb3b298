package org.graunt.plugin.actuarial.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.graunt.plugin.actuarial.Fixtures.INDEPENDENT;
import static org.graunt.plugin.actuarial.Fixtures.scenario;
import static org.graunt.plugin.actuarial.Fixtures.scope;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.graunt.api.Scenario;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Population;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.core.results.Outcome;
import org.graunt.numerics.random.Streams;
import org.graunt.plugin.actuarial.Fixtures;
import org.graunt.testkit.Methods;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EventTest {
    private static final Surface LEVEL = Fixtures.constant(0.1);
    private static final int NEVER = 9999;

    private static int start(Scenario step, int path) {
        Surface drawn = step.apply(LEVEL, scope(LEVEL), INDEPENDENT, Streams.seeded(path));
        return IntStream.rangeClosed(2020, 2025)
                .filter(year -> drawn.at("all", 62, year) != 0.1)
                .findFirst()
                .orElse(NEVER);
    }

    @Test
    void stepsStartTogetherWithTheChanceThatWasGiven() {
        Scenario brief = scenario("type: shock, add: 0.01, from: 2022, until: 2022, chance: 0.2, event: flu");
        Scenario slow =
                scenario("type: shock, factor: 2, ages: 61+, from: 2022, reached: 2024, chance: 0.2, event: flu");
        int paths = 3000;
        double in2022 = 0;
        for (int path = 0; path < paths; path++) {
            int year = start(brief, path);
            assertThat(start(slow, path)).isEqualTo(year);
            in2022 += year == 2022 ? 1 : 0;
        }
        assertThat(in2022 / paths).isCloseTo(0.2, within(0.02));
        assertThat(slow.apply(LEVEL, scope(LEVEL), INDEPENDENT).at("all", 62, 2022))
                .isCloseTo(0.1 * (1 + 0.2 / 3), within(1e-15));
    }

    @ParameterizedTest
    @ValueSource(strings = {"chance: 0.1", "from: 2021"})
    void stepsThatDisagreeOnTheirEventAreRefused(String difference) {
        Surface rates = Fixtures.RATES.during(new Span(2015, 2019));
        Experience data = Experience.of(Population.ALL, rates, Surface.of(rates.grid(), (cause, age, year) -> 1));
        String manifest =
                "{model: observed, scenarios: {flu: {steps: [&s {type: shock, add: 0.01, chance: 0.2, event: flu}, {<<: *s, %s}]}}}";
        Methods.study(manifest.formatted("from: 2020"), data).check();
        assertThatThrownBy(Methods.study(manifest.formatted(difference), data)::check)
                .hasMessageContainingAll("steps.1", "the same chance and from");
    }

    @Test
    void aStepWithoutAnEventDrawsOneNumberAYearFromItsOwnStart() {
        Scenario step = scenario("type: shock, add: 0.01, from: 2022, chance: 0.2");
        for (int path = 0; path < 100; path++) {
            RandomGenerator random = Streams.seeded(path).generator();
            int year = 2022;
            while (random.nextDouble() >= 0.2) {
                year++;
            }
            assertThat(start(step, path)).isEqualTo(year > 2025 ? NEVER : year);
        }
    }

    @Test
    void onePandemicInTwoStepsHasTheValueAtRiskOfOne() {
        Surface rates = Fixtures.RATES.during(new Span(2015, 2019));
        Experience data = Experience.of(Population.ALL, rates, Surface.of(rates.grid(), (cause, age, year) -> 1));
        Outcome outcome = Methods.study("""
                        model: observed
                        horizon: 2
                        simulation: {paths: 1000}
                        scenarios:
                          one: {steps: [&s {type: shock, add: 0.002, until: 2020, chance: 0.03, scale: crude}]}
                          apart: {steps: [{<<: *s, ages: 50-64}, {<<: *s, ages: 65+}]}
                          together: {steps: [{<<: *s, ages: 50-64, event: flu}, {<<: *s, ages: 65+, event: flu}]}
                        valuations:
                          capital:
                            type: capital
                            interest: 0
                            confidence: 0.99
                            model-points: [&p {product: term-insurance, age: 55, term: 1, amount: 1000}, {<<: *p, age: 70}]
                        """, data).run().only();
        double struck = 1000
                * (Math.exp(-rates.total(5, 4)) + Math.exp(-rates.total(20, 4)))
                * (Math.exp(-0.002 * 0.03) - Math.exp(-0.002));
        assertThat(valueAtRisk(outcome, "one")).isCloseTo(struck, within(1e-9));
        assertThat(valueAtRisk(outcome, "together")).isCloseTo(struck, within(1e-9));
        assertThat(valueAtRisk(outcome, "apart")).isLessThan(0.6 * struck);
        assertThat(outcome.warnings())
                .filteredOn(text -> text.contains("without an event"))
                .singleElement()
                .asString()
                .contains("scenarios.apart");
    }

    private static double valueAtRisk(Outcome outcome, String scenario) {
        return outcome.scenario(scenario).figures().stream()
                .filter(figure -> figure.label().name().equals("value-at-risk"))
                .findFirst()
                .orElseThrow()
                .central();
    }
}
