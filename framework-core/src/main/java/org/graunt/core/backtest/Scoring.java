package org.graunt.core.backtest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;
import org.graunt.core.results.AgeScores;
import org.graunt.core.results.Score;
import org.graunt.core.results.ValueForecast;
import org.graunt.numerics.linear.Vectors;
import org.graunt.numerics.random.SampleQuantiles;

/** Scores one population's forecast, by horizon and cause. {@code draws} are predictive deaths by cell and path. */
record Scoring(Trial trial, Experience actual, Surface central, double[][] draws) {
    /** {@code values} are those of the same forecast. */
    List<Score> scores(List<ValueForecast> values) {
        CountedBands bands = new CountedBands(actual);
        Grid grid = bands.grid();
        List<Score> scores = new ArrayList<>();
        for (int year = 0; year < grid.yearCount(); year++) {
            Errors total = new Errors();
            for (int cause = 0; cause < grid.causeCount(); cause++) {
                Errors own = new Errors();
                for (int age = 0; age < grid.ageCount(); age++) {
                    int[] cells = bands.cells(cause, age, year);
                    if (cells.length > 0) {
                        add(cells, own, total);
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

    /** The same scores before they are gathered over the ages. */
    List<AgeScores> byAge() {
        CountedBands bands = new CountedBands(actual);
        Grid grid = bands.grid();
        List<AgeScores> scores = new ArrayList<>();
        for (int year = 0; year < grid.yearCount(); year++) {
            for (int age = 0; age < grid.ageCount(); age++) {
                Errors total = new Errors();
                for (int cause = 0; cause < grid.causeCount(); cause++) {
                    int[] cells = bands.cells(cause, age, year);
                    if (cells.length > 0) {
                        Errors own = new Errors();
                        add(cells, own, total);
                        scores.add(
                                row(year, grid.causes().get(cause), grid.ages().get(age), own));
                    }
                }
                if (!total.isEmpty()) {
                    scores.add(row(year, Grid.TOTAL, grid.ages().get(age), total));
                }
            }
        }
        return scores;
    }

    private AgeScores row(int year, String cause, AgeBand age, Errors errors) {
        return new AgeScores(
                actual.population().name(),
                trial.job().spec().name(),
                trial.origin(),
                year + 1,
                cause,
                age,
                errors.inDetail());
    }

    private void add(int[] cells, Errors own, Errors total) {
        double level = trial.job().spec().backtest().level();
        double[] sorted = new double[draws[0].length];
        double deaths = 0;
        double exposure = 0;
        double expected = 0;
        for (int cell : cells) {
            Vectors.addTo(sorted, 1, draws[cell]);
            deaths += actual.deaths().get(cell);
            exposure += actual.exposure().get(cell);
            expected += actual.exposure().get(cell) * central.get(cell);
        }
        Arrays.sort(sorted);
        double low = SampleQuantiles.quantile(sorted, (1 - level) / 2);
        double high = SampleQuantiles.quantile(sorted, (1 + level) / 2);
        double mean = Arrays.stream(sorted).average().orElseThrow();
        for (Errors errors : List.of(own, total)) {
            errors.add(deaths, exposure, expected, mean, low, high, level);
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
