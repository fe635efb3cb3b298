package org.graunt.sweep;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.graunt.api.input.InputException;
import org.graunt.core.Graunt;
import org.graunt.core.Study;
import org.graunt.core.results.Outcome;
import org.graunt.core.results.Spread;

/** Runs trials, holds each outcome to every invariant, and counts. */
final class Sweep {
    /** A documented limit that depends on the rates, and so cannot be foreseen from a trial's levels. */
    private static final String BEYOND_THE_SOLVER = "the gaussian copula's equations for the net rates do not converge";

    static final Graunt GRAUNT = Graunt.builder().classPath().threads(1).build();

    private final List<String> violations = new ArrayList<>();
    private final List<Trial> completed = new ArrayList<>();
    private final Map<String, Integer> evaluated = new TreeMap<>();
    private final Map<String, Integer> unwarned = new TreeMap<>();
    private final Map<String, Integer> excused = new TreeMap<>();
    private final Map<String, Integer> failedChecks = new TreeMap<>();
    private final StringBuilder log = new StringBuilder();
    private int runs;
    private int refusals;

    void run(Trial trial) {
        run(trial, UnaryOperator.identity());
    }

    /** Runs the trial's study after a change that the invariants are not told of. */
    void run(Trial trial, UnaryOperator<Study> change) {
        runs++;
        log.append("\n").append(trial).append("\n");
        List<Outcome> outcomes;
        try {
            outcomes = change.apply(GRAUNT.study(trial.manifest(), Path.of("")))
                    .run()
                    .outcomes();
        } catch (InputException e) {
            refusals++;
            String message = String.join("; ", e.problems());
            log.append("  refused: ").append(message).append("\n");
            if (trial.refusal().filter(message::contains).isEmpty() && !message.contains(BEYOND_THE_SOLVER)) {
                violate(trial, "refused: " + message);
            }
            return;
        } catch (RuntimeException e) {
            violate(trial, "fault: " + e);
            return;
        }
        if (trial.refusal().isPresent()) {
            violate(trial, "ran, though it should be refused");
        }
        completed.add(trial);
        judge(trial, outcomes);
    }

    private void judge(Trial trial, List<Outcome> outcomes) {
        Set<String> failed = new HashSet<>();
        for (Outcome outcome : outcomes) {
            describe(outcome);
            outcome.failedChecks().forEach(row -> failed.add(row.check().name()));
        }
        failed.forEach(name -> failedChecks.merge(name, 1, Integer::sum));
        for (Invariant invariant : Invariant.ALL) {
            boolean looked = false;
            for (Outcome outcome : outcomes) {
                Evidence evidence = new Evidence(trial, outcome);
                invariant.test().accept(evidence);
                looked |= evidence.evaluated();
                for (Evidence.Breach breach : evidence.breaches()) {
                    String what = invariant.name() + " [" + outcome.population().name() + ", " + breach.scenario()
                            + "] " + breach.what();
                    if (invariant.isExcused(breach, outcome)) {
                        excused.merge(invariant.name(), 1, Integer::sum);
                        log.append("  warned of: ").append(what).append("\n");
                    } else {
                        violate(trial, what);
                    }
                }
            }
            evaluated.merge(invariant.name(), looked ? 1 : 0, Integer::sum);
            boolean strict = looked && invariant.excuses().stream().noneMatch(failed::contains);
            unwarned.merge(invariant.name(), strict ? 1 : 0, Integer::sum);
        }
    }

    private void describe(Outcome outcome) {
        log.append("  ").append(outcome.population().name()).append(", final life expectancy at 65:");
        outcome.scenarios()
                .forEach(each -> log.append(String.format(
                        Locale.ROOT,
                        " %s %.2f",
                        each.name(),
                        each.value("period").central())));
        Spread spread = outcome.baseline().value("period").spread();
        if (spread != null) {
            List<Double> q = spread.quantiles();
            log.append(String.format(Locale.ROOT, "; interval %.2f to %.2f", q.get(0), q.get(2)));
        }
        log.append("\n");
        outcome.failedChecks().forEach(row -> log.append("    ").append(row).append("\n"));
    }

    private void violate(Trial trial, String what) {
        log.append("  VIOLATION: ").append(what).append("\n");
        violations.add(what + "\n  in " + trial + "\n" + trial.manifest().indent(4));
    }

    /** Breaches that no check warned of, faults and wrong refusals, each with its manifest. */
    List<String> violations() {
        return violations;
    }

    /** The trials that gave results. */
    List<Trial> completed() {
        return completed;
    }

    /** For each invariant, the runs in which it was evaluated and no failed check could have excused it. */
    Map<String, Integer> unwarned() {
        return unwarned;
    }

    String summary() {
        return """
                %s runs, %s refused, %s violations
                runs that evaluated each invariant: %s
                of those, with no failed check to excuse it: %s
                breaches that a check warned of: %s
                runs that failed each check: %s
                """.formatted(runs, refusals, violations.size(), evaluated, unwarned, excused, failedChecks);
    }

    /** Each run's main figures, failed checks and breaches. */
    String log() {
        return log.toString();
    }
}
