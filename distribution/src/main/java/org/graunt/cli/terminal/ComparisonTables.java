package org.graunt.cli.terminal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.api.Valuation;
import org.graunt.api.data.Grid;
import org.graunt.cli.compare.Change;
import org.graunt.cli.compare.Change.Topic;
import org.graunt.cli.compare.CheckChanges;
import org.graunt.cli.compare.Comparison;
import org.graunt.cli.compare.Difference;
import org.graunt.cli.compare.FigureFile;
import org.graunt.cli.compare.FigurePair;
import org.graunt.cli.compare.FigurePair.Match;
import org.graunt.cli.compare.RateChange;
import org.graunt.cli.compare.Summary;
import org.graunt.core.results.ScenarioOutcome;

/** A comparison on the terminal: checks that newly fail, the main figures that differ, and then what may be why. */
public final class ComparisonTables {
    private static final int MOST_FIGURES = 48;
    private static final int MOST_LINES = 16;
    private static final int LONGEST_TEXT = 100;

    private final Comparison comparison;
    private final PrintWriter out;

    public ComparisonTables(Comparison comparison, PrintWriter out) {
        this.comparison = comparison;
        this.out = out;
    }

    public void print() {
        out.println(TerminalTable.printable(
                "A is " + comparison.a().name() + ", and B is " + comparison.b().name()));
        out.println();
        list(
                "Checks that fail in B alone",
                comparison.changes().stream()
                        .filter(CheckChanges::isNewFailure)
                        .map(check -> where(check) + check.item() + ": " + check.note()));
        comparison
                .leading()
                .ifPresentOrElse(
                        this::figures,
                        () -> list(
                                "Death rates from all causes, in the last year that both runs project",
                                lastYears().stream()
                                        .filter(RateChange::hasMoved)
                                        .map(rate -> line(rate, rate.central()))));
        list("Inputs", changes(Topic.FILE, Topic.DATA));
        list(
                "New years of data, against A's projection of all causes",
                comparison.rates().stream()
                        .filter(rate -> rate.cause().equals(Grid.TOTAL) && !Double.isNaN(rate.experience()))
                        .map(rate -> line(rate, rate.experience())));
        list("Assumptions", changes(Topic.ASSUMPTION));
        list(
                "Software",
                Stream.concat(
                        changes(Topic.VERSION),
                        comparison.changes(Topic.CORRECTION).stream()
                                .map(each -> "corrected in " + each.a() + each.b() + ": " + each.item() + " ("
                                        + each.note() + ")")));
        list(
                "Results that are not as their run wrote them",
                comparison.changes(Topic.RESULT).stream()
                        .map(each -> each.item() + ":" + (each.a().isEmpty() ? "" : " " + each.a() + " in A")
                                + (each.a().isEmpty() || each.b().isEmpty() ? "" : ",")
                                + (each.b().isEmpty() ? "" : " " + each.b() + " in B")));
        Summary.of(comparison).forEach(sentence -> out.println(TerminalTable.printable(sentence)));
    }

    private Collection<RateChange> lastYears() {
        Map<Object, RateChange> last = new LinkedHashMap<>();
        comparison.rates().stream()
                .filter(rate -> rate.cause().equals(Grid.TOTAL))
                .forEach(rate -> last.put(rate.whose(), rate));
        return last.values();
    }

    private static String line(RateChange rate, double change) {
        String caseName = rate.whose().caseName();
        return "[" + rate.whose().population() + (caseName.equals("base") ? "" : " in case " + caseName) + "] "
                + rate.year() + ": " + percent(change);
    }

    private Stream<String> changes(Topic... topics) {
        return comparison.changes(topics).stream().map(change -> {
            String values = change.a().isEmpty() && change.b().isEmpty()
                    ? ""
                    : shortened(change.a()) + " -> " + shortened(change.b());
            String note = change.note().length() > 2 * LONGEST_TEXT ? shortened(change.note()) : change.note();
            return where(change)
                    + (change.item().isEmpty() ? "" : change.item() + ": ")
                    + values
                    + (values.isEmpty() || note.isEmpty() ? "" : "; ")
                    + note;
        });
    }

    private static String where(Change change) {
        return change.where().isEmpty() ? "" : "[" + shortened(change.where()) + "] ";
    }

    private static String shortened(String text) {
        return text.isEmpty()
                ? "(none)"
                : text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "..." : text;
    }

    private void list(String title, Stream<String> items) {
        List<String> lines = items.toList();
        if (!lines.isEmpty()) {
            out.println(title);
            lines.stream().limit(MOST_LINES).forEach(line -> out.println("  " + TerminalTable.printable(line)));
            if (lines.size() > MOST_LINES) {
                out.println("  and " + (lines.size() - MOST_LINES) + " more in the files");
            }
            out.println();
        }
    }

