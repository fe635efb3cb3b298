package org.graunt.cli.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.graunt.cli.compare.Change.Topic;
import org.graunt.cli.replay.StoredRun;
import org.graunt.core.output.StoredTable;
import org.graunt.core.results.ScenarioOutcome;

/** The checks that fail in either run: first those that fail in B alone, then in A alone, then in both. */
public final class CheckChanges {
    static final String FILE = "checks.csv";
    static final String FAILED = "failed";

    private static final Verdict NOT_MADE = new Verdict("not made", "");

    private CheckChanges() {}

    /** Whether a check fails in B and did not in A. */
    public static boolean isNewFailure(Change change) {
        return change.topic() == Topic.CHECK
                && change.b().equals(FAILED)
                && !change.a().equals(FAILED);
    }

    static List<Change> between(StoredRun a, StoredRun b) {
        Map<Made, Verdict> ofA = verdicts(a);
        Map<Made, Verdict> ofB = verdicts(b);
        List<Change> changes = new ArrayList<>();
        for (Made check : Words.union(ofB.keySet(), ofA.keySet())) {
            Verdict inA = ofA.getOrDefault(check, a.result(FILE).isPresent() ? NOT_MADE : absent(a));
            Verdict inB = ofB.getOrDefault(check, b.result(FILE).isPresent() ? NOT_MADE : absent(b));
            if (inA.hasFailed() || inB.hasFailed()) {
                String finding = inB.finding.isEmpty() ? "in A, " + inA.finding : inB.finding;
                changes.add(new Change(Topic.CHECK, check.where(), check.name, inA.word, inB.word, finding));
            }
        }
        changes.sort(Comparator.comparingInt(
                change -> isNewFailure(change) ? 0 : change.b().equals(FAILED) ? 2 : 1));
        return changes;
    }

    private static Verdict absent(StoredRun run) {
        return run.record().outputs().containsKey(FILE) ? new Verdict("not known", "") : NOT_MADE;
    }

    /** A check that fails in several places has a row for each. */
    private static Map<Made, Verdict> verdicts(StoredRun run) {
        Map<Made, Verdict> verdicts = new LinkedHashMap<>();
        run.result(FILE)
                .ifPresent(file -> StoredTable.forEachRow(
                        file,
                        row -> verdicts.merge(
                                new Made(
                                        row.text("population"),
                                        row.text("case"),
                                        row.text("scenario"),
                                        row.text("check")),
                                new Verdict(row.whole("passed") == 0 ? FAILED : "passed", row.text("finding")),
                                Verdict::and)));
        return verdicts;
    }

    private record Made(String population, String caseName, String scenario, String name) {
        String where() {
            return population
                    + (caseName.equals(Side.ONLY_CASE) ? "" : " in case " + caseName)
                    + (scenario.equals(ScenarioOutcome.BASELINE) ? "" : ", scenario " + scenario);
        }
    }

    private record Verdict(String word, String finding) {
        boolean hasFailed() {
            return word.equals(FAILED);
        }

        Verdict and(Verdict other) {
            if (hasFailed() && other.hasFailed()) {
                return new Verdict(word, finding + "; " + other.finding);
            }
            return other.hasFailed() ? other : this;
        }
    }
}
