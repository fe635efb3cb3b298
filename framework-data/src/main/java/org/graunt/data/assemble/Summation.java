package org.graunt.data.assemble;

import java.util.Arrays;
import java.util.BitSet;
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
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Span;
import org.graunt.api.input.InputException;
import org.graunt.api.input.Problems;
import org.graunt.api.read.Cause;
import org.graunt.data.cells.Cells;
import org.graunt.data.cells.Labels;
import org.graunt.data.cells.Phrases;
import org.graunt.data.grouping.GroupSums;
import org.graunt.data.grouping.Grouping;
import org.graunt.data.grouping.NamedGroup;
import org.graunt.data.icd.IcdRevisions;
import org.graunt.data.spec.DataSpec;
import org.graunt.data.store.AgeRow;
import org.graunt.data.store.FigureStore;
import org.graunt.data.store.MemoryBudget;
import org.graunt.data.store.PopulationFigures;
import org.graunt.data.store.YearFigures;
import org.graunt.data.totals.CauseTree;
import org.graunt.data.totals.TotalsAgainstParts;
import org.jspecify.annotations.Nullable;

/** Adds up one population's figures over its parts, ages and causes. A sum with an unknown part is unknown. */
public final class Summation {
    private static final int CELL_BYTES = 16;

    private final PopulationParts target;
    private final FigureStore store;
    private final Grouping grouping;
    private final DeathLookup figures;
    private final AgeLayout layout;
    private final Consumer<String> warn;
    private final Map<YearFigures, Integer> revisionOf = new HashMap<>();
    private final NavigableMap<Integer, Integer> revisionByYear = new TreeMap<>();
    private final Map<Integer, GroupSums> recipes = new TreeMap<>();
    private final Set<Cause> parts = new HashSet<>();
    private final Set<Cause> totals = new HashSet<>();

    /** By revision, the row for all causes if a rest is what it leaves. */
    private final Map<Integer, Cause> givesRest = new HashMap<>();

    public Summation(
            PopulationParts target, FigureStore store, DataSpec spec, Grouping grouping, Consumer<String> warn) {
        this.target = target;
        this.store = store;
        this.grouping = grouping;
        this.warn = warn;
        this.figures = new DeathLookup(store, spec);
        this.layout = new AgeLayout(target, store, spec, warn);
        plan(new IcdRevisions(spec.revisions(), store.warnings));
    }

    /** One recipe for each ICD revision, over all the causes that the population has under it. */
    private void plan(IcdRevisions revisions) {
        Map<Integer, Set<Cause>> causes = new TreeMap<>();
        forEachSheet((year, sheet) -> {
            int revision = revisions.of(sheet, year);
            revisionOf.put(sheet, revision);
            causes.computeIfAbsent(revision, key -> new HashSet<>()).addAll(sheet.rows.keySet());
            if (revision != IcdRevisions.UNKNOWN) {
                revisionByYear.put(year, revision);
            }
        });
        Problems problems = new Problems();
        causes.forEach((revision, present) -> {
            CauseTree tree = grouping.tree(present, revision);
            boolean ignoresTotal = grouping.dropsTotal(tree);
            boolean isConverted = present.contains(YearFigures.KEPT_TOTAL);
            joinSplitCodes(tree, revision);
            Set<Integer> withRemainder = new TreeSet<>();
            Set<String> absentParents = new TreeSet<>();
            forEachSheet((year, sheet) -> {
                if (!revision.equals(revisionOf.get(sheet))) {
                    return;
                }
                CauseTree.Node total = tree.total();
                if (total != null && sheet.rows.keySet().equals(Set.of(total.cause))) {
                    // A year that has the total alone does not say that no one died of the single causes.
                    sheet.absent = Double.NaN;
                }
                absentParents.addAll(TotalsAgainstParts.markAbsentParents(tree.nodes(), sheet, store));
                if (TotalsAgainstParts.leavesRemainder(
                        tree, sheet, target.prefix() + "in " + year + " ", ignoresTotal || isConverted, problems)) {
                    withRemainder.add(year);
                }
            });
            if (!withRemainder.isEmpty() || (!ignoresTotal && (isConverted || hasOfficialTotal(tree, revision)))) {
                Optional.ofNullable(tree.total()).ifPresent(total -> givesRest.put(revision, total.cause));
            }
            boolean usesTotal = !withRemainder.isEmpty()
                    || (givesRest.containsKey(revision)
                            && grouping.groups().stream().anyMatch(NamedGroup::takesRest));
            GroupSums recipe = new GroupSums(grouping, tree, revision, usesTotal, problems);
            recipe.warnOfUnmatched(tree, store.warnings);
            recipes.put(revision, recipe);
            tree.nodes().stream()
                    .filter(node -> !node.parts.isEmpty())
                    .findFirst()
                    .ifPresent(node -> store.warnings.add("some causes are parts of others, as "
                            + Cells.quoted(node.parts.get(0).cause.name()) + " is of " + Cells.quoted(node.cause.name())
                            + "; each death is counted once"));
            present.stream().filter(tree::isPart).forEach(parts::add);
            Optional.ofNullable(tree.total()).ifPresent(total -> totals.add(total.cause));
            if (!absentParents.isEmpty()) {
                warn.accept("some cells have deaths in a part of " + Phrases.list(absentParents)
                        + " but no row for the whole, which is then missing; export all years with the same causes");
            }
            if (!withRemainder.isEmpty()) {
                warn.accept(
                        "the row for all causes has more deaths than the other rows in " + Phrases.runs(withRemainder)
                                + "; the difference counts as "
                                + (grouping.groups().isEmpty()
                                        ? "the cause '" + GroupSums.REMAINDER + "'"
                                        : "part of the rest"));
            }
        });
        problems.throwIfAny();
    }

