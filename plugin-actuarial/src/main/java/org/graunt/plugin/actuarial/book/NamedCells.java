package org.graunt.plugin.actuarial.book;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.graunt.api.input.InputException;
import org.graunt.api.input.InputTable;
import org.graunt.api.input.Names;
import org.graunt.api.input.Problems;
import org.graunt.plugin.actuarial.life.Life;
import org.graunt.plugin.actuarial.life.RowCells;
import org.jspecify.annotations.Nullable;

/** The cells of a row by column name. A wrong one is noted, and reads as a harmless value so that the others are checked too. */
final class NamedCells {
    private final InputTable.Row row;
    private final Map<String, Integer> positions;
    private final Problems problems = new Problems();

    /** A column without a position is empty. */
    NamedCells(InputTable.Row row, Map<String, Integer> positions) {
        this.row = row;
        this.positions = positions;
    }

    Problems problems() {
        return problems;
    }

    String text(String column) {
        Integer position = positions.get(column);
        return position == null ? "" : row.text(position);
    }

    boolean has(String column) {
        return !text(column).isEmpty();
    }

    @Nullable
    String textOrNull(String column) {
        return has(column) ? text(column) : null;
    }

    /** A number within bounds; an empty cell is a mistake unless there is {@code orElse}. */
    double number(String column, double least, double most, @Nullable Double orElse) {
        if (orElse != null && !has(column)) {
            return orElse;
        }
        try {
            double number = row.number(positions.getOrDefault(column, -1));
            if (number >= least && number <= most) {
                return number;
            }
            problems.add(column + " is " + text(column) + "; it must be from " + plain(least) + " to " + plain(most));
        } catch (InputException e) {
            e.problems().forEach(problems::add);
        }
        return least;
    }

    private static String plain(double bound) {
        return BigDecimal.valueOf(bound).stripTrailingZeros().toPlainString();
    }

    int whole(String column, int least, int most, @Nullable Double orElse) {
        double number = number(column, least, most, orElse);
        if (number != Math.rint(number)) {
            problems.add(column + " is " + text(column) + "; it must be a whole number");
        }
        return (int) number;
    }

    /** A number of years, or null for an empty cell. */
    @Nullable
    Integer years(String column, int least) {
        return has(column) ? whole(column, least, Life.OLDEST, null) : null;
    }

    <E extends Enum<E>> E choice(String column, E[] choices, @Nullable E orElse) {
        if (orElse != null && !has(column)) {
            return orElse;
        }
        String name = text(column).replace('-', '_').replace(' ', '_');
        for (E choice : choices) {
            if (choice.name().equalsIgnoreCase(name)) {
                return choice;
            }
        }
        problems.add(Names.unknown(
                column,
                text(column),
                Stream.of(choices)
                        .map(choice -> choice.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                        .toList()));
        return choices[0];
    }

    /** False for an empty cell. */
    boolean flag(String column) {
        try {
            return has(column) && RowCells.flag(column, text(column));
        } catch (InputException e) {
            e.problems().forEach(problems::add);
            return false;
        }
    }
}
