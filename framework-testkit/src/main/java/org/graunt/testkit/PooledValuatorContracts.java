package org.graunt.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.graunt.api.Valuator;
import org.graunt.api.data.Experience;
import org.graunt.api.pool.CashFlow;
import org.graunt.api.pool.PooledValuator;
import org.graunt.core.results.CashFlowYear;
import org.graunt.core.results.Figure;
import org.graunt.core.results.PopulationValues;
import org.graunt.core.results.Results;
import org.graunt.core.results.ScenarioValues;

/**
 * The contracts of a {@link PooledValuator}, on both sexes. The pipeline itself refuses cash flows that are not finite, or
 * whose lines and years change between paths.
 */
final class PooledValuatorContracts {
    private static final double ROUNDING = 1e-7;

    private static final Experience MEN = RateContracts.TO_THE_END_OF_LIFE;
    private static final Experience WOMEN = SimulatedPopulation.of("female")
            .during(MEN.grid().years())
            .experience(MEN.grid().ages(), Samples.CAUSES);

    private PooledValuatorContracts() {}

    static Map<String, Runnable> of(Supplier<Valuator> valuators) {
        Map<String, Runnable> contracts = new LinkedHashMap<>();
        contracts.put("gives distinct figures and cash flows that add up, the same each time", () -> {
            List<PopulationValues> first = run(valuators, 4, WOMEN, MEN).values();
            assertThat(run(valuators, 4, WOMEN, MEN).values())
                    .as("a second run gives the same numbers")
                    .isEqualTo(first);
            assertThat(first).anyMatch(each -> !each.baseline().figures().isEmpty());
            first.forEach(each -> requireSound(each.scenario("nothing")));
        });
        contracts.put("finds a member by its keys, and not by its place in the pool", () -> {
            Results reversed = run(valuators, 0, MEN, WOMEN);
            for (PopulationValues expected : run(valuators, 0, WOMEN, MEN).values()) {
                String name = expected.population().name();
                List<Figure> found =
                        reversed.values(name, expected.caseName()).baseline().figures();
                for (Figure figure : expected.baseline().figures()) {
                    assertThat(found)
                            .as("%s of %s, with the members in the other order", figure.label(), name)
                            .anyMatch(twin -> twin.label().equals(figure.label())
                                    && Math.abs(twin.central() - figure.central())
                                            <= ROUNDING * (1 + Math.abs(figure.central())));
                }
            }
        });
        return contracts;
    }

    private static Results run(Supplier<Valuator> valuators, int paths, Experience... members) {
        return Methods.study("{horizon: 60, data: {pool: [sex]}}", members)
                .with("simulation", paths == 0 ? null : Map.of("paths", paths))
                .model(new OneIndexModel())
                .scenario("nothing", (crude, scope, dependence) -> crude)
                .valuation("figure", valuators.get())
                .run();
    }

    /** Of a scenario that changes no rate, which must not differ from the baseline by chance either. */
    private static void requireSound(ScenarioValues unshocked) {
        assertThat(unshocked.figures()).extracting(Figure::label).doesNotHaveDuplicates();
        assertThat(unshocked.figures())
                .allSatisfy(figure -> assertThat(figure.change()).isIn(0.0, null))
                .as("a scenario that changes no rate changes no path; draw only from PoolRates.random()")
                .allMatch(figure ->
                        figure.changeSpread() == null || figure.changeSpread().sd() == 0);
        assertThat(unshocked.cashFlows())
                .extracting(flow -> flow.line() + " in " + flow.year())
                .doesNotHaveDuplicates();
        Map<Integer, List<CashFlowYear>> parts = unshocked.cashFlows().stream()
                .filter(flow -> !flow.line().equals(CashFlow.TOTAL))
                .collect(Collectors.groupingBy(CashFlowYear::year));
        unshocked.cashFlows().stream()
                .filter(flow -> flow.line().equals(CashFlow.TOTAL) && !parts.isEmpty())
                .forEach(total -> requireSum(total, parts.getOrDefault(total.year(), List.of())));
    }

    private static void requireSum(CashFlowYear total, List<CashFlowYear> parts) {
        for (ToDoubleFunction<CashFlowYear> amount : List.<ToDoubleFunction<CashFlowYear>>of(
                CashFlowYear::benefits, CashFlowYear::premiums, CashFlowYear::expenses, CashFlowYear::presentValue)) {
            double size = parts.stream().mapToDouble(amount).map(Math::abs).sum();
            assertThat(amount.applyAsDouble(total))
                    .as("the line '%s' in %d is the sum of the others", CashFlow.TOTAL, total.year())
                    .isCloseTo(parts.stream().mapToDouble(amount).sum(), within(ROUNDING * size));
        }
    }
}
