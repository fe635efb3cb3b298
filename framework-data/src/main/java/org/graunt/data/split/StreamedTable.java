package org.graunt.data.split;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import org.graunt.api.input.InputTable;

/** A table that is read anew from its file for each pass, and knows the line of each row. */
public interface StreamedTable extends InputTable {
    /** The column names as the file spells them. */
    List<String> headings();

    /** Passes the cells of each row to {@code goOn} for as long as it holds. */
    void search(Predicate<List<String>> goOn);

    /** As {@link #search}, but tells {@code lines} the line of each row beforehand, and gives each refusal its line. */
    void scan(IntConsumer lines, Predicate<List<String>> goOn);

    /** As {@link #forEach(Consumer)}, and tells {@code lines} the line of each row beforehand. */
    void forEach(IntConsumer lines, Consumer<Row> action);

    @Override
    default void forEach(Consumer<Row> action) {
        forEach(line -> {}, action);
    }
}
