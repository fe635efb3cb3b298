package org.graunt.numerics.checks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.graunt.api.result.Check;
import org.graunt.api.result.Findings;

/** Collects checks of many parts, such as causes, and reports the worst of each name. Not thread-safe. */
public final class WorstChecks {
    private final Map<String, List<Entry>> byName = new LinkedHashMap<>();

    /** Starts with none. */
    public WorstChecks() {}

    /** Adds a check of a part. Checks of one name are compared by how far their values are from their limits. */
    public void add(String part, Check check) {
        byName.computeIfAbsent(check.name(), name -> new ArrayList<>()).add(new Entry(part, check));
    }

    /** Reports the worst of each name as {@linkplain Check#of of its part}, and names the other parts that failed. */
    public void reportTo(Findings.Builder findings) {
        for (List<Entry> entries : byName.values()) {
            Entry worst = Collections.max(entries, Comparator.comparingDouble(Entry::excess));
            String others = entries.stream()
                    .filter(entry -> !entry.check.passed() && !entry.part.equals(worst.part))
                    .map(Entry::part)
                    .distinct()
                    .collect(Collectors.joining(", "));
            boolean alike =
                    entries.stream().allMatch(entry -> entry.check.passed() || entry.excess() == worst.excess());
            String also = others.isEmpty() ? "" : (alike ? " (and also " : " (and less so ") + others + ")";
            findings.check(worst.check.of(worst.part + also));
        }
    }

    private record Entry(String part, Check check) {
        double excess() {
            return Math.abs(check.value() - check.limit()) * (check.passed() ? -1 : 1);
        }
    }
}
