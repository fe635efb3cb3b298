package org.graunt.plugin.leecarter.jump;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.graunt.plugin.leecarter.Fits.RANDOM;
import static org.graunt.plugin.leecarter.Fits.assertConverged;
import static org.graunt.plugin.leecarter.Fits.assertWarns;
import static org.graunt.plugin.leecarter.Fits.exact;
import static org.graunt.plugin.leecarter.Fits.fit;
import static org.graunt.plugin.leecarter.Fits.logGap;
import static org.graunt.plugin.leecarter.Fits.project;
import static org.graunt.plugin.leecarter.Fits.values;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.api.Fit;
import org.graunt.api.Projection;
import org.graunt.api.Randomness;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.api.result.Check;
import org.graunt.numerics.linear.Vectors;
import org.graunt.numerics.random.PoissonDraws;
import org.graunt.numerics.random.Streams;
import org.graunt.plugin.leecarter.Fits;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JumpTest {
    private static final Grid GRID = new Grid(List.of("a", "b", "c"), Ages.single(60, 64), new Span(1961, 2020));
    private static final Set<Integer> JUMP_YEARS = Set.of(0, 11, 27, 28, 44, 59);
    private static final Surface CALM = calm();
    private static final Fit FIT = fit("jump", struck(JUMP_YEARS).without((c, a, y) -> y == 35 || (y == 11 && a == c)));

    private static double size(int cause, int age) {
        return (1 + 0.1 * age) / (1 + 3 * cause);
    }

    /** Log rates with the model's two random walks, and neither noise nor jumps. */
    private static Surface calm() {
        RandomGenerator random = Streams.seeded(2).generator();
        double[][] kappa = new double[2][60];
        for (int t = 1; t < 60; t++) {
            kappa[0][t] = kappa[0][t - 1] - 0.015 + 0.02 * random.nextGaussian();
            kappa[1][t] = kappa[1][t - 1] + 0.01 + 0.015 * random.nextGaussian();
        }
        return Surface.of(
                GRID,
                (c, a, y) -> -6 + 0.1 * a + (1.2 - 0.1 * a) * kappa[0][y] + (c - 1) * (1 + 0.1 * a) * kappa[1][y]);
    }

    private static Experience struck(Set<Integer> years) {
        RandomGenerator random = Streams.seeded(3).generator();
        return exact(
                GRID,
                1e7,
                (c, a, y) -> CALM.get(c, a, y)
                        + 0.01 * random.nextGaussian()
                        + (years.contains(y) ? size(c, a) + 0.04 * random.nextGaussian() : 0));
    }

    @Test
    void recoversTheYearsSizesAndProbabilityOfSeveralJumps() {
        assertConverged(FIT);
        assertThat(FIT.findings().warnings()).isEmpty();
        assertThat(values(FIT, "jump-posterior", null))
                .containsExactly(
                        IntStream.range(0, 60)
                                .filter(y -> y != 35)
                                .mapToDouble(y -> JUMP_YEARS.contains(y) ? 1 : 0)
                                .toArray(),
                        within(1e-6));
        assertThat(values(FIT, "jump-probability", null)[0]).isCloseTo(0.1, within(0.02));
        assertThat(values(FIT, "jump-sd", null)[0]).isCloseTo(0.04, within(0.008));
        assertThat(values(FIT, "noise-sd", null)[0]).isCloseTo(0.01, within(0.001));
        for (int c = 0; c < 3; c++) {
            int cause = c;
            assertThat(values(FIT, "jump-size", GRID.causes().get(c)))
                    .containsExactly(Vectors.of(5, a -> size(cause, a)), within(0.06));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"jump", "{type: jump, jump-off: fitted}", "random-walk"})
    void projectsFromTheLevelWithoutTheLastYearsJump(String projector) {
        Surface next = project(projector, FIT, 1).central();
        assertThat(logGap(next, Surface.of(next.grid(), (c, a, y) -> Math.exp(CALM.get(c, a, 59)))))
                .isLessThan(0.1);
    }

    @Test
    void theCentralPathKeepsTheSimulatedTrend() {
        Surface future = project("jump", FIT, 60).central();
        for (int cause = 0; cause < 3; cause++) {
            assertThat(Math.log(future.get(cause, 2, 59) / future.get(cause, 2, 0)))
                    .isCloseTo(CALM.get(cause, 2, 59) - CALM.get(cause, 2, 0), within(0.15));
        }
    }

    @Test
    void frequencyAndSeverityScaleTheJumpsOfTheSamePaths() {
        Projection none = project("{type: jump, frequency: 0}", FIT, 10);
        Projection usual = project("jump", FIT, 10);
        Projection other = project("{type: jump, frequency: 1.5, severity: 0.5}", FIT, 10);
        int usualCount = 0;
        int otherCount = 0;
        for (int p = 0; p < 1000; p++) {
            Randomness random = RANDOM.branch(p);
            List<Surface> paths = Stream.of(none, usual, other)
                    .map(projection -> projection.path(random))
                    .toList();
            for (int year = 0; year < 10; year++) {
                double whole =
                        Math.log(paths.get(1).get(0, 0, year) / paths.get(0).get(0, 0, year));
                double half =
                        Math.log(paths.get(2).get(0, 0, year) / paths.get(0).get(0, 0, year));
                usualCount += whole > 0 ? 1 : 0;
                otherCount += half > 0 ? 1 : 0;
                if (whole > 0) {
                    assertThat(half).isCloseTo(whole / 2, within(1e-12));
                }
            }
        }
        double probability = values(FIT, "jump-probability", null)[0];
        assertThat(usualCount / 1e4).isCloseTo(probability, within(0.01));
        assertThat(otherCount / 1e4).isCloseTo(1.5 * probability, within(0.012));
        assertThatThrownBy(() -> project("{type: jump, frequency: 20}", FIT, 1))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("above 1");
    }

    @Test
    void pathsWithoutJumpsSpreadAsTheSimulatedWalksDo() {
        Projection projection = project("{type: jump, frequency: 0, drift-uncertainty: false}", FIT, 9);
        double centre = projection.central().get(1, 2, 8);
        double[] errors =
                Vectors.of(2000, p -> Math.log(projection.path(RANDOM.branch(p)).get(1, 2, 8) / centre));
        assertThat(Vectors.rootMeanSquare(errors)).isCloseTo(0.02 * Math.sqrt(9), withinPercentage(20));
    }

    @ParameterizedTest
    @CsvSource({"age, 5", "common, 1"})
    void theSimplerKindsShareTheirSizes(String kind, long distinct) {
        Fit fit = fit("{type: jump, jumps: " + kind + "}", struck(Set.of(50)).during(new Span(2001, 2020)));
        assertThat(GRID.causes().stream()
                        .flatMapToDouble(cause -> Arrays.stream(values(fit, "jump-size", cause)))
                        .distinct()
                        .count())
                .isEqualTo(distinct);
        assertThat(values(fit, "jump-posterior", null)[10]).isGreaterThan(0.99);
    }

    @Test
    void findsTheJumpInOneCauseWithAnEmptyAgeAndAnExcludedLastYear() {
        Experience full = struck(Set.of(55)).during(new Span(2001, 2020)).cause(0);
        Experience data = Fits.withDeaths(
                        full, (c, a, y) -> a == 0 ? 0 : full.deaths().get(c, a, y))
                .without((c, a, y) -> y == 19);
        Fit fit = fit("jump", data);
        assertWarns(fit, "half a death");
        assertThat(values(fit, "jump-posterior", null))
                .containsExactly(Vectors.of(19, t -> t == 15 ? 1 : 0), within(0.01));
        assertThat(Math.log(project("jump", fit, 1).central().get(0, 3, 0))).isCloseTo(CALM.get(0, 3, 59), within(0.1));
    }

    @Test
    void saysSoWhenNoYearStandsOut() {
        Fit fit = fit("jump", struck(Set.of()).during(new Span(2001, 2020)));
        assertWarns(fit, "check jump-evidence failed");
        assertThat(values(fit, "jump-probability", null)[0]).isLessThanOrEqualTo(0.5);
    }

    @Test
    void warnsOfSeriesThatAreMostlyNoiseAndRefusesShortData() {
        Experience few =
                PoissonDraws.redraw(exact(GRID, 1e4, CALM::get).during(new Span(2011, 2020)), RANDOM.generator());
        assertWarns(fit("{type: jump, jumps: none}", few), "under 50 deaths a year");
        assertThatThrownBy(() -> fit("jump", few.during(new Span(2016, 2020))))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("6 years");
    }

    @Test
    void failsACheckWhenALongLeapIsNotTakenForJumps() {
        Experience calm = struck(Set.of()).during(new Span(2001, 2020));
        Experience raised = Experience.of(
                calm.population(),
                calm.deaths().map((cause, age, year, deaths) -> deaths * Math.exp(0.3 * Math.max(0, year - 2015))),
                calm.exposure());
        assertThat(fit("jump", raised).findings().warnings())
                .anySatisfy(warning -> assertThat(warning).contains("check leap-in-trend failed", "2017"));
        assertThat(fit("jump", calm).findings().checks())
                .filteredOn(check -> check.name().equals("leap-in-trend"))
                .singleElement()
                .matches(Check::passed);
    }
}
