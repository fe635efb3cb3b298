package org.graunt.plugin.leecarter.period;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.graunt.plugin.leecarter.Fits.assertConverged;
import static org.graunt.plugin.leecarter.Fits.assertWarns;
import static org.graunt.plugin.leecarter.Fits.exact;
import static org.graunt.plugin.leecarter.Fits.fit;
import static org.graunt.plugin.leecarter.Fits.logGap;
import static org.graunt.plugin.leecarter.Fits.project;
import static org.graunt.plugin.leecarter.Fits.values;
import static org.graunt.plugin.leecarter.Fits.withDeaths;

import java.util.Arrays;
import java.util.List;
import org.graunt.api.Fit;
import org.graunt.api.Projection;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.testkit.SimulatedPopulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LeeCarterTest {
    private static final Grid GRID = new Grid(List.of("a"), Ages.single(60, 69), new Span(2000, 2014));

    private static double falling(int cause, int age, int year) {
        return -5 + 0.1 * age - (0.03 - 0.002 * age) * year;
    }

    @ParameterizedTest
    @ValueSource(strings = {"poisson", "svd"})
    void continuesExactTrendsAcrossMissingCellsAndYears(String method) {
        Experience data = exact(GRID, 1e5, LeeCarterTest::falling).without((c, a, y) -> y == 6 || y == 14 || a == y);
        Fit fit = fit("{type: lee-carter, method: " + method + "}", data);
        assertThat(logGap(fit.fitted(), Surface.of(GRID, (c, a, y) -> Math.exp(falling(c, a, y)))))
                .isLessThan(1e-8);
        assertThat(Math.log(project("random-walk", fit, 10).central().get(0, 3, 9)))
                .isCloseTo(falling(0, 3, 24), within(1e-8));
        assertThat(Arrays.stream(values(fit, "beta", "a")).sum()).isCloseTo(1, within(1e-12));
        assertThat(Arrays.stream(values(fit, "kappa", "a")).sum()).isCloseTo(0, within(1e-10));
        assertThat(values(fit, "kappa", "a")).hasSize(13);
    }

    @Test
    void aCommonDriftRescalesTheIndexAndChangesNoRate() {
        Experience data = SimulatedPopulation.of("male")
                .experience(Ages.single(60, 79), 3)
                .without((c, a, y) -> y == 0 || y == 9);
        Projection scaled = project("random-walk", fit("{type: lee-carter, constraints: drift}", data), 20);
        for (String cause : data.grid().causes()) {
            assertThat(values(scaled.findings(), "drift", cause)[0]).isCloseTo(-0.2, within(1e-12));
        }
        assertThat(logGap(
                        scaled.central(),
                        project("random-walk", fit("lee-carter", data), 20).central()))
                .isLessThan(1e-10);
    }

    @Test
    void betasThatCancelLeaveTheRatesRight() {
        Surface.Cells opposed = (c, a, y) -> -5 + 0.01 * (a - 4.5) * y;
        Fit fit = fit("lee-carter", exact(GRID, 1e5, opposed));
        assertWarns(fit, "betas cancel");
        assertThat(Math.log(project("random-walk", fit, 10).central().get(0, 9, 9)))
                .isCloseTo(opposed.at(0, 9, 24), within(1e-9));
    }

    @Test
    void anIndexWithoutDriftKeepsTheUsualScale() {
        Fit fit = fit(
                "{type: lee-carter, constraints: drift}",
                exact(GRID, 1e5, (c, a, y) -> -5 + 0.002 * (y - 7) * (y - 7)));
        assertWarns(fit, "cannot be given a drift");
        assertThat(values(fit, "beta", "a")[0]).isCloseTo(0.1, within(1e-9));
    }

    @Test
    void namesAgesWithNoDeathsOrTooFew() {
        Experience full = exact(GRID, 1e5, LeeCarterTest::falling);
        Fit fit = fit(
                "lee-carter",
                withDeaths(
                        full,
                        (c, a, y) -> a < 2
                                ? 0
                                : a == 2
                                        ? (y == 14 ? 1 : 0)
                                        : a == 3 ? 2 : full.deaths().get(c, a, y)));
        assertConverged(fit);
        assertWarns(fit, "no deaths at ages 60-61");
        assertWarns(fit, "too few deaths at age 62");
        assertWarns(fit, "trend-error failed: a: chance in the deaths moves the trend at ages 62-63");
        Surface future = project("random-walk", fit, 30).central();
        assertThat(future.get(0, 0, 29) * 15e5).isCloseTo(0.5, within(1e-9));
        assertThat(future.get(0, 2, 29) * 1e5)
                .as("one death, in the last year, starts no explosion")
                .isLessThan(1);
    }

    @Test
    void refusesAgesWithoutDataAndAStrayDrift() {
        Experience data = exact(GRID, 1e5, LeeCarterTest::falling).without((c, a, y) -> a == 1 || a == 4);
        assertThatThrownBy(() -> fit("lee-carter", data))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("ages 61, 64");
        assertThatThrownBy(() -> fit("{type: lee-carter, drift: -1}", data))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("constraints: drift");
    }
}
