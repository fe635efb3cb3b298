package org.graunt.data.split;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.graunt.data.cells.Labels;
import org.graunt.data.cells.Numbers;

/**
 * The header of a table that has labels above its figures as well as beside them. The columns of labels on the left
 * are the stub. The axis is a row of the header that lists years or ages.
 *
 * @param first the position of its first row among the file's records
 * @param rows its rows, as the file has them but for a blank above R's row names
 * @param stubWidth the number of columns in the stub
 */
record CrossHeader(int first, List<List<String>> rows, int stubWidth, boolean hasAxis) {
    /** A row has a year, an age and a figure, or a label and two figures. A title may well have a comma and a year. */
    private static final int FEWEST_CELLS = 3;

    /** Looks for such a header among the first records of a file. */
    static Optional<CrossHeader> find(List<List<String>> sample, HeaderWords words) {
        for (int i = 0; i < sample.size(); i++) {
            List<String> record = sample.get(i);
            int start = axisStart(record, words);
            boolean underHeader = i > 0 && isWholeHeader(sample.get(i - 1), record.size(), words);
            if (start == 0 && i + 1 < sample.size() && sample.get(i + 1).size() == record.size() + 1) {
                List<String> shifted = new ArrayList<>(record);
                shifted.add(0, "");
                return Optional.of(new CrossHeader(i, List.of(shifted), 1, true));
            }
            if (start > 0 && !(underHeader && hasFigures(record, start, words))) {
                return Optional.of(around(sample, i, start, words));
            }
            if (i > 0
                    && (underHeader || TableLayout.filled(record) >= FEWEST_CELLS)
                    && hasFigures(record, record.size() - 1, words)) {
                Optional<CrossHeader> header = above(sample, i, words);
                if (header.isPresent()) {
                    return header;
                }
            }
        }
        return Optional.empty();
    }

    /** The column from which a record lists years or ages to its end, or -1. */
    private static int axisStart(List<String> record, HeaderWords words) {
        for (Predicate<String> kind : List.<Predicate<String>>of(words::isYear, words::isAge)) {
            int start = -1;
            int count = 0;
            for (int column = record.size() - 1; column >= 0; column--) {
                String cell = record.get(column);
                boolean isLabel = !cell.isEmpty() && kind.test(cell);
                if (!cell.isEmpty() && !isLabel && !words.isTotal(cell)) {
                    break;
                }
                count += isLabel ? 1 : 0;
                start = cell.isEmpty() ? start : column;
            }
            if (count > 0 && isStubHeading(record.subList(0, start), count, words)) {
                return start;
            }
        }
        return -1;
    }

    /** One year alone is an axis only beside names that are known, as a title can end in a year too. */
    private static boolean isStubHeading(List<String> cells, int axisLength, HeaderWords words) {
        if (cells.stream().anyMatch(cell -> Numbers.looksNumeric(cell) || words.isYear(cell) || words.isAge(cell))) {
            return false;
        }
        return axisLength > 1
                || (!cells.isEmpty()
                        && cells.stream()
                                .allMatch(
                                        cell -> cell.contains("\\") || (words.isDimension(cell) && !isSetting(cell))));
    }

    private static boolean isWholeHeader(List<String> record, int width, HeaderWords words) {
        return record.size() == width
                && words.isDimension(record.get(0))
                && !isSetting(record.get(0))
                && TableLayout.filled(record) == width
                && Set.copyOf(record).size() == width;
    }

    /** The header that an axis belongs to. */
    private static CrossHeader around(List<List<String>> sample, int axis, int stubWidth, HeaderWords words) {
        int first = top(sample, axis, stubWidth, words);
        int end = axis + 1;
        for (int next = end; next < sample.size(); next++) {
            if (TableLayout.filled(sample.get(next)) > 0) {
                if (!continues(
                        new CrossHeader(first, sample.subList(first, end), stubWidth, true), sample.get(next), words)) {
                    break;
                }
                end = next + 1;
            }
        }
        return new CrossHeader(first, sample.subList(first, end), stubWidth, true);
    }

    /** Below the axis may come a second axis, further labels, or the names of the stub's columns. */
    private static boolean continues(CrossHeader header, List<String> record, HeaderWords words) {
        if (record.size() <= header.stubWidth) {
            return words.isDimension(record.get(0)) && !isSetting(record.get(0));
        }
        if (axisStart(record, words) == header.stubWidth && !header.tellsColumnsApart()) {
            return true;
        }
        return !hasFigures(record, header.stubWidth, words)
                && record.subList(0, header.stubWidth).stream()
                        .allMatch(cell -> cell.isEmpty() || words.isDimension(cell));
    }

