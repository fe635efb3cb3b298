package org.graunt.data.split;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.graunt.data.cells.Cells;
import org.graunt.data.cells.LostCells;
import org.graunt.data.cells.Numbers;

/**
 * How a table lies in its file, as its first lines show.
 *
 * @param separator what parts the cells
 * @param sample the first records, without their empty cells at the end
 * @param header the position of the header among them
 */
record TableLayout(char separator, List<List<String>> sample, int header) {
    private static final int SAMPLED_RECORDS = 60;
    private static final char[] SEPARATORS = {'\t', ';', '|', ','};

    /** Finds the separator, and the first record that {@code isHeader} accepts or else the likeliest one. */
    static TableLayout of(String head, Predicate<List<String>> isHeader) {
        char separator = separator(head);
        List<List<String>> sample = split(head, separator).stream()
                .map(LostCells::asShown)
                .map(TableLayout::shortened)
                .toList();
        int header = -1;
        for (int i = 0; i < sample.size(); i++) {
            List<String> record = sample.get(i);
            // A title can have the words of a header, but then the real one follows before any row.
            if (isHeader.test(record.stream().map(Cells::columnName).toList())
                    && (isWords(record) || (header < 0 && !followsHeader(sample, i)))) {
                header = i;
            } else if (header >= 0 && filled(record) > 1) {
                break;
            }
        }
        return new TableLayout(separator, sample, header < 0 ? likeliestHeader(sample) : header);
    }

    private static boolean isWords(List<String> record) {
        return record.stream().noneMatch(Numbers::looksNumeric);
    }

    /** A row can have the words of a header among its labels, but then a record of words as wide stands before it. */
    private static boolean followsHeader(List<List<String>> sample, int position) {
        return sample.subList(0, position).stream()
                .anyMatch(record -> isWords(record) && filled(record) >= filled(sample.get(position)));
    }

    /** The one that cuts most lines into the same number of cells. On a tie a comma is a decimal comma. */
    private static char separator(String head) {
        char best = ',';
        int most = 0;
        for (char candidate : SEPARATORS) {
            int agreeing = head.indexOf(candidate) < 0 ? 0 : agreeing(split(head, candidate));
            if (agreeing > most) {
                best = candidate;
                most = agreeing;
            }
        }
        boolean spaced =
                2 * most < SAMPLED_RECORDS && agreeing(split(head, Records.SPACES)) > Math.max(1, 2 * most - 1);
        return spaced ? Records.SPACES : best;
    }

    private static int agreeing(List<List<String>> records) {
        Map<Integer, Integer> byWidth = new HashMap<>();
        int most = 0;
        for (List<String> record : records) {
            if (startsFooter(record)) {
                break;
            }
            if (record.size() > 1) {
                most = Math.max(most, byWidth.merge(record.size(), 1, Integer::sum));
            }
        }
        return most;
    }

    private static List<List<String>> split(String head, char separator) {
        List<List<String>> records = new ArrayList<>();
        try (Records in = new Records(new StringReader(head), separator)) {
            while (records.size() < SAMPLED_RECORDS && in.next()) {
                records.add(List.copyOf(in.cells()));
            }
            return records;
        } catch (IOException cutInsideQuotes) {
            return records;
        }
    }

    /** The last record of words before the first with a number, passing over those too narrow to be a header. */
    private static int likeliestHeader(List<List<String>> sample) {
        int header = -1;
        for (int i = 0; i < sample.size(); i++) {
            List<String> record = sample.get(i);
            boolean numbers = record.stream().anyMatch(Numbers::looksNumeric);
            int width = header < 0 ? 0 : filled(sample.get(header));
            if (numbers && width > 1 && 2 * width > filled(record)) {
                break;
            }
            if (header >= 0 && isUnits(record)) {
                continue;
            }
            if (filled(record) > width || (filled(record) == width && width > 0 && !numbers)) {
                header = i;
            }
        }
        return Math.max(header, 0);
    }

    /** Whether a record has nothing but units, such as {@code years}, {@code %} or {@code (n)}. */
    static boolean isUnits(List<String> record) {
        return filled(record) > 0
                && record.stream()
                        .allMatch(
                                cell -> cell.isEmpty()
                                        || (!Character.isDigit(cell.charAt(0))
                                                && cell.matches(
                                                        "(?i)[-:%\\p{Sc}]+|[(\\[]\\D*[)\\]]|years|persons|person-years|number|eur|usd|gbp|chf")));
    }

    /** A line of dashes alone puts an end to the table. */
    static boolean startsFooter(List<String> record) {
        return record.get(0).startsWith("---") && filled(record) == 1;
    }

    static int filled(List<String> record) {
        int count = 0;
        for (int i = 0; i < record.size(); i++) {
            count += record.get(i).isEmpty() ? 0 : 1;
        }
        return count;
    }

    static List<String> shortened(List<String> record) {
        int size = record.size();
        while (size > 1 && record.get(size - 1).isEmpty()) {
            size--;
        }
        return record.subList(0, size);
    }

    /** The header's cells, with an empty one in front where R has written row names without a heading. */
    List<String> headings() {
        List<String> headings = new ArrayList<>(sample.isEmpty() ? List.of() : sample.get(header));
        List<List<String>> rows =
                sample.stream().skip(header + 1L).filter(row -> filled(row) > 1).toList();
        boolean rowNames = !rows.isEmpty()
                && !headings.get(0).isEmpty()
                && rows.stream()
                        .allMatch(row ->
                                row.size() == headings.size() + 1 && row.get(0).matches("\\d+"))
                && rows.stream().map(row -> row.get(0)).distinct().count() == rows.size()
                && !mayEndInDecimalComma(rows);
        if (rowNames) {
            headings.add(0, "");
        }
        return headings;
    }

    /** An unquoted decimal comma also gives each row one cell too many; years in the second cell rule that out. */
    private boolean mayEndInDecimalComma(List<List<String>> rows) {
        return separator == ','
                && rows.stream().allMatch(row -> row.get(row.size() - 1).matches("\\d+%?"))
                && !rows.stream().allMatch(row -> row.get(1).matches("(19|20)\\d\\d"));
    }
}
