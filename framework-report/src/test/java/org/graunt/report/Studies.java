package org.graunt.report;

import java.util.List;
import java.util.Map;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Population;
import org.graunt.api.data.Span;
import org.graunt.api.data.Surface;
import org.graunt.core.results.Backtest;
import org.graunt.core.results.Monitor;
import org.graunt.core.results.Results;
import org.graunt.testkit.Methods;
import org.graunt.testkit.SimulatedPopulation;

/** Small studies of a simulated population whose names look like markup and formulas. */
public final class Studies {
    public static final String MARKUP = "</script><img src=x onerror=console.error(1)>";
    public static final String FORMULA = "=1+1";
    public static final List<String> CAUSES = List.of(MARKUP, FORMULA, "constructor");

    private Studies() {}

    public static Experience population(String name, Ages ages) {
        Experience plain =
                SimulatedPopulation.of("male").during(new Span(2008, 2019)).experience(ages, CAUSES.size());
        Grid grid = new Grid(CAUSES, ages, plain.grid().years());
        return Experience.of(
                new Population(Map.of("group", name)),
                Surface.wrap(grid, plain.deaths().toArray()),
                Surface.wrap(grid, plain.exposure().toArray()));
    }

    /** Two populations in two cases, with something for every section. */
    public static Results full() {
        Ages ages = Ages.single(78, 89);
        return Methods.study(
                        """
                model: lee-carter
                horizon: 10
                closure: {type: top-down, max-age: 100}
                simulation: {paths: 50, quantiles: [0.05, 0.25, 0.75, 0.95]}
                cases:
                  independent: {dependence: independent}
                  dependent: {dependence: {type: clayton, theta: 2, fit: crude}}
                scenarios:
                  <b>halved: {steps: [{type: shock, causes: [constructor], factor: 0.5}]}
                  gone: {steps: [{type: shock, causes: [constructor], factor: 0}]}
                  <i>by: {steps: [{type: shock, causes: [constructor]}], sweep: {option: factor, values: [0.8, 1.2]}}
                sensitivities: {}
                output: {net-rates: true, ratios-to: dependent}
                valuations:
                  e80: {type: life-expectancy, age: 80, year: [2019, 2029]}
                  term: {type: term-insurance, age: 80, term: 8, interest: 0.02, amount: 1000}
                  gain: {type: decomposition, age: 80, year: 2029}
                """,
                        population("north", ages),
                        population("<i>south", ages).without((c, a, y) -> y == 3))
                .run();
    }

    /** Two pooled populations, and a book across them that has cash flows. */
    public static Results pooled() {
        Ages ages = Ages.single(78, 80);
        return Methods.study("""
                model: lee-carter
                data: {pool: [group]}
                horizon: 5
                simulation: {paths: 20}
                scenarios: {gone: {steps: [{type: shock, causes: [constructor], factor: 0}]}}
                """, population("north", ages), population("<i>south", ages))
                .valuation("book", new WholeBook())
                .run();
    }

    public static Backtest backtest() {
        return Methods.study("""
                model: lee-carter
                simulation: {paths: 50}
                cases: {trend: {model: lee-carter}, <b>level: {model: observed}}
                backtest: {origins: [2015, 2016], horizon: 3, by-age: true}
                """, population("north", Ages.single(80, 84)), population("south", Ages.single(85, 89)))
                .backtest(Monitor.NONE);
    }
}
