package org.graunt.plugin.extrapolation.closure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.graunt.plugin.extrapolation.closure.Cases.close;
import static org.graunt.plugin.extrapolation.closure.Cases.expectancy;
import static org.graunt.plugin.extrapolation.closure.Cases.failed;
import static org.graunt.plugin.extrapolation.closure.Cases.law;
import static org.graunt.plugin.extrapolation.closure.Cases.options;
import static org.graunt.plugin.extrapolation.closure.Cases.share;
import static org.graunt.plugin.extrapolation.closure.Cases.total;

import java.util.SplittableRandom;
import org.graunt.api.Closure.Closed;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.result.Check;
import org.graunt.plugin.extrapolation.closure.fit.Law;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Projections in which dementia rises by 6% a year, and faster at older ages, while the other causes fall. */
class RunawayCauseTest {
    private static final Span DATA = new Span(2000, 2004);

    private static Surface projection(int lastAge, int years) {
        return Surface.of(
                Cases.grid(Ages.single(55, lastAge), years),
                (c, a, y) -> law(Law.KANNISTO, 55 + a)
                        * share(c, 55 + a)
                        * Math.exp(y * (c == 1 ? 0.05 + 0.0004 * a : -0.015)));
    }

    private static Closed closed(Surface central) {
        return new TopDown(options(Law.KANNISTO)).close(central, Cases.experience(central.during(DATA), 1e6));
    }

    /** From the age {@code first} on, in every year, whichever cause is removed. */
    private static void assertTheRestRises(Surface rates, int first) {
        Grid grid = rates.grid();
        for (int year = 0; year < grid.yearCount(); year++) {
            for (int cause = 0; cause < grid.causeCount(); cause++) {
                for (int band = grid.ages().indexOf(first) + 1; band < grid.ageCount(); band++) {
                    double rest = rates.total(band, year) - rates.get(cause, band, year);
                    double younger = rates.total(band - 1, year) - rates.get(cause, band - 1, year);
                    if (rest < younger * (1 - 1e-12)) {
                        throw new AssertionError(
                                "the rest falls without " + grid.describe(grid.index(cause, band, year)));
                    }
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {74, 89, 99})
    void whateverCauseIsRemovedTheRestRisesWithAge(int lastAge) {
        Surface central = projection(lastAge, 70);
        Closed closed = closed(central);
        assertTheRestRises(closed.central(), lastAge);
        SplittableRandom random = new SplittableRandom(lastAge);
        for (int path = 0; path < 5; path++) {
            double[] drifts = random.doubles(3, -0.03, 0.03).toArray();
            assertTheRestRises(
                    closed.extend(
                            Surface.of(central.grid(), (c, a, y) -> central.get(c, a, y) * Math.exp(y * drifts[c]))),
                    lastAge + 1);
        }
    }

    @Test
    void aCureGainsAboutWhatItDoesWhenAllAgesAreModelled() {
        Surface closed = closed(projection(89, 50)).central();
        assertThat(expectancy(closed.mapCause("dementia", (cause, age, year, rate) -> 0), 65, 49))
                .isCloseTo(
                        expectancy(projection(120, 50).mapCause("dementia", (cause, age, year, rate) -> 0), 65, 49),
                        within(1.0));
    }

    @Test
    void theRestKeepsRisingWhereAProjectionHasFlattenedIt() {
        Surface steep = projection(74, 60);
        Surface flat = Surface.of(
                steep.grid(),
                (c, a, y) -> steep.get(c, a, y) * (c == 1 ? 1 : Math.exp(-0.002 * Math.max(0, y - 4) * (a - 19))));
        Surface rest = closed(flat).central().mapCause("dementia", (cause, age, year, rate) -> 0);
        assertThat(total(rest, 110, 2059)).isGreaterThan(10 * total(rest, 74, 2059));
    }

    @Test
    void yearsBeyondTheLawAreClosedAndTheCheckNamesTheCause() {
        Surface central = projection(89, 90);
        Closed closed = closed(central);
        Check check = failed(closed).get(0);
        assertThat(check.name()).isEqualTo("closure-years");
        assertThat(check.toString())
                .contains("-2089 the projection of 'dementia' has run away")
                .doesNotContain("fit-ages");
        assertThat(total(closed.central(), 90, 2089))
                .isGreaterThanOrEqualTo(total(central, 89, 2089))
                .isGreaterThan(1);
    }

    @Test
    void aYearWithoutDeathsBorrowsItsNeighboursClosure() {
        Surface rates = Cases.rates(Law.KANNISTO, 3).map((cause, age, year, rate) -> year == 2001 ? 0 : rate);
        Closed closed = close(options(Law.KANNISTO), rates);
        assertThat(total(closed.central(), 100, 2001)).isCloseTo(law(Law.KANNISTO, 100), withinPercentage(1e-4));
        assertThat(failed(closed)).singleElement().asString().contains("in 2001 there are no deaths");
    }
}
