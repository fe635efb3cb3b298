package org.graunt.numerics.terms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.input.Problems;
import org.graunt.api.result.Check;
import org.graunt.api.result.Findings;
import org.graunt.numerics.checks.Percent;
import org.graunt.numerics.checks.WorstChecks;
import org.graunt.numerics.linear.Vectors;

/** Whether the data is enough for a model with parameters at every age. Causes and ages are positions in the grid. */
public final class DataSufficiency {
    /** A yearly trend with a larger standard error than this is out by a factor of two after 35 years. */
    private static final double VAGUE_TREND = 0.02;

    /** A cause with less than this share of the deaths at an age fails no check there. */
    static final double NOTABLE_SHARE = 0.01;

    private static final String REMEDY = "sum ages with data.bands, narrow data.ages or merge causes";

    private DataSufficiency() {}

    /** Refuses ages at which a cause has no weight in any year. */
    public static void requireEveryAge(Experience experience) {
        Grid grid = experience.grid();
        Problems problems = new Problems();
        for (int c = 0; c < grid.causeCount(); c++) {
            int cause = c;
            String ages = ages(grid, age -> sumOverYears(experience.exposure(), cause, age) == 0);
            if (!ages.isEmpty()) {
                problems.add(grid.causes().get(cause) + " has no data in any year at " + ages
                        + "; narrow data.ages, or sum ages with data.bands");
            }
        }
        problems.throwIfAny();
    }

    /** Names the ages with no deaths, in a model that gives each age a level. */
    public static void warnOfNoDeaths(Experience experience, int cause, Findings.Builder findings) {
        String ages = ages(experience.grid(), age -> sumOverYears(experience.deaths(), cause, age) == 0);
        if (!ages.isEmpty()) {
            findings.warning(experience.grid().causes().get(cause) + " has no deaths at " + ages
                    + ", where half a death sets its level; " + REMEDY);
        }
    }

    /** Names the ages at which the likelihood was penalised. */
    public static void warnOfRestraint(
            Experience experience, int cause, IntPredicate restrained, Findings.Builder findings) {
        String ages = ages(experience.grid(), restrained.and(age -> sumOverYears(experience.deaths(), cause, age) > 0));
        if (!ages.isEmpty()) {
            findings.warning(experience.grid().causes().get(cause) + " has too few deaths at " + ages
                    + " for the likelihood alone, so the trend there is drawn towards none; " + REMEDY);
        }
    }

    /** For a model with a trend at each age: the ages with no deaths, and the restrained ones. */
    public static void warnOfFewDeaths(
            Experience experience, int cause, IntPredicate restrained, Findings.Builder findings) {
        warnOfNoDeaths(experience, cause, findings);
        warnOfRestraint(experience, cause, restrained, findings);
    }

    /** For a model with a trend at each age: checks that no cause's trend is mostly chance at an age where it matters. */
    public static void checkTrends(Experience experience, Findings.Builder findings) {
        Grid grid = experience.grid();
        WorstChecks worst = new WorstChecks();
        IntFunction<IntPredicate> matters = mattersAt(experience);
        for (int c = 0; c < grid.causeCount(); c++) {
            int cause = c;
            largest(grid, matters.apply(cause), age -> trendError(experience, cause, age), VAGUE_TREND)
                    .ifPresent(vague -> worst.add(
                            grid.causes().get(cause),
                            Check.atMost(
                                    "trend-error",
                                    vague.value(),
                                    VAGUE_TREND,
                                    "chance in the deaths moves the trend at " + vague.ages() + " by up to "
                                            + Percent.of(vague.value()) + " a year, and the projection compounds it",
                                    REMEDY + ", or use auto")));
        }
        worst.reportTo(findings);
    }

    /** For each cause, the ages at which it has deaths, and a notable share of all. */
    static IntFunction<IntPredicate> mattersAt(Experience experience) {
        double[] all = Vectors.of(
                experience.grid().ageCount(),
                age -> IntStream.range(0, experience.grid().yearCount())
                        .mapToDouble(year -> experience.deaths().total(age, year))
                        .sum());
        return cause -> age -> {
            double own = sumOverYears(experience.deaths(), cause, age);
            return own > 0 && own >= NOTABLE_SHARE * all[age];
        };
    }

    /** The largest finite measure at the chosen ages; empty if there is none. */
    static Optional<Largest> largest(Grid grid, IntPredicate chosen, IntToDoubleFunction measure, double limit) {
        double[] values = IntStream.range(0, grid.ageCount())
                .mapToDouble(age -> chosen.test(age) ? measure.applyAsDouble(age) : Double.NaN)
                .map(value -> Double.isFinite(value) ? value : Double.NaN)
                .toArray();
        return Arrays.stream(values)
                .filter(Double::isFinite)
                .boxed()
                .max(Double::compare)
                .map(most -> new Largest(most, ages(grid, age -> values[age] > limit || values[age] >= most)));
    }

    /** A measure's largest value, and in words the ages at which it has that value or passes its limit. */
    record Largest(double value, String ages) {}

    /** How many years with weight directly follow another. */
    public static int yearlySteps(Experience experience, int cause) {
        return (int) IntStream.range(1, experience.grid().yearCount())
                .filter(year -> experience.isObserved(cause, year - 1) && experience.isObserved(cause, year))
                .count();
    }

    /** A log-linear trend through D deaths has the variance 1 / (D · the variance of the years). */
    private static double trendError(Experience experience, int cause, int age) {
        double count = 0;
        double sum = 0;
        double squares = 0;
        for (int year = 0; year < experience.grid().yearCount(); year++) {
            if (experience.isObserved(cause, age, year)) {
                count++;
                sum += year;
                squares += (double) year * year;
            }
        }
        double spread = (squares - sum * sum / count) / count;
        return 1 / Math.sqrt(sumOverYears(experience.deaths(), cause, age) * spread);
    }

    /** The sum over all years, such as of the deaths from a cause at an age. */
    public static double sumOverYears(Surface surface, int cause, int age) {
        double sum = 0;
        for (int year = 0; year < surface.grid().yearCount(); year++) {
            sum += surface.get(cause, age, year);
        }
        return sum;
    }

    /** The chosen ages in words, such as {@code ages 30-34, 37}; empty for none. */
    public static String ages(Grid grid, IntPredicate chosen) {
        List<Span> runs = new ArrayList<>();
        for (int age = 0; age < grid.ageCount(); age++) {
            if (chosen.test(age)) {
                AgeBand band = grid.ages().get(age);
                boolean adjoins = !runs.isEmpty() && runs.get(runs.size() - 1).last() + 1 == band.first();
                int first = adjoins ? runs.remove(runs.size() - 1).first() : band.first();
                runs.add(new Span(first, band.open() ? Span.UNBOUNDED : band.last()));
            }
        }
        if (runs.isEmpty()) {
            return "";
        }
        return (runs.size() == 1 && runs.get(0).size() == 1 ? "age " : "ages ")
                + runs.stream().map(Span::toString).collect(Collectors.joining(", "));
    }
}
