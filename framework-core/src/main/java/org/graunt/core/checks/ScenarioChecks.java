package org.graunt.core.checks;

import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.result.Check;
import org.graunt.core.results.Figure;
import org.graunt.core.results.RateSpread;
import org.graunt.core.results.ScenarioOutcome;
import org.graunt.core.results.Spread;

/** Whether a scenario does anything, and whether any valuation sees it. */
public final class ScenarioChecks {
    /** A relative change below this is the rounding of a conversion between crude and net rates. */
    private static final double NOTICEABLE = 1e-6;

    private static final String EFFECT = "scenario-effect";
    private static final String LOOK_AGAIN =
            "see that its causes, ages and years are those meant, and within the study's";

    private ScenarioChecks() {}

    /** Of one step that does not happen by chance, on the central path. */
    public static Check step(int position, Surface before, Surface after) {
        double change = largestChange(before, after);
        return Check.atLeast(EFFECT, change, NOTICEABLE, "step " + (position + 1) + changes(change), LOOK_AGAIN);
    }

    /**
     * Of a whole scenario, with all the {@code figures} that rest on its rates. One that changes only the random paths, as
     * other jumps do, shows in their mean.
     */
    public static List<Check> of(
            ScenarioOutcome scenario, ScenarioOutcome baseline, List<Figure> figures, boolean byChance) {
        RateSpread own = scenario.spread() == null ? scenario.totalSpread() : scenario.spread();
        RateSpread start = baseline.spread() == null ? baseline.totalSpread() : baseline.spread();
        double change = Math.max(
                largestChange(baseline.rates(), scenario.rates()),
                own != null && start != null ? largestChange(start.mean(), own.mean()) : 0);
        Check effect = Check.atLeast(
                EFFECT,
                change,
                NOTICEABLE,
                "it" + changes(change),
                byChance
                        ? "it happens by chance, and shows only on random paths; raise simulation.paths"
                        : LOOK_AGAIN + (own == null ? "; what changes only the random paths needs a simulation" : ""));
        return effect.passed() && !figures.isEmpty()
                ? List.of(effect, reach(scenario, baseline, figures))
                : List.of(effect);
    }

    /** A sweep may well pass through the value that changes nothing, such as a factor of 1, as long as others do. */
    public static void excuseNeutralValues(List<String> sweep, Checklist list) {
        list.excuse(EFFECT, sweep);
    }

    private static String changes(double change) {
        return change < NOTICEABLE ? " changes no rate" : " changes a rate by up to " + Words.percent(change);
    }

    private static Check reach(ScenarioOutcome scenario, ScenarioOutcome baseline, List<Figure> figures) {
        Map<String, Double> sizes = new HashMap<>();
        Map<String, Double> changes = new LinkedHashMap<>();
        for (Figure figure : figures) {
            Spread paths = figure.changeSpread();
            double central = Math.abs(Objects.requireNonNullElse(figure.change(), 0.0));
            double change = paths == null ? central : Math.max(central, Math.max(paths.max(), -paths.min()));
            String measure = figure.valuation() + "\n" + figure.label().name();
            sizes.merge(measure, Math.abs(figure.central()) + change, Math::max);
            changes.merge(measure, change, Math::max);
        }
        Map<String, Double> byValuation = new LinkedHashMap<>();
        changes.forEach((measure, change) -> byValuation.merge(
                measure.substring(0, measure.lastIndexOf('\n')),
                change == 0 ? 0 : change / sizes.getOrDefault(measure, change),
                Math::max));
        List<String> untouched = byValuation.entrySet().stream()
                .filter(each -> each.getValue() < NOTICEABLE)
                .map(Map.Entry::getKey)
                .toList();
        Changed changed = Changed.between(baseline.rates(), scenario.rates());
        List<String> tooLate = untouched.stream()
                .filter(valuation -> changed.isOverBefore(valuation, figures))
                .toList();
        return Check.atLeast(
                "scenario-reach",
                tooLate.isEmpty()
                        ? byValuation.values().stream()
                                .mapToDouble(Double::doubleValue)
                                .max()
                                .orElseThrow()
                        : 0,
                NOTICEABLE,
                untouched.isEmpty()
                        ? "it moves every valuation"
                        : "it" + changed + " leaves " + String.join(", ", tooLate.isEmpty() ? untouched : tooLate)
                                + " as in the baseline",
                "move the scenario to the years and ages that are valued, or value those that it changes");
    }

    /** The positions of the ages, and the calendar years, in which the central rates differ. */
    private record Changed(Ages ages, IntSummaryStatistics bands, IntSummaryStatistics years) {
        static Changed between(Surface before, Surface after) {
            Grid grid = before.grid();
            Changed changed = new Changed(grid.ages(), new IntSummaryStatistics(), new IntSummaryStatistics());
            for (int i = 0; i < grid.size(); i++) {
                if (change(before.get(i), after.get(i)) >= NOTICEABLE) {
                    changed.bands.accept(i % grid.ageCount());
                    changed.years.accept(grid.years().first() + i / grid.ageCount() % grid.yearCount());
                }
            }
            return changed;
        }

        /** A later life expectancy may be there for other scenarios; a stress that is over before a book starts is a slip. */
        boolean isOverBefore(String valuation, List<Figure> figures) {
            List<Figure> money = figures.stream()
                    .filter(figure -> figure.valuation().equals(valuation)
                            && figure.unit().equals("money"))
                    .toList();
            return years.getCount() > 0
                    && !money.isEmpty()
                    && money.stream()
                            .allMatch(figure -> figure.label().year() != null
                                    && figure.label().year() > years.getMax());
        }

        @Override
        public String toString() {
            return years.getCount() == 0
                    ? ""
                    : " changes rates in " + new Span(years.getMin(), years.getMax()) + " at age "
                            + new AgeGroup(ages, bands.getMin(), bands.getMax() + 1) + ", and";
        }
    }

    private static double largestChange(Surface before, Surface after) {
        double largest = 0;
        for (int i = 0, size = before.grid().size(); i < size; i++) {
            largest = Math.max(largest, change(before.get(i), after.get(i)));
        }
        return largest;
    }

    /** As a share of the larger rate. */
    private static double change(double before, double after) {
        return before == after ? 0 : Math.abs(after - before) / Math.max(before, after);
    }
}
