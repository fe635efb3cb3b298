package org.graunt.data.cells;

import java.util.List;
import java.util.regex.Pattern;
import org.graunt.api.read.Sink;

/** Cells that should hold a value and do not. Unlike an empty cell, a lost one never takes a default. */
public final class LostCells {
    private static final int LONGEST = 30;

    /**
     * Spreadsheets translate their error values but keep the shape: a hash, one word and a closing mark, as in #DIV/0!
     * or #NAME?. Only "not available" often lacks the mark. A row of hashes is a number too wide for its column, and
     * LibreOffice numbers some errors, as in Err:502.
     */
    private static final Pattern ERROR_VALUE = Pattern.compile("(?iu)#[\u00a1\u00bf]?\\p{L}[\\p{L}\\p{M}\\d/_.]*[!?]"
            + "|(?-i:#\\p{Lu}[\\p{Lu} ]*[!?])"
            + "|#\\p{L}[/.]\\p{L}\\b.*"
            + "|#(NV|NA|YOK|SAKNAS|PUUTTUU|HI\u00c1NYZIK|NEDOSTUPN\u00dd|\\p{L}+(_\\p{L}+)+|ERROR|FEHLER|DELETED)"
            + "|#{3,}"
            + "|(Err|Error|Errore|Erro|Fehler|Fout|Chyba) ?: ?[57]\\d\\d");

    private LostCells() {}

    /** Whether the text is an error value in some language, or a reader's mark for a merged or uncomputed cell. */
    public static boolean isLost(String text) {
        int length = text.length();
        return length > 2
                && (text.charAt(0) == '#'
                        || (length > 6 && (text.charAt(length - 4) == ':' || text.charAt(length - 5) == ':')))
                && length <= LONGEST
                && ERROR_VALUE.matcher(text).matches();
    }

    /** What is wrong with a lost cell and what would do, to follow the name of its column. */
    public static String problem(String text) {
        return switch (text) {
            case Sink.MERGED ->
                "the cell is merged with another and has no value of its own; unmerge the cells and fill in each";
            case Sink.UNCOMPUTED ->
                "the cell has a formula but no stored value; open the workbook in a spreadsheet and save it again";
            default ->
                "the cell holds the error value " + Cells.quoted(text)
                        + "; give its value, or empty the cell if there is none";
        };
    }

    /** The cells as the eye sees them, with those that a merged one covers empty. Titles and notes are judged so. */
    public static List<String> asShown(List<String> cells) {
        return cells.contains(Sink.MERGED)
                ? cells.stream()
                        .map(cell -> cell.equals(Sink.MERGED) ? "" : cell)
                        .toList()
                : cells;
    }
}
