package org.graunt.core.checks;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.result.Check;
import org.graunt.numerics.shocks.ShockYears;

/** Holds a forecast's start against the deaths that were observed. */
final class FitChecks {
    private static final int LAST_YEARS = 3;
    private static final double IN_ALL = 1.05;
    private static final double BY_AGE = 1.30;
    private static final double BY_CAUSE = 1.5;
    private static final double SHARE_THAT_MATTERS = 0.02;
    private static final double JUMP_OFF = 1.07;
    private static final double NET_BIAS = 1.25;

    /** Each limit is widened by so many Poisson standard deviations. */
    private static final double DEVIATIONS = 3;

    private static final String REFIT =
            "fit fewer and later years (data.years), narrow data.ages, or use a model that follows the latest rates";

    private final Experience data;
    private final Surface rates;

    /** The positions of the last years with weight, in order. */
    private final int[] years;

    /** {@code data} is the crude experience as the model weighted it; {@code rates} are crude, fitted and projected. */
    FitChecks(Experience data, Surface rates) {
        this.data = data;
        this.rates = rates;
        int[] weighted = IntStream.range(0, data.grid().yearCount())
                .filter(year ->
                        IntStream.range(0, data.grid().causeCount()).anyMatch(cause -> data.isObserved(cause, year)))
                .toArray();
        this.years = Arrays.copyOfRange(weighted, Math.max(0, weighted.length - LAST_YEARS), weighted.length);
    }

    void addTo(Checklist list) {
        if (years.length == 0) {
            return;
        }
        Ages ages = data.grid().ages();
        Deaths all = deaths(AgeGroup.all(ages), years, year -> year);
        list.add(all.check("fit-in-all", IN_ALL, fitted(all, "all ages") + inYearsOfLife(all), REFIT));
        worst(AgeGroup.of(ages).stream().map(group -> {
                    Deaths own = deaths(group, years, year -> year);
                    return own.check(
                            "fit-by-age",
                            BY_AGE,
                            fitted(own, "age " + group) + ", and cover at those ages is off by as much",
                            REFIT);
                }))
                .ifPresent(list::add);
        if (data.grid().causeCount() > 1) {
            worst(AgeGroup.broad(ages).stream().flatMap(this::byCause)).ifPresent(list::add);
        }
    }

    /** Whether the last year with weight is part of a leap, from which a projection need not start. */
    boolean endsInLeap() {
        return years.length > 0
                && ShockYears.of(data).leaps().stream()
                        .anyMatch(leap -> leap.positions().contains(years[years.length - 1]));
    }

    /** Of each cause that matters in a group. */
    private Stream<Check> byCause(AgeGroup group) {
        double all = deaths(group, years, year -> year).observed;
        return IntStream.range(0, data.grid().causeCount()).boxed().flatMap(cause -> {
            Deaths own = deaths(cause, group, years, year -> year);
            String where = "age " + group + " from " + data.grid().causes().get(cause);
            return Math.max(own.observed, own.expected) < SHARE_THAT_MATTERS * all
                    ? Stream.empty()
                    : Stream.of(own.check(
                            "fit-by-cause",
                            BY_CAUSE,
                            fitted(own, where) + ", and a cure or cover of that cause is off by as much",
                            REFIT));
        });
    }

    private static Optional<Check> worst(Stream<Check> checks) {
        return checks.max(Comparator.comparingDouble(check -> Math.log1p(check.value()) / Math.log1p(check.limit())));
    }

    private String fitted(Deaths deaths, String where) {
        return "in " + new Span(calendar(years[0]), calendar(years[years.length - 1])) + " the fitted deaths at "
                + where + " are " + Words.against(deaths.ratio()) + " the " + Math.round(deaths.observed) + " observed";
    }

    /**
     * The projection is taken back to the last year with weight at the pace of its own next years, so that neither a
     * steep trend nor excluded years count as a step.
     */
    Optional<Check> jumpOff() {
        if (years.length == 0) {
            return Optional.empty();
        }
        int last = years[years.length - 1];
        int first = data.grid().yearCount();
        int later = Math.min(rates.grid().yearCount() - 1, first + LAST_YEARS);
        AgeGroup all = AgeGroup.all(data.grid().ages());
        Deaths start = deaths(all, new int[] {last}, year -> first);
        Deaths next = later > first ? deaths(all, new int[] {last}, year -> later) : start;
        double pace = later > first ? Math.pow(next.ratio() / start.ratio(), 1.0 / (later - first)) : fittedPace(all);
        Deaths back = new Deaths(start.observed, start.expected / Math.pow(pace, first - last));
        return Optional.of(
                back.check(
                        "jump-off",
                        JUMP_OFF,
                        "allowing for its trend, the projection starts " + Words.against(back.ratio())
                                + " the deaths observed in " + calendar(last) + inYearsOfLife(back),
                        "if that year was an ordinary one, start from it with the projector's jump-off: observed, or fit fewer and later years"));
    }

