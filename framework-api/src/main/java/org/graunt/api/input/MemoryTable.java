package org.graunt.api.input;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A table whose cells a program gave; see {@link InputTable#of}. */
final class MemoryTable implements InputTable {
    private final String source;
    private final List<String> columns;
    private final List<Row> rows = new ArrayList<>();

    MemoryTable(String source, List<String> columns, List<? extends List<?>> rows) {
        this.source = source;
        this.columns = columns.stream().map(MemoryTable::hyphenated).toList();
        Problems problems = new Problems();
        for (String column : this.columns) {
            if (this.columns.indexOf(column) != this.columns.lastIndexOf(column)) {
                problems.add(source + ": two columns are named '" + column + "'; rename or remove one");
            }
        }
        for (List<?> row : rows) {
            this.rows.add(new Cells(
                    this.columns, row.stream().map(MemoryTable::written).toList()));
            if (row.size() != columns.size()) {
                problems.add(source + " row " + this.rows.size() + ": has " + row.size()
                        + " cells; give one for each of " + String.join(", ", this.columns));
            }
        }
        problems.throwIfAny();
    }

    private static String hyphenated(String name) {
        return name.strip().toLowerCase(Locale.ROOT).replaceAll("[\\s_]+", "-");
    }

    private static String written(@Nullable Object cell) {
        if (cell instanceof Enum<?> constant) {
            return hyphenated(constant.name());
        }
        if (cell instanceof Number number && Double.isFinite(number.doubleValue())) {
            return new BigDecimal(number.toString()).stripTrailingZeros().toPlainString();
        }
        String text = cell == null ? "" : cell.toString().strip();
        return text.equals("NA") ? "" : text;
    }

    @Override
    public String source() {
        return source;
    }

    @Override
    public List<String> columns() {
        return columns;
    }

    @Override
    public void forEach(Consumer<Row> action) {
        Problems problems = new Problems();
        for (int at = 0; at < rows.size(); at++) {
            try {
                action.accept(rows.get(at));
            } catch (InputException e) {
                e.at(source + " row " + (at + 1)).problems().forEach(problems::add);
            }
        }
        problems.throwIfAny();
    }

    @Override
    public String toString() {
        return source;
    }

    private record Cells(List<String> columns, List<String> texts) implements Row {
        @Override
        public String text(int column) {
            return column < 0 ? "" : texts.get(column);
        }

        @Override
        public double number(int column) {
            double number;
            try {
                number = new BigDecimal(text(column)).doubleValue();
            } catch (NumberFormatException e) {
                number = Double.NaN;
            }
            if (!Double.isFinite(number)) {
                throw new InputException((column < 0 ? "a missing column" : columns.get(column)) + " is '"
                        + text(column) + "'; give a finite number");
            }
            return number;
        }
    }
}
