package org.graunt.plugin.ensemble.trend;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.api.Fit;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;
import org.graunt.api.pool.Members;
import org.graunt.api.result.Findings;
import org.graunt.numerics.shocks.TransientCauses;
import org.graunt.plugin.ensemble.filter.ShockCalendar;
import org.graunt.plugin.ensemble.filter.TrendPrior;
import org.graunt.plugin.ensemble.layer.Layers;
import org.jspecify.annotations.Nullable;

/** Local trends fitted to each lasting cause and, for {@code auto}, to those causes together. */
public final class TrendFit implements Fit {
    /** The years in which the rates of a passing cause halve. */
    static final double HALF_LIFE = 1;

    private final Experience data;
    private final TrendModel.Shocks treatment;
    private final Upheavals upheavals;
    private final Members members;
    private final List<TransientCauses> transients;
    private final Layers causes;
    private final @Nullable Layers total;
    private final Surface fitted;

    /**
     * {@code data} has no weight on the years that are left out; the total has a trend of its own if it has a prior.
     *
     * @param start a fit of all but the last year with the same upheavals, or null
     */
    TrendFit(
            Experience data,
            TrendModel.Shocks treatment,
            Upheavals upheavals,
            TrendPrior ofCause,
            @Nullable TrendPrior ofTotal,
            @Nullable TrendFit start) {
        this.data = data;
        this.treatment = treatment;
        this.upheavals = upheavals;
        members = Members.of(data);
        List<Experience> parts = data.split();
        Map<String, Double> halfLives =
                upheavals.passing().stream().collect(Collectors.toMap(name -> name, cause -> HALF_LIFE));
        transients =
                parts.stream().map(part -> TransientCauses.of(part, halfLives)).toList();
        ShockCalendar calendar =
                treatment == TrendModel.Shocks.FADED ? new ShockCalendar(upheavals.raised()) : ShockCalendar.NONE;
        List<Experience> lasting =
                transients.stream().map(TransientCauses::lasting).toList();
        boolean isTotal = ofTotal != null && lasting.get(0).grid().causeCount() == 1;
        Experience.Selection uncoded = upheavals.beforeNewCodes(lasting.get(0).grid());
        causes = layers(
                start == null ? null : start.causes,
                lasting.stream().map(member -> member.without(uncoded)).toList(),
                ofTotal != null && isTotal ? ofTotal : ofCause,
                calendar);
        List<Surface> rates = IntStream.range(0, members.size())
                .mapToObj(causes::fitted)
                .map(own -> Surface.of(own.grid(), (c, a, y) -> uncoded.has(c, a, y) ? 0 : own.get(c, a, y)))
                .toList();
        fitted = members.join(member -> transients.get(member).joinedTo(rates.get(member)));
        total = ofTotal == null || isTotal
                ? null
                : layers(
                        start == null ? null : start.total,
                        IntStream.range(0, members.size())
                                .mapToObj(member -> summed(lasting.get(member), rates.get(member)))
                                .toList(),
                        ofTotal,
                        calendar);
    }

    private static Layers layers(
            @Nullable Layers start, List<Experience> members, TrendPrior prior, ShockCalendar calendar) {
        return start == null ? new Layers(members, prior, calendar) : new Layers(members, start);
    }

    /**
     * All causes as one. Its exposure is the causes' mean, weighted by their fitted rates, so that its rate is the sum of
     * theirs also where a cause has no figure, and on net rates.
     */
    private static Experience summed(Experience data, Surface rates) {
        Grid grid = data.grid();
        Grid one = new Grid(List.of(Grid.TOTAL), grid.ages(), grid.years());
        Surface due = Surface.of(grid, (c, a, y) -> data.exposure().get(c, a, y) * rates.get(c, a, y));
        return Experience.of(
                data.population(),
                Surface.of(one, (c, a, y) -> data.deaths().total(a, y)),
                Surface.of(one, (c, a, y) -> due.total(a, y) / rates.total(a, y)));
    }

    @Override
    public Experience experience() {
        return data;
    }

    @Override
    public Surface fitted() {
        return fitted;
    }

    @Override
    public Findings findings() {
        return TrendFindings.of(this);
    }

    /** A filter has nothing to iterate. */
    @Override
    public boolean converged() {
        return true;
    }

    TrendModel.Shocks treatment() {
        return treatment;
    }

    Upheavals upheavals() {
        return upheavals;
    }

    Members members() {
        return members;
    }

    TransientCauses transients(int member) {
        return transients.get(member);
    }

    /** The trends of the lasting causes. */
    public Layers causes() {
        return causes;
    }

    /** The trends of all causes together, to which the causes are tied; null if they are not. */
    @Nullable
    Layers total() {
        return total;
    }

    /** The total's trends if it has any, and else the causes'. */
    Layers leading() {
        return total != null ? total : causes;
    }
}
