package org.graunt.core.backtest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;
import org.graunt.core.results.Score;
import org.graunt.core.results.ValueForecast;
import org.graunt.core.simulation.Spreads;

/** Scores one population's forecast, by horizon and cause. {@code draws} are predictive deaths by cell and path. */
record Scoring(Trial trial, Experience actual, Surface central, double[][] draws) {
    /** {@code values} are those of the same forecast. */
    List<Score> scores(List<ValueForecast> values) {
        Grid grid = actual.grid();
        List<Score> scores = new ArrayList<>();
        for (int year = 0; year < grid.yearCount(); year++) {
            Errors total = new Errors();
            for (int cause = 0; cause < grid.causeCount(); cause++) {
                Errors own = new Errors();
                for (int age = 0; age < grid.ageCount(); age++) {
                    if (actual.isObserved(cause, age, year)) {
                        add(grid.index(cause, age, year), own, total);
                    }
                }
                rows(year, grid.causes().get(cause), own.metrics(), scores);
            }
            rows(year, Grid.TOTAL, total.metrics(), scores);
            for (ValueForecast value : values) {
                if (value.horizon() == year + 1 && value.measure().equals(ValueForecast.LIFE_EXPECTANCY)) {
                    rows(year, Grid.TOTAL, Map.of(Metrics.LIFE_EXPECTANCY_ERROR, value.error()), scores);
                }
            }
        }
        return scores;
    }

    private void add(int cell, Errors own, Errors total) {
        double level = trial.job().spec().backtest().level();
        double[] sorted = draws[cell].clone();
        Arrays.sort(sorted);
        double low = Spreads.quantile(sorted, (1 - level) / 2);
        double high = Spreads.quantile(sorted, (1 + level) / 2);
        double exposure = actual.exposure().get(cell);
        for (Errors errors : List.of(own, total)) {
            errors.add(actual.deaths().get(cell), exposure, exposure * central.get(cell), low, high, level);
        }
    }

    private void rows(int year, String cause, Map<String, Double> metrics, List<Score> scores) {
        metrics.forEach((metric, value) -> scores.add(new Score(
                actual.population().name(),
                trial.job().spec().name(),
                trial.origin(),
                year + 1,
                cause,
                metric,
                value)));
    }
}
