package org.graunt.data.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntConsumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.graunt.api.data.AgeBand;
import org.graunt.api.read.Vocabulary;
import org.graunt.data.cells.Cells;
import org.graunt.data.cells.Labels;
import org.graunt.data.icd.IcdCodes;
import org.graunt.data.split.DerivedTable;
import org.graunt.data.split.StreamedTable;
import org.graunt.data.split.TextTable;
import org.graunt.data.totals.TotalLabels;
import org.jspecify.annotations.Nullable;

/** The figures of one quantity in a long table, as a table in the tidy layout. */
final class TidyView extends DerivedTable {
    private static final String OPEN = "open";
    private static final String ALL_AGES = "0+";
    private static final int MOST_REMEMBERED = 50_000;

    private final StreamedTable table;
    private final Dimensions dimensions;
    private final Wording wording;
    private final Measures.Series series;
    private final List<Integer> shown;
    private final List<Map<String, Optional<String>>> translations = new ArrayList<>();
    private final List<Integer> flagColumns;
    private final Set<String> flags = new TreeSet<>();
    private final int agePosition;
    private final int causePosition;
    private final int codeColumn;
    private final boolean lacksAges;

    /** For each population, cause and year, the age at which its open band starts. */
    private final Map<List<String>, Integer> openAges = new HashMap<>();

    private TidyView(
            TextTable origin,
            StreamedTable table,
            Dimensions dimensions,
            Wording wording,
            Measures.Series series,
            List<Integer> shown,
            List<String> headings) {
        super(origin, headings);
        this.table = table;
        this.dimensions = dimensions;
        this.wording = wording;
        this.series = series;
        this.shown = shown;
        shown.forEach(column -> translations.add(new HashMap<>()));
        flagColumns = dimensions.all(Vocabulary.FLAG::equals);
        agePosition = headings.indexOf(Vocabulary.AGE);
        causePosition = headings.indexOf(Vocabulary.CAUSE);
        codeColumn = dimensions.at(Dimensions.CAUSE_CODE);
        int age = dimensions.at(Vocabulary.AGE);
        lacksAges = age < 0 || dimensions.labels(age).stream().allMatch(wording::isTotal);
        if (!lacksAges
                && dimensions.labels(age).stream()
                        .anyMatch(label -> OPEN.equals(wording.label(Vocabulary.AGE, label)))) {
            findOpenAges();
        }
    }

    static TidyView of(
            TextTable origin, StreamedTable table, Dimensions dimensions, Wording wording, Measures.Series series) {
        Set<String> hidden = Set.of(
                Vocabulary.AGE,
                Vocabulary.MEASURE,
                Vocabulary.FLAG,
                Vocabulary.UNUSED,
                Vocabulary.PARTS,
                Dimensions.CAUSE_CODE);
        List<Integer> shown = new ArrayList<>(dimensions.all(role -> !hidden.contains(role)
                && !Dimensions.holdsFigures(role)
                && !(series.quantity().isPopulation() && role.equals(Vocabulary.CAUSE))));
        // Populations are named with the sex last, as in BE/female.
        shown.sort(Comparator.comparing(column -> dimensions.role(column).equals(Vocabulary.SEX)));
        List<String> headings =
                new ArrayList<>(shown.stream().map(dimensions::role).toList());
        shown.add(dimensions.at(Vocabulary.AGE));
        headings.addAll(List.of(Vocabulary.AGE, series.quantity().heading()));
        return new TidyView(origin, table, dimensions, wording, series, shown, headings);
    }

    /** Whether the figures are for all ages together. They then stand under the band 0+. */
    boolean lacksAges() {
        return lacksAges;
    }

    /** The flags met so far, in the vocabulary's words. */
    Set<String> flags() {
        return flags;
    }

    @Override
    public void scan(IntConsumer lines, Predicate<List<String>> goOn) {
        scanAsGiven(lines, row -> {
            if (!row.get(agePosition).equals(OPEN)) {
                return goOn.test(row);
            }
            Integer first = openAges.get(seriesOf(row));
            if (first == null || Cells.isMissing(row.get(row.size() - 1))) {
                return true;
            }
            row.set(agePosition, first + "+");
            return goOn.test(row);
        });
    }

    private void scanAsGiven(IntConsumer lines, Predicate<List<String>> goOn) {
        List<String> row = Arrays.asList(new String[shown.size() + 1]);
        table.scan(lines, cells -> !series.rows().test(cells) || !translate(cells, row) || goOn.test(row));
    }

    private void findOpenAges() {
        scanAsGiven(line -> {}, row -> {
            String label = row.get(agePosition);
            if (!label.equals(OPEN) && !TotalLabels.isTotal(label) && !Cells.isMissing(row.get(row.size() - 1))) {
                AgeBand band = Labels.age(label);
                if (band != null && !band.open()) {
                    openAges.merge(seriesOf(row), band.last() + 1, Math::max);
                }
            }
            return true;
        });
    }

    /** The labels other than the age, which is the last of them. */
    private List<String> seriesOf(List<String> row) {
        return List.copyOf(row.subList(0, agePosition));
    }

    /** Fills {@code row}; false if the vocabulary passes it over. */
    private boolean translate(List<String> cells, List<String> row) {
        for (int position = 0; position < shown.size(); position++) {
            String label = position == agePosition && lacksAges
                    ? ALL_AGES
                    : translated(position, dimensions.cell(cells, shown.get(position)));
            if (label == null) {
                return false;
            }
            row.set(position, label);
        }
        if (causePosition >= 0 && codeColumn >= 0) {
            row.set(causePosition, withCodes(row.get(causePosition), dimensions.cell(cells, codeColumn)));
        }
        row.set(shown.size(), figure(cells));
        return true;
    }

    private @Nullable String translated(int position, String label) {
        Map<String, Optional<String>> known = translations.get(position);
        Optional<String> translation = known.get(label);
        if (translation == null) {
            String role = dimensions.role(shown.get(position));
            translation = Optional.ofNullable(wording.label(role, label))
                    .map(role.equals(Vocabulary.YEAR) ? series.years() : UnaryOperator.identity());
            if (known.size() < MOST_REMEMBERED) {
                known.put(label, translation);
            }
        }
        return translation.orElse(null);
    }

    /** A number alone could be any list's, so only codes with a letter are taken for the ICD's. */
    private static String withCodes(String name, String code) {
        boolean isIcd = !code.isEmpty()
                && Character.isLetter(code.charAt(0))
                && IcdCodes.within(code).equals(code);
        return isIcd && !name.endsWith(")") && !TotalLabels.isTotal(name) ? name + " (" + code + ")" : name;
    }

    private String figure(List<String> cells) {
        List<String> own = new ArrayList<>(0);
        String figure = wording.figure(dimensions.cell(cells, series.column()), own::add);
        for (int column : flagColumns) {
            if (column < cells.size() && !cells.get(column).isEmpty()) {
                own.add(cells.get(column));
            }
        }
        for (String flag : own) {
            String meaning = wording.label(Vocabulary.FLAG, flag);
            if (Wording.SUPPRESSED.equals(meaning) && Cells.isMissing(figure)) {
                figure = Wording.SUPPRESSED;
            } else if (meaning != null && !meaning.isEmpty() && flags.size() < MOST_REMEMBERED) {
                flags.add(meaning);
            }
        }
        return figure;
    }
}
