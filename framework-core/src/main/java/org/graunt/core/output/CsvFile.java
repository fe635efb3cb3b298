package org.graunt.core.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Writes UTF-8 CSV with numbers in full, the same in every locale and on every JDK. */
final class CsvFile implements Closeable {
    private static final int BUFFER = 1 << 15;

    private final OutputStream out;
    private final StringBuilder pending = new StringBuilder(2 * BUFFER);
    private boolean rowStarted;

    CsvFile(Path file, List<String> columns) throws IOException {
        out = Files.newOutputStream(file);
        columns.forEach(this::text);
        endRow();
    }

    /** A field as it is written. Text that a spreadsheet would run as a formula gets an apostrophe in front. */
    static String quoted(String text) {
        String start = text.stripLeading();
        String safe = !start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0 ? "'" + text : text;
        for (int i = 0; i < safe.length(); i++) {
            if (",\";\t\r\n".indexOf(safe.charAt(i)) >= 0) {
                return '"' + safe.replace("\"", "\"\"") + '"';
            }
        }
        return safe;
    }

    /** Several fields as they are written; null is an empty one. */
    static String fields(@Nullable Object... texts) {
        StringJoiner joined = new StringJoiner(",");
        for (Object text : texts) {
            joined.add(text == null ? "" : quoted(text.toString()));
        }
        return joined.toString();
    }

    /** The shortest text that reads back as the same number; a whole number has no point. */
    static String digits(double number) {
        if (!Double.isFinite(number)) {
            throw new IllegalStateException("a result is " + number);
        }
        return number == Math.rint(number) && Math.abs(number) < 1e15
                ? Long.toString((long) number)
                : NumberOutput.toString(number, true);
    }

    /** Adds fields that are already in their written form. */
    CsvFile raw(String fields) {
        if (rowStarted) {
            pending.append(',');
        }
        pending.append(fields);
        rowStarted = true;
        return this;
    }

    CsvFile text(@Nullable Object text) {
        return raw(text == null ? "" : quoted(text.toString()));
    }

    CsvFile number(double number) {
        return raw(digits(number));
    }

    void endRow() throws IOException {
        pending.append('\n');
        rowStarted = false;
        if (pending.length() > BUFFER) {
            flush();
        }
    }

    private void flush() throws IOException {
        out.write(pending.toString().getBytes(UTF_8));
        pending.setLength(0);
    }

    @Override
    public void close() throws IOException {
        try (out) {
            flush();
        }
    }
}
