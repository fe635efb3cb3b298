package org.graunt.data.split;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import org.graunt.data.cells.Cells;
import org.graunt.data.cells.NumberColumns;

/** A table whose rows are made from those of a file, and whose numbers are read by that file's rules. */
public abstract class DerivedTable implements StreamedTable {
    private final TextTable origin;
    private final List<String> headings;
    private final List<String> columns;

    protected DerivedTable(TextTable origin, List<String> headings) {
        this.origin = origin;
        this.headings = List.copyOf(headings);
        this.columns = headings.stream().map(Cells::columnName).toList();
    }

    @Override
    public final String source() {
        return origin.source();
    }

    @Override
    public final List<String> headings() {
        return headings;
    }

    @Override
    public final List<String> columns() {
        return columns;
    }

    @Override
    public final void search(Predicate<List<String>> goOn) {
        scan(line -> {}, goOn);
    }

    @Override
    public final void forEach(IntConsumer lines, Consumer<Row> action) {
        NumberColumns numbers = origin.numbersOf(this);
        scan(lines, cells -> {
            action.accept(new TextRow(columns, numbers, cells, false));
            return true;
        });
    }
}
