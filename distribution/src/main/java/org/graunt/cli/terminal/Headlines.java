package org.graunt.cli.terminal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.graunt.api.Valuation;
import org.graunt.api.data.Grid;
import org.graunt.api.result.Estimate;
import org.graunt.api.result.Label;
import org.graunt.core.output.Columns;
import org.graunt.core.results.Figure;
import org.graunt.core.results.Outcome;
import org.graunt.core.results.ScenarioOutcome;
import org.graunt.core.results.Spread;

/** The short table at the end of a run: each valuation's main figures or, without any, how well the model fits. */
public final class Headlines {
    private static final int MOST_ROWS = 64;

    /** How the measures of a book's lines of business start. */
    private static final String LINE = "line:";

    private final List<Row> rows = new ArrayList<>();
    private final TerminalTable fits =
            new TerminalTable(2, "population", "case", "deviance", "parameters", "converged");
    private List<Double> quantiles = List.of();
    private int figures;
    private int outcomes;

    public void add(Outcome outcome) {
        quantiles = outcome.quantiles();
        List<Row> own = new ArrayList<>();
        for (ScenarioOutcome scenario : outcome.scenarios()) {
            scenario.figures().stream()
                    .filter(figure -> figure.label().name().equals(Valuation.VALUE)
                            || figure.label().name().startsWith(LINE))
                    .forEach(figure ->
                            own.add(new Row(outcome.population().name(), outcome.caseName(), scenario.name(), figure)));
        }
        List<String> order = own.stream().map(Row::what).distinct().toList();
        figures += own.size();
        own.stream()
                .sorted(Comparator.comparingInt(row -> order.indexOf(row.what())))
                .limit(MOST_ROWS - rows.size())
                .forEach(rows::add);
        if (outcomes++ < MOST_ROWS) {
            fits.add(
                    outcome.population().name(),
                    outcome.caseName(),
                    statistic(outcome, "deviance", TerminalTable::number),
                    statistic(outcome, "parameters", count -> TerminalTable.fixed(count, 0)),
                    statistic(outcome, "converged", flag -> flag > 0 ? "yes" : "no"));
        }
    }

    private static String statistic(Outcome outcome, String name, Function<Double, String> text) {
        return outcome.statistics().stream()
                .filter(statistic -> statistic.label().equals(Label.of(name).withCause(Grid.TOTAL)))
                .map(Estimate::value)
                .map(text)
                .findFirst()
                .orElse("");
    }

    public void print(PrintWriter out) {
        if (rows.isEmpty()) {
            fits.print(out);
            return;
        }
        boolean cases = rows.stream().map(Row::caseName).distinct().count() > 1 || figures > rows.size();
        List<String> names = Columns.spread(quantiles);
        TerminalTable table = new TerminalTable(
                4,
                "population",
                "case",
                "valuation",
                "scenario",
                "central",
                "change",
                names.isEmpty() ? "" : names.get(2),
                names.isEmpty() ? "" : names.get(names.size() - 1));
        for (Row row : rows) {
            Figure figure = row.figure;
            Spread spread = figure.spread();
            Double change = row.scenario.equals(ScenarioOutcome.BASELINE) ? null : figure.change();
            int decimals = TerminalTable.decimalsFor(figure.central());
            table.add(
                    row.population,
                    cases ? row.caseName : "",
                    row.what(),
                    row.scenario,
                    TerminalTable.fixed(figure.central(), decimals),
                    change == null ? "" : (change > 0 ? "+" : "") + TerminalTable.fixed(change, decimals),
                    spread == null ? "" : TerminalTable.fixed(spread.quantiles().get(0), decimals),
                    spread == null || quantiles.size() < 2
                            ? ""
                            : TerminalTable.fixed(spread.quantiles().get(quantiles.size() - 1), decimals));
        }
        table.print(out);
        if (figures > rows.size()) {
            out.println("and " + (figures - rows.size()) + " more in values.csv");
        }
    }

    private record Row(String population, String caseName, String scenario, Figure figure) {
        String what() {
            Label label = figure.label();
            return figure.valuation()
                    + (label.name().equals(Valuation.VALUE) ? "" : " " + label.name())
                    + (label.cause() == null ? "" : " " + label.cause())
                    + (label.age() == null ? "" : " at " + label.age())
                    + (label.year() == null ? "" : " in " + label.year());
        }
    }
}
