package org.graunt.api.pool;

import java.util.List;
import org.graunt.api.Valuation;
import org.graunt.api.data.Surface;
import org.graunt.api.result.Check;
import org.graunt.api.result.Estimate;

/**
 * A {@link PooledValuator} made ready for one pool and case. The framework calls the methods that take {@link
 * PoolRates}; those that take one population's rates serve programs that value a population on its own.
 */
public interface PooledValuation extends Valuation {

    /** The figures, and any cash flows, of one scenario on the central path or on a random one. */
    PathValues value(PoolRates rates);

    /**
     * How many more numbers follow the {@link #figures()} in every path's values. They are not reported, and serve only
     * {@link #distributionFigures}, where they follow the figures too.
     */
    default int workings() {
        return 0;
    }

    /** Further figures for the central path only. */
    default List<Estimate> centralFigures(PoolRates rates) {
        return List.of();
    }

    /**
     * Further figures that get intervals, and whose values on the paths follow from those of all paths together. It is
     * called as {@link #distributionFigures} is, and must give the same labels in every scenario.
     */
    default List<PathFigure> pathFigures(double[] central, double[][] paths) {
        return List.of();
    }

    /** Its own checks on a scenario's central rates. */
    default List<Check> checks(PoolRates rates) {
        return List.of();
    }

    @Override
    default double[] value(Surface rates, Surface baseline) {
        return value(PoolRates.of(rates, baseline)).figures();
    }

    @Override
    default List<Estimate> centralFigures(Surface rates, Surface baseline) {
        return centralFigures(PoolRates.of(rates, baseline));
    }

    @Override
    default List<Check> checks(Surface rates, Surface baseline) {
        return checks(PoolRates.of(rates, baseline));
    }
}
