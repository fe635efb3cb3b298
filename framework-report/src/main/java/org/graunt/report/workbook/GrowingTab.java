package org.graunt.report.workbook;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects a worksheet's first rows, up to a number of cells, and counts the others. */
final class GrowingTab {
    private final String name;
    private final List<String> columns;
    private final int mostRows;
    private final List<List<@Nullable Object>> rows = new ArrayList<>();
    private long rowsInAll;

    GrowingTab(String name, List<String> columns, int mostCells) {
        this.name = name;
        this.columns = columns;
        this.mostRows = mostCells / columns.size();
    }

    void add(List<@Nullable Object> row) {
        if (rowsInAll++ < mostRows) {
            rows.add(row);
        }
    }

    Tab tab() {
        return new Tab(name, columns, rows, rowsInAll);
    }
}
