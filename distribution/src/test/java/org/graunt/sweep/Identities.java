package org.graunt.sweep;

import static org.graunt.sweep.Evidence.figures;
import static org.graunt.sweep.Evidence.sum;

import java.util.List;
import java.util.Objects;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;
import org.graunt.core.results.Figure;
import org.graunt.core.results.RateSpread;
import org.graunt.core.results.ScenarioOutcome;
import org.graunt.core.results.Spread;

/** Equations that hold to rounding, whatever the data and the methods. */
final class Identities {
    private static final String VALUE = "value";
    /** A copula's round trip is good to 1e-10, and a shock that is undone makes two. */
    private static final double ROUND_TRIP = 1e-8;

    private Identities() {}

    static void cureRemovesItsCause(Evidence evidence) {
        for (ScenarioOutcome cure : evidence.scenarios("cure")) {
            if (evidence.trial.source().byCause() && !cure.name().equals("cure-longevity")) {
                String cause =
                        List.of("cure-circulatory", "cure-odds").contains(cure.name()) ? "circulatory" : "dementia";
                figures(cure, "decrements", VALUE)
                        .filter(figure -> cause.equals(figure.label().cause()))
                        .forEach(figure -> evidence.same(figure.central(), 0, cure, "the chance to die of " + cause));
            }
        }
    }

    static void crudeShockIsAsTyped(Evidence evidence) {
        Surface before = evidence.outcome.baseline().rates();
        for (ScenarioOutcome shock : evidence.scenarios("rise-crude")) {
            for (int year = evidence.firstProjected(); year < before.grid().yearCount(); year++) {
                double added = year == evidence.firstProjected() ? Trial.ADDED_RATE : 0;
                for (int age = 0; age < before.grid().ageCount(); age++) {
                    evidence.same(shock.rates().total(age, year), before.total(age, year) + added, shock, "a rate");
                }
            }
        }
    }

    static void quotaShareScalesCapital(Evidence evidence) {
        for (ScenarioOutcome each : evidence.outcome.scenarios()) {
            evidence.require(sum(each, "gross", VALUE) > 0, each, () -> "the gross book needs no capital");
            for (String measure : List.of(VALUE, "mortality", "longevity", "catastrophe", "liability")) {
                evidence.same(10 * sum(each, "retained", measure), sum(each, "gross", measure), each, measure);
            }
            if (evidence.trial.paths() > 0) {
                evidence.require(
                        Math.abs(10 * sum(each, "retained", "value-at-risk") - sum(each, "gross", "value-at-risk"))
                                <= 1e-9 * sum(each, "gross", "liability"),
                        each,
                        () -> "the value at risk is not a tenth of the gross one");
            }
        }
    }

    /** The central total is a sum by construction; the paths' means are gathered apart. */
    static void causesSumToTotal(Evidence evidence) {
        for (ScenarioOutcome each : evidence.outcome.scenarios()) {
            double total = 0;
            double causes = 0;
            for (Figure figure : figures(each, "decrements", VALUE).toList()) {
                boolean isTotal = Grid.TOTAL.equals(figure.label().cause());
                total += isTotal ? figure.central() : 0;
                causes += isTotal ? 0 : figure.central();
            }
            evidence.same(causes, total, each, "the chances to die of each cause");
            RateSpread parts = each.spread();
            RateSpread whole = each.totalSpread();
            if (parts != null && whole != null) {
                Grid grid = whole.mean().grid();
                for (int year = 0; year < grid.yearCount(); year++) {
                    for (int age = 0; age < grid.ageCount(); age++) {
                        evidence.same(
                                parts.mean().total(age, year), whole.mean().get(0, age, year), each, "mean rates");
                    }
                }
            }
        }
    }

