package org.graunt.plugin.formats;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.dhatim.fastexcel.reader.CellAddress;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.graunt.api.read.Sink;

/**
 * The cells of a sheet that look empty and are not: those under a merged cell, and formulas without a stored value. The
 * library shows no merges, and does not tell such a formula from one that gave empty text, so the sheet's XML is read.
 */
final class SheetGaps {
    /** A bit is held for each row of a column, down to its last gap. */
    private static final long MOST_BITS = 1L << 27;

    private final NavigableMap<Integer, BitSet> merged = new TreeMap<>();
    private final NavigableMap<Integer, BitSet> uncomputed = new TreeMap<>();
    private long bits;
    private int row = -1;
    private int column = -1;
    private int lastRow;
    private int lastColumn;

    private SheetGaps() {}

    /** Scans the sheet that has this relationship id. */
    static SheetGaps of(Path workbook, String sheetId) throws IOException, XMLStreamException {
        try (ZipFile zip = new ZipFile(workbook.toFile(), StandardCharsets.ISO_8859_1);
                InputStream in = zip.getInputStream(part(zip, sheetId))) {
            SheetGaps gaps = new SheetGaps();
            gaps.scan(xml(in));
            return gaps;
        }
    }

    /** The texts of a row, counted from 0, with a mark in each gap. */
    List<String> marked(int position, List<String> texts) {
        if (merged.isEmpty() && uncomputed.isEmpty()) {
            return texts;
        }
        List<String> marked = new ArrayList<>(texts);
        mark(marked, position, merged, Sink.MERGED);
        mark(marked, position, uncomputed, Sink.UNCOMPUTED);
        return marked;
    }

    private static void mark(List<String> texts, int position, NavigableMap<Integer, BitSet> gaps, String mark) {
        gaps.forEach((at, rows) -> {
            if (rows.get(position)) {
                while (texts.size() <= at) {
                    texts.add("");
                }
                if (texts.get(at).isEmpty()) {
                    texts.set(at, mark);
                }
            }
        });
    }

    private static ZipEntry part(ZipFile zip, String sheetId) throws IOException, XMLStreamException {
        try (InputStream in = zip.getInputStream(entry(zip, "(.*/)?workbook[^/]*\\.xml\\.rels"))) {
            XMLStreamReader xml = xml(in);
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT && sheetId.equals(attribute(xml, "Id"))) {
                    String target =
                            attribute(xml, "Target").toLowerCase(Locale.ROOT).replaceFirst("^[./]+", "");
                    return entry(zip, "(.*/)?" + Pattern.quote(target));
                }
            }
        }
        throw new IOException("no part for the sheet " + sheetId);
    }

    private static ZipEntry entry(ZipFile zip, String pattern) throws IOException {
        return zip.stream()
                .filter(entry -> entry.getName().toLowerCase(Locale.ROOT).matches(pattern))
                .findFirst()
                .orElseThrow(() -> new IOException("no part like " + pattern));
    }

    private static XMLStreamReader xml(InputStream in) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        return factory.createXMLStreamReader(in);
    }

    private static String attribute(XMLStreamReader xml, String name) {
        return Objects.toString(xml.getAttributeValue(null, name), "");
    }

    private void scan(XMLStreamReader xml) throws XMLStreamException {
        while (xml.hasNext()) {
            if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                switch (xml.getLocalName()) {
                    case "row" -> {
                        String number = attribute(xml, "r");
                        row = number.isEmpty() ? row + 1 : Integer.parseInt(number) - 1;
                        column = -1;
                    }
                    case "c" -> cell(xml);
                    case "mergeCell" -> merge(attribute(xml, "ref"));
                    default -> {}
                }
            }
        }
    }

    /** Only a formula whose result is text can have an empty value. */
    private void cell(XMLStreamReader xml) throws XMLStreamException {
        String address = attribute(xml, "r");
        column = address.isEmpty() ? column + 1 : new CellAddress(address).getColumn();
        boolean isText = attribute(xml, "t").equals("str");
        boolean hasFormula = false;
        boolean hasValue = false;
        while (xml.next() != XMLStreamConstants.END_ELEMENT
                || !xml.getLocalName().equals("c")) {
            if (xml.isStartElement()) {
                switch (xml.getLocalName()) {
                    case "f" -> hasFormula = true;
                    case "v" -> hasValue = isText || !xml.getElementText().isBlank();
                    case "is" -> hasValue = true;
                    default -> {}
                }
            }
        }
        if (hasFormula || hasValue) {
            lastRow = Math.max(lastRow, row);
            lastColumn = Math.max(lastColumn, column);
        }
        if (hasFormula && !hasValue) {
            add(uncomputed, column, row, row);
        }
    }

    /** Merges are listed after the cells, and matter only as far as those reach. */
    private void merge(String reference) {
        if (!reference.contains(":")) {
            return;
        }
        CellRangeAddress range = CellRangeAddress.valueOf(reference);
        for (int at = range.getFirstColumn(); at <= Math.min(range.getLastColumn(), lastColumn); at++) {
            int first = range.getFirstRow() + (at == range.getFirstColumn() ? 1 : 0);
            add(merged, at, first, Math.min(range.getLastRow(), lastRow));
        }
    }

    private void add(NavigableMap<Integer, BitSet> gaps, int at, int first, int last) {
        if (first > last) {
            return;
        }
        BitSet rows = gaps.computeIfAbsent(at, key -> new BitSet());
        bits += Math.max(last + 1L - rows.length(), last + 1L - first);
        if (bits > MOST_BITS) {
            throw WorkbookLimits.beyond(MOST_BITS + " cells in columns with merged or uncomputed ones");
        }
        rows.set(first, last + 1);
    }
}
