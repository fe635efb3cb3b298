package org.graunt.testkit.strict;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.result.Estimate;
import org.graunt.api.result.Label;
import org.jspecify.annotations.Nullable;

/** Compares results by their labels, and says where they differ. */
final class Comparisons {
    /** The relative difference that a change in the order of sums may make. */
    static final double ROUNDING = 1e-9;

    /** The relative difference that an iteration may make by stopping at another point. */
    static final double CONVERGENCE = 1e-3;

    /** Rates are misplaced if their error against another place's truth is below this share of that against theirs. */
    private static final double CLEARLY_NEARER = 0.6;

    private Comparisons() {}

    @SuppressWarnings("AnnotateFormatMethod")
    static AssertionError fault(String format, @Nullable Object... arguments) {
        return new AssertionError(String.format(Locale.ROOT, format, arguments));
    }

    /** The relative difference, from 0 to 2; infinite if either is not a finite number. */
    static double gap(double one, double other) {
        if (!Double.isFinite(one) || !Double.isFinite(other)) {
            return Double.POSITIVE_INFINITY;
        }
        return one == other ? 0 : Math.abs(one - other) / Math.max(Math.abs(one), Math.abs(other));
    }

    /** The index of the cell that differs most among the chosen ones of two surfaces on one grid; -1 if none differs. */
    static int mostChanged(Surface one, Surface other, IntPredicate among) {
        int most = -1;
        double largest = ROUNDING;
        for (int index = 0; index < one.grid().size(); index++) {
            double gap = gap(one.get(index), other.get(index));
            if (gap > largest && among.test(index)) {
                most = index;
                largest = gap;
            }
        }
        return most;
    }

    static boolean differ(Surface one, Surface other) {
        return mostChanged(one, other, index -> true) >= 0;
    }

    static Surface requireGrid(String what, Surface actual, Grid expected) {
        if (!actual.grid().equals(expected)) {
            throw fault(
                    "%s covers %s, but should cover %s at ages %s in %s",
                    what, actual, expected.causes(), expected.ages(), expected.years());
        }
        return actual;
    }

    /** Every cell of {@code expected} has its value in {@code actual}, which may have more cells or another order. */
    static void requireSame(String what, Surface actual, Surface expected, double tolerance, String when) {
        Grid grid = expected.grid();
        Surface found;
        try {
            found = Surface.byLabel(grid, actual::at);
        } catch (IllegalArgumentException outside) {
            throw fault("%s, the %s is missing: %s", when, what, outside.getMessage());
        }
        int worst = mostChanged(found, expected, index -> true);
        if (worst >= 0 && gap(found.get(worst), expected.get(worst)) > tolerance) {
            throw fault(
                    "%s, the %s of %s is %.6g in place of %.6g",
                    when, what, grid.describe(worst), found.get(worst), expected.get(worst));
        }
    }

    /** A rise in one cell of the input shows most in that cell of the output, if it shows at all. */
    static void requireResponseAt(int index, String what, Surface before, Surface after) {
        int most = mostChanged(before, after, any -> true);
        if (most >= 0 && most != index) {
            throw fault(
                    "when the rate of %s rises, the %s changes most at %s; causes, ages or years are mixed up",
                    before.grid().describe(index), what, before.grid().describe(most));
        }
    }

    /**
     * Each cause's mean error in log rates is within the tolerance, and the rates are not clearly nearer to those of
     * another cause, or to their own in reverse. If {@code exactly}, neither are they to those one age or year away.
     */
    static void requireNear(
            String what, Surface actual, Surface.LabelledCells truth, double tolerance, boolean exactly) {
        for (String cause : actual.grid().causes()) {
            double error = meanError(actual, cause, truth);
            String resembled = "";
            double least = CLEARLY_NEARER * error;
            if (exactly || error > tolerance) {
                for (Map.Entry<String, Surface.LabelledCells> slip :
                        slips(actual.grid(), truth).entrySet()) {
                    double other = meanError(actual, cause, slip.getValue());
                    if (other < least) {
                        least = other;
                        resembled = "; they look like the rates " + slip.getKey();
                    }
                }
            }
            if (!(error <= tolerance) || !resembled.isEmpty()) {
                throw fault(
                        "the %s of %s in %s are off by %.3f in logs, on average%s",
                        what, cause, actual.grid().years(), error, resembled);
            }
        }
    }

