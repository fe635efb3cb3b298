package org.graunt.plugin.actuarial.book;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.graunt.api.input.InputException;
import org.jspecify.annotations.Nullable;

/** Model points added up by population and kind, for as long as there is memory to hold and to value them. */
final class KindSums {
    private static final int MOST_KINDS = 1_000_000;

    // In bytes: a kind as it is read, and what valuing adds for one that runs for life and for one that is ceded.
    private static final int KIND = 240;
    private static final int FOR_LIFE = 100;
    private static final int CEDED = 400;

    /** For one with a spouse: its share of the couple's entry, or with terms that are not common, of its cash flows. */
    private static final int COUPLE = 150;

    private static final int RARE_COUPLE = 2_000;

    /** For each distinct person of a population: their life line, its cells, and their survival on each thread and stress. */
    private static final int PERSON = 16_000;

    /** For a row whose own deaths are drawn. */
    private static final int DRAWN = 600;

    /** The cash flows that a {@link Book} keeps for each {@link Flows}, and a line's figures. */
    private static final int FLOWS = 4_000;

    private final String source;
    private final HeapAllowance allowance;
    private final Map<List<String>, Map<ModelPoint.Kind, ModelPoint>> sums = new LinkedHashMap<>();
    private final Set<Flows> flows = new HashSet<>();
    private final Map<List<String>, List<ModelPointColumns.Row>> rows = new HashMap<>();
    private final Set<List<Object>> people = new HashSet<>();
    private final boolean keepsRows;
    private int kinds;
    private @Nullable String refusal;

    private record Flows(
            List<String> keys,
            String line,
            Insured holder,
            @Nullable List<String> causes) {}

    /** With {@code keepsRows}, the rows are also kept one by one. */
    KindSums(String source, HeapAllowance allowance, boolean keepsRows) {
        this.keepsRows = keepsRows;
        this.source = source;
        this.allowance = allowance;
    }

    /** Whether a limit has been reached, so that further rows need not be read. */
    boolean isFull() {
        return refusal != null;
    }

    /** Adds a row's model point under the values of its population keys. */
    void add(List<String> keys, ModelPointColumns.Row row) {
        ModelPoint point = row.point();
        if (keepsRows) {
            rows.computeIfAbsent(keys, values -> new ArrayList<>()).add(row);
            if (!allowance.take(KIND, DRAWN)) {
                refuse("random-deaths needs each row by itself, and there are more than a heap of "
                        + allowance.megabytes()
                        + " MB can value; group like policies with a count, or give Java more memory, as in JAVA_OPTS=-Xmx"
                        + 4 * allowance.megabytes() + "m");
                return;
            }
        }
        Map<ModelPoint.Kind, ModelPoint> byKind = sums.computeIfAbsent(keys, values -> new LinkedHashMap<>());
        if (byKind.merge(point.kind(), point, ModelPoint::plus).rows() > 1) {
            return;
        }
        boolean ownFlows = flows.add(
                new Flows(keys, point.line(), point.holder(), point.contract().causes()));
        int later = (point.contract().term() == null && row.newTerms() ? FOR_LIFE : 0)
                + (point.spouse() == null ? 0 : row.newTerms() ? RARE_COUPLE : COUPLE)
                + (point.ceded() ? CEDED : 0)
                + (ownFlows ? FLOWS : 0);
        for (Insured person :
                point.spouse() == null ? List.of(point.holder()) : List.of(point.holder(), point.spouse())) {
            later += people.add(List.of(keys, person)) ? PERSON : 0;
        }
        if (++kinds > MOST_KINDS) {
            refuse("more than " + MOST_KINDS
                    + " rows differ in line, people or terms; round ratings and the rates of lapse and indexation");
        } else if (!allowance.take(KIND, later)) {
            refuse("more rows differ in line, people or terms than a heap of " + allowance.megabytes()
                    + " MB can value, which is about "
                    + kinds
                    + " here; use fewer lines, round ratings and the rates of lapse and indexation, or give Java more memory, as in JAVA_OPTS=-Xmx"
                    + 4 * allowance.megabytes() + "m");
        }
    }

    private void refuse(String why) {
        refusal = why;
        sums.clear();
        flows.clear();
        people.clear();
        rows.clear();
    }

    /** The model points under each combination of key values; refuses none at all, and too many. */
    Map<List<String>, ModelPoints.Holdings> points() {
        if (refusal != null || kinds == 0) {
            throw new InputException(source + ": " + (refusal != null ? refusal : "there are no model points"));
        }
        Map<List<String>, ModelPoints.Holdings> points = new LinkedHashMap<>();
        sums.forEach((keys, byKind) -> points.put(
                keys, new ModelPoints.Holdings(List.copyOf(byKind.values()), rows.getOrDefault(keys, List.of()))));
        return points;
    }
}
