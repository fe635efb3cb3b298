package org.graunt.numerics.apc;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.input.InputException;
import org.graunt.api.input.Problems;
import org.graunt.numerics.series.ContinuedSeries;
import org.graunt.numerics.series.Gaps;
import org.graunt.numerics.terms.DataSufficiency;

/** Refuses data on which a formula's terms cannot be told apart. */
final class DataCheck {
    private DataCheck() {}

    /** {@code needer} is the model or option that needs them. */
    static void requireSingleAges(String needer, Grid grid) {
        if (!grid.ages().isSingle()) {
            AgeBand band = grid.ages().bands().stream()
                    .filter(b -> b.width() > 1)
                    .findFirst()
                    .orElseThrow();
            throw new InputException(needer
                    + " needs single ages: a year's deaths at ages " + band
                    + " come from " + band.width() + " cohorts, whose effects cannot be told apart; use single ages (no"
                    + " data.bands) or data.ungroup: true, or lee-carter or cbd without clip");
        }
    }

    /** Checks data from which the cohorts of {@code clip} are gone. */
    static void requireEnough(Formula formula, int clip, Experience weighted) {
        Grid grid = weighted.grid();
        Problems problems = new Problems();
        if (formula.hasLevels()) {
            problems.check(() -> DataSufficiency.requireEveryAge(weighted));
        }
        for (int cause = 0; cause < grid.causeCount(); cause++) {
            checkCounts(formula, weighted.cause(cause), problems);
        }
        if (problems.isEmpty()) {
            FixedLoadings loadings = new FixedLoadings(formula, grid.ages());
            loadings.requireIdentified();
            for (int cause = 0; cause < grid.causeCount(); cause++) {
                checkEachYear(formula, loadings, weighted, cause, problems);
            }
        }
        if (clip > 0 && !problems.isEmpty()) {
            problems.add("the counts above leave out the cohorts of 'clip: " + clip + "'; a smaller clip may do");
        }
        problems.throwIfAny();
    }

    private static void checkCounts(Formula formula, Experience cause, Problems problems) {
        Grid grid = cause.grid();
        String name = grid.causes().get(0);
        WeightedCells cells = new WeightedCells(cause);
        if (Arrays.stream(cells.deaths).sum() == 0) {
            problems.add(name + " has no deaths; merge it with another cause");
        }
        int fewest = formula.periods().size() + (formula.hasCohorts() ? 1 : 0);
        int[] ages = new int[grid.yearCount()];
        for (int cell = 0; cell < cells.count(); cell++) {
            ages[cells.year[cell]] +=
                    formula.hasLevels() || !grid.ages().get(cells.age[cell]).open() ? 1 : 0;
        }
        IntStream.range(0, ages.length)
                .filter(year -> cause.isObserved(0, year) && ages[year] < fewest)
                .findFirst()
                .ifPresent(year -> problems.add(formula.name() + " needs " + fewest + " ages in each year, but " + name
                        + " has " + ages[year] + " in " + (grid.years().first() + year)
                        + "; widen data.ages, or use data.exclude-years"));
        int free = formula.freePeriods().size();
        long years = IntStream.range(0, ages.length)
                .filter(year -> cause.isObserved(0, year))
                .count();
        if (free > 1 && years <= free) {
            problems.add(formula.name() + " needs " + (free + 1) + " years for " + free + " free age loadings, but "
                    + name + " has " + years + "; widen data.years, or use fewer");
        }
        if (formula.hasCohorts()
                && (DataSufficiency.yearlySteps(cause, 0) < 2
                        || !ContinuedSeries.canEstimate(Gaps.steps(cells.deathsByCohort())))) {
            problems.add(formula.name()
                    + " needs 3 years and 5 cohorts in a row to tell cohort from age and period, which " + name
                    + " lacks; widen data.years or data.ages, or use lee-carter");
        }
    }

    /** Loadings that differ over all ages can still agree at those that have weight in some year. */
    private static void checkEachYear(
            Formula formula, FixedLoadings loadings, Experience data, int cause, Problems problems) {
        Grid grid = data.grid();
        IntStream.range(0, grid.yearCount())
                .filter(year -> data.isObserved(cause, year))
                .boxed()
                .flatMap(year -> loadings.redundantAt(age -> data.isObserved(cause, age, year)).stream()
                        .map(problem -> formula.name() + ": at the ages that "
                                + grid.causes().get(cause) + " has in "
                                + (grid.years().first() + year) + ", " + problem
                                + "; widen data.ages, or use data.exclude-years"))
                .findFirst()
                .ifPresent(problems::add);
    }
}