    private static Map<String, Surface.LabelledCells> slips(Grid grid, Surface.LabelledCells truth) {
        Map<String, Surface.LabelledCells> slips = new LinkedHashMap<>();
        Ages ages = grid.ages();
        Span years = grid.years();
        grid.causes().forEach(other -> slips.put("of " + other, (cause, age, year) -> truth.at(other, age, year)));
        slips.put(
                "with the ages reversed",
                (cause, age, year) -> truth.at(cause, AgeBand.of(ages.first() + ages.last() - age.first()), year));
        slips.put(
                "with the years reversed",
                (cause, age, year) -> truth.at(cause, age, years.first() + years.last() - year));
        slips.put("of one age older", (cause, age, year) -> truth.at(cause, AgeBand.of(age.first() + 1), year));
        slips.put("of one age younger", (cause, age, year) -> truth.at(cause, AgeBand.of(age.first() - 1), year));
        slips.put("of one year later", (cause, age, year) -> truth.at(cause, age, year + 1));
        slips.put("of one year earlier", (cause, age, year) -> truth.at(cause, age, year - 1));
        return slips;
    }

    private static double meanError(Surface actual, String cause, Surface.LabelledCells truth) {
        Grid grid = actual.grid();
        double sum = 0;
        for (AgeBand age : grid.ages().bands()) {
            for (int year = grid.years().first(); year <= grid.years().last(); year++) {
                sum += Math.abs(Math.log(actual.at(cause, age, year) / truth.at(cause, age, year)));
            }
        }
        return sum / (grid.ageCount() * grid.yearCount());
    }

    /** A cause's log rate in a calendar year, averaged over the ages. */
    static double level(Surface rates, String cause, int year) {
        return rates.grid().ages().bands().stream()
                .mapToDouble(age -> Math.log(rates.at(cause, age, year)))
                .average()
                .orElseThrow();
    }

    static Map<Label, Double> byLabel(List<Estimate> estimates) {
        Map<Label, Double> values = new LinkedHashMap<>();
        estimates.forEach(estimate -> values.put(estimate.label(), estimate.value()));
        return values;
    }

    /**
     * The labels that both have carry the same values. The tolerance is relative to the largest value of that name, since
     * one that happens to be near zero has no digits to compare.
     */
    static void requireSame(Map<Label, Double> actual, Map<Label, Double> expected, double tolerance, String when) {
        Map<String, Double> sizes = new LinkedHashMap<>();
        expected.forEach((label, value) -> sizes.merge(label.name(), Math.abs(value), Math::max));
        expected.forEach((label, value) -> {
            Double found = actual.get(label);
            double size = Objects.requireNonNull(sizes.get(label.name()));
            if (found != null && !(Math.abs(found - value) <= tolerance * size + ROUNDING)) {
                throw fault("%s, %s is %.6g in place of %.6g", when, describe(label), found, value);
            }
        });
    }

    /** A label's age is among the grid's, and its year is no position. It may be a year of birth, or a later one. */
    static void requireRealLabels(Iterable<Label> labels, Grid grid) {
        for (Label label : labels) {
            AgeBand age = label.age();
            Integer year = label.year();
            if ((age != null && grid.ages().indexOf(age.first()) < 0)
                    || (year != null
                            && year < grid.years().first() - grid.ages().last() - 1)) {
                throw fault(
                        "%s lies outside the ages %s and the years %s; a label takes the age and the calendar year, not their positions",
                        describe(label), grid.ages(), grid.years());
            }
        }
    }

    static String describe(Label label) {
        return "'" + label.name() + "'"
                + (label.cause() == null ? "" : " of " + label.cause())
                + (label.age() == null ? "" : " at age " + label.age())
                + (label.year() == null ? "" : " in " + label.year());
    }

    /** The indices of one cell for each cause, at different ages and years, none of them in the middle or at an edge. */
    static int[] probes(Grid grid) {
        return IntStream.range(0, grid.causeCount())
                .map(c -> grid.index(c, grid.ageCount() * (2 + 2 * c) / 9, grid.yearCount() * (7 - 2 * c) / 9))
                .toArray();
    }
}
