package org.graunt.data.split;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.graunt.api.input.InputException;
import org.graunt.data.cells.Cells;
import org.graunt.data.cells.DecimalMark;
import org.graunt.data.cells.LostCells;
import org.graunt.data.cells.NumberColumns;
import org.graunt.data.cells.Numbers;
import org.graunt.data.decode.Bytes;
import org.graunt.data.decode.Decoding;
import org.graunt.data.decode.TextFiles;
import org.jspecify.annotations.Nullable;

/** A table in a text file, streamed anew for each pass. Titles, units, empty rows, repeated headers and notes are passed over. */
public final class TextTable implements StreamedTable {
    private static final int HEAD_BYTES = 1 << 16;
    private static final int MOST_NOTES = 5_000;

    static final int MOST_EMPTY_ROWS = 2_000_000;
    private static final Pattern NOTE = Pattern.compile("(?is)([*\u00a9]|(data )?sources?\\b|(foot)?notes?\\b).*");

    private final String name;
    private final Bytes bytes;
    private final String head;
    private final TableLayout layout;
    private final List<String> headings;
    private final List<String> columns;
    private final NumberColumns numbers;
    private final boolean isSheet;
    private final @Nullable DecimalMark mark;

    /**
     * Reads the start of the content.
     *
     * @param isHeader knows a header by its column names; if it accepts none, the table's shape decides
     * @param mark the decimal mark, if it is known
     * @param isSheet whether the text was made from a sheet, whose rows leave out the empty cells at their end
     */
    public TextTable(
            String name, Bytes bytes, Predicate<List<String>> isHeader, @Nullable DecimalMark mark, boolean isSheet) {
        this.isSheet = isSheet;
        this.name = name;
        this.bytes = bytes;
        StringWriter start = new StringWriter();
        try (Reader in = Decoding.reader(new ByteArrayInputStream(bytes.head(HEAD_BYTES)))) {
            in.transferTo(start);
        } catch (IOException e) {
            throw Bytes.unreadable(name, e);
        }
        head = Cells.trim(start.toString());
        layout = TableLayout.of(TextFiles.isBinary(head) ? "" : start.toString(), isHeader);
        headings = layout.headings();
        columns = headings.stream().map(Cells::columnName).toList();
        this.mark = mark;
        numbers = numbersOf(this);
    }

    /** Reads the numbers of this table, or of one made from it. */
    NumberColumns numbersOf(StreamedTable table) {
        return new NumberColumns(table.columns(), table::search, mark, layout.separator() == ',');
    }

    /** Refuses what holds no table at all, saying what it is instead. */
    public void requireText() {
        String start = head.toLowerCase(Locale.ROOT);
        String problem = null;
        if (head.isEmpty()) {
            problem = "the file is empty; if it is a download, fetch it again";
        } else if (start.startsWith("<")
                && (start.contains("<html") || start.contains("<!doctype") || start.contains("<body"))) {
            problem =
                    "this is a web page, not data; it may be a login page: sign in with a browser and download the file again";
        } else if (start.startsWith("%pdf")) {
            problem = "this is a PDF document; download the table as CSV or text";
        } else if (start.startsWith("{") || start.startsWith("[{") || start.startsWith("<?xml")) {
            problem = "this is JSON or XML; save the table as CSV";
        } else if (TextFiles.isBinary(head)) {
            problem = "this is not a text file; if it is a workbook, save it as xlsx or CSV";
        }
        if (problem != null) {
            throw new InputException(name + ": " + problem);
        }
    }

    @Override
    public String source() {
        return name;
    }

    @Override
    public List<String> columns() {
        return columns;
    }

    @Override
    public List<String> headings() {
        return List.copyOf(headings);
    }

    /** The lines above the header. */
    public List<String> title() {
        return layout.sample().subList(0, layout.header()).stream()
                .filter(record -> TableLayout.filled(record) > 0)
                .map(record -> String.join(layout.separator() == ',' ? ", " : " ", record))
                .toList();
    }

    /** The lines of notes below the rows. */
    public List<String> footer() {
        return visitRows(records -> true, line -> {});
    }

    @Override
    public void search(Predicate<List<String>> goOn) {
        visitRows(records -> goOn.test(records.cells()), line -> {});
    }

    @Override
    public void forEach(IntConsumer lines, Consumer<Row> action) {
        checkedRows(lines, records -> {
            action.accept(new TextRow(columns, numbers, records.cells(), isSheet));
            return true;
        });
    }

    /** A sheet's rows are filled up with the empty cells that it does not store. */
    @Override
    public void scan(IntConsumer lines, Predicate<List<String>> goOn) {
        checkedRows(lines, records -> {
            while (isSheet && records.cells().size() < columns.size()) {
                records.cells().add("");
            }
            return goOn.test(records.cells());
        });
    }

