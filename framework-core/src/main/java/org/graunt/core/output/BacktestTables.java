package org.graunt.core.output;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.graunt.core.results.AgeScores;
import org.graunt.core.results.Backtest;
import org.jspecify.annotations.Nullable;

/** The columns of a backtest's CSV files. */
final class BacktestTables {
    private BacktestTables() {}

    static List<ResultTable> of(Backtest backtest) {
        List<ResultTable> tables = new ArrayList<>(List.of(
                table(
                        "backtest-summary",
                        "population,case,measure,age,from,to,forecasts,error,bias,coverage,ratio",
                        backtest.accuracy(),
                        a -> row(
                                a.population(),
                                a.caseName(),
                                a.measure(),
                                a.ages(),
                                a.ahead().first(),
                                a.ahead().last(),
                                a.forecasts(),
                                a.error(),
                                a.bias(),
                                a.coverage(),
                                a.ratio())),
                table(
                        "backtest-values",
                        "population,case,origin,horizon,measure,age,central,observed,low,high",
                        backtest.values(),
                        v -> row(
                                v.population(),
                                v.caseName(),
                                v.origin(),
                                v.horizon(),
                                v.measure(),
                                v.ages(),
                                v.central(),
                                v.observed(),
                                v.low(),
                                v.high())),
                table(
                        "backtest",
                        "population,case,origin,horizon,cause,metric,value",
                        backtest.scores(),
                        s -> row(
                                s.population(),
                                s.caseName(),
                                s.origin(),
                                s.horizon(),
                                s.cause(),
                                s.metric(),
                                s.value()))));
        if (!backtest.byAge().isEmpty()) {
            tables.add(table(
                    "backtest-ages",
                    "population,case,origin,horizon,cause,age,"
                            + String.join(",", backtest.byAge().get(0).metrics().keySet()),
                    backtest.byAge(),
                    BacktestTables::atOneAge));
        }
        return tables;
    }

    private static List<@Nullable Object> atOneAge(AgeScores s) {
        List<@Nullable Object> row = new ArrayList<>(row(
                s.population(),
                s.caseName(),
                s.origin(),
                s.horizon(),
                s.cause(),
                s.age().toString()));
        row.addAll(s.metrics().values());
        return row;
    }

    private static <T> ResultTable table(
            String name, String columns, List<T> items, Function<T, List<@Nullable Object>> row) {
        return new ResultTable(
                name, List.of(columns.split(",")), items.stream().map(row).toList());
    }

    private static List<@Nullable Object> row(@Nullable Object... cells) {
        return Arrays.<@Nullable Object>asList(cells);
    }
}
