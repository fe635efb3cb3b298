package org.graunt.plugin.actuarial.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.graunt.plugin.actuarial.Fixtures.INDEPENDENT;
import static org.graunt.plugin.actuarial.Fixtures.RATES;
import static org.graunt.plugin.actuarial.Fixtures.figures;
import static org.graunt.plugin.actuarial.Fixtures.label;
import static org.graunt.plugin.actuarial.Fixtures.value;

import java.util.List;
import java.util.Map;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Population;
import org.graunt.api.data.Scope;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.api.result.Label;
import org.graunt.plugin.actuarial.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Chiang's fractions, and the ages at death by cause. */
class ChiangTableTest {
    private static Surface abridged(double... rates) {
        Ages ages = new Ages(List.of(AgeBand.of(0), AgeBand.of(1, 4), AgeBand.from(5)));
        return Surface.wrap(new Grid(List.of("all"), ages, new Span(2020, 2020)), rates);
    }

    /** Of 1,000 born, 100 die at the mean age 0.1, 90 at the mean age 2.6, and 810 at the mean age 55. */
    @Test
    void theRatesOfAKnownGenerationGiveItBack() {
        Surface rates = abridged(100 / (900 + 100 * 0.1), 90 / (810 * 4 + 90 * 1.6), 1 / 50.0);
        String fractions = "fractions: [{age: 0, fraction: 0.1}, {age: 1-4, fraction: 0.4}, {age: 5+, fraction: 50}]";
        Map<Label, Double> table = figures("type: life-table, radix: 1000, by-cause: true, " + fractions, rates);
        double meanAge = (100 * 0.1 + 90 * 2.6 + 810 * 55) / 1000;
        assertThat(table.get(label("deaths", 0, 2020))).isCloseTo(100, within(1e-10));
        assertThat(table.get(label("deaths", 0, 2020).withAge(AgeBand.of(1, 4))))
                .isCloseTo(90, within(1e-10));
        assertThat(table.get(label("fraction", 0, 2020).withAge(AgeBand.of(1, 4))))
                .isCloseTo(0.4, within(1e-12));
        assertThat(List.of(
                        table.get(label("value", 0, 2020)),
                        table.get(label("mean-age-at-death", 0, 2020).withCause("all")),
                        value("type: life-expectancy, " + fractions, rates),
                        value("type: life-expectancy, fractions: 0.4, infant-fraction: 0.1", rates)))
                .allSatisfy(found -> assertThat(found).isCloseTo(meanAge, within(1e-12)));
    }

    @ParameterizedTest
    @CsvSource({
        "andreev-kingkade, male, 0.01, 0.1293355", "andreev-kingkade, male, 0.05, 0.1913305",
        "andreev-kingkade, male, 0.2, 0.29915", "andreev-kingkade, female, 0.01, 0.1284773",
        "andreev-kingkade, female, 0.05, 0.2407145", "andreev-kingkade, female, 0.2, 0.31411",
        "coale-demeny, male, 0.01, 0.07184", "coale-demeny, female, 0.01, 0.081",
        "coale-demeny, both, 0.2, 0.34"
    })
    void aRuleGivesTheInfantsFractionBySex(String rule, String sex, double rate, double fraction) {
        Surface rates = abridged(rate, 0.001, 0.02);
        Scope scope = new Scope(new Population(Map.of("sex", sex)), rates.grid(), 2020);
        Map<Label, Double> table = figures(
                Fixtures.valuator("type: life-table, infant-fraction: " + rule).prepare(scope, rates, INDEPENDENT),
                rates,
                rates);
        assertThat(table.get(label("fraction", 0, 2020))).isCloseTo(fraction, within(1e-9));
        assertThat(table.get(label("death-probability", 0, 2020).withAge(AgeBand.of(1, 4))))
                .as("other ages keep their constant force")
                .isCloseTo(-Math.expm1(-0.004), within(1e-15));
    }

