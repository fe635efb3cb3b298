package org.graunt.core.backtest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;
import org.graunt.core.manifest.Case;
import org.graunt.core.results.ValueForecast;
import org.graunt.numerics.random.SampleQuantiles;
import org.graunt.numerics.rates.ObservedRates;

/**
 * Holds one population's forecast of each {@link Measure} against what was observed. {@code draws} are predictive deaths
 * by cell and path, so the intervals have the Poisson noise of an observed value.
 */
record ValueScoring(Case spec, Experience actual, Surface central, double[][] draws) {
    List<ValueForecast> forecasts(String caseName) {
        double[][] observedRates = totals(actual::rate);
        double[][] centralRates = totals(central::get);
        List<Measure> measures = Measure.of(spec, actual.grid().ages());
        List<List<double[]>> paths = IntStream.range(0, draws[0].length)
                .mapToObj(this::drawnRates)
                .map(rates -> measures.stream().map(each -> each.byYear(rates)).toList())
                .toList();
        double level = spec.backtest().level();
        List<ValueForecast> forecasts = new ArrayList<>();
        for (int m = 0; m < measures.size(); m++) {
            Measure measure = measures.get(m);
            double[] observed = measure.byYear(observedRates);
            double[] forecast = measure.byYear(centralRates);
            for (int year = 0; year < observed.length; year++) {
                if (observed[year] > 0 && !Double.isNaN(forecast[year])) {
                    double[] drawn = sorted(paths, m, year);
                    forecasts.add(new ValueForecast(
                            actual.population().name(),
                            caseName,
                            actual.grid().years().first() - 1,
                            year + 1,
                            measure.name(),
                            measure.label(),
                            forecast[year],
                            observed[year],
                            SampleQuantiles.quantile(drawn, (1 - level) / 2),
                            SampleQuantiles.quantile(drawn, (1 + level) / 2)));
                }
            }
        }
        return forecasts;
    }

    private static double[] sorted(List<List<double[]>> paths, int measure, int year) {
        double[] values =
                paths.stream().mapToDouble(path -> path.get(measure)[year]).toArray();
        Arrays.sort(values);
        return values;
    }

    /** Half a death stands for none in an open band, where life would otherwise never end. */
    private double[][] drawnRates(int path) {
        Grid grid = actual.grid();
        double[][] rates = totals((cause, age, year) ->
                draws[grid.index(cause, age, year)][path] / actual.exposure().get(cause, age, year));
        int oldest = grid.ageCount() - 1;
        for (int year = 0; year < rates.length && grid.ages().endsOpen(); year++) {
            if (rates[year][oldest] == 0) {
                rates[year][oldest] =
                        ObservedRates.DEATHS_FOR_ZERO / actual.exposure().get(0, oldest, year);
            }
        }
        return rates;
    }

    /** The sums over causes, by year and age. */
    private double[][] totals(Surface.Cells rate) {
        Surface rates = Surface.of(actual.grid(), rate);
        double[][] totals = new double[rates.grid().yearCount()][rates.grid().ageCount()];
        for (int year = 0; year < totals.length; year++) {
            for (int age = 0; age < totals[year].length; age++) {
                totals[year][age] = rates.total(age, year);
            }
        }
        return totals;
    }
}
