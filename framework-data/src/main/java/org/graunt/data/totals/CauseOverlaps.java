package org.graunt.data.totals;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.api.input.InputException;
import org.graunt.api.input.Names;
import org.graunt.api.input.Problems;
import org.graunt.api.read.Cause;
import org.graunt.api.read.Sink;
import org.graunt.data.cells.Cells;
import org.graunt.data.cells.Phrases;
import org.graunt.data.icd.IcdRevisions;
import org.graunt.data.spec.DataSpec;
import org.graunt.data.store.FigureStore;
import org.graunt.data.store.PopulationFigures;
import org.graunt.data.store.YearFigures;
import org.graunt.data.totals.CauseTree.Node;
import org.jspecify.annotations.Nullable;

/** Works out which causes lie within which where no codes tell: from the manifest, and then from the figures. */
public final class CauseOverlaps {
    /** What the user's groups make of the causes of one revision. */
    public interface Claims {
        /** The group that names a cause or some of its codes; the empty name is that of {@code drop}. */
        Optional<String> groupOf(Node cause);

        /** The group of a cause that none names, and that lies within no other. */
        String groupOfRest(Node cause);
    }

    /** One population's years under the revision. */
    private record Panel(NavigableMap<Integer, YearFigures> sheets, List<Node> rows) implements Series.Panel {
        @Override
        public NavigableSet<Integer> years() {
            return sheets.navigableKeySet();
        }

        @Override
        public @Nullable YearFigures sheet(int series, int year) {
            return sheets.get(year);
        }

        @Override
        public Cause cause(int series) {
            return rows.get(series).cause;
        }
    }

    private final FigureStore store;
    private final DataSpec spec;
    private final StatedTotals stated;
    private final Map<Integer, List<NavigableMap<Integer, YearFigures>>> sheets = new TreeMap<>();

    /** Refuses names under {@code totals} and {@code parts} that the data does not have. */
    public CauseOverlaps(FigureStore store, DataSpec spec) {
        this.store = store;
        this.spec = spec;
        stated = StatedTotals.of(spec, StatedTotals.CAUSE);
        checkKeys();
        IcdRevisions revisions = new IcdRevisions(spec.revisions(), new HashSet<>());
        Map<String, PopulationFigures> inOrder = new TreeMap<>();
        store.deaths.forEach((keys, population) -> inOrder.put(new TreeMap<>(keys).toString(), population));
        for (PopulationFigures population : inOrder.values()) {
            Map<Integer, NavigableMap<Integer, YearFigures>> byRevision = new HashMap<>();
            population.years.forEach((year, sheet) -> byRevision
                    .computeIfAbsent(revisions.of(sheet, year), key -> new TreeMap<>())
                    .put(year, sheet));
            byRevision.forEach((revision, years) ->
                    sheets.computeIfAbsent(revision, key -> new ArrayList<>()).add(years));
        }
    }

    private void checkKeys() {
        Set<String> names = new TreeSet<>();
        store.causes().forEach(cause -> names.add(cause.name()));
        Set<String> columns = new TreeSet<>(Set.of(StatedTotals.CAUSE));
        store.deaths.keySet().forEach(keys -> columns.addAll(keys.keySet()));
        store.exposure.keySet().forEach(keys -> columns.addAll(keys.keySet()));
        Problems problems = new Problems();
        problems.check(() -> stated.requireAmong(names));
        spec.totals().keySet().stream()
                .filter(column -> !columns.contains(Cells.columnName(column)))
                .forEach(column -> problems.add("data.totals: " + Names.unknown("column", column, columns)));
        spec.parts().forEach((whole, parts) -> {
            List<String> written = new ArrayList<>(StatedTotals.isNone(parts) ? List.of() : parts);
            written.add(whole);
            written.stream()
                    .filter(each -> names.stream().noneMatch(name -> CauseNames.answersTo(name, each)))
                    .forEach(each -> problems.add("data.parts: " + Names.unknown("cause", each, names)));
        });
        problems.throwIfAny();
    }

    public Set<Integer> revisions() {
        return sheets.keySet();
    }

    /** Refuses causes that seem to overlap in a way that the figures do not settle. */
    public Nesting nesting(int revision, Claims claims) {
        List<NavigableMap<Integer, YearFigures>> populations = sheets.getOrDefault(revision, List.of());
        Set<Cause> causes = new HashSet<>();
        populations.forEach(years -> years.values().forEach(sheet -> causes.addAll(sheet.rows.keySet())));
        Nesting nesting = stated(causes);
        boolean allPlaced = causes.stream()
                .allMatch(cause -> isPlaced(cause) || cause.name().equals(Cause.ALL.name()));
        if (allPlaced && spec.drop().isEmpty()) {
            return nesting;
        }
        CauseTree tree = new CauseTree(causes, revision, nesting);
        List<Node> rows = new ArrayList<>(tree.tops());
        Node total = tree.total();
        if (total != null) {
            nesting.repeated.add(total.cause);
            if (!claims.groupOf(total).equals(Optional.of(""))) {
                rows.add(total);
            }
        }
        if (!allPlaced && rows.size() > 1 && !stated.isNone()) {
            Series series = new Series(
                    rows.stream().map(row -> row.cause.name()).toList(),
                    populations.stream()
                            .<Series.Panel>map(years -> new Panel(years, rows))
                            .toList(),
                    store.bands,
                    !store.measures.contains(Sink.Measure.RATE));
            examine(series, rows, total, claims, nesting);
        }
        return nesting;
    }

