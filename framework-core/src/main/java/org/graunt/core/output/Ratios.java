package org.graunt.core.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.graunt.api.Valuation;
import org.graunt.api.result.Label;
import org.graunt.core.results.Figure;
import org.graunt.core.results.Outcome;
import org.graunt.core.results.PopulationValues;
import org.graunt.core.results.ScenarioValues;
import org.jspecify.annotations.Nullable;

/**
 * The main figures as ratios to the baseline of their own case, and to that of a reference case. The reference may arrive
 * after the cases that refer to it, so the figures are kept until the run ends.
 */
public final class Ratios {
    private static final List<String> COLUMNS = List.of(
            "population",
            "case",
            "scenario",
            "valuation",
            "measure",
            "cause",
            "age",
            "year",
            "central",
            "to-baseline",
            "reference",
            "to-reference");

    private final Map<List<Object>, Map<String, Double>> baselinesByCase = new HashMap<>();
    private final List<Row> rows = new ArrayList<>();

    /** Notes an outcome's main figures. */
    public void add(Outcome outcome) {
        String reference = outcome.referenceCase();
        for (PopulationValues whose : outcome.values()) {
            for (ScenarioValues scenario : whose.scenarios()) {
                for (Figure figure : scenario.figures()) {
                    if (!figure.label().name().equals(Valuation.VALUE)) {
                        continue;
                    }
                    Subject subject =
                            new Subject(whose.population().name(), figure.valuation(), figure.label(), figure.unit());
                    if (scenario.name().equals(whose.baseline().name())) {
                        baselinesByCase
                                .computeIfAbsent(subject.key(), any -> new HashMap<>())
                                .put(whose.caseName(), figure.central());
                    }
                    if (reference != null) {
                        rows.add(new Row(subject, whose.caseName(), scenario.name(), figure.central(), reference));
                    }
                }
            }
        }
    }

    /** The table, if any outcome asked for it. */
    public Optional<ResultTable> table() {
        return rows.isEmpty()
                ? Optional.empty()
                : Optional.of(new ResultTable(
                        "ratios", COLUMNS, rows.stream().map(this::cells).toList()));
    }

    private List<@Nullable Object> cells(Row row) {
        Label label = row.subject.label;
        return Arrays.<@Nullable Object>asList(
                row.subject.population,
                row.caseName,
                row.scenario,
                row.subject.valuation,
                label.name(),
                label.cause(),
                label.age() == null ? null : label.age().toString(),
                label.year(),
                row.central,
                ratio(row, row.caseName),
                row.reference,
                ratio(row, row.reference));
    }

    /** Null if that case's baseline lacks the figure, or has 0 for it. */
    private @Nullable Double ratio(Row row, String caseName) {
        Double base = baselinesByCase.getOrDefault(row.subject.key(), Map.of()).get(caseName);
        return base == null || base == 0 ? null : row.central / base;
    }

    /** What must be the same for two figures to be compared. */
    private record Subject(String population, String valuation, Label label, String unit) {
        List<Object> key() {
            return List.of(population, valuation, label, unit);
        }
    }

    private record Row(Subject subject, String caseName, String scenario, double central, String reference) {}
}
