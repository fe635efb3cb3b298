package org.graunt.report.workbook;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
    static final int OLDEST_AGE = 120;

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
        List<List<@Nullable Object>> rows = new ArrayList<>();
        Span ages = ages();
        for (int age = ages.first(); age <= ages.last(); age++) {
            int year = years().first();
            for (double q : at(age)) {
                rows.add(Arrays.<@Nullable Object>asList(names.get(0), names.get(1), names.get(2), age, year++, q));
            }
        }
        return new ResultTable("q", List.of("population", "case", "scenario", "age", "year", "q"), rows);
    }

    /** The population, case and scenario. */
    List<String> names() {
        return names;
    }

    Span ages() {
        Ages bands = rates.grid().ages();
        return new Span(bands.first(), bands.endsOpen() ? Math.max(bands.last(), OLDEST_AGE) : bands.last());
    }

    Span years() {
        return rates.grid().years();
    }

    /** An age's q in each year. */
    double[] at(int age) {
        Grid grid = rates.grid();
        int band = grid.ages().indexOf(age);
        double[] q = new double[grid.yearCount()];
        for (int year = 0; year < q.length; year++) {
            q[year] = ConstantForce.deathProbability(rates.total(band, year), 1);
        }
        return q;
    }
}
