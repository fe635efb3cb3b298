package org.graunt.data.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.graunt.api.input.InputException;
import org.graunt.api.read.Vocabulary;
import org.graunt.data.cells.Cells;
import org.graunt.data.cells.Numbers;
import org.graunt.data.cells.Phrases;
import org.graunt.data.read.Quantity.Kind;
import org.graunt.data.split.StreamedTable;

/** The quantities that a long table holds, and which of its rows hold each. */
final class Measures {
    private static final int MOST_COMBINATIONS = 2_000;

    private final StreamedTable table;
    private final Dimensions dimensions;
    private final Wording wording;
    private final List<Integer> measureColumns;
    private final Set<List<String>> combinations = new LinkedHashSet<>();
    private final Map<Found, Set<List<String>>> found = new LinkedHashMap<>();
    private final Set<List<String>> used = new LinkedHashSet<>();

    private record Found(Quantity quantity, int column) {}

    /**
     * The figures of one quantity.
     *
     * @param column where they stand
     * @param rows accepts the rows that hold them
     * @param years turns the label of a count on a date into the year that it starts, or lies in the middle of
     */
    record Series(Quantity quantity, int column, Predicate<List<String>> rows, UnaryOperator<String> years) {}

    /** {@code stated} is what the publisher or a title says of all the figures. */
    Measures(StreamedTable table, Dimensions dimensions, Wording wording, Quantity stated) {
        this.table = table;
        this.dimensions = dimensions;
        this.wording = wording;
        this.measureColumns = dimensions.all(Vocabulary.MEASURE::equals).stream()
                .filter(column -> !dimensions.labels(column).equals(Set.of("")))
                .toList();
        findCombinations();
        for (int column : dimensions.all(Dimensions::holdsFigures)) {
            Quantity heading = ofHeading(column);
            // A column of exposure beside one of deaths is repeated in the rows of every measure.
            boolean repeated = heading.isPopulation()
                    && dimensions.all(Dimensions::holdsFigures).size() > 1;
            for (List<String> labels : combinations) {
                Quantity quantity =
                        repeated ? heading : ofLabels(labels).and(heading).and(stated);
                found.computeIfAbsent(new Found(quantity, column), key -> new LinkedHashSet<>())
                        .add(labels);
            }
        }
    }

    private void findCombinations() {
        if (measureColumns.stream().allMatch(column -> dimensions.labels(column).size() == 1)) {
            combinations.add(measureColumns.stream()
                    .map(column -> dimensions.labels(column).iterator().next())
                    .toList());
            return;
        }
        List<String> last = new ArrayList<>();
        table.scan(line -> {}, cells -> {
            if (!hasLabels(cells, last)) {
                last.clear();
                last.addAll(labelsOf(cells));
                combinations.add(List.copyOf(last));
            }
            return combinations.size() <= MOST_COMBINATIONS;
        });
        if (combinations.size() > MOST_COMBINATIONS) {
            throw new InputException(table.source() + ": holds more than the limit of " + MOST_COMBINATIONS
                    + " measures; download deaths and population alone");
        }
    }

    private boolean hasLabels(List<String> cells, List<String> labels) {
        for (int position = 0; position < measureColumns.size(); position++) {
            if (labels.isEmpty()
                    || !labels.get(position).equals(dimensions.cell(cells, measureColumns.get(position)))) {
                return false;
            }
        }
        return true;
    }

    private Predicate<List<String>> hasOneOf(Set<List<String>> wanted) {
        List<String> only = wanted.iterator().next();
        return wanted.size() == 1 ? cells -> hasLabels(cells, only) : cells -> wanted.contains(labelsOf(cells));
    }

    private List<String> labelsOf(List<String> cells) {
        List<String> labels = new ArrayList<>(measureColumns.size());
        for (int column : measureColumns) {
            labels.add(dimensions.cell(cells, column));
        }
        return labels;
    }

