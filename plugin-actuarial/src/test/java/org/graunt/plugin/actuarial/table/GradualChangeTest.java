package org.graunt.plugin.actuarial.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.graunt.plugin.actuarial.Fixtures.RATES;
import static org.graunt.plugin.actuarial.Fixtures.label;
import static org.graunt.plugin.actuarial.Fixtures.value;

import java.util.List;
import java.util.Map;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;
import org.graunt.api.result.Label;
import org.graunt.plugin.actuarial.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GradualChangeTest {
    private static Map<Label, Double> split(String keys, Surface before, Surface after) {
        return Fixtures.figures(
                Fixtures.prepared("type: decomposition, method: vaupel-canudas-romo, " + keys, before), after, before);
    }

    /** With e = 1/μ, a cause whose force falls by Δ gains ∫ Δ/μ² ds = Δ/(μ μ′), and e† = e. */
    @Test
    void constantForces() {
        Grid plain = Fixtures.constant(1).grid();
        Grid grid = new Grid(List.of("falls", "appears"), plain.ages(), plain.years());
        Map<Label, Double> found = split(
                "age: 60",
                Surface.of(grid, (c, a, y) -> c == 0 ? 0.5 : 0),
                Surface.of(grid, (c, a, y) -> c == 0 ? 0.004 : 0.001));
        assertThat(found.get(label("by-cause", 60, 2020).withCause("falls"))).isCloseTo(0.496 / 0.0025, within(1e-8));
        assertThat(found.get(label("level-by-cause", 60, 2020).withCause("appears")))
                .isCloseTo(-0.4, within(1e-8));
        assertThat(found.get(label("covariance", 60, 2020))).isCloseTo(0, within(1e-9));
        assertThat(found.get(label("life-disparity", 60, 2020).withCause("total")))
                .isCloseTo(200, within(1e-9));
    }

    /** Keyfitz's case: where all ages improve alike, the gain is the improvement times e†. */
    @Test
    void anEvenImprovementHasNoCovariance() {
        Map<Label, Double> found =
                split("age: 50", RATES, RATES.map((cause, age, year, rate) -> rate * Math.exp(-1e-4)));
        assertThat(found.get(label("improvement", 50, 2020))).isCloseTo(1e-4, within(1e-12));
        assertThat(found.get(label("covariance", 50, 2020))).isCloseTo(0, within(1e-12));
        assertThat(found.get(label("level", 50, 2020)) / 1e-4)
                .isCloseTo(found.get(label("life-disparity", 50, 2020).withCause("total")), within(1e-3));
    }

    @Test
    void savingTheYoungGivesAPositiveCovariance() {
        Surface young = RATES.map((cause, age, year, rate) -> age.first() < 65 ? rate / 2 : rate);
        Surface old = RATES.map((cause, age, year, rate) -> age.first() < 90 ? rate : rate / 2);
        assertThat(split("age: 50", RATES, young).get(label("covariance", 50, 2020)))
                .isPositive();
        assertThat(split("age: 50", RATES, old).get(label("covariance", 50, 2020)))
                .isNegative();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "age: 90",
                "age: 90, term: 7",
                "age: 90, basis: cohort",
                "age: 90, mortality: {table: [{age: 90, q: 0.2}, {age: 91, q: 1}], base-year: 2019}"
            })
    void thePartsAddUpWhenACauseVanishes(String keys) {
        Surface cured = RATES.mapCause("other", (cause, age, year, rate) -> 0);
        Map<Label, Double> found = split(keys, RATES, cured);
        double gain = Fixtures.prepared("type: life-expectancy, " + keys, RATES).value(cured, RATES)[0]
                - value("type: life-expectancy, " + keys, RATES);
        for (List<String> measures : List.of(
                List.of("value"),
                List.of("contribution"),
                List.of("level", "covariance"),
                List.of("level-by-cause", "covariance-by-cause"))) {
            assertThat(found.entrySet().stream()
                            .filter(row -> measures.contains(row.getKey().name()))
                            .mapToDouble(Map.Entry::getValue)
                            .sum())
                    .as("%s", measures)
                    .isCloseTo(gain, within(1e-9));
        }
    }
}
