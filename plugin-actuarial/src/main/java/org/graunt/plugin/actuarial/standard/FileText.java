package org.graunt.plugin.actuarial.standard;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.graunt.api.input.InputException;

/** The text of a publisher's file: UTF-16 by its mark, or else UTF-8 or, where that fails, Windows-1252. */
final class FileText {
    /** A scale by 150 ages and 300 years takes a tenth of this. */
    private static final int MOST_MEGABYTES = 16;

    private static final int START_BYTES = 256;

    private FileText() {}

    /** Enough to tell the format by. */
    static String start(Path file) {
        byte[] bytes = bytes(file, START_BYTES);
        return decoded(bytes, StandardCharsets.UTF_8);
    }

    static String whole(Path file) {
        byte[] bytes = bytes(file, (MOST_MEGABYTES << 20) + 1);
        if (bytes.length > MOST_MEGABYTES << 20) {
            throw new InputException(file.getFileName() + ": is larger than the limit of " + MOST_MEGABYTES
                    + " MB, which no table or scale needs; give a file with one table");
        }
        try {
            StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
            return decoded(bytes, StandardCharsets.UTF_8);
        } catch (CharacterCodingException notUtf8) {
            return decoded(bytes, Charset.forName("windows-1252"));
        }
    }

    private static String decoded(byte[] bytes, Charset unlessWide) {
        boolean wide = bytes.length > 1 && ((bytes[0] == -1 && bytes[1] == -2) || (bytes[0] == -2 && bytes[1] == -1));
        String text = new String(bytes, wide ? StandardCharsets.UTF_16 : unlessWide);
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    private static byte[] bytes(Path file, int most) {
        if (!Files.isRegularFile(file)) {
            throw new InputException("there is no file " + file
                    + "; check the spelling, and that the path starts from the manifest's folder");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(most);
        } catch (IOException e) {
            throw new InputException(file + ": cannot be read: " + e.getMessage());
        }
    }
}
