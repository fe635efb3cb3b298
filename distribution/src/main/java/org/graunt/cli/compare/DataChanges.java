package org.graunt.cli.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.graunt.api.data.Grid;
import org.graunt.cli.compare.Change.Topic;
import org.graunt.cli.replay.CsvDifference;
import org.graunt.cli.replay.StoredRates;
import org.graunt.cli.replay.StoredRates.Line;
import org.graunt.cli.replay.StoredRates.Series;
import org.graunt.cli.replay.StoredRates.Whose;

/** What changed in the data, as far as the stored observed rates show it. */
final class DataChanges {
    static final String YEARS = "years";

    private DataChanges() {}

    static List<Change> between(StoredRates a, StoredRates b) {
        List<Change> changes = new ArrayList<>();
        names("populations", populations(a), populations(b), all -> Words.count(all.size(), "population"), changes);
        Map<String, List<Change>> byPlace = new LinkedHashMap<>();
        boolean oneCase =
                a.tables().keySet().stream().map(Whose::caseName).distinct().count() == 1;
        a.tables().forEach((whose, ofA) -> {
            Map<Line, Series> ofB = b.tables().get(whose);
            if (ofB != null) {
                byPlace.put(whose.population() + (oneCase ? "" : " in case " + whose.caseName()), between(ofA, ofB));
            }
        });
        changes.addAll(Change.merged(byPlace));
        return changes;
    }

    private static List<String> populations(StoredRates rates) {
        return rates.tables().keySet().stream()
                .map(Whose::population)
                .distinct()
                .toList();
    }

    private static List<Change> between(Map<Line, Series> a, Map<Line, Series> b) {
        List<Change> changes = new ArrayList<>();
        Set<Integer> yearsOfA = observedYears(a);
        Set<Integer> yearsOfB = observedYears(b);
        if (!yearsOfA.equals(yearsOfB)) {
            changes.add(Change.of(
                    Topic.DATA,
                    YEARS,
                    Words.ranges(yearsOfA),
                    Words.ranges(yearsOfB),
                    Words.addsAndDrops(
                            Words.ranges(Words.without(yearsOfB, yearsOfA)),
                            Words.ranges(Words.without(yearsOfA, yearsOfB)))));
        }
        names("ages", observed(a, Line::age), observed(b, Line::age), DataChanges::ageRange, changes);
        names(
                "causes",
                observed(a, Line::cause),
                observed(b, Line::cause),
                all -> Words.count(all.size(), "cause"),
                changes);
        Revisions revisions = new Revisions();
        a.forEach((line, series) -> {
            if (!line.cause().equals(Grid.TOTAL) && b.containsKey(line)) {
                Series other = b.get(line);
                yearsOfA.stream()
                        .filter(yearsOfB::contains)
                        .forEach(year -> revisions.add(line, year, series.observed(year), other.observed(year)));
            }
        });
        if (revisions.revised > 0) {
            changes.add(Change.of(Topic.DATA, "revised rates", "", "", revisions.toString()));
        }
        return changes;
    }

    static Set<Integer> observedYears(Map<Line, Series> lines) {
        return lines.values().stream()
                .flatMap(series -> series.observedYears().boxed())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static List<String> observed(Map<Line, Series> lines, Function<Line, String> label) {
        return lines.entrySet().stream()
                .filter(line -> !line.getKey().cause().equals(Grid.TOTAL)
                        && line.getValue().observedYears().findAny().isPresent())
                .map(line -> label.apply(line.getKey()))
                .distinct()
                .toList();
    }

    private static String ageRange(List<String> ages) {
        return ages.isEmpty() ? "" : ages.get(0) + " to " + ages.get(ages.size() - 1);
    }

    private static void names(
            String item, List<String> a, List<String> b, Function<List<String>, String> text, List<Change> changes) {
        String note =
                Words.addsAndDrops(String.join(", ", Words.without(b, a)), String.join(", ", Words.without(a, b)));
        if (!note.isEmpty()) {
            changes.add(Change.of(Topic.DATA, item, text.apply(a), text.apply(b), note));
        }
    }

    /** Counts the cells that both runs cover and whose observed rates differ. One that was or became missing counts. */
    private static final class Revisions {
        private final Set<Integer> years = new TreeSet<>();
        private int cells;
        private int revised;
        private double largest;
        private String placeOfLargest = "";

        void add(Line line, int year, double a, double b) {
            if (Double.isNaN(a) && Double.isNaN(b)) {
                return;
            }
            cells++;
            if (!CsvDifference.isNear(a, b, 1)) {
                revised++;
                years.add(year);
                if (a > 0 && Math.abs(b / a - 1) > Math.abs(largest)) {
                    largest = b / a - 1;
                    placeOfLargest = line.cause() + " at " + line.age() + " in " + year;
                }
            }
        }

        @Override
        public String toString() {
            return String.format(Locale.ROOT, "%,d of %,d, in %s", revised, cells, Words.ranges(years))
                    + (largest == 0
                            ? ""
                            : String.format(
                                    Locale.ROOT, "; the most is %+.3g%%, for %s", 100 * largest, placeOfLargest));
        }
    }
}
