package org.graunt.data.split;

import java.util.List;
import org.graunt.api.input.InputTable;
import org.graunt.data.cells.Cells;
import org.graunt.data.cells.NumberColumns;

/** The current row of a table. */
final class TextRow implements InputTable.Row {
    private final NumberColumns numbers;
    private final List<String> cells;

    TextRow(NumberColumns numbers, List<String> cells) {
        this.numbers = numbers;
        this.cells = cells;
    }

    @Override
    public String text(int column) {
        String text = raw(column);
        return Cells.isMissing(text) ? "" : text;
    }

    @Override
    public double number(int column) {
        return numbers.read(column, raw(column));
    }

    private String raw(int column) {
        return column < 0 || column >= cells.size() ? "" : cells.get(column);
    }
}
