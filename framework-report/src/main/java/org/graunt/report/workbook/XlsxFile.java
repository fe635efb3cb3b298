package org.graunt.report.workbook;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.Deflater;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** Writes worksheets. Numbers are numbers in full, and text is always a string, never a formula. */
final class XlsxFile {
    /** Excel refuses a cell with more characters. */
    private static final int MOST_CHARACTERS = 32_767;

    private static final int NARROWEST = 12;
    private static final int WIDEST = 40;
    private static final int PROSE_WIDTH = 120;
    private static final int POINTS_A_LINE = 15;

    private XlsxFile() {}

    static void write(Path file, Tab about, List<Tab> tabs) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16)) {
            Workbook book = new Workbook(out, "Graunt", null);
            book.setCompressionLevel(Deflater.BEST_SPEED);
            prose(book.newWorksheet(about.title()), about);
            for (Tab tab : tabs) {
                table(book.newWorksheet(tab.title()), tab);
            }
            book.finish();
        }
    }

    private static void prose(Worksheet sheet, Tab tab) throws IOException {
        fill(sheet, tab);
        sheet.hideGridLines();
        sheet.width(1, PROSE_WIDTH);
        sheet.range(1, 0, tab.rows().size(), 0)
                .style()
                .bold()
                .verticalAlignment("top")
                .set();
        sheet.range(1, 1, tab.rows().size(), 1)
                .style()
                .wrapText(true)
                .verticalAlignment("top")
                .set();
        for (int row = 0; row < tab.rows().size(); row++) {
            int lines = 1 + String.valueOf(tab.rows().get(row).get(1)).length() / PROSE_WIDTH;
            sheet.rowHeight(row + 1, Math.min(Worksheet.MAX_ROW_HEIGHT, POINTS_A_LINE * lines + 3));
        }
        sheet.finish();
    }

    private static void table(Worksheet sheet, Tab tab) throws IOException {
        fill(sheet, tab);
        sheet.freezePane(tab.name().equals("q") ? tab.columns().indexOf("age") + 1 : 0, 1);
        sheet.setAutoFilter(0, 0, tab.rows().size(), tab.columns().size() - 1);
        sheet.finish();
    }

    private static void fill(Worksheet sheet, Tab tab) {
        List<String> columns = tab.columns();
        int[] widths = new int[columns.size()];
        for (int column = 0; column < widths.length; column++) {
            put(sheet, 0, column, numberIfWhole(columns.get(column)), widths);
        }
        int ages = columns.indexOf("age");
        int row = 1;
        for (List<@Nullable Object> cells : tab.rows()) {
            for (int column = 0; column < cells.size(); column++) {
                Object cell = cells.get(column);
                put(
                        sheet,
                        row,
                        column,
                        column == ages && cell instanceof String age ? numberIfWhole(age) : cell,
                        widths);
            }
            row++;
        }
        for (int column = 0; column < widths.length; column++) {
            sheet.width(column, Math.min(WIDEST, Math.max(NARROWEST, widths[column] + 3)));
        }
        sheet.range(0, 0, 0, widths.length - 1)
                .style()
                .bold()
                .fontColor("FFFFFF")
                .fillColor("17324D")
                .horizontalAlignment("left")
                .set();
    }

    private static void put(Worksheet sheet, int row, int column, @Nullable Object cell, int[] widths) {
        if (cell instanceof Number number) {
            sheet.value(row, column, number instanceof Integer ? number : (Number) number.doubleValue());
        } else if (cell instanceof String text && !text.isEmpty()) {
            sheet.value(
                    row, column, text.length() > MOST_CHARACTERS ? text.substring(0, MOST_CHARACTERS - 1) + "…" : text);
            widths[column] = Math.max(widths[column], text.length());
        }
    }

    /** A single age, or a year that heads a column, is a number; an age band stays text. */
    private static Object numberIfWhole(String text) {
        boolean whole = !text.isEmpty() && text.length() <= 4;
        for (int i = 0; whole && i < text.length(); i++) {
            whole = text.charAt(i) >= '0' && text.charAt(i) <= '9';
        }
        return whole ? Integer.valueOf(text) : text;
    }
}
