package org.graunt.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import org.graunt.api.DependenceStructure;
import org.graunt.api.Valuation;
import org.graunt.api.data.Surface;
import org.graunt.api.pool.CashFlow;
import org.graunt.api.pool.PathValues;
import org.graunt.api.pool.PoolRates;
import org.graunt.api.pool.PoolScope;
import org.graunt.api.pool.PooledValuation;
import org.graunt.api.pool.PooledValuator;
import org.graunt.api.result.Label;
import org.junit.jupiter.api.Test;

class PooledValuatorContractsTest {
    private static void hold(BiFunction<PoolScope, PoolRates, PathValues> value) {
        PooledValuator valuator = new PooledValuator() {
            @Override
            public List<Need> needs(PoolScope scope) {
                return List.of();
            }

            @Override
            public PooledValuation prepare(PoolScope scope, List<Surface> baseline, DependenceStructure dependence) {
                return new PooledValuation() {
                    @Override
                    public List<Label> figures() {
                        return List.of(Label.of(Valuation.VALUE));
                    }

                    @Override
                    public PathValues value(PoolRates rates) {
                        return value.apply(scope, rates);
                    }
                };
            }
        };
        PooledValuatorContracts.of(() -> valuator).values().forEach(Runnable::run);
    }

    private static CashFlow line(String name, int year, double benefit) {
        return new CashFlow(name, year, new double[] {benefit}, new double[1], new double[1], new double[1]);
    }

    private static PathValues paying(CashFlow... lines) {
        return new PathValues(new double[] {1}, List.of(lines));
    }

    @Test
    void aMemberMustBeFoundByItsKeys() {
        hold((scope, path) ->
                PathValues.of(path.rates().get(scope.covered().get(0)).total(30, 0)));
        assertThatThrownBy(() ->
                        hold((scope, path) -> PathValues.of(path.rates().get(0).total(30, 0))))
                .hasMessageContaining("in the other order");
    }

    @Test
    void aTotalMustBeTheSumOfItsLines() {
        assertThatThrownBy(() -> hold((scope, path) -> paying(line("a", 2020, 1), line(CashFlow.TOTAL, 2020, 2))))
                .hasMessageContaining("is the sum of the others");
    }

    @Test
    void thePipelineBlamesFlowsThatChangeTheirYearsOrAreNoNumbers() {
        AtomicInteger year = new AtomicInteger(2020);
        assertThatThrownBy(() -> hold((scope, path) -> paying(line("a", year.getAndIncrement(), 1))))
                .hasMessageContaining("the same lines and years on every path");
        assertThatThrownBy(() -> hold((scope, path) -> paying(line("a", 2020, path.random() == null ? 1 : Double.NaN))))
                .hasMessageContaining("NaN among the cash flows of line 'a' in 2020");
    }
}
