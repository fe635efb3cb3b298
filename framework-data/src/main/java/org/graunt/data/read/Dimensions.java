package org.graunt.data.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.graunt.api.data.Grid;
import org.graunt.api.input.InputException;
import org.graunt.api.read.Vocabulary;
import org.graunt.data.cells.Cells;
import org.graunt.data.cells.Labels;
import org.graunt.data.cells.Phrases;
import org.graunt.data.split.CrossTable;
import org.graunt.data.split.StreamedTable;

/** The labels in each column of a long table, and what each column is: by its name or, without one, by its labels. */
final class Dimensions {
    /** The role of a column of codes beside the names of the causes. */
    static final String CAUSE_CODE = "cause-code";

    private static final int MOST_LABELS = 2_000;
    private static final List<String> LABEL_ENDS = List.of("-name", "-label");
    private static final List<String> CODE_ENDS = List.of("-code", "-id", "-type", "-typecode", "-sortorder");
    private static final List<String> SINGLE =
            List.of(Vocabulary.YEAR, Vocabulary.AGE, Vocabulary.SEX, Vocabulary.CAUSE);

    private final List<String> columns;
    private final Wording wording;
    private final List<Set<String>> labels = new ArrayList<>();
    private final List<String> roles = new ArrayList<>();

    /** Labels that hold for the whole table. They count as further columns. */
    private final List<String> constants = new ArrayList<>();

    private boolean guessesCauses;

    /**
     * Takes a pass through the table.
     *
     * @param sheet the name of the table's sheet, which counts as the label of one more column; empty if there is none
     * @param mayHaveCauses whether labels that are nothing else are causes
     */
    Dimensions(StreamedTable table, Wording wording, String sheet, boolean mayHaveCauses) {
        this.columns = table.columns();
        this.wording = wording;

        survey(table);
        for (int column = 0; column < columns.size(); column++) {
            roles.add(byName(column));
        }
        if (table instanceof CrossTable) {
            readCorner(table.headings());
        }
        if (!sheet.isEmpty()) {
            addConstant(sheet);
        }
        SINGLE.forEach(this::keepLikeliest);
        nameByLabels(table.source(), mayHaveCauses);
    }

    String role(int column) {
        return roles.get(column);
    }

    Set<String> labels(int column) {
        return labels.get(column);
    }

    /** The first column with a role, or -1. */
    int at(String role) {
        return roles.indexOf(role);
    }

    List<Integer> all(Predicate<String> role) {
        return IntStream.range(0, roles.size())
                .filter(column -> role.test(roles.get(column)))
                .boxed()
                .toList();
    }

    /** Whether labels without a heading were taken for causes only because they are nothing else. */
    boolean guessesCauses() {
        return guessesCauses;
    }

    /** A row's cell, or beyond its last a label of the whole table. */
    String cell(List<String> cells, int column) {
        if (column < cells.size() && column < columns.size()) {
            return cells.get(column);
        }
        if (column < columns.size()) {
            throw new InputException("the row ends after " + cells.size() + " of its " + columns.size()
                    + " cells; complete it, with a separator for each empty cell too");
        }
        return constants.get(column - columns.size());
    }

    /** Whether a role is that of a column of figures. */
    static boolean holdsFigures(String role) {
        return role.equals(Vocabulary.VALUE)
                || role.equals(ColumnRole.DEATHS.key())
                || role.equals(ColumnRole.RATE.key())
                || role.equals(ColumnRole.EXPOSURE.key());
    }

    /** The corner of a matrix may say what its figures are, as {@code mx} above the ages does. */
    private void readCorner(List<String> headings) {
        for (int column = 0; column < columns.size() - 1; column++) {
            boolean namesFigures = holdsFigures(roles.get(column)) || HeadingUnits.isDerived(columns.get(column));
            if (namesFigures && (fits(Vocabulary.AGE, column) || fits(Vocabulary.YEAR, column))) {
                roles.set(column, "");
                addConstant(headings.get(column));
            }
        }
    }

    private void addConstant(String label) {
        constants.add(label);
        labels.add(Set.of(label));
        roles.add("");
    }

    private void survey(StreamedTable table) {
        columns.forEach(column -> labels.add(new LinkedHashSet<>()));
        String[] last = new String[columns.size()];
        table.search(cells -> {
            for (int column = 0; column < Math.min(cells.size(), last.length); column++) {
                String label = cells.get(column);
                if (labels.get(column).size() < MOST_LABELS && !label.equals(last[column])) {
                    labels.get(column).add(label);
                    last[column] = label;
                }
            }
            return true;
        });
    }

    private String byName(int column) {
        return byName(columns, column, wording, labels.get(column));
    }

