package org.graunt.data.split;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.graunt.api.input.InputException;
import org.graunt.api.input.InputTable;
import org.graunt.api.input.Problems;
import org.graunt.api.read.DataReader;
import org.graunt.data.cells.Cells;
import org.graunt.data.cells.NumberColumns;
import org.graunt.data.decode.Bytes;
import org.graunt.data.decode.TextFiles;

/** Tables for options: from a file, or written out in the manifest. */
public final class InputTables {
    private InputTables() {}

    /** A table in a text file, which may be gzip. Its rows are streamed. */
    public static InputTable file(Path file) {
        return file(file, List::of);
    }

    /** The same, or the sheet of a workbook that one of the readers knows. */
    public static InputTable file(Path file, Supplier<List<DataReader>> readers) {
        TextTable text = new TextTable(TextFiles.name(file), Bytes.of(file), columns -> false, null, false);
        TextTable table =
                text.columns().isEmpty() ? new WorkbookTable(text, Bytes.of(file)).sheet(readers.get()) : text;
        table.requireText();
        requireDistinct(table);
        return new WithoutTotals(table, Optional.of(file));
    }

    /** A table of rows that are already cut into cells. */
    public static InputTable inline(String source, List<String> columns, List<List<String>> rows) {
        InputTable table = new Inline(
                source,
                columns.stream().map(Cells::columnName).toList(),
                rows.stream().map(row -> row.stream().map(Cells::trim).toList()).toList());
        requireDistinct(table);
        return table;
    }

    /** Refuses a table in which two columns have one name. */
    public static void requireDistinct(InputTable table) {
        Set<String> seen = new HashSet<>();
        for (String column : table.columns()) {
            if (!column.isEmpty() && !seen.add(column)) {
                throw new InputException(
                        table.source() + ": two columns are named " + Cells.quoted(column) + "; rename or remove one");
            }
        }
    }

    /** Passes over a spreadsheet's row of sums. */
    private record WithoutTotals(InputTable table, Optional<Path> file) implements InputTable {
        @Override
        public String source() {
            return table.source();
        }

        @Override
        public List<String> columns() {
            return table.columns();
        }

        @Override
        public void forEach(Consumer<Row> action) {
            table.forEach(row -> {
                if (!(row instanceof TextRow cells && cells.isSums())) {
                    action.accept(row);
                }
            });
        }
    }

    private record Inline(String source, List<String> columns, List<List<String>> rows) implements InputTable {
        private void search(Predicate<List<String>> goOn) {
            int row = 0;
            while (row < rows.size() && goOn.test(rows.get(row))) {
                row++;
            }
        }

        @Override
        public void forEach(Consumer<Row> action) {
            NumberColumns numbers = new NumberColumns(columns, this::search, null, true);
            Problems problems = new Problems();
            for (int i = 0; i < rows.size(); i++) {
                try {
                    action.accept(new TextRow(columns, numbers, rows.get(i), false));
                } catch (InputException e) {
                    e.at(source + " row " + (i + 1)).problems().forEach(problems::add);
                }
            }
            problems.throwIfAny();
        }
    }
}
