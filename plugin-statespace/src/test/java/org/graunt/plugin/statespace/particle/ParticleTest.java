package org.graunt.plugin.statespace.particle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.StatUtils;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Population;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.result.Findings;
import org.graunt.numerics.kernel.MatrixKernel;
import org.graunt.numerics.random.Streams;
import org.graunt.plugin.statespace.Simulated;
import org.graunt.plugin.statespace.model.StateSpaceFit;
import org.graunt.plugin.statespace.state.Observations;
import org.graunt.plugin.statespace.state.Parameters;
import org.graunt.plugin.statespace.state.Posterior;
import org.graunt.plugin.statespace.state.StateDynamics;
import org.graunt.plugin.statespace.state.StateSpaceOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParticleTest {
    private static final Experience SMALL =
            Simulated.of(Simulated.dynamics(0.08, 0.03), 20, 40, 2).experience().without((c, a, y) -> y == 11);
    private static final StateSpaceFit LAPLACE = Simulated.fit("", SMALL);

    /**
     * The Monte Carlo error is measured from independent runs. Beside it stands Laplace's own error, the gap between mode
     * and mean, which at 200 deaths a year is under a tenth of a standard deviation. Blind draws hold on one cause
     * only: on two, a few hundred of them already collapse.
     */
    @ParameterizedTest
    @CsvSource({"GUIDED, 100, 2", "BOOTSTRAP, 300, 1"})
    void theSmootherAgreesWithLaplaceWithinMonteCarloError(StateSpaceOptions.Proposal proposal, int count, int causes) {
        StateSpaceFit laplace = causes == 2 ? LAPLACE : Simulated.fit("", SMALL.cause(0));
        Parameters parameters = laplace.estimation().parameters();
        Posterior gaussian = laplace.estimation().posterior();
        ParticleFilter filter = new ParticleFilter(laplace.data(), parameters, proposal);
        List<ParticleSmoother> runs = IntStream.range(0, 10)
                .mapToObj(run -> filter.run(count, Streams.seeded(run).generator()))
                .map(clouds -> new ParticleSmoother(
                        clouds, parameters.dynamics(), MatrixKernel.forWork(0, Findings.builder())))
                .toList();
        for (int component : IntStream.range(0, 2 * causes).toArray()) {
            for (int year : new int[] {0, 5, 11, 19}) {
                double deviation = Math.sqrt(gaussian.covariance(year)[component][component]);
                assertAgree(runs, gaussian, p -> p.mean(year)[component], 0.1 * deviation);
            }
            double variance = gaussian.covariance(19)[component][component];
            assertAgree(runs, gaussian, p -> p.covariance(19)[component][component], 0.02 * variance);
            double squares = gaussian.shockSquares()[component][component];
            assertAgree(runs, gaussian, p -> p.shockSquares()[component][component], 0.02 * squares);
            assertAgree(
                    runs, gaussian, p -> p.shockSquares()[component][component - component % causes], 0.02 * squares);
        }
    }

    private static void assertAgree(
            List<ParticleSmoother> runs, Posterior gaussian, ToDoubleFunction<Posterior> figure, double bias) {
        double[] values = runs.stream().mapToDouble(figure).toArray();
        double error = Math.sqrt(StatUtils.variance(values) / values.length);
        assertThat(StatUtils.mean(values)).isCloseTo(figure.applyAsDouble(gaussian), within(3 * error + bias));
    }

    /** With a handful of deaths the posterior is skewed, and the particles must find its mean, not Laplace's mode. */
    @Test
    void theGuidedFilterCorrectsLaplaceWhereDeathsAreFew() {
        Grid grid = new Grid(List.of("a"), Ages.single(60, 60), new Span(2000, 2000));
        Observations data = new Observations(
                Experience.of(Population.ALL, Surface.of(grid, (c, a, y) -> 5), Surface.of(grid, (c, a, y) -> 5)),
                new int[1]);
        StateDynamics dynamics = new StateDynamics(new double[][] {{1}}, new double[][] {{1}});
        Parameters parameters = new Parameters(new double[1], new double[] {1}, dynamics, new double[1][1]);
        ParticleCloud cloud = new ParticleFilter(data, parameters, StateSpaceOptions.Proposal.GUIDED)
                .run(20_000, Streams.seeded(1).generator())
                .get(0);
        double meanOfLogGamma = Gamma.digamma(5) - Math.log(5);
        assertThat(cloud.mean()[0]).isCloseTo(meanOfLogGamma, within(0.02));
    }

    @Test
    void theTwoMethodsGiveTheSameForecastOnASmallPopulation() {
        StateSpaceFit fit = Simulated.fit("method: particle, particles: 250", SMALL);
        assertThat(fit.estimation().converged()).isTrue();
        assertThat(fit.estimation().posterior()).isInstanceOf(ParticleSmoother.class);
        for (int k = 0; k < 4; k++) {
            double deviation = Math.sqrt(LAPLACE.estimation().posterior().covariance(19)[k][k]);
            assertThat(fit.estimation().posterior().mean(19)[k])
                    .isCloseTo(LAPLACE.estimation().posterior().mean(19)[k], within(0.25 * deviation));
            assertThat(fit.estimation().parameters().dynamics().shocks()[k][k])
                    .isCloseTo(LAPLACE.estimation().parameters().dynamics().shocks()[k][k], withinPercentage(15));
        }
    }
}
