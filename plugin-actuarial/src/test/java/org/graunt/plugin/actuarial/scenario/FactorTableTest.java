package org.graunt.plugin.actuarial.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.graunt.plugin.actuarial.Fixtures.INDEPENDENT;
import static org.graunt.plugin.actuarial.Fixtures.RATES;
import static org.graunt.plugin.actuarial.Fixtures.TWO_CAUSES;
import static org.graunt.plugin.actuarial.Fixtures.scenario;
import static org.graunt.plugin.actuarial.Fixtures.scope;
import static org.graunt.plugin.actuarial.Fixtures.shocked;

import java.util.List;
import java.util.Map;
import org.graunt.api.DependenceStructure;
import org.graunt.api.Scenario;
import org.graunt.api.data.Population;
import org.graunt.api.data.Scope;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.plugin.actuarial.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FactorTableTest {
    private static final Surface FEW_YEARS = RATES.during(new Span(2019, 2025));

    private static String step(String rows) {
        return "type: shock, table: [" + rows + "]";
    }

    @ParameterizedTest
    @CsvSource({
        "cancer, 60, 2021, 1",
        "cancer, 60, 2022, 0.9",
        "cancer, 69, 2027, 0.7",
        "cancer, 60, 2032, 0.5",
        "cancer, 60, 2080, 0.5",
        "cancer, 59, 2040, 1",
        "cancer, 70, 2040, 1",
        "dementia, 100, 2019, 1",
        "dementia, 100, 2024, 1.2",
        "dementia, 80, 2025, 1.1",
        "dementia, 80, 2030, 1",
        "other, 80, 2024, 1"
    })
    void factorsStartAtTheFirstYearRunStraightAndStay(String cause, int age, int year, double factor) {
        Surface rates = shocked(step("""
                {cause: cancer, age: 60-69, year: 2032, factor: 50%}, {cause: Cancer, age: 60-69, year: 2022, factor: 0.9},
                {cause: dementia, age: 80+, year: 2015-2024, factor: 1.2}, {cause: dementia, age: 80+, year: 2026, factor: 1}
                """), RATES);
        assertThat(rates.at(cause, age, year) / RATES.at(cause, age, year)).isCloseTo(factor, within(1e-14));
    }

    @ParameterizedTest
    @ValueSource(strings = {"net", "crude", "odds", "probability"})
    void aTableOfARampIsThatShockOnEveryScale(String scale) {
        DependenceStructure clayton = Fixtures.clayton(2);
        String rows =
                "{cause: cancer, age: 65+, year: 2019, factor: 1}, {cause: cancer, age: 65+, year: 2023, factor: 0.2}";
        Surface tabled = scenario(step(rows) + ", scale: " + scale).apply(FEW_YEARS, scope(FEW_YEARS), clayton);
        Surface typed = scenario("type: shock, causes: cancer, ages: 65+, factor: 0.2, reached: 2023, scale: " + scale)
                .apply(FEW_YEARS, scope(FEW_YEARS), clayton);
        assertThat(tabled.toArray()).containsExactly(typed.toArray(), within(1e-11));
    }

    @Test
    void eachCauseTakesItsOwnFactorOnOddsAndOnProbabilities() {
        String keys = step("{cause: a, factor: 2}, {cause: b, factor: 0.5}") + ", scale: ";
        // At 60 the rates are 0.01 and 0.03.
        for (String scale : List.of("odds", "probability")) {
            Surface rates = shocked(keys + scale, TWO_CAUSES);
            double force = rates.total(0, 0);
            double before = scale.equals("odds") ? Math.expm1(0.04) : -Math.expm1(-0.04);
            double after = scale.equals("odds") ? Math.expm1(force) : -Math.expm1(-force);
            assertThat(after * rates.get(0, 0, 0) / force).isCloseTo(2 * before / 4, within(1e-15));
            assertThat(after * rates.get(1, 0, 0) / force).isCloseTo(0.5 * before * 3 / 4, within(1e-15));
        }
    }

    @Test
    void risesAndFallsUnderDependenceAreTheTwoShocksInTurnAndEachIsJudged() {
        DependenceStructure clayton = Fixtures.clayton(1);
        Scope scope = scope(FEW_YEARS);
        String keys = step("{cause: cancer, factor: 0.5}, {cause: dementia, factor: 1.5}");
        Surface first = scenario("type: shock, causes: cancer, factor: 0.5").apply(FEW_YEARS, scope, clayton);
        Surface both = scenario("type: shock, causes: dementia, factor: 1.5").apply(first, scope, clayton);
        assertThat(scenario(keys).apply(FEW_YEARS, scope, clayton).toArray())
                .containsExactly(both.toArray(), within(1e-8));
        assertThat(Fixtures.checks(keys, FEW_YEARS, clayton))
                .containsOnlyKeys("net-shock-direction", "net-cure-direction");
        assertThat(Fixtures.checks(step("{age: 50+, factor: 1.5}"), FEW_YEARS, clayton))
                .isEqualTo(Fixtures.checks("type: shock, factor: 1.5", FEW_YEARS, clayton));
    }

    @Test
    void eachPopulationTakesItsOwnRowsAndTheOthersAreNamed() {
        Scenario step =
                scenario(step("{sex: M, factor: 0.5, note: x}, {sex: female, factor: 0.8}, {sex: both, factor: 2}"));
        Population men = new Population(Map.of("sex", "male"));
        Population women = new Population(Map.of("sex", "female"));
        Map.of(men, 0.5, women, 0.8)
                .forEach((population, factor) -> assertThat(
                                step.apply(TWO_CAUSES, new Scope(population, TWO_CAUSES.grid(), 2020), INDEPENDENT)
                                        .get(0))
                        .isEqualTo(0.01 * factor));
        assertThat(step.checkPopulations(List.of(men, women)))
                .satisfiesExactly(
                        columns -> assertThat(columns).endsWith("are not used: note"),
                        rows -> assertThat(rows).endsWith("1 of 'both'"));
        assertThatThrownBy(() -> scenario(step("{sex: male, factor: 1}, {sex: femal, factor: 2}"))
                        .checkPopulations(List.of(men)))
                .hasMessageContaining("row 2: the sex is 'femal'");
        assertThatThrownBy(() -> step.check(new Scope(new Population(Map.of("sex", "total")), TWO_CAUSES.grid(), 2020)))
                .hasMessageContaining("has no row for the population total");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {cause: cancr, factor: 1}                                      | row 1: unknown cause 'cancr'
            {age: 60-69, factor: 1}, {age: 65+, factor: 2}                 | row 2: overlaps an earlier row at age 60-69
            {year: 2030-2039, factor: 1}, {year: 2035, factor: 2}          | overlaps an earlier row in 2030-2039
            {sex: f, factor: 1}, {sex: m, factor: 2}                       | The populations have no key sex
            {age: 60, factor: 2}, {age: 65, factor: 2}                     | write bands, such as 60-64
            {age: 100-104, factor: 2}, {age: 105+, factor: 3}              | change at age 105, inside the band 100+
            {cause: all, factor: 2}, {cause: other, factor: 3}             | beside rows for single causes
            {cause: other, factor: 2}, {factor: 3}                         | row 2: cause is empty
            {factor: -5%}                                                  | such as 0.95 or 95%
            {year: 10, factor: 2}                                          | year is '10'
            {year: 2100, factor: 2}                                        | lengthen the horizon
            {age: 60, change: 2}                                           | needs a column 'factor'
            """)
    void whatCouldBeReadInTwoWaysIsRefused(String rows, String message) {
        assertThatThrownBy(() -> shocked(step(rows), RATES))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {factor: 85}                                                   | if you mean 85%, write 0.85
            {year: 2020, factor: 0.9}                                      | end in 2020 stay as they are
            {year: 2030+, factor: 0.9}                                     | start in 2030 are 1 until then
            {year: 2019, factor: 1}, {year: 2030+, factor: 0.9}            | change in equal steps
            {year: 2020, factor: 0}, {year: 2021+, factor: 0.1}            | if they are changes, add 1
            {year: 2015+, factor: 0.9}                                     | its factors before 2020 are not used
            {age: 60-89, factor: 0.9}                                      | ages above 89 are not shocked
            {age: 60-100, factor: 0.9}                                     | for the whole band 100+
            {age: 0-19, factor: 0.9}                                       | lie outside those of the rates
            """)
    void whatIsTakenToHoldIsSaid(String rows, String warning) {
        assertThat(scenario(step(rows)).warnings(RATES, scope(RATES)))
                .singleElement()
                .asString()
                .contains(warning);
    }

    @Test
    void aCompleteTableNeedsNoWarning() {
        String rows = "{age: 65+, year: 2020, factor: 0.9}, {age: 65+, year: 2021+, factor: 0.8}";
        assertThat(scenario(step(rows)).warnings(RATES, scope(RATES))).isEmpty();
    }
}
