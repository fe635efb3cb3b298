package org.graunt.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Reads a workbook's XML with the JDK alone. A cell is a String, a Double or null; a formula fails the test. */
final class XlsxCells {
    private XlsxCells() {}

    /** Each sheet's rows, by the name on its tab. */
    static Map<String, List<List<Object>>> read(Path file) throws Exception {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            List<String> strings = all(root(zip, "sharedStrings"), "si").stream()
                    .map(Element::getTextContent)
                    .toList();
            Map<String, List<List<Object>>> sheets = new LinkedHashMap<>();
            for (Element tab : all(root(zip, "workbook"), "sheet")) {
                Element sheet = root(zip, "worksheets/sheet" + tab.getAttribute("sheetId"));
                assertThat(all(sheet, "f")).isEmpty();
                sheets.put(
                        tab.getAttribute("name"),
                        all(sheet, "row").stream()
                                .map(row -> cells(row, strings))
                                .toList());
            }
            return sheets;
        }
    }

    private static List<Object> cells(Element row, List<String> strings) {
        List<Object> cells = new ArrayList<>();
        for (Element cell : all(row, "c")) {
            int column = cell.getAttribute("r")
                    .chars()
                    .filter(Character::isLetter)
                    .reduce(0, (n, c) -> 26 * n + c - 'A' + 1);
            cells.addAll(Collections.nCopies(column - 1 - cells.size(), null));
            String text = cell.getTextContent();
            cells.add(
                    text.isEmpty()
                            ? null
                            : cell.getAttribute("t").equals("s")
                                    ? strings.get(Integer.parseInt(text))
                                    : (Object) Double.valueOf(text));
        }
        return cells;
    }

    private static Element root(ZipFile zip, String part) throws Exception {
        return DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(zip.getInputStream(zip.getEntry("xl/" + part + ".xml")))
                .getDocumentElement();
    }

    private static List<Element> all(Element parent, String tag) {
        NodeList nodes = parent.getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(n -> (Element) nodes.item(n))
                .toList();
    }
}
