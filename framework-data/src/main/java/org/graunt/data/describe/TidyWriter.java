package org.graunt.data.describe;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Span;
import org.graunt.api.read.Cause;
import org.graunt.api.read.Sink;
import org.graunt.data.assemble.PopulationParts;
import org.graunt.data.assemble.SummedFigures;
import org.graunt.data.cells.Cells;
import org.graunt.data.cells.Labels;
import org.graunt.data.cells.Phrases;
import org.graunt.data.grouping.Grouping;
import org.graunt.data.grouping.NamedGroup;
import org.graunt.data.icd.IcdCodes;
import org.graunt.data.icd.IcdRevisions;
import org.graunt.data.spec.DataSpec;
import org.graunt.data.store.FigureStore;
import org.graunt.data.store.PopulationFigures;
import org.graunt.data.store.YearFigures;

/** Writes populations in the tidy layout, so that reading them back gives the same study. */
public final class TidyWriter implements BiConsumer<PopulationParts, SummedFigures> {
    private final Writer out;
    private final FigureStore store;
    private final boolean isGrouped;
    private final boolean drops;
    private final boolean hasRevisions;
    private final List<Cause> totals;

    /** Whether the labels alone would be read as other causes, or as lying within each other. */
    private final boolean needsCodes;

    /** Whether the total may have deaths that no cause's row has, and that a later group {@code rest} would take. */
    private final boolean keepsTotal;

    private List<String> keys = List.of();
    private boolean started;

    public TidyWriter(Writer out, FigureStore store, DataSpec spec) {
        this.out = out;
        this.store = store;
        List<NamedGroup> groups = new Grouping(spec).groups();
        isGrouped = !groups.isEmpty();
        drops = !spec.drop().isEmpty();
        totals = store.causes().stream()
                .filter(cause -> store.measures.contains(Sink.Measure.DEATHS))
                .filter(cause -> cause.name().equals(Cause.ALL.name())
                        || IcdCodes.parse(cause.codes(), 10).areAllCauses())
                .toList();
        hasRevisions = !spec.revisions().isEmpty()
                || store.causes().stream().anyMatch(cause -> cause.revision() != IcdRevisions.UNKNOWN);
        Stream<Cause> causes =
                isGrouped ? groups.stream().map(group -> Cause.named(group.name())) : store.causes().stream();
        keepsTotal = !isGrouped
                && !drops
                && !spec.ungroup()
                && spec.bridge().isEmpty()
                && store.deaths.values().stream()
                        .flatMap(population -> population.years.values().stream())
                        .anyMatch(this::mayHideDeathsInTotal);
        needsCodes = keepsTotal
                || !spec.totals().isEmpty()
                || !spec.parts().isEmpty()
                || !causes.allMatch(TidyWriter::isItsLabel);
    }

    private boolean mayHideDeathsInTotal(YearFigures sheet) {
        return sheet.rows.size() > 1
                && totals.stream().anyMatch(sheet.rows::containsKey)
                && (sheet.isOfficial
                        || sheet.rows.containsKey(YearFigures.KEPT_TOTAL)
                        || sheet.rows.values().stream()
                                .anyMatch(
                                        row -> sheet.bands.stream().anyMatch(band -> !(sheet.given(row, band) >= 0))));
    }

    private static boolean isItsLabel(Cause cause) {
        String words = IcdCodes.without(cause.name());
        boolean isCode = words.equals(cause.codes());
        return cause.parent().isEmpty()
                && IcdCodes.within(cause.name()).equalsIgnoreCase(cause.codes())
                && (isCode || words.equals(words.toLowerCase(Locale.ROOT)));
    }

