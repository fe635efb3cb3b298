package org.graunt.plugin.ensemble.converge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.graunt.api.Fit;
import org.graunt.api.Model;
import org.graunt.api.Projection;
import org.graunt.api.Projector;
import org.graunt.api.Randomness;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Population;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.result.Check;
import org.graunt.api.result.Findings;
import org.graunt.core.results.Monitor;
import org.graunt.core.results.Outcome;
import org.graunt.core.results.ScenarioOutcome;
import org.graunt.numerics.random.Streams;
import org.graunt.testkit.Methods;
import org.graunt.testkit.RealData;
import org.graunt.testkit.SimulatedPopulation;
import org.junit.jupiter.api.Test;

class ConvergeTest {
    private static final Randomness RANDOM = Streams.seeded(1);
    private static final Span YEARS = new Span(2005, 2019);
    private static final Ages AGES = Ages.single(60, 69);
    private static final Experience DATA =
            SimulatedPopulation.of("male").during(YEARS).experience(AGES, 2);
    private static final Grid GRID = new Grid(List.of("cancer", "other"), AGES, YEARS);
    /** Both causes fall by 3% a year. */
    private static final Surface STEADY =
            Surface.byLabel(GRID, (cause, age, year) -> 0.01 * Math.pow(0.97, year - 2019));

    private record Given(Experience experience, Surface fitted, Findings findings) implements Fit {}

    /** A fit that is its data, on so much exposure; with none, the rates are a table's. */
    private static Fit given(Surface rates, double lived) {
        return new Given(
                Experience.of(
                        DATA.population(),
                        rates.map((cause, age, year, rate) -> lived * rate),
                        rates.map((cause, age, year, rate) -> lived)),
                rates,
                Findings.NONE);
    }

    private static Projector converge(String options) {
        return Methods.create(Projector.class, "{type: converge, " + options + "}");
    }

    private static Projection project(String options, Fit fit) {
        return converge(options).project(fit, 30, RANDOM);
    }

    private static double improvement(Surface rates, String cause, int age, int year) {
        return 1 - rates.at(cause, age, year) / rates.at(cause, age, year - 1);
    }

    private static List<String> failed(Projection projection) {
        return projection.findings().checks().stream()
                .filter(check -> !check.passed())
                .map(Check::name)
                .toList();
    }

    @Test
    void rebuildsMp2021FromItsColumnFor2017() throws IOException {
        Map<String, Double> scale = new HashMap<>();
        Files.readAllLines(RealData.file("tables/mp-2021.csv")).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .forEach(row -> scale.put(row[2] + row[0] + "@" + row[1], Double.parseDouble(row[3])));
        Surface table = Surface.byLabel(
                new Grid(List.of("female", "male"), Ages.single(20, 100), new Span(2016, 2017)),
                (sex, age, year) ->
                        -Math.log(1 - 0.3 * (year == 2016 ? 1 : 1 - scale.get(sex + age.first() + "@2017"))));
        Surface q = table.followedBy(project(
                                "improvement-of: q, long-term-rate: {rest: {62: 1.35%, 80: 1.1%, 95: 0.4%, 115: 0}}",
                                given(table, 0))
                        .central())
                .map((sex, age, year, rate) -> 1 - Math.exp(-rate));
        for (String sex : table.grid().causes()) {
            for (int age = 40; age <= 95; age++) {
                for (int year = 2018; year <= 2047; year++) {
                    assertThat(improvement(q, sex, age, year))
                            .as("%s %d in %d", sex, age, year)
                            .isCloseTo(scale.get(sex + age + "@" + Math.min(year, 2037)), within(1e-4));
                }
            }
        }
    }

    @Test
    void theCubicIsHalfWayAtHalfItsYearsAndFollowsCohorts() {
        Surface rates = Surface.byLabel(
                GRID, (cause, age, year) -> 0.01 * Math.pow(age.first() == 61 ? 0.95 : 0.97, year - 2019));
        Surface byAge =
                project("long-term-rate: 1%, cohort-share: 0", given(rates, 0)).central();
        assertThat(improvement(byAge, "other", 61, 2024)).isCloseTo(0.03, within(1e-12));
        assertThat(improvement(byAge, "other", 61, 2029)).isCloseTo(0.01, within(1e-12));
        Surface byCohort = project("long-term-rate: 1%, cohort-share: 1, cohort-years: 8", given(rates, 0))
                .central();
        assertThat(improvement(byCohort, "other", 65, 2023)).isCloseTo(0.03, within(1e-12));
        assertThat(improvement(byCohort, "other", 61, 2023)).isCloseTo(0.02, within(1e-12));
    }

