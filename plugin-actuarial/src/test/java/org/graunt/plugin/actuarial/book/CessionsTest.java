package org.graunt.plugin.actuarial.book;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.graunt.plugin.actuarial.Fixtures.RATES;
import static org.graunt.plugin.actuarial.Fixtures.figures;
import static org.graunt.plugin.actuarial.Fixtures.value;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graunt.api.Valuation;
import org.graunt.api.result.Check;
import org.graunt.api.result.Label;
import org.graunt.plugin.actuarial.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CessionsTest {
    private static final String COVER = "product: term-insurance, age: 55, term: 20";
    private static final String PENSION = "product: annuity, age: 65";
    private static final String GROSS = "{" + COVER + ", amount: 1000, count: 10, line: protection}";

    private static String book(String type, String... rows) {
        return "type: " + type + ", interest: 2%, model-points: [" + String.join(", ", rows) + "]";
    }

    private static Valuation capital(String... rows) {
        return Fixtures.prepared(book("capital", rows), RATES);
    }

    private static double figure(Valuation capital, String measure) {
        return figures(capital, RATES, RATES).get(Label.of(measure).withYear(2020));
    }

    private static Check check(Valuation capital, String name) {
        return Fixtures.byName(capital.checks(RATES, RATES)).get(name);
    }

    /** What the mortality stress does to the liability of some rows. */
    private static double rise(String... rows) {
        return value(book("portfolio", rows), Fixtures.shocked("type: solvency-2, risk: mortality", RATES))
                - value(book("portfolio", rows), RATES);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {@, amount: -900, count: 10, line: protection}              | 0.1
            {@, amount: -900, count: 10, line: reinsurance}             | 0.1
            {@, amount: -3000, line: a}, {@, amount: -50, count: 40}    | 0.5
            {@, amount: -10000, line: reinsurance}                      | 0
            """)
    void capitalIsThatOfTheShareRetained(String ceded, double retained) {
        Valuation net = capital(GROSS, ceded.replace("@", COVER));
        assertThat(figure(net, "value")).isCloseTo(retained * figure(capital(GROSS), "value"), within(1e-9));
        assertThat(figure(net, "longevity")).isZero();
        assertThat(net.checks(RATES, RATES)).hasSize(2).allMatch(Check::passed);
        assertThat(net.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {@, amount: -5000, premium: -40, premium-term: 10}                |
            {@, amount: -5000}, {@, amount: 0, premium: -40, line: premiums}  |
            {@, amount: -5000, lapse: 0.03}                                   | lapses at other rates
            {product: term-insurance, age: 57, term: 15, amount: -5000}       | 1 ceded row has no gross row
            """)
    void aCessionOnOtherTermsIsStressedWithTheGrossBusiness(String rows, String warning) {
        String ceded = rows.replace("@", COVER);
        Valuation net = capital(GROSS, ceded);
        assertThat(figure(net, "mortality")).isCloseTo(rise(GROSS, ceded), within(1e-9));
        assertThat(figure(net, "longevity")).isZero();
        assertThat(net.checks(RATES, RATES)).allMatch(Check::passed);
        assertThat(net.warnings()).hasSize(warning == null ? 0 : 1).allMatch(text -> text.contains(warning));
    }

    @Test
    void oneTreatyCoversSeveralLinesWhateverTheOrderOfItsCauses() {
        String first = "{" + COVER + ", amount: 100, line: a, causes: cancer;other}";
        String second = first.replace("line: a", "line: b");
        Valuation net = capital(first, second, "{" + COVER + ", amount: -150, line: a, causes: other;cancer}");
        assertThat(figure(net, "mortality")).isCloseTo(rise(first) / 2, within(1e-10));
        assertThat(net.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {product: annuity, age: 55, amount: -1000}
            {product: term-insurance, age: 61, term: 20, amount: -1000}
            """)
    void aCessionThatMirrorsNothingIsLeftOutAndFailsACheck(String ceded) {
        Valuation net = capital(GROSS, ceded);
        assertThat(figure(net, "value")).isCloseTo(figure(capital(GROSS), "value"), within(1e-10));
        assertThat(check(net, "ceded-unmatched").value()).isEqualTo(1);
    }

    @Test
    void whatIsCededBeyondTheGrossBusinessRelievesNoOtherAndFailsACheck() {
        String other = "{product: whole-life, age: 56, amount: 1000}";
        Valuation net = capital(GROSS, other, "{" + COVER + ", amount: -15000}");
        assertThat(figure(net, "value")).isCloseTo(figure(capital(other), "value"), within(1e-10));
        assertThat(check(net, "ceded-unmatched").value()).isCloseTo(1 / 3.0, within(1e-4));
        assertThat(check(net, "ceded-unmatched").passed()).isFalse();
    }

    @Test
    void cedingTheRiskThatOffsetsAnotherFailsACheck() {
        String pensions = "{" + PENSION + ", amount: 2000}";
        Valuation net = capital(GROSS, pensions, GROSS.replace("1000", "-1000"));
        Check check = check(net, "ceded-capital");
        assertThat(check.passed()).isFalse();
        assertThat(check.value())
                .isCloseTo(
                        figure(capital(pensions), "value") / figure(capital(GROSS, pensions), "value"), within(1e-9));
    }

    @Test
    void capitalIsTheSameUnderACopulaAndHasNoChecksWithoutCessions() {
        String keys = book("capital", GROSS, "{" + PENSION + ", amount: 100}");
        Valuation dependent = Fixtures.valuator(keys).prepare(Fixtures.scope(RATES), RATES, Fixtures.clayton(4));
        assertThat(figures(dependent, RATES, RATES)).isEqualTo(figures(keys, RATES));
        assertThat(dependent.checks(RATES, RATES)).isEmpty();
    }

    @Property(tries = 40, seed = "1")
    void cedingRaisesNoLossAndCapitalOnlyWithAFailedCheck(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<String> rows = rows(random, 1);
        Valuation gross = capital(rows.toArray(String[]::new));
        rows.addAll(rows(random, -1));
        Valuation net = capital(rows.toArray(String[]::new));
        for (String risk : List.of("mortality", "longevity", "catastrophe")) {
            assertThat(figure(net, risk)).isBetween(0.0, figure(gross, risk));
        }
        assertThat(check(net, "ceded-capital").passed())
                .isEqualTo(figure(net, "value") <= figure(gross, "value") * (1 + 5e-10));
    }

    @Property(tries = 20, seed = "1")
    void linesSumToTheBookAndTheBookToItsRows(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<String> rows = rows(random, 1);
        rows.addAll(rows(random, -1));
        double sum = rows.stream()
                .mapToDouble(row -> value(book("portfolio", row), RATES))
                .sum();
        Map<Label, Double> figures = figures(book("portfolio", rows.toArray(String[]::new)), RATES);
        assertThat(figures.get(Label.of("value").withYear(2020))).isCloseTo(sum, within(1e-8));
        assertThat(figures.entrySet().stream()
                        .filter(each -> each.getKey().name().startsWith("line:"))
                        .mapToDouble(Map.Entry::getValue)
                        .sum())
                .isCloseTo(sum, within(1e-8));
    }

    /** From few enough terms that exact, rough and missing mirrors all occur. */
    private static List<String> rows(SplittableRandom random, int sign) {
        List<String> products =
                List.of("term-insurance, term: 20", "whole-life", "endowment, term: 10", "annuity, deferral: 5");
        List<String> rows = new ArrayList<>();
        for (int row = random.nextInt(1, 6); row > 0; row--) {
            rows.add("{product: " + products.get(random.nextInt(4)) + ", age: " + (55 + 4 * random.nextInt(3))
                    + ", line: l" + random.nextInt(3) + ", amount: " + sign * random.nextInt(1000) + ", premium: "
                    + sign * random.nextInt(1, 50) + ", lapse: " + random.nextInt(2) * 0.05 + ", lapse-term: 5}");
        }
        return rows;
    }
}
