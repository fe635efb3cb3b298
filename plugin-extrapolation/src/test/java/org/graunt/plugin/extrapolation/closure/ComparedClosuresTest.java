package org.graunt.plugin.extrapolation.closure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.graunt.plugin.extrapolation.Extrapolations.average;
import static org.graunt.plugin.extrapolation.Extrapolations.topDown;

import org.graunt.api.Closure;
import org.graunt.api.Closure.Closed;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Surface;
import org.graunt.api.result.Table;
import org.graunt.numerics.rates.ObservedRates;
import org.graunt.plugin.extrapolation.Extrapolations;
import org.graunt.plugin.extrapolation.closure.fit.Law;
import org.junit.jupiter.api.Test;

/** An earlier join, the scores on the ages that it holds out, and averages. */
class ComparedClosuresTest {
    private static final Closure MAKEHAM = topDown().law(Extrapolations.Law.GOMPERTZ_MAKEHAM);
    private static final Surface RATES = Cases.rates(Law.KANNISTO, 2);
    private static final Experience DATA = Cases.experience(RATES, 1e5);

    private static double statistic(Closed closed, String name, String cause) {
        return closed.findings().statistics().stream()
                .filter(row -> row.label().name().equals(name)
                        && cause.equals(row.label().cause()))
                .findFirst()
                .orElseThrow()
                .value();
    }

    @Test
    void heldOutAgesAreScoredAndHaveNoSay() {
        Surface doubled = RATES.map((cause, age, year, rate) -> age.first() >= 87 ? 2 * rate : rate);
        Closure closure = topDown().join(87);
        Closed closed = closure.close(doubled, Cases.experience(doubled, 1e5));
        assertThat(closed.central().toArray())
                .isEqualTo(closure.close(RATES, DATA).central().toArray());
        assertThat(closed.extend(doubled).toArray()).isEqualTo(closed.central().toArray());
        double squares = 0;
        double deviance = 0;
        for (int age = 87; age <= 89; age++) {
            double rate = Cases.law(Law.KANNISTO, age);
            squares += 2 * rate * rate;
            deviance += 2 * 1e5 * rate * 2 * (2 * Math.log(2) - 1);
        }
        assertThat(statistic(closed, "closure-held-out-sse", "total")).isCloseTo(squares, within(1e-8));
        assertThat(statistic(closed, "closure-held-out-deviance", "total")).isCloseTo(deviance, within(1e-2));
    }

    @Test
    void aHeldOutBandIsMetByLivesWhoPassThroughItAndAnOpenOneIsNotScored() {
        double[] lived = new double[36];
        double alive = 1e7;
        for (int a = 0; a < lived.length; a++) {
            double rate = Cases.law(Law.KANNISTO, 55 + a);
            lived[a] = -alive * Math.expm1(-rate) / rate;
            alive *= Math.exp(-rate);
        }
        Experience single = Experience.of(
                DATA.population(),
                Surface.of(RATES.grid(), (c, a, y) -> lived[a] * RATES.get(c, a, y)),
                Surface.of(RATES.grid(), (c, a, y) -> lived[a]));
        Experience bands = Cases.cut(single, 5, 85, true);
        Closed closed = topDown().join(80).close(ObservedRates.filled(bands), bands);
        assertThat(closed.findings().tables().get(1).rows())
                .extracting(row -> row.get(1))
                .containsOnly("80-84");
        assertThat(statistic(closed, "closure-held-out-sse", "total")).isLessThan(1e-15);
        assertThatThrownBy(() -> topDown().join(82).ages(bands.grid()))
                .hasMessageContainingAll("join is 82", "at most 85");
        assertThatThrownBy(() -> topDown().join(91).ages(RATES.grid()))
                .hasMessageContainingAll("join is 91", "at most 90");
    }

    @Test
    void agesThatWereSpreadFromBandsAreNotScored() {
        Experience spread = DATA.spreadFrom(Cases.cut(DATA, 5, 90, false).grid().ages());
        Closed closed = topDown().join(85).close(RATES, spread);
        assertThat(closed.findings().statistics())
                .noneMatch(row -> row.label().name().startsWith("closure-held-out"));
        assertThat(closed.findings().warnings()).anyMatch(warning -> warning.contains("leave out data.ungroup"));
    }

    @Test
    void aYearWithoutCountedDeathsHasNoLikelihood() {
        Table table = topDown()
                .close(RATES, DATA.without((cause, age, year) -> year == 1))
                .findings()
                .tables()
                .get(0);
        int first = table.columns().indexOf("log-likelihood");
        assertThat(table.rows().get(0).subList(first, first + 4)).hasOnlyElementsOfType(Double.class);
        assertThat(table.rows().get(1).subList(first, first + 4)).containsOnly("");
    }

    @Test
    void anAverageWeighsEachPathsRatesAndKeepsItsMembersChecks() {
        Closed first = topDown().close(RATES, DATA);
        Closed second = MAKEHAM.close(RATES, DATA);
        Closed mean = average(topDown(), MAKEHAM).weights(3, 1).close(RATES, DATA);
        Surface path = RATES.map((cause, age, year, rate) -> rate * (1 + 0.01 * cause.length()));
        assertThat(mean.extend(path).at("dementia", 105, 2001))
                .isCloseTo(
                        0.75 * first.extend(path).at("dementia", 105, 2001)
                                + 0.25 * second.extend(path).at("dementia", 105, 2001),
                        within(1e-12));
        assertThat(mean.extend(path).at("dementia", 89, 2001)).isEqualTo(path.at("dementia", 89, 2001));
        assertThat(mean.findings().checks())
                .contains(second.findings().checks().get(0).of("member 2 of the closure"));
    }

    @Test
    void membersThatCannotBeAveragedAreRefused() {
        assertThatThrownBy(() -> average(topDown(), topDown().maxAge(110)).ages(RATES.grid()))
                .hasMessageContaining("the same max-age");
        assertThatThrownBy(() -> average(topDown(), MAKEHAM).weights(1)).hasMessageContaining("each of the 2 members");
        assertThatThrownBy(() -> average(topDown(), MAKEHAM).weights(1, -1)).hasMessageContaining("weights is");
    }
}
