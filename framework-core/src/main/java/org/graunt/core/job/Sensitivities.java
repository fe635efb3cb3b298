package org.graunt.core.job;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.graunt.api.DependenceStructure;
import org.graunt.api.Valuation;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Scope;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.api.pool.PoolRates;
import org.graunt.core.checks.Checklist;
import org.graunt.core.manifest.Case;
import org.graunt.core.manifest.SensitivityKeys;
import org.graunt.core.results.Figure;
import org.graunt.core.results.Sensitivity;
import org.jspecify.annotations.Nullable;

/**
 * Lowers and raises each cause in the closed central rates of all a pool's members, as a shock in a scenario would, and
 * values the result. The rates of only one such shock are held at a time.
 */
final class Sensitivities {
    private final @Nullable SensitivityKeys keys;
    private final List<Valuations> valuations;
    private final List<Surface> baseline;
    private final List<DependenceStructure> dependence;

    /** For each of the valuations' populations, by valuation and label. */
    private final List<Map<List<Object>, List<Sensitivity>>> found = new ArrayList<>();

    Sensitivities(Case spec, PoolValuations pool) {
        keys = spec.sensitivities();
        valuations = pool.byPopulation();
        PoolRates central = pool.centralRates().get(0);
        baseline = central.baseline();
        dependence = baseline.stream()
                .<DependenceStructure>map(rates -> new SharedNetRates(spec.dependence(), rates, true))
                .toList();
        valuations.forEach(any -> found.add(new HashMap<>()));
        if (keys != null && !spec.valuations().isEmpty()) {
            List<Map<List<Object>, Double>> start = mainFigures(central);
            List<String> causes = baseline.get(0).grid().causes();
            for (int cause = 0; causes.size() > 1 && cause < causes.size(); cause++) {
                int moved = cause;
                add(causes.get(cause), each -> each == moved, keys, start);
            }
            add(Grid.TOTAL, each -> true, keys, start);
        }
    }

    /** The baseline's figures of the population at a position, with their sensitivities. */
    List<Figure> addTo(List<Figure> figures, int position) {
        return keys == null
                ? figures
                : figures.stream()
                        .map(figure ->
                                figure.with(List.copyOf(found.get(position).getOrDefault(key(figure), List.of()))))
                        .toList();
    }

    /** Names what was asked for and could not be had. */
    static void report(Case spec, List<Figure> baselineFigures, Checklist list) {
        if (spec.sensitivities() == null) {
            return;
        }
        if (spec.valuations().isEmpty()) {
            list.warn("sensitivities: there is no value to find them for; add valuations");
        }
        baselineFigures.stream()
                .map(Figure::valuation)
                .distinct()
                .filter(name -> baselineFigures.stream()
                        .noneMatch(figure -> figure.valuation().equals(name)
                                && !figure.sensitivities().isEmpty()))
                .forEach(name -> list.warn("sensitivities: valuations." + name + " has none, since it has no measure '"
                        + Valuation.VALUE + "' on the central path; use a scenario for its other figures"));
    }

    private void add(String name, IntPredicate causes, SensitivityKeys how, List<Map<List<Object>, Double>> start) {
        List<Map<List<Object>, Double>> down = mainFigures(shocked(causes, 1 - how.size(), how.scale()));
        List<Map<List<Object>, Double>> up = mainFigures(shocked(causes, 1 + how.size(), how.scale()));
        for (int position = 0; position < found.size(); position++) {
            for (Map.Entry<List<Object>, Double> figure : start.get(position).entrySet()) {
                Double lower = down.get(position).get(figure.getKey());
                Double higher = up.get(position).get(figure.getKey());
                if (lower != null && higher != null) {
                    found.get(position)
                            .computeIfAbsent(figure.getKey(), any -> new ArrayList<>())
                            .add(new Sensitivity(
                                    name, how.size(), lower - figure.getValue(), higher - figure.getValue()));
                }
            }
        }
    }

    private PoolRates shocked(IntPredicate causes, double factor, SensitivityKeys.Scale scale) {
        List<Surface> members = IntStream.range(0, baseline.size())
                .mapToObj(member -> shocked(member, causes, factor, scale == SensitivityKeys.Scale.NET))
                .toList();
        return new PoolRates(members, baseline, null, PoolRates.RUN_OFF);
    }

    private Surface shocked(int member, IntPredicate causes, double factor, boolean net) {
        Scope scope = valuations.get(member).scope().scope();
        Span years = scope.grid().years();
        int fitted = scope.firstProjectedYear() - years.first();
        Surface crude = baseline.get(member);
        Surface start = net ? dependence.get(member).toNet(crude) : crude;
        Surface moved = Surface.of(
                start.grid(),
                (cause, age, year) ->
                        start.get(cause, age, year) * (year >= fitted && causes.test(cause) ? factor : 1));
        Surface result = net ? dependence.get(member).toCrude(moved) : moved;
        // The fitted years are spared the rounding of the way to net and back.
        return Surface.of(crude.grid(), (cause, age, year) -> (year < fitted ? crude : result).get(cause, age, year));
    }

    private List<Map<List<Object>, Double>> mainFigures(PoolRates rates) {
        List<Map<List<Object>, Double>> byPopulation = new ArrayList<>();
        for (Valuations each : valuations) {
            Map<List<Object>, Double> values = new HashMap<>();
            each
                    .figures(new Valuations.Valued(rates, each.value(rates), null), null, List.of(), List.of(), false)
                    .stream()
                    .filter(figure -> figure.label().name().equals(Valuation.VALUE))
                    .forEach(figure -> values.put(key(figure), figure.central()));
            byPopulation.add(values);
        }
        return byPopulation;
    }

    private static List<Object> key(Figure figure) {
        return List.of(figure.valuation(), figure.label());
    }
}
