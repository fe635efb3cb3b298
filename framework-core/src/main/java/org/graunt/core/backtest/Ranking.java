package org.graunt.core.backtest;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.graunt.api.data.Grid;
import org.graunt.core.results.Score;
import org.graunt.core.results.Standing;

/** Orders the cases by deviance. */
final class Ranking {
    private final Map<String, Map<String, Totals>> byCase = new LinkedHashMap<>();

    Ranking(List<Score> scores) {
        Map<List<Object>, Map<String, Double>> rows = new LinkedHashMap<>();
        for (Score score : scores) {
            if (score.cause().equals(Grid.TOTAL)) {
                rows.computeIfAbsent(
                                List.of(score.caseName(), score.population(), score.origin(), score.horizon()),
                                key -> new HashMap<>())
                        .put(score.metric(), score.value());
            }
        }
        rows.forEach((key, metrics) -> byCase.computeIfAbsent((String) key.get(0), name -> new LinkedHashMap<>())
                .merge((String) key.get(1), Totals.of(metrics), Totals::plus));
    }

    private List<String> sharedPopulations() {
        return byCase.values().stream()
                .limit(1)
                .flatMap(first -> first.keySet().stream())
                .filter(population -> byCase.values().stream().allMatch(each -> each.containsKey(population)))
                .toList();
    }

    /** Why the ranking does not compare like with like, if it does not. */
    Optional<String> caveat(boolean sameCells) {
        List<String> shared = sharedPopulations();
        if (byCase.values().stream().anyMatch(each -> each.size() > shared.size())) {
            return Optional.of(
                    "the ranking covers only the " + shared.size() + " populations that every case has scores for");
        }
        return sameCells
                ? Optional.empty()
                : Optional.of(
                        "the cases are scored on different cells or intervals, so their deviances cannot be compared; compare their life expectancies and annuities, or give them the same data and backtest keys");
    }

    List<Standing> standings() {
        List<String> shared = sharedPopulations();
        if (shared.isEmpty()) {
            return List.of();
        }
        Map<String, Totals> first = byCase.values().iterator().next();
        List<Standing> standings = new ArrayList<>();
        byCase.forEach((name, each) -> {
            Map<String, Double> deviances = new LinkedHashMap<>();
            shared.forEach(population -> deviances.put(population, totals(each, population).deviance));
            double logRatio = shared.stream()
                    .mapToDouble(population -> totals(each, population).logDeviance()
                            - totals(first, population).logDeviance())
                    .average()
                    .orElseThrow();
            Totals all = shared.stream()
                    .map(population -> totals(each, population))
                    .reduce(Totals::plus)
                    .orElseThrow();
            standings.add(new Standing(
                    name,
                    deviances,
                    Math.exp(logRatio),
                    all.inside / all.cells,
                    all.intervalScore / all.cells,
                    all.years == 0 ? null : all.expectancyError / all.years));
        });
        return standings.stream()
                .sorted(Comparator.comparingDouble(Standing::ratio))
                .toList();
    }

    private static Totals totals(Map<String, Totals> byPopulation, String population) {
        return Objects.requireNonNull(byPopulation.get(population));
    }

    private record Totals(
            double deviance, double cells, double inside, double intervalScore, double expectancyError, int years) {
        /** Keeps the ratio finite when a forecast is perfect. */
        private static final double LEAST_DEVIANCE = 1e-9;

        static Totals of(Map<String, Double> metrics) {
            ToDoubleFunction<String> metric = name -> metrics.getOrDefault(name, 0.0);
            double cells = metric.applyAsDouble(Metrics.CELLS);
            return new Totals(
                    metric.applyAsDouble(Metrics.DEVIANCE),
                    cells,
                    cells * metric.applyAsDouble(Metrics.COVERAGE),
                    cells * metric.applyAsDouble(Metrics.INTERVAL_SCORE),
                    Math.abs(metric.applyAsDouble(Metrics.LIFE_EXPECTANCY_ERROR)),
                    metrics.containsKey(Metrics.LIFE_EXPECTANCY_ERROR) ? 1 : 0);
        }

        Totals plus(Totals other) {
            return new Totals(
                    deviance + other.deviance,
                    cells + other.cells,
                    inside + other.inside,
                    intervalScore + other.intervalScore,
                    expectancyError + other.expectancyError,
                    years + other.years);
        }

        double logDeviance() {
            return Math.log(Math.max(deviance, LEAST_DEVIANCE));
        }
    }
}