    private void checkedRows(IntConsumer lines, Predicate<Records> goOn) {
        requireHeadings();
        WrongRows wrong = new WrongRows(name);
        Predicate<Records> visit = records -> {
            try {
                checkWidth(records);
                lines.accept(records.line());
                return goOn.test(records);
            } catch (InputException e) {
                return wrong.add(records.line(), e);
            }
        };
        wrong.during(() -> visitRows(visit, wrong::addStrayText));
    }

    /** The first records of the file, titles included. */
    List<List<String>> sample() {
        return layout.sample();
    }

    boolean isSheet() {
        return isSheet;
    }

    /** Passes every record of the file to {@code goOn} for as long as it holds. */
    void records(Predicate<Records> goOn) {
        try (Records records = new Records(Decoding.reader(bytes.open()), layout.separator())) {
            boolean more = true;
            while (more && records.next()) {
                more = goOn.test(records);
            }
        } catch (IOException e) {
            throw Bytes.unreadable(name, e);
        }
    }

    /** Refuses a file with too many lines that are no rows. */
    void requireFewPassedOver(int lines) {
        if (lines > MOST_EMPTY_ROWS) {
            throw Bytes.unreadable(
                    name, new IOException("it has more than the limit of " + MOST_EMPTY_ROWS + " lines without data"));
        }
    }

    /** Whether a line starts as notes and sources do. */
    static boolean startsNote(String first) {
        return first.startsWith("#")
                ? !LostCells.isLost(first)
                : NOTE.matcher(first).matches();
    }

    private void requireHeadings() {
        for (int column = 0; column < headings.size(); column++) {
            if (LostCells.isLost(headings.get(column))) {
                throw new InputException(name + ": the heading of column " + (column + 1) + ": "
                        + LostCells.problem(headings.get(column)));
            }
        }
    }

    /** The current record as the eye sees it. */
    List<String> shown(Records records) {
        return isSheet ? LostCells.asShown(records.cells()) : records.cells();
    }

    private void checkWidth(Records records) {
        List<String> cells = shown(records);
        if (cells.size() > columns.size() && TableLayout.shortened(cells).size() > columns.size()) {
            throw new InputException(
                    "the row has " + TableLayout.shortened(cells).size() + " cells but the header has " + columns.size()
                            + "; put quotes round a cell that holds the separator, and give each column a name");
        }
        if (cells.size() < columns.size() && !records.ended()) {
            throw new InputException("the file ends after " + cells.size() + " of this row's " + columns.size()
                    + " cells; it seems cut off, so download or save it again");
        }
    }

    /** Visits the rows and returns the notes. */
    private List<String> visitRows(Predicate<Records> visit, IntConsumer strayText) {
        List<String> notes = new ArrayList<>();
        try (Records records = new Records(Decoding.reader(bytes.open()), layout.separator())) {
            for (int i = 0; i <= layout.header(); i++) {
                records.next();
            }
            boolean inFooter = false;
            int strayLine = 0;
            int passedOver = 0;
            boolean started = false;
            while (records.next()) {
                List<String> cells = shown(records);
                int filled = TableLayout.filled(cells);
                if (repeatsHeader(cells) || (!started && TableLayout.isUnits(cells))) {
                    inFooter = false;
                    strayLine = 0;
                } else if (filled > 0 && (inFooter || (filled < columns.size() && isNote(cells, filled)))) {
                    inFooter |= TableLayout.startsFooter(cells);
                    strayLine = cells.get(0).startsWith("#") ? strayLine : records.line();
                    if (notes.size() < MOST_NOTES) {
                        notes.add(String.join(", ", TableLayout.shortened(cells)));
                    }
                } else if (filled > 0) {
                    if (strayLine > 0) {
                        strayText.accept(strayLine);
                        strayLine = 0;
                    }
                    started = true;
                    if (!visit.test(records)) {
                        break;
                    }
                    continue;
                }
                requireFewPassedOver(++passedOver);
            }
        } catch (IOException e) {
            throw Bytes.unreadable(name, e);
        }
        return notes;
    }

    private boolean repeatsHeader(List<String> cells) {
        List<String> header = layout.sample().get(layout.header());
        return cells.get(0).equals(header.get(0))
                && TableLayout.shortened(cells).equals(header);
    }

    private boolean isNote(List<String> cells, int filled) {
        String first = cells.get(0);
        // An error value starts as a comment does, but a rule of hashes is no error.
        boolean lost = LostCells.isLost(first) && (filled > 1 || !first.startsWith("##"));
        if (first.isEmpty() || lost) {
            return false;
        }
        if (filled == 1) {
            return TableLayout.startsFooter(cells)
                    || first.startsWith("#")
                    || first.startsWith("```")
                    || first.endsWith(":")
                    || first.contains(" ");
        }
        boolean words = cells.size() < columns.size() || cells.stream().noneMatch(Numbers::looksNumeric);
        return words && (first.startsWith("#") || NOTE.matcher(first).matches());
    }
}