    private Quantity ofHeading(int column) {
        String role = dimensions.role(column);
        String heading = table.headings().get(column);
        if (role.equals(ColumnRole.RATE.key()) || HeadingUnits.per(heading) > 1) {
            Kind kind = switch (HeadingUnits.kindOfRate(heading)) {
                case PROBABILITY -> Kind.PROBABILITY;
                case BAND_PROBABILITY -> Kind.BAND_PROBABILITY;
                default -> Kind.RATE;
            };
            return new Quantity(kind, HeadingUnits.per(heading));
        }
        HeadingUnits.requireCount(table.source(), heading);
        if (role.equals(ColumnRole.EXPOSURE.key())) {
            Quantity said = Quantity.ofLabel(heading);
            return said.isPopulation() ? said : Quantity.of(Kind.EXPOSURE);
        }
        return role.equals(Vocabulary.VALUE) || Quantity.ofLabel(heading).equals(Quantity.COUNT)
                ? Quantity.COUNT
                : Quantity.of(Kind.DEATHS);
    }

    private Quantity ofLabels(List<String> labels) {
        Quantity quantity = Quantity.COUNT;
        for (String label : labels) {
            String translated = label.isEmpty() ? null : wording.label(Vocabulary.MEASURE, label);
            quantity = quantity.and(translated == null ? Quantity.OTHER : Quantity.ofLabel(translated));
        }
        return quantity;
    }

    /** Whether nothing says what the figures are. */
    boolean areUnsaid() {
        return found.keySet().stream().allMatch(each -> each.quantity.equals(Quantity.COUNT));
    }

    /** The first series of a kind. */
    Optional<Series> series(Kind kind) {
        return found.entrySet().stream()
                .filter(each -> each.getKey().quantity.kind() == kind)
                .findFirst()
                .map(each -> {
                    Set<List<String>> labels = each.getValue();
                    used.addAll(labels);
                    return new Series(
                            each.getKey().quantity,
                            each.getKey().column,
                            labels.size() == combinations.size() ? cells -> true : hasOneOf(labels),
                            UnaryOperator.identity());
                });
    }

    /** The series of people, as exposure or as counts at the start of a year. A count of nothing said will do if {@code any}. */
    Optional<Series> population(boolean any) {
        return series(Kind.EXPOSURE)
                .or(() -> series(Kind.AT_START))
                .or(() -> series(Kind.AT_END))
                .or(() -> any ? series(Kind.COUNT) : Optional.empty())
                .map(this::dated);
    }

    /** Whether the years are dates. */
    boolean hasDates() {
        return !days().isEmpty();
    }

    private Map<String, CountingDay> days() {
        Map<String, CountingDay> days = new HashMap<>();
        for (String label : dimensions.labels(dimensions.at(Vocabulary.YEAR))) {
            String year = Objects.toString(wording.label(Vocabulary.YEAR, label), "");
            CountingDay.of(year).ifPresent(day -> days.put(year, day));
        }
        return days;
    }

    private Series dated(Series series) {
        Map<String, CountingDay> days = days();
        Set<Boolean> midYear =
                days.values().stream().map(CountingDay::isMidYear).collect(Collectors.toSet());
        if (midYear.size() > 1) {
            throw new InputException(table.source()
                    + ": counts people both at the turn of the year and in its middle; keep one kind of date");
        }
        Kind kind = series.quantity.kind();
        boolean atTurn = days.isEmpty() ? kind == Kind.AT_START || kind == Kind.AT_END : midYear.contains(false);
        return new Series(Quantity.of(atTurn ? Kind.AT_START : Kind.EXPOSURE), series.column, series.rows, label -> {
            CountingDay day = days.get(label);
            if (day == null && !days.isEmpty()) {
                throw new InputException("needs 1 January, 31 December, 30 June or 1 July of a year, as in other rows;"
                        + " found " + Cells.quoted(label));
            }
            boolean atEnd = day == null && kind == Kind.AT_END && label.matches("\\d{4}");
            return day != null
                    ? Integer.toString(day.year())
                    : atEnd ? Integer.toString(Integer.parseInt(label) + 1) : label;
        });
    }

    /** Whether most of a series' first figures lie between 0 and 1, as no counts do. */
    boolean lookLikeRates(Series series) {
        List<Double> figures = dimensions.labels(series.column).stream()
                .map(text -> Numbers.plain(text.replace(',', '.')))
                .filter(figure -> figure > 0)
                .toList();
        return 2 * figures.stream().filter(figure -> figure < 1).count() > figures.size();
    }

    /** The labels of the rows that no series has taken, for a message; empty if there are none. */
    String unused() {
        return Phrases.list(combinations.stream()
                .filter(labels -> !used.contains(labels) && !labels.isEmpty())
                .map(labels -> Cells.quoted(String.join(", ", new LinkedHashSet<>(labels))))
                .toList());
    }
}
