package org.graunt.plugin.actuarial.book;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.graunt.api.Valuator;
import org.graunt.api.data.Population;
import org.graunt.api.data.Scope;
import org.graunt.api.data.Span;
import org.graunt.api.input.InputException;
import org.graunt.api.input.InputTable;
import org.graunt.api.input.Names;
import org.graunt.api.input.Problems;
import org.graunt.plugin.actuarial.life.Basis;
import org.graunt.plugin.actuarial.life.Life;
import org.graunt.plugin.actuarial.life.NamedCauses;
import org.jspecify.annotations.Nullable;

/**
 * A table of model points, added up by kind as it is read, so that memory follows the kinds and not the rows. A column
 * named like a key of the populations, such as {@code sex}, assigns each row to its population.
 */
final class ModelPoints {
    static final String TABLE =
            "The policies: a table with the columns product, age and amount, and where needed line, term,"
                    + " count, premium, premium-term, deferral, timing, frequency, indexation, lapse, lapse-term, causes and population keys such as sex.";
    static final String YEAR =
            "The calendar year at whose start they are valued; the first projected year if left out.";
    static final String LAPSE =
            "Yearly lapse rates for each named line, counted from the valuation; the last holds from then"
                    + " on. A row's own lapse comes first.";
    static final String LAPSE_TERM =
            "For each named line, the years from the valuation at whose end its policies can lapse;"
                    + " all if left out. A row's own lapse-term comes first.";
    static final String UNMATCHED = "What becomes of rows that belong to no population of the run: they are refused, or"
            + " skipped with a warning.";

    /** What becomes of rows that belong to no population of the run. */
    enum Unmatched {
        REFUSE,
        SKIP
    }

    private final InputTable table;
    private final Map<String, List<Double>> lapseByLine;
    private final Map<String, Integer> lapseTermByLine;
    private final ModelPointColumns columns;

    /** For each list of key columns, the model points under each combination of their values. */
    private final Map<List<String>, Supplier<Map<List<String>, List<ModelPoint>>>> readings = new ConcurrentHashMap<>();

    ModelPoints(
            InputTable table,
            @Nullable Map<String, List<Double>> lapseByLine,
            @Nullable Map<String, Integer> lapseTermByLine) {
        this.table = table;
        this.lapseByLine = lapseByLine == null ? Map.of() : lapseByLine;
        this.lapseTermByLine = lapseTermByLine == null ? Map.of() : lapseTermByLine;
        this.columns = new ModelPointColumns(table, this.lapseByLine, this.lapseTermByLine);
    }

    /** The model points of a population. */
    List<ModelPoint> of(Population population) {
        return reading(population).getOrDefault(List.copyOf(keys(population).values()), List.of());
    }

    /** The lines of business of the whole table, in alphabetical order. */
    List<String> lines(Population population) {
        return lines(reading(population));
    }

    /** The rates that a population's model points read, as one block of ages and years. */
    List<Valuator.Need> needs(Scope scope, int year) {
        List<ModelPoint> points = of(scope.population());
        Problems problems = new Problems();
        points.stream()
                .map(point -> point.contract().causes())
                .filter(Objects::nonNull)
                .distinct()
                .forEach(causes -> problems.check(() -> {
                    try {
                        NamedCauses.positions(scope.grid(), causes);
                    } catch (InputException e) {
                        throw e.at(table.source() + ", column causes");
                    }
                }));
        problems.throwIfAny();
        return points.stream()
                .map(point -> point.contract().need(new Life(point.age(), year, Basis.COHORT), scope.grid()))
                .reduce((a, b) -> new Valuator.Need(hull(a.ages(), b.ages()), hull(a.years(), b.years())))
                .stream()
                .toList();
    }

