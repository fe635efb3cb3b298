package org.graunt.data.decode;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Bytes to text: UTF-16 and UTF-32 by their marks or zero bytes, otherwise UTF-8 or, where that fails, Windows-1252. */
public final class Decoding {
    private static final int SNIFFED = 4;

    private Decoding() {}

    /** A byte-order mark comes through as U+FEFF. */
    public static Reader reader(InputStream bytes) throws IOException {
        PushbackInputStream in = new PushbackInputStream(bytes, SNIFFED);
        byte[] start = in.readNBytes(SNIFFED);
        in.unread(start);
        Charset wide = start.length < SNIFFED ? null : wideCharset(start);
        return new InputStreamReader(
                in, wide == null ? new Utf8OrWindows() : wide.newDecoder().onMalformedInput(CodingErrorAction.REPLACE));
    }

    private static @Nullable Charset wideCharset(byte[] b) {
        if (b[0] == 0 && b[1] == 0) {
            return Charset.forName("UTF-32BE");
        }
        if (b[2] == 0 && b[3] == 0) {
            return Charset.forName("UTF-32LE");
        }
        if ((b[0] == (byte) 0xff && b[1] == (byte) 0xfe) || (b[1] == 0 && b[3] == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        boolean bigEndian = (b[0] == (byte) 0xfe && b[1] == (byte) 0xff) || (b[0] == 0 && b[2] == 0);
        return bigEndian ? StandardCharsets.UTF_16BE : null;
    }

    /** Decides byte by byte, since the first accent of a long file may come at its end. */
    private static final class Utf8OrWindows extends CharsetDecoder {
        private final CharsetDecoder utf8 = UTF_8.newDecoder();

        Utf8OrWindows() {
            super(UTF_8, 1, 1);
            onMalformedInput(CodingErrorAction.REPLACE);
        }

        @Override
        protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
            CoderResult result = utf8.decode(in, out, false);
            while (result.isError()) {
                if (!out.hasRemaining()) {
                    return CoderResult.OVERFLOW;
                }
                out.put(new String(new byte[] {in.get()}, Charset.forName("windows-1252")));
                result = utf8.decode(in, out, false);
            }
            return result;
        }
    }
}
