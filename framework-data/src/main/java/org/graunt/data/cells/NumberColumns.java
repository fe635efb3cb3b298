package org.graunt.data.cells;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.graunt.api.input.InputException;
import org.jspecify.annotations.Nullable;

/** Reads the numbers of a table. One that could be read two ways, as 1,234 can, is settled by the others. */
public final class NumberColumns {
    /** So many numbers that show the same mark settle a column. */
    private static final int ENOUGH = 100;

    private static final int MOST_ROWS_SEARCHED = 200_000;

    private final List<String> names;
    private final Consumer<Predicate<List<String>>> rows;
    private final @Nullable DecimalMark stated;
    private final boolean pointIsUsual;
    private final Map<Integer, Set<DecimalMark>> marks = new ConcurrentHashMap<>();

    /**
     * Reads nothing until a number needs it.
     *
     * @param rows passes the rows to a predicate for as long as it holds
     * @param pointIsUsual whether 1.234 has a decimal point when nothing speaks against it
     */
    public NumberColumns(
            List<String> names,
            Consumer<Predicate<List<String>>> rows,
            @Nullable DecimalMark stated,
            boolean pointIsUsual) {
        this.names = names;
        this.rows = rows;
        this.stated = stated;
        this.pointIsUsual = pointIsUsual;
    }

    public double read(int column, String text) {
        double plain = Numbers.plain(text);
        if (!Double.isNaN(plain)) {
            return plain;
        }
        double point = Numbers.parse(text, DecimalMark.POINT);
        double comma = Numbers.parse(text, DecimalMark.COMMA);
        if (Double.isNaN(point) && Double.isNaN(comma)) {
            throw wrong(column, "needs a number; found " + (text.isEmpty() ? "nothing" : Cells.quoted(text)));
        }
        if (Double.isNaN(point) || Double.isNaN(comma) || point == comma) {
            return Double.isNaN(point) ? comma : point;
        }
        Set<DecimalMark> seen = stated != null ? Set.of(stated) : marks.computeIfAbsent(column, this::search);
        if (seen.size() == 1) {
            return seen.contains(DecimalMark.POINT) ? point : comma;
        }
        if (seen.isEmpty() && pointIsUsual && text.contains(".")) {
            return point;
        }
        throw wrong(
                column,
                Cells.quoted(text) + " could have a thousands separator or a decimal mark, and the other"
                        + " numbers do not tell which; save the file without thousands separators and with decimal points"
                        + " and commas between cells or, for deaths and exposure, set 'decimal' to point or comma");
    }

    /** The marks that a column's numbers show or, failing any, those of the other columns. */
    private Set<DecimalMark> search(int column) {
        Set<DecimalMark> own = EnumSet.noneOf(DecimalMark.class);
        Set<DecimalMark> others = EnumSet.noneOf(DecimalMark.class);
        AtomicInteger found = new AtomicInteger();
        AtomicInteger searched = new AtomicInteger();
        rows.accept(row -> {
            for (int i = 0; i < row.size(); i++) {
                String text = row.get(i);
                DecimalMark mark = text.contains(".") || text.contains(",") ? Numbers.evidence(text) : null;
                if (mark != null) {
                    (i == column ? own : others).add(mark);
                    found.addAndGet(i == column ? 1 : 0);
                }
            }
            return found.get() < ENOUGH && searched.incrementAndGet() < MOST_ROWS_SEARCHED;
        });
        return own.isEmpty() ? others : own;
    }

    private InputException wrong(int column, String problem) {
        return new InputException(column < 0 ? problem : "column '" + names.get(column) + "': " + problem);
    }
}
