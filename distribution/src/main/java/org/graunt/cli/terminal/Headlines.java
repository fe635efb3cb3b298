package org.graunt.cli.terminal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.api.Valuation;
import org.graunt.api.data.Grid;
import org.graunt.api.result.Estimate;
import org.graunt.api.result.Label;
import org.graunt.core.output.Columns;
import org.graunt.core.results.Figure;
import org.graunt.core.results.Outcome;
import org.graunt.core.results.PopulationValues;
import org.graunt.core.results.ScenarioOutcome;
import org.graunt.core.results.ScenarioValues;
import org.graunt.core.results.Spread;

/** The short table at the end of a run: each valuation's main figures or, without any, how well the model fits. */
public final class Headlines {
    private static final int MOST_ROWS = 64;

    /** As many as could be shown: at most {@link #MOST_ROWS} of each valuation, and as many of its single causes. */
    private final List<Row> candidates = new ArrayList<>();

    private final Map<Share, Integer> offered = new HashMap<>();
    private final TerminalTable fits =
            new TerminalTable(2, "population", "case", "deviance", "parameters", "converged");
    private List<Double> quantiles = List.of();
    private int figures;
    private int outcomes;
    private int checks;
    private int failedChecks;

    public void add(Outcome outcome) {
        quantiles = outcome.quantiles();
        outcome.values().forEach(this::addFigures);
        if (outcomes++ < MOST_ROWS) {
            fits.add(
                    outcome.population().name(),
                    outcome.caseName(),
                    statistic(outcome, "deviance", TerminalTable::number),
                    statistic(outcome, "parameters", count -> TerminalTable.fixed(count, 0)),
                    statistic(outcome, "converged", flag -> flag > 0 ? "yes" : "no"));
        }
    }

    private void addFigures(PopulationValues values) {
        checks += values.checks().size();
        failedChecks += values.failedChecks().size();
        List<Row> own = new ArrayList<>();
        for (ScenarioValues scenario : values.scenarios()) {
            Set<String> books = scenario.figures().stream()
                    .filter(figure -> isMain(figure) && isOfAWhole(figure))
                    .map(Figure::valuation)
                    .collect(Collectors.toSet());
            scenario.figures().stream()
                    .filter(figure -> isMain(figure) || (isOfAWhole(figure) && books.contains(figure.valuation())))
                    .forEach(figure ->
                            own.add(new Row(values.population().name(), values.caseName(), scenario.name(), figure)));
        }
        List<String> order = own.stream().map(Row::what).distinct().toList();
        figures += own.size();
        boolean roomForParts = figures <= MOST_ROWS;
        own.stream()
                .filter(row -> roomForParts || isMain(row.figure))
                .sorted(Comparator.comparingInt(row -> order.indexOf(row.what())))
                .forEach(row -> {
                    if (offered.merge(row.share(), 1, Integer::sum) <= MOST_ROWS) {
                        candidates.add(row);
                    }
                });
    }

    /** Where there are too many, totals stand for their causes, and the valuations take turns to fill the table. */
    private List<Row> shown() {
        if (figures <= MOST_ROWS) {
            return candidates;
        }
        List<Row> rows = candidates.stream()
                .filter(row -> !row.share().ofOneCause || !offered.containsKey(new Share(row.share().valuation, false)))
                .toList();
        Map<Share, Integer> taken = new HashMap<>();
        int[] turns = rows.stream()
                .mapToInt(row -> taken.merge(row.share(), 1, Integer::sum))
                .toArray();
        return IntStream.range(0, rows.size())
                .boxed()
                .sorted(Comparator.comparingInt(at -> turns[at]))
                .limit(MOST_ROWS)
                .sorted()
                .map(rows::get)
                .toList();
    }

    private static boolean isMain(Figure figure) {
        return figure.label().name().equals(Valuation.VALUE);
    }

    /** A figure of no one age or cause is of a whole book, and its parts are shown by name. */
    private static boolean isOfAWhole(Figure figure) {
        return figure.label().age() == null && figure.label().cause() == null;
    }

    public boolean hasFailedCheck() {
        return failedChecks > 0;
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
        if (candidates.isEmpty()) {
            fits.print(out);
        } else {
            printFigures(out);
        }
        out.println(
                failedChecks == 0
                        ? "All " + checks + " checks passed"
                        : failedChecks + " of " + checks + " checks FAILED; see the warnings above, or checks.csv");
    }

    private void printFigures(PrintWriter out) {
        List<Row> rows = shown();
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
            double scale = Stream.of(
                            Stream.of(figure.central()),
                            Stream.ofNullable(change),
                            spread == null ? Stream.<Double>empty() : spread.quantiles().stream())
                    .flatMapToDouble(numbers -> numbers.mapToDouble(Math::abs))
                    .reduce(0, Math::max);
            table.add(
                    row.population,
                    cases ? row.caseName : "",
                    row.what(),
                    row.scenario,
                    TerminalTable.beside(figure.central(), scale),
                    change == null ? "" : (change > 0 ? "+" : "") + TerminalTable.beside(change, scale),
                    spread == null
                            ? ""
                            : TerminalTable.beside(spread.quantiles().get(0), scale),
                    spread == null || quantiles.size() < 2
                            ? ""
                            : TerminalTable.beside(spread.quantiles().get(quantiles.size() - 1), scale));
        }
        table.print(out);
        if (figures > rows.size()) {
            out.println("and " + (figures - rows.size()) + " more in values.csv");
        }
    }

    private record Share(String valuation, boolean ofOneCause) {}

    private record Row(String population, String caseName, String scenario, Figure figure) {
        Share share() {
            String cause = figure.label().cause();
            return new Share(figure.valuation(), cause != null && !cause.equals(Grid.TOTAL));
        }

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
