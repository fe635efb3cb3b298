package org.graunt.plugin.multinomial.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.graunt.api.Fit;
import org.graunt.api.Model;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.api.result.Estimate;
import org.graunt.api.result.Label;
import org.graunt.numerics.random.PoissonDraws;
import org.graunt.numerics.random.Streams;
import org.graunt.plugin.multinomial.Cases;
import org.graunt.plugin.multinomial.logit.LogitOptions.Method;
import org.graunt.plugin.multinomial.logit.LogitOptions.Select;
import org.junit.jupiter.api.Test;

class MaximumLikelihoodTest {
    private static final Model CUBIC = Cases.logit(Cases.CUBIC.toArray(String[]::new));
    private static final Experience EXACT = Cases.cubic(Cases.GRID, 1e6);
    private static final Experience DRAWN =
            PoissonDraws.redraw(EXACT, Streams.seeded(5).generator());

    /** For each coefficient, a measure of its estimate against the truth. */
    private static DoubleStream errors(Fit fit, ToDoubleBiFunction<Estimate, Double> measure) {
        return IntStream.range(0, 18)
                .mapToDouble(k -> measure.applyAsDouble(
                        Cases.parameter(
                                fit,
                                Label.of(k % 6 == 0 ? "intercept" : Cases.CUBIC.get(k % 6 - 1))
                                        .withCause(Cases.CAUSES.get(k / 6))),
                        Cases.truth(k / 6, k % 6)));
    }

    private static double largestRelativeError(Fit fit) {
        return errors(fit, (found, truth) -> Math.abs(found.value() / truth - 1))
                .max()
                .orElseThrow();
    }

    @Test
    void aCubicComesBackToFullPrecisionOnSingleAgesAndBands() {
        assertThat(largestRelativeError(Cases.fit(CUBIC, EXACT))).isLessThan(1e-10);
        Grid banded = new Grid(Cases.CAUSES, Cases.bands(35, 5, 10), Cases.GRID.years());
        assertThat(largestRelativeError(Cases.fit(CUBIC, Cases.cubic(banded, 1e6))))
                .isLessThan(1e-10);
    }

    @Test
    void simulatedDeathsGiveTheTruthWithinItsStandardErrors() {
        Fit fit = Cases.fit(CUBIC, DRAWN);
        double[] scores = errors(fit, (found, truth) -> Math.abs(found.value() - truth) / found.standardError())
                .toArray();
        assertThat(Arrays.stream(scores).max().orElseThrow()).isBetween(0.5, 3.5);
        assertThat(Cases.statistic(fit, "dispersion")).isCloseTo(1, within(0.1));
        assertThat(fit.findings().warnings()).isEmpty();
    }

    @Test
    void missingCellsAndYearsDoNotBiasIt() {
        Fit fit = Cases.fit(CUBIC, EXACT.without((c, a, y) -> y == 5 || y == 15 || (c == 1 && y == 8)));
        assertThat(largestRelativeError(fit)).isLessThan(1e-4);
        assertThat(Cases.logOdds(fit.fitted(), 1, 30, 15)).isCloseTo(Cases.trueLogOdds(1, 65, 16), within(1e-6));
        assertThat(fit.findings().warnings()).singleElement().asString().contains("missing in 50 cells");
    }

    @Test
    void theFactorGivesEachAgeItsOwnLevelAndTrend() {
        Fit fit = Cases.fit(Cases.logit("age", "age*t"), EXACT);
        Label at65 = Label.of("age").withCause("b").withAge(AgeBand.of(65));
        assertThat(Cases.parameter(fit, at65).value())
                .isCloseTo(Cases.trueLogOdds(1, 65, 0) - Cases.trueLogOdds(1, 35, 0), within(1e-10));
        assertThat(Cases.parameter(fit, new Label("age*t", "b", AgeBand.of(35), null))
                        .value())
                .isCloseTo(Cases.trueLogOdds(1, 35, 1) - Cases.trueLogOdds(1, 35, 0), within(1e-11));
        assertThat(Cases.statistic(fit, "parameters")).isEqualTo(300);
    }

