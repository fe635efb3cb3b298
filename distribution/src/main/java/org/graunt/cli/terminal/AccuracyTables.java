package org.graunt.cli.terminal;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.io.PrintWriter;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import org.graunt.api.data.Span;
import org.graunt.core.results.Accuracy;
import org.graunt.core.results.ValueForecast;

/** Prints a backtest's errors of life expectancy and of the annuity, for all populations together. */
public final class AccuracyTables {
    private AccuracyTables() {}

    /** One table for each measure, with the widest ranges of years ahead. */
    public static void print(List<Accuracy> accuracy, PrintWriter out) {
        accuracy.stream()
                .filter(row -> row.population() == null)
                .collect(groupingBy(row -> List.of(row.measure(), row.ages()), LinkedHashMap::new, toList()))
                .values()
                .forEach(rows -> printMeasure(rows, out));
        if (!accuracy.isEmpty()) {
            out.println("error: mean absolute error; bias: below zero, people lived longer than was forecast");
            out.println(
                    "ratio: error over that of Lee-Miller, which is Lee-Carter on all causes and the last 20 years");
        }
    }

    private static void printMeasure(List<Accuracy> rows, PrintWriter out) {
        boolean annuity = rows.get(0).measure().equals(ValueForecast.ANNUITY);
        String ages = rows.get(0).ages();
        out.println(
                annuity
                        ? "Annuity from age " + ages + " over the years ahead, in % of its observed value"
                        : "Life expectancy over ages " + ages + ", in years");
        double unit = annuity ? 100 : 1;
        TerminalTable table =
                new TerminalTable(2, "years ahead", "case", "forecasts", "error", "bias", "coverage", "ratio");
        rows.stream()
                .filter(row -> rows.stream().noneMatch(other -> isInside(row.ahead(), other.ahead())))
                .sorted(Comparator.comparingInt((Accuracy row) -> row.ahead().first())
                        .thenComparingDouble(Accuracy::error))
                .forEach(row -> table.add(
                        row.ahead().toString(),
                        row.caseName(),
                        Integer.toString(row.forecasts()),
                        TerminalTable.fixed(unit * row.error(), 3),
                        TerminalTable.fixed(unit * row.bias(), 3),
                        TerminalTable.fixed(100 * row.coverage(), 1) + "%",
                        row.ratio() == null ? "" : TerminalTable.fixed(row.ratio(), 2)));
        table.print(out);
    }

    private static boolean isInside(Span part, Span whole) {
        return part.size() < whole.size() && whole.contains(part.first()) && whole.contains(part.last());
    }
}
