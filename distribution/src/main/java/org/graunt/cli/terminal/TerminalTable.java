package org.graunt.cli.terminal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** A table for the terminal: text on the left, numbers on the right. A column with nothing in it is left out. */
public final class TerminalTable {
    private static final int SIGNIFICANT = 5;
    private static final double ROUNDING = 1e-10;

    private final int textColumns;
    private final List<List<String>> rows = new ArrayList<>();

    public TerminalTable(int textColumns, String... headings) {
        this.textColumns = textColumns;
        add(headings);
    }

    public void add(String... cells) {
        rows.add(Arrays.stream(cells).map(TerminalTable::printable).toList());
    }

    public void print(PrintWriter out) {
        int[] shown = IntStream.range(0, rows.get(0).size())
                .filter(column ->
                        rows.stream().skip(1).anyMatch(row -> !row.get(column).isEmpty()))
                .toArray();
        int[] widths = Arrays.stream(shown)
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElse(0))
                .toArray();
        for (List<String> row : rows) {
            StringJoiner line = new StringJoiner("  ");
            for (int i = 0; i < shown.length; i++) {
                String cell = row.get(shown[i]);
                String padding = " ".repeat(widths[i] - cell.length());
                line.add(shown[i] < textColumns ? cell + padding : padding + cell);
            }
            out.println(line.toString().stripTrailing());
        }
        out.println();
    }

    /** Users' text without the control characters that a terminal would obey. */
    public static String printable(String text) {
        return text.chars().anyMatch(Character::isISOControl) ? text.replaceAll("[\\p{Cc}&&[^\\n]]", " ") : text;
    }

    /**
     * A number in a row whose largest is {@code scale}. It has that one's decimals, and more if it would otherwise
     * show fewer than two digits; but what is left over from rounding shows as 0.
     */
    static String beside(double value, double scale) {
        int own = Math.abs(value) > ROUNDING * scale ? decimalsFor(value) - (SIGNIFICANT - 2) : 0;
        return fixed(value, Math.max(decimalsFor(scale), own));
    }

    private static int decimalsFor(double value) {
        return value == 0
                ? 0
                : Math.max(0, Math.min(15, SIGNIFICANT - 1 - (int) Math.floor(Math.log10(Math.abs(value)))));
    }

    public static String number(double value) {
        return fixed(value, decimalsFor(value));
    }

    public static String fixed(double value, int decimals) {
        return java.math.BigDecimal.valueOf(value)
                .setScale(decimals, java.math.RoundingMode.HALF_EVEN)
                .toPlainString();
    }
}
