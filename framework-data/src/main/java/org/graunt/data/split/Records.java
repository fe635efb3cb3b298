package org.graunt.data.split;

import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.graunt.data.cells.Cells;

/**
 * Splits delimited text into records. It follows RFC 4180 and goes on where a CSV library would stop: a stray quote is
 * text, any line end will do, and columns may be aligned with spaces.
 */
public final class Records implements Closeable {
    /** The separator that stands for any run of spaces and tabs. */
    static final char SPACES = ' ';

    private static final int LONGEST_RECORD = 1 << 20;
    private static final int MOST_CELLS = 20_000;
    private static final int END = -1;
    private static final int NOT_PLAIN = -2;

    private final Reader in;
    private final char separator;
    private final char[] buffer = new char[1 << 14];
    private final List<String> cells = new ArrayList<>();
    private char[] cell = new char[64];
    private int cellLength;
    private int cellBits;
    private int position;
    private int limit;
    private int recordLength;
    private int line;
    private int nextLine = 1;
    private boolean ended;

    /** Reads from this text. */
    public Records(Reader in, char separator) {
        this.in = in;
        this.separator = separator;
    }

    /** Moves to the next record; false at the end. */
    public boolean next() throws IOException {
        cells.clear();
        recordLength = 0;
        line = nextLine;
        if (peek() == END) {
            return false;
        }
        int stop;
        do {
            stop = readPlainCell();
            stop = stop == NOT_PLAIN ? readCell() : stop;
            if (cells.size() > MOST_CELLS) {
                throw new IOException("line " + line + " has more than the limit of " + MOST_CELLS + " columns");
            }
        } while (stop == separator);
        if (stop == '\r' && peek() == '\n') {
            position++;
        }
        nextLine++;
        ended = stop != END;
        return true;
    }

    /** The trimmed cells; the list is used again for the next record. */
    public List<String> cells() {
        return cells;
    }

    /** The line on which the record starts. */
    public int line() {
        return line;
    }

    /** Whether a line end followed the record. */
    boolean ended() {
        return ended;
    }

    /** The quick way, for ASCII without quotes or spaces that lies whole in the buffer. */
    private int readPlainCell() {
        int end = position;
        while (end < limit && buffer[end] > '"' && buffer[end] < 0x80 && buffer[end] != separator) {
            end++;
        }
        if (end == limit
                || separator == SPACES
                || buffer[position] == '\''
                || (buffer[end] != separator && !endsLine(buffer[end]))) {
            return NOT_PLAIN;
        }
        cells.add(end == position ? "" : new String(buffer, position, end - position));
        position = end + 1;
        return buffer[end];
    }

    /** Returns the character that ended the cell. */
    private int readCell() throws IOException {
        cellLength = 0;
        cellBits = 0;
        int c = take();
        while (!endsLine(c) && (c != separator || c == SPACES) && Cells.isSpace((char) c)) {
            c = take();
        }
        // Excel's ="010" keeps a leading zero.
        if (c == '=' && peek() == '"') {
            c = take();
        }
        if (c == '"') {
            readQuoted();
            c = take();
        }
        while (c != separator && !endsLine(c) && !(separator == SPACES && Cells.isSpace((char) c))) {
            append(c);
            c = take();
        }
        String text = Cells.unguarded(Cells.trim(new String(cell, 0, cellLength)));
        cells.add(cellBits < 0x80 ? text : Cells.plain(text));
        return endsLine(c) ? c : separator;
    }

    private void readQuoted() throws IOException {
        for (int c = take(); c != '"' || peek() == '"'; c = take()) {
            if (c == END) {
                throw new IOException("line " + line + " opens a quote that is never closed; the file may be cut off");
            }
            if (c == '"') {
                position++;
            } else if (c == '\n' || (c == '\r' && peek() != '\n')) {
                nextLine++;
            }
            append(c);
        }
    }

    private static boolean endsLine(int c) {
        return c == '\n' || c == '\r' || c == END;
    }

    private void append(int c) {
        if (cellLength == cell.length) {
            cell = Arrays.copyOf(cell, 2 * cellLength);
        }
        cell[cellLength++] = (char) c;
        cellBits |= c;
    }

    private int take() throws IOException {
        return position < limit || fill() ? buffer[position++] : END;
    }

    private int peek() throws IOException {
        return position < limit || fill() ? buffer[position] : END;
    }

    private boolean fill() throws IOException {
        if (recordLength > LONGEST_RECORD) {
            throw new IOException("line " + line + " is longer than the limit of " + (LONGEST_RECORD >> 20)
                    + " MB; look for a quote that is never closed");
        }
        position = 0;
        limit = Math.max(0, in.read(buffer));
        recordLength += limit;
        return limit > 0;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
