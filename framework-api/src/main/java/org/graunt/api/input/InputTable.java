package org.graunt.api.input;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A table from the user, such as model points or a yield curve. An option of this type takes a file name or a list of
 * rows; the framework deals with encodings, separators, decimal commas, titles and empty rows.
 */
public interface InputTable {
    /**
     * A table from a program, under a name for messages. Each row has a cell for every column: a number, text, an enum
     * constant, or empty text for a blank. The rows are copied.
     */
    static InputTable of(String source, List<String> columns, List<? extends List<?>> rows) {
        return new MemoryTable(source, columns, rows);
    }

    /** The file's name, or the place in the manifest, for messages. */
    String source();

    /** The file that it is read from, if any, for a method that also knows layouts other than one table. */
    default Optional<Path> file() {
        return Optional.empty();
    }

    /** The column names: trimmed, in lower case, with a hyphen for each run of spaces or underscores. */
    List<String> columns();

    /**
     * Streams the rows; may be called more than once. A row is valid only during the call. An {@link InputException}
     * from {@code action} is given the row's place, and all of them are thrown together after the last row.
     */
    void forEach(Consumer<Row> action);

    /** The position of the first of these names that is a column, or -1. */
    default int find(String... names) {
        return Arrays.stream(names)
                .mapToInt(columns()::indexOf)
                .filter(at -> at >= 0)
                .findFirst()
                .orElse(-1);
    }

    /** As {@link #find}, but refuses a table that has none of them. */
    default int require(String... names) {
        int at = find(names);
        if (at < 0) {
            throw new InputException(
                    source() + ": needs a column '" + names[0] + "'; it has " + String.join(", ", columns()));
        }
        return at;
    }

    /** One row. */
    interface Row {
        /**
         * The trimmed text; empty for a blank or NA cell, and for column -1. A cell that a file has lost, such as a
         * spreadsheet's error value or one beyond the end of a short row, is an {@link InputException}.
         */
        String text(int column);

        /** The finite number in a cell; anything else is an {@link InputException} that names the column. */
        double number(int column);
    }
}
