package org.graunt.report.workbook;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.graunt.api.data.Span;
import org.graunt.report.tables.QTable;
import org.jspecify.annotations.Nullable;

/** Collects whole q tables, one under another with a column for each year, up to a number of cells. */
final class QTab {
    private static final List<String> KEYS = List.of("population", "case", "scenario", "age");

    private final int mostCells;
    private final List<Line> lines = new ArrayList<>();
    private int firstYear = Integer.MAX_VALUE;
    private int lastYear = Integer.MIN_VALUE;
    private long rowsInAll;

    QTab(int mostCells) {
        this.mostCells = mostCells;
    }

    void add(QTable table) {
        boolean whole = lines.size() == rowsInAll;
        Span ages = table.ages();
        rowsInAll += ages.size();
        Span years = new Span(
                Math.min(firstYear, table.years().first()),
                Math.max(lastYear, table.years().last()));
        if (whole && rowsInAll * (KEYS.size() + years.size()) <= mostCells) {
            firstYear = years.first();
            lastYear = years.last();
            for (int age = ages.first(); age <= ages.last(); age++) {
                lines.add(new Line(table, age));
            }
        }
    }

    Tab tab() {
        List<String> columns = new ArrayList<>(KEYS);
        for (int year = firstYear; year <= lastYear; year++) {
            columns.add(Integer.toString(year));
        }
        List<List<@Nullable Object>> rows = new ArrayList<>();
        for (Line line : lines) {
            rows.add(line.cells(firstYear));
        }
        return new Tab("q", columns, rows, rowsInAll);
    }

    /** One age of a table. It does not hold on to the rates of every cause, as the table does. */
    private static final class Line {
        private final List<String> names;
        private final int age;
        private final int from;
        private final double[] q;

        Line(QTable table, int age) {
            this.names = table.names();
            this.age = age;
            this.from = table.years().first();
            this.q = table.at(age);
        }

        List<@Nullable Object> cells(int firstYear) {
            List<@Nullable Object> cells = new ArrayList<>(names);
            cells.add(age);
            cells.addAll(Collections.nCopies(from - firstYear, null));
            for (double value : q) {
                cells.add(value);
            }
            return cells;
        }
    }
}