    private void joinSplitCodes(CauseTree tree, Integer revision) {
        List<YearFigures> sheets = revisionOf.keySet().stream()
                .filter(sheet -> revision.equals(revisionOf.get(sheet)))
                .toList();
        Set<String> split = TotalsAgainstParts.joinSplitCodes(
                tree, sheets, (sheet, row, band) -> figures.get(sheet, row, band, true), store);
        if (!split.isEmpty()) {
            warn.accept("in the years without a row for " + Phrases.list(split) + ", it is the sum of its subcodes");
        }
    }

    /** An office's total less the groups is known, and exact, even where a small cause of the rest is hidden. */
    private boolean hasOfficialTotal(CauseTree tree, int revision) {
        CauseTree.Node total = tree.total();
        return total != null
                && revisionOf.entrySet().stream()
                        .filter(sheet -> sheet.getValue() == revision)
                        .allMatch(sheet ->
                                sheet.getKey().isOfficial && sheet.getKey().rows.containsKey(total.cause));
    }

    private void forEachSheet(BiConsumer<Integer, YearFigures> action) {
        for (PopulationFigures block : target.deaths()) {
            block.years.forEach((year, sheet) -> {
                if (!sheet.rows.isEmpty()) {
                    action.accept(year, sheet);
                }
            });
        }
    }

    public SummedFigures sum(MemoryBudget budget) {
        NavigableSet<Integer> years = target.years();
        Grid grid = new Grid(causes(), layout.ages(), new Span(years.first(), years.last()));
        budget.spend((long) CELL_BYTES * grid.causeCount() * grid.ageCount() * grid.yearCount());
        SummedFigures tally = new SummedFigures(
                target.population(),
                grid,
                new double[grid.size()],
                new double[grid.ageCount() * grid.yearCount()],
                new double[givesRest.isEmpty() ? 0 : grid.ageCount() * grid.yearCount()],
                revisionByYear);
        Map<String, Integer> positions = new HashMap<>();
        grid.causes().forEach(cause -> positions.put(cause, positions.size()));
        for (int year = 0; year < grid.yearCount(); year++) {
            for (PopulationFigures block : target.exposure()) {
                addExposure(tally, block.years.get(years.first() + year), year);
            }
            for (PopulationFigures block : target.deaths()) {
                addDeaths(
                        tally,
                        block.years.get(years.first() + year),
                        year,
                        positions,
                        years.contains(years.first() + year));
                addTotal(tally, block.years.get(years.first() + year), year);
            }
        }
        settleDifferences(tally);
        figures.report(warn);
        reportAgeless();
        return tally;
    }

    private List<String> causes() {
        Set<String> used = new TreeSet<>(
                Comparator.<String>comparingInt(name -> Labels.isDigits(name) ? name.length() : Integer.MAX_VALUE)
                        .thenComparing(Comparator.naturalOrder()));
        recipes.values().forEach(recipe -> recipe.terms().forEach(term -> used.add(term.group())));
        List<String> causes = grouping.groups().isEmpty()
                ? List.copyOf(used)
                : grouping.groups().stream()
                        .map(NamedGroup::name)
                        .filter(used::contains)
                        .toList();
        if (causes.isEmpty()) {
            throw new InputException((grouping.groups().isEmpty() ? "data.drop: " : "data.causes: ") + target.prefix()
                    + "no cause is left");
        }
        return causes;
    }

