package org.graunt.report.tables;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Population;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.core.output.CsvResults;
import org.graunt.core.output.ResultTable;
import org.graunt.core.results.Outcome;
import org.graunt.core.results.RandomPath;
import org.graunt.core.results.ScenarioOutcome;
import org.graunt.numerics.life.ConstantForce;
import org.jspecify.annotations.Nullable;

/**
 * One scenario's one-year probabilities of death from all causes, q = 1 − e^(−μ), by single age
 * and calendar year. A band's rate holds at each age in it.
 */
public final class QTable {
    /** An open last band is written out to this age, so that an importer need not know that it is open. */
    public static final int OLDEST_AGE = 120;

    private static final List<String> PATH_COLUMNS =
            List.of("population", "case", "scenario", "path", "age", "year", "q");

    private final List<String> names;
    private final Surface rates;

    private QTable(Population population, String caseName, String scenario, Surface rates) {
        this.names = List.of(population.name(), caseName, scenario);
        this.rates = rates;
    }

    /** The table of each scenario. */
    public static List<QTable> of(Outcome outcome) {
        List<QTable> tables = new ArrayList<>();
        for (ScenarioOutcome scenario : outcome.scenarios()) {
            tables.add(new QTable(outcome.population(), outcome.caseName(), scenario.name(), scenario.rates()));
        }
        return tables;
    }

    /** Writes a random path's rows of path-q.csv. */
    public static void write(RandomPath path, CsvResults csv) throws IOException {
        for (Map.Entry<Population, Surface> own : path.rates().entrySet()) {
            Span years = new Span(
                    path.firstProjectedYear(), own.getValue().grid().years().last());
            QTable table = new QTable(
                    own.getKey(),
                    path.caseName(),
                    path.scenario(),
                    own.getValue().during(years));
            Span ages = table.ages();
            for (int age = ages.first(); age <= ages.last(); age++) {
                List<?> labels = List.of(own.getKey().name(), path.caseName(), path.scenario(), path.number(), age);
                csv.addSeries(Outcome.PATH_Q, PATH_COLUMNS, labels, years.first(), table.at(age));
            }
        }
    }

    /** Its rows of q.csv. */
    public ResultTable sheet() {
        return sheet("q", years().first(), this::at);
    }

    /** Its rows of improvement.csv. */
    public ResultTable improvementSheet() {
        return sheet("improvement", years().first() + 1, this::improvementAt);
    }

    private ResultTable sheet(String name, int firstYear, IntFunction<double[]> values) {
        List<List<@Nullable Object>> rows = new ArrayList<>();
        Span ages = ages();
        for (int age = ages.first(); age <= ages.last(); age++) {
            int year = firstYear;
            for (double value : values.apply(age)) {
                rows.add(Arrays.<@Nullable Object>asList(
                        names.get(0), names.get(1), names.get(2), age, year++, Double.isNaN(value) ? null : value));
            }
        }
        return new ResultTable(name, List.of("population", "case", "scenario", "age", "year", name), rows);
    }

    /** The population, case and scenario. */
    public List<String> names() {
        return names;
    }

    public Span ages() {
        Ages bands = rates.grid().ages();
        return new Span(bands.first(), bands.endsOpen() ? Math.max(bands.last(), OLDEST_AGE) : bands.last());
    }

    public Span years() {
        return rates.grid().years();
    }

    /** An age's q in each year. */
    public double[] at(int age) {
        Grid grid = rates.grid();
        int band = grid.ages().indexOf(age);
        double[] q = new double[grid.yearCount()];
        for (int year = 0; year < q.length; year++) {
            q[year] = ConstantForce.deathProbability(rates.total(band, year), 1);
        }
        return q;
    }

    /** An age's 1 − q(t)/q(t − 1), from the second year on. A rise from no deaths at all has none, and is NaN. */
    double[] improvementAt(int age) {
        double[] q = at(age);
        double[] improvement = new double[q.length - 1];
        for (int year = 1; year < q.length; year++) {
            double fall = q[year] == q[year - 1] ? 0 : 1 - q[year] / q[year - 1];
            improvement[year - 1] = Double.isFinite(fall) ? fall : Double.NaN;
        }
        return improvement;
    }
}
