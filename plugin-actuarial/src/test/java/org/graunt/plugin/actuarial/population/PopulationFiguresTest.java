package org.graunt.plugin.actuarial.population;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.graunt.api.DependenceStructure;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Population;
import org.graunt.api.data.Scope;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.api.pool.PoolScope;
import org.graunt.api.pool.PooledValuation;
import org.graunt.api.pool.PooledValuator;
import org.graunt.api.pool.View;
import org.graunt.api.result.Label;
import org.graunt.core.results.Figure;
import org.graunt.core.results.Results;
import org.graunt.plugin.actuarial.Fixtures;
import org.graunt.testkit.Methods;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PopulationFiguresTest {
    private static final Grid GRID = new Grid(
            List.of("old", "new"),
            new Ages(List.of(AgeBand.of(75, 79), AgeBand.of(80, 84), AgeBand.from(85))),
            new Span(2018, 2020));

    /** The rates are 0.04, 0.08 and 0.16, and a quarter more in 2020, when a new cause adds 0.01. It has no rows before. */
    private static Experience data(String sex, double... people) {
        Surface exposure = Surface.of(GRID, (c, a, y) -> c == 1 && y < 2 ? 0 : people[a] * (y == 2 ? 2 : 1));
        Surface deaths = Surface.of(
                GRID, (c, a, y) -> exposure.get(c, a, y) * (c == 1 ? 0.01 : 0.04 * (1 << a) * (y == 2 ? 1.25 : 1)));
        return Experience.of(new Population(Map.of("sex", sex)), deaths, exposure);
    }

    private static final Experience MEN = data("male", 3000, 1000, 500);
    private static final Experience WOMEN = data("female", 3000, 3000, 1500);

    @TempDir
    Path folder;

    /** Through a file, since only its years can be excluded. */
    private Results run(String dataKeys, String valuation, Experience... members) {
        StringBuilder rows = new StringBuilder("sex,cause,age,year,deaths,exposure\n");
        for (Experience data : members) {
            data.exposure().map((cause, age, year, people) -> {
                if (people > 0) {
                    rows.append("%s,%s,%s,%s,%s,%s\n"
                            .formatted(
                                    data.population().name(),
                                    cause,
                                    age,
                                    year,
                                    data.deaths().at(cause, age, year),
                                    people));
                }
                return people;
            });
        }
        Path file = folder.resolve("deaths.csv");
        try {
            Files.writeString(file, rows);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Methods.study("{model: observed, horizon: 2, data: {file: '" + file + "', transient: new, " + dataKeys
                        + "}, valuations: {it: {" + valuation
                        + "}}, scenarios: {worse: {steps: [{type: shock, causes: old, factor: 1.1}]}}}")
                .run();
    }

    private static double find(List<Figure> figures, String measure, String cause, int year) {
        return figures.stream()
                .filter(figure -> figure.label().name().equals(measure)
                        && cause.equals(figure.label().cause())
                        && figure.label().year() == year)
                .findFirst()
                .orElseThrow()
                .central();
    }

    /** The men have the rate 0.05 at ages 75-84 together. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            standard: european-2013                                          | 760     | 9000
            standard: european-2013, ages: 75-84                             | 360     | 6500
            standard: us-2000                                                | 4723.38 | 60350
            standard: who-2000                                               | 2351.24 | 30640
            standard: 2020                                                   | 280     | 4500
            standard: [{age: 85+, weight: 1}, {age: 75-84, weight: 3}]       | 0.31    | 4
            """)
    void aStandardisedRateIsTheStandardsDeathsOverItsPeople(String keys, double deaths, double people) {
        List<Figure> figures = run("", "type: standardised-rate, per: 1, " + keys, MEN)
                .only()
                .baseline()
                .figures();
        assertThat(find(figures, "value", "total", 2019)).isCloseTo(deaths / people, within(1e-14));
        assertThat(find(figures, "value", "new", 2020)).isCloseTo(0.01, within(1e-14));
    }

    @Test
    void acrossTheSexesTheirPeopleAreTakenTogether() {
        List<Figure> rates = run(
                        "pool: [sex]",
                        "type: standardised-rate, standard: us-2000, ages: 75-84, across: sex",
                        WOMEN,
                        MEN)
                .values("all", "base")
                .baseline()
                .figures();
        assertThat(find(rates, "value", "total", 2019))
                .isCloseTo(1e5 * (6000 * 0.04 + 4000 * 0.08) / 10000, within(1e-9));
        List<Figure> excess = run(
                        "pool: [sex]", "type: excess-deaths, years: 2020, against: 2019, across: sex", WOMEN, MEN)
                .values("all", "base")
                .baseline()
                .figures();
        assertThat(find(excess, "value", "new", 2020)).isCloseTo(240, within(1e-9));
    }

    /** The National Center for Health Statistics gives these rates for 2019, and 715.2 as their age-adjusted mean. */
    @Test
    void theUnitedStatesOfficialRate() {
        int[] starts = {0, 1, 5, 15, 25, 35, 45, 55, 65, 75, 85};
        double[] rates = {553.0, 23.3, 13.4, 69.7, 128.8, 199.2, 392.4, 883.3, 1764.6, 4308.3, 13228.6};
        Ages ages = new Ages(IntStream.range(0, 11)
                .mapToObj(at -> at < 10 ? AgeBand.of(starts[at], starts[at + 1] - 1) : AgeBand.from(85))
                .toList());
        Surface table = Surface.of(new Grid(List.of("all"), ages, new Span(2019, 2019)), (c, a, y) -> rates[a] / 1e5);
        assertThat(Fixtures.value("type: standardised-rate, standard: us-2000", table))
                .isCloseTo(715.2, within(0.05));
    }

    @Test
    void agesThatAClosureAddsFollowTheLifeTableWithAWarning() {
        Ages closed = new Ages(List.of(AgeBand.of(75, 79), AgeBand.of(80, 84), AgeBand.of(85), AgeBand.from(86)));
        Surface rates = Surface.of(
                new Grid(GRID.causes(), closed, new Span(2018, 2021)), (c, a, y) -> c == 1 ? 0 : a == 3 ? 0.4 : 0.1);
        PoolScope scope = new PoolScope(
                new Scope(MEN.population(), rates.grid(), 2021),
                List.of(MEN.population()),
                View.RUN_OFF,
                List.of(MEN),
                List.of(2020));
        PooledValuation valuation = PooledValuator.of(
                        Fixtures.valuator("type: standardised-rate, standard: us-2000, ages: 85+, per: 1"))
                .prepare(scope, List.of(rates), DependenceStructure.independent());
        assertThat(valuation.value(rates, rates)[0])
                .isCloseTo(1 / Fixtures.value("type: life-expectancy, age: 85", rates), within(1e-14));
        assertThat(valuation.warnings()).singleElement().asString().contains("the life table stands in");
        assertThatThrownBy(() -> PooledValuator.of(Fixtures.valuator("type: excess-deaths, years: 2020"))
                        .needs(scope))
                .hasMessageContaining("the closure has replaced the band 85+");
    }

    /** In 2020 the men's 9,000 years expect 560 deaths, and have 700 of the old cause and 90 of the new. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            exclude-years: [2020] | years: 2020
            weights: {}           | years: 2020, against: 2018-2019
            """)
    void excessDeathsAreThoseObservedLessThoseExpected(String dataKeys, String keys) {
        List<Figure> figures = run(dataKeys, "type: excess-deaths, " + keys, MEN)
                .only()
                .baseline()
                .figures();
        assertThat(find(figures, "value", "old", 2020)).isCloseTo(140, within(1e-9));
        assertThat(find(figures, "value", "new", 2020)).isCloseTo(90, within(1e-9));
        assertThat(find(figures, "ratio", "total", 2020)).isCloseTo(790.0 / 560, within(1e-12));
        assertThat(figures)
                .filteredOn(figure -> figure.label().equals(new Label("by-age", "total", AgeBand.from(80), 2020)))
                .singleElement()
                .satisfies(figure -> assertThat(figure.central()).isCloseTo(80 + 30, within(1e-9)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [2019]       | years: 2019                | 1
            [2019]       | years: 2019, against: 2018 | 0
            [2020]       | years: 2020-2021           | 0
            [2019]       | years: 2021                | 0
            """)
    void fittedYearsAfterTheExcessAreWarnedOf(String excluded, String keys, int warnings) {
        assertThat(run("exclude-years: " + excluded, "type: excess-deaths, " + keys, MEN)
                        .only()
                        .warnings())
                .filteredOn(warning -> warning.contains("also rest on the fit to 2020"))
                .hasSize(warnings);
    }

    @Test
    void spreadingTheBandsOverSingleAgesKeepsTheirDeaths() {
        Results results = run("exclude-years: [2020]", "type: excess-deaths, years: 2020", MEN);
        assertThat(results.only().checks())
                .filteredOn(row -> row.check().name().equals("age-bands"))
                .isNotEmpty()
                .allMatch(row -> row.check().value() < 1e-3);
    }

    @Test
    void aScenariosExcessFallsOnTheLastYearsPeople() {
        Results results = run("", "type: excess-deaths, years: 2021+", MEN);
        assertThat(find(results.only().baseline().figures(), "value", "total", 2021))
                .isZero();
        assertThat(find(results.only().scenario("worse").figures(), "cumulative", "total", 2022))
                .isCloseTo(140, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            excess-deaths, years: 2020                                                        | the model is fitted to 2020
            excess-deaths, against: 2015-2019                                                 | the data covers 2018-2020
            excess-deaths, ages: 77+                                                          | cannot be split at 77
            excess-deaths, ages: 70+                                                          | counts people at ages 75+
            standardised-rate, standard: 2021                                                 | give one of those years
            standardised-rate, standard: us-2000, ages: 80+                                   | the band 75-84 of the standard
            standardised-rate, standard: european-2013, ages: 75-89                           | the band 85+ of the rates
            standardised-rate, standard: european-2013, ages: 75-89                           | such as ages: 75-84
            standardised-rate, standard: us-2000, ages: 80+                                   | such as ages: 85+
            standardised-rate, standard: european-2013, ages: 0+                              | give ages within 75+
            standardised-rate, standard: [{age: 75-81, weight: 1}, {age: 82+, weight: 1}]     | cut across each other
            standardised-rate, standard: [{age: 75, weight: 1}, {age: 80, weight: 1}]         | leave a gap
            standardised-rate, standard: [{age: 75+, weight: 0}]                              | give some people
            """)
    void refuses(String keys, String words) {
        assertThatThrownBy(() -> run("", "type: " + keys, MEN))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(words);
    }

    @Test
    void deathsAreNotCountedFromGapsOrFromRatesAlone() {
        assertThatThrownBy(() -> run(
                        "",
                        "type: excess-deaths, years: 2020, against: 2019",
                        MEN.without((c, a, y) -> a == 1 && y == 1)))
                .hasMessageContaining("at age 80-84 in 2019");
        assertThatThrownBy(() -> Methods.study(
                                "{model: observed, valuations: {it: {type: excess-deaths}}}",
                                Experience.ofRates(Population.ALL, Surface.of(GRID, MEN::rate)))
                        .check())
                .hasMessageContaining("there are only rates");
    }
}
