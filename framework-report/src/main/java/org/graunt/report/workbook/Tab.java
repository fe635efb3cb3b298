package org.graunt.report.workbook;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A worksheet's content.
 *
 * @param name its name
 * @param columns the column names
 * @param rows the rows that the workbook holds
 * @param rowsInAll how many rows there are, with those that it has no room for
 */
record Tab(String name, List<String> columns, List<List<@Nullable Object>> rows, long rowsInAll) {
    boolean isCut() {
        return rows.size() < rowsInAll;
    }

    /** The name on the tab, which owns up to missing rows and keeps within Excel's 31 characters. */
    String title() {
        String ending = isCut() ? " (part)" : "";
        return name.substring(0, Math.min(name.length(), 31 - ending.length())) + ending;
    }
}
