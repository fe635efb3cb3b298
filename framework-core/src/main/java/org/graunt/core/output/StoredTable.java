package org.graunt.core.output;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.graunt.api.input.InputException;
import org.graunt.data.decode.Decoding;
import org.graunt.data.split.Records;

/** Reads a CSV result back, row by row. Unlike users' tables, it has no words for a missing cell: NA is a name. */
public final class StoredTable {
    private final List<String> columns;
    private List<String> cells = List.of();

    private StoredTable(List<String> columns) {
        this.columns = columns;
    }

    /** Hands over the table as it stands at each row in turn. A file that Graunt cannot have written is refused. */
    public static void forEachRow(Path file, Consumer<StoredTable> action) {
        try (Reader text = Decoding.reader(Files.newInputStream(file));
                Records records = new Records(text, ',')) {
            if (!records.next()) {
                throw new InputException(file + " is empty");
            }
            StoredTable table = new StoredTable(List.copyOf(records.cells()));
            while (records.next()) {
                try {
                    table.visit(records.cells(), action);
                } catch (InputException e) {
                    throw e.at(file + " line " + records.line());
                }
            }
        } catch (IOException e) {
            throw new InputException(file + " cannot be read: " + e.getMessage());
        }
    }

    private void visit(List<String> row, Consumer<StoredTable> action) {
        if (row.size() == columns.size()) {
            cells = row;
            action.accept(this);
        } else if (!row.equals(List.of(""))) {
            throw new InputException("the row has " + row.size() + " cells, and the header " + columns.size());
        }
    }

    /** The header. */
    public List<String> columns() {
        return columns;
    }

    /** A cell of this row. */
    public String text(String column) {
        int at = columns.indexOf(column);
        if (at < 0) {
            throw new InputException("there is no column '" + column + "' between the header's commas");
        }
        return cells.get(at);
    }

    /** A number of this row; NaN for an empty cell. */
    public double number(String column) {
        String text = text(column);
        try {
            double number = text.isEmpty() ? Double.NaN : Double.parseDouble(text);
            if (text.isEmpty() || Double.isFinite(number)) {
                return number;
            }
        } catch (NumberFormatException e) {
            throw notA("number", column);
        }
        throw notA("number", column);
    }

    /** A whole number of this row, such as its year. */
    public int whole(String column) {
        try {
            return Integer.parseInt(text(column));
        } catch (NumberFormatException e) {
            throw notA("whole number", column);
        }
    }

    private InputException notA(String kind, String column) {
        return new InputException("column '" + column + "': '" + text(column) + "' is not a " + kind);
    }
}
