package org.graunt.coverage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Population;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.result.Label;
import org.graunt.core.output.ResultTable;
import org.graunt.core.results.Outcome;
import org.graunt.numerics.random.PoissonDraws;
import org.graunt.numerics.random.Streams;
import org.graunt.testkit.Methods;
import org.junit.jupiter.api.Test;

/** The table of residuals and the bootstrap on them, where the deaths of one cause come nine at a time, and those of another have no noise. */
class ResidualsTest {
    private static final Grid GRID =
            new Grid(List.of("single", "ninefold", "smooth"), Ages.single(60, 71), new Span(2000, 2014));
    private static final Experience DATA = data();

    private static Experience data() {
        var random = Streams.seeded(3).generator();
        Surface deaths = Surface.of(GRID, (c, a, y) -> {
            int cluster = c == 0 ? 1 : 9;
            double expected = 2000 * Math.exp(0.1 * a - 0.03 * y);
            return c == 2 ? expected : cluster * PoissonDraws.next(expected / cluster, random);
        });
        return Experience.of(Population.ALL, deaths, Surface.of(GRID, (c, a, y) -> 1e6));
    }

    @Test
    void theTableHoldsTheFittedCellsWhoseSquaresAddUpToTheDeviance() {
        Outcome outcome = Methods.study(
                        "{model: {type: apc, clip: 2}, horizon: 1, output: {residuals: true}}",
                        DATA.without((c, a, y) -> y == 5))
                .run()
                .only();
        List<List<Object>> rows = ResultTable.of(outcome).stream()
                .filter(table -> table.name().equals("residuals"))
                .findFirst()
                .orElseThrow()
                .rows();
        assertThat(rows).hasSize(3 * (12 * 14 - 6));
        assertThat(rows.get(0).subList(2, 7))
                .containsExactly("single", "60", 2000, 1940, DATA.deaths().get(0));
        assertThat(rows).allMatch(row -> ((double) row.get(6) - (double) row.get(7)) * (double) row.get(8) >= 0);
        double deviance = outcome.statistics().stream()
                .filter(each -> each.label().equals(Label.of("deviance").withCause(Grid.TOTAL)))
                .findFirst()
                .orElseThrow()
                .value();
        assertThat(rows.stream()
                        .mapToDouble(row -> Math.pow((double) row.get(8), 2))
                        .sum())
                .isCloseTo(deviance, within(1e-6));
    }

    /** Each level is a mean of log rates, so its variance is the size of the clusters times the mean of 1/D, over the years. */
    @Test
    void theResidualBootstrapGivesEachCauseItsOwnNoiseOnceAndNoLessThanPoisson() {
        Outcome outcome = Methods.study(
                        "{model: lee-carter, horizon: 1, simulation: {paths: 100, bootstrap: 100, resample: residuals}}",
                        DATA)
                .run()
                .only();
        for (String cause : GRID.causes()) {
            double variance = outcome.parameters().stream()
                    .filter(each -> each.estimate().label().name().equals("alpha")
                            && cause.equals(each.estimate().label().cause()))
                    .mapToDouble(each -> Math.pow(each.spread().sd(), 2)
                            * 15
                            * 2000
                            * Math.exp(0.1 * (each.estimate().label().age().first() - 60) - 0.03 * 7))
                    .average()
                    .orElseThrow();
            assertThat(variance).as(cause).isCloseTo(cause.equals("ninefold") ? 9 : 1, withinPercentage(25));
        }
    }

    @Test
    void aModelThatLeavesNoResidualsIsRefused() {
        assertThatThrownBy(() -> Methods.study(
                                "{model: observed, horizon: 1, simulation: {paths: 4, bootstrap: 2, resample: residuals}}",
                                DATA)
                        .run()
                        .only())
                .hasMessageContaining("use 'resample: poisson'");
    }
}
