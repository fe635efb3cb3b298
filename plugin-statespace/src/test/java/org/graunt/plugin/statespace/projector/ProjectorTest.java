package org.graunt.plugin.statespace.projector;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.graunt.api.Projection;
import org.graunt.api.Projector;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Surface;
import org.graunt.numerics.random.Streams;
import org.graunt.plugin.statespace.Simulated;
import org.graunt.plugin.statespace.model.StateSpaceFit;
import org.graunt.plugin.statespace.state.Parameters;
import org.graunt.testkit.Methods;
import org.junit.jupiter.api.Test;

class ProjectorTest {
    private static final Experience DATA =
            Simulated.of(Simulated.dynamics(0.05, 0.02), 40, 500, 3).experience();
    private static final StateSpaceFit FIT = Simulated.fit("", DATA);

    private static List<Surface> paths(Projection projection) {
        return IntStream.range(0, 10_000)
                .mapToObj(path -> projection.path(Streams.seeded(1).branch(path)))
                .toList();
    }

    @Test
    void theCentralPathFollowsTheLastDriftAndThePathsHaveTheLognormalMean() {
        Projection projection = Simulated.project("state-uncertainty: false", FIT, 10);
        Parameters parameters = FIT.estimation().parameters();
        double beta = parameters.beta()[5];
        double central = FIT.fitted().get(1, 0, 39)
                * Math.exp(beta * 10 * FIT.estimation().posterior().mean(39)[3]);
        assertThat(projection.central().get(1, 0, 9)).isCloseTo(central, withinPercentage(1e-9));

        // Ten shocks to the level, and shocks to the drift that count 9, 8, … 1 times.
        double variance = beta
                * beta
                * (10 * parameters.dynamics().level()[1][1]
                        + 285 * parameters.dynamics().drift()[1][1]);
        double[] rates = paths(projection).stream()
                .mapToDouble(path -> path.get(1, 0, 9))
                .toArray();
        assertThat(StatUtils.variance(Arrays.stream(rates).map(Math::log).toArray()))
                .isCloseTo(variance, withinPercentage(4));
        assertThat(StatUtils.mean(rates)).isCloseTo(central * Math.exp(variance / 2), withinPercentage(3));
    }

    @Test
    void theCorrelationsBetweenCausesAreThoseOfThePaths() {
        Projection projection = Simulated.project("correlation-bands: 3, jump-off: observed", FIT, 5);
        double[][] deaths = paths(projection).stream()
                .map(path -> IntStream.range(0, 2)
                        .mapToDouble(c -> IntStream.range(0, 15)
                                .mapToDouble(i -> path.get(c, i % 3, i / 3)
                                        * DATA.exposure().get(c, i % 3, 39))
                                .sum())
                        .toArray())
                .toArray(double[][]::new);
        List<List<Object>> rows = projection.findings().tables().get(0).rows();
        assertThat(rows).hasSize(8);
        assertThat(rows.get(1)).startsWith("60-62", "a", "b");
        assertThat((Double) rows.get(1).get(3))
                .isCloseTo(
                        new PearsonsCorrelation(deaths).getCorrelationMatrix().getEntry(0, 1), within(0.025));
    }

    @Test
    void warnsWhenThePathsGrowWide() {
        assertThat(Simulated.project("", FIT, 5).findings().warnings()).isEmpty();
        assertThat(Simulated.project("", FIT, 60).findings().warnings())
                .singleElement()
                .asString()
                .contains("standard deviation above 1");
    }

    @Test
    void widePathsAreCappedAndDoNotOverflow() {
        Projection projection = Simulated.project("", FIT, 500);
        assertThat(IntStream.range(0, 20)
                        .mapToDouble(path -> StatUtils.max(
                                projection.path(Streams.seeded(path)).toArray()))
                        .max())
                .hasValue(100);
    }

    @Test
    void aRandomWalkServesTheFitToo() {
        Surface rates = Methods.create(Projector.class, "random-walk")
                .project(FIT, 39, Streams.seeded(1))
                .central();
        Surface fitted = FIT.fitted();
        assertThat(rates.get(0, 2, 38) / fitted.get(0, 2, 39))
                .isCloseTo(fitted.get(0, 2, 39) / fitted.get(0, 2, 0), withinPercentage(1e-8));
    }
}
