package org.graunt.plugin.multinomial.logit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.graunt.api.Fit;
import org.graunt.api.Projection;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.result.Label;
import org.graunt.numerics.random.Streams;
import org.graunt.plugin.multinomial.Cases;
import org.junit.jupiter.api.Test;

class TrendProjectorTest {
    private static final Fit CUBIC =
            Cases.fit(Cases.logit(Cases.CUBIC.toArray(String[]::new)), Cases.cubic(Cases.GRID, 1e6));
    private static final Grid SMALL = new Grid(List.of("a", "b"), Ages.single(60, 64), new Span(2001, 2020));

    private static Projection project(Fit fit, Integer freezeAfter) {
        return new TrendProjector(new TrendProjector.Options(freezeAfter)).project(fit, 10, Streams.seeded(1));
    }

    private static double[] sample(Projection projection, int cause, int count, int seed) {
        return IntStream.range(0, count)
                .mapToDouble(path ->
                        Cases.logOdds(projection.path(Streams.seeded(seed).branch(path)), cause, 2, 9))
                .toArray();
    }

    @Test
    void theTrendGoesOnOrStops() {
        assertThat(Cases.logOdds(project(CUBIC, null).central(), 0, 30, 9))
                .isCloseTo(Cases.trueLogOdds(0, 65, 26), within(1e-9));
        assertThat(Cases.logOdds(project(CUBIC, 2020).central(), 0, 30, 2))
                .isCloseTo(Cases.trueLogOdds(0, 65, 19), within(1e-9));
        assertThat(Cases.logOdds(project(CUBIC, 2020).central(), 0, 30, 9))
                .isCloseTo(Cases.trueLogOdds(0, 65, 20), within(1e-9));
        assertThatThrownBy(() -> project(CUBIC, 10)).hasMessageContaining("give a calendar year");
    }

    @Test
    void withoutShocksPathsSpreadAsTheStandardErrorSays() {
        Fit fit = Cases.fit(
                Cases.logit("t"),
                Cases.fromLogOdds(Surface.of(SMALL.withYears(new Span(2000, 2019)), (c, a, y) -> -5 - 0.02 * y), 1e4));
        double error =
                Cases.parameter(fit, Label.of("intercept").withCause("a")).standardError();
        assertThat(Math.sqrt(StatUtils.variance(sample(project(fit, 2000), 0, 3000, 2))))
                .isCloseTo(error, withinPercentage(5));
    }

    /** Where the model holds, with large shocks that two causes share, the 90% interval must hold 90% of the futures. */
    @Test
    void intervalsCoverAndCausesMoveTogether() {
        RandomGenerator random = Streams.seeded(3).generator();
        int worlds = 150;
        int covered = 0;
        Projection last = null;
        for (int world = 0; world < worlds; world++) {
            double[] shocks = DoubleStream.generate(() -> 0.05 * random.nextGaussian())
                    .limit(21)
                    .toArray();
            Experience data =
                    Cases.fromLogOdds(Surface.of(SMALL, (c, a, y) -> -5 + 0.1 * a - 0.02 * y + shocks[y]), 1e6);
            last = project(Cases.fit(Cases.logit("t", "x"), data), null);
            double[] paths = sample(last, 0, 100, 1000 + world);
            double future = -5 + 0.2 - 0.02 * 29 + shocks[20];
            covered += future > StatUtils.percentile(paths, 5) && future < StatUtils.percentile(paths, 95) ? 1 : 0;
        }
        assertThat((double) covered / worlds).isBetween(0.83, 0.96);
        assertThat(new PearsonsCorrelation().correlation(sample(last, 0, 300, 2), sample(last, 1, 300, 2)))
                .isGreaterThan(0.75);
    }

    @Test
    void leastSquaresKeepsTheNoiseOfOneCauseOffAnother() {
        Surface logOdds = Surface.of(SMALL, (c, a, y) -> -5 + (c == 0 ? 0.01 : 0.5) * (a - 2) * (y % 2 == 0 ? 1 : -1));
        Fit fit = Cases.fit(
                Cases.logit(List.of("age"), null, LogitOptions.Method.LEAST_SQUARES, LogitOptions.Select.NONE, null),
                Cases.fromLogOdds(logOdds, 1e6));
        Projection projection = project(fit, null);
        double[] youngest = IntStream.range(0, 2000)
                .mapToDouble(path -> Cases.logOdds(projection.path(Streams.seeded(path)), 0, 0, 0))
                .toArray();
        assertThat(Math.sqrt(StatUtils.variance(youngest)))
                .as("the standard error of a mean of 20")
                .isCloseTo(0.02 / Math.sqrt(19), withinPercentage(6));
    }

    @Test
    void aTrendThatDoesNotHoldIsWarnedOf() {
        Surface bent = Surface.of(SMALL, (c, a, y) -> -5 + (c == 1 ? 0.03 * Math.abs(y - 10) : 0.05 * (y % 2)));
        assertThat(project(Cases.fit(Cases.logit("t"), Cases.fromLogOdds(bent, 1e5)), null)
                        .findings()
                        .warnings())
                .singleElement()
                .asString()
                .startsWith("check residual-runs failed: b:");
    }

    @Test
    void aPolynomialInTimeFailsACheckIfItBendsTheProjection() {
        Surface bent = Surface.of(SMALL, (c, a, y) -> -6 + 0.005 * y * y);
        Fit fit = Cases.fit(Cases.logit("t", "t^2"), Cases.fromLogOdds(bent, 1e5));
        assertThat(project(fit, null).findings().warnings())
                .singleElement()
                .asString()
                .contains("check curved-trend failed", "t^2", "2030");
        assertThat(project(fit, 2020).findings().warnings()).isEmpty();
        Fit mild = Cases.fit(Cases.logit("x", "t", "t^2"), Cases.cubic(SMALL, 1e5));
        assertThat(project(mild, null).findings().warnings()).isEmpty();
    }
}
