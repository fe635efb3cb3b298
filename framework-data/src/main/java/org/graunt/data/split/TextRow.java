package org.graunt.data.split;

import java.util.List;
import java.util.stream.IntStream;
import org.graunt.api.input.InputException;
import org.graunt.api.input.InputTable;
import org.graunt.data.cells.Cells;
import org.graunt.data.cells.LostCells;
import org.graunt.data.cells.NumberColumns;

/** The current row of a table. A lost cell is refused when it is read, so one in an unused column does no harm. */
final class TextRow implements InputTable.Row {
    /** The label NA, as for North America, which without its apostrophe would be an empty cell. */
    private static final String LABEL_NA = "'NA";

    private final List<String> columns;
    private final NumberColumns numbers;
    private final List<String> cells;
    private final boolean isSheet;

    /** A sheet does not store the empty cells at the end of a row, while a text has a separator for each. */
    TextRow(List<String> columns, NumberColumns numbers, List<String> cells, boolean isSheet) {
        this.columns = columns;
        this.numbers = numbers;
        this.cells = cells;
        this.isSheet = isSheet;
    }

    @Override
    public String text(int column) {
        String text = raw(column);
        return text.equalsIgnoreCase(LABEL_NA) ? text.substring(1) : Cells.isMissing(text) ? "" : text;
    }

    @Override
    public double number(int column) {
        return numbers.read(column, raw(column));
    }

    /** Whether this is a spreadsheet's row of sums: it starts with "Total" and leaves cells empty. */
    boolean isSums() {
        if (!cells.get(0).equalsIgnoreCase("total")) {
            return false;
        }
        List<String> shown = LostCells.asShown(cells);
        return IntStream.range(0, columns.size())
                .anyMatch(column -> column >= shown.size() || Cells.isMissing(shown.get(column)));
    }

    private String raw(int column) {
        if (column < 0 || column >= cells.size()) {
            if (column < 0 || column >= columns.size() || isSheet) {
                return "";
            }
            throw new InputException("column '" + columns.get(column) + "': the row ends after " + cells.size()
                    + " of its " + columns.size() + " cells; complete it, with a separator for each empty cell too");
        }
        String text = cells.get(column);
        if (LostCells.isLost(text)) {
            throw new InputException("column '" + columns.get(column) + "': " + LostCells.problem(text));
        }
        return text;
    }
}
