package org.graunt.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;
import org.graunt.api.DependenceStructure;
import org.graunt.api.Fit;
import org.graunt.api.IndexFit;
import org.graunt.api.Model;
import org.graunt.api.PeriodIndex;
import org.graunt.api.Randomness;
import org.graunt.api.Valuation;
import org.graunt.api.Valuator;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Population;
import org.graunt.api.data.Scope;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.api.result.Check;
import org.graunt.api.result.Findings;
import org.graunt.api.result.Label;
import org.graunt.core.Graunt;
import org.graunt.core.Study;
import org.graunt.core.results.Figure;
import org.graunt.core.results.Outcome;
import org.graunt.core.results.ScenarioCheck;
import org.graunt.core.results.Spread;
import org.graunt.plugin.leecarter.LeeCarters;
import org.graunt.testkit.Methods;
import org.graunt.testkit.OneIndexModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The one-year view on rates whose logs take 20 steps of −0.02 ± 0.03, up and down in turn. */
class OneYearViewTest {
    private static final int STEPS = 20;
    private static final double VOLATILITY = 0.03 * Math.sqrt(STEPS / (STEPS - 1.0));
    private static final Grid GRID = new Grid(List.of("all"), Ages.single(70, 71), new Span(2000, 2000 + STEPS));

    private static Experience walk(double exposure) {
        return Experience.of(
                Population.ALL,
                Surface.of(GRID, (c, a, y) -> exposure * Math.exp(-4 + 0.1 * a - 0.02 * y + 0.03 * (y % 2))),
                Surface.of(GRID, (c, a, y) -> exposure));
    }

    /** The log rate at 70 in the first and in the eleventh projected year. */
    private static final class LogRates implements Valuator, Valuation {
        @Override
        public List<Need> needs(Scope scope) {
            return List.of();
        }

        @Override
        public Valuation prepare(Scope scope, Surface baseline, DependenceStructure dependence) {
            return this;
        }

        @Override
        public List<Label> figures() {
            return List.of(Label.of(VALUE).withYear(2021), Label.of(VALUE).withYear(2031));
        }

        @Override
        public double[] value(Surface rates, Surface baseline) {
            return new double[] {Math.log(rates.at("all", 70, 2021)), Math.log(rates.at("all", 70, 2031))};
        }
    }

    private static Study study(String keys, int paths, Experience data) {
        return Methods.study(
                        "{horizon: 11, simulation: {view: one-year, quantiles: [0.005, 0.5, 0.995], paths: " + paths
                                + "}, " + keys + "}",
                        data)
                .valuation("log", new LogRates());
    }

