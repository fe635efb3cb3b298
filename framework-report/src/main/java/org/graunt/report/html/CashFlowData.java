package org.graunt.report.html;

import static org.graunt.report.html.JsonText.row;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.graunt.core.results.CashFlowYear;
import org.graunt.core.results.PopulationValues;
import org.graunt.core.results.ScenarioValues;
import org.jspecify.annotations.Nullable;

/** A population's cash flows as cash-flows.js reads them: by scenario and line, each amount with its outer quantiles. */
final class CashFlowData {
    private CashFlowData() {}

    static List<Object> of(PopulationValues values) {
        List<Object> scenarios = new ArrayList<>();
        for (ScenarioValues scenario : values.scenarios()) {
            Map<List<String>, List<CashFlowYear>> lines = new LinkedHashMap<>();
            for (CashFlowYear flow : scenario.cashFlows()) {
                lines.computeIfAbsent(List.of(flow.valuation(), flow.line()), key -> new ArrayList<>())
                        .add(flow);
            }
            scenarios.add(lines.values().stream().map(CashFlowData::line).toList());
        }
        return scenarios;
    }

    /** Premiums and the net flow are left out where they would add nothing to the benefits. */
    private static List<@Nullable Object> line(List<CashFlowYear> years) {
        List<List<Double>> benefits = amount(years, CashFlowYear::benefits, CashFlowYear.Spreads::benefits);
        List<List<Double>> net = amount(years, CashFlowYear::net, CashFlowYear.Spreads::net);
        boolean benefitsAlone = net.equals(benefits);
        return row(
                years.get(0).valuation(),
                years.get(0).line(),
                years.get(0).year(),
                benefits,
                benefitsAlone ? null : amount(years, CashFlowYear::premiums, CashFlowYear.Spreads::premiums),
                benefitsAlone ? null : net);
    }

    private static List<List<Double>> amount(
            List<CashFlowYear> years,
            ToDoubleFunction<CashFlowYear> central,
            Function<CashFlowYear.Spreads, CashFlowYear.Amount> spread) {
        List<List<Double>> points = new ArrayList<>();
        for (CashFlowYear year : years) {
            CashFlowYear.Spreads spreads = year.spreads();
            List<Double> quantiles =
                    spreads == null ? List.of() : spread.apply(spreads).quantiles();
            points.add(
                    quantiles.size() < 2
                            ? List.of(central.applyAsDouble(year))
                            : List.of(
                                    central.applyAsDouble(year),
                                    quantiles.get(0),
                                    quantiles.get(quantiles.size() - 1)));
        }
        return points;
    }
}
