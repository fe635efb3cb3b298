package org.graunt.report;

import java.util.Arrays;
import java.util.List;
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

/** Pays each year's death rates at the first age in all groups, less a premium, in a line named like markup. */
final class WholeBook implements PooledValuator {
    private static final int YEARS = 5;

    @Override
    public List<String> across() {
        return List.of("group");
    }

    @Override
    public List<Need> needs(PoolScope scope) {
        return List.of();
    }

    @Override
    public PooledValuation prepare(PoolScope scope, List<Surface> baseline, DependenceStructure dependence) {
        int first = scope.scope().firstProjectedYear();
        int start = first - scope.scope().grid().years().first();
        return new PooledValuation() {
            @Override
            public List<Label> figures() {
                return List.of(Label.of(Valuation.VALUE));
            }

            @Override
            public PathValues value(PoolRates path) {
                double[] benefits = new double[YEARS];
                double[] premiums = new double[YEARS];
                double[] net = new double[YEARS];
                Arrays.setAll(
                        benefits,
                        t -> path.rates().stream()
                                .mapToDouble(rates -> rates.total(0, start + t))
                                .sum());
                Arrays.fill(premiums, 0.1);
                Arrays.setAll(net, t -> benefits[t] - premiums[t]);
                return new PathValues(
                        new double[] {Arrays.stream(net).sum()},
                        List.of(new CashFlow(Studies.MARKUP, first, benefits, premiums, new double[YEARS], net)));
            }
        };
    }
}
