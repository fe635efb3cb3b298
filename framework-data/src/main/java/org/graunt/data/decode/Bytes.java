package org.graunt.data.decode;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.graunt.api.input.InputException;

/** Content that can be read more than once. */
@FunctionalInterface
public interface Bytes {
    /** The most that a file may hold, packed or unpacked. The largest file of the WHO has a tenth of it. */
    long MOST = 2L << 30;

    /** Opens it at its start. */
    InputStream open() throws IOException;

    /** Up to {@code count} bytes from the start. */
    default byte[] head(int count) throws IOException {
        try (InputStream in = open()) {
            return in.readNBytes(count);
        }
    }

    /** The content of a file, unpacked if it is gzip. */
    static Bytes of(Path file) {
        return unpacked(() -> {
            if (Files.isDirectory(file)) {
                throw new IOException("this is a folder; name a file in it");
            }
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                throw new IOException("this is a pipe or a device; save its content to a file first");
            }
            if (Files.size(file) > MOST) {
                throw tooLarge();
            }
            return Files.newInputStream(file);
        });
    }

    /** The same content, unpacked if it is gzip, and refused beyond {@link #MOST} bytes. */
    static Bytes unpacked(Bytes packed) {
        return () -> {
            InputStream in = new BufferedInputStream(packed.open());
            try {
                in.mark(2);
                boolean gzip = in.read() == 0x1f && in.read() == 0x8b;
                in.reset();
                return limited(gzip ? new GZIPInputStream(in, 1 << 16) : in);
            } catch (IOException e) {
                in.close();
                throw e;
            }
        };
    }

    /** A failure to read, in the user's terms. */
    static InputException unreadable(String name, IOException failure) {
        String reason;
        if (failure instanceof NoSuchFileException missing) {
            reason = "there is no such file (looked for " + missing.getFile() + ")";
        } else if (failure instanceof AccessDeniedException) {
            reason = "there is no permission to read it";
        } else if (failure instanceof EOFException || failure instanceof ZipException) {
            reason = "the archive is cut off or damaged; download it again";
        } else {
            reason = String.valueOf(failure.getMessage());
        }
        return new InputException(name + ": " + reason);
    }

    private static IOException tooLarge() {
        return new IOException("it holds more than the limit of " + (MOST >> 30) + " GB; split it");
    }

    private static InputStream limited(InputStream content) {
        return new FilterInputStream(content) {
            private long count;

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int read = super.read(buffer, offset, length);
                count += Math.max(read, 0);
                if (count > MOST) {
                    throw tooLarge();
                }
                return read;
            }
        };
    }
}
