package org.graunt.data.totals;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.graunt.api.input.Problems;
import org.graunt.api.read.Cause;
import org.graunt.api.read.Sink;
import org.graunt.data.cells.Cells;
import org.graunt.data.cells.Labels;
import org.graunt.data.cells.Phrases;
import org.graunt.data.spec.DataSpec;
import org.graunt.data.store.FigureStore;
import org.graunt.data.store.PopulationFigures;
import org.graunt.data.store.YearFigures;
import org.jspecify.annotations.Nullable;

/** Finds the values of a key column, such as a country among its regions, that would count people twice in a sum. */
public final class KeyTotals {
    private static final int MOST_PANELS = 2_000;

    /** One cause of the populations that differ in the column alone. */
    private record Panel(List<String> values, Map<String, PopulationFigures> populations, Cause shown)
            implements Series.Panel {
        @Override
        public NavigableSet<Integer> years() {
            NavigableSet<Integer> years = new TreeSet<>();
            populations.values().forEach(population -> years.addAll(population.years.keySet()));
            return years;
        }

        @Override
        public @Nullable YearFigures sheet(int series, int year) {
            PopulationFigures population = populations.get(values.get(series));
            return population == null ? null : population.years.get(year);
        }

        @Override
        public Cause cause(int series) {
            return shown;
        }
    }

    private final FigureStore store;
    private final String column;
    private final StatedTotals stated;
    private final Set<String> overlapping = new TreeSet<>();

    /**
     * Judges by the deaths or, where those are not split by the column, by the exposure.
     *
     * @param isSummed false for a column that is only pooled, where no death counts twice and labels alone decide
     */
    public KeyTotals(FigureStore store, DataSpec spec, String column, boolean isSummed) {
        this.store = store;
        this.column = column;
        stated = StatedTotals.of(spec, column);
        Set<String> all = new TreeSet<>(values(store.deaths.values()));
        boolean byDeaths = !all.isEmpty();
        all.addAll(values(store.exposure.values()));
        if (!spec.select().containsKey(column)) {
            stated.requireAmong(all);
        }
        Collection<PopulationFigures> populations = (byDeaths ? store.deaths : store.exposure).values();
        List<String> values = new ArrayList<>(values(populations));
        List<String> totals = values.stream().filter(this::isLabelled).toList();
        values.removeAll(totals.subList(Math.min(1, totals.size()), totals.size()));
        boolean addsUp = !byDeaths || store.measures.stream().allMatch(Sink.Measure.DEATHS::equals);
        if (isSummed && addsUp && values.size() > 1 && !stated.isNone()) {
            examine(
                    new Series(values, panels(populations, values), store.bands, byDeaths),
                    totals.size() == 1 ? values.indexOf(totals.get(0)) : Overlaps.NONE,
                    totals);
        }
    }

    /** Whether a population is a total of others, or lies within others. */
    public boolean repeats(PopulationFigures population) {
        return isLabelled(value(population)) || overlapping.contains(value(population));
    }

    private boolean isLabelled(String value) {
        return TotalLabels.isTotal(value) || stated.includes(value);
    }

    private String value(PopulationFigures population) {
        return Cells.fold(population.keys().getOrDefault(column, ""));
    }

    private Set<String> values(Collection<PopulationFigures> populations) {
        Set<String> values = new TreeSet<>();
        populations.forEach(population -> values.add(value(population)));
        values.remove("");
        return values;
    }

    private List<Series.Panel> panels(Collection<PopulationFigures> populations, List<String> values) {
        Map<String, Map<String, PopulationFigures>> byOtherKeys = new TreeMap<>();
        for (PopulationFigures population : populations) {
            Map<String, String> others = new TreeMap<>(PopulationFigures.folded(population.keys()));
            others.remove(column);
            byOtherKeys
                    .computeIfAbsent(others.toString(), key -> new HashMap<>())
                    .put(value(population), population);
        }
        List<Series.Panel> panels = new ArrayList<>();
        for (Map<String, PopulationFigures> alike : byOtherKeys.values()) {
            Set<Cause> causes = new TreeSet<>(Comparator.comparing(Cause::name).thenComparing(Cause::revision));
            alike.values().forEach(each -> each.years.values().forEach(year -> causes.addAll(year.rows.keySet())));
            causes.forEach(cause -> panels.add(new Panel(values, alike, cause)));
            if (panels.size() > MOST_PANELS) {
                break;
            }
        }
        return panels;
    }

    private void examine(Series series, int total, List<String> totals) {
        Overlaps found = new Overlaps(series, total, new Overlaps.Rows() {
            @Override
            public boolean mayHold(int whole, int part) {
                return !column.equals(Labels.SEX) || !series.name(whole).endsWith("male");
            }

            @Override
            public boolean isUsed(int row) {
                return !totals.contains(series.name(row));
            }

            /** As England does the rest of the United Kingdom, and unlike a group of countries such as EU27. */
            @Override
            public boolean mayOutweigh(int row, List<Integer> others) {
                return !Labels.bare(series.name(row)).matches("(eu|ea|eea|efta|oecd|europe|world)\\d*");
            }
        });
        Problems problems = new Problems();
        for (Overlaps.Doubt doubt : found.doubts()) {
            String message = "data.sum-over: in the column " + column + ", " + doubt.finding()
                    + (doubt.isGrave() ? "" : ", and is added to them") + ". If it is a total, set 'data.totals' to {"
                    + column + ": " + CauseNames.typed(series.name(doubt.whole())) + "}, or keep only separate"
                    + " populations with 'data.select'; if all are separate, to {" + column + ": none}";
            if (doubt.isGrave()) {
                problems.add(message);
            } else {
                store.warnings.add(message);
            }
        }
        problems.throwIfAny();
        found.sums().keySet().forEach(whole -> overlapping.add(series.name(whole)));
        found.loose().forEach(row -> addWithParts(row, series, found));
        if (found.total() != total) {
            overlapping.add(series.name(found.total()));
        }
        List<Integer> kept = IntStream.range(0, series.size())
                .filter(row -> row != total && !overlapping.contains(series.name(row)))
                .boxed()
                .toList();
        if (total != Overlaps.NONE && series.exceed(kept, total, Sum.UNLISTED)) {
            problems.add("data.sum-over: the values of " + column + " add up to more than their total, "
                    + Cells.quoted(series.name(total)) + ", so some overlap; list those that hold others under"
                    + " 'data.totals." + column + "', or keep only separate populations with 'data.select'");
        }
        problems.throwIfAny();
        if (!overlapping.isEmpty()) {
            store.warnings.add("by their figures, the rows for the " + column + " " + Phrases.list(overlapping)
                    + " repeat the people of other rows, so they are left out of the sum");
        }
    }

    private void addWithParts(int row, Series series, Overlaps found) {
        overlapping.add(series.name(row));
        found.sums().getOrDefault(row, List.of()).forEach(part -> addWithParts(part, series, found));
    }
}