    @Test
    void theGeometricShapeClosesAFifthOfTheGapEachYearForEachPooledCause() {
        Experience one = given(STEADY, 1e9).experience();
        Experience pooled = Experience.pooled(Stream.of("f", "m")
                .map(sex -> Experience.of(new Population(Map.of("sex", sex)), one.deaths(), one.exposure()))
                .toList());
        Fit fit = new Given(pooled, Surface.of(pooled.grid(), pooled::rate), Findings.NONE);
        Surface rates = project("shape: geometric, long-term-rate: {cancer: 2%, rest: 0}", fit)
                .central();
        assertThat(rates.at("m:cancer", 65, 2020)).isCloseTo(0.01 * (1 - 0.028), within(1e-10));
        assertThat(improvement(rates, "f:other", 65, 2022)).isCloseTo(0.03 * 0.512, within(1e-8));
        assertThat(improvement(rates, "f:cancer", 65, 2043)).isGreaterThan(0.02004);
        assertThat(improvement(rates, "f:cancer", 65, 2044)).isCloseTo(0.02, within(1e-12));
    }

    @Test
    void eachSexTakesItsOwnRowsOfATable() {
        Experience one = given(STEADY, 1e6).experience();
        Experience pooled = Experience.pooled(Stream.of("male", "female")
                .map(sex -> Experience.of(new Population(Map.of("sex", sex)), one.deaths(), one.exposure()))
                .toList());
        String rates = "long-term-rate: [{sex: F, cause: cancer, rate: 1%}, {sex: Men, cause: cancer, rate: 2%},"
                + " {sex: both, cause: rest, rate: 0.5%}]";
        Fit fit = Methods.create(Model.class, "local-trend").fit(pooled, RANDOM);
        Surface converged = project(rates, fit).central();
        assertThat(improvement(converged, "female:cancer", 65, 2045)).isCloseTo(0.01, within(1e-12));
        assertThat(improvement(converged, "male:cancer", 65, 2045)).isCloseTo(0.02, within(1e-12));
        assertThat(improvement(converged, "male:other", 65, 2045)).isCloseTo(0.005, within(1e-12));
        // A drift closes 2% of its gap to the long-term rate each year.
        Surface faded = Methods.create(Projector.class, "{type: local-trend, " + rates + "}")
                .project(fit, 30, RANDOM)
                .central();
        assertThat(Math.log(faded.at("female:cancer", 65, 2049) / faded.at("male:cancer", 65, 2049)))
                .isCloseTo(0.01 * (30 - (1 - Math.pow(0.98, 30)) / 0.02), within(1e-9));

        assertThatThrownBy(() ->
                        converge("long-term-rate: [{sex: male, rate: 1%}]").check(pooled))
                .hasMessageContaining("no row for the population female");
        assertThatThrownBy(() -> converge(rates).check(Experience.of(Population.ALL, one.deaths(), one.exposure())))
                .hasMessageContaining("not of one sex");
        assertThatThrownBy(() -> converge("long-term-rate: [{sex: mal, rate: 1%}]"))
                .hasMessageContaining("the sex is 'mal'");
        assertThatThrownBy(() -> converge("long-term-rate: {male: 1%}").check(pooled))
                .hasMessageContaining("Rates by sex go in a table");
    }

    @Test
    void aShockAnExcludedYearAndAStepBackAllStartFromTheYearBefore() {
        Surface struck = STEADY.map((cause, age, year, rate) -> year == 2019 ? 1.3 * rate : rate);
        double expected = project("long-term-rate: 1%", given(STEADY.during(new Span(2005, 2018)), 1e7))
                .central()
                .at("other", 65, 2030);
        Fit fit = given(struck, 1e7);
        Fit excluded = new Given(fit.experience().without((c, a, y) -> y == 14), struck, Findings.NONE);
        Projection found = project("long-term-rate: 1%", fit);
        assertThat(List.of(
                        found,
                        project("long-term-rate: 1%", excluded),
                        project("long-term-rate: 1%, exclude-shocks: false, step-back: 1", fit)))
                .allSatisfy(projection ->
                        assertThat(projection.central().at("other", 65, 2030)).isCloseTo(expected, within(1e-12)));
        assertThat(found.findings().warnings()).singleElement().asString().contains("from 2018", "[2019]");
        assertThat(failed(project("start: latest, exclude-shocks: false", fit)))
                .containsExactly("start-improvement", "start-against-trend");
    }

