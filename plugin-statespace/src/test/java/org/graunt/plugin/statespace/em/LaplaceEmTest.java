package org.graunt.plugin.statespace.em;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.stat.StatUtils;
import org.graunt.api.Fit;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Population;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.numerics.random.PoissonDraws;
import org.graunt.numerics.random.Streams;
import org.graunt.plugin.statespace.Simulated;
import org.graunt.plugin.statespace.model.FitReport;
import org.graunt.plugin.statespace.model.StateSpaceFit;
import org.graunt.plugin.statespace.state.Parameters;
import org.graunt.plugin.statespace.state.Posterior;
import org.graunt.plugin.statespace.state.StateDynamics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LaplaceEmTest {
    private static final Simulated SHORT = Simulated.of(Simulated.dynamics(0.03, 0.01), 40, 2000, 1);

    /** Over 600 years a deviation has a standard error of 4% (level) or 8% (drift), a correlation 0.04 or 0.09. */
    @Test
    void recoversBothCovarianceMatricesFromALongSeries() {
        StateDynamics truth = Simulated.dynamics(0.004, 0.001);
        StateSpaceFit fit =
                Simulated.fit("shrinkage: 0", Simulated.of(truth, 600, 1e5, 1).experience());
        StateDynamics found = fit.estimation().parameters().dynamics();
        assertThat(fit.estimation().converged()).isTrue();
        for (int i = 0; i < 2; i++) {
            assertThat(Math.sqrt(found.level()[i][i] / truth.level()[i][i])).isCloseTo(1, within(0.1));
            assertThat(Math.sqrt(found.drift()[i][i] / truth.drift()[i][i])).isCloseTo(1, within(0.2));
        }
        assertThat(FitReport.correlation(found.level(), 0, 1)).isCloseTo(0.6, within(0.1));
        assertThat(FitReport.correlation(found.drift(), 0, 1)).isCloseTo(-0.5, within(0.22));
    }

    @Test
    void recoversTheStatesWithinTheirStandardErrorsAlsoInYearsWithoutData() {
        StateSpaceFit fit = Simulated.fit(
                "", SHORT.experience().without((c, a, y) -> y == 0 || y == 17 || (c == 1 && y == 39) || a == y % 7));
        Posterior posterior = fit.estimation().posterior();
        double squares = 0;
        for (int cause = 0; cause < 2; cause++) {
            double centre = StatUtils.mean(SHORT.kappa()[cause]);
            for (int t = 0; t < 40; t++) {
                double error = posterior.mean(t)[cause] - (SHORT.kappa()[cause][t] - centre);
                squares += error * error / posterior.covariance(t)[cause][cause];
            }
            assertThat(Arrays.copyOfRange(fit.estimation().parameters().beta(), 5 * cause, 5 * cause + 5))
                    .containsExactly(Simulated.beta(), within(0.05));
        }
        assertThat(squares / 80).isBetween(0.6, 1.5);
        assertThat(posterior.covariance(16)[0][0]).isLessThan(0.012 * 0.012);
        assertThat(fit.indices().get(1).knownYears()).hasSize(37).doesNotContain(1980, 1997, 2019);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 3})
    void endsAtAFixedPointOfTheClosedFormStep(double shrinkage) {
        StateSpaceFit fit = Simulated.fit("shrinkage: " + shrinkage, SHORT.experience());
        Parameters found = fit.estimation().parameters();
        Parameters next = MStep.maximise(fit.data(), found, fit.estimation().posterior(), new Shrinkage(shrinkage));
        assertThat(next.distance(fit.data(), found)).isLessThan(1e-4);
        for (int i = 0; i < 2; i++) {
            assertThat(next.dynamics().level()[i])
                    .containsExactly(found.dynamics().level()[i], within(1e-6));
            assertThat(next.dynamics().drift()[i])
                    .containsExactly(found.dynamics().drift()[i], within(1e-7));
        }
    }

    @Test
    void heavyShrinkageRemovesTheCorrelations() {
        StateDynamics found = Simulated.fit("shrinkage: 10000", SHORT.experience())
                .estimation()
                .parameters()
                .dynamics();
        assertThat(FitReport.correlation(found.level(), 0, 1)).isBetween(0.0, 0.01);
    }

    @Test
    void fitsAgesThatTrendInOppositeDirections() {
        Grid grid = new Grid(List.of("a"), Ages.single(60, 64), new Span(2000, 2019));
        Surface rates = Surface.of(grid, (c, a, y) -> Math.exp(-5 + (a - 2) * (0.01 * y + 0.02 * Math.sin(y))));
        StateSpaceFit fit = Simulated.fit(
                "",
                Experience.of(
                        Population.ALL,
                        Surface.of(grid, (c, a, y) -> 1e9 * rates.get(c, a, y)),
                        Surface.of(grid, (c, a, y) -> 1e9)));
        assertThat(fit.estimation().converged()).isTrue();
        assertThat(fit.fitted().toArray()).containsExactly(rates.toArray(), within(1e-6));
    }

    @Test
    void convergesWhereTrendsCancelAndOneAgeHasFewDeaths() {
        Grid grid = new Grid(List.of("a"), Ages.single(0, 60), new Span(2000, 2019));
        Surface exposure = Surface.of(grid, (c, a, y) -> a == 60 ? 20 : 1e6);
        Surface deaths = Surface.of(grid, (c, a, y) -> exposure.get(c, a, y) * Math.exp(-5 + (a - 26) * 0.001 * y));
        Estimation estimation = Simulated.fit("", Experience.of(Population.ALL, deaths, exposure))
                .estimation();
        assertThat(estimation.converged()).isTrue();
        assertThat(estimation.iterations()).isLessThan(30);
    }

    @Property(tries = 12, seed = "1")
    void staysSaneWhenMostCellsHaveNoDeaths(
            @ForAll long seed, @ForAll @DoubleRange(min = 0.01, max = 1) double deaths) {
        Experience data =
                Simulated.of(Simulated.dynamics(0.02, 0.002), 20, deaths, seed).experience();
        StateSpaceFit fit = Simulated.fit("", data);
        assertThat(fit.estimation().converged()).isTrue();
        assertThat(fit.findings().warnings()).anyMatch(warning -> warning.contains("too few"));
        assertThat(StatUtils.max(Simulated.project("", fit, 5).central().toArray()))
                .isBetween(1e-4, 1.0);
    }

    @Test
    void aRefitEndsWhereAFreshFitDoes() {
        Experience redrawn =
                PoissonDraws.redraw(SHORT.experience(), Streams.seeded(5).generator());
        Fit warm = Simulated.model("").refit(redrawn, Simulated.fit("", SHORT.experience()), Streams.seeded(1));
        assertThat(Simulated.project("", warm, 10).central().toArray())
                .containsExactly(
                        Simulated.project("", Simulated.fit("", redrawn), 10)
                                .central()
                                .toArray(),
                        within(1e-5));
    }

    @Test
    void saysWhenItRanOutOfIterations() {
        assertThat(Simulated.statistic(Simulated.fit("max-iterations: 3", SHORT.experience()), "converged"))
                .isZero();
    }

    @Test
    void refusesWhatItCannotDo() {
        assertThatThrownBy(() ->
                        Simulated.model("").check(SHORT.experience().without((c, a, y) -> c == 1 ? y > 2 : a == 1)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("b has 3", "age 61");
        assertThatThrownBy(() -> Simulated.model("particles: 100, groups: state-space"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("method: particle", "does not group");
    }
}
