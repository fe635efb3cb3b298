package org.graunt.plugin.formats;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Population;
import org.graunt.api.input.InputTable;
import org.graunt.api.read.Cause;
import org.graunt.api.read.Sink;
import org.jspecify.annotations.Nullable;

/** Where the year, age, cause and population of an export's rows come from: a column, or else a filter of the query. */
final class WonderLayout {
    private final InputTable table;
    private final Map<WonderDimension, Integer> columns = new EnumMap<>(WonderDimension.class);
    private final Map<WonderDimension, String> filters = new EnumMap<>(WonderDimension.class);
    private final Map<String, Integer> keyColumns = new LinkedHashMap<>();
    private final Map<String, String> fixedKeys = new LinkedHashMap<>();
    private final Set<String> keysOfDeathsOnly = new HashSet<>();
    private final Map<String, AgeBand> ages = new HashMap<>();
    private final int causeCode;
    private String lastLabel = "";
    private Cause lastCause = Cause.ALL;

    WonderLayout(InputTable table, WonderQuery query, Sink sink) {
        this.table = table;
        List<String> groupings = table.columns().stream()
                .filter(name -> !name.isEmpty() && !name.equals("notes") && !name.endsWith("-code"))
                .filter(name -> table.find(name + "-code") >= 0
                        || (table.find(name) < table.find("deaths", "population")
                                && table.columns().stream().noneMatch(other -> other.endsWith("-code"))))
                .toList();
        // Of several groupings by cause, such as chapter and sub-chapter, the last is the finest.
        groupings.forEach(name -> columns.put(WonderDimension.of(name), table.find(name)));
        Stream.of(WonderDimension.MENTION, WonderDimension.MANNER)
                .filter(columns::containsKey)
                .forEach(other -> columns.putIfAbsent(WonderDimension.CAUSE, columns.get(other)));
        groupings.forEach(this::addKey);
        causeCode = column(WonderDimension.CAUSE) < 0
                ? -1
                : table.find(table.columns().get(column(WonderDimension.CAUSE)) + "-code");
        query.filters().forEach((name, values) -> addFilter(name, values, sink));
        reportLacks(sink);
    }

    private int column(WonderDimension dimension) {
        return columns.getOrDefault(dimension, -1);
    }

    private void addKey(String name) {
        WonderDimension dimension = WonderDimension.of(name);
        boolean ofDeathsOnly = dimension == WonderDimension.CIRCUMSTANCE
                || dimension == WonderDimension.PART_OF_YEAR
                || dimension == WonderDimension.MANNER
                || dimension == WonderDimension.MENTION;
        if (table.find(name) != column(WonderDimension.CAUSE)
                && (ofDeathsOnly || dimension == WonderDimension.PEOPLE || dimension == WonderDimension.SEX)) {
            keyColumns.put(dimension == WonderDimension.SEX ? "sex" : name, table.find(name));
            if (ofDeathsOnly) {
                keysOfDeathsOnly.add(name);
            }
        }
    }

    private void addFilter(String name, String values, Sink sink) {
        WonderDimension dimension = WonderDimension.of(name);
        boolean single = !values.contains(";");
        String key = dimension == WonderDimension.SEX ? "sex" : name.equals("states") ? "state" : name;
        if (dimension == WonderDimension.YEAR || dimension == WonderDimension.AGE) {
            filters.put(dimension, single ? values : "");
            if (values.matches("(.*; )?[A-Z][a-z]{2,4}\\.?, \\d{4}.*")) {
                sink.lacks("has the deaths of single months, " + Fields.quoted(values) + "; export whole years");
            }
        } else if (dimension == WonderDimension.CAUSE && column(dimension) < 0) {
            filters.put(dimension, values);
        } else if (keyColumns.containsKey(key) || (dimension == WonderDimension.SEX && !single)) {
            return;
        } else if (single && (dimension == WonderDimension.SEX || dimension == WonderDimension.PEOPLE)) {
            fixedKeys.put(key, dimension == WonderDimension.SEX ? values.toLowerCase(Locale.ROOT) : values);
        } else if (dimension == WonderDimension.PEOPLE) {
            sink.warn("the export covers only " + name + " " + Fields.quoted(values));
        }
        if (!EnumSet.of(WonderDimension.YEAR, WonderDimension.AGE, WonderDimension.SEX, WonderDimension.PEOPLE)
                .contains(dimension)) {
            String which = "with " + name.replaceAll("-+", " ") + " " + Fields.quoted(values);
            sink.warn("the export has only the deaths " + which
                    + "; unless other files hold the rest, totals and life expectancies leave those out");
            // The codes show whether other files hold the other causes.
            if (dimension != WonderDimension.CAUSE) {
                sink.hasOnlyDeaths(which);
            }
        }
    }

