package org.graunt.report.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.core.output.ResultTable;
import org.graunt.core.results.Outcome;
import org.graunt.core.results.ScenarioOutcome;
import org.graunt.numerics.life.ConstantForce;
import org.jspecify.annotations.Nullable;

/**
 * One scenario's one-year probabilities of death from all causes, q = 1 − e^(−μ), on the central path, by single age
 * and calendar year. A band's rate holds at each age in it.
 */
public final class QTable {
    /** An open last band is written out to this age, so that an importer need not know that it is open. */
    public static final int OLDEST_AGE = 120;

    private final List<String> names;
    private final Surface rates;

    private QTable(Outcome outcome, ScenarioOutcome scenario) {
        names = List.of(outcome.population().name(), outcome.caseName(), scenario.name());
        rates = scenario.rates();
    }

    /** The table of each scenario. */
    public static List<QTable> of(Outcome outcome) {
        List<QTable> tables = new ArrayList<>();
        for (ScenarioOutcome scenario : outcome.scenarios()) {
            tables.add(new QTable(outcome, scenario));
        }
        return tables;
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
