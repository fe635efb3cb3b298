package org.graunt.data.split;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.graunt.api.input.InputException;
import org.graunt.api.read.Sink;
import org.graunt.api.read.Vocabulary;
import org.graunt.data.cells.Cells;
import org.graunt.data.cells.Numbers;

/**
 * A table with labels above its figures, as a long one with a row for each figure. Its columns are the settings that
 * stand above the header, the section, the stub, the rows of the header, and the figure. A file may hold several blocks
 * with the same header.
 */
public final class CrossTable extends DerivedTable {
    private static final int MOST_DIGITS = 15;

    private final TextTable text;
    private final Shape shape;
    private final Map<List<String>, List<Integer>> columnsByLabels = new LinkedHashMap<>();
    private final List<Integer> unlabelled = new ArrayList<>();
    private final UnaryOperator<String> figures;

    /**
     * What the start of the file shows.
     *
     * @param settings the names in lines such as {@code Sex:,Male}
     * @param packed the number of labels that the first column joins with commas
     */
    private record Shape(CrossHeader header, HeaderWords words, List<String> settings, int packed) {
        int section() {
            return settings.size();
        }

        int firstStub() {
            return section() + 1;
        }

        int firstAcross() {
            return firstStub() + header.stubWidth() + packed - 1;
        }
    }

    private CrossTable(
            TextTable text, Shape shape, List<String> headings, Set<Integer> added, UnaryOperator<String> figures) {
        super(text, headings);
        this.text = text;
        this.shape = shape;
        this.figures = figures;
        int column = shape.header.stubWidth();
        for (List<String> labels : shape.header.columnLabels()) {
            List<String> kept = new ArrayList<>(labels);
            if (labels.isEmpty()) {
                unlabelled.add(column);
            } else if (added.isEmpty()) {
                // Columns with the same labels stay apart, to be refused as repeated cells.
                kept.add(Integer.toString(column));
                columnsByLabels.put(kept, List.of(column));
            } else {
                added.forEach(at -> kept.set(at - shape.firstAcross(), ""));
                columnsByLabels.computeIfAbsent(kept, key -> new ArrayList<>()).add(column);
            }
            column++;
        }
    }

    /** The table, if the file starts as one does. */
    public static Optional<CrossTable> of(TextTable text, HeaderWords words) {
        return CrossHeader.find(
                        text.sample().stream()
                                .map(record -> withoutAsides(record, words))
                                .toList(),
                        words)
                .map(header -> {
                    List<String> settings = text.sample().subList(0, header.first()).stream()
                            .filter(record -> record.size() == 2)
                            .map(CrossTable::settingName)
                            .filter(words::isDimension)
                            .distinct()
                            .toList();
                    // A corner such as "sex,age\year" names the labels in the first column, and then those across.
                    List<String> stub = header.stubNames().stream()
                            .map(name -> name.split("\\\\", -1)[0])
                            .toList();
                    List<String> packed = header.stubNames().get(0).contains("\\")
                            ? List.of(stub.get(0).split(",", -1))
                            : stub.subList(0, 1);
                    List<String> headings = Stream.of(
                                    settings,
                                    List.of(""),
                                    packed,
                                    stub.subList(1, stub.size()),
                                    header.rowNames(),
                                    List.of(Vocabulary.VALUE))
                            .flatMap(List::stream)
                            .toList();
                    Shape shape = new Shape(header, words, settings, packed.size());
                    return new CrossTable(text, shape, headings, Set.of(), UnaryOperator.identity());
                });
    }

    private static List<String> withoutAsides(List<String> record, HeaderWords words) {
        int size = record.size();
        while (size > 2 && words.isAside(record.get(size - 1))) {
            size--;
        }
        return record.subList(0, size);
    }

    /** The same table with its figures, which must translate to whole numbers, added up over these rows of the header. */
    public CrossTable addedOver(Set<Integer> columns, UnaryOperator<String> translation) {
        return new CrossTable(text, shape, headings(), columns, translation);
    }

