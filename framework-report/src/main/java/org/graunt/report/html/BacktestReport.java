package org.graunt.report.html;

import static org.graunt.report.html.JsonText.row;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.graunt.core.results.AgeScores;
import org.graunt.core.results.Backtest;
import org.graunt.core.results.Score;
import org.graunt.core.results.Standing;
import org.jspecify.annotations.Nullable;

/** Writes a backtest's report: the ranking, and the scores of as many populations as there is room for. */
public final class BacktestReport {
    private BacktestReport() {}

    /** Writes the whole file. */
    public static void write(Path file, Backtest backtest) throws IOException {
        Map<String, List<Score>> populations = new LinkedHashMap<>();
        for (Score score : backtest.scores()) {
            populations
                    .computeIfAbsent(score.population(), name -> new ArrayList<>())
                    .add(score);
        }
        try (Page page = new Page(file)) {
            page.begin(List.of("backtest.js"));
            SizeLimit room = new SizeLimit(RunReport.ROOM_FOR_DETAILS);
            for (Map.Entry<String, List<Score>> population : populations.entrySet()) {
                JsonText json = room.admit(List.of(
                        population.getKey(), rows(population.getValue()), accuracy(backtest, population.getKey())));
                if (json == null) {
                    break;
                }
                page.data("scores", json);
            }
            for (String population : populations.keySet()) {
                List<Object> rows = byAge(backtest, population);
                JsonText json = rows.isEmpty() ? null : room.admit(List.of(population, rows));
                if (json != null) {
                    page.data("ages", json);
                }
            }
            Map<String, @Nullable Object> json = RecordData.of(backtest.record());
            json.put("populations", populations.size());
            json.put(
                    "ranking",
                    backtest.ranking().stream().map(BacktestReport::standing).toList());
            json.put("sameCells", backtest.sameCells());
            json.put("accuracy", accuracy(backtest, null));
            page.data("record", JsonText.of(json));
            page.end("showBacktest");
        }
    }

    /** One row for each case, origin, horizon and cause, with all its metrics. */
    private static List<Object> rows(List<Score> scores) {
        Map<List<Object>, Map<String, Double>> rows = new LinkedHashMap<>();
        for (Score score : scores) {
            rows.computeIfAbsent(
                            List.of(score.caseName(), score.origin(), score.horizon(), score.cause()),
                            key -> new LinkedHashMap<>())
                    .put(score.metric(), score.value());
        }
        return rows.entrySet().stream()
                .<Object>map(each -> List.of(each.getKey(), each.getValue()))
                .toList();
    }

    /** One row for each case, cause, age and horizon, with these metrics summed over the origins. */
    private static List<Object> byAge(Backtest backtest, String population) {
        List<String> metrics = List.of("deviance", "cells", "deaths", "expected");
        Map<List<Object>, double[]> rows = new LinkedHashMap<>();
        for (AgeScores scores : backtest.byAge()) {
            if (scores.population().equals(population)) {
                double[] sums = rows.computeIfAbsent(
                        List.of(scores.caseName(), scores.cause(), scores.age().first(), scores.horizon()),
                        key -> new double[metrics.size()]);
                Arrays.setAll(sums, i -> sums[i] + scores.metrics().getOrDefault(metrics.get(i), 0.0));
            }
        }
        return rows.entrySet().stream()
                .<Object>map(each -> List.of(
                        each.getKey(), Arrays.stream(each.getValue()).boxed().toList()))
                .toList();
    }

    /** The summaries of one population, or for null of all together. */
    private static List<List<@Nullable Object>> accuracy(Backtest backtest, @Nullable String population) {
        return backtest.accuracy().stream()
                .filter(each -> Objects.equals(each.population(), population))
                .map(each -> row(
                        each.caseName(),
                        each.measure(),
                        each.ages(),
                        each.ahead().first(),
                        each.ahead().last(),
                        each.forecasts(),
                        each.error(),
                        each.bias(),
                        each.coverage(),
                        each.ratio()))
                .toList();
    }

    private static List<@Nullable Object> standing(Standing standing) {
        return row(
                standing.caseName(),
                standing.deviance().values().stream()
                        .mapToDouble(Double::doubleValue)
                        .sum(),
                standing.ratio(),
                standing.coverage(),
                standing.intervalScore(),
                standing.lifeExpectancyError());
    }
}
