package org.graunt.data.totals;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.graunt.api.input.Problems;
import org.graunt.data.cells.Cells;
import org.graunt.data.cells.Phrases;
import org.graunt.data.totals.CauseOverlaps.Claims;
import org.graunt.data.totals.CauseTree.Node;

/**
 * Finds the cause that a loose row lies within, where a group asks for that row and so takes it off another. A cause can
 * hold it only if it has room in every cell, beside the parts that it is known to have.
 */
final class Placement {
    private final Series series;
    private final List<Node> rows;
    private final Claims claims;
    private final Nesting nesting;
    private final Map<Integer, List<Integer>> parts = new HashMap<>();
    private final Problems problems = new Problems();

    Placement(Series series, List<Node> rows, Claims claims, Nesting nesting) {
        this.series = series;
        this.rows = rows;
        this.claims = claims;
        this.nesting = nesting;
    }

    /** Enters the sums and the loose rows into the nesting. */
    void place(Map<Integer, List<Integer>> sums, List<Integer> loose, int total) {
        sums.forEach((whole, summed) -> summed.forEach(part -> link(part, whole)));
        Set<Integer> tops = new TreeSet<>();
        for (int row = 0; row < rows.size(); row++) {
            tops.add(row);
        }
        tops.remove(total);
        tops.removeAll(loose);
        sums.values().forEach(tops::removeAll);
        loose.stream()
                .flatMap(this::askedFor)
                .sorted(Comparator.comparingDouble(row -> -series.sum(row)))
                .forEach(row -> place(row, tops));
        problems.throwIfAny();
    }

    /** The row if a group asks for it, or else those of its parts that one asks for. */
    private Stream<Integer> askedFor(int row) {
        if (isClaimed(rows.get(row))) {
            nesting.parents.remove(rows.get(row).cause);
            return Stream.of(row);
        }
        leaveUnplaced(rows.get(row));
        return parts.getOrDefault(row, List.of()).stream().flatMap(this::askedFor);
    }

    private void leaveUnplaced(Node node) {
        nesting.unplaced.add(node.cause);
        node.parts.forEach(this::leaveUnplaced);
    }

    private boolean isClaimed(Node node) {
        return claims.groupOf(node).isPresent() || node.parts.stream().anyMatch(this::isClaimed);
    }

    private void link(int part, int whole) {
        parts.computeIfAbsent(whole, key -> new ArrayList<>()).add(part);
        nesting.parents.put(rows.get(part).cause, rows.get(whole).cause);
    }

    private void place(int row, Set<Integer> tops) {
        Map<Integer, String> homes = new TreeMap<>();
        tops.forEach(top -> findHomes(row, top, claims.groupOfRest(rows.get(top)), homes));
        if (Set.copyOf(homes.values()).size() == 1) {
            link(row, homes.keySet().iterator().next());
            return;
        }
        String name = series.name(row);
        List<String> wholes = homes.keySet().stream()
                .sorted(Comparator.comparingDouble(series::sum))
                .map(series::name)
                .toList();
        problems.add("data.parts: " + Cells.quoted(name) + " is a part of another cause, and the figures do not show of"
                + " which"
                + (wholes.isEmpty()
                        ? ""
                        : ": " + Phrases.list(wholes.stream().map(Cells::quoted).toList()))
                + "; say so, as in parts: {CAUSE: [" + CauseNames.typed(name) + "]}");
    }

    /** Adds the causes, from {@code whole} down, that could hold the row directly, each with its group. */
    private void findHomes(int row, int whole, String inherited, Map<Integer, String> homes) {
        if (!series.holds(whole, row)) {
            return;
        }
        Optional<String> own = claims.groupOf(rows.get(whole));
        List<Integer> beside = new ArrayList<>(parts.getOrDefault(whole, List.of()));
        beside.forEach(part -> findHomes(row, part, own.orElse(inherited), homes));
        beside.add(row);
        if (series.fit(whole, beside)) {
            homes.put(whole, own.orElse(inherited));
        }
    }
}
