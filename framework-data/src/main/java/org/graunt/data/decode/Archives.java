package org.graunt.data.decode;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Takes the files of data out of a zip archive. */
public final class Archives {
    private static final int MOST_ENTRIES = 1_000;
    private static final Pattern ASIDE = Pattern.compile(
            "(?i)(.*/)?(__MACOSX/.*|\\..*|readme.*|citation.txt|.*_metadata.csv|.*\\.(pdf|docx?|html?|md))");

    private Archives() {}

    /** Passes on each file in an archive, or the file itself if it is no archive. A workbook counts as one file. */
    public static void forEach(Path file, BiConsumer<String, Bytes> action) {
        String name = TextFiles.name(file);
        Bytes bytes = Bytes.of(file);
        try {
            if (!Arrays.equals(bytes.head(4), new byte[] {'P', 'K', 3, 4})) {
                action.accept(name, bytes);
                return;
            }
            try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
                List<? extends ZipEntry> entries = entries(zip);
                if (zip.getEntry("[Content_Types].xml") != null || zip.getEntry("mimetype") != null) {
                    action.accept(name, bytes);
                    return;
                }
                for (ZipEntry entry : entries) {
                    action.accept(name + "/" + entry.getName(), Bytes.unpacked(() -> checked(zip, entry)));
                }
            }
        } catch (IOException e) {
            throw Bytes.unreadable(name, e);
        }
    }

    private static List<? extends ZipEntry> entries(ZipFile zip) throws IOException {
        if (zip.size() > MOST_ENTRIES) {
            throw new IOException("the archive has more than the limit of " + MOST_ENTRIES + " files");
        }
        List<? extends ZipEntry> entries = zip.stream()
                .filter(entry ->
                        !entry.isDirectory() && !ASIDE.matcher(entry.getName()).matches())
                .sorted(Comparator.comparing(ZipEntry::getName))
                .toList();
        if (entries.stream().mapToDouble(ZipEntry::getSize).sum() > Bytes.MOST) {
            throw new IOException("unzipped, it holds more than the limit of " + (Bytes.MOST >> 30) + " GB; split it");
        }
        if (entries.isEmpty()) {
            throw new IOException("the archive holds no file of data");
        }
        return entries;
    }

    /** {@link ZipFile} does not compare checksums, so damaged content would pass as data. */
    private static InputStream checked(ZipFile zip, ZipEntry entry) throws IOException {
        return new CheckedInputStream(zip.getInputStream(entry), new CRC32()) {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int read = super.read(buffer, offset, length);
                if (read < 0 && getChecksum().getValue() != entry.getCrc()) {
                    throw new ZipException("wrong checksum");
                }
                return read;
            }
        };
    }
}