    /** The role that its name gives a column. Of a code and a label for the same thing, the label is read. */
    static String byName(List<String> columns, int column, Wording wording, Set<String> labels) {
        String name = columns.get(column);
        if (!name.isEmpty() && columns.indexOf(name) < column) {
            return Vocabulary.UNUSED;
        }
        String base = without(without(name, LABEL_ENDS), CODE_ENDS);
        boolean isLabel = !without(name, LABEL_ENDS).equals(name);
        boolean hasOtherLabel = !isLabel
                && (LABEL_ENDS.stream()
                                .anyMatch(end -> columns.contains(base + end)
                                        && !wording.role(base + end, Set.of()).equals(Vocabulary.UNUSED))
                        || (!base.equals(name) && columns.contains(base)));
        if (hasOtherLabel) {
            boolean isCauseCode =
                    name.endsWith("-code") && wording.role(base, Set.of()).equals(Vocabulary.CAUSE);
            return isCauseCode ? CAUSE_CODE : Vocabulary.UNUSED;
        }
        String role = wording.role(name, labels);
        boolean isDate = role.equals(Vocabulary.YEAR) && Wording.isDate(name);
        if (isDate
                && columns.stream()
                        .anyMatch(other -> !Wording.isDate(other)
                                && !other.startsWith(name + "-")
                                && wording.role(other, Set.of()).equals(role))) {
            return Vocabulary.UNUSED;
        }
        // Beside figures, a column named population may as well say whose they are.
        if (name.equals("population")
                && !labels.isEmpty()
                && labels.stream().noneMatch(label -> wording.isFigure(label) || wording.isAge(label))) {
            return name;
        }
        return role.equals(name) && (isLabel || name.endsWith("-code")) ? wording.role(base, labels) : role;
    }

    private static String without(String name, List<String> ends) {
        return ends.stream()
                .filter(name::endsWith)
                .findFirst()
                .map(end -> name.substring(0, name.length() - end.length()))
                .orElse(name);
    }

    /** The corner of a matrix may name what runs across, and two columns may have names for the same thing. */
    private void keepLikeliest(String role) {
        List<Integer> named = all(role::equals);
        int likeliest = named.stream()
                .min(Comparator.comparing((Integer column) -> !fits(role, column))
                        .thenComparing(column -> columns.get(column).length() == 1))
                .orElse(-1);
        for (int column : named) {
            boolean fitsOther =
                    !fits(role, column) && all(String::isEmpty).stream().anyMatch(at -> fits(role, at));
            if (fitsOther && !role.equals(Vocabulary.CAUSE) && !role.equals(Vocabulary.SEX)) {
                roles.set(column, "");
            } else if (column != likeliest) {
                roles.set(column, Vocabulary.UNUSED);
            }
        }
    }

    /** Whether most of a column's labels are of a kind. The few others are then refused where they stand. */
    private boolean fits(String role, int column) {
        Predicate<String> kind = switch (role) {
            case Vocabulary.YEAR -> wording::isYear;
            case Vocabulary.AGE -> label -> wording.isAge(label) && !wording.isYear(label);
            case Vocabulary.SEX ->
                label -> wording.isSex(label) && Labels.sex(label).endsWith("male");
            default -> label -> true;
        };
        Set<String> own = labels.get(column);
        long fitting = own.stream().filter(kind).count();
        return fitting > 0
                && 2 * fitting
                        >= own.size()
                                - own.stream()
                                        .filter(label -> wording.isTotal(label)
                                                || Labels.sex(label).equals(Grid.TOTAL))
                                        .count();
    }

    private void nameByLabels(String file, boolean mayHaveCauses) {
        Map<String, Integer> groups = new HashMap<>();
        for (String role : List.of(Vocabulary.YEAR, Vocabulary.AGE, Vocabulary.SEX)) {
            all(String::isEmpty).stream()
                    .filter(column -> at(role) < 0 && fits(role, column))
                    .max(Comparator.comparing(column -> labels.get(column).size()))
                    .ifPresent(column -> roles.set(column, role));
        }
        for (int column : all(String::isEmpty)) {
            if (namesQuantities(column)) {
                roles.set(column, Vocabulary.MEASURE);
            } else if (labels.get(column).size() <= 1 && !isUnit(column)) {
                roles.set(column, Vocabulary.UNUSED);
            } else if (labels.get(column).size() <= 1) {
                roles.set(column, Vocabulary.MEASURE);
            }
        }
        List<Integer> left = all(String::isEmpty);
        if (mayHaveCauses && at(Vocabulary.CAUSE) < 0 && left.size() > 1) {
            throw new InputException(file + ": neither " + some(left.get(0)) + " nor " + some(left.get(1))
                    + " have a heading, so the causes cannot be told; write 'cause' above or before them,"
                    + " and a name such as 'region' for the others");
        }
        for (int column : left) {
            boolean isCause = mayHaveCauses && at(Vocabulary.CAUSE) < 0;
            guessesCauses |= isCause;
            int count = groups.merge("group", 1, Integer::sum);
            roles.set(column, isCause ? Vocabulary.CAUSE : count == 1 ? "group" : "group-" + count);
        }
    }

    private boolean namesQuantities(int column) {
        return labels.get(column).stream()
                .map(label -> wording.label(Vocabulary.MEASURE, label))
                .anyMatch(label -> label != null
                        && !label.isEmpty()
                        && (Quantity.ofLabel(label).kind() != Quantity.Kind.OTHER || HeadingUnits.isDerived(label)));
    }

    /** Whether the one label of a column, such as a row of units, says that the figures are no plain counts. */
    private boolean isUnit(int column) {
        Quantity.Kind kind = Quantity.ofTitle(List.copyOf(labels.get(column))).kind();
        return kind == Quantity.Kind.OTHER || kind == Quantity.Kind.RATE;
    }

    /** A column's first labels, for a message. */
    String some(int column) {
        return Phrases.list(
                labels.get(column).stream().limit(3).map(Cells::quoted).toList());
    }
}
