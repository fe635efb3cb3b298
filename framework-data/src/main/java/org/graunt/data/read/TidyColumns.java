package org.graunt.data.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.graunt.api.input.InputException;
import org.graunt.api.input.Names;
import org.graunt.api.input.Problems;
import org.graunt.data.cells.Cells;
import org.graunt.data.cells.Labels;
import org.graunt.data.cells.Numbers;
import org.graunt.data.split.InputTables;
import org.graunt.data.split.StreamedTable;

/** Decides what each column of a tidy table is, from the user's mapping, its name and its first values. */
final class TidyColumns {
    private static final int SAMPLED_ROWS = 500;
    private static final int MOST_KEY_CODES = 60;
    private static final int FEWEST_ROWS_TO_JUDGE = 6;
    private static final List<String> LISTS = List.of("keys", "causes", "ignore");
    private static final Set<String> ASIDES = Set.of(
            "",
            "x",
            "1",
            "unnamed0",
            "index",
            "row",
            "id",
            "note",
            "notes",
            "comment",
            "comments",
            "remark",
            "remarks",
            "flag",
            "flags",
            Labels.bare(Labels.SEPARATE_CODES));
    private static final Set<String> KEYS = Set.of(
            "country",
            "region",
            "state",
            "county",
            "area",
            "race",
            "ethnicity",
            "education",
            "income",
            "quintile",
            "decile",
            "class",
            "group",
            "smoker",
            "product");

    private final StreamedTable table;
    private final Map<ColumnRole, Integer> roles = new EnumMap<>(ColumnRole.class);
    private final Set<Integer> taken = new HashSet<>();
    private final Set<Integer> keys = new TreeSet<>();
    private final Set<Integer> wide = new TreeSet<>();
    private final List<String> unused = new ArrayList<>();
    private final int allCauses;

    TidyColumns(StreamedTable table, Map<String, List<String>> mapping, boolean isExposure) {
        this.table = table;
        InputTables.requireDistinct(table);
        map(mapping, isExposure);
        allCauses = table.find(Labels.SEPARATE_CODES) < 0 ? -1 : table.find(Labels.ALL_CAUSES);
        if (allCauses >= 0) {
            taken.add(allCauses);
        }
        for (ColumnRole role : ColumnRole.values()) {
            recognise(role);
        }
        for (int column = 0; column < table.columns().size() && at(ColumnRole.EXPOSURE) < 0; column++) {
            if (isDated(table.columns().get(column)) && taken.add(column)) {
                roles.put(ColumnRole.EXPOSURE, column);
            }
        }
        if (at(ColumnRole.SEX) >= 0) {
            keys.add(at(ColumnRole.SEX));
        }
        require(ColumnRole.YEAR, ColumnRole.AGE);
        boolean hasValues =
                isExposure ? at(ColumnRole.EXPOSURE) >= 0 : at(ColumnRole.DEATHS) >= 0 || at(ColumnRole.RATE) >= 0;
        classifyRest(!hasValues && at(ColumnRole.CAUSE) < 0 && wide.isEmpty());
        if (!hasValues && wide.isEmpty()) {
            if (!isExposure && at(ColumnRole.EXPOSURE) >= 0 && at(ColumnRole.CAUSE) < 0) {
                return;
            }
            require(isExposure ? ColumnRole.EXPOSURE : ColumnRole.DEATHS);
        }
    }

    private static boolean isDated(String column) {
        return column.contains("pop") && Quantity.ofLabel(column).isAtTurnOfYear();
    }

    /** The keys of {@code data.columns}. */
    static List<String> mappable() {
        return Stream.concat(Arrays.stream(ColumnRole.values()).map(ColumnRole::key), LISTS.stream())
                .toList();
    }

    /** Whether a name is a usual one for a key, or the user has listed it as one. */
    static boolean isKey(String column, Map<String, List<String>> mapping) {
        return KEYS.contains(ColumnRole.stem(column))
                || mapping.getOrDefault("keys", List.of()).stream()
                        .map(Cells::columnName)
                        .anyMatch(column::equals);
    }

    /** The position of a column, or -1. */
    int at(ColumnRole role) {
        return roles.getOrDefault(role, -1);
    }

    /** The position of a converted file's total, or -1. */
    int allCauses() {
        return allCauses;
    }

    /** The columns that split populations, sex among them. */
    int[] keys() {
        return keys.stream().mapToInt(Integer::intValue).toArray();
    }

    /** The columns of a wide table, each with one cause or one sex. */
    int[] wide() {
        return wide.stream().mapToInt(Integer::intValue).toArray();
    }

    /** Columns that were not understood. */
    List<String> unused() {
        return unused;
    }