    /** Whether a column of this table comes from a row of the header. */
    public boolean isAcross(int column) {
        return column >= shape.firstAcross();
    }

    /** Whether years or ages run across the columns. */
    public boolean hasAxis() {
        return shape.header.hasAxis();
    }

    /** Whether a year stands on a line of its own, or in a setting, before the first row. */
    public boolean hasYearAbove() {
        return text.sample().stream()
                .limit(shape.header.first() + shape.header.rows().size() + 1L)
                .anyMatch(record ->
                        (record.size() == 1 || isSetting(record)) && shape.words.isYear(record.get(record.size() - 1)));
    }

    public int headerRows() {
        return shape.header.labelRows().size();
    }

    /** The lines above the header, without the settings. */
    public List<String> title() {
        return text.sample().subList(0, shape.header.first()).stream()
                .filter(record -> TableLayout.filled(record) > 0 && !isSetting(record))
                .map(record -> String.join(",", record))
                .toList();
    }

    private static boolean isSetting(List<String> record) {
        return record.size() == 2 && CrossHeader.isSetting(record.get(0));
    }

    private static String settingName(List<String> record) {
        return Cells.trim(record.get(0).replaceFirst(":$", ""));
    }

    @Override
    public void scan(IntConsumer lines, Predicate<List<String>> goOn) {
        WrongRows wrong = new WrongRows(source());
        Pass pass = new Pass(wrong, goOn);
        wrong.during(() -> text.records(records -> {
            try {
                lines.accept(records.line());
                return pass.take(records);
            } catch (InputException e) {
                return wrong.add(records.line(), e);
            }
        }));
        text.requireFewPassedOver(pass.passedOver);
    }

    /** The state of one pass through the file. */
    private final class Pass {
        private final WrongRows wrong;
        private final Predicate<List<String>> goOn;
        private final CrossHeader header = shape.header;
        private final int width = header.width();
        private final List<List<String>> headerRecords =
                text
                        .sample()
                        .subList(header.first(), header.first() + header.rows().size())
                        .stream()
                        .filter(record -> TableLayout.filled(record) > 0)
                        .toList();
        private final int widthWithAsides = Math.max(
                width, headerRecords.stream().mapToInt(List::size).max().orElse(0));
        private final String[] row = new String[headings().size()];
        private final List<String> cellsOfRow = Arrays.asList(row);
        private final String[] stub = new String[header.stubWidth()];
        private int position;
        private int noteLine;
        private int passedOver;

        Pass(WrongRows wrong, Predicate<List<String>> goOn) {
            this.wrong = wrong;
            this.goOn = goOn;
            Arrays.fill(row, "");
            Arrays.fill(stub, "");
        }

        boolean take(Records records) {
            List<String> shown = TableLayout.shortened(text.shown(records));
            String first = shown.get(0);
            if (headerRecords.contains(shown)) {
                noteLine = 0;
                Arrays.fill(stub, "");
            } else if (isSetting(shown) || (position < header.first() && shown.size() == 2)) {
                int setting = shape.settings.indexOf(settingName(shown));
                if (setting >= 0) {
                    row[setting] = shown.get(1);
                }
            } else if (shown.size() == 1 && isSection(records)) {
                row[shape.section()] = first;
            } else if (position >= header.first() && isRow(shown)) {
                if (noteLine > 0) {
                    wrong.addStrayText(noteLine);
                    noteLine = 0;
                }
                return readRow(records, shown);
            } else if (TableLayout.filled(shown) > 0 && !first.startsWith("#") && noteLine == 0) {
                noteLine = records.line();
            }
            position++;
            return ++passedOver <= TextTable.MOST_EMPTY_ROWS;
        }

        /** A sex or a year on a line of its own holds for the rows below, unless it is a row without figures. */
        private boolean isSection(Records records) {
            String label = records.cells().get(0);
            boolean mayBeRow = position >= header.first() && stub.length == 1 && row[shape.section()].isEmpty();
            return shape.words.isSex(label) || (shape.words.isYear(label) && !(mayBeRow && !stub[0].isEmpty()));
        }

