package org.graunt.plugin.actuarial.book;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.graunt.plugin.actuarial.Couples.POOL;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.graunt.api.data.Surface;
import org.graunt.api.pool.PoolRates;
import org.graunt.api.pool.PooledValuation;
import org.graunt.numerics.random.Streams;
import org.graunt.plugin.actuarial.Couples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every path here has the central rates, so all that varies is the book's own deaths. */
class OwnDeathsTest {
    private static final int PATHS = 2000;
    private static final String PENSION = "{product: annuity, age: 70, amount: %s, count: %s%s}";

    private static PooledValuation book(String rows) {
        return Couples.prepared(
                "type: portfolio, interest: 0.02, random-deaths: true, expenses: {per-policy: 0.01}, model-points: ["
                        + rows + "]",
                Couples.MALE);
    }

    private static double[] paths(PooledValuation book, List<Surface> rates, int lastYear, int count) {
        return IntStream.range(0, count)
                .mapToDouble(path -> book.value(
                                new PoolRates(rates, POOL, Streams.seeded(1).branch(path), lastYear))
                        .figures()[0])
                .toArray();
    }

    private static double[] paths(PooledValuation book) {
        return paths(book, POOL, PoolRates.RUN_OFF, PATHS);
    }

    /** Of an annuity-due of 1 to a man of 70. */
    private static double varianceOfOne() {
        double[] deaths = Couples.deaths(Couples.MALE, 70);
        double mean = 0;
        double square = 0;
        for (int k = 0; k < deaths.length; k++) {
            double paid = (1 - Math.pow(1.02, -k - 1)) * 1.02 / 0.02;
            mean += deaths[k] * paid;
            square += deaths[k] * paid * paid;
        }
        return square - mean * mean;
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 2.5, 20, 50_000})
    void theVarianceIsThatOfSoManyIndependentLives(double count) {
        double[] values =
                paths(book(PENSION.formatted(1, count, "")), POOL, PoolRates.RUN_OFF, count > 100 ? 800 : PATHS);
        assertThat(StatUtils.variance(values))
                .isCloseTo(
                        count * 1.01 * 1.01 * varianceOfOne(), withinPercentage(400 * Math.sqrt(2.0 / values.length)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "annuity, deferral: 4, guarantee: 9, frequency: 4, spouse-age: 66, spouse-share: 1, married: 0.5, death-in-deferral: immediate",
                "annuity, deferral: 9, lapse: 0.1, lapse-term: 9, premium: 0.2, spouse-age: 60, spouse-share: 1, death-in-deferral: nothing",
                "annuity, timing: immediate, lives: last-survivor, spouse-age: 75, guarantee: 10",
                "whole-life, causes: cancer, lapse: 0.05",
                "endowment, term: 10, lives: joint, spouse-age: 66, lapse: 0.08, premium: 0.02"
            })
    void theMeanIsTheExpectedValue(String terms) {
        PooledValuation book = book("{age: 70, amount: 1, count: 30, product: " + terms + "}");
        double central = book.value(PoolRates.central(POOL, POOL)).figures()[0];
        for (int lastYear : new int[] {2020, 2026, PoolRates.RUN_OFF}) {
            double[] values = paths(book, POOL, lastYear, 500);
            assertThat(StatUtils.mean(values))
                    .isCloseTo(central, within(4 * Math.sqrt(StatUtils.variance(values) / values.length)));
        }
        assertThat(paths(book, POOL, 2019, 1)[0]).isCloseTo(central, withinPercentage(1e-9));
    }

    @Test
    void inOneYearOnlyThatYearsDeathsCount() {
        double[] values = paths(book(PENSION.formatted(1, 100, "")), POOL, 2020, PATHS);
        double dying = Couples.deaths(Couples.MALE, 70)[0];
        double released = 1.01 * Couples.value("type: annuity, age: 71, year: 2021, interest: 0.02") / 1.02;
        assertThat(StatUtils.variance(values))
                .isCloseTo(100 * dying * (1 - dying) * released * released, withinPercentage(15));
    }

    @Test
    void cededBusinessDiesWithTheGross() {
        String gross = PENSION.formatted(1, 3, "") + "," + PENSION.formatted(5, 1, ", life: b");
        String keys = "type: portfolio, interest: 0.02, random-deaths: true, model-points: [" + gross + ", %s]";
        PooledValuation quota =
                Couples.prepared(keys.formatted(PENSION.formatted(-6, 1, ", line: ceded")), Couples.MALE);
        double[] lines = quota.value(new PoolRates(POOL, POOL, Streams.seeded(3), PoolRates.RUN_OFF))
                .figures();
        assertThat(lines[2]).isCloseTo(-0.75 * lines[1], withinPercentage(1e-9));

        PooledValuation surplus = Couples.prepared(keys.formatted(PENSION.formatted(-5, 1, ", life: b")), Couples.MALE);
        assertThat(StatUtils.variance(paths(surplus))).isCloseTo(3 * varianceOfOne(), withinPercentage(13));

        assertThatThrownBy(() -> book(gross + "," + PENSION.formatted(-5, 1, ", life: B")))
                .hasMessageContaining("the life 'B', which no gross row");
        assertThatThrownBy(() -> book(gross + ", {product: annuity, age: 71, amount: -1}"))
                .hasMessageContaining("no gross row");
    }

    @Test
    void lowerRatesShortenNobodysLife() {
        PooledValuation book = book(PENSION.formatted(1, 1, ""));
        double[] before = paths(book, POOL, PoolRates.RUN_OFF, 200);
        double[] after = paths(
                book,
                POOL.stream()
                        .map(rates -> rates.map((c, a, y, rate) -> 0.9 * rate))
                        .toList(),
                PoolRates.RUN_OFF,
                200);
        assertThat(IntStream.range(0, 200).mapToDouble(path -> after[path] - before[path]))
                .allMatch(gain -> gain >= 0)
                .anyMatch(gain -> gain > 0);
    }
}
