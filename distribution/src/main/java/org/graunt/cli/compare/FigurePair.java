package org.graunt.cli.compare;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.cli.compare.FigureFile.Row;
import org.graunt.cli.replay.CsvDifference;

/**
 * A figure in both runs, or in one of them.
 *
 * @param labels A's, or B's if A lacks the figure
 * @param yearOfB its year in B; empty if it has none there
 * @param isMain whether it is shown before the others
 */
public record FigurePair(
        Map<String, String> labels, String yearOfB, Match match, boolean isMain, List<Difference> differences) {
    /** How the two runs' figures answer to each other. */
    public enum Match {
        BOTH,
        YEAR_MOVED,
        ONLY_A,
        ONLY_B;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** Every figure of a file: A's in their order, and then those that only B has. */
    static List<FigurePair> of(FigureFile file, Side a, Side b) {
        List<Row> ofA = file.read(a.run());
        List<Row> ofB = file.read(b.run());
        Map<Map<String, String>, Deque<Integer>> free = new HashMap<>();
        for (int i = 0; i < ofB.size(); i++) {
            free.computeIfAbsent(ofB.get(i).labels(), labels -> new ArrayDeque<>())
                    .add(i);
        }
        YearMoves moves = new YearMoves(a, ofA, b, ofB);
        Map<Integer, Row> partners = new HashMap<>();
        for (Function<Row, Map<String, String>> sought :
                List.<Function<Row, Map<String, String>>>of(row -> inYear(row, moves.inB(row)), Row::labels)) {
            for (int i = 0; i < ofA.size(); i++) {
                Deque<Integer> found = free.get(sought.apply(ofA.get(i)));
                if (!partners.containsKey(i) && found != null && !found.isEmpty()) {
                    partners.put(i, ofB.get(found.remove()));
                }
            }
        }
        List<FigurePair> pairs = new ArrayList<>();
        IntStream.range(0, ofA.size())
                .forEach(i -> pairs.add(pair(file, a, ofA.get(i), b, partners.getOrDefault(i, Row.NONE))));
        free.values().stream()
                .flatMap(Deque::stream)
                .sorted()
                .forEach(i -> pairs.add(pair(file, a, Row.NONE, b, ofB.get(i))));
        return pairs;
    }

    private static Map<String, String> inYear(Row row, String year) {
        Map<String, String> labels = new LinkedHashMap<>(row.labels());
        labels.replace("year", year);
        return labels;
    }

    private static FigurePair pair(FigureFile file, Side a, Row inA, Side b, Row inB) {
        Row either = inA.equals(Row.NONE) ? inB : inA;
        Match shared = inA.label("year").equals(inB.label("year")) ? Match.BOTH : Match.YEAR_MOVED;
        Match match = inA.equals(Row.NONE) ? Match.ONLY_B : inB.equals(Row.NONE) ? Match.ONLY_A : shared;
        double largest = Stream.concat(inA.numbers().values().stream(), inB.numbers().values().stream())
                .mapToDouble(Math::abs)
                .reduce(1, Math::max);
        double pathsOfA = a.paths(either.label("case"));
        double pathsOfB = b.paths(either.label("case"));
        List<Difference> differences = new ArrayList<>();
        for (String column : Words.union(inA.numbers().keySet(), inB.numbers().keySet())) {
            if (!column.equals("se") && !column.startsWith("se-")) {
                double x = inA.number(column);
                double y = inB.number(column);
                double error = Double.isNaN(y - x)
                        ? Double.NaN
                        : errorOfChange(error(inA, column, pathsOfA), pathsOfA, error(inB, column, pathsOfB), pathsOfB);
                differences.add(new Difference(column, x, y, CsvDifference.isNear(x, y, largest) ? 0 : y - x, error));
            }
        }
        return new FigurePair(either.labels(), inB.label("year"), match, file.isMain(either.labels()), differences);
    }

    private static double error(Row row, String column, double paths) {
        return switch (column) {
            case "central" -> row.number("se");
            case "mean" -> row.number("sd") / Math.sqrt(paths);
            default -> row.number("se-" + column);
        };
    }

    /** That of independent draws. A run that stored no error is given the other's, scaled to its own paths. */
    private static double errorOfChange(double ofA, double pathsOfA, double ofB, double pathsOfB) {
        return Math.hypot(
                Double.isNaN(ofA) ? ofB * Math.sqrt(pathsOfB / pathsOfA) : ofA,
                Double.isNaN(ofB) ? ofA * Math.sqrt(pathsOfA / pathsOfB) : ofB);
    }

    /** Empty if the figure has no such label. */
    public String label(String column) {
        return labels.getOrDefault(column, "");
    }

    /** Its year in A; empty if it has none there. */
    public String yearOfA() {
        return match == Match.ONLY_B ? "" : label("year");
    }

    public boolean isInBoth() {
        return match == Match.BOTH || match == Match.YEAR_MOVED;
    }

    /** Whether a number that both runs have differs by more than rounding. */
    public boolean hasChanged() {
        return differences.stream().anyMatch(difference -> Math.abs(difference.change()) > 0);
    }

    public Optional<Difference> difference(String statistic) {
        return differences.stream()
                .filter(each -> each.statistic().equals(statistic))
                .findFirst();
    }
}
