package org.graunt.numerics.shocks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.graunt.api.data.Experience;

/**
 * The years in which mortality leapt far above its trend, as in a pandemic. The data may hold all causes, or one cause, or
 * some ages. Each year is judged by the ordinary years before it, so an erratic population needs a greater leap. Years are
 * positions in the data, and sizes are in the log of the standardised mortality ratio.
 *
 * <p>A leap starts suddenly, with a step of {@value #SUDDEN} standard deviations above the trend. Or it builds: for two or
 * three years mortality moves ever further from the trend, to {@value #BUILT} standard deviations, and truly rises, which
 * a trend that merely stalls does not. It goes on while mortality stays {@value #CONTINUING} standard deviations above.
 * One that built and is not half-way back {@value #HINDSIGHT} years after its start was a turn of the trend, and no leap.
 * In the last {@value #UNFINISHED} years a sudden dip counts too, as when deaths are registered late.
 */
public final class ShockYears {
    /** The least leap in all causes together: a few calm years must not make an ordinary bad winter look like a shock. */
    public static final double LEAST = 0.06;

    /** The least leap in one cause. */
    public static final double LEAST_IN_A_CAUSE = 0.15;

    /** A rise that lasts more years than this may be a change of level. */
    public static final int LONGEST = 4;

    /** So many first years are taken as ordinary. */
    public static final int UNJUDGED = 5;

    private static final double SUDDEN = 4;
    private static final double BUILT = 3;
    private static final double CONTINUING = 2;
    private static final int SLOWEST_BUILD = 3;
    private static final int HINDSIGHT = 6;
    /** A leap within so many years of another is doubtful. */
    private static final int RARE = 12;

    private static final int UNFINISHED = 2;

    private final Levels levels;
    private final int[] seen;
    private final double least;
    private final int slowestBuild;
    private final List<Year> years = new ArrayList<>();
    private final List<Integer> builtAt = new ArrayList<>();
    private final List<Leap> leaps = new ArrayList<>();

    private ShockYears(Experience data, double least, int slowestBuild) {
        this.slowestBuild = slowestBuild;
        this.levels = new Levels(data);
        this.seen = levels.years();
        this.least = least;
        List<Integer> ordinary = new ArrayList<>();
        int next = 0;
        while (next < UNJUDGED && next < seen.length) {
            ordinary.add(seen[next++]);
        }
        while (next < seen.length) {
            next += judge(next, ordinary);
        }
    }

    /** Judges the year at a place among those seen, with any leap that it starts, and returns how many years that was. */
    private int judge(int place, List<Integer> ordinary) {
        Baseline baseline = new Baseline(levels, ordinary, least / SUDDEN);
        List<Year> run = runFrom(place, baseline);
        int start = seen[place];
        if (run.isEmpty()) {
            Year year = alone(place, baseline);
            years.add(year);
            if (!year.isShock()) {
                ordinary.add(start);
            }
            return 1;
        }
        boolean built = run.get(0).limit() < SUDDEN * baseline.deviation();
        boolean stayed = stayed(run, baseline);
        if ((built && stayed) || leapsOn(run, built ? 1 : SLOWEST_BUILD, baseline)) {
            ordinary.add(start);
            years.add(
                    judged(start, baseline, Math.max(baseline.excess(start), SUDDEN * baseline.walkDeviation(start))));
            return 1;
        }
        boolean again = leaps.stream().anyMatch(leap -> leap.positions().get(0) >= start - RARE);
        // Doubtful years stay in the baseline, or an erratic population would come to look calm.
        if ((built && again) || stayed || run.size() > LONGEST) {
            run.forEach(year -> ordinary.add(year.year()));
        }
        if (built) {
            builtAt.add(start);
        }
        leaps.add(new Leap(run));
        years.addAll(run);
        return run.size();
    }

    /** Judges all causes together. */
    public static ShockYears of(Experience data) {
        return new ShockYears(data, LEAST, SLOWEST_BUILD);
    }

    /** Judges a part of the deaths, in which a leap must be of at least the given size, and sudden: one cause often turns and climbs. */
    public static ShockYears ofPart(Experience data, double least) {
        return new ShockYears(data, least, 1);
    }

    /**
     * The leaps of single causes that add to all deaths, as when a pandemic's deaths are counted under another cause. They
     * may show where the leap in all causes together is lost in their noise. A leap in a year in which another cause
     * drops is taken for a change of coding.
     */
    public static List<Leap> inCauses(Experience data) {
        ShockYears all = of(data);
        List<ShockYears> causes = IntStream.range(
                        0, data.grid().causeCount() > 1 ? data.grid().causeCount() : 0)
                .mapToObj(cause -> ofPart(data.cause(cause), LEAST_IN_A_CAUSE))
                .toList();
        List<Leap> found = new ArrayList<>();
        for (ShockYears own : causes) {
            ToDoubleFunction<Year> added = year ->
                    -Math.expm1(-year.excess()) * own.levels.deaths(year.year()) / all.levels.deaths(year.year());
            for (Leap leap : own.leaps) {
                Year first = leap.years().get(0);
                if (leap.years().stream().mapToDouble(added).max().orElseThrow() > LEAST / 2
                        && all.shows(first.year(), added.applyAsDouble(first) / 2)
                        && causes.stream().noneMatch(other -> other.drops(first.year()))) {
                    found.add(leap);
                }
            }
        }
        return found;
    }

