package org.graunt.report.html;

import static org.graunt.report.html.JsonText.row;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.graunt.api.Valuation;
import org.graunt.api.data.Grid;
import org.graunt.api.result.Chart;
import org.graunt.api.result.Check;
import org.graunt.api.result.Estimate;
import org.graunt.api.result.Label;
import org.graunt.api.result.Table;
import org.graunt.core.output.ShownRates;
import org.graunt.core.results.Figure;
import org.graunt.core.results.Outcome;
import org.graunt.core.results.Parameter;
import org.graunt.core.results.ScenarioCheck;
import org.graunt.core.results.ScenarioOutcome;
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
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("population", outcome.population().name());
        json.put("case", outcome.caseName());
        json.put("quantiles", outcome.quantiles());
        List<String> scenarios = new ArrayList<>();
        for (ScenarioOutcome scenario : outcome.scenarios()) {
            scenarios.add(scenario.name());
        }
        json.put("scenarios", scenarios);
        if (details.isFull()) {
            json.put("figures", figures(outcome, false));
            return headlines.admit(json);
        }
        json.put("grid", grid(ShownRates.grid(outcome.baseline())));
        json.put("dataGrid", grid(outcome.data().grid()));
        json.put("hasCounts", outcome.data().hasCounts());
        json.put("excludedYears", outcome.excludedYears());
        details.admit(json);
        addDetails(outcome, json);
        return JsonText.of(json);
    }

    private void addDetails(Outcome outcome, Map<String, @Nullable Object> json) {
        List<String> omitted = new ArrayList<>();
        JsonText figures = piece(figures(outcome, true), "values", omitted);
        json.put("figures", figures == null ? headlines.admit(figures(outcome, false)) : figures);
        json.put("checks", piece(checks(outcome), "checks", omitted));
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
    private static List<Object> figures(Outcome outcome, boolean all) {
        Map<List<@Nullable Object>, Integer> labels = new LinkedHashMap<>();
        List<Object> scenarios = new ArrayList<>();
        for (ScenarioOutcome scenario : outcome.scenarios()) {
            List<Object> rows = new ArrayList<>();
            for (Figure figure : scenario.figures()) {
                Label label = figure.label();
                if (all || label.name().equals(Valuation.VALUE)) {
                    List<@Nullable Object> key = row(
                            figure.valuation(), label.name(), label.cause(), age(label), label.year(), figure.unit());
                    labels.putIfAbsent(key, labels.size());
                    rows.add(
                            figure.spread() == null
                                    ? row(labels.get(key), figure.central())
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

    private static @Nullable List<Object> spread(@Nullable Spread spread, boolean histogram) {
        if (spread == null) {
            return null;
        }
        return histogram
                ? List.of(
                        spread.quantiles(), spread.mean(), spread.sd(), spread.min(), spread.max(), spread.histogram())
                : List.of(spread.quantiles());
    }

    private static List<Object> checks(Outcome outcome) {
        List<Object> rows = new ArrayList<>();
        for (ScenarioCheck each : outcome.checks()) {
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
