package org.graunt.plugin.actuarial.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.graunt.plugin.actuarial.Fixtures.RATES;
import static org.graunt.plugin.actuarial.Fixtures.scenario;
import static org.graunt.plugin.actuarial.Fixtures.scope;
import static org.graunt.plugin.actuarial.Fixtures.shocked;

import org.graunt.api.DependenceStructure;
import org.graunt.api.Scenario;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.api.result.Check;
import org.graunt.numerics.random.Streams;
import org.graunt.plugin.actuarial.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShockTest {
    private static double total(Surface rates, int age, int year) {
        return rates.grid().causes().stream()
                .mapToDouble(cause -> rates.at(cause, age, year))
                .sum();
    }

    private static double survival(Surface rates, int age, int year) {
        return Math.exp(-total(rates, age, year));
    }

    private static double dying(Surface rates, String cause, int age, int year) {
        return (1 - survival(rates, age, year)) * rates.at(cause, age, year) / total(rates, age, year);
    }

    private static double ratio(Surface shocked, String cause, int age, int year) {
        return shocked.at(cause, age, year) / RATES.at(cause, age, year);
    }

    @ParameterizedTest
    @CsvSource({"2020, 1", "2021, 0.8", "2022, 0.6", "2024, 0.2", "2030, 0.2", "2031, 1"})
    void aRampRisesInEqualStepsAndEnds(int year, double factor) {
        Surface shocked = shocked(
                "type: shock, causes: cancer, ages: 65+, factor: 0.2, from: 2021, reached: 2024, until: 2030", RATES);
        assertThat(ratio(shocked, "cancer", 65, year)).isCloseTo(factor, within(1e-14));
        assertThat(ratio(shocked, "cancer", 110, year)).isCloseTo(factor, within(1e-14));
        assertThat(ratio(shocked, "cancer", 64, year)).isEqualTo(1);
        assertThat(ratio(shocked, "dementia", 65, year)).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"net", "crude", "odds", "probability"})
    void whatLiesBeforeAShockAndAFactorOfOneChangeNothing(String scale) {
        DependenceStructure clayton = Fixtures.clayton(4);
        Surface same = scenario("type: shock, factor: 1, scale: " + scale).apply(RATES, scope(RATES), clayton);
        assertThat(same.toArray()).isEqualTo(RATES.toArray());
        Surface shocked = scenario("type: shock, causes: cancer, ages: 70+, factor: 0.5, scale: " + scale)
                .apply(RATES, scope(RATES), clayton);
        Span fitted = new Span(2015, 2019);
        assertThat(shocked.during(fitted).toArray())
                .isEqualTo(RATES.during(fitted).toArray());
        assertThat(ratio(shocked, "other", 69, 2040)).isEqualTo(1);
        assertThat(ratio(shocked, "cancer", 70, 2020)).isLessThan(0.6);
    }

    @Test
    void aProbabilityCanBeLoweredWhereOneCauseMakesDeathCertain() {
        Surface runaway = Surface.wrap(Fixtures.TWO_CAUSES.grid(), new double[] {1e18, 1e3, 0.1, 0.01, 0, 0.1});
        Surface shocked = shocked("type: shock, causes: a, factor: 0.5, scale: probability", runaway);
        // With another cause, that one takes all who are spared. Without one, they survive.
        assertThat(dying(shocked, "a", 60, 2020)).isCloseTo(0.5, within(1e-12));
        assertThat(dying(shocked, "b", 60, 2020)).isCloseTo(0.5, within(1e-12));
        assertThat(survival(shocked, 61, 2020)).isCloseTo(0.5, within(1e-12));
    }

    @Test
    void removingNearlyAllDeathsLeavesNoNegativeRate() {
        for (int i = 1; i <= 20; i++) {
            double[] rates = {0.013 * i, 0.07 * i, 0.3 * i, 1e-22, 1e-22, 1e-22};
            Surface shocked = shocked(
                    "type: shock, causes: a, factor: 0, scale: probability",
                    Surface.wrap(Fixtures.TWO_CAUSES.grid(), rates));
            for (double rate : shocked.toArray()) {
                assertThat(rate).isBetween(0.0, 1e-14);
            }
        }
    }

    @Test
    void eliminatingOneOfTwoDependentCausesLeavesTheOtherAtItsNetRates() {
        Surface left = scenario("type: shock, causes: a, factor: 0")
                .apply(Fixtures.TWO_CAUSES, scope(Fixtures.TWO_CAUSES), Fixtures.clayton(4));
        assertThat(left.toArray())
                .containsExactly(new double[] {0, 0, 0, 0.0305838651, 0.0537105046, 0.1166026827}, within(1e-10));
    }

    @Test
    void theOddsScaleIsValtersEquation() {
        Surface shocked = shocked("type: shock, scale: odds, causes: cancer, factor: 1.6", RATES);
        double cancer = dying(RATES, "cancer", 90, 2025);
        double divisor = 1 + 0.6 * cancer;
        assertThat(dying(shocked, "cancer", 90, 2025)).isCloseTo(1.6 * cancer / divisor, within(1e-14));
        assertThat(dying(shocked, "other", 90, 2025))
                .isCloseTo(dying(RATES, "other", 90, 2025) / divisor, within(1e-14));
        assertThat(survival(shocked, 90, 2025)).isCloseTo(survival(RATES, 90, 2025) / divisor, within(1e-14));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.25, 0.15, 1})
    void theProbabilityScaleIsKwonAndNguyensEquations(double alpha) {
        Surface shocked = shocked("type: shock, scale: probability, causes: cancer, factor: " + (1 - alpha), RATES);
        double cancer = dying(RATES, "cancer", 90, 2025);
        double gain = 1 + alpha * cancer / (1 - cancer);
        assertThat(dying(shocked, "cancer", 90, 2025)).isCloseTo((1 - alpha) * cancer, within(1e-14));
        assertThat(dying(shocked, "other", 90, 2025)).isCloseTo(dying(RATES, "other", 90, 2025) * gain, within(1e-14));
        assertThat(survival(shocked, 90, 2025)).isCloseTo(survival(RATES, 90, 2025) * gain, within(1e-14));
    }

    @Test
    void severalCausesShareAnAddition() {
        Surface shocked = shocked("type: shock, causes: [cancer, other], add: 0.01", RATES);
        assertThat(total(shocked, 60, 2020) - total(RATES, 60, 2020)).isCloseTo(0.01, within(1e-15));
        assertThat(ratio(shocked, "cancer", 60, 2020)).isCloseTo(ratio(shocked, "other", 60, 2020), within(1e-14));
    }

    @ParameterizedTest
    @CsvSource({"net, 0.1", "crude, 0.1", "odds, 0.09531017980432486", "probability, 0.10536051565782630"})
    void cellsWithoutDeathsTakeAnAdditionAndIgnoreAFactor(String scale, double force) {
        Surface none = Surface.of(RATES.grid(), (c, a, y) -> 0);
        assertThat(shocked("type: shock, causes: [cancer, other], add: 0.1, scale: " + scale, none)
                        .at("other", 60, 2020))
                .isCloseTo(force / 2, within(1e-15));
        assertThat(shocked("type: shock, factor: 2, scale: " + scale, none).toArray())
                .isEqualTo(none.toArray());
    }

    @Test
    void aShockByChanceStartsGeometricallyAndTheCentralPathIsItsMean() {
        Surface level = Fixtures.constant(0.1);
        Scenario shock = scenario("type: shock, factor: 0, chance: 0.2, until: 2021");
        int paths = 4000;
        double struck = 0;
        for (int path = 0; path < paths; path++) {
            Surface drawn = shock.apply(level, scope(level), Fixtures.INDEPENDENT, Streams.seeded(path));
            assertThat(drawn.at("all", 60, 2022)).isIn(0.0, 0.1);
            struck += drawn.at("all", 60, 2022) == 0 ? 1 : 0;
        }
        double startsIn2021Or2022 = 0.8 * 0.2 + 0.8 * 0.8 * 0.2;
        assertThat(struck / paths).isCloseTo(startsIn2021Or2022, within(0.025));
        assertThat(shock.apply(level, scope(level), Fixtures.INDEPENDENT).at("all", 60, 2022))
                .isCloseTo(0.1 * (1 - startsIn2021Or2022), within(1e-15));
        assertThat(shock.warnings(level, scope(level)))
                .singleElement()
                .asString()
                .contains("expected size");
    }

    @ParameterizedTest
    @CsvSource({"mortality, 1.15", "longevity, 0.8"})
    void lastingSolvencyStressesMultiplyEveryProbability(String risk, double factor) {
        Surface shocked = shocked("type: solvency-2, risk: " + risk, RATES);
        assertThat(dying(shocked, "cancer", 95, 2060))
                .isCloseTo(factor * dying(RATES, "cancer", 95, 2060), within(1e-14));
        assertThat(ratio(shocked, "cancer", 95, 2019)).isEqualTo(1);
    }

    @Test
    void aCatastropheAddsToTheNamedCauseForOneYear() {
        Surface shocked = shocked("type: solvency-2, risk: catastrophe, causes: other", RATES);
        assertThat(dying(shocked, "other", 95, 2020) - dying(RATES, "other", 95, 2020))
                .isCloseTo(0.0015, within(1e-14));
        assertThat(dying(shocked, "cancer", 95, 2020)).isCloseTo(dying(RATES, "cancer", 95, 2020), within(1e-14));
        assertThat(ratio(shocked, "other", 95, 2021)).isEqualTo(1);
    }

    @Test
    void theMortalityStressStopsAtCertainDeath() {
        assertThat(survival(shocked("type: solvency-2, risk: mortality", Fixtures.constant(3)), 60, 2020))
                .isBetween(1e-13, 1e-11);
    }

    /** q is 0.865 at a force of 2 and 0.878 at 2.1, either side of 1/1.15. */
    @ParameterizedTest
    @CsvSource({"mortality, 2, true", "mortality, 2.1, false", "catastrophe, 6, true", "catastrophe, 7, false"})
    void aCapThatBindsFailsACheck(String risk, double force, boolean passed) {
        Check check = Fixtures.checks(
                        "type: solvency-2, from: 2022, risk: " + risk, Fixtures.constant(force), Fixtures.INDEPENDENT)
                .get("stress-cap");
        assertThat(check.passed()).isEqualTo(passed);
        assertThat(check.finding()).contains(passed ? "no probability" : "age 60 in 2022");
    }

    @Test
    void aCapThatHardlyAnyoneReachesPasses() {
        Surface rates = Surface.of(Fixtures.constant(1).grid(), (cause, age, year) -> age < 2 ? 2 : 3);
        Surface steep = Surface.of(RATES.grid(), (cause, age, year) -> age < 50 ? 0.05 : 1);
        String stress = "type: solvency-2, risk: mortality";
        assertThat(Fixtures.checks(stress, rates, Fixtures.INDEPENDENT)
                        .get("stress-cap")
                        .value())
                .isCloseTo(Math.exp(-4), within(1e-15));
        Check check = Fixtures.checks(stress, steep, Fixtures.INDEPENDENT).get("stress-cap");
        assertThat(check.passed()).isTrue();
        assertThat(check.finding()).contains("capped at certain death", "age 100+");
    }

    @ParameterizedTest
    @ValueSource(strings = {"mortality", "longevity", "catastrophe", "catastrophe, causes: cancer"})
    void theSolvencyStressesAreTheSameUnderACopula(String risk) {
        String stress = "type: solvency-2, risk: " + risk;
        assertThat(scenario(stress)
                        .apply(RATES, scope(RATES), Fixtures.clayton(4))
                        .toArray())
                .isEqualTo(shocked(stress, RATES).toArray());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            add: 0.002, chance: 0.5      | chance is 0.5, which is 50% a year; if you mean 0.5%, write 0.005
            add: 0.15                    | if you mean 0.15%, write 0.0015
            factor: 115                  | if you mean 115%, write 1.15
            factor: 80, causes: cancer   | if you mean 80%, write 0.8
            factor: 30, causes: other    |
            add: 0.01, chance: 0.1       |
            """)
    void whatLooksLikeAPercentageIsWarnedOf(String options, String warning) {
        assertThat(scenario("type: shock, " + options).warnings(RATES, scope(RATES)))
                .filteredOn(text -> text.contains("if you mean"))
                .hasSize(warning == null ? 0 : 1)
                .allMatch(text -> text.endsWith(warning));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            type: shock, factor: 5, scale: probability      | must stay below 1
            type: shock, add: -0.01                         | age 50 in 2020
            type: shock, add: -0.01, scale: crude           | below 0
            type: shock, add: 0.01, event: flu              | has no chance
            type: shock                                     | found none
            type: shock, factor: 1, add: 1                  | found several
            type: shock, factor: 0, causes: cancr           | did you mean 'cancer'
            type: shock, factor: 0, causes: []              | empty
            type: shock, factor: 0, ages: 20-40             | the rates cover 50-100+
            type: shock, factor: 0, ages: 60-104            | such as 60+
            type: shock, factor: 0, from: 2200              | lengthen the horizon
            type: shock, factor: 0, reached: 2019           | before the shock starts in 2020
            type: shock, factor: 0, until: 2019             | before the shock starts in 2020
            type: solvency-2, risk: mortality, causes: other | only with risk: catastrophe
            """)
    void mistakesAreNamed(String options, String message) {
        assertThatThrownBy(() -> shocked(options, RATES))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
