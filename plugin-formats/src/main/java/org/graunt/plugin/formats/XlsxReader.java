package org.graunt.plugin.formats;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.graunt.api.input.InputException;
import org.graunt.api.read.DataReader;
import org.graunt.api.read.Sink;
import org.graunt.api.read.Source;
import org.jspecify.annotations.Nullable;

/** Hands the sheets of a workbook back to the framework as rows of text, to be read in whichever layout they have. */
final class XlsxReader implements DataReader {
    private static final byte[] ZIP = {'P', 'K', 3, 4};
    private static final int LAST_ROW = 1 << 20;

    @Override
    public boolean recognises(Source source) {
        if (!source.table().columns().isEmpty()) {
            return false;
        }
        try (InputStream in = source.open()) {
            return Arrays.equals(in.readNBytes(ZIP.length), ZIP);
        } catch (IOException e) {
            throw damaged(source);
        }
    }

    @Override
    public void read(Source source, Sink sink) {
        Fields.requireFormat(this, source, "an Excel workbook in the xlsx format");
        try {
            Path copy = Files.createTempFile("graunt", ".xlsx");
            try {
                try (ReadableWorkbook workbook = guarded(source, () -> open(source, copy))) {
                    List<Sheet> sheets = guarded(
                            source, () -> SheetChoice.of(workbook.getSheets().toList(), source.sheet()));
                    for (Sheet sheet : sheets) {
                        SheetGaps gaps = guarded(source, () -> SheetGaps.of(copy, sheet.getId()));
                        sink.table(
                                source.name() + " sheet " + Fields.quoted(sheet.getName()),
                                rows -> guarded(source, () -> pass(sheet, gaps, rows)));
                    }
                    if (sheets.size() > 1) {
                        sink.warn("the sheets " + SheetChoice.names(sheets) + " have the same header, and are joined");
                    }
                }
            } finally {
                Files.delete(copy);
            }
        } catch (IOException e) {
            throw new InputException(source.name() + ": a temporary copy could not be made: " + e.getMessage());
        }
    }

    /** The library needs a file, and the source may lie in an archive. */
    private static ReadableWorkbook open(Source source, Path copy) throws IOException {
        try (InputStream in = source.open();
                OutputStream out = Files.newOutputStream(copy)) {
            byte[] buffer = new byte[1 << 16];
            long size = 0;
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                size += count;
                if (size > WorkbookLimits.MOST_PACKED) {
                    throw WorkbookLimits.beyond((WorkbookLimits.MOST_PACKED >> 20) + " MB");
                }
                out.write(buffer, 0, count);
            }
        }
        WorkbookLimits.check(copy);
        return new ReadableWorkbook(copy.toFile());
    }

    /** The library meets damage with whatever exception comes first. */
    private static <T> T guarded(Source source, Callable<T> step) {
        try {
            return step.call();
        } catch (InputException e) {
            throw e.at(source.name());
        } catch (Exception e) {
            throw damaged(source);
        }
    }

    private static InputException damaged(Source source) {
        return new InputException(source.name() + ": this is not a workbook that can be read; it may be damaged or in"
                + " another format. Save it again as xlsx or CSV");
    }

    /** Rows that the file leaves out are passed as empty, so that a message's line is the row in Excel. */
    private static int pass(Sheet sheet, SheetGaps gaps, Consumer<List<String>> out) throws IOException {
        int passed = 0;
        try (Stream<Row> rows = sheet.openStream()) {
            for (Iterator<Row> each = rows.iterator(); each.hasNext(); passed++) {
                Row row = each.next();
                for (; passed + 1 < Math.min(row.getRowNum(), LAST_ROW); passed++) {
                    out.accept(List.of());
                }
                out.accept(gaps.marked(passed, texts(row)));
            }
        }
        return passed;
    }

    static List<String> texts(Row row) {
        return row.stream().map(XlsxReader::text).toList();
    }

    /** A formula gives the value that Excel last computed. */
    private static String text(@Nullable Cell cell) {
        String text = cell == null ? "" : Objects.toString(cell.getRawValue(), "");
        // A further zero keeps a number such as 1.234 from being taken for one with a thousands separator.
        boolean threeDecimals = text.length() > 4 && text.charAt(text.length() - 4) == '.' && !text.contains("E");
        return cell != null && cell.getType() == CellType.NUMBER && threeDecimals ? text + "0" : text;
    }
}
