package org.graunt.plugin.statespace.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.api.GroupedFit;
import org.graunt.api.IndexFit;
import org.graunt.api.PeriodIndex;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;
import org.graunt.api.result.Findings;
import org.graunt.numerics.linear.Matrices;
import org.graunt.numerics.rates.GroupedRates;
import org.graunt.plugin.statespace.em.Estimation;
import org.graunt.plugin.statespace.state.Observations;
import org.graunt.plugin.statespace.state.Parameters;
import org.jspecify.annotations.Nullable;

/**
 * A fitted {@code state-space}. Its indices are the smoothed levels, so any index projector serves it too.
 *
 * @param grouping the fit that the states come from; null if they are the causes
 */
public record StateSpaceFit(
        Experience experience,
        Surface fitted,
        Findings findings,
        @Nullable GroupedFit grouping,
        Observations data,
        Estimation estimation)
        implements IndexFit {

    /** Completes {@code findings} with the estimate's parameters, statistics, warnings and tables. */
    static StateSpaceFit of(
            Experience experience,
            @Nullable GroupedFit grouping,
            Observations data,
            Estimation estimation,
            Findings.Builder findings) {
        Grid grid = experience.grid();
        new FitReport(new StateNames(grid, grouping != null), experience.deaths(), data, estimation, findings)
                .write(grouping);
        Parameters parameters = estimation.parameters();
        double[][] levels = Matrices.transpose(estimation.posterior().levels(data.years));
        Surface fitted = GroupedRates.of(grid, data.stateOf, parameters.alpha(), parameters.beta(), levels);
        return new StateSpaceFit(experience, fitted, findings.build(), grouping, data, estimation);
    }

    public StateNames names() {
        return new StateNames(experience.grid(), grouping != null);
    }

    @Override
    public List<PeriodIndex> indices() {
        return IntStream.range(0, data.states).mapToObj(this::index).toList();
    }

    private PeriodIndex index(int state) {
        double[] values = new double[data.years];
        Arrays.setAll(
                values, t -> data.informs(state, t) ? estimation.posterior().mean(t)[state] : Double.NaN);
        return PeriodIndex.copyOf(
                names().label("kappa", state), experience.grid().years(), values);
    }

    @Override
    public Surface rates(double[][] future) {
        Parameters parameters = estimation.parameters();
        return GroupedRates.of(
                experience.grid().following(future[0].length),
                data.stateOf,
                parameters.alpha(),
                parameters.beta(),
                future);
    }
}