    private static boolean isPlaced(Cause cause) {
        return !cause.codes().isEmpty() || !cause.parent().isEmpty();
    }

    private Nesting stated(Set<Cause> unordered) {
        List<Cause> causes =
                unordered.stream().sorted(Comparator.comparing(Cause::name)).toList();
        Nesting nesting = new Nesting();
        List<Cause> totals =
                causes.stream().filter(cause -> stated.includes(cause.name())).toList();
        if (totals.size() > 1) {
            throw new InputException("data.totals.cause: only one row can hold all causes; say under 'data.parts' what"
                    + " the others hold");
        }
        nesting.total = totals.isEmpty() ? null : totals.get(0);
        spec.parts().forEach((written, parts) -> {
            for (Cause whole : named(causes, written)) {
                parts.stream().flatMap(part -> named(causes, part).stream()).forEach(part -> {
                    if (nesting.parents.put(part, whole) != null) {
                        throw new InputException("data.parts: " + Cells.quoted(part.name())
                                + " is listed twice; list it under the smallest cause that holds it");
                    }
                });
            }
        });
        for (Cause part : nesting.parents.keySet()) {
            if (Stream.iterate(part, Objects::nonNull, nesting.parents::get)
                            .limit(causes.size() + 1L)
                            .count()
                    > causes.size()) {
                throw new InputException("data.parts: some causes are each other's parts");
            }
        }
        return nesting;
    }

    private static List<Cause> named(List<Cause> causes, String written) {
        return causes.stream()
                .filter(cause -> CauseNames.answersTo(cause.name(), written))
                .toList();
    }

    private void examine(Series series, List<Node> rows, @Nullable Node total, Claims claims, Nesting nesting) {
        boolean[] settled = new boolean[rows.size()];
        for (int row = 0; row < settled.length; row++) {
            String name = series.name(row);
            settled[row] = spec.parts().keySet().stream().anyMatch(whole -> CauseNames.answersTo(name, whole));
        }
        int known = rows.indexOf(total);
        Overlaps found = new Overlaps(series, known, new Overlaps.Rows() {
            @Override
            public boolean mayHold(int whole, int part) {
                return !settled[whole] && !(isPlaced(rows.get(whole).cause) && isPlaced(rows.get(part).cause));
            }

            @Override
            public boolean isUsed(int row) {
                return !claims.groupOf(rows.get(row))
                        .orElseGet(() -> claims.groupOfRest(rows.get(row)))
                        .isEmpty();
            }

            @Override
            public boolean mayOutweigh(int row, List<Integer> others) {
                return isPlaced(rows.get(row).cause)
                        || others.stream()
                                .anyMatch(other ->
                                        TotalLabels.areDifferentChapters(series.name(row), series.name(other)));
            }
        });
        List<Integer> loose = found.loose();
        if (known != Overlaps.NONE && nesting.parents.containsValue(rows.get(known).cause)) {
            loose = IntStream.range(0, rows.size())
                    .filter(row -> row != known && !nesting.parents.containsKey(rows.get(row).cause))
                    .filter(row -> found.sums().values().stream().noneMatch(parts -> parts.contains(row)))
                    .boxed()
                    .toList();
        } else {
            report(found.doubts(), series);
        }
        Map<Integer, List<Integer>> sums = new TreeMap<>(found.sums());
        if (found.total() != known && total == null) {
            nesting.total = rows.get(found.total()).cause;
            store.warnings.add("by its figures, " + Cells.quoted(series.name(found.total()))
                    + " is the total of the other causes, so it is not counted beside them");
        } else if (found.total() != known) {
            sums.put(found.total(), found.tops());
        }
        found.repeated().forEach(row -> nesting.repeated.add(rows.get(row).cause));
        nesting.isProven = found.total() != known || !found.loose().isEmpty();
        nesting.rounding = series.unit() > 1 || found.isRounded() ? series.unit() : 0;
        nesting.leavesSome = found.totalLeavesSome();
        new Placement(series, rows, claims, nesting).place(sums, loose, found.total());
        if (!loose.isEmpty()) {
            store.warnings.add("the causes add up to their total without "
                    + Phrases.list(
                            loose.stream().map(series::name).map(Cells::quoted).toList())
                    + ", so these are parts of others; each death is counted once");
        }
    }

    private void report(List<Overlaps.Doubt> doubts, Series series) {
        Problems problems = new Problems();
        for (Overlaps.Doubt doubt : doubts) {
            String whole = CauseNames.typed(series.name(doubt.whole()));
            String advice = ". If it is the total of all causes, set 'data.totals' to {cause: " + whole
                    + "}; if it holds some, list them under 'data.parts', as in {" + whole + ": ["
                    + CauseNames.typed(series.name(doubt.parts().get(0)))
                    + "]}; if all causes are separate, set 'data.totals' to {cause: none}";
            if (doubt.isGrave()) {
                problems.add("data.totals: the cause " + doubt.finding() + advice);
            } else {
                store.warnings.add("the cause " + doubt.finding() + ", and is counted as a cause of its own" + advice);
            }
        }
        problems.throwIfAny();
    }
}
