package org.graunt.numerics.shocks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Population;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.numerics.random.Streams;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShockYearsTest {
    private static final int CALM_YEARS = 20;

    /** One age on a trend of −2% a year, with these departures from it after twenty years. */
    private static Experience after(double... departures) {
        Grid grid = new Grid(List.of("a"), Ages.single(70, 70), new Span(2000, 1999 + CALM_YEARS + departures.length));
        return exact(grid, (c, a, y) -> -0.02 * y + (y < CALM_YEARS ? 0 : departures[y - CALM_YEARS]));
    }

    private static Experience exact(Grid grid, Surface.Cells logs) {
        return Experience.of(
                Population.ALL,
                Surface.of(grid, (c, a, y) -> 1e5 * Math.exp(logs.at(c, a, y))),
                Surface.of(grid, (c, a, y) -> 1e7));
    }

    private static List<Integer> shocks(ShockYears judged) {
        return judged.years().stream()
                .filter(ShockYears.Year::isShock)
                .map(ShockYears.Year::year)
                .toList();
    }

    @Test
    void findsASuddenLeapWithItsSizeAndItsEnd() {
        ShockYears judged = ShockYears.of(after(0.15, 0.1, 0.02, 0, 0));

        assertThat(shocks(judged)).containsExactly(20, 21);
        assertThat(judged.leaps()).singleElement().satisfies(leap -> {
            assertThat(leap.isBrief()).isTrue();
            assertThat(leap.years().get(1).excess()).isCloseTo(0.1, within(1e-12));
            assertThat(leap.years().get(1).drift()).isCloseTo(-0.02, within(1e-12));
        });
    }

    @Test
    void findsALeapThatBuildsButNotATrendThatStalls() {
        assertThat(shocks(ShockYears.of(after(0.04, 0.08)))).containsExactly(20, 21);
        assertThat(shocks(ShockYears.of(after(0.02, 0.04, 0.06, 0.08, 0.10)))).isEmpty();
        assertThat(shocks(ShockYears.of(after(0.05, 0, 0.05)))).isEmpty();
    }

    @Test
    void inHindsightARiseThatBuiltAndStayedWasNoLeap() {
        assertThat(shocks(ShockYears.of(after(0.05, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1))))
                .isEmpty();
        assertThat(shocks(ShockYears.of(after(0.05, 0.1, 0.1, 0.03, 0, 0, 0)))).containsExactly(20, 21, 22);
    }

    @Test
    void aChangeOfLevelDoesNotHideALaterLeap() {
        List<ShockYears.Leap> leaps =
                ShockYears.of(after(0.3, 0.3, 0.3, 0.3, 0.3, 0.3, 0.3, 0.45)).leaps();

        assertThat(leaps).extracting(ShockYears.Leap::isBrief).containsExactly(false, true);
        assertThat(leaps.get(1).positions()).containsExactly(27);
    }

    @Test
    void aDipCountsOnlyInTheLastYearsAndIsNoLeap() {
        assertThat(shocks(ShockYears.of(after(0, -0.2)))).containsExactly(21);
        assertThat(ShockYears.of(after(0, -0.2)).leaps()).isEmpty();
        assertThat(shocks(ShockYears.of(after(-0.2, -0.2, -0.2)))).isEmpty();
    }

    @Test
    void aPartOfTheDeathsMayNeedAGreaterLeap() {
        assertThat(shocks(ShockYears.ofPart(after(0.1), 0.15))).isEmpty();
        assertThat(shocks(ShockYears.ofPart(after(0.2), 0.15))).containsExactly(20);
    }

    @Test
    void aMissingCauseIsNoShock() {
        Grid grid = new Grid(List.of("a", "b"), Ages.single(70, 70), new Span(2000, 2019));
        Experience data = exact(grid, (c, a, y) -> (c == 0 ? -0.02 : 0.02) * y).without((c, a, y) -> c == 0 && y == 19);

        assertThat(shocks(ShockYears.of(data))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0.02, 0", "0.005, 0.02", "0.05, 0.02"})
    void raisesFewFalseAlarms(double step, double noise) {
        RandomGenerator random = Streams.seeded(1).generator();
        Grid grid = new Grid(List.of("a"), Ages.single(70, 70), new Span(1970, 2019));
        int leaps = 0;
        for (int series = 0; series < 100; series++) {
            double[] walk = new double[grid.yearCount()];
            Arrays.setAll(walk, y -> y == 0 ? 0 : walk[y - 1] - 0.02 + step * random.nextGaussian());
            leaps += ShockYears.of(exact(grid, (c, a, y) -> walk[y] + noise * random.nextGaussian()))
                    .leaps()
                    .size();
        }

        assertThat(leaps / (100.0 * 45)).as("leaps a year").isLessThan(0.015);
    }
}