    @Test
    void aPassingCauseFadesAndACellWithoutDeathsDoesNotStayEmpty() {
        Surface rates = Surface.byLabel(
                new Grid(List.of("covid", "other"), AGES, YEARS),
                (cause, age, year) -> cause.equals("covid")
                        ? (year == 2019 ? 0.002 : 0)
                        : (year == 2018 && age.first() == 60 ? 0 : STEADY.at(cause, age, year)));
        Projection projection = project("long-term-rate: 3%", given(rates, 1e5));
        assertThat(projection.central().at("covid", 65, 2021)).isCloseTo(0.0005, within(1e-12));
        assertThat(projection.central().at("other", 60, 2020)).isBetween(0.006, 0.01);
        assertThat(projection.findings().warnings()).anyMatch(warning -> warning.contains("no rate above 0"));
    }

    @Test
    void pathsDeviateAsThoseOfTheModelsOwnProjector() {
        Model model = Methods.create(Model.class, "local-trend");
        Fit fit = model.fit(DATA, RANDOM);
        Projection own = Methods.create(Projector.class, "local-trend").project(fit, 5, RANDOM);
        for (Projector projector : List.of(converge("years: 2").suitedTo(model), converge("paths: local-trend"))) {
            Projection projection = projector.project(fit, 5, RANDOM);
            assertThat(projection.path(RANDOM).get(1, 3, 4)
                            / projection.central().get(1, 3, 4))
                    .isCloseTo(own.path(RANDOM).get(1, 3, 4) / own.central().get(1, 3, 4), within(1e-12));
        }
    }

    @Test
    void asAScenarioItMovesTheValueAndKeepsTheWidthOfTheModelsOwnPaths() {
        Outcome outcome = Methods.study("""
                        model: {type: local-trend, level-volatility: 0.1}
                        horizon: 5
                        simulation: {paths: 20}
                        scenarios: {stalled: {projector: {type: converge, long-term-rate: 0, years: 1, cohort-share: 0}}}
                        """, DATA).run(Monitor.NONE).only();
        ScenarioOutcome stalled = outcome.scenario("stalled");
        assertThat(stalled.rates().at("cancer", 65, 2024))
                .isEqualTo(stalled.rates().at("cancer", 65, 2019));
        assertThat(relativeSpread(stalled)).isCloseTo(relativeSpread(outcome.baseline()), withinPercentage(0.1));
    }

    private static double relativeSpread(ScenarioOutcome outcome) {
        return Objects.requireNonNull(outcome.spread()).sd().at("cancer", 65, 2024)
                / outcome.rates().at("cancer", 65, 2024);
    }

    @Test
    void pathsDoNotCollapseWhereTheFitIsAPlaneOrHasNoDynamics() {
        Model auto = Methods.create(Model.class, "auto");
        Projection measured = Methods.create(Projector.class, "local-trend").project(auto.fit(DATA, RANDOM), 5, RANDOM);
        double ratio = measured.path(RANDOM).get(1, 3, 4) / measured.central().get(1, 3, 4);
        assertThat(Math.abs(Math.log(ratio))).isGreaterThan(1e-3);
        for (String name : List.of("{type: smooth, smoothing: 1e10}", "observed")) {
            Model model = Methods.create(Model.class, name);
            Projection projection = converge("years: 10").suitedTo(model).project(model.fit(DATA, RANDOM), 5, RANDOM);
            assertThat(projection.path(RANDOM).get(1, 3, 4)
                            / projection.central().get(1, 3, 4))
                    .isCloseTo(ratio, withinPercentage(1e-9));
        }
        assertThat(project("years: 10", given(STEADY, 0)).findings().warnings())
                .singleElement()
                .asString()
                .contains("every path of converge is the central one");
    }

    @Test
    void namesMistakesInTheLongTermRates() {
        Fit fit = given(STEADY, 1e6);
        assertThatThrownBy(() -> converge("long-term-rate: 1.5")).hasMessageContainingAll("long-term-rate", "1.5%");
        assertThatThrownBy(() -> converge("long-term-rate: {cancer: 1.5}")).hasMessageContainingAll("cancer", "1.5%");
        assertThatThrownBy(() -> converge("long-term-rate: {cancr: 1%}").check(fit.experience()))
                .hasMessageContaining("unknown cause 'cancr'; did you mean 'cancer'?");
        assertThatThrownBy(() -> converge("long-term-rate: {65: 1%}").check(fit.experience()))
                .hasMessageContaining("go under rest");
        assertThat(project("long-term-rate: {cancer: 1%}", fit).findings().warnings())
                .singleElement()
                .asString()
                .contains("does not name other");
        assertThat(failed(project("long-term-rate: 0.1", fit))).containsExactly("long-term-rate");
        assertThatThrownBy(() -> converge("persistence: 0.5")).hasMessageContaining("shape: geometric");
        assertThatThrownBy(() -> converge("step-back: 14").check(fit.experience()))
                .hasMessageContaining("fewer than 2 years");
    }
}
