package org.graunt.data.totals;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.graunt.api.input.InputException;
import org.graunt.api.input.Names;
import org.graunt.data.cells.Cells;
import org.graunt.data.cells.Labels;
import org.graunt.data.spec.DataSpec;

/**
 * What {@code data.totals} says of one column.
 *
 * @param labels the rows that are totals
 * @param isNone whether the user has said that all rows are separate
 */
record StatedTotals(String column, List<String> labels, boolean isNone) {
    static final String CAUSE = "cause";
    static final String NONE = "none";

    static StatedTotals of(DataSpec spec, String column) {
        List<String> labels = spec.totals().entrySet().stream()
                .filter(entry -> Cells.columnName(entry.getKey()).equals(column))
                .flatMap(entry -> entry.getValue().stream())
                .toList();
        return isNone(labels) ? new StatedTotals(column, List.of(), true) : new StatedTotals(column, labels, false);
    }

    static boolean isNone(List<String> labels) {
        return labels.size() == 1 && labels.get(0).equalsIgnoreCase(NONE);
    }

    boolean includes(String label) {
        return labels.stream().anyMatch(stated -> matches(stated, label));
    }

    private boolean matches(String stated, String label) {
        return column.equals(CAUSE)
                ? CauseNames.answersTo(label, stated)
                : Stream.of(stated, column.equals(Labels.SEX) ? Labels.sex(stated) : stated)
                        .anyMatch(spelling -> Cells.fold(spelling).equals(Cells.fold(label)));
    }

    void requireAmong(Collection<String> found) {
        for (String stated : labels) {
            if (found.stream().noneMatch(label -> matches(stated, label))) {
                throw new InputException("data.totals." + column + ": " + Names.unknown(column, stated, found));
            }
        }
    }
}
