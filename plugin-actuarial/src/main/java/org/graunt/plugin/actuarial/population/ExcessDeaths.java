package org.graunt.plugin.actuarial.population;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.graunt.api.DependenceStructure;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.api.option.Option;
import org.graunt.api.pool.PoolScope;
import org.graunt.api.pool.PooledValuation;
import org.graunt.api.pool.PooledValuator;
import org.graunt.numerics.shocks.NewCause;
import org.graunt.plugin.actuarial.life.Life;
import org.jspecify.annotations.Nullable;

/**
 * A population's deaths less those expected. In a year of the data the deaths are the observed ones, and in a projected
 * year those that the rates give to the people of the data's last year. {@link DeathCounts} does the sums.
 */
public final class ExcessDeaths implements PooledValuator {
    public record Options(
            @Option("The calendar years whose deaths count; the first projected year if left out.") @Nullable
            Span years,

            @Option(
                    "The years of the data at whose observed rates deaths are expected; the baseline's rates of the same year if left out.")
            @Nullable
            Span against,

            @Option("The ages that count; all those of the data if left out.") @Nullable
            Span ages,

            @Option(value = "The number of ages in each age group.", orElse = "10", min = 1, max = Life.OLDEST)
            int ageWidth,

            @Option(StandardisedRate.ACROSS) @Nullable List<String> across) {}

    private final Options options;

    public ExcessDeaths(Options options) {
        this.options = options;
    }

    @Override
    public List<String> across() {
        return Objects.requireNonNullElse(options.across(), List.of());
    }

    /** Years without an end, as in 2020+, run to the last that there is. */
    static Span upTo(int last, Span years) {
        return years.last() == Span.UNBOUNDED ? new Span(years.first(), Math.max(years.first(), last)) : years;
    }

    private Span years(PoolScope scope) {
        int first = scope.scope().firstProjectedYear();
        return upTo(
                scope.scope().grid().years().last(),
                Objects.requireNonNullElse(options.years(), new Span(first, first)));
    }

    /** A cause that appears from nothing had no deaths before, whether or not the file has rows for it. */
    private static List<Experience> data(PoolScope scope) {
        return People.counts(scope, "excess-deaths").stream()
                .map(data -> NewCause.withZerosBefore(
                        data, NewCause.find(data).stream().map(NewCause::name).toList()))
                .toList();
    }

    /** The data's bands that count. */
    private Ages bands(Ages counted) {
        Span all = People.span(counted);
        Span ages = Objects.requireNonNullElse(options.ages(), all);
        if (!all.contains(ages.first()) || !all.contains(ages.last())) {
            throw new InputException(
                    "ages is " + ages + ", but the data counts people at ages " + all + "; give ages within those");
        }
        return new Ages(
                counted.bands().stream().filter(band -> band.isWithin(ages)).toList());
    }

    @Override
    public List<Need> needs(PoolScope scope) {
        List<Experience> members = data(scope);
        Span known = members.get(0).grid().years();
        Ages bands = bands(members.get(0).grid().ages());
        Span years = years(scope);
        int[] past = IntStream.rangeClosed(years.first(), years.last())
                .filter(known::contains)
                .toArray();
        Span against = options.against();
        if (against == null) {
            IntStream.of(past).forEach(year -> requireUnfitted(year, scope));
        } else if (known.contains(against.first()) && known.contains(against.last())) {
            IntStream.rangeClosed(against.first(), against.last())
                    .forEach(year -> requireObserved(members, bands, year));
        } else {
            throw new InputException(
                    "against is " + against + ", but the data covers " + known + "; give years within those");
        }
        IntStream.of(past).forEach(year -> requireObserved(members, bands, year));
        if (against == null ? past.length > 0 : years.last() > known.last()) {
            requireOwnOpenBand(bands, scope.scope().grid().ages());
        }
        return List.of(new Need(People.span(bands), years));
    }

    private static void requireUnfitted(int year, PoolScope scope) {
        if (!scope.excludedYears().contains(year)) {
            throw new InputException(
                    "the model is fitted to " + year + ", so its rates hold that year's excess already;"
                            + " add the year to data.exclude-years, or give against: the years whose observed rates are expected");
        }
    }

    private static void requireObserved(List<Experience> members, Ages bands, int year) {
        for (Experience data : members) {
            int at = year - data.grid().years().first();
            for (AgeBand band : bands.bands()) {
                for (int cause = 0; cause < data.grid().causeCount(); cause++) {
                    if (!data.isObserved(cause, data.grid().ages().indexOf(band.first()), at)) {
                        throw new InputException("the data has no figure for "
                                + data.grid().causes().get(cause) + " at age " + band + " in " + year
                                + ", so its deaths cannot be counted; give other ages or years");
                    }
                }
            }
        }
    }

    /** An error of a few per cent in the band's mean rate would pass for an excess. */
    private static void requireOwnOpenBand(Ages bands, Ages rates) {
        if (bands.endsOpen() && rates.last() != bands.last()) {
            throw new InputException(
                    "the closure has replaced the band " + bands.last() + "+, so its rates cannot be set against"
                            + " observed ones; leave the closure out, or give ages that end at " + (bands.last() - 1));
        }
    }

    @Override
    public PooledValuation prepare(PoolScope scope, List<Surface> baseline, DependenceStructure dependence) {
        List<Experience> members = data(scope);
        return new DeathCounts(
                scope, members, baseline, bands(members.get(0).grid().ages()), years(scope), options);
    }
}
