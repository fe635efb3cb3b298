package org.graunt.plugin.actuarial.population;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.pool.PathValues;
import org.graunt.api.pool.PoolRates;
import org.graunt.api.pool.PoolScope;
import org.graunt.api.pool.PooledValuation;
import org.graunt.api.result.Estimate;
import org.graunt.api.result.Label;
import org.jspecify.annotations.Nullable;

/** Actual and expected deaths by year, cause and age group. The total comes after the causes, and all ages after the groups. */
final class DeathCounts implements PooledValuation {
    private final Grid grid;
    private final List<Integer> members;
    private final List<Experience> data;
    private final List<Surface> central;
    private final Ages groups;
    private final Span years;
    private final Span known;
    private final @Nullable Span against;

    /** By member, year and band of the rates. */
    private final double[][][] people;

    /** For each band of the rates, its group, or -1 if it does not count. */
    private final int[] groupOf;

    /** By year, the deaths that are the same on every path; null for those that are not. */
    private final List<double @Nullable [][]> observed = new ArrayList<>();

    private final List<double @Nullable [][]> fixedExpectation = new ArrayList<>();
    private final List<String> warnings;

    /** {@code data} is that of the members covered, and {@code bands} are those of its bands that count. */
    DeathCounts(
            PoolScope scope,
            List<Experience> data,
            List<Surface> baseline,
            Ages bands,
            Span years,
            ExcessDeaths.Options options) {
        this.grid = scope.scope().grid();
        this.members = scope.covered();
        this.data = data;
        this.central = baseline;
        this.groups = groups(bands, options.ageWidth());
        this.years = years;
        this.known = data.get(0).grid().years();
        this.against = options.against();
        this.groupOf = grid.ages().bands().stream()
                .mapToInt(band -> groups.indexOf(band.first()))
                .toArray();
        this.people = new double[members.size()][years.size()][];
        List<People> sources = members.stream()
                .map(member -> new People(scope, member, baseline.get(member)))
                .toList();
        for (int member = 0; member < members.size(); member++) {
            People own = sources.get(member);
            Arrays.setAll(people[member], at -> own.in(years.first() + at));
        }
        for (int year = years.first(); year <= years.last(); year++) {
            boolean past = known.contains(year);
            observed.add(past ? atObservedRates(new Span(year, year), year) : null);
            fixedExpectation.add(
                    against != null ? atObservedRates(against, year) : past ? null : atRates(baseline, year));
        }
        this.warnings = Stream.concat(
                        laterFittedYears(scope.excludedYears()).stream(),
                        known.contains(years.last()) ? Stream.empty() : People.warnings(assumedShare(sources)).stream())
                .toList();
    }

    /** An excluded year lies between the fitted ones on either side, so an excess that outlasts it is expected in part. */
    private Optional<String> laterFittedYears(List<Integer> excluded) {
        return IntStream.rangeClosed(years.first(), known.last())
                .filter(year -> against == null && !excluded.contains(year))
                .mapToObj(year -> "the deaths expected in " + years.first() + " also rest on the fit to " + year
                        + ", so the excess is understated if some of it lasted until then; in that case exclude "
                        + new Span(year, known.last()) + " too, or give against")
                .findFirst();
    }

    /** A band counts in the group of its first age. */
    private static Ages groups(Ages bands, int width) {
        List<AgeBand> groups = new ArrayList<>();
        for (AgeBand band : bands.bands()) {
            boolean joins = !groups.isEmpty() && groups.get(groups.size() - 1).first() / width == band.first() / width;
            int first = joins ? groups.remove(groups.size() - 1).first() : band.first();
            groups.add(People.band(new Span(first, People.span(band).last())));
        }
        return new Ages(groups);
    }

    /** Of the deaths in the last year. */
    private double assumedShare(List<People> sources) {
        double all = 0;
        double assumed = 0;
        for (int member = 0; member < members.size(); member++) {
            for (int band = 0; band < groupOf.length; band++) {
                double deaths = groupOf[band] < 0
                        ? 0
                        : people[member][years.size() - 1][band]
                                * central.get(members.get(member))
                                        .total(band, years.last() - grid.years().first());
                all += deaths;
                assumed += sources.get(member).isAssumed(band) ? deaths : 0;
            }
        }
        return assumed == 0 ? 0 : assumed / all;
    }

    private double[][] empty() {
        return new double[grid.causeCount() + 1][groups.size() + 1];
    }

