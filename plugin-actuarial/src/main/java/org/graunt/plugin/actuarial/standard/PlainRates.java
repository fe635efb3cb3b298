package org.graunt.plugin.actuarial.standard;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graunt.api.data.Span;
import org.graunt.api.input.InputException;
import org.graunt.api.input.InputTable;
import org.graunt.plugin.actuarial.life.Life;
import org.graunt.plugin.actuarial.life.PopulationLabels;
import org.graunt.plugin.actuarial.life.RowCells;
import org.graunt.plugin.actuarial.standard.RateCells.Axis;
import org.jspecify.annotations.Nullable;

/** Reads a plain table with a row for each age. Sexes, years and durations may stand in rows or across the columns. */
final class PlainRates {
    private static final Set<String> PROBABILITY = Set.of("q", "qx", "q-x", "q(x)", "death-probability");
    private static final Set<String> SURVIVORS = Set.of("l", "lx", "l-x", "l(x)", "survivors");
    private static final Set<String> IMPROVEMENT = Set.of("improvement", "rate", "scale", "improvement-rate");
    private static final Set<String> ULTIMATE = Set.of("ultimate", "ult", "ult.");
    private static final Pattern DURATION = Pattern.compile("(?:duration-?|dur-?)?(\\d{1,2})");
    private static final Pattern YEAR = Pattern.compile("x?(\\d{4})\\+?");

    /** A column of values, with the sex and the year or duration that its heading gives. */
    private record Values(int position, @Nullable String sex, Axis axis, int column, boolean survivors) {}

    private final InputTable table;
    private final Content content;
    private final Map<Integer, String> wanted = new HashMap<>();
    private final Map<String, RateCells> byLabel = new LinkedHashMap<>();
    private final int age;
    private final int sex;
    private final int population;
    private final int year;
    private final int duration;
    private final List<Values> values;

    private PlainRates(InputTable table, Content content, Map<String, String> where) {
        this.table = table;
        this.content = content;
        age = table.require("age", "x", "ages", "issue-age", "attained-age");
        sex = table.find("sex", "gender");
        population = table.find("population");
        year = table.find("year");
        duration = content == Content.TABLE ? table.find("duration") : -1;
        values = valueColumns();
        String chosenSex = where.get("sex");
        if (chosenSex != null && sex < 0 && values.stream().anyMatch(column -> column.sex() != null)) {
            values.removeIf(column -> !PopulationLabels.inSexColumn(chosenSex).equals(column.sex()));
            if (values.isEmpty()) {
                throw new InputException(table.source() + ": has no column for the sex '" + chosenSex + "'");
            }
        }
        wanted.put(table.find("scenario"), "baseline");
        where.forEach((column, text) -> wanted.put(table.find(RowCells.columnName(column)), text));
        wanted.remove(-1);
        if (content == Content.SCALE) {
            wanted.remove(year);
        }
    }

    /** The cells for each label of a population, from the rows that {@code where} chooses. */
    static Map<String, RateCells> read(InputTable table, Content content, Map<String, String> where) {
        PlainRates reader = new PlainRates(table, content, where);
        reader.requireOneCase();
        table.forEach(reader::take);
        if (reader.byLabel.isEmpty() && !reader.wanted.isEmpty()) {
            throw new InputException(table.source() + ": no row has "
                    + reader.wanted.entrySet().stream()
                            .map(cell -> table.columns().get(cell.getKey()) + " '" + cell.getValue() + "'")
                            .collect(Collectors.joining(" and "))
                    + "; choose rows with where: {COLUMN: VALUE}");
        }
        if (reader.values.get(0).survivors()) {
            reader.byLabel.values().forEach(reader::survivorsToProbabilities);
        }
        return reader.byLabel;
    }

    /** The columns by which rows can be chosen. Sexes across the columns count as one, and a scale keeps all its years. */
    static List<String> keys(InputTable table, Content content) {
        boolean sexes = table.columns().stream()
                .flatMap(heading -> Arrays.stream(heading.split("-")))
                .anyMatch(word -> PopulationLabels.sex(word) != null);
        return Stream.concat(table.columns().stream(), sexes ? Stream.of("sex") : Stream.empty())
                .filter(column -> content == Content.TABLE || !column.equals("year"))
                .toList();
    }

    /** Of a life table with both q and l, q is read. */
    private List<Values> valueColumns() {
        List<Values> found = new ArrayList<>();
        for (int position = 0; position < table.columns().size(); position++) {
            Values column = heading(position, table.columns().get(position));
            if (column != null) {
                found.add(column);
            }
        }
        if (found.stream().anyMatch(column -> !column.survivors())) {
            found.removeIf(Values::survivors);
        }
        if (found.isEmpty()) {
            throw new InputException(table.source() + ": needs a column "
                    + (content == Content.TABLE ? "'q' or 'l'" : "'improvement'")
                    + ", or columns headed by sexes or years; it has " + String.join(", ", table.columns()));
        }
        Set<Axis> axes = Stream.concat(
                        found.stream().map(Values::axis),
                        Stream.of(year < 0 ? Axis.NONE : Axis.YEAR, duration < 0 ? Axis.NONE : Axis.DURATION))
                .collect(Collectors.toSet());
        if (axes.contains(Axis.YEAR) && axes.contains(Axis.DURATION)) {
            throw new InputException(table.source() + ": has both years and durations; give rates by one of them");
        }
        return found;
    }

