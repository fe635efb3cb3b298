package org.graunt.cli.compare;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.graunt.api.Valuation;
import org.graunt.cli.compare.FigureFile.Row;

/**
 * Finds the year of B that answers to a figure's year in A. A valuation starts in the first projected year unless it says
 * otherwise, so another year of data moves it on, and with it every reserve. A year that was retyped moves it likewise.
 */
final class YearMoves {
    private final Years a;
    private final Years b;

    YearMoves(Side a, List<Row> rowsOfA, Side b, List<Row> rowsOfB) {
        this.a = new Years(a, rowsOfA);
        this.b = new Years(b, rowsOfB);
    }

    /** The label of the year in B, which is the row's own unless its valuation moved. */
    String inB(Row ofA) {
        if (ofA.label("year").isEmpty()) {
            return "";
        }
        int year = Integer.parseInt(ofA.label("year"));
        List<Integer> starts = a.starts(ofA);
        Map<Integer, Integer> moves = moves(starts, b.starts(ofA));
        NavigableSet<Integer> years = a.of(ofA, ofA.label("measure"));
        // A measure that runs on from its start, as a reserve does, moves as a whole.
        int start = starts.containsAll(years) ? year : years.first();
        return Integer.toString(year + moves.getOrDefault(start, start) - start);
    }

    /** A start moves to the one in its place in B's list, unless either year is in both lists. */
    private static Map<Integer, Integer> moves(List<Integer> ofA, List<Integer> ofB) {
        Map<Integer, Integer> moves = new HashMap<>();
        if (ofA.size() == ofB.size()) {
            IntStream.range(0, ofA.size())
                    .filter(i -> !ofB.contains(ofA.get(i)) && !ofA.contains(ofB.get(i)))
                    .forEach(i -> moves.put(ofA.get(i), ofB.get(i)));
        }
        return moves;
    }

    /** The years in which one run has each measure. */
    private static final class Years {
        private final Side side;
        private final Map<List<String>, NavigableSet<Integer>> byMeasure = new HashMap<>();

        Years(Side side, List<Row> rows) {
            this.side = side;
            rows.stream()
                    .filter(row -> !row.label("year").isEmpty())
                    .forEach(row -> byMeasure
                            .computeIfAbsent(key(row, row.label("measure")), key -> new TreeSet<>())
                            .add(Integer.valueOf(row.label("year"))));
        }

        private static List<String> key(Row row, String measure) {
            return List.of(row.label("population"), row.label("case"), row.label("valuation"), measure);
        }

        /** Those of a measure of the row's valuation. */
        NavigableSet<Integer> of(Row row, String measure) {
            return byMeasure.getOrDefault(key(row, measure), new TreeSet<>());
        }

        /** The years in which the row's valuation starts; none for one that gives a history. */
        List<Integer> starts(Row row) {
            Map<?, ?> options =
                    side.setting(row.label("case"), "valuations", row.label("valuation")) instanceof Map<?, ?> keys
                            ? keys
                            : Map.of();
            if (options.get("year") != null) {
                return Side.wholeNumbers(options.get("year"));
            }
            NavigableSet<Integer> years = of(row, Valuation.VALUE);
            boolean hasStart = years.size() == 1 || (options.containsKey("year") && !years.isEmpty());
            return hasStart ? List.of(years.first()) : List.of();
        }
    }
}