        private boolean isRow(List<String> shown) {
            if (TextTable.startsNote(shown.get(0))) {
                return false;
            }
            if (shown.size() > stub.length) {
                return noteLine == 0 || CrossHeader.hasFigures(shown, stub.length, shape.words);
            }
            String last = shown.get(shown.size() - 1);
            return noteLine == 0
                    && shown.size() == stub.length
                    && (shape.words.isAge(last) || shape.words.isYear(last));
        }

        private boolean readRow(Records records, List<String> shown) {
            List<String> cells = records.cells();
            boolean isShort = cells.size() < width && !text.isSheet();
            if (isShort && !CrossHeader.hasFigures(shown, stub.length, shape.words) && shown.size() > stub.length) {
                noteLine = records.line();
                return true;
            }
            if (isShort || shown.size() > widthWithAsides) {
                throw new InputException(
                        "the row has " + (isShort ? cells : shown).size() + " cells but the header has " + width
                                + (records.ended() ? "; give it a cell for each column" : "; the file seems cut off"));
            }
            for (int column : unlabelled) {
                if (column < shown.size() && !shown.get(column).isEmpty()) {
                    throw new InputException("column " + (column + 1) + " has a figure but no label above it");
                }
            }
            readStub(cells);
            for (Map.Entry<List<String>, List<Integer>> column : columnsByLabels.entrySet()) {
                for (int at = shape.firstAcross(); at < row.length - 1; at++) {
                    row[at] = column.getKey().get(at - shape.firstAcross());
                }
                try {
                    row[row.length - 1] = figure(cells, column.getValue());
                    if (!goOn.test(cellsOfRow)) {
                        return false;
                    }
                } catch (InputException e) {
                    throw e.at("under "
                            + Cells.quoted(Cells.spaced(
                                    String.join(" ", cellsOfRow.subList(shape.firstAcross(), row.length - 1)))));
                }
            }
            return true;
        }

        /** An outer label is written once for all the rows that it holds for. */
        private void readStub(List<String> cells) {
            if (!cells.get(0).isEmpty()
                    && cells.get(0).equals(header.stubNames().get(0))) {
                throw new InputException(
                        "this header differs from the first one; save each table as a file of its own");
            }
            boolean continues = true;
            for (int column = 0; column < stub.length; column++) {
                String cell = cell(cells, column);
                continues &= column < stub.length - 1 && (cell.isEmpty() || cell.equals(Sink.MERGED));
                stub[column] = continues ? stub[column] : cell;
            }
            String[] packed = shape.packed > 1 ? stub[0].split(",", -1) : new String[] {stub[0]};
            if (packed.length != shape.packed) {
                throw new InputException("the first cell needs " + shape.packed
                        + " labels between commas, as its heading has; found " + Cells.quoted(stub[0]));
            }
            System.arraycopy(packed, 0, row, shape.firstStub(), packed.length);
            System.arraycopy(stub, 1, row, shape.firstStub() + packed.length, stub.length - 1);
        }

        private String figure(List<String> cells, List<Integer> columns) {
            if (columns.size() == 1) {
                return cell(cells, columns.get(0));
            }
            long sum = 0;
            for (int column : columns) {
                String part = figures.apply(cell(cells, column));
                if (part.length() <= MOST_DIGITS && part.matches("-?\\d+")) {
                    sum += Long.parseLong(part);
                } else if (Numbers.looksNumeric(part)) {
                    throw new InputException(
                            "column " + (column + 1) + ": needs a whole number; found " + Cells.quoted(part));
                } else {
                    // A sum with an unknown part is unknown, and one with a damaged part is refused as that is.
                    return part;
                }
            }
            return Long.toString(sum);
        }

        private static String cell(List<String> cells, int column) {
            return column < cells.size() ? cells.get(column) : "";
        }
    }
}