    private void map(Map<String, List<String>> mapping, boolean isExposure) {
        Problems problems = new Problems();
        mapping.forEach((key, names) -> {
            List<Integer> found = names.stream()
                    .map(name -> table.find(Cells.columnName(name)))
                    .filter(at -> at >= 0)
                    .toList();
            boolean list = LISTS.contains(key);
            // Deaths and exposure may lie in different files, under the same mapping.
            boolean optional = isExposure || key.equals("ignore") || key.equals("exposure");
            if (!optional && (list ? found.size() < names.size() : found.isEmpty())) {
                names.stream()
                        .filter(name -> table.find(Cells.columnName(name)) < 0)
                        .forEach(name -> problems.add("data.columns." + key + ": in " + table.source() + ", "
                                + Names.unknown("column", name, table.headings())));
            }
            if (!list && !found.isEmpty()) {
                roles.put(ColumnRole.valueOf(key.toUpperCase(Locale.ROOT)), found.get(0));
            }
            keys.addAll(key.equals("keys") ? found : List.of());
            wide.addAll(key.equals("causes") ? found : List.of());
            taken.addAll(found);
        });
        problems.throwIfAny();
    }

    private void recognise(ColumnRole role) {
        List<String> stems = table.columns().stream().map(ColumnRole::stem).toList();
        for (String name : role.names()) {
            for (int column = 0; column < stems.size() && !roles.containsKey(role); column++) {
                if (stems.get(column).equals(name)
                        && !HeadingUnits.isDerived(table.columns().get(column))
                        && taken.add(column)) {
                    roles.put(role, column);
                }
            }
        }
    }

    private void require(ColumnRole... needed) {
        List<String> missing = Arrays.stream(needed)
                .filter(role -> at(role) < 0)
                .map(ColumnRole::key)
                .toList();
        if (!missing.isEmpty()) {
            List<String> found =
                    table.headings().stream().limit(20).map(Cells::quoted).toList();
            throw new InputException(
                    table.source() + ": there is no column '" + String.join("' or '", missing) + "'; found "
                            + String.join(", ", found)
                            + ". The tidy layout is year,age,sex,cause,deaths,exposure under a header row;"
                            + " name other columns under 'data', as in columns: {" + missing.get(0) + ": NAME}");
        }
    }

    /** Leaving out a column that does split populations cannot go unseen: the cells then repeat, which is refused. */
    private void classifyRest(boolean isWide) {
        if (taken.size() == table.columns().size()) {
            return;
        }
        List<List<String>> sample = new ArrayList<>();
        table.search(row -> sample.add(List.copyOf(row))
                && sample.size() * row.size() < 20 * SAMPLED_ROWS
                && sample.size() < SAMPLED_ROWS);
        for (int column = 0; column < table.columns().size(); column++) {
            String stem = ColumnRole.stem(table.columns().get(column));
            if (taken.contains(column) || ASIDES.contains(stem)) {
                continue;
            }
            List<String> values = values(sample, column);
            long numbers = values.stream().filter(Numbers::looksNumeric).count();
            long blanks = values.stream().filter(TidyReader::isUnknown).count();
            boolean numeric = 2 * numbers >= values.size() - blanks;
            if (KEYS.contains(stem) && blanks < values.size()) {
                keys.add(column);
            } else if (numeric
                    && (HeadingUnits.isDerived(table.columns().get(column))
                            || isDated(table.columns().get(column)))) {
                unused.add(table.headings().get(column));
            } else if (isWide && numeric) {
                wide.add(column);
            } else if (blanks == 0 && !repeatsRole(stem) && looksLikeKey(values, numeric)) {
                keys.add(column);
            } else if (blanks == 0 && !numeric && stem.equals("population") && varies(column)) {
                keys.add(column);
            } else {
                unused.add(table.headings().get(column));
            }
        }
    }

    /** Whether the whole table has two values in a column. Beside an exposure, {@code population} then names them. */
    private boolean varies(int column) {
        Set<String> seen = new HashSet<>();
        table.search(row -> {
            if (column < row.size() && !row.get(column).isEmpty()) {
                seen.add(row.get(column));
            }
            return seen.size() < 2;
        });
        return seen.size() > 1;
    }

    private static List<String> values(List<List<String>> sample, int column) {
        return sample.stream()
                .map(row -> column < row.size() ? row.get(column) : "")
                .toList();
    }

    /** A second name for a role, or a code beside the label of a cause, an age or a year, splits no population. */
    private boolean repeatsRole(String stem) {
        return ColumnRole.named(stem).isPresent()
                || ColumnRole.named(stem.replaceFirst("(id|code)$", ""))
                        .filter(role -> role == ColumnRole.CAUSE || role == ColumnRole.AGE)
                        .filter(role -> at(role) >= 0)
                        .isPresent();
    }

    /** Figures and row numbers are no keys. */
    private static boolean looksLikeKey(List<String> values, boolean numeric) {
        long distinct = values.stream().distinct().count();
        if (values.size() >= FEWEST_ROWS_TO_JUDGE
                && distinct == values.size()
                && (numeric || values.size() < SAMPLED_ROWS)) {
            return false;
        }
        return !numeric || (distinct <= MOST_KEY_CODES && values.stream().allMatch(Labels::isDigits));
    }
}