    /** The yearly factor of the last fitted years, for a projection of one year, which has no pace of its own. */
    private double fittedPace(AgeGroup all) {
        int[] last = {years[years.length - 1]};
        return years.length < 2
                ? 1
                : Math.pow(
                        deaths(all, last, year -> year).ratio()
                                / deaths(all, last, year -> years[0]).ratio(),
                        1.0 / (last[0] - years[0]));
    }

    private String inYearsOfLife(Deaths deaths) {
        Ages ages = data.grid().ages();
        int last = years[years.length - 1];
        double shift = PeriodLife.table(ages, age -> rates.total(age, last)).expectancy(0)
                - PeriodLife.table(ages, age -> rates.total(age, last) / deaths.ratio())
                        .expectancy(0);
        return ", which is worth about " + Words.years(Math.abs(shift)) + " of " + PeriodLife.describe(ages, 0);
    }

    /** The deaths of some years, and those expected on their exposure at the rates of the years {@code ratesOf}. */
    private Deaths deaths(AgeGroup group, int[] some, IntUnaryOperator ratesOf) {
        return IntStream.range(0, data.grid().causeCount())
                .mapToObj(cause -> deaths(cause, group, some, ratesOf))
                .reduce(new Deaths(0, 0), (a, b) -> new Deaths(a.observed + b.observed, a.expected + b.expected));
    }

    private Deaths deaths(int cause, AgeGroup group, int[] some, IntUnaryOperator ratesOf) {
        double observed = 0;
        double expected = 0;
        for (int year : some) {
            for (int age = group.from(); age < group.to(); age++) {
                observed += data.deaths().get(cause, age, year);
                expected += data.exposure().get(cause, age, year) * rates.get(cause, age, ratesOf.applyAsInt(year));
            }
        }
        return new Deaths(observed, expected);
    }

    /** For each cause and age, the deaths that a fit on net rates expects against those that its crude rates give. */
    Optional<Check> netFit(Surface netExposure, Surface netRates) {
        Grid grid = data.grid();
        Check worst = null;
        for (int cause = 0; cause < grid.causeCount(); cause++) {
            for (int age = 0; age < grid.ageCount(); age++) {
                double asNet = 0;
                double asCrude = 0;
                for (int year = 0; year < grid.yearCount(); year++) {
                    asNet += netExposure.get(cause, age, year) * netRates.get(cause, age, year);
                    asCrude += data.exposure().get(cause, age, year) * rates.get(cause, age, year);
                }
                Deaths deaths = new Deaths(asNet, asCrude);
                if (worst == null || deaths.gap() / deaths.limit(NET_BIAS) > worst.value() / worst.limit()) {
                    worst = deaths.check(
                            "net-fit",
                            NET_BIAS,
                            "turned back into crude rates, the fit on net rates gives " + Math.round(asCrude)
                                    + " deaths from " + grid.causes().get(cause) + " at age "
                                    + grid.ages().get(age) + " where it expects " + Math.round(asNet),
                            "give the dependence fit: crude, or use wider age bands");
                }
            }
        }
        return years.length == 0 ? Optional.empty() : Optional.ofNullable(worst);
    }

    private int calendar(int year) {
        return data.grid().years().first() + year;
    }

    /** Half a death is added to each count, so that none is no special case. */
    private record Deaths(double observed, double expected) {
        double ratio() {
            return (expected + 0.5) / (observed + 0.5);
        }

        /** By how much the larger exceeds the smaller. */
        double gap() {
            return Math.max(ratio(), 1 / ratio()) - 1;
        }

        double limit(double factor) {
            return factor * Math.exp(DEVIATIONS / Math.sqrt(Math.min(observed, expected) + 0.5)) - 1;
        }

        Check check(String name, double factor, String finding, String remedy) {
            return Check.atMost(name, gap(), limit(factor), finding, remedy);
        }
    }
}
