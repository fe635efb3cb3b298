package org.graunt.report.html;

import static org.graunt.report.html.JsonText.row;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.graunt.api.Valuation;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Population;
import org.graunt.api.result.Chart;
import org.graunt.api.result.Check;
import org.graunt.api.result.Estimate;
import org.graunt.api.result.Label;
import org.graunt.api.result.Table;
import org.graunt.core.output.ShownRates;
import org.graunt.core.results.Figure;
import org.graunt.core.results.Outcome;
import org.graunt.core.results.Parameter;
import org.graunt.core.results.PopulationValues;
import org.graunt.core.results.ScenarioCheck;
import org.graunt.core.results.ScenarioValues;
import org.graunt.core.results.Sensitivity;
import org.graunt.core.results.Spread;
import org.jspecify.annotations.Nullable;

/** What the report holds of each outcome: everything while there is room, then its main figures, then nothing. */
final class OutcomeData {
    private final SizeLimit details;
    private final SizeLimit headlines;

    OutcomeData(SizeLimit details, SizeLimit headlines) {
        this.details = details;
        this.headlines = headlines;
    }

    /** The outcome as data.js reads it, or null if there is no room. {@code omitted} names the files with the rest. */
    @Nullable
    JsonText of(Outcome outcome) {
        if (details.isFull() && headlines.isFull()) {
            return null;
        }
        PopulationValues values = outcome.values().get(0);
        Map<String, @Nullable Object> json = names(values);
        if (details.isFull()) {
            json.put("figures", figures(values, false));
            return headlines.admit(json);
        }
        json.put("grid", grid(ShownRates.grid(outcome.baseline())));
        json.put("dataGrid", grid(outcome.data().grid()));
        json.put("hasCounts", outcome.data().hasCounts());
        json.put("excludedYears", outcome.excludedYears());
        details.admit(json);
        addDetails(outcome, values, json);
        return JsonText.of(json);
    }

    /** The same for a whole of several populations, which has figures, checks and cash flows alone. */
    @Nullable
    JsonText of(PopulationValues whole) {
        Map<String, @Nullable Object> json = names(whole);
        json.put("members", whole.members().stream().map(Population::name).toList());
        if (details.isFull()) {
            json.put("figures", figures(whole, false));
            return headlines.admit(json);
        }
        List<String> omitted = new ArrayList<>();
        addFigures(whole, json, omitted);
        addCashFlows(whole, json, omitted);
        json.put("omitted", omitted);
        return JsonText.of(json);
    }

    private static Map<String, @Nullable Object> names(PopulationValues values) {
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("population", values.population().name());
        json.put("case", values.caseName());
        json.put("quantiles", values.quantiles());
        json.put(
                "scenarios",
                values.scenarios().stream().map(ScenarioValues::name).toList());
        return json;
    }

    private void addFigures(PopulationValues values, Map<String, @Nullable Object> json, List<String> omitted) {
        JsonText figures = piece(figures(values, true), "values", omitted);
        json.put("figures", figures == null ? headlines.admit(figures(values, false)) : figures);
        json.put("checks", piece(checks(values), "checks", omitted));
        List<Object> sensitivities = sensitivities(values);
        if (figures != null && !sensitivities.isEmpty()) {
            json.put("sensitivities", piece(sensitivities, "sensitivities", omitted));
        }
    }

    private void addCashFlows(PopulationValues values, Map<String, @Nullable Object> json, List<String> omitted) {
        if (values.scenarios().stream()
                .anyMatch(scenario -> !scenario.cashFlows().isEmpty())) {
            json.put("cashFlows", piece(CashFlowData.of(values), "cash-flows", omitted));
        }
    }

    private void addDetails(Outcome outcome, PopulationValues values, Map<String, @Nullable Object> json) {
        List<String> omitted = new ArrayList<>();
        addFigures(values, json, omitted);
        json.put("statistics", piece(statistics(outcome), "fit", omitted));
        json.put("parameters", piece(parameters(outcome), "parameters", omitted));
        RateData rates = new RateData(outcome, details);
        json.put("rates", rates.json());
        if (!rates.isComplete()) {
            omitted.add("rates");
        }
        List<@Nullable Object> tables = new ArrayList<>();
        for (Table table : outcome.tables()) {
            tables.add(piece(table(table), table.name(), omitted));
        }
        json.put("tables", tables);
        addCashFlows(values, json, omitted);
        json.put("omitted", omitted);
    }

