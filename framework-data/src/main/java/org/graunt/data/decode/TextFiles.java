package org.graunt.data.decode;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Path;
import org.graunt.api.input.InputException;

/** Reads a small text file, such as a manifest, in whichever encoding it was saved. */
public final class TextFiles {
    private static final int MOST_BYTES = 2 << 20;

    private TextFiles() {}

    /** The text, without a byte-order mark and with {@code \n} for each line end. */
    public static String read(Path file) {
        try {
            return read(new ByteArrayInputStream(Bytes.of(file).head(MOST_BYTES + 1)), name(file));
        } catch (IOException e) {
            throw Bytes.unreadable(name(file), e);
        }
    }

    /** The same from a stream, which messages call by this name. */
    public static String read(InputStream stream, String name) {
        StringWriter text = new StringWriter();
        try {
            byte[] bytes = stream.readNBytes(MOST_BYTES + 1);
            if (bytes.length > MOST_BYTES) {
                throw new InputException(name + ": it is larger than the limit of " + (MOST_BYTES >> 20)
                        + " MB for a manifest; put long tables in files of their own");
            }
            try (Reader in = Decoding.reader(new ByteArrayInputStream(bytes))) {
                in.transferTo(text);
            }
        } catch (IOException e) {
            throw Bytes.unreadable(name, e);
        }
        if (isBinary(text.toString())) {
            throw new InputException(name + ": this is not a text file; save it as plain text");
        }
        return text.toString()
                .replace("\uFEFF", "")
                .replace("\u001a", "")
                .replace("\r\r\n", "\n")
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }

    /** What messages call a file. */
    public static String name(Path file) {
        Path name = file.getFileName();
        return (name == null ? file : name).toString();
    }

    public static boolean isBinary(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '\b') {
                return true;
            }
        }
        return false;
    }
}