    @Test
    void aSharedTermHasOneCoefficient() {
        Experience data = Cases.fromLogOdds(
                Surface.of(Cases.GRID, (c, a, y) -> -9 + c + (0.07 + 0.01 * c) * a - 0.2 * Math.log(y + 1)), 1e5);
        Fit fit = Cases.fit(
                Cases.logit(List.of("x"), List.of("log(t)"), Method.MAXIMUM_LIKELIHOOD, Select.NONE, null), data);
        assertThat(Cases.parameter(fit, Label.of("log(t)")).value()).isCloseTo(-0.2, within(1e-11));
    }

    @Test
    void selectionAndTheLikelihoodRatioTellTrueTermsFromIdleOnes() {
        List<String> candidates = List.of("t", "t^2", "x", "x^2", "x^3", "x^4", "t*x^3");
        Fit fit = Cases.fit(Cases.logit(candidates, null, Method.MAXIMUM_LIKELIHOOD, Select.AIC, null), EXACT);
        assertThat(Cases.table(fit, "term-selection").stream()
                        .filter(row -> row.get(3).equals(1))
                        .map(row -> row.get(0)))
                .containsExactly(String.join(", ", Cases.CUBIC));
        Fit idle = Cases.fit(
                Cases.logit(candidates, null, Method.MAXIMUM_LIKELIHOOD, Select.NONE, List.of("t^2", "x^4")), DRAWN);
        assertThat(Cases.statistic(idle, "test-df")).isEqualTo(6);
        assertThat(Cases.statistic(idle, "test-p-value")).isGreaterThan(0.01);
        Fit needed = Cases.fit(
                Cases.logit(candidates, null, Method.MAXIMUM_LIKELIHOOD, Select.NONE, List.of("x^3*t")), DRAWN);
        assertThat(Cases.statistic(needed, "test-p-value")).isLessThan(1e-6);
    }

    @Test
    void aRefitReachesTheSameMaximum() {
        Fit refit = CUBIC.refit(EXACT, Cases.fit(CUBIC, DRAWN), Streams.seeded(1));
        assertThat(largestRelativeError(refit)).isLessThan(1e-10);
    }

    @Test
    void noSurvivorsAndAnOpenBandAreWarnedOf() {
        Grid grid = new Grid(
                Cases.CAUSES, new Ages(List.of(AgeBand.of(80), AgeBand.of(81), AgeBand.from(82))), Cases.GRID.years());
        Experience small = Cases.cubic(grid, 1000);
        Fit fit = Cases.fit(
                Cases.logit("x"),
                Cases.withDeaths(
                        small, (c, a, y) -> a + y == 0 ? 700 : small.deaths().get(c, a, y)));
        assertThat(String.join("\n", fit.findings().warnings()))
                .contains("no survivors", "age 80 in 2001", "open band 82+");
    }

    @Test
    void badTermsAreNamed() {
        assertThatThrownBy(() -> Cases.logit("t", "y^2", "age^2", "x*t", "t * x"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("unknown term 'y^2'", "age is a factor", "'x*t' and 't*x' are the same");
        assertThatThrownBy(() -> Cases.logit("age", "x^2").check(EXACT))
                .hasMessageContaining("x^2 is collinear with age, intercept");
        assertThatThrownBy(() -> Cases.logit("t", "t^2").check(EXACT.during(new Span(2001, 2002))))
                .hasMessageContaining("t^2 is collinear with intercept, t");
        assertThatThrownBy(() ->
                        Cases.logit("log(t)").check(Cases.cubic(Cases.GRID.withYears(new Span(2000, 2005)), 1e5)))
                .hasMessageContaining("the origin must be 1999 or earlier");
    }

    @Test
    void aCauseWithoutDeathsInALevelIsNamed() {
        Experience data = Cases.withDeaths(
                EXACT, (c, a, y) -> c == 2 && a == 5 ? 0 : EXACT.deaths().get(c, a, y));
        assertThatThrownBy(() -> Cases.logit("age", "t").check(data)).hasMessageContaining("c has no deaths at age 40");
        assertThat(Cases.statistic(Cases.fit(CUBIC, data), "converged")).isEqualTo(1);
        Experience once = Cases.withDeaths(
                EXACT,
                (c, a, y) -> c == 2 && a == 5 && y < 15 ? 0 : EXACT.deaths().get(c, a, y));
        assertThatThrownBy(() -> Cases.fit(Cases.logit("age", "age*t"), once))
                .hasMessageContaining("too few deaths from c around age 40");
    }
}
