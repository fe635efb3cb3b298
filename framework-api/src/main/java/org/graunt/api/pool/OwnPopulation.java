package org.graunt.api.pool;

import java.util.List;
import org.graunt.api.DependenceStructure;
import org.graunt.api.Valuation;
import org.graunt.api.Valuator;
import org.graunt.api.data.Population;
import org.graunt.api.data.Surface;
import org.graunt.api.result.Check;
import org.graunt.api.result.Estimate;
import org.graunt.api.result.Label;

/** Hands a plain valuator the one member of a pool that its figures are about. */
record OwnPopulation(Valuator valuator) implements PooledValuator {

    @Override
    public List<Need> needs(PoolScope scope) {
        return valuator.needs(scope.scope());
    }

    @Override
    public List<String> checkPopulations(List<Population> populations) {
        return valuator.checkPopulations(populations);
    }

    @Override
    public PooledValuation prepare(PoolScope scope, List<Surface> baseline, DependenceStructure dependence) {
        int member = scope.members().indexOf(scope.scope().population());
        return new Own(valuator.prepare(scope.scope(), baseline.get(member), dependence), member);
    }

    private record Own(Valuation valuation, int member) implements PooledValuation {

        @Override
        public List<Label> figures() {
            return valuation.figures();
        }

        @Override
        public PathValues value(PoolRates all) {
            return PathValues.of(
                    valuation.value(all.rates().get(member), all.baseline().get(member)));
        }

        @Override
        public List<Estimate> centralFigures(PoolRates all) {
            return valuation.centralFigures(
                    all.rates().get(member), all.baseline().get(member));
        }

        @Override
        public List<Estimate> distributionFigures(double[] central, double[][] paths) {
            return valuation.distributionFigures(central, paths);
        }

        @Override
        public int pathsWanted() {
            return valuation.pathsWanted();
        }

        @Override
        public String unit(String measure) {
            return valuation.unit(measure);
        }

        @Override
        public List<String> warnings() {
            return valuation.warnings();
        }

        @Override
        public List<Check> checks(PoolRates all) {
            return valuation.checks(all.rates().get(member), all.baseline().get(member));
        }
    }
}
