package org.graunt.pools;

import java.util.List;
import java.util.function.Consumer;
import org.graunt.api.DependenceStructure;
import org.graunt.api.Valuation;
import org.graunt.api.data.Surface;
import org.graunt.api.pool.CashFlow;
import org.graunt.api.pool.PathValues;
import org.graunt.api.pool.PoolRates;
import org.graunt.api.pool.PoolScope;
import org.graunt.api.pool.PooledValuation;
import org.graunt.api.pool.PooledValuator;
import org.graunt.api.result.Check;
import org.graunt.api.result.Estimate;
import org.graunt.api.result.Label;

/**
 * Pays 1 a year for three years to one life of the first age in each covered population, against a premium of {@code
 * premium} a year. The figures are the total, and the first year's benefit. {@code spy} sees every call.
 */
record Survivors(List<String> across, double premium, Consumer<PoolRates> spy) implements PooledValuator {
    static final int YEARS = 3;

    static Survivors over(String... keys) {
        return new Survivors(List.of(keys), 0, rates -> {});
    }

    @Override
    public List<Need> needs(PoolScope scope) {
        return List.of();
    }

    @Override
    public PooledValuation prepare(PoolScope scope, List<Surface> baseline, DependenceStructure dependence) {
        int firstYear = scope.scope().firstProjectedYear();
        int start = firstYear - scope.scope().grid().years().first();
        return new PooledValuation() {
            @Override
            public List<Label> figures() {
                return List.of(Label.of(Valuation.VALUE), Label.of("first"));
            }

            @Override
            public PathValues value(PoolRates rates) {
                spy.accept(rates);
                // A last year in which nothing flows.
                double[] benefits = new double[YEARS + 1];
                double[] premiums = new double[YEARS + 1];
                double[] net = new double[YEARS + 1];
                double total = 0;
                for (int member : scope.covered()) {
                    double alive = 1;
                    for (int t = 0; t < YEARS; t++) {
                        alive *= Math.exp(-rates.rates().get(member).total(t, start + t));
                        benefits[t] += alive;
                    }
                }
                for (int t = 0; t < YEARS; t++) {
                    premiums[t] = premium;
                    net[t] = benefits[t] - premium;
                    total += net[t];
                }
                return new PathValues(
                        new double[] {total, benefits[0]},
                        List.of(new CashFlow("pension", firstYear, benefits, premiums, new double[YEARS + 1], net)));
            }

            @Override
            public List<Estimate> distributionFigures(double[] central, double[][] paths) {
                return List.of(Label.of("paths").is(paths[0].length));
            }

            @Override
            public List<Check> checks(PoolRates rates) {
                return List.of(Check.atMost("lives", scope.covered().size(), 1, "it has too many lives", "have fewer"));
            }
        };
    }
}
