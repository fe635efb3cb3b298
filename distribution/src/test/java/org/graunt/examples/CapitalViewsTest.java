package org.graunt.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Population;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.core.Study;
import org.graunt.core.results.Figure;
import org.graunt.testkit.Methods;
import org.graunt.testkit.RealData;
import org.junit.jupiter.api.Test;

/** The standard formula, the one-year and the run-off figures of one run, and their parts. */
class CapitalViewsTest {
    private static final String ONE_YEAR = "one-year-value-at-risk";
    private static final String RUN_OFF = "value-at-risk";
    private static final String POLICY = "product: annuity, age: 80, term: 5, amount: 1, count: 100";
    private static final Grid GRID = new Grid(List.of("calm", "wild"), Ages.single(80, 84), new Span(2008, 2019));

    /** The rates of {@code calm} never move; those of {@code wild} swing about a trend. */
    private static Experience population(String sex, double swing) {
        return Experience.of(
                new Population(Map.of("sex", sex)),
                Surface.of(GRID, (c, a, y) -> 5e12 * Math.exp(c * (swing * (y % 3) - 0.01 * y))),
                Surface.of(GRID, (c, a, y) -> 1e14));
    }

    private static Figure figure(List<Figure> figures, String measure) {
        return figures.stream()
                .filter(figure -> figure.label().name().equals(measure))
                .findFirst()
                .orElseThrow();
    }

    private static Map<String, Double> parts(List<Figure> figures, String measure) {
        Map<String, Double> parts = figures.stream()
                .filter(figure -> figure.label().name().equals(measure + "-by-cause"))
                .collect(Collectors.toMap(figure -> figure.label().cause(), Figure::central));
        assertThat(parts.values().stream().mapToDouble(part -> part).sum())
                .isCloseTo(figure(figures, measure).central(), withinPercentage(1e-9));
        return parts;
    }

    private static Study study(String keys, String options) {
        return Methods.study(
                "{model: lee-carter, horizon: 5, " + keys + ", valuations: {scr: {type: capital, interest: 2%, "
                        + options + ", model-points: [{sex: male, " + POLICY + "}, {sex: female, " + POLICY + "}]}}}",
                population("female", 0.05),
                population("male", 0.1));
    }

    @Test
    void theOneYearViewAddsAFigureAndMovesNoOther() {
        Study study = study(
                "data: {pool: [sex]}, simulation: {paths: 60}, dependence: {type: clayton, theta: 1},"
                        + " scenarios: {flu: {steps: [{type: shock, factor: 0.8, chance: 0.2}]}}",
                "across: sex, random-deaths: true, by-cause: true, confidence: 0.9");
        List<Figure> runOff = study.run().values("all", "base").scenario("flu").figures();
        List<Figure> both = study.with("simulation.view", "one-year")
                .run()
                .values("all", "base")
                .scenario("flu")
                .figures();
        assertThat(both.stream().filter(figure -> !figure.label().name().matches("one-year.*|liability")))
                .containsExactlyElementsOf(runOff.subList(1, runOff.size()));
        assertThat(figure(both, ONE_YEAR).central())
                .isPositive()
                .isNotEqualTo(figure(both, RUN_OFF).central());
        Figure liability = figure(both, "liability");
        Figure shift = figure(both, "one-year-shift");
        assertThat(shift.central()).isCloseTo(liability.spread().mean() - liability.central(), within(1e-9));
        assertThat(shift.standardError()).isCloseTo(liability.spread().sd() / Math.sqrt(60), within(1e-9));
        assertThat(parts(both, ONE_YEAR)).containsOnlyKeys("calm", "wild", "random-deaths");
        assertThat(parts(both, RUN_OFF)).containsOnlyKeys("calm", "wild", "random-deaths");
    }

    @Test
    void aSwapNamesItsViewAsCapitalDoes() {
        String book = "interest: 2%, model-points: [{" + POLICY + "}]";
        List<Figure> figures = Methods.study(
                        "{model: lee-carter, horizon: 5, simulation: {paths: 20, view: one-year}, valuations: {scr: {type:"
                                + " capital, " + book + "}, swap: {type: swap, book: {type: portfolio, " + book
                                + "}}}}",
                        population("male", 0.1))
                .run()
                .only()
                .baseline()
                .figures();
        assertThat(figure(figures, "unhedged-" + ONE_YEAR).central())
                .isCloseTo(figure(figures, ONE_YEAR).central(), within(1e-9));
    }

    @Test
    void aCauseThatIsCertainHasNoPartEvenWhereAScenarioShocksIt() {
        List<Figure> figures = study(
                        "simulation: {paths: 100, view: one-year},"
                                + " scenarios: {cure: {steps: [{type: shock, causes: [calm], factor: 0.5}]}}",
                        "by-cause: true, confidence: 0.9")
                .run()
                .outcome("male", "base")
                .scenario("cure")
                .figures();
        for (String measure : List.of(ONE_YEAR, RUN_OFF)) {
            Figure whole = figure(figures, measure);
            assertThat(parts(figures, measure).get("wild")).isCloseTo(whole.central(), withinPercentage(0.01));
            assertThat(whole.standardError()).isStrictlyBetween(0.0, whole.central() / 2);
        }
    }

    /** Each of n lives reaches the second year with the probability p, and is then worth 1 + p + p² + p³. */
    @Test
    void theBooksOwnChanceEndsWithTheFirstYear() {
        List<Figure> figures = Methods.study("""
                        model: observed
                        horizon: 5
                        simulation: {paths: 600, view: one-year}
                        valuations:
                          scr:
                            type: capital
                            interest: 0
                            random-deaths: true
                            by-cause: true
                            model-points: [{product: annuity, age: 80, term: 5, amount: 1, count: 50}]
                        """, population("male", 0))
                .run()
                .only()
                .baseline()
                .figures();
        double p = Math.exp(-0.05 * (1 + Math.exp(-0.11)));
        assertThat(figure(figures, "liability").spread().sd())
                .isCloseTo(Math.sqrt(50 * p * (1 - p)) * (1 + p + p * p + p * p * p), withinPercentage(9));
        assertThat(parts(figures, ONE_YEAR).get("random-deaths"))
                .isCloseTo(figure(figures, ONE_YEAR).central(), withinPercentage(0.01));
    }

    /** The figures to match were computed apart from Graunt; the last is from one refit at the 99.5% shock. */
    @Test
    void anAnnuityOnUnitedStatesMen() {
        List<Figure> figures = Methods.study(
                        """
                        model: lee-carter
                        horizon: 30
                        simulation: {paths: 600, view: one-year}
                        valuations:
                          scr: {type: capital, interest: 3%, model-points: [{product: annuity, age: 70, term: 30, amount: 1}]}
                        """,
                        RealData.experience("usa-allcause.csv", "{select: {sex: male}, ages: 50-99, years: 1980-2019}"))
                .run()
                .only()
                .baseline()
                .figures();
        double liability = figure(figures, "liability").central();
        assertThat(liability).isCloseTo(12.30937, within(1e-5));
        assertThat(figure(figures, "value").central() / liability).isCloseTo(0.076, within(0.0005));
        Map.of(RUN_OFF, 0.024, ONE_YEAR, 0.011).forEach((measure, share) -> {
            Figure risk = figure(figures, measure);
            assertThat(risk.central())
                    .isCloseTo(share * liability, within(0.0005 * liability + 2 * risk.standardError()));
        });
    }
}
