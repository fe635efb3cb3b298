package org.graunt.plugin.actuarial.book;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.api.data.Population;
import org.graunt.api.data.Sexes;
import org.graunt.api.input.InputException;
import org.graunt.api.input.InputTable;
import org.graunt.api.input.Names;
import org.graunt.api.input.Problems;
import org.graunt.plugin.actuarial.life.RowCells;
import org.jspecify.annotations.Nullable;

/**
 * A table of model points, added up by kind as it is read, so that memory follows the kinds and not the rows. A column
 * named like a key of the populations, such as {@code sex}, assigns each row to its population.
 */
final class ModelPoints {
    private final BookOptions options;
    private final InputTable table;

    /** For each list of key columns, the table as it is read by them. */
    private final Map<List<String>, Supplier<Reading>> readings = new ConcurrentHashMap<>();

    /** One population's model points added up by kind, and as single rows if its own deaths are drawn. */
    record Holdings(List<ModelPoint> points, List<ModelPointColumns.Row> rows) {
        static final Holdings NONE = new Holdings(List.of(), List.of());
    }

    /** The holdings under each combination of the key columns' values, the lines in alphabetical order, and doubts. */
    private record Reading(Map<List<String>, Holdings> holdings, List<String> lines, List<String> warnings) {}

    /** Refuses a table that lacks a required column. */
    ModelPoints(BookOptions options) {
        this.options = options;
        this.table = options.modelPoints();
        ModelPointColumns.require(options);
    }

    /** The model points of a population. */
    Holdings of(Population population) {
        return reading(population)
                .holdings()
                .getOrDefault(List.copyOf(keys(population).values()), Holdings.NONE);
    }

    /** The lines of business of the whole table, in alphabetical order. */
    List<String> lines(Population population) {
        return reading(population).lines();
    }

    /** Refuses to add up populations that the table does not tell apart, since each would take the same rows. */
    void requireApart(List<Population> populations) {
        Map<Map<String, String>, Population> seen = new HashMap<>();
        for (Population population : populations) {
            Population same = seen.put(keys(population), population);
            if (same != null) {
                throw new InputException(table.source() + ": every row would be counted for both " + same.name()
                        + " and " + population.name()
                        + "; add a column for each key in across, to say which population a row belongs to");
            }
        }
    }

    /** Refuses, or warns of, rows that none of these populations takes; warns of unused columns and empty books. */
    List<String> account(List<Population> populations) {
        Map<List<String>, Holdings> left =
                new LinkedHashMap<>(reading(populations.get(0)).holdings());
        populations.forEach(
                population -> left.remove(List.copyOf(keys(population).values())));
        String names = String.join("/", keys(populations.get(0)).keySet());
        String run = populations.stream().map(Population::name).collect(Collectors.joining(", "));
        Problems problems = new Problems();
        List<String> warnings = new ArrayList<>();
        left.forEach((values, holdings) -> {
            long rows = holdings.points().stream().mapToLong(ModelPoint::rows).sum();
            String found = table.source() + ": " + names + " is '" + String.join("/", values) + "' in " + rows
                    + (rows == 1 ? " row" : " rows") + ", but the run has only " + run;
            if (options.unmatched() == BookOptions.Unmatched.REFUSE) {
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
        List<String> warnings = new ArrayList<>(reading(population).warnings());
        if (of(population).points().isEmpty()) {
            warnings.add(table.source() + ": no row belongs to " + population.name() + ", whose figures are 0");
        }
        return warnings;
    }

    /** The population's keys that are columns of the table, with their values in lower case. */
    private Map<String, String> keys(Population population) {
        Map<String, String> keys = new LinkedHashMap<>();
        population.keys().forEach((key, value) -> {
            String column = RowCells.columnName(key);
            if (table.columns().contains(column)) {
                keys.put(column, standard(column, value));
            }
        });
        return keys;
    }

    private static String standard(String column, String value) {
        return column.equals(Sexes.KEY) ? Sexes.standard(value) : value.toLowerCase(Locale.ROOT);
    }

    private Reading reading(Population population) {
        return readings.computeIfAbsent(List.copyOf(keys(population).keySet()), this::readOnce)
                .get();
    }

    /** A refusal is remembered too, so that a large table is not read again only to be refused again. */
    private Supplier<Reading> readOnce(List<String> keyColumns) {
        try {
            Reading reading = read(keyColumns);
            return () -> reading;
        } catch (InputException e) {
            return () -> {
                throw e;
            };
        }
    }

    private Reading read(List<String> keyColumns) {
        int[] positions = keyColumns.stream().mapToInt(table::find).toArray();
        ModelPointColumns columns = new ModelPointColumns(options, keyColumns);
        KindSums sums = new KindSums(table.source(), HeapAllowance.ofThisProcess(), options.randomDeaths());
        table.forEach(row -> {
            if (sums.isFull()) {
                return;
            }
            List<String> values = new ArrayList<>(positions.length);
            for (int key = 0; key < positions.length; key++) {
                values.add(standard(keyColumns.get(key), row.text(positions[key])));
            }
            sums.add(values, columns.read(row));
        });
        Map<List<String>, Holdings> holdings = sums.points();
        List<String> lines = holdings.values().stream()
                .flatMap(own -> own.points().stream())
                .map(ModelPoint::line)
                .distinct()
                .sorted()
                .toList();
        checkLines(lines);
        List<String> warnings = new ArrayList<>(columns.warnings());
        List<String> unused = IntStream.range(0, table.columns().size())
                .filter(position -> !columns.uses(position))
                .mapToObj(table.columns()::get)
                .filter(column -> !column.isEmpty() && !keyColumns.contains(column))
                .toList();
        if (!unused.isEmpty()) {
            warnings.add("these columns are neither terms of a contract nor keys of the population, and are not used: "
                    + String.join(", ", unused));
        }
        return new Reading(
                holdings,
                lines,
                warnings.stream()
                        .map(warning -> table.source() + ": " + warning)
                        .toList());
    }

    private void checkLines(List<String> lines) {
        Problems problems = new Problems();
        BiConsumer<String, @Nullable Map<String, ?>> check = (option, byLine) -> Stream.ofNullable(byLine)
                .flatMap(named -> named.keySet().stream())
                .filter(line -> !lines.contains(line))
                .forEach(line -> problems.add(option + ": " + Names.unknown("line", line, lines)));
        check.accept("lapse", options.lapse());
        check.accept("lapse-term", options.lapseTerm());
        problems.throwIfAny();
    }
}
