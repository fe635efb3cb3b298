package org.graunt.core.output;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Population;
import org.graunt.api.result.Check;
import org.graunt.api.result.Label;
import org.graunt.api.result.Table;
import org.graunt.core.results.Backtest;
import org.graunt.core.results.CashFlowYear;
import org.graunt.core.results.Figure;
import org.graunt.core.results.Outcome;
import org.graunt.core.results.Parameter;
import org.graunt.core.results.PopulationValues;
import org.graunt.core.results.ScenarioCheck;
import org.graunt.core.results.ScenarioValues;
import org.graunt.core.results.Sensitivity;
import org.graunt.core.results.Spread;
import org.graunt.numerics.rates.PoissonLikelihood;
import org.jspecify.annotations.Nullable;

/**
 * A result table as CSV and workbooks both show it.
 *
 * @param name the file's name, without its ending
 * @param columns the column names
 * @param rows for each column text, a number, or null for an empty cell
 */
public record ResultTable(String name, List<String> columns, List<List<@Nullable Object>> rows) {
    private static final Set<String> RESERVED = Set.of(
            "rates",
            "values",
            "changes",
            "parameters",
            "fit",
            "backtest",
            "q",
            "checks",
            "cash-flows",
            "improvement",
            "residuals",
            "net-rates",
            "ratios",
            "paths",
            "path-q",
            "sensitivities");

    /** All of an outcome's tables but the rates. Their columns are the same for every outcome of a run. */
    public static List<ResultTable> of(Outcome outcome) {
        List<ResultTable> sheets =
                new ArrayList<>(List.of(values(outcome), parameters(outcome), fit(outcome), checks(outcome)));
        if (!outcome.quantiles().isEmpty() && outcome.scenarios().size() > 1) {
            sheets.add(changes(outcome));
        }
        ResultTable flows = cashFlows(outcome);
        if (!flows.rows.isEmpty()) {
            sheets.add(flows);
        }
        ResultTable sensitivities = sensitivities(outcome);
        if (!sensitivities.rows.isEmpty()) {
            sheets.add(sensitivities);
        }
        if (outcome.exports().contains(Outcome.RESIDUALS)) {
            sheets.add(residuals(outcome));
        }
        for (Table table : outcome.tables()) {
            ResultTable sheet = start(
                    (RESERVED.contains(table.name()) ? "method-" : "") + table.name(), table.columns(), List.of());
            table.rows().forEach(row -> sheet.add(outcome, null, row.toArray()));
            sheets.add(sheet);
        }
        return sheets;
    }

    /** A backtest's tables: the summaries of its values, those values, and the scores of its rates. */
    public static List<ResultTable> of(Backtest backtest) {
        return BacktestTables.of(backtest);
    }

    private static ResultTable values(Outcome outcome) {
        ResultTable sheet = start(
                        "values",
                        List.of("scenario", "valuation", "measure", "cause", "age", "year", "central", "change"),
                        outcome.quantiles())
                .withColumns(Columns.errors(outcome.quantiles()))
                .withColumns(outcome.quantiles().isEmpty() ? List.of() : List.of("se"));
        forEachScenario(outcome, (whose, scenario) -> {
            for (Figure figure : scenario.figures()) {
                Label label = figure.label();
                sheet.add(
                        whose,
                        figure.spread(),
                        scenario.name(),
                        figure.valuation(),
                        label.name(),
                        label.cause(),
                        label.age(),
                        label.year(),
                        figure.central(),
                        figure.change());
                sheet.addErrors(outcome.quantiles(), figure.spread());
                if (!outcome.quantiles().isEmpty()) {
                    sheet.setInLastRow("se", figure.standardError());
                }
            }
        });
        return sheet;
    }

    private static ResultTable changes(Outcome outcome) {
        ResultTable sheet = start(
                        "changes",
                        List.of("scenario", "valuation", "measure", "cause", "age", "year", "change"),
                        outcome.quantiles())
                .withColumns(Columns.errors(outcome.quantiles()));
        forEachScenario(outcome, (whose, scenario) -> {
            for (Figure figure : scenario.figures()) {
                Label label = figure.label();
                if (figure.changeSpread() != null) {
                    sheet.add(
                            whose,
                            figure.changeSpread(),
                            scenario.name(),
                            figure.valuation(),
                            label.name(),
                            label.cause(),
                            label.age(),
                            label.year(),
                            figure.change());
                    sheet.addErrors(outcome.quantiles(), figure.changeSpread());
                }
            }
        });
        return sheet;
    }

    private static ResultTable sensitivities(Outcome outcome) {
        ResultTable sheet = start(
                "sensitivities",
                List.of("valuation", "measure", "cause", "age", "year", "central", "shocked", "size", "down", "up"),
                List.of());
        forEachScenario(outcome, (whose, scenario) -> {
            for (Figure figure : scenario.figures()) {
                Label label = figure.label();
                for (Sensitivity each : figure.sensitivities()) {
                    sheet.add(
                            whose,
                            null,
                            figure.valuation(),
                            label.name(),
                            label.cause(),
                            label.age(),
                            label.year(),
                            figure.central(),
                            each.cause(),
                            each.size(),
                            each.down(),
                            each.up());
                }
            }
        });
        return sheet;
    }

