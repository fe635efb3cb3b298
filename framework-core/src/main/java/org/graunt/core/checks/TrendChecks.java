package org.graunt.core.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.result.Check;
import org.graunt.numerics.life.LifeTable;

/** Judges where a central forecast goes, at the modelled ages. */
final class TrendChecks {
    private static final double MOST_RISE = 2;
    private static final double FASTEST_FALL = 0.10;
    private static final int YEARS_OF_A_FALL = 10;
    private static final double YEARS_LOST = 0.5;
    private static final double SHARE_GAINED = 0.35;
    private static final int PENSION_AGE = 65;

    /** Two forecasts of the life expectancy at this age may part by a year, and by a little more with each year ahead. */
    private static final int MIDDLE_AGE = 50;

    /** Where the ages end sooner than this after that age, all of them are compared. */
    private static final int LEAST_SPAN = 25;

    private static final double YEARS_APART = 1;
    private static final double MORE_EACH_YEAR = 0.03;
    private static final double LEAST_RATE = 1e-12;

    /** Rates below this are too small to matter, and in a small population are all noise. */
    private static final double SLIGHT_RATE = 2e-4;

    private static final String TIE_DOWN =
            "merge the cause into another under data.causes, shorten the horizon, or use a model whose trends fade";

    private final Surface rates;
    private final Grid grid;

    /** The position of the last fitted year. */
    private final int last;

    TrendChecks(Surface rates, Grid data) {
        this.rates = rates;
        this.grid = rates.grid();
        this.last = data.yearCount() - 1;
    }

    List<Check> all() {
        List<Check> checks = new ArrayList<>(List.of(rise(), turn()));
        if (grid.yearCount() - 1 - last >= YEARS_OF_A_FALL) {
            checks.add(1, fall());
        }
        if (grid.causeCount() > 1) {
            checks.add(takeOver());
        }
        return checks;
    }

    /** A cause can run away while the total stays sound, and its cure is then worth far too much. */
    private Check takeOver() {
        int end = grid.yearCount() - 1;
        double[] before = shares(last + 1);
        double[] after = shares(end);
        int cause = IntStream.range(0, before.length)
                .boxed()
                .max(Comparator.comparingDouble(each -> after[each] - before[each]))
                .orElseThrow();
        return Check.atMost(
                "cause-takes-over",
                after[cause] - before[cause],
                SHARE_GAINED,
                grid.causes().get(cause) + " goes from " + Words.percent(before[cause])
                        + " of the life table's deaths in " + calendar(last + 1) + " to " + Words.percent(after[cause])
                        + " in " + calendar(end) + ", and the worth of its cure with it",
                TIE_DOWN);
    }

    private double[] shares(int year) {
        LifeTable table = PeriodLife.table(grid.ages(), band -> rates.total(band, year));
        double[] deaths = new double[grid.causeCount()];
        for (int band = 0; band < grid.ageCount(); band++) {
            double lived = table.personYears(band);
            for (int cause = 0; cause < deaths.length; cause++) {
                deaths[cause] += lived * rates.get(cause, band, year);
            }
        }
        double all = Math.max(Double.MIN_NORMAL, Arrays.stream(deaths).sum());
        return Arrays.stream(deaths).map(own -> own / all).toArray();
    }

    private Check rise() {
        List<AgeGroup> groups = AgeGroup.of(grid.ages());
        AgeGroup worst = groups.get(0);
        int when = last + 1;
        double most = 0;
        for (AgeGroup group : groups) {
            double start = Math.max(SLIGHT_RATE, group.total(rates, last));
            for (int year = last + 1; year < grid.yearCount(); year++) {
                double factor = group.total(rates, year) / start;
                if (factor > most) {
                    most = factor;
                    worst = group;
                    when = year;
                }
            }
        }
        AgeGroup group = worst;
        int year = when;
        return Check.atMost(
                "runaway-rise",
                most,
                MOST_RISE,
                most <= 1
                        ? "the projected death rate rises at no age"
                        : "at age " + group + " the death rate of " + calendar(year) + " is "
                                + Words.against(
                                        group.total(rates, year) / Math.max(LEAST_RATE, group.total(rates, last)))
                                + " that of "
                                + calendar(last)
                                + ledBy(cause -> group.rate(rates, cause, year) - group.rate(rates, cause, last)),
                TIE_DOWN);
    }