    static void linesSumToBook(Evidence evidence) {
        for (ScenarioOutcome each : evidence.outcome.scenarios()) {
            double lines = 0;
            for (String line : List.of("cover", "pension", "deferred")) {
                double value = sum(each, "book", "line:" + line);
                evidence.same(value, sum(each, line, VALUE), each, "the line " + line + " and its contract");
                lines += value;
            }
            evidence.same(lines, sum(each, "book", VALUE), each, "the lines");
        }
    }

    static void decompositionSumsToGain(Evidence evidence) {
        double before = sum(evidence.outcome.baseline(), "period", VALUE);
        for (ScenarioOutcome each : evidence.outcome.scenarios()) {
            for (String measure : List.of(VALUE, "by-cause", "contribution")) {
                evidence.same(sum(each, "gain", measure), sum(each, "period", VALUE) - before, each, measure);
            }
            evidence.same(
                    sum(each, "gradual", "level") + sum(each, "gradual", "covariance"),
                    sum(each, "period", VALUE) - before,
                    each,
                    "level and covariance");
        }
    }

    static void decrementsSumToOne(Evidence evidence) {
        for (ScenarioOutcome each : evidence.outcome.scenarios()) {
            // The measure holds each cause and their total, and so every death twice.
            double dying = sum(each, "decrements", VALUE) / 2;
            evidence.same(dying, sum(each, "table", "deaths") / 100_000, each, "decrements and the table's deaths");
            evidence.same(dying, sum(each, "table", "deaths-by-cause") / 100_000, each, "the table's deaths by cause");
            evidence.same(
                    sum(each, "table", "person-years") / 100_000, sum(each, "period", VALUE), each, "years lived");
            if (evidence.trial.forLife()) {
                evidence.same(dying, 1, each, "the chance to die some day");
            }
        }
    }

    /** A + d ä = 1, for a term and for life. */
    static void insuranceMirrorsAnnuity(Evidence evidence) {
        double discount = Trial.INTEREST / (1 + Trial.INTEREST);
        for (ScenarioOutcome each : evidence.outcome.scenarios()) {
            evidence.same(
                    sum(each, "endowment", VALUE) + discount * sum(each, "pension", VALUE), 10_000, each, "for a term");
            if (evidence.trial.forLife()) {
                evidence.same(
                        sum(each, "whole-life", VALUE) + discount * sum(each, "life-annuity", VALUE),
                        1,
                        each,
                        "for life");
            }
        }
    }

    static void undoIsNothing(Evidence evidence) {
        for (ScenarioOutcome undone : evidence.scenarios("undo")) {
            sameRates(evidence, undone, undone.rates().grid().yearCount(), ROUND_TRIP);
            for (String valuation : List.of("period", "cover", "book")) {
                Figure figure = undone.value(valuation);
                Spread paths = figure.changeSpread();
                double most = Math.max(
                        Math.abs(Objects.requireNonNull(figure.change())),
                        paths == null ? 0 : Math.max(-paths.min(), paths.max()));
                evidence.require(most <= ROUND_TRIP * figure.central(), undone, () -> valuation + " moves by " + most);
            }
        }
    }

    static void pastIsUntouched(Evidence evidence) {
        evidence.outcome.scenarios().stream()
                .skip(1)
                .forEach(each -> sameRates(evidence, each, evidence.firstProjected(), 0));
    }

    private static void sameRates(Evidence evidence, ScenarioOutcome scenario, int years, double tolerance) {
        Surface before = evidence.outcome.baseline().rates();
        Grid grid = before.grid();
        for (int year = 0; year < years; year++) {
            for (int age = 0; age < grid.ageCount(); age++) {
                double allowed = tolerance * before.total(age, year);
                for (int cause = 0; cause < grid.causeCount(); cause++) {
                    int cell = grid.index(cause, age, year);
                    double after = scenario.rates().get(cell);
                    evidence.require(
                            Math.abs(after - before.get(cell)) <= allowed,
                            scenario,
                            () -> grid.describe(cell) + " moves from " + before.get(cell) + " to " + after);
                }
            }
        }
    }
}