    private static ResultTable cashFlows(Outcome outcome) {
        List<String> columns = new ArrayList<>(
                List.of("scenario", "valuation", "line", "year", "benefits", "premiums", "expenses", "present-value"));
        for (String amount : List.of("benefits", "premiums", "net")) {
            Columns.spread(outcome.quantiles()).forEach(column -> columns.add(amount + "-" + column));
        }
        ResultTable sheet = start("cash-flows", columns, List.of());
        forEachScenario(outcome, (whose, scenario) -> {
            for (CashFlowYear flow : scenario.cashFlows()) {
                List<Object> cells = new ArrayList<>(List.of(
                        scenario.name(),
                        flow.valuation(),
                        flow.line(),
                        flow.year(),
                        flow.benefits(),
                        flow.premiums(),
                        flow.expenses(),
                        flow.presentValue()));
                CashFlowYear.Spreads spreads = flow.spreads();
                if (spreads != null) {
                    for (CashFlowYear.Amount amount : List.of(spreads.benefits(), spreads.premiums(), spreads.net())) {
                        cells.add(amount.mean());
                        cells.add(amount.sd());
                        cells.addAll(amount.quantiles());
                    }
                }
                sheet.add(whose, null, cells.toArray());
            }
        });
        return sheet;
    }

    /** The scenarios of the outcome's own population, and then those of the wholes that come with it. */
    private static void forEachScenario(Outcome outcome, BiConsumer<PopulationValues, ScenarioValues> action) {
        outcome.values().forEach(whose -> whose.scenarios().forEach(scenario -> action.accept(whose, scenario)));
    }

    private static ResultTable parameters(Outcome outcome) {
        ResultTable sheet = start(
                "parameters",
                List.of("parameter", "cause", "age", "year", "value", "se"),
                outcome.bootstrapped() ? outcome.quantiles() : List.of());
        for (Parameter parameter : outcome.parameters()) {
            Label label = parameter.estimate().label();
            sheet.add(
                    outcome,
                    parameter.spread(),
                    label.name(),
                    label.cause(),
                    label.age(),
                    label.year(),
                    parameter.estimate().value(),
                    parameter.estimate().standardError());
        }
        return sheet;
    }

    private static ResultTable fit(Outcome outcome) {
        ResultTable sheet = start("fit", List.of("cause", "statistic", "value"), List.of());
        outcome.statistics()
                .forEach(statistic -> sheet.add(
                        outcome,
                        null,
                        statistic.label().cause(),
                        statistic.label().name(),
                        statistic.value()));
        return sheet;
    }

    /** A band has no one year of birth. */
    private static ResultTable residuals(Outcome outcome) {
        ResultTable sheet = start(
                "residuals", List.of("cause", "age", "year", "cohort", "deaths", "expected", "residual"), List.of());
        Experience data = outcome.data();
        Grid grid = data.grid();
        for (int c = 0; c < grid.causeCount(); c++) {
            for (int a = 0; a < grid.ageCount(); a++) {
                AgeBand age = grid.ages().get(a);
                for (int y = 0; y < grid.yearCount(); y++) {
                    int year = grid.years().first() + y;
                    double deaths = data.deaths().get(c, a, y);
                    double expected =
                            data.exposure().get(c, a, y) * outcome.fitted().get(c, a, y);
                    if (expected > 0) {
                        sheet.add(
                                outcome,
                                null,
                                grid.causes().get(c),
                                age,
                                year,
                                age.open() || age.width() > 1 ? null : year - age.first(),
                                deaths,
                                expected,
                                PoissonLikelihood.residual(deaths, expected));
                    }
                }
            }
        }
        return sheet;
    }

    private static ResultTable checks(Outcome outcome) {
        ResultTable sheet = start(
                "checks", List.of("scenario", "check", "value", "limit", "passed", "finding", "remedy"), List.of());
        for (PopulationValues whose : outcome.values()) {
            for (ScenarioCheck row : whose.checks()) {
                Check check = row.check();
                sheet.add(
                        whose,
                        null,
                        row.scenario(),
                        check.name(),
                        check.value(),
                        check.limit(),
                        check.passed() ? 1 : 0,
                        check.finding(),
                        check.remedy());
            }
        }
        return sheet;
    }

    private static ResultTable start(String name, List<String> columns, List<Double> quantiles) {
        return new ResultTable(
                name,
                Stream.of(List.of("population", "case"), columns, Columns.spread(quantiles))
                        .flatMap(List::stream)
                        .toList(),
                new ArrayList<>());
    }

    private ResultTable withColumns(List<String> more) {
        return new ResultTable(
                name, Stream.concat(columns.stream(), more.stream()).toList(), rows);
    }

    /** Gives the last row the standard errors of its quantiles. */
    private void addErrors(List<Double> quantiles, @Nullable Spread spread) {
        if (spread != null) {
            List<String> names = Columns.errors(quantiles);
            for (int q = 0; q < names.size(); q++) {
                double error = spread.quantileErrors().get(q);
                setInLastRow(names.get(q), Double.isNaN(error) ? null : error);
            }
        }
    }

    private void setInLastRow(String column, @Nullable Object cell) {
        rows.get(rows.size() - 1).set(columns.indexOf(column), cell);
    }

    private void add(Outcome outcome, @Nullable Spread spread, @Nullable Object... cells) {
        addRow(outcome.population(), outcome.caseName(), spread, cells);
    }

    private void add(PopulationValues whose, @Nullable Spread spread, @Nullable Object... cells) {
        addRow(whose.population(), whose.caseName(), spread, cells);
    }

    private void addRow(Population population, String caseName, @Nullable Spread spread, @Nullable Object[] cells) {
        List<@Nullable Object> row = new ArrayList<>(List.of(population.name(), caseName));
        for (Object cell : cells) {
            row.add(cell instanceof AgeBand band ? band.toString() : cell);
        }
        if (spread != null) {
            row.add(spread.mean());
            row.add(spread.sd());
            row.addAll(spread.quantiles());
        }
        row.addAll(Collections.nCopies(columns.size() - row.size(), null));
        rows.add(row);
    }
}