    /** The mean yearly fall over the last projected years, or from the start to the end. */
    private Check fall() {
        int end = grid.yearCount() - 1;
        Check worst = null;
        for (AgeGroup group : AgeGroup.of(grid.ages())) {
            for (int from : new int[] {last, end - YEARS_OF_A_FALL}) {
                double before = group.total(rates, from);
                double pace =
                        before < SLIGHT_RATE ? 0 : 1 - Math.pow(group.total(rates, end) / before, 1.0 / (end - from));
                if (worst == null || pace > worst.value()) {
                    worst = Check.atMost(
                            "runaway-fall",
                            Math.max(0, pace),
                            FASTEST_FALL,
                            "at age " + group + " the death rate falls by " + Words.percent(Math.max(0, pace))
                                    + " a year in "
                                    + new Span(calendar(from + 1), calendar(end))
                                    + ledBy(cause -> group.rate(rates, cause, from) - group.rate(rates, cause, end)),
                            "no population has kept up such a pace; fit more years or wider age bands, or shorten the horizon");
                }
            }
        }
        return Objects.requireNonNull(worst);
    }

    /** The deepest fall of life expectancy, at any age up to 65, from an earlier projected year. */
    private Check turn() {
        double[] best = PeriodLife.expectancies(rates, last + 1);
        int[] bestYear = new int[best.length];
        Arrays.fill(bestYear, last + 1);
        double loss = 0;
        int age = 0;
        int from = last;
        int to = last;
        for (int year = last + 2; year < grid.yearCount(); year++) {
            double[] now = PeriodLife.expectancies(rates, year);
            for (int band = 0;
                    band < now.length && (band == 0 || grid.ages().get(band).first() <= PENSION_AGE);
                    band++) {
                if (now[band] >= best[band]) {
                    best[band] = now[band];
                    bestYear[band] = year;
                } else if (best[band] - now[band] > loss) {
                    loss = best[band] - now[band];
                    age = band;
                    from = bestYear[band];
                    to = year;
                }
            }
        }
        return Check.atMost(
                "life-expectancy-falls",
                loss,
                YEARS_LOST,
                loss == 0
                        ? "life expectancy falls in no projected year"
                        : PeriodLife.describe(grid.ages(), age) + " falls by " + Words.years(loss) + " from "
                                + calendar(from) + " to " + calendar(to) + ledBy(yearsLostTo(age, from, to)),
                TIE_DOWN);
    }

    /** To first order, each cause's rise at an age costs the years that those who reach it would go on to live. */
    private IntToDoubleFunction yearsLostTo(int age, int from, int to) {
        LifeTable table = PeriodLife.table(grid.ages(), band -> rates.total(band, from));
        double[] left = table.expectancies();
        return cause -> IntStream.range(age, grid.ageCount())
                .mapToDouble(band -> (rates.get(cause, band, to) - rates.get(cause, band, from))
                        * table.personYears(band)
                        * left[band])
                .sum();
    }

    /** {@code total} is a forecast of all causes as one, on the same ages and years, made as {@code how} says. */
    Check sumOfCauses(Surface total, String how) {
        int age = grid.ages().last() > MIDDLE_AGE + LEAST_SPAN
                ? Math.max(0, grid.ages().indexOf(MIDDLE_AGE))
                : 0;
        double apart = 0;
        int when = last + 1;
        for (int year = last + 1; year < grid.yearCount(); year++) {
            double gap = PeriodLife.expectancies(rates, year)[age] - PeriodLife.expectancies(total, year)[age];
            if (Math.abs(gap) / allowed(year) > Math.abs(apart) / allowed(when)) {
                apart = gap;
                when = year;
            }
        }
        return Check.atMost(
                "sum-of-causes",
                Math.abs(apart),
                allowed(when),
                "in " + calendar(when) + " the sum of the causes gives a " + PeriodLife.describe(grid.ages(), age)
                        + " that is "
                        + Words.years(Math.abs(apart)) + (apart < 0 ? " shorter" : " longer") + " than " + how + " does"
                        + (apart < 0 ? ledBy(yearsLostTo(age, last, when)) : ""),
                "use fewer and broader causes or a model that ties them to their total, and run all causes as one beside it");
    }

    private double allowed(int year) {
        return YEARS_APART + MORE_EACH_YEAR * (year - last);
    }

    private String ledBy(IntToDoubleFunction share) {
        return grid.causeCount() == 1
                ? ""
                : IntStream.range(0, grid.causeCount())
                        .boxed()
                        .max(Comparator.comparingDouble(share::applyAsDouble))
                        .map(cause -> ", led by " + grid.causes().get(cause))
                        .orElseThrow();
    }

    private int calendar(int year) {
        return grid.years().first() + year;
    }
}