    private void reportLacks(Sink sink) {
        if (column(WonderDimension.YEAR) < 0 && fixedYear() == Sink.NO_YEAR) {
            sink.lacks("has no years; export it again with Year under 'Group Results By'");
        }
        if (column(WonderDimension.AGE) < 0 && fixedAge().isEmpty()) {
            sink.lacks(
                    "has no ages; export it again with Ten-Year Age Groups, or finer ages, under 'Group Results By'");
        }
        if (column(WonderDimension.MENTION) >= 0) {
            sink.lacks(
                    "is grouped by mentions of a cause, which count one death several times; export it again grouped by an underlying cause (UCD)");
        }
        if (column(WonderDimension.PART_OF_YEAR) >= 0) {
            sink.lacks("is grouped by month or week; export it again by calendar year alone");
        }
    }

    private int fixedYear() {
        String year = filters.getOrDefault(WonderDimension.YEAR, "");
        return year.matches("\\d{4}( \\(.*)?") ? Integer.parseInt(year.substring(0, 4)) : Sink.NO_YEAR;
    }

    private String fixedAge() {
        return filters.getOrDefault(WonderDimension.AGE, "");
    }

    /** The label, which for a provisional year has words after the number. */
    String yearLabel(InputTable.Row row) {
        return column(WonderDimension.YEAR) < 0
                ? filters.getOrDefault(WonderDimension.YEAR, "")
                : row.text(column(WonderDimension.YEAR));
    }

    int year(InputTable.Row row) {
        int column = column(WonderDimension.YEAR);
        if (column < 0) {
            return fixedYear();
        }
        String label = row.text(column);
        return label.length() > 6 && label.matches("\\d{4} ?\\(.*")
                ? Fields.year(Integer.parseInt(label.substring(0, 4)))
                : Fields.year(row, column);
    }

    /** By the label, since the code 1 is the first year of life in grouped ages but the second in single ages. */
    @Nullable
    AgeBand age(InputTable.Row row) {
        String label =
                column(WonderDimension.AGE) < 0 ? fixedAge() : Fields.required(row, column(WonderDimension.AGE), "age");
        if (label.isEmpty()) {
            return AgeBand.from(0);
        }
        return label.equalsIgnoreCase("Not Stated") ? null : ages.computeIfAbsent(label, Fields::age);
    }

    Cause cause(InputTable.Row row, int year) {
        int column = column(WonderDimension.CAUSE);
        String filter = filters.get(WonderDimension.CAUSE);
        if (column < 0 && filter == null) {
            return Cause.ALL;
        }
        int revision = WonderCauses.revision(year);
        String label =
                column < 0 ? "" : Fields.required(row, column, table.columns().get(column));
        String identity = revision + label + row.text(causeCode);
        if (!identity.equals(lastLabel)) {
            lastLabel = identity;
            lastCause = filter != null && column < 0
                    ? WonderCauses.ofFilter(filter, revision)
                    : WonderCauses.of(label, row.text(causeCode), revision);
        }
        return lastCause;
    }

    /** Whose deaths a row has. The keys are in alphabetical order, but for sex at the end. */
    Population population(InputTable.Row row) {
        Map<String, String> keys = new TreeMap<>(Comparator.<String, Boolean>comparing(key -> key.equals("sex"))
                .thenComparing(Comparator.naturalOrder()));
        keys.putAll(fixedKeys);
        keyColumns.forEach((key, column) -> {
            String value = Fields.required(row, column, key);
            keys.put(key, key.equals("sex") ? value.toLowerCase(Locale.ROOT) : value);
        });
        return new Population(keys);
    }

    /** Who was exposed to those deaths. */
    Population living(Population population) {
        if (keysOfDeathsOnly.isEmpty()) {
            return population;
        }
        Map<String, String> keys = new LinkedHashMap<>(population.keys());
        keys.keySet().removeAll(keysOfDeathsOnly);
        return new Population(keys);
    }
}