    private @Nullable JsonText piece(Object content, String name, List<String> omitted) {
        JsonText json = details.admit(content);
        if (json == null) {
            omitted.add(name);
        }
        return json;
    }

    private static List<Object> grid(Grid grid) {
        return List.of(
                grid.causes(),
                grid.ages().bands(),
                grid.years().first(),
                grid.years().last());
    }

    /** The labels, and for each scenario its figures by label number. Changes follow from the baseline's figures. */
    private static List<Object> figures(PopulationValues values, boolean all) {
        Map<List<@Nullable Object>, Integer> labels = new LinkedHashMap<>();
        List<Object> scenarios = new ArrayList<>();
        for (ScenarioValues scenario : values.scenarios()) {
            List<Object> rows = new ArrayList<>();
            for (Figure figure : scenario.figures()) {
                Label label = figure.label();
                if (all || label.name().equals(Valuation.VALUE)) {
                    List<@Nullable Object> key = row(
                            figure.valuation(), label.name(), label.cause(), age(label), label.year(), figure.unit());
                    labels.putIfAbsent(key, labels.size());
                    rows.add(
                            figure.spread() == null
                                    ? withoutSpread(labels.get(key), figure)
                                    : row(
                                            labels.get(key),
                                            figure.central(),
                                            spread(figure.spread(), all),
                                            spread(figure.changeSpread(), all)));
                }
            }
            scenarios.add(rows);
        }
        return List.of(labels.keySet(), scenarios);
    }

    private static List<@Nullable Object> withoutSpread(@Nullable Integer label, Figure figure) {
        return figure.standardError() == null
                ? row(label, figure.central())
                : row(label, figure.central(), null, null, figure.standardError());
    }

    private static @Nullable List<Object> spread(@Nullable Spread spread, boolean histogram) {
        if (spread == null) {
            return null;
        }
        return histogram
                ? List.of(
                        spread.quantiles(),
                        spread.mean(),
                        spread.sd(),
                        spread.min(),
                        spread.max(),
                        spread.histogram(),
                        spread.quantileErrors())
                : List.of(spread.quantiles());
    }

    /** By the position of the figure among the baseline's. */
    private static List<Object> sensitivities(PopulationValues values) {
        List<Object> rows = new ArrayList<>();
        List<Figure> figures = values.baseline().figures();
        for (int position = 0; position < figures.size(); position++) {
            for (Sensitivity each : figures.get(position).sensitivities()) {
                rows.add(row(position, each.cause(), each.size(), each.down(), each.up()));
            }
        }
        return rows;
    }

    private static List<Object> checks(PopulationValues values) {
        List<Object> rows = new ArrayList<>();
        for (ScenarioCheck each : values.checks()) {
            Check check = each.check();
            rows.add(row(
                    each.scenario(),
                    check.name(),
                    check.value(),
                    check.limit(),
                    check.passed(),
                    check.finding(),
                    check.remedy()));
        }
        return rows;
    }

    private static List<Object> statistics(Outcome outcome) {
        List<Object> rows = new ArrayList<>();
        for (Estimate statistic : outcome.statistics()) {
            rows.add(row(statistic.label().name(), statistic.label().cause(), statistic.value()));
        }
        return rows;
    }

    private static List<Object> parameters(Outcome outcome) {
        List<Object> rows = new ArrayList<>();
        for (Parameter parameter : outcome.parameters()) {
            Estimate estimate = parameter.estimate();
            Label label = estimate.label();
            rows.add(row(
                    label.name(),
                    label.cause(),
                    age(label),
                    label.year(),
                    estimate.value(),
                    estimate.standardError(),
                    spread(parameter.spread(), false)));
        }
        return rows;
    }

    private static @Nullable String age(Label label) {
        return label.age() == null ? null : label.age().toString();
    }

    private static List<@Nullable Object> table(Table table) {
        Chart chart = table.chart();
        return row(
                table.name(),
                table.title(),
                table.columns(),
                table.rows(),
                chart == null ? null : row(chart.kind(), chart.x(), chart.value(), chart.series(), chart.panel()));
    }
}
