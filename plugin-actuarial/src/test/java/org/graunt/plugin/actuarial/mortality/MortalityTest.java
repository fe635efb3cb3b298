package org.graunt.plugin.actuarial.mortality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.graunt.plugin.actuarial.Fixtures.RATES;
import static org.graunt.plugin.actuarial.Fixtures.figures;
import static org.graunt.plugin.actuarial.Fixtures.prepared;
import static org.graunt.plugin.actuarial.Fixtures.scope;
import static org.graunt.plugin.actuarial.Fixtures.shocked;
import static org.graunt.plugin.actuarial.Fixtures.valuator;
import static org.graunt.plugin.actuarial.Fixtures.value;

import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.api.result.Label;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MortalityTest {
    private static final String SHORT = "[{age: 60, q: 0.1}, {age: 61, q: 0.2}, {age: 62, q: 0.4}, {age: 63, q: 1}]";
    private static final String CURTATE = "type: life-expectancy, curtate: true, basis: cohort, age: 60, mortality: ";

    static String rows(int first, int last, IntToDoubleFunction q) {
        return IntStream.rangeClosed(first, last)
                .mapToObj(age -> "{age: " + age + ", q: " + q.applyAsDouble(age) + "}")
                .collect(Collectors.joining(", ", "[", "]"));
    }

    private static double curtate(double... q) {
        double expectancy = 0;
        for (int k = q.length - 1; k >= 0; k--) {
            expectancy = (1 - q[k]) * (1 + expectancy);
        }
        return expectancy;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "type: life-expectancy, age: [50, 100], basis: cohort",
                "type: life-table, age: 95, basis: cohort",
                "type: multiple-decrement, age: 70, lifetime: true, eliminate: cancer",
                "type: decomposition, age: 65, basis: cohort",
                "type: annuity, age: 65, interest: 0.02, frequency: 12",
                "type: term-insurance, age: 60, term: 20, interest: 0.02, causes: dementia"
            })
    void aTableEqualToTheProjectionsOwnRatesChangesNothing(String valuation) {
        String own =
                rows(50, 100, age -> -Math.expm1(-RATES.total(age - 50, 2))).replace("age: 100", "age: 100+");
        Surface cured = shocked("type: shock, causes: cancer, factor: 0.3, from: 2025", RATES);
        Map<Label, Double> plain = figures(prepared(valuation, RATES), cured, RATES);
        Map<Label, Double> onTable = figures(
                prepared(valuation + ", mortality: {base-year: 2017, table: " + own + "}", RATES), cured, RATES);
        plain.forEach((label, value) -> assertThat(onTable.get(label))
                .as(label.toString())
                .isCloseTo(value, within(1e-10 * (1 + Math.abs(value)))));
    }

    @Test
    void theKeysActOnQAndCertainDeathStays() {
        String table = CURTATE + "{table: " + SHORT;
        assertThat(value(table + ", improvement: none, multiplier: 0.5}", RATES))
                .isCloseTo(curtate(0.05, 0.1, 0.2), within(1e-14));
        assertThat(value(table + ", improvement: none, multiplier: 3}", RATES))
                .isCloseTo(curtate(0.3, 0.6), within(1e-14));
        assertThat(value(table + ", improvement: none, age-shift: 1}", RATES))
                .isCloseTo(curtate(0.2, 0.4), within(1e-14));
        assertThat(value(table + ", base-year: 2018, improvement: {0-60: 10%, 61+: 0}}", RATES))
                .isCloseTo(curtate(0.1 * 0.81, 0.2, 0.4), within(1e-14));
        assertThat(value(
                        CURTATE + "{table: {0-60: [{age: 60, q: 0.5}], 61+: " + SHORT + "}, improvement: none}", RATES))
                .isCloseTo(curtate(0.5, 0.2, 0.4), within(1e-14));
    }

    @Test
    void withoutATableTheyActOnThePopulationsQ() {
        double[] q = IntStream.range(0, 3)
                .mapToDouble(k -> -Math.expm1(-RATES.total(8 + k, 5 + k)))
                .toArray();
        assertThat(value("term: 3, " + CURTATE + "{multiplier: 2, age-shift: -2}", RATES))
                .isCloseTo(curtate(2 * q[0], 2 * q[1], 2 * q[2]), within(1e-14));
        assertThat(value("type: life-expectancy, age: 70, mortality: {age-shift: -5}", RATES))
                .isCloseTo(value("type: life-expectancy, age: 65", RATES), within(1e-12));
        assertThat(value(CURTATE + "{base-year: 2016, improvement: none}", RATES))
                .isCloseTo(value("type: life-expectancy, curtate: true, age: 60, year: 2016", RATES), within(1e-12));
    }

    @Test
    void aScenarioMovesAScaleBeyondTheRatesAgesAndYearsWithWarnings() {
        Surface few = Surface.of(
                new Grid(RATES.grid().causes(), Ages.single(55, 60), new Span(2019, 2020)), (c, a, y) -> 0.01);
        var valuation = prepared(CURTATE + "{table: " + SHORT + ", improvement: none}", few);
        assertThat(valuation.value(shocked("type: shock, causes: cancer, factor: 0.25", few), few)[0])
                .isCloseTo(
                        curtate(1 - Math.pow(0.9, 0.75), 1 - Math.pow(0.8, 0.75), 1 - Math.pow(0.6, 0.75)),
                        within(1e-12));
        assertThat(valuation.warnings())
                .hasSize(2)
                .anyMatch(warning -> warning.contains("cover ages 55-60"))
                .anyMatch(warning -> warning.contains("last projected year, 2020"));
    }

    @Test
    void aBaseYearInAPandemicIsWarnedOf() {
        Surface raised = shocked("type: shock, factor: 1.2, from: 2017, until: 2018", RATES);
        String table = CURTATE + "{table: " + SHORT + ", base-year: ";
        assertThat(prepared(table + "2018}", raised).warnings())
                .singleElement()
                .asString()
                .contains("above those of 2016", "counts as improvement");
        assertThat(prepared(CURTATE + "{improvement: 1%, base-year: 2017}, term: 5", raised)
                        .warnings())
                .singleElement()
                .asString()
                .contains("stays for good");
        assertThat(prepared(table + "2019}", raised).warnings()).isEmpty();
        assertThat(prepared(table + "2018, improvement: 1%}", raised).warnings())
                .isEmpty();
    }

    @Test
    void aTableOfWorkingAgesInPerCentIsWarnedOf() {
        String table = rows(50, 65, age -> 0.08 * Math.pow(1.1, age - 50));
        assertThat(prepared("term: 3, " + CURTATE + "{improvement: none, table: " + table + "}", RATES)
                        .warnings())
                .singleElement()
                .asString()
                .contains("per cent");
    }

    @Test
    void aPopulationsRateOfZeroLosesNoneOfTheTablesDeaths() {
        Surface gap = RATES.map((cause, age, year, rate) -> age.first() == 61 ? 0 : rate);
        assertThat(value(CURTATE + "{table: " + SHORT + ", improvement: none}", gap))
                .isCloseTo(curtate(0.1, 0.2, 0.4), within(1e-14));
    }

    @Test
    void aTableThatLeavesFewAliveServesForLife() {
        String keys = CURTATE + "{improvement: none, table: " + rows(60, 120, age -> 0.5) + "}";
        assertThat(value(keys, RATES)).isCloseTo(1, within(1e-14));
        assertThat(prepared(keys, RATES).warnings()).isEmpty();
        assertThat(prepared(keys.replace("age: 60, m", "age: 118, m"), RATES).warnings())
                .anyMatch(warning -> warning.contains("taken to die at age 121"));
    }

    @Test
    void modelPointsChooseTheirTableRatingAndDuration() {
        String book = "type: portfolio, interest: 0, model-points: [{product: annuity, age: 60, amount: 1, %s}],"
                + " mortality: {improvement: none, table: " + SHORT + ", tables: {heavy: {multiplier: 2}, new: {table:"
                + " [{issue-age: 59, 1: 0.01, 2: 0.02, ultimate: 0.3}, {issue-age: 60, 1: 0.03, 2: 0.04, ultimate: 1}]}}}";
        Map.of(
                        "table: Heavy, rating: 0.25", curtate(0.05, 0.1, 0.2),
                        "table: new, duration: 0", curtate(0.03, 0.04),
                        "table: new, duration: 1", curtate(0.02, 0.3))
                .forEach((cells, expectancy) -> assertThat(value(book.formatted(cells), RATES))
                        .as(cells)
                        .isCloseTo(1 + expectancy, within(1e-13)));
        assertThatThrownBy(() -> value(book.formatted("table: heavvy"), RATES))
                .hasMessageContaining("did you mean 'heavy'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            table: SHORT                                                 | base-year is required
            table: SHORT, base-year: 2012                                | base-year is 2012, but the rates cover 2015-2080
            table: TO100, improvement: none                              | ends at age 100, which 2.25% of its lives aged 65 outlive
            table: SHORT, improvement: none, age-shift: -1               | has rates from age 60, but one of age 59 is needed
            table: SHORT, improvement: none, age-shift: 4                | leaves no one alive after age 59
            table: {male: SHORT}, improvement: none                      | not for the population all
            table: {0-60: SHORT, 62+: SHORT}, improvement: none          | ranges that adjoin
            table: SHORT, base-year: 2018, improvement: 1.5              | if you mean 1.5%, write 0.015
            table: SHORT, base-year: 2018, improvement: [{age: 60, 2020: 0.01}] | need improvement from 2019
            table: SHORT, improvement: none, duration: 0                 | no table has select rates
            table: SHORT, improvement: none, where: {case: a}            | no table or scale has a column 'case'
            table: [{age: 60, 2020: 0.1, 2021: 0.1}], improvement: model | has its improvement in it
            table: absent.xml                                            | there is no file
            base-year: 2018                                              | has no effect
            """)
    void whatCannotBeValuedIsRefusedBeforeAnyFit(String keys, String message) {
        String mortality = "{" + keys.replace("SHORT", SHORT).replace("TO100", rows(60, 100, age -> 0.1)) + "}";
        assertThatThrownBy(() -> valuator(CURTATE + mortality).needs(scope(RATES)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("mortality", message);
    }
}