    private static Check check(Outcome outcome, String name) {
        return outcome.checks().stream()
                .map(ScenarioCheck::check)
                .filter(check -> check.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static double tail(Figure figure) {
        return figure.spread().quantiles().get(2) - figure.central();
    }

    @Test
    void theQuantileOfARandomWalkIsThatOfTheClosedForm() {
        Outcome outcome = study("model: lee-carter", 4000, walk(1e14)).run().only();
        List<Figure> figures = outcome.baseline().figures();
        // The first step has the drift's error in it too. It stays, and moves the drift by 1 / (n + 1) of itself.
        double first = 2.5758293 * VOLATILITY * Math.sqrt(1 + 1.0 / STEPS);
        double growth = 1 + 10.0 / (STEPS + 1);
        double error = 0.0772 / 2.5758293 * first * growth; // √(p (1 − p) / n) over the normal density
        assertThat(tail(figures.get(1))).isCloseTo(first * growth, within(3 * error));
        assertThat(tail(figures.get(1)) / tail(figures.get(0))).isCloseTo(growth, within(1e-4));
        assertThat(check(outcome, "one-year-bias").passed()).isTrue();
        assertThat(check(outcome, "one-year-news").value()).isCloseTo(1 + 5.0 / (STEPS + 1), within(1e-6));
        assertThat(outcome.warnings()).singleElement().asString().contains("what the year 2021 can do");
    }

    @Test
    void theFirstYearIsThatOfTheRunOffPath() {
        Study study = study("model: lee-carter", 50, walk(1e5));
        assertThat(study.run().only().baseline().figures().get(0))
                .isEqualTo(study.with("simulation.view", "run-off")
                        .run()
                        .only()
                        .baseline()
                        .figures()
                        .get(0));
    }

    @Test
    void deathsAreDrawnOnTheLastExposure() {
        Experience data = walk(1e6);
        Outcome outcome = study("model: observed", 1000, data).run().only();
        assertThat(outcome.baseline().figures().get(1).spread().sd())
                .isCloseTo(1 / Math.sqrt(data.deaths().get(0, 0, STEPS)), withinPercentage(7));
        assertThat(outcome.warnings()).anyMatch(warning -> warning.contains("has no random paths"));
    }

    @Test
    void ratesWithoutCountsHaveNoSamplingNoise() {
        Experience counted = walk(1);
        Outcome outcome = study(
                        "model: {type: lee-carter, method: svd}",
                        50,
                        Experience.ofRates(Population.ALL, counted.deaths()))
                .run()
                .only();
        List<Figure> figures = outcome.baseline().figures();
        assertThat(tail(figures.get(1)) / tail(figures.get(0))).isCloseTo(1 + 10.0 / (STEPS + 1), within(1e-8));
        assertThat(outcome.warnings()).anyMatch(warning -> warning.contains("no deaths are drawn"));
    }

    @Test
    void aScenarioIsRefittedUnderItsOwnProjector() {
        List<Figure> figures = study(
                        "model: lee-carter, scenarios: {recent: {projector: {since: 2016}}}", 50, walk(1e14))
                .run()
                .only()
                .scenario("recent")
                .figures();
        assertThat(tail(figures.get(1)) / tail(figures.get(0))).isCloseTo(1 + 10.0 / (4 + 1), within(1e-4));
    }

    @Test
    void aShockByChanceStrikesInTheFirstYearOrKeepsItsExpectedSize() {
        Outcome outcome = study(
                        "model: lee-carter, scenarios: {flu: {steps: [{type: shock, factor: 2, chance: 0.1}]}}",
                        100,
                        walk(1e6))
                .run()
                .only();
        Spread later = outcome.scenario("flu").figures().get(1).changeSpread();
        assertThat(later.max()).isCloseTo(Math.log(2), within(1e-12));
        assertThat(later.min()).isCloseTo(Math.log(2 - Math.pow(0.9, 10)), within(1e-12));
        assertThat(later.quantiles().get(1)).isCloseTo(later.min(), within(1e-12));
    }

    @Test
    void aWindowThatMovesFailsTheCheckOfBias() {
        Surface exposure = walk(1e8).exposure();
        Experience withAnOldFall =
                Experience.of(Population.ALL, Surface.of(GRID, (c, a, y) -> y <= STEPS - 10 ? 2e6 : 1.8e6), exposure);
        Model lastTenSteps = (data, random) -> LeeCarters.leeCarter()
                .fit(data.without((c, a, y) -> y < data.grid().yearCount() - 11), random);
        Outcome outcome = study("model: lee-carter", 100, withAnOldFall)
                .model(lastTenSteps)
                .run()
                .only();
        assertThat(check(outcome, "one-year-bias").passed()).isFalse();
    }

    @Test
    void aForecastThatStepsBackOverTheNewYearFailsTheCheckOfNews() {
        Check news = check(
                study("model: observed, projector: {type: converge, step-back: 2}", 2, walk(1e6))
                        .run()
                        .only(),
                "one-year-news");
        assertThat(news.value()).isCloseTo(0, within(1e-9));
        assertThat(news.passed()).isFalse();
    }

    /** The last year of a steady fall has 30% more deaths, under a cause of their own. */
    @Test
    void whatIsLeftOfAPandemicDoesNotHideTheSimulatedYearInSilence(@TempDir Path folder) throws IOException {
        StringBuilder rows = new StringBuilder("year,age,cause,deaths,exposure\n");
        for (int year = 2005; year <= 2020; year++) {
            for (int age = 70; age <= 71; age++) {
                long deaths = Math.round(2e5 * Math.exp(0.1 * (age - 70) - 0.02 * (year - 2005)));
                rows.append(year + "," + age + ",other," + deaths + ",1e7\n");
                rows.append(year + "," + age + ",covid," + (year == 2020 ? 3 * deaths / 10 : 0) + ",1e7\n");
            }
        }
        Study study = Methods.study("{model: auto, horizon: 11, simulation: {view: one-year, paths: 20},"
                + " valuations: {e: {type: life-expectancy, age: 70, term: 2, year: [2021, 2031]}}, data: {file: '"
                + Files.writeString(folder.resolve("deaths.csv"), rows) + "'}}");
        assertThat(check(study.run().only(), "one-year-news").passed()).isFalse();
        Outcome declared = study.with("model", "smooth")
                .with("data.transient.covid.half-life", 1)
                .run()
                .only();
        // These rates are smoothed to a straight line, which keeps over a quarter of the news.
        assertThat(check(declared, "one-year-news").value()).isGreaterThan(0.25);
        List<Figure> figures = declared.baseline().figures();
        assertThat(figures.get(1).spread().sd())
                .isGreaterThan(figures.get(0).spread().sd() / 10);
    }

    /** Goes wrong where the new year's first rate, over the last one's, is as {@code odd} says. */
    private static Model fragile(DoublePredicate odd, boolean throwing) {
        return new Model() {
            @Override
            public Fit fit(Experience data, Randomness random) {
                return new OneIndexModel().fit(data, random);
            }

            @Override
            public Fit update(Experience data, Fit start, Randomness random) {
                if (!odd.test(data.rate(0, 0, STEPS + 1) / data.rate(0, 0, STEPS))) {
                    return fit(data, random);
                }
                if (throwing) {
                    throw new InputException("too steep");
                }
                return new Unconverged((IndexFit) fit(data, random));
            }
        };
    }

    private record Unconverged(IndexFit fit) implements IndexFit {
        @Override
        public Experience experience() {
            return fit.experience();
        }

        @Override
        public Surface fitted() {
            return fit.fitted();
        }

        @Override
        public Findings findings() {
            return Findings.builder().estimation("all", 1, 99, false).build();
        }

        @Override
        public List<PeriodIndex> indices() {
            return fit.indices();
        }

        @Override
        public Surface rates(double[][] future) {
            return fit.rates(future);
        }
    }

    @Test
    void refitsThatGoWrongAreNamedAndTheirPathsKept() {
        Study study = study("model: lee-carter", 200, walk(1e8));
        Outcome failing =
                study.model(fragile(ratio -> ratio > 1.04, true)).run().only();
        Outcome slow = study.model(fragile(ratio -> ratio > 1.04, false)).run().only();
        Check failed = check(failing, "one-year-refits");
        assertThat(failed.value())
                .isPositive()
                .isEqualTo(check(slow, "one-year-converged").value());
        assertThat(failed.finding()).containsPattern("of 200 one-year refits failed \\(paths? \\d+.*too steep");
        assertThat(check(slow, "one-year-refits").passed()).isTrue();
        assertThat(failing.baseline().figures().get(0))
                .isEqualTo(slow.baseline().figures().get(0));
        assertThatThrownBy(() -> study.model(fragile(ratio -> ratio > 1, true)).run())
                .hasMessageContainingAll("simulation.view", "one-year refits failed", "too steep");
    }

    @Test
    void theResultsAreTheSameOnAnyThreads() {
        List<List<Figure>> runs = Stream.of(1, 3)
                .map(threads -> Graunt.builder()
                        .classPath()
                        .threads(threads)
                        .build()
                        .study(walk(1e5))
                        .with("model", "local-trend")
                        .with("simulation.view", "one-year")
                        .horizon(11)
                        .simulation(150, 1)
                        .valuation("log", new LogRates())
                        .run()
                        .only()
                        .baseline()
                        .figures())
                .toList();
        assertThat(runs.get(1)).isEqualTo(runs.get(0));
        assertThat(runs.get(0).get(1).spread().sd()).isPositive();
    }
}
