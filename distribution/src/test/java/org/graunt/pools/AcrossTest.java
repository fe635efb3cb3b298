package org.graunt.pools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Population;
import org.graunt.api.data.Span;
import org.graunt.api.input.InputException;
import org.graunt.core.Study;
import org.graunt.core.results.CashFlowYear;
import org.graunt.core.results.Figure;
import org.graunt.core.results.PopulationValues;
import org.graunt.core.results.Results;
import org.graunt.core.results.ScenarioValues;
import org.graunt.report.Reports;
import org.graunt.testkit.Methods;
import org.graunt.testkit.SimulatedPopulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Valuations that see a whole pool: what they are handed, and where their results appear. */
class AcrossTest {
    private static final String MANIFEST = """
            model: lee-carter
            horizon: 4
            simulation: {paths: 100}
            scenarios: {worse: {steps: [{type: shock, factor: 2}]}}
            """;

    private static Experience population(String region, String sex) {
        Experience plain =
                SimulatedPopulation.of(sex).during(new Span(2008, 2019)).experience(Ages.single(80, 83), 1);
        Map<String, String> keys = new LinkedHashMap<>();
        if (!region.isEmpty()) {
            keys.put("region", region);
        }
        keys.put("sex", sex);
        return Experience.of(new Population(keys), plain.deaths(), plain.exposure());
    }

    private static Study sexes() {
        return Methods.study(MANIFEST, population("", "female"), population("", "male"));
    }

    private static Study regions() {
        return Methods.study(
                        MANIFEST,
                        population("north", "female"),
                        population("north", "male"),
                        population("south", "female"),
                        population("south", "male"))
                .with("data.pool", List.of("sex"));
    }

    @Test
    void aWholeHasSensitivitiesToAShockOfAllItsMembers(@TempDir Path folder) throws IOException {
        Results results = sexes().with("data.pool", List.of("sex"))
                .with("simulation", null)
                .with("sensitivities.size", 1)
                .valuation("book", Survivors.over("sex"))
                .run();
        PopulationValues all = results.values("all", "base");
        double doubled = all.scenario("worse").value("book").change();
        assertThat(all.baseline().value("book").sensitivities())
                .singleElement()
                .satisfies(total -> assertThat(total.up()).isEqualTo(doubled));
        Reports.writeFolder(results, folder);
        assertThat(Files.readAllLines(folder.resolve("sensitivities.csv")).get(1))
                .startsWith("all,base,book,value,")
                .contains(",total,1,");
    }

    @Test
    void aWholeIsTheSumOfItsMembersAndAppearsInEveryFile(@TempDir Path folder) throws IOException {
        Results results = sexes().with("data.pool", List.of("sex"))
                .valuation("each", Survivors.over())
                .valuation("book", Survivors.over("Sex"))
                .run();
        assertThat(results.outcomes()).hasSize(2);
        assertThat(results.values().stream().map(each -> each.population().name()))
                .containsExactly("female", "male", "all");
        PopulationValues all = results.values("all", "base");
        Figure book = all.scenario("worse").value("book");
        Figure female = results.outcome("female", "base").scenario("worse").value("each");
        Figure male = results.outcome("male", "base").scenario("worse").value("each");
        assertThat(book.central()).isCloseTo(female.central() + male.central(), within(1e-12));
        assertThat(book.change()).isCloseTo(female.change() + male.change(), within(1e-12));
        assertThat(book.changeSpread().mean())
                .isCloseTo(female.changeSpread().mean() + male.changeSpread().mean(), within(1e-12));
        assertThat(results.outcomes().get(0).baseline().figures())
                .allMatch(figure -> figure.valuation().equals("each"));
        assertThat(results.record().warnings()).anyMatch(warning -> warning.startsWith("[all] check lives failed"));

        Reports.writeFolder(results, folder);
        assertThat(Files.readString(folder.resolve("values.csv"))).contains("\nall,base,worse,book,paths,,,,100,");
        assertThat(Files.readString(folder.resolve("changes.csv"))).contains("\nall,base,worse,book,value,");
        assertThat(Files.readString(folder.resolve("checks.csv"))).contains("\nall,base,baseline,lives,2,1,0,");
        assertThat(Files.readString(folder.resolve("rates.csv"))).doesNotContain("\nall,");
        List<String> flows = Files.readAllLines(folder.resolve("cash-flows.csv"));
        assertThat(flows.get(0))
                .startsWith("population,case,scenario,valuation,line,year,benefits,premiums,expenses,present-value,"
                        + "benefits-mean,benefits-sd,benefits-q")
                .contains(",premiums-mean,", ",net-mean,");
        assertThat(flows).hasSize(1 + 3 * 2 * Survivors.YEARS);
    }

    @Test
    void cashFlowsHaveTheDistributionOfTheFigureThatEqualsThem() {
        ScenarioValues baseline = sexes().valuation("each", Survivors.over())
                .run()
                .values("male", "base")
                .baseline();
        Figure first = baseline.figures().get(1);
        CashFlowYear flow = baseline.cashFlows().get(0);
        assertThat(flow.year()).isEqualTo(2020);
        assertThat(flow.benefits()).isEqualTo(first.central());
        CashFlowYear.Amount benefits = flow.spreads().benefits();
        assertThat(benefits.sd()).isCloseTo(first.spread().sd(), within(1e-12));
        for (int q = 0; q < benefits.quantiles().size(); q++) {
            assertThat(benefits.quantiles().get(q))
                    .isCloseTo(
                            first.spread().quantiles().get(q),
                            within((first.spread().max() - first.spread().min()) / 64));
        }
    }

    @Test
    void aWholeKeepsTheOtherKeys() {
        Results results = regions().valuation("book", Survivors.over("sex")).run();
        assertThat(results.values("south", "base").members().stream().map(Population::name))
                .containsExactly("south/female", "south/male");
        assertThat(results.outcomes())
                .allMatch(each -> each.baseline().figures().isEmpty());
    }

    @Test
    void aPathHasOneSetOfNumbersInAPoolAndAnotherInTheNext() {
        List<Long> drawn = Collections.synchronizedList(new ArrayList<>());
        Survivors spy = new Survivors(List.of(), 0, rates -> {
            assertThat(rates.rates()).hasSize(2);
            if (rates.random() != null) {
                drawn.add(rates.random().generator().nextLong());
            }
        });
        regions().valuation("one", spy).valuation("other", spy).run();
        Map<Long, Long> times = drawn.stream().collect(Collectors.groupingBy(number -> number, Collectors.counting()));
        assertThat(times).as("two pools of 100 paths").hasSize(200);
        assertThat(times.values()).as("two members, scenarios and valuations").containsOnly(8L);
    }

    @Test
    void refusesKeysThatAreUnknownOrNotPooled() {
        assertThatThrownBy(sexes().valuation("book", Survivors.over("sex"))::check)
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("valuations.book", "female and male", "set data.pool: [sex]");
        assertThatThrownBy(regions().valuation("book", Survivors.over("region", "sex"))::check)
                .hasMessageContaining("set data.pool: [sex, region]");
        assertThatThrownBy(regions().valuation("book", Survivors.over("sx"))::check)
                .hasMessageContainingAll("valuations.book", "across", "'sx'", "sex");
    }

    @Test
    void oneSexNeedsNoPool() {
        Results results = Methods.study(MANIFEST, population("", "male"))
                .valuation("each", Survivors.over())
                .valuation("book", Survivors.over("sex"))
                .run();
        assertThat(results.values("all", "base").baseline().value("book").spread())
                .isEqualTo(results.only().baseline().value("each").spread());
    }
}
