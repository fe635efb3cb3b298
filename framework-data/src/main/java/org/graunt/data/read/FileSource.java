package org.graunt.data.read;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.graunt.api.input.InputTable;
import org.graunt.api.read.Source;
import org.graunt.data.decode.Bytes;
import org.graunt.data.spec.DataSpec;
import org.graunt.data.split.TextTable;

/** One file, archive entry or sheet. It tracks the line that is being read. */
final class FileSource implements Source {
    private static final String SHEET = " sheet '";

    private final String name;
    private final Bytes bytes;
    private final String sheet;
    private final boolean isExposure;
    private final TextTable text;
    private int line;

    FileSource(String name, Bytes bytes, DataSpec spec, boolean isExposure, boolean isSheet) {
        this.name = name;
        this.bytes = bytes;
        this.sheet = Objects.toString(isExposure ? spec.exposureSheet() : spec.sheet(), "");
        this.isExposure = isExposure;
        this.text = new TextTable(
                name, bytes, columns -> ColumnRole.isHeader(columns, spec.columns()), spec.decimal(), isSheet);
    }

    TextTable text() {
        return text;
    }

    /** The name that the workbook gives this sheet; empty for a file. */
    String sheetName() {
        int start = name.lastIndexOf(SHEET);
        return start >= 0 && name.endsWith("'") && name.length() > start + SHEET.length()
                ? name.substring(start + SHEET.length(), name.length() - 1)
                : "";
    }

    void reach(int current) {
        line = current;
    }

    int line() {
        return line;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public InputStream open() throws IOException {
        return bytes.open();
    }

    @Override
    public InputTable table() {
        return new InputTable() {
            @Override
            public String source() {
                return name;
            }

            @Override
            public List<String> columns() {
                return text.columns();
            }

            @Override
            public void forEach(Consumer<Row> action) {
                text.forEach(FileSource.this::reach, action);
            }
        };
    }

    @Override
    public List<String> title() {
        return text.title();
    }

    @Override
    public List<String> footer() {
        return text.footer();
    }

    @Override
    public String sheet() {
        return sheet;
    }

    @Override
    public boolean isExposure() {
        return isExposure;
    }
}
