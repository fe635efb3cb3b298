package org.graunt.core.checks;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Scope;
import org.graunt.api.data.Surface;
import org.graunt.api.result.Check;
import org.graunt.numerics.life.LifeTable;

/** Judges the oldest ages, where closures and cures go wrong. */
public final class OldAgeChecks {
    private static final int OLD = 65;
    private static final double MOST_FALL = 0.10;

    /** Rates this high may level off, and a dip among them leaves few alive. */
    private static final double PLATEAU = 0.3;

    /** Nor does a dip matter at ages that less than this share of the old reach. */
    private static final double FEW = 0.01;

    private static final int LONGEST_LIFE = 105;
    private static final int LEAST_YEARS_LEFT = 10;
    private static final int JOIN_BELOW_AN_OPEN_BAND = 80;
    private static final int JOIN = 90;

    /** A change of this much from one year to the next is no trend in mortality. */
    private static final double MOST_SWING = 0.2;

    private OldAgeChecks() {}

    /** The checks of a scenario's central rates, from the last fitted year on. */
    public static List<Check> of(Surface rates, Scope scope) {
        int from = scope.firstProjectedYear() - 1 - rates.grid().years().first();
        return Stream.concat(rise(rates, from).stream(), lifeSpan(rates, from).stream())
                .toList();
    }

    private static Optional<Check> rise(Surface rates, int from) {
        List<AgeGroup> groups = AgeGroup.of(rates.grid().ages()).stream()
                .filter(group -> group.firstAge() >= OLD)
                .toList();
        if (groups.size() < 2) {
            return Optional.empty();
        }
        double most = 0;
        String finding = "from age " + groups.get(0).firstAge()
                + " the death rate rises with age while many are alive, or levels off above " + PLATEAU
                + ", in every year";
        for (int year = from; year < rates.grid().yearCount(); year++) {
            int now = year;
            LifeTable table = PeriodLife.table(rates.grid().ages(), age -> rates.total(age, now));
            double few = FEW * table.survivors(groups.get(0).from());
            AgeGroup peak = groups.get(0);
            for (AgeGroup group : groups) {
                double rate = group.total(rates, year);
                double highest = peak.total(rates, year);
                if (rate >= highest) {
                    peak = group;
                } else if (rate < PLATEAU && table.survivors(group.from()) >= few && 1 - rate / highest > most) {
                    most = 1 - rate / highest;
                    finding = "in " + (rates.grid().years().first() + year) + " the death rate at age " + group + " is "
                            + Words.against(rate / highest) + " that at " + peak + ", and "
                            + PeriodLife.describe(rates.grid().ages(), group.from())
                            + " is " + Words.years(table.expectancy(group.from()));
                }
            }
        }
        return Optional.of(
                Check.atMost(
                        "old-age-rise",
                        most,
                        MOST_FALL,
                        finding,
                        "unless a shock at some ages is meant to do this, use broader causes, or fit fewer of the oldest ages and let a closure extend them"));
    }

    private static Optional<Check> lifeSpan(Surface rates, int from) {
        Ages ages = rates.grid().ages();
        if (!ages.endsOpen()) {
            return Optional.empty();
        }
        int band = Math.max(0, ages.indexOf(OLD));
        int age = ages.get(band).first();
        double longest = 0;
        int when = from;
        for (int year = from; year < rates.grid().yearCount(); year++) {
            double left = PeriodLife.expectancies(rates, year)[band];
            if (left > longest) {
                longest = left;
                when = year;
            }
        }
        return Optional.of(Check.atMost(
                "life-span",
                age + longest,
                Math.max(LONGEST_LIFE, age + LEAST_YEARS_LEFT),
                PeriodLife.describe(ages, band) + " reaches " + Words.years(longest) + " in "
                        + (rates.grid().years().first() + when),
                "see that the data holds all causes of death, that a closure and not one open band carries the oldest ages,"
                        + " and that a given improvement fades at those ages"));
    }

    /** How much the rates of closed data jump between its years with weight, in the bands from the position {@code join} on. */
    public static Check swing(Experience data, Surface closed, int join) {
        int[] years = IntStream.range(0, data.grid().yearCount())
                .filter(year -> data.exposure().total(join - 1, year) > 0)
                .toArray();
        double most = 0;
        int where = closed.grid().ageCount() - 1;
        for (int band = join; band < closed.grid().ageCount(); band++) {
            int own = band;
            double swing = Math.sqrt(IntStream.range(1, years.length)
                    .mapToDouble(i -> Math.log(closed.total(own, years[i]) / closed.total(own, years[i - 1])))
                    .filter(Double::isFinite)
                    .map(change -> change * change)
                    .average()
                    .orElse(0));
            if (swing > most) {
                most = swing;
                where = band;
            }
        }
        return Check.atMost(
                "closure-swing",
                most,
                MOST_SWING,
                "the closed death rate at age " + closed.grid().ages().get(where) + " moves by about "
                        + Words.percent(most) + " from year to year, and the model takes that for real change",
                "widen fit-ages, choose a law with fewer parameters, or leave close-first out");
    }

    /** The age from which a closure's curve stands in for the model's rates. An open band in the data anchors it. */
    public static Check join(Surface modelled, Surface closed) {
        Ages own = modelled.grid().ages();
        int last = modelled.grid().yearCount() - 1;
        int band = 0;
        while (band < Math.min(own.size(), closed.grid().ageCount())
                && own.get(band).equals(closed.grid().ages().get(band))
                && Math.abs(closed.total(band, last) - modelled.total(band, last))
                        <= 1e-9 * modelled.total(band, last)) {
            band++;
        }
        int age = band < own.size() ? own.get(band).first() : own.last() + 1;
        LifeTable table = PeriodLife.table(closed.grid().ages(), each -> closed.total(each, last));
        Ages ages = closed.grid().ages();
        double reaching = table.survivors(Math.min(band, ages.size()))
                / Math.max(Double.MIN_NORMAL, table.survivors(Math.min(band, Math.max(0, ages.indexOf(OLD)))));
        boolean anchored = own.endsOpen() && band >= own.size() - 1;
        return Check.atLeast(
                "closure-join",
                age,
                anchored ? JOIN_BELOW_AN_OPEN_BAND : JOIN,
                "the closure takes over at age " + age + ", " + (anchored ? "with" : "without")
                        + " an open band in the data, and so decides the lives of " + Words.percent(reaching)
                        + " of pensioners by " + closed.grid().years().last(),
                "widen data.ages to the oldest ages that the data has, its open band included, and ask for no earlier join");
    }
}
