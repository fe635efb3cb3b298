package org.graunt.core.backtest;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.graunt.api.PeriodIndex;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.api.result.Label;
import org.graunt.numerics.bilinear.Bilinear;
import org.graunt.numerics.bilinear.PoissonBilinear;
import org.graunt.numerics.series.RandomWalk;

/**
 * The yardstick: Lee-Carter on all causes together, fitted by Poisson likelihood to the last 20 years and started from
 * the observed rates, as Lee and Miller (2001) advise. μ(x, T + h) = m(x, T) exp(β_x (κ_{T+h} − κ_T)), where κ is a
 * random walk whose drift is uncertain. An age with no deaths in year T starts from its fitted rate.
 */
final class LeeMiller {
    static final String NAME = "lee-miller";
    private static final int YEARS_FITTED = 20;

    private final Grid future;
    private final double[] beta;
    private final double[] jumpOff;
    private final double lastIndex;
    private final RandomWalk walk;

    /** @throws InputException if the data is too little for it */
    LeeMiller(Experience known, int horizon) {
        Span all = known.grid().years();
        Span years = new Span(Math.max(all.first(), all.last() - YEARS_FITTED + 1), all.last());
        Experience data = allCauses(known.during(years));
        long seen = IntStream.range(0, years.size())
                .filter(year -> data.isObserved(0, year))
                .count();
        if (seen < RandomWalk.FEWEST_YEARS) {
            throw new InputException("it needs " + RandomWalk.FEWEST_YEARS + " years with all causes");
        }
        Bilinear fit = PoissonBilinear.fit(data, 0);
        if (!fit.converged()) {
            throw new InputException("its fit has not converged");
        }
        PeriodIndex kappa = PeriodIndex.copyOf(new Label("kappa", Grid.TOTAL, null, null), years, fit.kappa());
        int last = kappa.knownYears()[kappa.knownYears().length - 1];
        future = data.grid().following(horizon);
        walk = RandomWalk.calibrate(List.of(kappa), new int[] {years.first()}, true);
        lastIndex = kappa.at(last);
        beta = fit.beta();
        jumpOff = fit.alpha();
        for (int age = 0; age < beta.length; age++) {
            double observed = data.rate(0, age, last - years.first());
            jumpOff[age] = observed > 0 ? observed : Math.exp(jumpOff[age] + beta[age] * lastIndex);
        }
    }

    /** The sum of the causes, with no weight where any of them has none. */
    static Experience allCauses(Experience data) {
        Grid grid =
                new Grid(List.of(Grid.TOTAL), data.grid().ages(), data.grid().years());
        Surface rates = Surface.of(data.grid(), data::rate);
        Surface exposure = Surface.of(
                grid,
                (cause, age, year) -> Double.isNaN(rates.total(age, year))
                        ? 0
                        : data.exposure().get(0, age, year));
        Surface deaths = Surface.of(
                grid,
                (cause, age, year) ->
                        exposure.get(0, age, year) > 0 ? rates.total(age, year) * exposure.get(0, age, year) : 0);
        return Experience.of(data.population(), deaths, exposure);
    }

    Surface central() {
        return rates(walk.central(future.yearCount())[0]);
    }

    Surface path(RandomGenerator random) {
        return rates(walk.path(future.yearCount(), random)[0]);
    }

    private Surface rates(double[] kappa) {
        return Surface.of(future, (cause, age, year) -> jumpOff[age] * Math.exp(beta[age] * (kappa[year] - lastIndex)));
    }
}
