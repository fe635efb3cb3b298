package org.graunt.plugin.actuarial.scenario;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.graunt.api.data.Population;
import org.graunt.api.data.Span;
import org.graunt.api.input.InputException;
import org.graunt.api.input.InputTable;
import org.graunt.plugin.actuarial.life.PopulationLabels;
import org.graunt.plugin.actuarial.life.RowCells;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a table of factors by cause, age and year. A column named {@code population}, or like a key of the
 * populations, assigns each row to its population.
 */
final class FactorTable {
    private static final String POPULATION = "population";
    private static final Span EVERY = new Span(0, Span.UNBOUNDED);
    private static final Span AGES = new Span(0, 150);
    private static final double HIGHEST_FACTOR = 1e6;
    private static final Pattern RANGE = Pattern.compile(
            "'?(\\d{1,4})(?:[.,]0+)?(?:\\h*(?:\\p{Pd}|to|\\.\\.)\\h*(\\d{1,4}))?\\h*(\\+)?", Pattern.CASE_INSENSITIVE);

    /** One row; without its column, {@code cause} is null and the ages or years are all. */
    record Entry(@Nullable String cause, Span ages, Span years, double factor) {}

    private final InputTable table;
    private final int cause;
    private final int age;
    private final int year;
    private final int factor;

    FactorTable(InputTable table) {
        this.table = table;
        cause = table.find("cause", "causes");
        age = table.find("age", "ages", "age-group", "age-band");
        year = table.find("year", "years");
        factor = table.require("factor", "multiplier", "relative-risk");
    }

    String source() {
        return table.source();
    }

    boolean hasCauses() {
        return cause >= 0;
    }

    boolean hasAges() {
        return age >= 0;
    }

    boolean hasYears() {
        return year >= 0;
    }

    /** Hands over a population's rows. What {@code action} refuses is given the row's place. */
    void forEach(Population population, Consumer<Entry> action) {
        Map<Integer, String> keys = keys(population);
        List<String> own = List.copyOf(keys.values());
        table.forEach(row -> {
            if (values(row, keys.keySet()).equals(own)) {
                action.accept(entry(row));
            }
        });
    }

    /** The columns that say nothing to this population. */
    List<String> unusedColumns(Population population) {
        Set<Integer> keys = keys(population).keySet();
        List<String> unused = new ArrayList<>();
        for (int at = 0; at < table.columns().size(); at++) {
            String name = table.columns().get(at);
            if (!name.isEmpty()
                    && !keys.contains(at)
                    && !List.of(cause, age, year, factor).contains(at)) {
                unused.add(name);
            }
        }
        return unused;
    }

    /** Warns of the columns and rows that none of a run's populations takes. */
    List<String> account(List<Population> populations) {
        List<String> warnings = new ArrayList<>();
        List<String> unused = unusedColumns(populations.get(0));
        if (!unused.isEmpty()) {
            warnings.add(source() + ": these columns are not cause, age, year, factor or a key of the populations, and"
                    + " are not used: " + String.join(", ", unused));
        }
        Set<Integer> columns = keys(populations.get(0)).keySet();
        Map<List<String>, Integer> left = new LinkedHashMap<>();
        int sex = table.find("sex", "gender");
        boolean usualSexes = populations.stream()
                .allMatch(population -> PopulationLabels.sex(keys(population).getOrDefault(sex, "")) != null);
        table.forEach(row -> {
            left.merge(values(row, columns), 1, Integer::sum);
            if (usualSexes) {
                // A misspelt sex is no other population's row, but a gap in this one's.
                PopulationLabels.inSexColumn(row.text(sex));
            }
        });
        populations.forEach(
                population -> left.remove(List.copyOf(keys(population).values())));
        if (!left.isEmpty()) {
            warnings.add(source() + ": the run has no population for these rows, which are not used: "
                    + left.entrySet().stream()
                            .map(rows -> rows.getValue() + " of '" + String.join("/", rows.getKey()) + "'")
                            .collect(Collectors.joining(", ")));
        }
        return warnings;
    }

    /** The columns that tell populations apart, each with the value that it has for this one. */
    private Map<Integer, String> keys(Population population) {
        Map<Integer, String> keys = new LinkedHashMap<>();
        keys.put(table.find(POPULATION), population.name());
        population.keys().forEach((key, value) -> {
            String column = RowCells.columnName(key);
            keys.put(column.equals("sex") ? table.find(column, "gender") : table.find(column), value);
        });
        keys.remove(-1);
        keys.replaceAll(this::standard);
        return keys;
    }

    private List<String> values(InputTable.Row row, Set<Integer> columns) {
        return columns.stream().map(at -> standard(at, filled(row, at))).toList();
    }

    private String standard(int column, String value) {
        String text = value.toLowerCase(Locale.ROOT);
        return column == table.find("sex", "gender")
                ? Objects.requireNonNullElse(PopulationLabels.sex(text), text)
                : text;
    }

    private Entry entry(InputTable.Row row) {
        double value = row.number(factor);
        if (value < 0 || value > HIGHEST_FACTOR) {
            throw new InputException("the factor is " + row.text(factor)
                    + "; give what mortality is multiplied by, such as 0.95 or 95% for a fall of 5%");
        }
        return new Entry(
                hasCauses() ? filled(row, cause) : null,
                hasAges() ? range(row, age, AGES, "65, 65-69 or 85+") : EVERY,
                hasYears() ? range(row, year, RowCells.YEARS, "2030, 2030-2034 or 2030+") : EVERY,
                value);
    }

    /** A blank may mean "all" or "as above", so it is not guessed at. */
    private String filled(InputTable.Row row, int column) {
        String text = row.text(column);
        if (text.isEmpty()) {
            throw new InputException(
                    table.columns().get(column) + " is empty; fill it in every row, or remove the column");
        }
        return text;
    }

    private Span range(InputTable.Row row, int column, Span allowed, String examples) {
        String text = filled(row, column);
        if (text.equalsIgnoreCase("all")) {
            return EVERY;
        }
        Matcher range = RANGE.matcher(text);
        if (range.matches()) {
            int first = Integer.parseInt(range.group(1));
            int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
            if (allowed.contains(first) && allowed.contains(last)) {
                return new Span(first, range.group(3) == null ? last : Span.UNBOUNDED);
            }
        }
        throw new InputException(table.columns().get(column) + " is '" + text + "'; write it as " + examples);
    }
}
