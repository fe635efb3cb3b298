package org.graunt.plugin.actuarial.population;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.input.InputException;
import org.graunt.api.pool.PoolScope;
import org.graunt.numerics.life.ConstantForce;
import org.graunt.plugin.actuarial.life.PerCent;
import org.jspecify.annotations.Nullable;

/**
 * One population's person-years in each band of the rates. They are the data's exposure, and in a projected year that of
 * its last year. Where the data does not say how many are at an age, they follow the baseline's life table.
 */
final class People {
    /** Ages whose people are not counted are warned of if they bear a larger share of a figure. */
    private static final double NOTABLE_SHARE = 0.05;

    private final Surface baseline;
    private final Ages ages;
    private final @Nullable Experience data;

    People(PoolScope scope, int member, Surface baseline) {
        this.baseline = baseline;
        this.ages = baseline.grid().ages();
        this.data = scope.data().isEmpty() || !isCounted(scope.data().get(member))
                ? null
                : scope.data().get(member);
    }

    private static boolean isCounted(Experience data) {
        return data.hasCounts()
                && IntStream.range(0, data.grid().size())
                        .anyMatch(cell -> data.exposure().get(cell) > 0);
    }

    /** The data of the members that the figures are about, for a purpose that cannot do without. */
    static List<Experience> counts(PoolScope scope, String purpose) {
        if (scope.data().isEmpty()
                || !scope.covered().stream().map(scope.data()::get).allMatch(People::isCounted)) {
            throw new InputException(purpose
                    + " needs the number of people, and there are only rates; give data with deaths and exposure");
        }
        return scope.covered().stream().map(scope.data()::get).toList();
    }

    /** At these positions in the data; 0 only if no cause has a figure. */
    static double exposure(Experience data, int age, int year) {
        double most = 0;
        for (int cause = 0; cause < data.grid().causeCount(); cause++) {
            most = Math.max(most, data.exposure().get(cause, age, year));
        }
        return most;
    }

    static Span span(AgeBand band) {
        return new Span(band.first(), band.open() ? Span.UNBOUNDED : band.last());
    }

    static Span span(Ages ages) {
        return new Span(ages.first(), ages.endsOpen() ? Span.UNBOUNDED : ages.last());
    }

    static AgeBand band(Span ages) {
        return ages.last() == Span.UNBOUNDED ? AgeBand.from(ages.first()) : AgeBand.of(ages.first(), ages.last());
    }

    /** By band of the rates, in a calendar year. */
    double[] in(int year) {
        double[] people = new double[ages.size()];
        int at = year - baseline.grid().years().first();
        if (data == null) {
            followTheTable(people, 0, people.length, at);
            return people;
        }
        Ages counted = data.grid().ages();
        for (int own = 0; own < counted.size(); own++) {
            Span within = span(counted.get(own));
            int from = ages.indexOf(within.first());
            int to = ages.indexOf(within.last()) + 1;
            // Ages beyond the data go on from its last band.
            int end = own == counted.size() - 1 ? people.length : to;
            followTheTable(people, from, end, at);
            double lived = Arrays.stream(people, from, to).sum();
            double exposure = nearestExposure(data, own, year);
            for (int band = from; band < end; band++) {
                people[band] = exposure * (people[band] / lived);
            }
        }
        return people;
    }

    /** Whether this band of the rates is one that a closure added, or the data has no people. */
    boolean isAssumed(int band) {
        if (data == null) {
            return true;
        }
        Ages counted = data.grid().ages();
        int own = counted.indexOf(ages.get(band).first());
        return own < 0 || (counted.get(own).open() && !counted.get(own).equals(ages.get(band)));
    }

    /** The warning, if ages with assumed people bear so large a share of a figure. */
    static List<String> warnings(double assumedShare) {
        return assumedShare > NOTABLE_SHARE
                ? List.of("up to " + PerCent.of(assumedShare)
                        + " of the deaths are at ages where the data does not say how the"
                        + " people are spread, so the life table stands in. Where the old grow in number, that overstates"
                        + " those deaths by some per cent; leave the closure out, or give ages that the data counts")
                : List.of();
    }

    private void followTheTable(double[] people, int from, int end, int year) {
        double alive = 1;
        for (int band = from; band < end; band++) {
            double rate = baseline.total(band, year);
            int width = ages.get(band).width();
            people[band] =
                    alive * (ages.get(band).open() && rate > 0 ? 1 / rate : ConstantForce.yearsLived(rate, width));
            alive *= Math.exp(-rate * width);
        }
    }

    /** That of the calendar year, or else of the nearest one with a figure. */
    private static double nearestExposure(Experience data, int age, int year) {
        int years = data.grid().yearCount();
        int wanted = Math.min(year - data.grid().years().first(), years - 1);
        for (int step = 0; step < 2 * years; step++) {
            int at = wanted + (step % 2 == 0 ? step / 2 : -(step + 1) / 2);
            if (at >= 0 && at < years && exposure(data, age, at) > 0) {
                return exposure(data, age, at);
            }
        }
        return 0;
    }
}
