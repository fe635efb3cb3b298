package org.graunt.core.checks;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graunt.api.result.Check;
import org.graunt.api.result.Findings;
import org.graunt.core.results.ScenarioCheck;
import org.graunt.core.results.ScenarioOutcome;

/** Collects one outcome's checks and warnings. Not thread-safe. */
public final class Checklist {
    private static final Pattern FAILED = Pattern.compile("(\\[.*?] )?check [a-z0-9-]+ failed: ");

    private final Map<List<String>, List<ScenarioCheck>> byScenarioAndName = new LinkedHashMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    /** Whether a run's warning is that of a failed check. */
    public static boolean isFailedCheck(String warning) {
        return FAILED.matcher(warning).lookingAt();
    }

    /** Adds a check of the fit or of the baseline. */
    public void add(Check check) {
        add(ScenarioOutcome.BASELINE, check);
    }

    /** Adds a check of a scenario. Of those with one name, all that failed are kept, or else the nearest to failing. */
    public void add(String scenario, Check check) {
        ScenarioCheck row = new ScenarioCheck(scenario, check);
        List<ScenarioCheck> rows =
                byScenarioAndName.computeIfAbsent(List.of(scenario, check.name()), key -> new ArrayList<>());
        if (rows.isEmpty()) {
            rows.add(row);
        } else if (rows.get(0).check().passed()) {
            if (!check.passed() || margin(check) < margin(rows.get(0).check())) {
                rows.set(0, row);
            }
        } else if (!check.passed() && !rows.contains(row)) {
            rows.add(row);
        }
    }

    private static double margin(Check check) {
        return Math.abs(check.value() - check.limit()) / Math.max(Math.abs(check.limit()), Double.MIN_NORMAL);
    }

    /** Adds a method's checks, and those of its warnings that are not checks. */
    public void include(String scenario, Findings findings) {
        findings.checks().forEach(check -> add(scenario, check));
        Set<String> checked = findings.checks().stream().map(Check::toString).collect(Collectors.toSet());
        findings.warnings().stream()
                .filter(warning -> !checked.contains(warning))
                .forEach(warning -> warn(
                        scenario.equals(ScenarioOutcome.BASELINE) ? warning : "scenario " + scenario + ": " + warning));
    }

    /** Adds an outcome's checks and warnings. */
    public void include(List<ScenarioCheck> checks, Collection<String> others) {
        checks.forEach(row -> add(row.scenario(), row.check()));
        warnings.addAll(others);
    }

    /** Drops the failures of a check in these scenarios, unless it has failed in all of them. */
    void excuse(String check, List<String> scenarios) {
        Predicate<String> failed =
                scenario -> byScenarioAndName.getOrDefault(List.of(scenario, check), List.of()).stream()
                        .anyMatch(row -> !row.check().passed());
        if (!scenarios.stream().allMatch(failed)) {
            scenarios.stream().filter(failed).forEach(scenario -> byScenarioAndName.remove(List.of(scenario, check)));
        }
    }

    /** Adds a warning that is no check. */
    public void warn(String warning) {
        warnings.add(warning);
    }

    /** All checks, the baseline's first and each scenario's together. */
    public List<ScenarioCheck> checks() {
        Map<String, List<ScenarioCheck>> byScenario = new LinkedHashMap<>();
        byScenario.put(ScenarioOutcome.BASELINE, new ArrayList<>());
        byScenarioAndName.forEach((key, rows) -> byScenario
                .computeIfAbsent(key.get(0), name -> new ArrayList<>())
                .addAll(rows));
        return byScenario.values().stream().flatMap(List::stream).toList();
    }

    /** The failed checks in words, and then the other warnings. */
    public List<String> warnings() {
        return Stream.concat(
                        checks().stream().filter(row -> !row.check().passed()).map(ScenarioCheck::toString),
                        warnings.stream())
                .distinct()
                .toList();
    }
}