    @Override
    public void accept(PopulationParts parts, SummedFigures figures) {
        try {
            if (!started) {
                started = true;
                keys = List.copyOf(figures.population().keys().keySet());
                out.append("year,age,")
                        .append(cells(keys.stream()))
                        .append(hasRevisions ? "icd," : "")
                        .append("cause,deaths,exposure")
                        .append(keepsTotal ? "," + Labels.ALL_CAUSES : "")
                        .append(needsCodes ? "," + Labels.SEPARATE_CODES + "\n" : "\n");
            }
            write(parts, figures);
            warnOfUnwritten(parts, figures);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A cell that is not known has no row, but for one to each cause and revision, so that the cause is not lost. */
    private void write(PopulationParts parts, SummedFigures figures) throws IOException {
        Grid grid = figures.grid();
        String population =
                cells(keys.stream().map(key -> figures.population().keys().getOrDefault(key, "")));
        Map<Integer, Map<String, Cause>> causes = causesByRevision(parts, figures);
        List<String> labels =
                grid.causes().stream().map(name -> cells(Stream.of(name))).toList();
        Set<List<Integer>> written = knownCauses(figures);
        for (int year : parts.years()) {
            int yearIndex = year - grid.years().first();
            int revision = revision(figures, year);
            String icd = !hasRevisions ? "" : revision == IcdRevisions.UNKNOWN ? "," : revision + ",";
            String when = parts.deaths().stream()
                    .map(part -> part.years.get(year))
                    .flatMap(sheet -> Stream.ofNullable(sheet == null ? null : sheet.period))
                    .map(Span::toString)
                    .findFirst()
                    .orElse(Integer.toString(year));
            Map<String, Cause> named = causes.getOrDefault(revision, Map.of());
            for (int age = 0; age < grid.ageCount(); age++) {
                String start = when + "," + grid.ages().get(age) + "," + population + icd;
                String shared = "," + figure(figures.exposure(age, yearIndex))
                        + (keepsTotal ? "," + figure(figures.total(age, yearIndex)) : "");
                int band = store.bands.indexOf(grid.ages().get(age));
                for (int cause = 0; cause < grid.causeCount(); cause++) {
                    String name = grid.causes().get(cause);
                    Cause source = named.get(name);
                    double deaths = figures.deaths(cause, age, yearIndex);
                    String count = !Double.isNaN(deaths)
                            ? Phrases.number(deaths)
                            : source != null && isSuppressed(parts, source, year, band) ? "Suppressed" : "";
                    if (!count.isEmpty() || (source != null && written.add(List.of(revision, cause)))) {
                        out.append(start)
                                .append(labels.get(cause))
                                .append(count)
                                .append(shared);
                        out.append(needsCodes ? "," + Cells.csv(source == null ? "" : source.codes()) : "")
                                .append('\n');
                    }
                }
            }
        }
    }

    private static String figure(double value) {
        return Double.isNaN(value) ? "" : Phrases.number(value);
    }

    /** Where a total is not written, what it has beyond the causes, in hidden counts or a small rest, is lost with it. */
    private void warnOfUnwritten(PopulationParts parts, SummedFigures figures) {
        Grid grid = figures.grid();
        double unwritten = 0;
        for (int year = 0; !isGrouped && !drops && !totals.isEmpty() && year < grid.yearCount(); year++) {
            for (int age = 0; age < grid.ageCount(); age++) {
                double beyond =
                        total(parts, grid.years().first() + year, grid.ages().get(age));
                for (int cause = 0; cause < grid.causeCount(); cause++) {
                    beyond -= figures.deaths(cause, age, year) > 0 ? figures.deaths(cause, age, year) : 0;
                }
                boolean isKept = keepsTotal && !Double.isNaN(figures.total(age, year));
                unwritten += Double.isNaN(beyond) || isKept ? 0 : beyond;
            }
        }
        if (unwritten >= 1) {
            store.warnings.add((keys.isEmpty() ? "" : figures.population().name() + ": ")
                    + "the row for all causes has "
                    + Phrases.count(Math.round(unwritten), "death") + " that no written row has; to keep them, convert"
                    + " with groups under 'data.causes', one of which takes the rest");
        }
    }

    /** NaN unless every part has a row for all causes in just this band. */
    private double total(PopulationParts parts, int year, AgeBand age) {
        int band = store.bands.indexOf(age);
        double sum = band < 0 ? Double.NaN : 0;
        for (PopulationFigures part : band < 0 ? List.<PopulationFigures>of() : parts.deaths()) {
            YearFigures sheet = part.years.get(year);
            sum += totals.stream()
                    .flatMap(total -> Stream.ofNullable(sheet == null ? null : sheet.rows.get(total)))
                    .mapToDouble(row -> row.get(band))
                    .filter(deaths -> deaths >= 0)
                    .max()
                    .orElse(Double.NaN);
        }
        return sum;
    }

    private static int revision(SummedFigures figures, int year) {
        return figures.revisions().getOrDefault(year, IcdRevisions.UNKNOWN);
    }

    /** The causes as they were read, by name; none if they are grouped. */
    private Map<Integer, Map<String, Cause>> causesByRevision(PopulationParts parts, SummedFigures figures) {
        Map<Integer, Map<String, Cause>> causes = new HashMap<>();
        if (!isGrouped) {
            parts.deaths()
                    .forEach(part -> part.years.forEach((year, sheet) -> {
                        Map<String, Cause> named =
                                causes.computeIfAbsent(revision(figures, year), key -> new HashMap<>());
                        sheet.rows.keySet().forEach(cause -> named.merge(cause.name(), cause, TidyWriter::joined));
                    }));
        }
        return causes;
    }

    /** Rows of the same name are added up, so the sum has the codes of both. */
    private static Cause joined(Cause one, Cause other) {
        return List.of(one.codes().split(",")).containsAll(List.of(other.codes().split(",")))
                        || other.codes().isEmpty()
                ? one
                : one.codes().isEmpty()
                        ? other
                        : new Cause(one.name(), one.revision(), one.codes() + "," + other.codes(), one.parent());
    }

    /** Each revision and position of a cause that has a figure. */
    private static Set<List<Integer>> knownCauses(SummedFigures figures) {
        Grid grid = figures.grid();
        Set<List<Integer>> known = new HashSet<>();
        for (int cause = 0; cause < grid.causeCount(); cause++) {
            for (int year = 0; year < grid.yearCount(); year++) {
                for (int age = 0; age < grid.ageCount(); age++) {
                    if (!Double.isNaN(figures.deaths(cause, age, year))) {
                        known.add(List.of(revision(figures, grid.years().first() + year), cause));
                        break;
                    }
                }
            }
        }
        return known;
    }

    /** Whether the cell is one suppressed count, and no sum with such a count in it. */
    private static boolean isSuppressed(PopulationParts parts, Cause cause, int year, int band) {
        YearFigures sheet =
                parts.deaths().size() == 1 ? parts.deaths().get(0).years.get(year) : null;
        return sheet != null
                && band >= 0
                && sheet.bands.get(band)
                && sheet.given(sheet.rows.get(cause), band) == Sink.SUPPRESSED;
    }

    private static String cells(Stream<String> texts) {
        return texts.map(text -> Cells.csv(text.equalsIgnoreCase("NA") ? "'" + text : Cells.guarded(text)) + ",")
                .collect(Collectors.joining());
    }
}
