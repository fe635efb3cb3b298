package org.graunt.plugin.actuarial.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.graunt.plugin.actuarial.Fixtures.RATES;
import static org.graunt.plugin.actuarial.Fixtures.figures;
import static org.graunt.plugin.actuarial.Fixtures.label;
import static org.graunt.plugin.actuarial.Fixtures.value;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graunt.api.Valuation;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.api.result.Label;
import org.graunt.plugin.actuarial.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LifeFiguresTest {
    private static final Surface BANDED = Surface.of(
            new Grid(
                    List.of("a", "b"),
                    new Ages(List.of(AgeBand.of(60, 64), AgeBand.of(65, 69), AgeBand.from(70))),
                    new Span(2020, 2040)),
            (cause, age, year) -> 0.01 * (1 + cause) * (1 + 2 * age));

    private static double sum(Map<Label, Double> figures, String measure) {
        return figures.entrySet().stream()
                .filter(entry -> entry.getKey().name().equals(measure))
                .mapToDouble(Map.Entry::getValue)
                .sum();
    }

    @Test
    void aConstantForceGivesTheExponentialAndGeometricMeans() {
        Surface level = Fixtures.constant(0.02);
        assertThat(value("type: life-expectancy", level)).isCloseTo(50, within(1e-11));
        assertThat(value("type: life-expectancy, basis: cohort, curtate: true", level))
                .isCloseTo(1 / Math.expm1(0.02), within(1e-11));
        assertThat(value("type: life-expectancy, term: 10", level)).isCloseTo(50 * (1 - Math.exp(-0.2)), within(1e-12));
    }

    @Test
    void anAgeInsideABandMeetsTheBandsRate() {
        double expected = (1 - Math.exp(-0.27)) / 0.09 + Math.exp(-0.27) / 0.15;
        assertThat(value("type: life-expectancy, age: 67", BANDED)).isCloseTo(expected, within(1e-12));
    }

    @Test
    void aCohortMovesAlongTheDiagonalAlsoInTheOpenBand() {
        double alive = 1;
        double expected = 0;
        for (int k = 0; k < 200; k++) {
            for (String cause : RATES.grid().causes()) {
                alive *= Math.exp(-RATES.at(cause, 95 + k, Math.min(2021 + k, 2080)));
            }
            expected += alive;
        }
        assertThat(value("type: life-expectancy, age: 95, year: 2021, basis: cohort, curtate: true", RATES))
                .isCloseTo(expected, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            type: life-expectancy, age: 65                                | 65+    | 2020
            type: life-expectancy, age: 65, basis: cohort                 | 65+    | 2020-2055
            type: term-insurance, age: 55, year: 2030, term: 20, interest: 0 | 55-74  | 2030-2049
            type: annuity, age: 55, deferral: 10, term: 5, interest: 0    | 55-69  | 2020-2034
            type: annuity, age: 99, deferral: 10, interest: 0             | 99+    | 2020-2030
            """)
    void needsAreTheCellsThatAreRead(String options, String ages, String years) {
        assertThat(Fixtures.valuator(options).needs(Fixtures.scope(RATES)))
                .singleElement()
                .satisfies(need -> {
                    assertThat(need.ages()).hasToString(ages);
                    assertThat(need.years()).hasToString(years);
                });
    }

    @Test
    void leaningOnTheOpenBandIsWarnedOf() {
        assertThat(Fixtures.prepared("type: life-expectancy, basis: cohort", BANDED)
                        .warnings())
                .satisfiesExactly(
                        first -> assertThat(first).contains("70+", "closure"),
                        second -> assertThat(second).contains("2040", "horizon"));
        assertThat(Fixtures.prepared("type: life-expectancy, basis: cohort", RATES)
                        .warnings())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"age: 62", "age: 62, basis: cohort", "age: 60, term: 7", "age: 66, term: 9, basis: cohort"})
    void aLifeTableAgreesWithItselfAndWithLifeExpectancy(String options) {
        Surface improving = Surface.of(BANDED.grid(), (c, a, y) -> BANDED.get(c, a, y) * Math.pow(0.98, y));
        Map<Label, Double> table = figures("type: life-table, radix: 1000, " + options, improving);
        double expectancy = value("type: life-expectancy, " + options, improving);
        assertThat(value("type: life-table, " + options, improving)).isCloseTo(expectancy, within(1e-11));
        assertThat(sum(table, "person-years")).isCloseTo(1000 * expectancy, within(1e-8));
        String life = options.contains("term") ? "" : ", lifetime: true";
        assertThat(sum(table, "deaths"))
                .isCloseTo(
                        500 * sum(figures("type: multiple-decrement, " + options + life, improving), "value"),
                        within(1e-9));
    }

    @Test
    void chiangsProbabilitiesUnderIndependence() {
        Map<Label, Double> figures = figures("type: multiple-decrement, eliminate: a", BANDED);
        assertThat(figures.get(label("value", 65, 2020).withCause("a")))
                .isCloseTo((1 - Math.exp(-0.45)) / 3, within(1e-14));
        assertThat(figures.get(label("net", 65, 2020).withCause("a"))).isCloseTo(1 - Math.exp(-0.15), within(1e-14));
        assertThat(figures.get(label("net-without", 65, 2020).withCause("a")))
                .isCloseTo(1 - Math.exp(-0.3), within(1e-14));
        assertThat(figures.get(label("partial-crude", 65, 2020).withCause("b")))
                .isCloseTo(1 - Math.exp(-0.3), within(1e-14));
        assertThat(figures.get(label("value", 70, 2020).withCause("b"))).isCloseTo(2.0 / 3, within(1e-14));
    }

    @Test
    void netProbabilitiesFollowTheDependenceStructure() {
        Surface rates = Fixtures.TWO_CAUSES;
        Valuation valuation = Fixtures.valuator("type: multiple-decrement, age: 60, term: 3")
                .prepare(Fixtures.scope(rates), rates, Fixtures.clayton(1));
        Map<Label, Double> figures = Fixtures.figures(valuation, rates, rates);
        double netB = 1 - Math.exp(-0.0301489976 - 0.0509823102 - 0.1047944339);
        assertThat(figures.get(label("net", 60, 2020).withCause("b"))).isCloseTo(netB, within(1e-9));
        assertThat(figures.get(label("net-without", 60, 2020).withCause("a"))).isCloseTo(netB, within(1e-9));
    }

    @Property(tries = 25, seed = "1")
    void thePartsOfADecompositionSumToTheChange(@ForAll long seed, @ForAll boolean cohort, @ForAll boolean temporary) {
        SplittableRandom random = new SplittableRandom(seed);
        Surface rough = Surface.of(
                BANDED.grid(), (c, a, y) -> a == 0 && random.nextBoolean() ? 0 : random.nextDouble(0.01, 0.6));
        String options = "age: 62, basis: " + (cohort ? "cohort" : "period") + (temporary ? ", term: 6" : "");
        double change = value("type: life-expectancy, year: 2030, " + options, rough)
                - value("type: life-expectancy, year: 2021, " + options, rough);
        Map<Label, Double> parts = figures("type: decomposition, year: 2030, since: 2021, " + options, rough);
        for (String measure : List.of("value", "by-cause", "contribution")) {
            assertThat(sum(parts, measure)).isCloseTo(change, within(1e-11));
        }
    }

    @Test
    void causesThatOffsetEachOtherHaveOppositePartsOfTheSizeOfTheDerivative() {
        Surface moved = Surface.of(BANDED.grid(), (c, a, y) -> BANDED.get(c, a, y) + (a == 1 ? 0.01 * (2 * c - 1) : 0));
        Map<Label, Double> parts = figures(Fixtures.prepared("type: decomposition", BANDED), moved, BANDED);
        DoubleUnaryOperator bumped = bump -> value(
                "type: life-expectancy",
                Surface.of(BANDED.grid(), (c, a, y) -> BANDED.get(c, a, y) + (a == 1 && c == 0 ? bump : 0)));
        double gain = 0.01 * (bumped.applyAsDouble(-1e-6) - bumped.applyAsDouble(1e-6)) / 2e-6;
        Label band = Label.of("contribution").withAge(AgeBand.of(65, 69)).withYear(2020);
        assertThat(parts.get(band.withCause("a"))).isCloseTo(gain, within(1e-8));
        assertThat(parts.get(band.withCause("b"))).isCloseTo(-gain, within(1e-8));
    }

    @Test
    void aLifeWithoutEndIsRefused() {
        assertThatThrownBy(() -> value("type: life-expectancy", Fixtures.constant(0)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("never ends");
    }
}
