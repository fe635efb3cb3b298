package org.graunt.numerics.terms;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.input.Problems;
import org.graunt.api.result.Findings;

/** Whether the data is enough for a model with parameters at every age. Causes and ages are positions in the grid. */
public final class DataSufficiency {
    /** A yearly trend with a larger standard error than this is out by a factor of two after 35 years. */
    private static final double VAGUE_TREND = 0.02;

    private static final String REMEDY = "; sum ages with data.bands, narrow data.ages or merge causes";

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
                    + ", where half a death sets its level" + REMEDY);
        }
    }

    /** Names the ages at which the likelihood was penalised. */
    public static void warnOfRestraint(
            Experience experience, int cause, IntPredicate restrained, Findings.Builder findings) {
        String ages = ages(experience.grid(), restrained.and(age -> sumOverYears(experience.deaths(), cause, age) > 0));
        if (!ages.isEmpty()) {
            findings.warning(experience.grid().causes().get(cause) + " has too few deaths at " + ages
                    + " for the likelihood alone, so the trend there is drawn towards none" + REMEDY);
        }
    }

    /** For a model with a trend at each age: the ages with no deaths, the restrained ones, and the ages whose trend is mostly chance. */
    public static void warnOfFewDeaths(
            Experience experience, int cause, IntPredicate restrained, Findings.Builder findings) {
        warnOfNoDeaths(experience, cause, findings);
        warnOfRestraint(experience, cause, restrained, findings);
        warnOfVagueTrends(experience, cause, restrained.negate(), findings);
    }

    /** Names those of the {@code free} ages whose own trend is mostly chance. */
    public static void warnOfVagueTrends(
            Experience experience, int cause, IntPredicate free, Findings.Builder findings) {
        String ages = ages(experience.grid(), free.and(age -> hasVagueTrend(experience, cause, age)));
        if (!ages.isEmpty()) {
            findings.warning(experience.grid().causes().get(cause) + " has so few deaths at " + ages
                    + " that chance moves the trend there by over " + Math.round(100 * VAGUE_TREND)
                    + "% a year, and the projection compounds it" + REMEDY);
        }
    }

    /** How many years with weight directly follow another. */
    public static int yearlySteps(Experience experience, int cause) {
        return (int) IntStream.range(1, experience.grid().yearCount())
                .filter(year -> experience.isObserved(cause, year - 1) && experience.isObserved(cause, year))
                .count();
    }

    /** A log-linear trend through D deaths has the variance 1 / (D · the variance of the years). */
    private static boolean hasVagueTrend(Experience experience, int cause, int age) {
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
        double deaths = sumOverYears(experience.deaths(), cause, age);
        return deaths > 0 && deaths * spread * VAGUE_TREND * VAGUE_TREND < 1;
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
