package org.graunt.reference;

import static org.graunt.core.results.ScenarioOutcome.BASELINE;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.graunt.api.data.Surface;
import org.graunt.api.result.Estimate;
import org.graunt.api.result.Label;
import org.graunt.api.result.Table;
import org.graunt.core.results.Figure;
import org.graunt.core.results.Outcome;
import org.graunt.core.results.ScenarioOutcome;

/** The numbers of one of Graunt's outcomes, by their addresses. */
final class Computed {
    private static final String QUANTILE = "rate/q";

    private final Outcome outcome;
    private final Map<Address, Double> numbers = new HashMap<>();

    Computed(Outcome outcome) {
        this.outcome = outcome;
        outcome.parameters().forEach(parameter -> add("parameter", parameter.estimate()));
        outcome.statistics().forEach(statistic -> add("statistic", statistic));
        outcome.tables().forEach(this::add);
        outcome.scenarios().forEach(scenario -> scenario.figures().forEach(figure -> add(scenario.name(), figure)));
    }

    Optional<Double> at(Address address) {
        ScenarioOutcome scenario = outcome.scenario(address.scenario());
        if (address.figure().equals("rate")) {
            return Optional.of(cell(scenario.rates(), address));
        }
        if (address.figure().startsWith(QUANTILE)) {
            int position =
                    outcome.quantiles().indexOf(Double.valueOf(address.figure().substring(QUANTILE.length())));
            return Optional.ofNullable(scenario.spread())
                    .map(spread -> cell(spread.quantiles().get(position), address));
        }
        return Optional.ofNullable(numbers.get(address));
    }

    private static double cell(Surface rates, Address address) {
        return rates.at(address.cause(), Integer.parseInt(address.age()), Integer.parseInt(address.year()));
    }

    private void add(String kind, Estimate estimate) {
        String name = kind + "/" + estimate.label().name();
        numbers.put(Address.of(BASELINE, name, estimate.label()), estimate.value());
        if (estimate.standardError() != null) {
            numbers.put(Address.of(BASELINE, name + "/se", estimate.label()), estimate.standardError());
        }
    }

    private void add(String scenario, Figure figure) {
        String name = figure.valuation() + "/" + figure.label().name();
        numbers.put(Address.of(scenario, name, figure.label()), figure.central());
        if (figure.spread() != null) {
            numbers.put(
                    Address.of(scenario, name + "/mean", figure.label()),
                    figure.spread().mean());
            numbers.put(
                    Address.of(scenario, name + "/sd", figure.label()),
                    figure.spread().sd());
        }
    }

    private void add(Table table) {
        for (int row = 0; row < table.rows().size(); row++) {
            for (int column = 0; column < table.columns().size(); column++) {
                if (table.rows().get(row).get(column) instanceof Number number) {
                    String name = "table/" + table.name() + "/" + (row + 1) + "/"
                            + table.columns().get(column);
                    numbers.put(Address.of(BASELINE, name, Label.of(name)), number.doubleValue());
                }
            }
        }
    }
}