    private boolean drops(int position) {
        return years.stream()
                .anyMatch(year -> year.year() == position
                        && levels.change(year.calm(), position) - year.drift() * (position - year.calm())
                                < -year.limit());
    }

    private boolean shows(int position, double excess) {
        return years.stream().anyMatch(year -> year.year() == position && year.excess() > excess);
    }

    /** Every year with deaths after the first five, in order. */
    public List<Year> years() {
        return List.copyOf(years);
    }

    /** The leaps in order, without those that built long ago: they are doubtful, and no longer bear on a forecast. */
    public List<Leap> leaps() {
        return leaps.stream()
                .filter(leap -> !builtAt.contains(leap.positions().get(0))
                        || leap.positions().get(0) >= seen[seen.length - 1] - RARE)
                .toList();
    }

    /** The years of a leap that starts at this place among the years seen; none if none does. */
    private List<Year> runFrom(int start, Baseline baseline) {
        List<Year> run = new ArrayList<>(onset(start, baseline));
        while (!run.isEmpty() && run.size() <= LONGEST && start + run.size() < seen.length) {
            int year = seen[start + run.size()];
            Year judged = judged(year, baseline, CONTINUING * baseline.walkDeviation(year));
            if (judged.excess() <= judged.limit()) {
                break;
            }
            run.add(judged);
        }
        return run;
    }

    /** Whether a sudden leap starts at or after a place in the run, whose earlier years are then only its baseline. */
    private static boolean leapsOn(List<Year> run, int from, Baseline baseline) {
        IntPredicate sudden =
                k -> run.get(k).excess() - (k == 0 ? 0 : run.get(k - 1).excess()) > SUDDEN * baseline.deviation();
        return IntStream.range(from, run.size()).anyMatch(k -> sudden.test(k) && !sudden.test(k - 1));
    }

    /** Whether hindsight shows that mortality never came half-way back to its trend. */
    private boolean stayed(List<Year> run, Baseline baseline) {
        Year peak = Collections.max(run, Comparator.comparingDouble(Year::excess));
        int end = run.get(0).year() + HINDSIGHT;
        return seen[seen.length - 1] >= end
                && Arrays.stream(seen)
                        .filter(year -> year > peak.year() && year <= end)
                        .allMatch(year -> baseline.excess(year) > peak.excess() / 2);
    }

    private List<Year> onset(int start, Baseline baseline) {
        Year first = judged(seen[start], baseline, SUDDEN * baseline.walkDeviation(seen[start]));
        if (first.excess() > first.limit()) {
            return List.of(first);
        }
        List<Year> building = new ArrayList<>();
        double reached = baseline.deviation();
        for (int k = start; k < Math.min(seen.length, start + slowestBuild); k++) {
            int year = seen[k];
            if (baseline.excess(year) <= reached) {
                break;
            }
            double enough = Math.max(least, BUILT * baseline.seenDeviation(year));
            if (k > start && baseline.excess(year) > enough && levels.change(baseline.calm(), year) > least / 2) {
                building.add(judged(year, baseline, enough));
                return building;
            }
            building.add(judged(year, baseline, baseline.deviation()));
            reached = baseline.excess(year);
        }
        return List.of();
    }

    /** A year in which no leap starts. The year after a bad winter is no dip: it must lie low against the year before too. */
    private Year alone(int place, Baseline baseline) {
        int year = seen[place];
        double excess = baseline.excess(year);
        if (excess < 0) {
            excess = place < seen.length - UNFINISHED
                    ? 0
                    : Math.min(0, Math.max(excess, baseline.excessSinceEarlier(year)));
        }
        return new Year(
                year,
                baseline.calm(),
                baseline.drift(),
                baseline.deviation(),
                excess,
                SUDDEN * baseline.walkDeviation(year));
    }

    private static Year judged(int year, Baseline baseline, double limit) {
        return new Year(year, baseline.calm(), baseline.drift(), baseline.deviation(), baseline.excess(year), limit);
    }

    /**
     * A year against its trend.
     *
     * @param year its position
     * @param calm the position of the last ordinary year before it
     * @param drift the trend's yearly change
     * @param deviation the standard deviation of an ordinary year's step
     * @param excess how far it lies above the trend; negative for a dip, and 0 for a low year that is not among the last
     * @param limit the most that an ordinary year would
     */
    public record Year(int year, int calm, double drift, double deviation, double excess, double limit) {
        /** Whether it is part of a leap, or a dip. */
        public boolean isShock() {
            return Math.abs(excess) > limit;
        }
    }

    /** A run of years far above the trend. One that is not brief is cut off at its fifth year. */
    public record Leap(List<Year> years) {
        /** Copies the years. */
        public Leap {
            years = List.copyOf(years);
        }

        /** Whether it is short enough to pass for a shock. */
        public boolean isBrief() {
            return years.size() <= LONGEST;
        }

        /** The positions of its years. */
        public List<Integer> positions() {
            return years.stream().map(Year::year).toList();
        }
    }
}
