package org.graunt.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Population;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.core.Graunt;
import org.graunt.core.results.Figure;
import org.graunt.core.results.Monitor;
import org.graunt.core.results.Outcome;
import org.graunt.core.results.Results;
import org.graunt.core.results.Score;
import org.graunt.numerics.smooth.Ungrouping;
import org.graunt.testkit.Methods;
import org.graunt.testkit.RealData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** With {@code data.ungroup}, bands give the figures that the single ages behind them give. */
class AgeBandsTest {
    @Test
    void fiveYearCoverFromTenYearBands(@TempDir Path folder) throws IOException {
        StringBuilder text = new StringBuilder("year,age,deaths,exposure\n");
        for (int age = 55; age < 85; age++) {
            text.append("2019," + age + "," + Math.round(4894 * Math.exp(0.1 * (age - 55))) + ",1000000\n");
        }
        Files.writeString(folder.resolve("deaths.csv"), text);
        Results results = Graunt.fromClassPath()
                .study(Files.writeString(folder.resolve("study.yaml"), """
                        data: {file: deaths.csv, bands: 10, ungroup: true}
                        model: observed
                        horizon: 10
                        valuations: {term: {type: term-insurance, age: [55, 60], term: 5, amount: 1000, interest: 2%}}
                        """))
                .run();
        List<Figure> covers = results.only().baseline().figures().stream()
                .filter(figure -> figure.label().name().equals("value"))
                .toList();
        assertThat(covers.get(0).central()).isCloseTo(27.928, withinPercentage(1));
        assertThat(covers.get(1).central()).isCloseTo(45.606, withinPercentage(1));
        assertThat(results.record().warnings()).singleElement().asString().contains("data.ungroup", "55-64");
    }

    @Test
    void fiveYearCoverInTheUnitedStates() {
        String keys = "{ages: 30-99, years: 2000-2019";
        List<Experience> counted = RealData.populations("usa.csv", keys + "}");
        List<Experience> spread = RealData.populations("usa.csv", keys + ", bands: 5, ungroup: true}");
        for (int sex = 0; sex < 2; sex++) {
            for (int year = 0; year < 20; year++) {
                for (int age = 0; age <= 65; age++) {
                    assertThat(dyingInFiveYears(spread.get(sex), age, year))
                            .isCloseTo(dyingInFiveYears(counted.get(sex), age, year), withinPercentage(2));
                }
            }
        }
    }

    private static double dyingInFiveYears(Experience data, int from, int year) {
        return -Math.expm1(-IntStream.range(from, from + 5)
                .mapToDouble(
                        age -> data.deaths().total(age, year) / data.exposure().get(0, age, year))
                .sum());
    }

    /** Last year's rates miss the next by the same deaths in each band, however those are spread within it. */
    @Test
    void aBacktestScoresTheBandsThatWereCounted() {
        Ages bands = new Ages(IntStream.range(0, 4)
                .mapToObj(i -> AgeBand.of(60 + 5 * i, 64 + 5 * i))
                .toList());
        Grid grid = new Grid(List.of("all"), bands, new Span(2017, 2019));
        Experience counted = Experience.of(
                Population.ALL,
                Surface.of(grid, (c, a, y) -> Math.pow(1.6, a) * (y == 2 ? 44 + 10 * (a % 2) : 50)),
                Surface.of(grid, (c, a, y) -> 5000));
        String manifest = "model: observed\nbacktest: {origins: [2018], horizon: 1}\nsimulation: {paths: 20}";
        List<List<Double>> scores = Stream.of(counted, Ungrouping.of(counted, Set.of()))
                .map(data -> Methods.study(manifest, data).backtest(Monitor.NONE).scores().stream()
                        .filter(score -> Set.of("cells", "deviance").contains(score.metric()))
                        .map(Score::value)
                        .toList())
                .toList();
        assertThat(scores.get(1))
                .hasSize(4)
                .zipSatisfy(scores.get(0), (spread, own) -> assertThat(spread).isCloseTo(own, withinPercentage(1)));
    }

    /** The expected changes are those of the same study on single ages. */
    @Test
    void scenariosUnderACopula() {
        Experience men = RealData.experience(
                "usa.csv",
                "{select: {sex: male}, ages: 55-89, years: 2000-2019, bands: 5, ungroup: true, causes: {cancer: cancer,"
                        + " circulatory: circulatory, dementia: [mental, nervous], respiratory: respiratory,"
                        + " external: external, other: rest}}");
        Outcome outcome = Methods.study("""
                model: auto
                horizon: 56
                closure: top-down
                dependence: {type: clayton, theta: 4, fit: crude}
                scenarios:
                  cure: {steps: [{type: shock, causes: [cancer], factor: 0}]}
                  flu: {steps: [{type: shock, causes: [respiratory], factor: 3, until: 2020}]}
                valuations:
                  cover: {type: term-insurance, age: 75, term: 10, amount: 100000, interest: 1.5%}
                  annuity: {type: annuity, age: 85, interest: 1.5%}
                  winter: {type: term-insurance, age: 85, term: 1, amount: 100000, interest: 0}
                """, men).run().only();
        assertThat(outcome.scenario("cure").value("cover").change()).isCloseTo(-3080, withinPercentage(5));
        assertThat(outcome.scenario("cure").value("annuity").change()).isCloseTo(0.186, withinPercentage(5));
        assertThat(outcome.scenario("flu").value("winter").change()).isCloseTo(2398, withinPercentage(5));
    }
}