    /** Refuses, or warns of, rows that none of these populations takes; warns of unused columns and empty books. */
    List<String> account(List<Population> populations, Unmatched unmatched) {
        Map<List<String>, List<ModelPoint>> left = new LinkedHashMap<>(reading(populations.get(0)));
        populations.forEach(
                population -> left.remove(List.copyOf(keys(population).values())));
        String names = String.join("/", keys(populations.get(0)).keySet());
        String run = populations.stream().map(Population::name).collect(Collectors.joining(", "));
        Problems problems = new Problems();
        List<String> warnings = new ArrayList<>();
        left.forEach((values, points) -> {
            long rows = points.stream().mapToLong(ModelPoint::rows).sum();
            String found = table.source() + ": " + names + " is '" + String.join("/", values) + "' in " + rows
                    + (rows == 1 ? " row" : " rows") + ", but the run has only " + run;
            if (unmatched == Unmatched.REFUSE) {
                problems.add(found + "; correct them, or set unmatched: skip");
            } else {
                warnings.add(found + "; they are not valued");
            }
        });
        problems.throwIfAny();
        populations.forEach(population -> warnings.addAll(warnings(population)));
        return warnings.stream().distinct().toList();
    }

    private List<String> warnings(Population population) {
        List<String> warnings = new ArrayList<>();
        Set<String> keys = keys(population).keySet();
        List<String> unused = table.columns().stream()
                .filter(column -> !column.isEmpty() && !ModelPointColumns.isKnown(column) && !keys.contains(column))
                .toList();
        if (!unused.isEmpty()) {
            warnings.add(table.source() + ": these columns are neither terms of a contract nor keys of the population,"
                    + " and are not used: " + String.join(", ", unused));
        }
        if (of(population).isEmpty()) {
            warnings.add(table.source() + ": no row belongs to " + population.name() + ", whose figures are 0");
        }
        return warnings;
    }

    /** The population's keys that are columns of the table, with their values in lower case. */
    private Map<String, String> keys(Population population) {
        Map<String, String> keys = new LinkedHashMap<>();
        population.keys().forEach((key, value) -> {
            String column = key.strip().toLowerCase(Locale.ROOT).replaceAll("[\\s_]+", "-");
            if (table.columns().contains(column)) {
                keys.put(column, value.toLowerCase(Locale.ROOT));
            }
        });
        return keys;
    }

    private Map<List<String>, List<ModelPoint>> reading(Population population) {
        return readings.computeIfAbsent(List.copyOf(keys(population).keySet()), this::readOnce)
                .get();
    }

    /** A refusal is remembered too, so that a large table is not read again only to be refused again. */
    private Supplier<Map<List<String>, List<ModelPoint>>> readOnce(List<String> keyColumns) {
        try {
            Map<List<String>, List<ModelPoint>> points = read(keyColumns);
            return () -> points;
        } catch (InputException e) {
            return () -> {
                throw e;
            };
        }
    }

    private Map<List<String>, List<ModelPoint>> read(List<String> keyColumns) {
        int[] positions = keyColumns.stream().mapToInt(table::find).toArray();
        KindSums sums = new KindSums(table.source(), HeapAllowance.ofThisProcess());
        table.forEach(row -> {
            if (sums.isFull()) {
                return;
            }
            List<String> values = new ArrayList<>(positions.length);
            for (int position : positions) {
                values.add(row.text(position).toLowerCase(Locale.ROOT));
            }
            sums.add(values, columns.read(row));
        });
        Map<List<String>, List<ModelPoint>> points = sums.points();
        checkLapses(lines(points));
        return points;
    }

    private void checkLapses(List<String> lines) {
        Problems problems = new Problems();
        lapseByLine.keySet().stream()
                .filter(line -> !lines.contains(line))
                .forEach(line -> problems.add("lapse: " + Names.unknown("line", line, lines)));
        lapseTermByLine.keySet().stream()
                .filter(line -> !lines.contains(line))
                .forEach(line -> problems.add("lapse-term: " + Names.unknown("line", line, lines)));
        problems.throwIfAny();
    }

    private static List<String> lines(Map<List<String>, List<ModelPoint>> points) {
        return points.values().stream()
                .flatMap(List::stream)
                .map(ModelPoint::line)
                .distinct()
                .sorted()
                .toList();
    }

    private static Span hull(Span a, Span b) {
        return new Span(Math.min(a.first(), b.first()), Math.max(a.last(), b.last()));
    }
}