    @Test
    void aRateTooHighForItsFractionEndsTheTableWithAWarning() {
        Surface rates = abridged(0, 0.8, 1);
        assertThat(value("type: life-expectancy, fractions: 0.5", rates)).isCloseTo(1 + 1 / 0.8, within(1e-12));
        assertThat(Fixtures.prepared("type: life-table, fractions: 0.5", rates).warnings())
                .anyMatch(warning -> warning.contains("age 1-4"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fractions: [{age: 0, fraction: 0.1}, {age: 1, fraction: 0.4}] | no fraction is given for age 1-4
            fractions: [{age: 1-4, fraction: 1.6}]                        | not a number of years
            fractions: 0.5, curtate: true                                 | give one of them
            fractions: 0.5, mortality: {multiplier: 0.9}                  | leave one of them out
            """)
    void refusesBeforeAnyFit(String keys, String words) {
        assertThatThrownBy(() -> Fixtures.valuator("type: life-expectancy, " + keys)
                        .needs(Fixtures.scope(abridged(0.01, 0.001, 0.02))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(words);
    }

    @Test
    void theInfantsFractionNeedsAgeZeroApart() {
        Grid grid =
                new Grid(List.of("all"), new Ages(List.of(AgeBand.of(0, 4), AgeBand.from(5))), new Span(2020, 2020));
        assertThatThrownBy(() -> value("type: life-table, infant-fraction: 0.1", Surface.of(grid, (c, a, y) -> 0.01)))
                .hasMessageContaining("ages 0-4 share one rate");
    }

    /** Cause a acts only in the first year of age, and b at one force for life. */
    @Test
    void agesAtDeathFollowTheExponentialLaw() {
        Surface rates = Surface.of(
                new Grid(List.of("a", "b", "none"), Fixtures.constant(1).grid().ages(), new Span(2020, 2025)),
                (cause, age, year) -> cause == 1 ? 0.1 : cause == 0 && age == 0 ? 0.4 : 0);
        Map<Label, Double> table = figures("type: life-table, by-cause: true, radix: 1, basis: cohort", rates);
        double first = -Math.expm1(-0.5);
        double ofB = 0.2 * first + 1 - first;
        assertThat(table.get(label("deaths-by-cause", 60, 2020).withCause("a"))).isCloseTo(0.8 * first, within(1e-14));
        assertThat(table.get(label("share-of-age", 60, 2020).withCause("a"))).isCloseTo(0.8, within(1e-14));
        assertThat(table.get(label("share-of-cause", 60, 2020).withCause("b")))
                .isCloseTo(0.2 * first / ofB, within(1e-14));
        assertThat(table.get(label("mean-age-at-death", 60, 2020).withCause("a")))
                .isCloseTo(62 - 1 / Math.expm1(0.5), within(1e-12));
        assertThat(table.get(label("median-age-at-death", 60, 2020).withCause("b")))
                .isCloseTo(61 + 10 * Math.log((1 - first) / (ofB / 2)), within(1e-12));
        assertThat(table).doesNotContainKey(label("mean-age-at-death", 60, 2020).withCause("none"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            basis: period
            basis: cohort
            basis: cohort, mortality: {table: [{age: 90, q: 0.2}, {age: 91, q: 0.3}, {age: 92, q: 1}], base-year: 2019}
            """)
    void theCausesAgreeWithTheDecrementsAndTheLifeExpectancy(String keys) {
        Map<Label, Double> table = figures("type: life-table, age: 90, radix: 1, by-cause: true, " + keys, RATES);
        Map<Label, Double> ever = figures("type: multiple-decrement, age: 90, lifetime: true, " + keys, RATES);
        double meanAge = 0;
        for (String cause : RATES.grid().causes()) {
            double deaths = table.entrySet().stream()
                    .filter(row -> row.getKey().name().equals("deaths-by-cause")
                            && cause.equals(row.getKey().cause()))
                    .mapToDouble(Map.Entry::getValue)
                    .sum();
            assertThat(deaths).isCloseTo(ever.get(label("value", 90, 2020).withCause(cause)), within(1e-12));
            meanAge += deaths * table.get(label("mean-age-at-death", 90, 2020).withCause(cause));
        }
        assertThat(meanAge).isCloseTo(90 + value("type: life-expectancy, age: 90, " + keys, RATES), within(1e-10));
    }
}