    /** The header without an axis that stands above a row of figures. */
    private static Optional<CrossHeader> above(List<List<String>> sample, int row, HeaderWords words) {
        int last = row - 1;
        while (last > 0 && sample.get(last).size() == 1) {
            last--;
        }
        List<String> lowest = sample.get(last);
        int blanks = leadingBlanks(lowest);
        int stubWidth = IntStream.range(0, lowest.size())
                .filter(column -> words.isDimension(lowest.get(column)))
                .reduce(blanks, (width, column) -> column + 1);
        int first = top(sample, last, Math.max(stubWidth, 1), words);
        int indent = leadingBlanks(sample.get(first));
        if (first < last && indent > stubWidth) {
            stubWidth = indent;
        }
        return stubWidth == 0 || stubWidth >= lowest.size() || hasFigures(lowest, stubWidth, words)
                ? Optional.empty()
                : Optional.of(new CrossHeader(first, sample.subList(first, last + 1), stubWidth, false));
    }

    /** A row of the header has labels beyond the stub, and at most its own name before them. */
    private static int top(List<List<String>> sample, int row, int stubWidth, HeaderWords words) {
        int top = row;
        for (int above = row - 1; above >= 0; above--) {
            List<String> record = sample.get(above);
            if (TableLayout.filled(record) == 0) {
                continue;
            }
            if (record.size() <= stubWidth || isSetting(record.get(0))) {
                break;
            }
            List<String> names = record.subList(0, stubWidth).stream()
                    .filter(cell -> !cell.isEmpty())
                    .toList();
            boolean varies = TableLayout.filled(record) - names.size() > 1
                    && record.size() * 2 > sample.get(row).size();
            // The stub's names stand at the top where their cells are merged downwards.
            boolean namesStub = names.size() == stubWidth
                    && leadingBlanks(sample.get(top)) >= stubWidth
                    && names.stream().anyMatch(words::isDimension);
            if (!namesStub
                    && (names.size() > 1 || (names.size() == 1 && !varies && !words.isDimension(names.get(0))))) {
                break;
            }
            top = above;
        }
        return top;
    }

    private static int leadingBlanks(List<String> record) {
        return (int) record.stream().takeWhile(String::isEmpty).count();
    }

    /** Whether a cell is the name in a line such as {@code Sex:,Male}. */
    static boolean isSetting(String cell) {
        return cell.length() > 1 && cell.endsWith(":") && !Labels.bare(cell).isEmpty();
    }

    static boolean hasFigures(List<String> record, int from, HeaderWords words) {
        for (int column = from; column < record.size(); column++) {
            if (!record.get(column).isEmpty() && words.isFigure(record.get(column))) {
                return true;
            }
        }
        return false;
    }

    int width() {
        return rows.stream().mapToInt(List::size).max().orElse(0);
    }

    /** The rows that have labels above the figures. */
    List<List<String>> labelRows() {
        return rows.stream().filter(row -> row.size() > stubWidth).toList();
    }

    /** The names of the stub's columns, which stand in the lowest row that has any; empty where there is none. */
    List<String> stubNames() {
        List<String> names = new ArrayList<>(Collections.nCopies(stubWidth, ""));
        int named = namingRow();
        for (int column = 0;
                named >= 0 && column < Math.min(stubWidth, rows.get(named).size());
                column++) {
            names.set(column, rows.get(named).get(column));
        }
        return names;
    }

    private int namingRow() {
        int named = rows.size() - 1;
        while (named >= 0 && leadingBlanks(rows.get(named)) >= stubWidth) {
            named--;
        }
        return named;
    }

    /** The name that stands before each row of labels; empty where there is none. */
    List<String> rowNames() {
        return IntStream.range(0, rows.size())
                .filter(row -> rows.get(row).size() > stubWidth)
                .mapToObj(row ->
                        row == namingRow() ? "" : String.join("", rows.get(row).subList(0, stubWidth)))
                .toList();
    }

    /**
     * For each column beyond the stub, its label in each row. A blank, as a merged cell leaves, continues the label on
     * its left until a row above changes. A column without any label has an empty list.
     */
    List<List<String>> columnLabels() {
        List<List<String>> labelRows = labelRows();
        List<List<String>> columns = new ArrayList<>();
        List<String> left = Collections.nCopies(labelRows.size(), "");
        int width = width();
        for (int column = stubWidth; column < width; column++) {
            List<String> labels = new ArrayList<>();
            boolean continues = true;
            boolean blank = true;
            for (List<String> row : labelRows) {
                String cell = column < row.size() ? row.get(column) : "";
                String before = left.get(labels.size());
                blank &= cell.isEmpty();
                continues &= cell.isEmpty() || cell.equals(before);
                labels.add(cell.isEmpty() && (continues || hasOneLabel(row)) ? before : cell);
            }
            columns.add(blank ? List.of() : labels);
            left = blank ? left : labels;
        }
        return columns;
    }

    private boolean hasOneLabel(List<String> row) {
        return row.size() == stubWidth + 1;
    }

    private boolean tellsColumnsApart() {
        Set<List<String>> seen = new HashSet<>();
        return columnLabels().stream().allMatch(labels -> !labels.isEmpty() && seen.add(labels));
    }
}
