package org.graunt.plugin.actuarial.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.graunt.plugin.actuarial.Fixtures.RATES;
import static org.graunt.plugin.actuarial.Fixtures.figures;
import static org.graunt.plugin.actuarial.Fixtures.label;
import static org.graunt.plugin.actuarial.Fixtures.value;

import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.api.result.Label;
import org.graunt.plugin.actuarial.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContractTest {
    private static final String CURVE = "[{maturity: 3, rate: 0.03}, {maturity: 1, rate: 0.01}]";

    /** The discount factors of {@link #CURVE}. */
    private static double discount(double years) {
        return years <= 1 ? Math.pow(1.01, -years) : Math.pow(1.01 / Math.pow(1.03, 3), (years - 1) / 2) / 1.01;
    }

    private static double force(int age, int year) {
        return RATES.total(RATES.grid().ages().indexOf(age), Math.min(year, 2080) - 2015);
    }

    @Property(tries = 20, seed = "1")
    void insuranceAndAnnuityAreTiedByTheRateOfDiscount(
            @ForAll @IntRange(min = 50, max = 105) int age,
            @ForAll @IntRange(min = -2, max = 10) int percent,
            @ForAll @IntRange(min = 1, max = 40) int term) {
        String options = "age: " + age + ", interest: " + percent / 100.0;
        double d = percent / (100.0 + percent);
        assertThat(value("type: whole-life, " + options, RATES))
                .isCloseTo(1 - d * value("type: annuity, " + options, RATES), within(1e-12));
        options += ", term: " + term;
        assertThat(value("type: endowment, " + options, RATES))
                .isCloseTo(1 - d * value("type: annuity, " + options, RATES), within(1e-12));
    }

    @Test
    void wholeLifeWithoutInterestIsOneAndItsCausesAddUp() {
        String options = "type: whole-life, age: 60, interest: 0";
        assertThat(value(options, RATES)).isCloseTo(1, within(1e-14));
        assertThat(value(options, Fixtures.constant(0.001))).isCloseTo(1, within(1e-12));
        assertThat(value(options + ", causes: cancer", RATES) + value(options + ", causes: [dementia, other]", RATES))
                .isCloseTo(1, within(1e-14));
    }

    @Test
    void aDeferredIndexedQuarterlyAnnuityIsTheSumOfItsPayments() {
        double expected = 0;
        double inForce = 1;
        for (int k = 0; k < 300; k++) {
            double q = 1 - Math.exp(-force(90 + k, 2060 + k));
            for (int quarter = 1; k >= 2 && quarter <= 4; quarter++) {
                expected += 300 * Math.pow(1.02, k - 2) * inForce * (1 - q * quarter / 4) * discount(k + quarter / 4.0);
            }
            inForce *= (1 - q) * (k == 0 ? 0.9 : 0.99);
        }
        assertThat(value(
                        "type: annuity, age: 90, year: 2060, amount: 1200, deferral: 2, frequency: 4, timing: immediate, indexation: 0.02,"
                                + " lapse: [0.1, 0.01], interest: " + CURVE,
                        RATES))
                .isCloseTo(expected, withinPercentage(1e-11));
    }

    @Test
    void causeSpecificCoverWithLapsesIsTheSumOfItsClaims() {
        double claims = 0;
        double premiums = 0;
        double inForce = 1;
        for (int k = 0; k < 10; k++) {
            double force = force(70 + k, 2020 + k);
            claims += inForce * (1 - Math.exp(-force)) * RATES.at("cancer", 70 + k, 2020 + k) / force * discount(k + 1);
            premiums += k < 4 ? inForce * discount(k) : 0;
            inForce *= Math.exp(-force) * 0.95;
        }
        String options =
                "type: term-insurance, age: 70, term: 10, causes: cancer, lapse: 0.05, premium-term: 4, interest: "
                        + CURVE;
        Map<Label, Double> figures = figures(options, RATES);
        assertThat(figures.get(label("value", 70, 2020))).isCloseTo(claims, within(1e-14));
        assertThat(figures.get(label("premium", 70, 2020))).isCloseTo(claims / premiums, within(1e-14));
        assertThat(Fixtures.prepared(options, RATES).warnings())
                .singleElement()
                .asString()
                .contains("last maturity");
    }

    @Test
    void anEndowmentsReserveRunsFromZeroToTheAmountByTheYearlyRecursion() {
        Map<Label, Double> figures =
                figures("type: endowment, age: 60, term: 20, amount: 1000, interest: 0.03, lapse: 0.02", RATES);
        double premium = figures.get(label("premium", 60, 2020));
        double reserve = 0;
        for (int k = 0; k <= 20; k++) {
            assertThat(figures.get(label("reserve", 60 + k, 2020 + k))).isCloseTo(reserve, within(1e-9));
            double p = Math.exp(-force(60 + k, 2020 + k));
            reserve = ((reserve + premium) * 1.03 - 1000 * (1 - p)) / (p * (k < 19 ? 0.98 : 1));
        }
        assertThat(figures.get(label("reserve", 80, 2040))).isEqualTo(1000);
    }

    @Test
    void theReserveOfAnAnnuityInPaymentIsItsValueAtTheAttainedAge() {
        Map<Label, Double> figures = figures("type: annuity, age: 65, interest: 0.02", RATES);
        assertThat(figures.get(label("reserve", 75, 2030)))
                .isCloseTo(value("type: annuity, age: 75, year: 2030, interest: 0.02", RATES), within(1e-12));
        assertThat(figures.get(label("premium", 65, 2020))).isEqualTo(figures.get(label("value", 65, 2020)));
    }

    @Test
    void aScenariosReserveKeepsTheBaselinesPremiumUnlessRepriced() {
        Surface worse = Fixtures.shocked("type: shock, factor: 1.5", RATES);
        String options = "age: 60, term: 20, interest: 0.03";
        double premium = figures("type: term-insurance, " + options, RATES).get(label("premium", 60, 2020));
        double cost =
                value("type: term-insurance, " + options, worse) - premium * value("type: annuity, " + options, worse);
        Label start = label("reserve", 60, 2020);
        assertThat(figures(Fixtures.prepared("type: term-insurance, " + options, RATES), worse, RATES)
                        .get(start))
                .isCloseTo(cost, within(1e-14));
        assertThat(figures(
                                Fixtures.prepared("type: term-insurance, priced-on: scenario, " + options, RATES),
                                worse,
                                RATES)
                        .get(start))
                .isCloseTo(0, within(1e-14));
    }

    @Test
    void reservesOfPoliciesSoldInDifferentYearsAreToldApartAndStopWhenAllHaveLapsed() {
        Map<Label, Double> figures =
                figures("type: whole-life, age: [60, 61], year: [2020, 2021], interest: 0.03, lapse: [0, 0, 1]", RATES);
        assertThat(figures)
                .containsKeys(label("reserve", 62, 2022), label("reserve-2021", 62, 2022))
                .doesNotContainKey(label("reserve", 63, 2023));
    }

    @ParameterizedTest
    @CsvSource({"0", "10", "40"})
    void lapsesEndWithTheirTerm(int lapseTerm) {
        double expected = 0;
        double inForce = 1;
        for (int k = 0; k < 400; k++) {
            expected += k >= 10 ? inForce * Math.pow(1.02, -k) : 0;
            inForce *= Math.exp(-force(85 + k, 2060 + k)) * (k < lapseTerm ? 0.95 : 1);
        }
        assertThat(value(
                        "type: annuity, age: 85, year: 2060, deferral: 10, interest: 2%, lapse: 5%, lapse-term: "
                                + lapseTerm,
                        RATES))
                .isCloseTo(expected, withinPercentage(1e-11));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            interest: 2%, deferral: 10, lapse: 5%                           | lapse-term: 10
            interest: 2%, lapse: [0, 5%, 0]                                 | lapse-term: 0
            interest: 2%, deferral: 10, lapse: 5%, lapse-term: 10           |
            interest: 2%, deferral: 2, lapse: [30%, 5%, 0]                  |
            interest: 0.25                                                  | if you mean 0.25%, write 0.0025
            interest: -0.2                                                  | write -0.002
            interest: [{maturity: 1, rate: 0.05}, {maturity: 30, rate: 0.4}] | write 0.004
            interest: 10%, indexation: -20%                                 |
            interest: 2%, indexation: 0.25                                  | write 0.0025
            interest: 2%, lapse: 1, lapse-term: 3                           | write 0.01
            interest: 2%, lapse: [0, 0, 1], lapse-term: 3                   |
            """)
    void termsThatAreSeldomMeantAreWarnedOf(String options, String warning) {
        assertThat(Fixtures.prepared("type: annuity, age: 55, term: 20, " + options, RATES)
                        .warnings())
                .hasSize(warning == null ? 0 : 1)
                .allMatch(text -> text.endsWith(warning));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            type: annuity, age: 60, interest: 3                              | such as 0.03
            type: annuity, age: 60, interest: 0, indexation: 2               | such as 0.03
            type: annuity, age: 60, interest: -0.1, indexation: 0.45         | no finite value
            type: annuity, age: [], interest: 0                              | empty list
            type: endowment, age: 60, term: 5, premium-term: 6, interest: 0  | ends after 5 years
            type: whole-life, age: 60, interest: 0, causes: cancr            | did you mean 'cancer'
            type: whole-life, age: 60, interest: [{maturity: 2030, rate: 0}] | years from the start
            type: whole-life, age: 60, interest: [{term: 1, rate: 0}, {term: 1, rate: 0}] | twice
            """)
    void mistakesAreNamed(String options, String message) {
        assertThatThrownBy(() -> value(options, RATES))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
