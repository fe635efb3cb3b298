package org.graunt.data.read;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.graunt.api.input.InputException;
import org.graunt.api.read.Vocabulary;
import org.graunt.data.cells.Cells;
import org.graunt.data.cells.Labels;
import org.graunt.data.cells.Numbers;
import org.graunt.data.split.HeaderWords;
import org.graunt.data.totals.TotalLabels;
import org.jspecify.annotations.Nullable;

/** The meaning of a file's words: by the user's mapping, else by the publisher's vocabulary, else as is usual. */
final class Wording implements HeaderWords {
    /** The vocabulary of a file from no known publisher. */
    static final Vocabulary PLAIN = new Vocabulary() {};

    static final String SUPPRESSED = "suppressed";

    private static final Set<String> LABELLING =
            Set.of(Vocabulary.YEAR, Vocabulary.AGE, Vocabulary.SEX, Vocabulary.CAUSE, Vocabulary.MEASURE);
    private static final Set<String> DATES = Set.of("date", "refdate", "referencedate", "stichtag");
    private static final Set<String> MEASURES = Set.of(
            "measure",
            "measures",
            "metric",
            "unit",
            "units",
            "unitofmeasure",
            "indicator",
            "variable",
            "statistic",
            "characteristics",
            "element");
    private static final Set<String> VALUES = Set.of("value", "values", "val", "obsvalue");
    private static final Set<String> ASIDES = Set.of("note", "notes", "comment", "comments", "remark", "remarks");
    private static final Set<String> FLAGS = Set.of("flag", "flags", "obsflag", "obsstatus");

    private final Vocabulary vocabulary;
    private final Map<String, List<String>> mapping;

    Wording(Vocabulary vocabulary, Map<String, List<String>> mapping) {
        this.vocabulary = vocabulary;
        this.mapping = mapping;
    }

    Vocabulary vocabulary() {
        return vocabulary;
    }

    /** Whether a column's name is that of dates, which stand for the years if nothing else does. */
    static boolean isDate(String column) {
        return DATES.contains(ColumnRole.stem(column));
    }

    /** Whether a role is that of a dimension which places a figure or says what it is. */
    static boolean isLabelling(String role) {
        return LABELLING.contains(role);
    }

    /** One of the constants of {@link Vocabulary}, the key of a {@link ColumnRole}, or the name of a key. */
    String role(String column, Set<String> labels) {
        for (Map.Entry<String, List<String>> mapped : mapping.entrySet()) {
            if (mapped.getValue().stream().map(Cells::columnName).anyMatch(column::equals)) {
                return switch (mapped.getKey()) {
                    case "keys", "causes" -> column;
                    case "ignore" -> Vocabulary.UNUSED;
                    default -> mapped.getKey();
                };
            }
        }
        String name = vocabulary.dimension(
                column, labels.stream().map(Cells::spaced).collect(Collectors.toCollection(LinkedHashSet::new)));
        String stem = ColumnRole.stem(name);
        if (DATES.contains(stem)) {
            return Vocabulary.YEAR;
        }
        if (HeadingUnits.isDerived(name)) {
            return name;
        }
        if (MEASURES.contains(stem) || VALUES.contains(stem) || FLAGS.contains(stem)) {
            return MEASURES.contains(stem)
                    ? Vocabulary.MEASURE
                    : VALUES.contains(stem) ? Vocabulary.VALUE : Vocabulary.FLAG;
        }
        return ColumnRole.named(stem).map(ColumnRole::key).orElse(name);
    }

    /** The label as the tidy layout writes it, or null if its rows are passed over. */
    @Nullable
    String label(String role, String label) {
        String translated = vocabulary.label(role, Cells.spaced(label));
        if (translated == null || !(role.equals(Vocabulary.YEAR) || role.equals(Vocabulary.AGE))) {
            return translated;
        }
        // R makes the headings 2019, 65-69 and 85+ into X2019, X65.69 and X85.
        return translated.matches("X\\d+(\\.\\d*)?")
                ? translated.substring(1).replaceFirst("\\.$", "+").replace('.', '-')
                : translated;
    }

    /** The figure in a cell. The letters after it, as in {@code 123 p}, {@code : c} or {@code [x]}, go to {@code flags}. */
    String figure(String cell, Consumer<String> flags) {
        if (Labels.isDigits(cell)) {
            return cell;
        }
        String text = vocabulary.figure(cell);
        char last = text.isEmpty() ? '0' : text.charAt(text.length() - 1);
        Matcher flagged = Character.isDigit(last) ? null : Flagged.FORM.matcher(text);
        if (flagged == null || !flagged.matches()) {
            return text;
        }
        flags.accept(flagged.group("spaced") != null ? flagged.group("spaced") : flagged.group("bracketed"));
        return Cells.trim(flagged.group("figure"));
    }

    @Override
    public boolean isYear(String label) {
        String year = label(Vocabulary.YEAR, label);
        return year != null && (CountingDay.of(year).isPresent() || parses(() -> Labels.years(year)));
    }

    @Override
    public boolean isAge(String label) {
        String age = label(Vocabulary.AGE, label);
        return age != null && parses(() -> Labels.age(age));
    }

    private static boolean parses(Runnable parser) {
        try {
            parser.run();
            return true;
        } catch (InputException notOne) {
            return false;
        }
    }

    @Override
    public boolean isSex(String label) {
        String sex = label(Vocabulary.SEX, label);
        return sex != null
                && !Numbers.looksNumeric(sex)
                && Set.of("female", "male", "total").contains(Labels.sex(sex));
    }

    @Override
    public boolean isTotal(String label) {
        String age = label(Vocabulary.AGE, label);
        return age != null && TotalLabels.isTotal(age);
    }

    @Override
    public boolean isDimension(String name) {
        String column = Cells.columnName(name);
        String role = role(column, Set.of());
        return !column.isEmpty() && (isLabelling(role) || TidyColumns.isKey(role, mapping));
    }

    @Override
    public boolean isAside(String heading) {
        return ASIDES.contains(Labels.bare(heading));
    }

    @Override
    public boolean isFigure(String text) {
        String figure = figure(text, flags -> {});
        return Numbers.looksNumeric(figure) || TidyReader.isUnknown(figure);
    }

    /** Compiled only when a file needs it. The letters are those of SDMX; k and m could be units, and are not among them. */
    private static final class Flagged {
        static final Pattern FORM = Pattern.compile("(?<figure>:|[\\d.,' ]{0,40}?)"
                + "(?: (?<spaced>[bcdefinprsuz]{0,4}(?:@[A-Z])?)| ?\\[(?<bracketed>[a-z]{1,3})])");
    }
}