    /**
     * Where there are too many, the baseline's go before the scenarios', and the valuations take turns, so that a life table
     * leaves room for the others.
     */
    private static List<FigurePair> chosen(List<FigurePair> pairs) {
        Map<List<String>, Integer> counts = new HashMap<>();
        int[] turns = new int[pairs.size()];
        for (int i = 0; i < turns.length; i++) {
            List<String> owner = Stream.of("population", "case", "scenario", "valuation")
                    .map(pairs.get(i)::label)
                    .toList();
            turns[i] = counts.merge(owner, 1, Integer::sum);
        }
        Comparator<Integer> baselineFirst =
                Comparator.comparing(i -> !pairs.get(i).label("scenario").equals(ScenarioOutcome.BASELINE));
        return IntStream.range(0, turns.length)
                .boxed()
                .sorted(baselineFirst.thenComparingInt(i -> turns[i]))
                .limit(MOST_FIGURES)
                .sorted(baselineFirst.thenComparingInt(i -> i))
                .map(pairs::get)
                .toList();
    }

    private void figures(FigureFile file) {
        List<FigurePair> differing = comparison.figures().getOrDefault(file, List.of()).stream()
                .filter(pair -> pair.isMain() && (pair.hasChanged() || !pair.isInBoth()))
                .toList();
        List<FigurePair> shown = chosen(differing);
        if (shown.isEmpty()) {
            return;
        }
        List<String> labels =
                file == FigureFile.VALUES ? List.of("population", "case", "scenario", "valuation") : file.labels();
        List<String> quantiles = outerQuantiles(shown);
        List<String> headings = new ArrayList<>(labels);
        headings.addAll(List.of("year", file == FigureFile.BACKTEST_SUMMARY ? "error in A" : "A", "B", "change", "%"));
        quantiles.forEach(quantile -> headings.add("in " + quantile + " "));
        TerminalTable table = new TerminalTable(labels.size() + 1, headings.toArray(String[]::new));
        boolean cases = differing.stream().anyMatch(pair -> !pair.label("case").equals("base"));
        for (FigurePair pair : shown) {
            List<String> cells = new ArrayList<>();
            labels.forEach(label -> cells.add(label.equals("case") && !cases ? "" : label(pair, label)));
            cells.add(years(pair));
            pair.difference(file.leading()).ifPresent(central -> cells.addAll(numbers(pair, central, quantiles)));
            while (cells.size() < headings.size()) {
                cells.add("");
            }
            table.add(cells.toArray(String[]::new));
        }
        table.print(out);
        List<String> notes = new ArrayList<>();
        if (shown.stream()
                .flatMap(pair -> pair.differences().stream())
                .anyMatch(each -> each.isWithinError()
                        && (quantiles.contains(each.statistic())
                                || each.statistic().equals(file.leading())))) {
            notes.add("~ marks a change that is within Monte Carlo error.");
        }
        if (differing.size() > shown.size()) {
            notes.add((differing.size() - shown.size()) + " more main figures differ; see compare-" + file.stem()
                    + ".csv.");
        }
        if (!notes.isEmpty()) {
            out.println(String.join(" ", notes));
            out.println();
        }
    }

    private static List<String> outerQuantiles(List<FigurePair> pairs) {
        List<String> all = pairs.stream()
                .flatMap(pair -> pair.differences().stream())
                .filter(each -> each.statistic().matches("q[01](\\.\\d+)?") && !Double.isNaN(each.change()))
                .map(Difference::statistic)
                .distinct()
                .sorted()
                .toList();
        return all.size() <= 2 ? all : List.of(all.get(0), all.get(all.size() - 1));
    }

    private static String label(FigurePair pair, String column) {
        if (!column.equals("valuation")) {
            return column.equals("population") && pair.label(column).isEmpty() ? "(all)" : pair.label(column);
        }
        return pair.label("valuation")
                + (Valuation.VALUE.equals(pair.label("measure")) ? "" : " " + pair.label("measure"))
                + (pair.label("cause").isEmpty() ? "" : " " + pair.label("cause"))
                + (pair.label("age").isEmpty() ? "" : " at " + pair.label("age"));
    }

    private static String years(FigurePair pair) {
        return pair.match() == Match.YEAR_MOVED ? pair.yearOfA() + " -> " + pair.yearOfB() : pair.label("year");
    }

    private static List<String> numbers(FigurePair pair, Difference central, List<String> quantiles) {
        double scale = Stream.of(central.a(), central.b())
                .filter(Double::isFinite)
                .mapToDouble(Math::abs)
                .reduce(0, Math::max);
        List<String> cells = new ArrayList<>(List.of(
                Double.isNaN(central.a()) ? "" : TerminalTable.beside(central.a(), scale),
                Double.isNaN(central.b()) ? "" : TerminalTable.beside(central.b(), scale),
                pair.isInBoth() ? change(central, scale) : pair.match() == Match.ONLY_A ? "only in A " : "only in B ",
                percent(central.relative())));
        quantiles.forEach(quantile -> cells.add(
                pair.difference(quantile).map(each -> change(each, scale)).orElse("")));
        return cells;
    }

    private static String change(Difference difference, double scale) {
        double change = difference.change();
        return Double.isNaN(change)
                ? ""
                : (change > 0 ? "+" : "")
                        + TerminalTable.beside(change, scale)
                        + (difference.isWithinError() ? "~" : " ");
    }

    private static String percent(double share) {
        return Double.isFinite(share) ? (share > 0 ? "+" : "") + TerminalTable.fixed(100 * share, 2) + "%" : "";
    }
}
