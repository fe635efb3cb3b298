package org.graunt.plugin.actuarial.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.graunt.plugin.actuarial.Couples.FEMALE;
import static org.graunt.plugin.actuarial.Couples.MALE;
import static org.graunt.plugin.actuarial.Couples.POOL;
import static org.graunt.plugin.actuarial.Couples.value;

import java.util.Map;
import java.util.function.IntBinaryOperator;
import org.graunt.api.Valuator;
import org.graunt.api.data.Scope;
import org.graunt.api.pool.PoolRates;
import org.graunt.api.result.Label;
import org.graunt.plugin.actuarial.Couples;
import org.graunt.plugin.actuarial.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against a sum over the years in which a man of 70 and a woman of 66 can die. */
class TwoLivesTest {
    private static final double V = 1 / 1.03;
    private static final String MAN = "age: 70, interest: 0.03, ";

    /** What is paid at time k if they die in their years x and y, counted from 0. */
    private interface Payment {
        double at(int k, int x, int y);
    }

    private static double expected(Payment payment) {
        double[] his = Couples.deaths(MALE, 70);
        double[] hers = Couples.deaths(FEMALE, 66);
        double sum = 0;
        for (int x = 0; his[x] > 1e-14; x++) {
            for (int y = 0; hers[y] > 1e-14; y++) {
                double discounted = his[x] * hers[y];
                for (int k = 0; k <= Math.max(x, y) + 15; k++) {
                    sum += discounted * payment.at(k, x, y);
                    discounted *= V;
                }
            }
        }
        return sum;
    }

    @ParameterizedTest
    @CsvSource({
        "0, 0, deferred, false",
        "0, 5, deferred, false",
        "0, 5, deferred, true",
        "4, 0, immediate, false",
        "4, 0, nothing, false",
        "4, 5, deferred, false",
        "4, 5, immediate, false",
        "4, 5, nothing, false",
        "4, 5, nothing, true"
    })
    void aPensionGoesOnToTheSpouse(int deferral, int guarantee, String early, boolean overlap) {
        double expected = expected((k, x, y) -> {
            double size = k > deferral ? Math.pow(1.01, k - deferral) : 1;
            boolean guaranteed = x >= deferral && k >= deferral && k < deferral + guarantee;
            boolean entitled =
                    x >= deferral || early.equals("immediate") || (early.equals("deferred") && k >= deferral);
            boolean widow = x < k && y >= k && entitled && (overlap || !guaranteed);
            return size * ((guaranteed || (k >= deferral && x >= k) ? 1 : 0) + (widow ? 0.8 * 0.6 : 0));
        });
        assertThat(value(MAN + "type: annuity, indexation: 0.01, deferral: " + deferral + ", guarantee: " + guarantee
                        + ", spouse: {age: 66, share: 0.6, married: 0.8, death-in-deferral: " + early + ", overlap: "
                        + overlap + "}"))
                .isCloseTo(expected, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"joint", "last-survivor"})
    void contractsOnTwoLives(String lives) {
        String couple = MAN + "spouse: {age: 66}, lives: " + lives;
        IntBinaryOperator end = lives.equals("joint") ? Math::min : Math::max;
        assertThat(value(couple + ", type: annuity, deferral: 2, guarantee: 10"))
                .isCloseTo(
                        expected((k, x, y) -> k >= 2 && end.applyAsInt(x, y) >= (k < 12 ? 2 : k) ? 1 : 0),
                        within(1e-9));
        assertThat(value(couple + ", type: whole-life"))
                .isCloseTo(expected((k, x, y) -> k == end.applyAsInt(x, y) + 1 ? 1 : 0), within(1e-10));
        double endowment = expected((k, x, y) -> k == Math.min(end.applyAsInt(x, y) + 1, 15) ? 1 : 0);
        double premiums = expected((k, x, y) -> k <= end.applyAsInt(x, y) && k < 15 ? 1 : 0);
        assertThat(Couples.prepared(couple + ", type: endowment, term: 15", MALE)
                        .value(PoolRates.central(POOL, POOL))
                        .figures())
                .containsExactly(new double[] {endowment, endowment / premiums}, within(1e-10));
    }

    @Test
    void woolhouseTakesElevenTwentyFourthsOfThePureEndowment() {
        String deferred = MAN + "type: annuity, deferral: 5";
        assertThat(value(deferred + ", frequency: 12, fractional: woolhouse"))
                .isCloseTo(value(deferred) - 11.0 / 24 * value(deferred + ", term: 1"), within(1e-12));
    }

    @Test
    void guaranteedInstalmentsAreAnAnnuityCertain() {
        assertThat(value(MAN + "type: annuity, term: 5, guarantee: 5, frequency: 12, fractional: woolhouse"))
                .isCloseTo((1 - Math.pow(V, 5)) / (12 * (1 - Math.pow(V, 1.0 / 12))), within(1e-12));
    }

    @Test
    void expensesGiveTheGrossPremiumAndReserve() {
        String keys = MAN + "type: term-insurance, term: 10, amount: 1000,"
                + " expenses: {per-policy: 2, inflation: 2%, initial: 30, of-premiums: 5%, of-benefits: 1%}";
        double outgo = 30
                + 1010 * value(MAN + "type: term-insurance, term: 10")
                + 2 * value(MAN + "type: annuity, term: 10, indexation: 2%");
        Map<Label, Double> figures = Fixtures.figures(keys, Fixtures.RATES);
        assertThat(figures.get(Fixtures.label("value", 70, 2020))).isCloseTo(outgo, within(1e-9));
        double premium = outgo / (0.95 * value(MAN + "type: annuity, term: 10"));
        assertThat(figures.get(Fixtures.label("premium", 70, 2020))).isCloseTo(premium, within(1e-9));
        assertThat(figures.get(Fixtures.label("reserve", 70, 2020))).isCloseTo(0, within(1e-9));
        double lastClaim = 1010 * value("type: term-insurance, age: 79, year: 2029, term: 1, interest: 0.03");
        assertThat(figures.get(Fixtures.label("reserve", 79, 2029)))
                .isCloseTo(lastClaim + 2 * Math.pow(1.02, 9) - 0.95 * premium, within(1e-9));
    }

    @Test
    void theReserveIsThatOfACoupleWhoAreBothAlive() {
        double reserve = Couples.prepared(MAN + "type: annuity, guarantee: 10, spouse: {age: 66, share: 0.5}", MALE)
                .centralFigures(PoolRates.central(POOL, POOL))
                .stream()
                .filter(figure -> figure.label().equals(Fixtures.label("reserve", 74, 2024)))
                .findFirst()
                .orElseThrow()
                .value();
        assertThat(reserve)
                .isCloseTo(
                        value(
                                "type: annuity, age: 74, year: 2024, interest: 0.03, guarantee: 6, spouse: {age: 70, share: 0.5}"),
                        within(1e-10));
    }

    @Test
    void aSpouseNeedsHerPopulation() {
        Valuator pension = Fixtures.valuator(MAN + "type: annuity, spouse: {age: 66, share: 0.5}");
        assertThatThrownBy(() -> pension.needs(new Scope(MALE, Fixtures.RATES.grid(), 2020)))
                .hasMessageContainingAll("population female", "data.pool: [sex]");
        assertThat(pension.prepare(Fixtures.scope(Fixtures.RATES), Fixtures.RATES, Fixtures.INDEPENDENT)
                        .warnings())
                .anyMatch(warning -> warning.contains("not by sex"));
    }
}