    private void add(double[][] counts, int cause, int group, double deaths) {
        double[] total = counts[grid.causeCount()];
        counts[cause][group] += deaths;
        counts[cause][groups.size()] += deaths;
        total[group] += deaths;
        total[groups.size()] += deaths;
    }

    /** The deaths among one year's people at the rates that were observed in some years together. */
    private double[][] atObservedRates(Span seen, int year) {
        double[][] counts = empty();
        for (int member = 0; member < members.size(); member++) {
            Experience own = data.get(member);
            for (int band = 0; band < groupOf.length; band++) {
                int age = own.grid().ages().indexOf(grid.ages().get(band).first());
                for (int cause = 0; groupOf[band] >= 0 && cause < grid.causeCount(); cause++) {
                    double deaths = 0;
                    double exposure = 0;
                    for (int at = seen.first() - known.first(); at <= seen.last() - known.first(); at++) {
                        deaths += own.deaths().get(cause, age, at);
                        exposure += own.exposure().get(cause, age, at);
                    }
                    add(counts, cause, groupOf[band], deaths * (people[member][year - years.first()][band] / exposure));
                }
            }
        }
        return counts;
    }

    private double[][] atRates(List<Surface> rates, int year) {
        double[][] counts = empty();
        for (int member = 0; member < members.size(); member++) {
            Surface own = rates.get(members.get(member));
            double[] exposure = people[member][year - years.first()];
            for (int cause = 0; cause < grid.causeCount(); cause++) {
                int row = grid.index(cause, 0, year - grid.years().first());
                for (int band = 0; band < groupOf.length; band++) {
                    if (groupOf[band] >= 0) {
                        add(counts, cause, groupOf[band], exposure[band] * own.get(row + band));
                    }
                }
            }
        }
        return counts;
    }

    private double[][] actual(PoolRates rates, int year) {
        double[][] counted = observed.get(year - years.first());
        return counted != null ? counted : atRates(rates.rates(), year);
    }

    /** In a year of the data it is the path's baseline, which a bootstrap moves. */
    private double[][] expected(PoolRates rates, int year) {
        double[][] fixed = fixedExpectation.get(year - years.first());
        return fixed != null ? fixed : atRates(rates.baseline(), year);
    }

    private Label label(String measure, int year, int cause, int group) {
        return new Label(
                measure,
                cause < grid.causeCount() ? grid.causes().get(cause) : Grid.TOTAL,
                group < groups.size() ? groups.get(group) : null,
                year);
    }

    /** Hands over the figures of every path, always in one order. */
    private void forEach(PoolRates rates, ObjDoubleConsumer<Label> action) {
        int all = groups.size();
        double[] cumulative = new double[grid.causeCount() + 1];
        for (int year = years.first(); year <= years.last(); year++) {
            double[][] actual = actual(rates, year);
            double[][] expected = expected(rates, year);
            for (int cause = 0; cause < cumulative.length; cause++) {
                for (int group = 0; group <= all; group++) {
                    action.accept(
                            label(group < all ? "by-age" : VALUE, year, cause, group),
                            actual[cause][group] - expected[cause][group]);
                }
                cumulative[cause] += actual[cause][all] - expected[cause][all];
                if (years.size() > 1) {
                    action.accept(label("cumulative", year, cause, all), cumulative[cause]);
                }
            }
        }
    }

    @Override
    public List<Label> figures() {
        List<Label> labels = new ArrayList<>();
        forEach(PoolRates.central(central, central), (label, value) -> labels.add(label));
        return labels;
    }

    @Override
    public PathValues value(PoolRates rates) {
        DoubleStream.Builder values = DoubleStream.builder();
        forEach(rates, (label, value) -> values.add(value));
        return PathValues.of(values.build().toArray());
    }

    @Override
    public List<Estimate> centralFigures(PoolRates rates) {
        List<Estimate> figures = new ArrayList<>();
        for (int year = years.first(); year <= years.last(); year++) {
            double[][] actual = actual(rates, year);
            double[][] expected = expected(rates, year);
            for (int cause = 0; cause < actual.length; cause++) {
                for (int group = 0; group <= groups.size(); group++) {
                    String suffix = group < groups.size() ? "-by-age" : "";
                    figures.add(label("actual" + suffix, year, cause, group).is(actual[cause][group]));
                    figures.add(label("expected" + suffix, year, cause, group).is(expected[cause][group]));
                    if (expected[cause][group] > 0) {
                        figures.add(label("ratio" + suffix, year, cause, group)
                                .is(actual[cause][group] / expected[cause][group]));
                    }
                }
            }
        }
        return figures;
    }

    @Override
    public List<String> warnings() {
        return warnings;
    }
}