    private void addExposure(SummedFigures tally, @Nullable YearFigures sheet, int year) {
        int start = tally.grid().index(0, 0, year);
        AgeRow row = sheet == null ? null : sheet.rows.get(Cause.ALL);
        if (sheet == null || row == null) {
            Arrays.fill(tally.exposure(), start, start + tally.grid().ageCount(), Double.NaN);
            return;
        }
        for (int band : keptBands(sheet)) {
            tally.exposure()[start + layout.position(band)] += row.get(band);
        }
        markUncovered(tally.exposure(), start, layout.covered(sheet));
    }

    private void addDeaths(
            SummedFigures tally,
            @Nullable YearFigures sheet,
            int year,
            Map<String, Integer> positions,
            boolean yearHasRows) {
        Grid grid = tally.grid();
        boolean[] covered = sheet == null ? new boolean[grid.ageCount()] : layout.covered(sheet);
        GroupSums recipe = sheet == null ? null : recipes.get(revisionOf.getOrDefault(sheet, -1));
        BitSet reached = new BitSet();
        if (sheet != null && recipe != null) {
            int[] bands = keptBands(sheet);
            double[] scales = figures.scales(sheet, target, grid.years().first() + year);
            for (GroupSums.Term term : recipe.terms()) {
                int cause = Objects.requireNonNull(positions.get(term.group()));
                int start = grid.index(cause, 0, year);
                AgeRow row = sheet.rows.get(term.cause());
                reached.set(cause);
                for (int band : bands) {
                    tally.deaths()[start + layout.position(band)] += scales[band] == 0
                            ? 0
                            : term.sign() * scales[band] * figures.get(sheet, row, band, term.sign() > 0);
                }
            }
        }
        boolean[] none = new boolean[covered.length];
        for (int cause = 0; cause < grid.causeCount(); cause++) {
            if (figures.absentIsZero() && yearHasRows) {
                figures.countAsZero(reached.get(cause) ? covered : none);
            } else {
                markUncovered(tally.deaths(), grid.index(cause, 0, year), reached.get(cause) ? covered : none);
            }
        }
    }

    private void addTotal(SummedFigures tally, @Nullable YearFigures sheet, int year) {
        if (givesRest.isEmpty()) {
            return;
        }
        int start = tally.grid().index(0, 0, year);
        Cause total = givesRest.get(revisionOf.getOrDefault(sheet, -1));
        if (sheet == null || total == null) {
            Arrays.fill(tally.totals(), start, start + tally.grid().ageCount(), Double.NaN);
            return;
        }
        double[] scales = figures.scales(sheet, target, tally.grid().years().first() + year);
        for (int band : keptBands(sheet)) {
            tally.totals()[start + layout.position(band)] +=
                    scales[band] * figures.get(sheet, sheet.rows.get(total), band, false);
        }
        markUncovered(tally.totals(), start, layout.covered(sheet));
    }

    /** Youngest first, so that a sum does not depend on the order of the rows. */
    private int[] keptBands(YearFigures sheet) {
        int[] keys = new int[sheet.bands.cardinality()];
        int count = 0;
        for (int band = sheet.bands.nextSetBit(0); band >= 0; band = sheet.bands.nextSetBit(band + 1)) {
            if (layout.position(band) >= 0) {
                keys[count++] = store.bands.get(band).first() << 16 | band;
            }
        }
        int[] bands = Arrays.copyOf(keys, count);
        Arrays.sort(bands);
        for (int i = 0; i < count; i++) {
            bands[i] &= 0xffff;
        }
        return bands;
    }

    private static void markUncovered(double[] values, int start, boolean[] covered) {
        for (int age = 0; age < covered.length; age++) {
            if (!covered[age]) {
                values[start + age] = Double.NaN;
            }
        }
    }

    /** A whole less its parts can fall below zero, by rounding or through imputed parts. */
    private void settleDifferences(SummedFigures tally) {
        double[] deaths = tally.deaths();
        int negative = 0;
        int example = 0;
        for (int i = 0; i < deaths.length; i++) {
            if (deaths[i] <= -1) {
                negative++;
                example = i;
                deaths[i] = Double.NaN;
            } else if (deaths[i] < 0) {
                deaths[i] = 0;
            }
        }
        if (negative > 0) {
            warn.accept("in " + Phrases.count(negative, "cell") + ", such as "
                    + tally.grid().describe(example)
                    + ", a row has fewer deaths than its parts; what is left of it is treated as missing");
        }
    }

    private void reportAgeless() {
        double ageless = target.deaths().stream()
                .flatMap(block -> block.years.values().stream())
                .mapToDouble(sheet -> sheet.ageless(parts, totals))
                .sum();
        if (ageless > 0) {
            warn.accept(Phrases.count(Math.round(ageless), "death") + " without a stated age left out");
        }
    }
}
