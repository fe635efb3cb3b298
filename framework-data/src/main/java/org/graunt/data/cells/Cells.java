package org.graunt.data.cells;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The text of single cells. */
public final class Cells {
    private static final int LONGEST_QUOTED = 60;
    private static final int LONGEST_MISSING = 4;

    private Cells() {}

    /** A column's name: in lower case, with a hyphen for each run of spaces or underscores. */
    public static String columnName(String text) {
        StringBuilder name = new StringBuilder();
        String chars = trim(text).toLowerCase(Locale.ROOT);
        for (int i = 0; i < chars.length(); i++) {
            char c = chars.charAt(i);
            if (c != '_' && !isSpace(c)) {
                name.append(c);
            } else if (!name.isEmpty() && name.charAt(name.length() - 1) != '-') {
                name.append('-');
            }
        }
        return name.toString();
    }

    /** A name in the form in which spellings are compared: lower case, with one hyphen for spaces or underscores. */
    public static String fold(String text) {
        return columnName(spaced(text));
    }

    /** The text with single, plain spaces and with composed accents. */
    public static String spaced(String text) {
        StringBuilder spaced = new StringBuilder();
        boolean ascii = true;
        String chars = trim(text);
        for (int i = 0; i < chars.length(); i++) {
            char c = chars.charAt(i);
            ascii &= c < 0x80;
            if (!isSpace(c)) {
                spaced.append(c);
            } else if (spaced.charAt(spaced.length() - 1) != ' ') {
                spaced.append(' ');
            }
        }
        return ascii ? spaced.toString() : plain(spaced.toString());
    }

    /** The text as a cell of a CSV file. */
    public static String csv(String text) {
        boolean plain = text.chars().noneMatch(c -> c < ' ' || c == ',' || c == '"' || c == ';' || c == '|');
        return plain ? text : '"' + text.replace("\"", "\"\"") + '"';
    }

    /** The text with an apostrophe in front if a spreadsheet would run it as a formula. */
    public static String guarded(String text) {
        return startsAsFormula(text) ? "'" + text : text;
    }

    /** The text as it was before {@link #guarded}. */
    public static String unguarded(String text) {
        return text.startsWith("'") && startsAsFormula(text) ? text.substring(1) : text;
    }

    private static boolean startsAsFormula(String text) {
        int first = 0;
        while (first < text.length() && text.charAt(first) == '\'') {
            first++;
        }
        return first < text.length() && "=+-@".indexOf(text.charAt(first)) >= 0;
    }

    /** The cells as one line of a CSV file, without its end. */
    public static String line(List<String> cells) {
        return cells.stream()
                .map(cell -> csv(cell.replace('\n', ' ').replace('\r', ' ')))
                .collect(Collectors.joining(","));
    }

    /** The text in quotes, cut short if it is long, for a message. */
    public static String quoted(String text) {
        String shown = text.length() > LONGEST_QUOTED ? text.substring(0, LONGEST_QUOTED) + "..." : text;
        return "'" + shown.replaceAll("\\p{Cntrl}", "?") + "'";
    }

    /** Whether the text is one of the usual ways to write that there is no value. */
    public static boolean isMissing(String text) {
        return text.length() <= LONGEST_MISSING
                && switch (text) {
                    case "",
                            ".",
                            "..",
                            "...",
                            ":",
                            "NA",
                            "na",
                            "N/A",
                            "n/a",
                            "n.a.",
                            "<NA>",
                            "NaN",
                            "nan",
                            "NULL",
                            "null",
                            "\\N" -> true;
                    default -> false;
                };
    }

    /** The text with composed accents, and with ASCII for the full-width forms that East Asian keyboards give. */
    public static String plain(String text) {
        StringBuilder plain = new StringBuilder(Normalizer.normalize(text, Normalizer.Form.NFC));
        for (int i = 0; i < plain.length(); i++) {
            char c = plain.charAt(i);
            plain.setCharAt(i, c >= '\uFF01' && c <= '\uFF5E' ? (char) (c - '\uFF01' + '!') : c);
        }
        return plain.toString();
    }

    public static String trim(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isSpace(text.charAt(from))) {
            from++;
        }
        while (to > from && isSpace(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    /** Control characters, spaces of any width, and a byte-order mark. */
    public static boolean isSpace(char c) {
        return c <= ' ' || (c >= 0xa0 && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
    }
}