    private @Nullable Values heading(int position, String heading) {
        List<String> words = new ArrayList<>(Arrays.asList(heading.split("-")));
        String ofSex = words.stream()
                .map(PopulationLabels::sex)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        words.removeIf(word -> PopulationLabels.sex(word) != null);
        String rest = String.join("-", words);
        Matcher inYear = YEAR.matcher(rest);
        Matcher atDuration = DURATION.matcher(rest);
        if (inYear.matches() && RowCells.YEARS.contains(Integer.parseInt(inYear.group(1)))) {
            return new Values(position, ofSex, Axis.YEAR, Integer.parseInt(inYear.group(1)), false);
        }
        // A lone m heads the central rates of a life table, unless an f or a w stands beside it.
        boolean sexAlone = ofSex != null && rest.isEmpty() && (!heading.equals("m") || table.find("f", "w") >= 0);
        if (sexAlone || (content == Content.TABLE ? PROBABILITY : IMPROVEMENT).contains(rest)) {
            return new Values(position, ofSex, Axis.NONE, RateCells.ULTIMATE, false);
        }
        if (content == Content.TABLE && atDuration.matches()) {
            return new Values(position, ofSex, Axis.DURATION, Integer.parseInt(atDuration.group(1)), false);
        }
        return content == Content.TABLE && (ULTIMATE.contains(rest) || SURVIVORS.contains(rest))
                ? new Values(position, ofSex, Axis.NONE, RateCells.ULTIMATE, SURVIVORS.contains(rest))
                : null;
    }

    private void requireOneCase() {
        int column = table.find("case");
        if (column >= 0 && !wanted.containsKey(column)) {
            Set<String> cases = new TreeSet<>();
            table.forEach(row -> cases.add(row.text(column)));
            if (cases.size() > 1) {
                throw new InputException(table.source() + ": has the cases " + String.join(", ", cases)
                        + "; choose one, as in where: {case: "
                        + cases.iterator().next() + "}");
            }
        }
    }

    private void take(InputTable.Row row) {
        if (!RowCells.has(row, wanted)) {
            return;
        }
        Span ages = RowCells.ages(row, age);
        boolean open = ages.last() == Span.UNBOUNDED;
        if (content == Content.TABLE && !open && ages.size() > 1) {
            throw new InputException("the ages are " + ages + "; a table needs a row for each single age");
        }
        for (Values column : values) {
            if (!row.text(column.position()).isEmpty()) {
                RateCells cells = byLabel.computeIfAbsent(label(row, column), label -> newCells());
                int at = column(row, column, cells);
                double value = row.number(column.position());
                for (int each = ages.first(); each <= (open ? ages.first() : ages.last()); each++) {
                    cells.put(each, at, column.survivors() ? value : content.checked(value));
                }
                cells.endsOpen |= open;
            }
        }
    }

    private RateCells newCells() {
        RateCells cells = new RateCells();
        cells.ultimateInRows = true;
        cells.selectBy = switch (table.columns().get(age)) {
            case "issue-age" -> SelectBy.ISSUE_AGE;
            case "attained-age" -> SelectBy.ATTAINED_AGE;
            default -> null;
        };
        return cells;
    }

    private String label(InputTable.Row row, Values column) {
        String ofSex = column.sex() != null || sex < 0 ? column.sex() : PopulationLabels.inSexColumn(row.text(sex));
        if (population < 0 || wanted.containsKey(population)) {
            return ofSex == null || wanted.containsKey(sex) ? PopulationLabels.ALL : ofSex;
        }
        return row.text(population) + (ofSex == null ? "" : "/" + ofSex);
    }

    private int column(InputTable.Row row, Values column, RateCells cells) {
        if (column.axis() != Axis.NONE) {
            cells.axis = column.axis();
        } else if (year >= 0) {
            cells.axis = Axis.YEAR;
            return RowCells.whole("year", row, year, RowCells.YEARS);
        } else if (duration >= 0 && !ULTIMATE.contains(RowCells.columnName(row.text(duration)))) {
            cells.axis = Axis.DURATION;
            return RowCells.whole("duration", row, duration, new Span(0, Life.OLDEST));
        }
        return column.column();
    }

    /** By q_x = 1 − l_(x+1)/l_x. The last l gives no q, unless it is that of an open band, in which all die. */
    private void survivorsToProbabilities(RateCells cells) {
        if (cells.axis == Axis.DURATION) {
            throw new InputException(table.source() + ": gives select rates as l; give them as q");
        }
        cells.columns.replaceAll((column, alive) -> {
            NavigableMap<Integer, Double> dying = new TreeMap<>();
            alive.forEach((at, count) -> {
                Double next = at.equals(alive.lastKey()) && cells.endsOpen ? Double.valueOf(0) : alive.get(at + 1);
                if (count < 0 || (next != null && next > count)) {
                    throw new InputException(table.source() + ": l is " + Content.plain(count) + " at "
                            + cells.describe(at, column) + (count < 0 ? "" : " and more at the next age")
                            + "; survivors cannot rise or be negative");
                }
                if (next != null && count > 0) {
                    dying.put(at, (count - next) / count);
                }
            });
            return dying;
        });
        cells.columns.values().removeIf(Map::isEmpty);
    }
}
