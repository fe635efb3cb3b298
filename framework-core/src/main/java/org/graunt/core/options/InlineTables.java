package org.graunt.core.options;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.graunt.api.input.InputException;
import org.graunt.data.split.InputTables;

/** A table written in the manifest as a list of rows, such as {@code [{term: 1, rate: 0.02}]}. */
final class InlineTables {
    private InlineTables() {}

    static Bound bind(Node.Sequence list, String key) {
        List<Map<String, String>> rows =
                list.items().stream().map(row -> cells(row, key)).toList();
        List<String> columns =
                rows.stream().flatMap(row -> row.keySet().stream()).distinct().toList();
        List<List<String>> cells = rows.stream()
                .map(row -> columns.stream()
                        .map(column -> row.getOrDefault(column, ""))
                        .toList())
                .toList();
        return new Bound(InputTables.inline(list.origin().describe(key), columns, cells), rows);
    }

    private static Map<String, String> cells(Node row, String key) {
        if (!(row instanceof Node.Mapping mapping)) {
            throw new InputException(
                    row.origin().describe(key) + ": found " + row.found() + "; write each row as {column: value, ...}");
        }
        Map<String, String> cells = new LinkedHashMap<>();
        mapping.entries().forEach((column, cell) -> {
            if (cell instanceof Node.Text text) {
                cells.put(column, text.text());
            } else if (!(cell instanceof Node.Empty)) {
                throw new InputException(
                        cell.origin().describe(key + "." + column) + ": found " + cell.found() + "; give one value");
            }
        });
        return cells;
    }
}
