package org.graunt.plugin.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.graunt.api.input.InputException;
import org.graunt.api.input.Names;

/** Which sheets of a workbook are read: the one that the user names, or else all that hold figures under one header. */
final class SheetChoice {
    private static final int SAMPLED_ROWS = 60;

    /** A table of mortality has at least a year, an age and a figure. */
    private static final int FEWEST_COLUMNS = 3;

    private static final int COLUMNS_OF_A_CURVE = 2;
    private static final Pattern NUMBER = Pattern.compile("-?\\d[\\d.,]*(E-?\\d+)?");

    /** A sheet and the filled cells of those of its first rows that are wide enough for a table. */
    private record Start(Sheet sheet, List<List<String>> rows) {
        /** A list of codes and their descriptions has one number in a row at most. */
        boolean hasFigures() {
            return rows.stream()
                    .anyMatch(row ->
                            row.stream().filter(NUMBER.asMatchPredicate()).count() > 1);
        }

        List<String> header() {
            return rows.get(0).stream()
                    .map(cell -> cell.toLowerCase(Locale.ROOT))
                    .toList();
        }
    }

    private SheetChoice() {}

    static List<Sheet> of(List<Sheet> sheets, String wanted) throws IOException {
        if (!wanted.isEmpty()) {
            return List.of(first(sheets, sheet -> sheet.getName().strip().equalsIgnoreCase(wanted))
                    .or(() -> first(
                            sheets,
                            sheet -> Integer.toString(sheet.getIndex() + 1).equals(wanted)))
                    .orElseThrow(() -> new InputException(Names.unknown(
                            "sheet", wanted, sheets.stream().map(Sheet::getName).toList()))));
        }
        List<Start> tables = tables(sheets, FEWEST_COLUMNS);
        if (tables.isEmpty()) {
            tables = tables(sheets, COLUMNS_OF_A_CURVE);
        }
        if (tables.stream().anyMatch(Start::hasFigures)) {
            tables.removeIf(table -> !table.hasFigures());
        }
        List<Sheet> chosen = tables.stream().map(Start::sheet).toList();
        if (tables.stream().map(Start::header).distinct().count() > 1) {
            throw new InputException("the sheets " + names(chosen)
                    + " hold tables with different headers; name one as 'data.sheet' or, for exposure, as"
                    + " 'data.exposure-sheet'. Model points and yield curves need a workbook each");
        }
        return chosen.isEmpty() ? sheets.subList(0, 1) : chosen;
    }

    static String names(List<Sheet> sheets) {
        return sheets.stream().map(sheet -> Fields.quoted(sheet.getName())).collect(Collectors.joining(", "));
    }

    private static Optional<Sheet> first(List<Sheet> sheets, Predicate<Sheet> wanted) {
        return sheets.stream().filter(wanted).findFirst();
    }

    private static List<Start> tables(List<Sheet> sheets, int fewestColumns) throws IOException {
        List<Start> tables = new ArrayList<>();
        for (Sheet sheet : sheets) {
            if (sheet.getVisibility() != SheetVisibility.VISIBLE) {
                continue;
            }
            try (Stream<Row> rows = sheet.openStream()) {
                List<List<String>> wide = rows.limit(SAMPLED_ROWS)
                        .map(row -> XlsxReader.texts(row).stream()
                                .map(String::strip)
                                .filter(text -> !text.isEmpty())
                                .toList())
                        .filter(row -> row.size() >= fewestColumns)
                        .toList();
                if (wide.size() > 1) {
                    tables.add(new Start(sheet, wide));
                }
            }
        }
        return tables;
    }
}
