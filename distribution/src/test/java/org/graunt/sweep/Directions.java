package org.graunt.sweep;

import static org.graunt.sweep.Evidence.sum;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.graunt.api.data.Surface;
import org.graunt.core.results.Figure;
import org.graunt.core.results.RateSpread;
import org.graunt.core.results.ScenarioOutcome;
import org.graunt.core.results.Spread;

/** Inequalities: which way a figure must move, and in what order figures must lie. */
final class Directions {
    private static final double ROUNDING = 1e-9;
    /** With fewer, the paths may all fall on one side by chance. */
    private static final int PATHS_TO_SURROUND = 20;

    /** Which way a cure moves each valuation. */
    private static final Map<String, Integer> CURE =
            new TreeMap<>(Map.of("period", 1, "cohort", 1, "pension", 1, "cover", -1));

    private Directions() {}

    static void cureLengthensLife(Evidence evidence) {
        for (ScenarioOutcome cure : evidence.scenarios("cure")) {
            CURE.forEach((valuation, sign) -> {
                if (!countsTheFrail(evidence.trial, valuation)) {
                    moves(evidence, cure, valuation, sign);
                }
            });
        }
    }

    /** Where it is no law, a user whose central figure goes the wrong way must still be warned. */
    static void dependentCureLengthensLife(Evidence evidence) {
        for (ScenarioOutcome cure : evidence.scenarios("cure")) {
            CURE.forEach((valuation, sign) -> {
                if (countsTheFrail(evidence.trial, valuation)) {
                    double change = Objects.requireNonNull(cure.value(valuation).change());
                    evidence.require(sign * change > 0, cure, () -> valuation + " changes by " + change);
                }
            });
        }
    }

    /** Under a copula, those whom a cure saved before a figure's first age are frail, and may die sooner than the rest. */
    private static boolean countsTheFrail(Trial trial, String valuation) {
        boolean alongCohorts =
                !trial.level(Factor.AGES).startsWith("bands") && !trial.has(Factor.COPULA_USE, "along-period");
        return trial.has(Factor.SCENARIOS, "cure")
                && !trial.has(Factor.DEPENDENCE, "independent")
                && (valuation.equals("period") || !alongCohorts);
    }

    static void riseCosts(Evidence evidence, String prefix) {
        for (ScenarioOutcome rise : evidence.scenarios(prefix)) {
            moves(evidence, rise, "cover", 1);
            List.of("cohort", "pension").forEach(valuation -> moves(evidence, rise, valuation, -1));
        }
    }

    /** The central figure moves that way, and no path moves the other. */
    private static void moves(Evidence evidence, ScenarioOutcome scenario, String valuation, int sign) {
        Figure figure = scenario.value(valuation);
        double change = Objects.requireNonNull(figure.change());
        evidence.require(sign * change > 0, scenario, () -> valuation + " changes by " + change);
        Spread paths = figure.changeSpread();
        if (paths != null) {
            double worst = sign > 0 ? paths.min() : paths.max();
            evidence.require(
                    sign * worst >= -ROUNDING * figure.central(),
                    scenario,
                    () -> valuation + " changes by " + worst + " on a path");
        }
    }

    static void cedingLowersCapital(Evidence evidence) {
        for (ScenarioOutcome each : evidence.outcome.scenarios()) {
            for (String measure : List.of("value", "mortality", "longevity", "catastrophe")) {
                double gross = sum(each, "gross", measure);
                double net = sum(each, "half-ceded", measure);
                evidence.require(
                        net >= 0 && net <= gross * (1 + ROUNDING),
                        each,
                        () -> measure + " goes from " + gross + " to " + net);
            }
        }
    }

    static void quantilesAreOrdered(Evidence evidence) {
        for (ScenarioOutcome each : evidence.outcome.scenarios()) {
            for (Figure figure : each.figures()) {
                Spread spread = figure.spread();
                if (spread != null) {
                    List<Double> q = spread.quantiles();
                    evidence.require(
                            ordered(spread.min(), q.get(0), q.get(1), q.get(2), spread.max())
                                    && ordered(spread.min(), spread.mean(), spread.max()),
                            each,
                            figure::toString);
                }
            }
            RateSpread rates = each.totalSpread();
            if (rates != null) {
                List<Surface> q = rates.quantiles();
                for (int i = 0; i < q.get(0).grid().size(); i++) {
                    int cell = i;
                    evidence.require(
                            ordered(
                                    0,
                                    q.get(0).get(i),
                                    q.get(1).get(i),
                                    q.get(2).get(i)),
                            each,
                            () -> q.get(0).grid().describe(cell));
                }
            }
        }
    }

    static void quantilesSurroundCentral(Evidence evidence) {
        for (ScenarioOutcome each : evidence.outcome.scenarios()) {
            if (evidence.trial.paths() >= PATHS_TO_SURROUND && !each.name().endsWith("by-chance")) {
                for (String valuation : List.of("period", "cohort", "cover", "pension", "book")) {
                    Figure figure = each.value(valuation);
                    List<Double> q = Objects.requireNonNull(figure.spread()).quantiles();
                    evidence.require(
                            ordered(q.get(0), figure.central(), q.get(2)),
                            each,
                            () -> valuation + " is " + figure.central() + ", outside " + q);
                }
            }
        }
    }

    static void hedgeIsAMix(Evidence evidence) {
        for (ScenarioOutcome each : evidence.outcome.scenarios()) {
            Evidence.figures(each, "mix", "correlation").forEach(figure -> {
                double correlation = figure.central();
                double ratio = sum(each, "mix", "ratio");
                evidence.require(
                        ordered(-1, correlation, 1) && ratio * correlation <= 0,
                        each,
                        () -> "the ratio is " + ratio + " at a correlation of " + correlation);
            });
        }
    }

    private static boolean ordered(double... values) {
        for (int i = 1; i < values.length; i++) {
            if (!(values[i - 1] <= values[i] + ROUNDING * Math.max(1e-3, Math.abs(values[i])))) {
                return false;
            }
        }
        return true;
    }
}
