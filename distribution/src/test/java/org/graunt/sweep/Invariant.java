package org.graunt.sweep;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.graunt.core.results.Outcome;
import org.graunt.core.results.ScenarioOutcome;

/**
 * What must always hold.
 *
 * @param excuses the checks that bear on it, and whose failure warns the user of a breach; none for an exact law
 */
record Invariant(String name, Consumer<Evidence> test, Set<String> excuses) {
    static final List<Invariant> ALL = List.of(
            of("cure-lengthens-life", Directions::cureLengthensLife),
            of("dependent-cure-lengthens-life", Directions::dependentCureLengthensLife, "net-cure-direction"),
            of("cure-removes-its-cause", Identities::cureRemovesItsCause),
            of(
                    "life-is-not-absurd",
                    Plausibility::lifeIsNotAbsurd,
                    "life-span",
                    "old-age-rise",
                    "runaway-rise",
                    "runaway-fall",
                    "life-expectancy-falls",
                    "closure-lowest-end",
                    "cause-takes-over"),
            of(
                    "closed-rates-rise",
                    Plausibility::closedRatesRise,
                    "old-age-rise",
                    "closure-years",
                    "closure-lowest-end"),
            of("catastrophe-costs", evidence -> Directions.riseCosts(evidence, "rise")),
            of("net-catastrophe-costs", evidence -> Directions.riseCosts(evidence, "net-rise"), "net-shock-direction"),
            of("crude-shock-is-as-typed", Identities::crudeShockIsAsTyped),
            of("quota-share-scales-capital", Identities::quotaShareScalesCapital),
            of("ceding-lowers-capital", Directions::cedingLowersCapital, "ceded-capital"),
            of("causes-sum-to-total", Identities::causesSumToTotal),
            of("lines-sum-to-book", Identities::linesSumToBook),
            of("decomposition-sums-to-gain", Identities::decompositionSumsToGain),
            of("decrements-sum-to-one", Identities::decrementsSumToOne),
            of("insurance-mirrors-annuity", Identities::insuranceMirrorsAnnuity),
            of("undo-is-nothing", Identities::undoIsNothing),
            of("past-is-untouched", Identities::pastIsUntouched),
            of("no-step-from-the-data", Plausibility::noStepFromTheData, "jump-off", "fit-in-all", "shock-year"),
            of(
                    "no-step-at-jump-off",
                    Plausibility::noStepAtJumpOff,
                    "jump-off",
                    "shock-year",
                    "runaway-rise",
                    "runaway-fall",
                    "closure-open-band",
                    "closure-years"),
            of(
                    "no-step-at-join",
                    Plausibility::noStepAtJoin,
                    "closure-step",
                    "closure-open-band",
                    "closure-years",
                    "runaway-rise"),
            of("quantiles-are-ordered", Directions::quantilesAreOrdered),
            of("quantiles-surround-central", Directions::quantilesSurroundCentral, "central-value", "central-rates"),
            of(
                    "interval-is-not-absurd",
                    Plausibility::intervalIsNotAbsurd,
                    "wild-paths",
                    "index-swing",
                    "life-span",
                    "closure-swing"),
            of("hedge-is-a-mix", Directions::hedgeIsAMix));

    private static Invariant of(String name, Consumer<Evidence> test, String... excuses) {
        return new Invariant(name, test, Set.of(excuses));
    }

    /** Whether a check that bears on it has failed, in the scenario of the breach or in the baseline under it. */
    boolean isExcused(Evidence.Breach breach, Outcome outcome) {
        return outcome.failedChecks().stream()
                .anyMatch(row -> excuses.contains(row.check().name())
                        && (row.scenario().equals(breach.scenario())
                                || row.scenario().equals(ScenarioOutcome.BASELINE)));
    }
}
