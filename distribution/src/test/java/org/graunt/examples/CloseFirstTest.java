package org.graunt.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Population;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.core.Study;
import org.graunt.core.results.AgeScores;
import org.graunt.core.results.Monitor;
import org.graunt.core.results.Outcome;
import org.graunt.testkit.Methods;
import org.junit.jupiter.api.Test;

/** The closure before the fit, on rates that follow Gompertz's law and fall by 2% a year. */
class CloseFirstTest {
    private static final String FIRST =
            "close-first: true, closure: {type: top-down, law: coale-kisker, max-age: 100}, horizon: 5, ";
    private static final Grid GRID = new Grid(List.of("a", "b"), Ages.single(80, 89), new Span(2000, 2009));

    private static double rate(String cause, int age, int year) {
        return (cause.equals("a") ? 0.01 : 0.03) * Math.exp(0.1 * (age - 80) - 0.02 * (year - 2000));
    }

    private static Experience data(Grid grid, Surface.LabelledCells factor) {
        Surface factors = Surface.byLabel(grid, factor);
        return Experience.of(
                Population.ALL,
                factors.map((cause, age, year, by) -> 1e5 * by * rate(cause, age.first(), year)),
                Surface.of(grid, (c, a, y) -> 1e5));
    }

    private static Study study(String keys) {
        return Methods.study("{" + FIRST + keys + "}", data(GRID, (cause, age, year) -> 1));
    }

    @Test
    void theModelFitsAndProjectsTheClosedAgesWhichAreNotCalledObserved() {
        Outcome outcome = study("model: lee-carter, simulation: {paths: 5}")
                .run()
                .outcomes()
                .get(0);
        assertThat(outcome.baseline().rates().at("b", 97, 2014)).isCloseTo(rate("b", 97, 2014), withinPercentage(1e-3));
        assertThat(outcome.parameters())
                .anyMatch(each -> each.estimate().label().name().equals("beta")
                        && AgeBand.of(97).equals(each.estimate().label().age()));
        assertThat(outcome.observed(0, 9, 0)).isCloseTo(rate("a", 89, 2000), within(1e-12));
        assertThat(outcome.observed(0, 10, 0)).isNaN();
        assertThat(outcome.fitted().grid()).isEqualTo(GRID);
        assertThat(outcome.warnings()).anyMatch(warning -> warning.contains("takes the closed ages for data"));
        assertThat(outcome.checks()).extracting(row -> row.check().name()).contains("closure-join", "closure-step");
    }

    @Test
    void closedRatesThatJumpFromYearToYearFailACheck() {
        // In odd years the slope is steeper by 0.02, which raises the log rate at 100 by 0.4.
        Experience data = data(GRID, (cause, age, year) -> Math.exp(0.02 * (age.first() - 80) * (year % 2)));
        assertThat(Methods.study("{" + FIRST + "model: observed}", data)
                        .run()
                        .outcomes()
                        .get(0)
                        .failedChecks())
                .filteredOn(row -> row.check().name().equals("closure-swing"))
                .singleElement()
                .satisfies(row -> assertThat(row.check().value())
                        .isCloseTo(Math.sqrt((5 * 0.38 * 0.38 + 4 * 0.42 * 0.42) / 9), within(1e-6)));
    }

    @Test
    void anExcludedYearHasNoWeightAtTheClosedAges() {
        Experience data = data(GRID, (cause, age, year) -> 1).without((c, a, y) -> y == 9);
        Surface rates = Methods.study("{" + FIRST + "model: lee-carter}", data)
                .run()
                .outcomes()
                .get(0)
                .baseline()
                .rates();
        assertThat(rates.at("a", 97, 2014)).isCloseTo(rate("a", 97, 2014), withinPercentage(1e-3));
    }

    @Test
    void aBacktestClosesOnlyTheYearsUpToTheOrigin() {
        Study study = Methods.study(
                "{model: lee-carter, close-first: true, closure: {type: top-down, law: coale-kisker, max-age: 100, join: 87},"
                        + " simulation: {paths: 2}, backtest: {origins: 2006, horizon: 3, by-age: true}}",
                data(GRID, (cause, age, year) -> year > 2006 || age.first() >= 87 ? 1.5 : 1));
        List<AgeScores> scores = study.backtest(Monitor.NONE).byAge();
        assertThat(scores).hasSize(3 * 10 * 3);
        assertThat(scores)
                .allSatisfy(row -> assertThat(
                                row.metrics().get("deaths") / row.metrics().get("expected"))
                        .isCloseTo(1.5, within(1e-5)));
    }

    @Test
    void whatWouldTakeClosedAgesForCountedOnesIsRefused() {
        assertThatThrownBy(() -> study("model: lee-carter, simulation: {paths: 10, bootstrap: 2}")
                        .check())
                .hasMessageContainingAll("close-first", "simulation.bootstrap");
        assertThatThrownBy(() -> study("model: lee-carter, simulation: {paths: 10, view: one-year}")
                        .check())
                .hasMessageContainingAll("close-first", "simulation.view");
        assertThatThrownBy(
                        () -> study("model: lee-carter").with("closure", "none").check())
                .hasMessageContaining("no closure to come first");
        List<AgeBand> bands = new ArrayList<>(GRID.ages().bands());
        bands.add(AgeBand.from(90));
        Experience open = data(new Grid(GRID.causes(), new Ages(bands), GRID.years()), (cause, age, year) -> 1);
        assertThatThrownBy(() -> Methods.study("{" + FIRST + "model: observed, backtest: {origins: 2006}}", open)
                        .backtest(Monitor.NONE))
                .hasMessageContainingAll("close-first", "the band 90+");
    }
}
