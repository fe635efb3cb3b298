package org.graunt.plugin.ensemble.layer;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.numerics.linear.Vectors;
import org.graunt.plugin.ensemble.calibration.Correlations;
import org.graunt.plugin.ensemble.filter.ShockCalendar;
import org.graunt.plugin.ensemble.filter.TrendPrior;
import org.graunt.plugin.ensemble.scoring.Weights;
import org.graunt.plugin.ensemble.scoring.YearsWithData;

/**
 * Local trends for the members of a pool, after the idea of Li and Lee (2005). A common layer is fitted to all members
 * together, and each member has a layer of its own for its ratio to that, whose drift dies away. A small member thus takes
 * its trends and shocks from the pool, and no two drift apart for ever. A population on its own has the common layer alone.
 */
public final class Layers {
    private final List<Experience> members;
    private final Layer common;
    private final List<Layer> own;

    /** The members must share one grid. */
    public Layers(List<Experience> members, TrendPrior prior, ShockCalendar calendar) {
        this.members = List.copyOf(members);
        common = new Layer(together(members), prior, calendar, null);
        own = members.size() == 1
                ? List.of()
                : members.stream()
                        .map(member -> new Layer(against(member, common.fitted()), prior.relative(), calendar, common))
                        .toList();
    }

    /** For members with one more year than those of {@code start}, which alone is filtered. */
    public Layers(List<Experience> members, Layers start) {
        this.members = List.copyOf(members);
        common = new Layer(together(members), start.common);
        own = IntStream.range(0, start.own.size())
                .mapToObj(member -> new Layer(against(members.get(member), common.fitted()), start.own.get(member)))
                .toList();
    }

    /**
     * The members' sum. Each one's exposure is weighted by its mean ratio to the pool at that cause and age, so that the
     * rates do not move with the members' shares of the population, nor where one has no data.
     */
    public static Experience together(List<Experience> members) {
        if (members.size() == 1) {
            return members.get(0);
        }
        Grid grid = members.get(0).grid();
        Surface deaths = sum(members, Experience::deaths);
        Surface plain = sum(members, Experience::exposure);
        Surface exposure = sum(members, member -> {
            Surface ratios = Surface.of(grid.withYears(new Span(0, 0)), (c, a, unused) -> {
                double seen = 1;
                double due = 1;
                for (int y = 0; y < grid.yearCount(); y++) {
                    if (member.isObserved(c, a, y)) {
                        seen += member.deaths().get(c, a, y);
                        due += member.exposure().get(c, a, y) * deaths.get(c, a, y) / plain.get(c, a, y);
                    }
                }
                return seen / due;
            });
            return Surface.of(grid, (c, a, y) -> member.exposure().get(c, a, y) * ratios.get(c, a, 0));
        });
        return Experience.of(members.get(0).population(), deaths, exposure);
    }

    private static Surface sum(List<Experience> members, Function<Experience, Surface> figures) {
        Grid grid = members.get(0).grid();
        double[] sum = new double[grid.size()];
        members.forEach(member -> Vectors.addTo(sum, 1, figures.apply(member).toArray()));
        return Surface.wrap(grid, sum);
    }

    private static Experience against(Experience member, Surface rates) {
        return Experience.of(member.population(), member.deaths(), product(member.exposure(), rates));
    }

    static Surface product(Surface one, Surface other) {
        return Surface.of(one.grid(), (c, a, y) -> one.get(c, a, y) * other.get(c, a, y));
    }

    public Layer common() {
        return common;
    }

    /** Each member's layer; none for a population on its own. */
    public List<Layer> own() {
        return own;
    }

    /** The common layer and then the members'. */
    public List<Layer> all() {
        return Stream.concat(Stream.of(common), own.stream()).toList();
    }

    public Surface fitted(int member) {
        return own.isEmpty()
                ? common.fitted()
                : product(common.fitted(), own.get(member).fitted());
    }

    /** Between the members' own layers. */
    public double[][] memberCorrelation() {
        double[] deaths = members.stream()
                .mapToDouble(
                        member -> 1 + Arrays.stream(member.deaths().toArray()).sum())
                .toArray();
        return Correlations.ofMembers(
                own.stream()
                        .map(layer -> IntStream.range(0, layer.grid().causeCount())
                                .mapToObj(cause -> layer.cause(cause).yearlySurprises())
                                .flatMapToDouble(Arrays::stream)
                                .toArray())
                        .toList(),
                Weights.normalised(deaths));
    }

    /** Each cause's share of the common layer's fitted deaths in the last year with data. */
    public double[] shares() {
        int[] years = YearsWithData.withData(common.data());
        int last = years[years.length - 1];
        Surface deaths = product(common.fitted(), common.data().exposure());
        return Weights.normalised(Vectors.of(
                common.grid().causeCount(),
                cause -> IntStream.range(0, common.grid().ageCount())
                        .mapToDouble(age -> deaths.get(cause, age, last))
                        .sum()));
    }
}
