package org.graunt.plugin.multinomial.coda;

import java.util.List;
import java.util.stream.IntStream;
import org.graunt.api.IndexFit;
import org.graunt.api.PeriodIndex;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.result.Findings;
import org.graunt.numerics.series.Gaps;

/** A fitted composition: clr = α + Σ loadings × index, over its components. */
record CodaFit(Experience experience, double[] alpha, List<Component> components, Findings findings)
        implements IndexFit {

    /** One product of an index and loadings of unit length, which act on the parts from {@code firstPart} on. */
    record Component(PeriodIndex index, int firstPart, double[] loadings) {}

    @Override
    public List<PeriodIndex> indices() {
        return components.stream().map(Component::index).toList();
    }

    @Override
    public Surface fitted() {
        Span years = experience.grid().years();
        return rates(
                experience.grid(),
                indices().stream()
                        .map(index -> Gaps.followingDrift(IntStream.rangeClosed(years.first(), years.last())
                                .mapToDouble(index::at)
                                .toArray()))
                        .toArray(double[][]::new));
    }

    /**
     * The all-cause rate at the youngest age {@code ahead} years after the last year with data, with each index at its
     * mean drift, over what the fitted rate's own mean trend would give. The parts sum to 1, so one that grows presses
     * down all others, ever faster; the youngest rate shows that alone, as it has all parts in its denominator.
     */
    double againstOwnTrend(int ahead) {
        int[] known = components.get(0).index().knownYears();
        int first = known[0];
        int last = known[known.length - 1];
        double reach = (double) ahead / (last - first);
        Surface three = rates(
                experience.grid().following(3),
                indices().stream()
                        .map(k ->
                                new double[] {k.at(first), k.at(last), k.at(last) + reach * (k.at(last) - k.at(first))})
                        .toArray(double[][]::new));
        return three.total(0, 2) / (three.total(0, 1) * Math.pow(three.total(0, 1) / three.total(0, 0), reach));
    }

    @Override
    public Surface rates(double[][] future) {
        return rates(experience.grid().following(future[0].length), future);
    }

    private Surface rates(Grid grid, double[][] indices) {
        LifeTableDeaths deaths = new LifeTableDeaths(grid);
        double[] rates = new double[grid.size()];
        double[] logs = new double[alpha.length];
        for (int year = 0; year < grid.yearCount(); year++) {
            System.arraycopy(alpha, 0, logs, 0, logs.length);
            for (int i = 0; i < indices.length; i++) {
                Component component = components.get(i);
                for (int k = 0; k < component.loadings.length; k++) {
                    logs[component.firstPart + k] += component.loadings[k] * indices[i][year];
                }
            }
            deaths.toRates(logs, grid, year, rates);
        }
        return Surface.wrap(grid, rates);
    }
}
