package org.graunt.data.split;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.Consumer;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Population;
import org.graunt.api.input.InputException;
import org.graunt.api.input.InputTable;
import org.graunt.api.read.Cause;
import org.graunt.api.read.DataReader;
import org.graunt.api.read.Sink;
import org.graunt.api.read.Source;
import org.graunt.data.cells.Cells;
import org.graunt.data.decode.Bytes;
import org.jspecify.annotations.Nullable;

/** Has a reader take the one sheet out of a file that is not text, for a table such as model points. */
final class WorkbookTable implements Source, Sink {
    /** The sheet is held in memory, as text. */
    private static final int MOST_BYTES = 32 << 20;

    private final Bytes bytes;
    private TextTable table;
    private boolean hasSheet;

    WorkbookTable(TextTable whole, Bytes bytes) {
        this.table = whole;
        this.bytes = bytes;
    }

    /** The sheet or, if no reader finds one, the file as it is. */
    TextTable sheet(List<DataReader> readers) {
        readers.stream()
                .filter(reader -> reader.recognises(this))
                .findFirst()
                .ifPresent(reader -> reader.read(this, this));
        return table;
    }

    @Override
    public void table(String name, Consumer<Consumer<List<String>>> rows) {
        if (hasSheet) {
            throw new InputException(
                    name + ": is a second sheet with a table; model points and yield curves need a workbook each");
        }
        hasSheet = true;
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        rows.accept(row -> {
            text.writeBytes((Cells.line(row) + "\n").getBytes(UTF_8));
            if (text.size() > MOST_BYTES) {
                throw new InputException(
                        "the sheet holds more than the limit of " + (MOST_BYTES >> 20) + " MB of text; save it as CSV");
            }
        });
        byte[] content = text.toByteArray();
        table = new TextTable(name, () -> new ByteArrayInputStream(content), columns -> false, null, true);
    }

    @Override
    public InputTable table() {
        return table;
    }

    @Override
    public String name() {
        return table.source();
    }

    @Override
    public InputStream open() throws IOException {
        return bytes.open();
    }

    @Override
    public List<String> title() {
        return List.of();
    }

    @Override
    public List<String> footer() {
        return List.of();
    }

    @Override
    public String sheet() {
        return "";
    }

    @Override
    public boolean isExposure() {
        return false;
    }

    @Override
    public boolean wants(Population population, int year) {
        throw notATable();
    }

    @Override
    public void add(
            Measure measure, Population population, Cause cause, int year, @Nullable AgeBand age, double value) {
        throw notATable();
    }

    @Override
    public void absentRowsAre(double value) {
        throw notATable();
    }

    @Override
    public void lacks(String advice) {
        throw notATable();
    }

    @Override
    public void warn(String warning) {
        throw new InputException(name() + ": " + warning + "; save the table as CSV");
    }

    private InputException notATable() {
        return new InputException(name() + ": this is mortality data, not a table of rows; save the table as CSV");
    }
}
