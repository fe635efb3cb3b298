package org.graunt.cli.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.graunt.api.Valuation;
import org.graunt.api.data.Grid;
import org.graunt.cli.replay.StoredRun;
import org.graunt.core.output.StoredTable;
import org.graunt.core.results.ScenarioOutcome;

/** The result files whose figures are set side by side, with the columns that label a figure. */
public enum FigureFile {
    VALUES("values", "scenario,valuation,measure,cause,age,year", "central"),
    CHANGES("changes", "scenario,valuation,measure,cause,age,year", "change"),
    SENSITIVITIES("sensitivities", "valuation,measure,cause,age,year,shocked", "down"),
    BACKTEST_SUMMARY("backtest-summary", "measure,age,from,to", "error"),
    BACKTEST("backtest", "origin,horizon,cause,metric", "value"),
    BACKTEST_VALUES("backtest-values", "origin,horizon,measure,age", "central");

    private final String stem;
    private final String labels;
    private final String leading;

    FigureFile(String stem, String labels, String leading) {
        this.stem = stem;
        this.labels = "population,case," + labels;
        this.leading = leading;
    }

    /** Its name without the ending. */
    public String stem() {
        return stem;
    }

    String fileName() {
        return stem + ".csv";
    }

    public List<String> labels() {
        return List.of(labels.split(","));
    }

    /** The column that is shown first. */
    public String leading() {
        return leading;
    }

    /** Whether a figure is one of the few that are shown before the rest. */
    boolean isMain(Map<String, String> labels) {
        return switch (this) {
            case VALUES, CHANGES, SENSITIVITIES ->
                Valuation.VALUE.equals(labels.get("measure"))
                        || ("".equals(labels.get("age")) && "".equals(labels.get("cause")));
            case BACKTEST -> Grid.TOTAL.equals(labels.get("cause")) && "deviance".equals(labels.get("metric"));
            case BACKTEST_SUMMARY, BACKTEST_VALUES -> true;
        };
    }

    /** No rows if the run lacks the file. */
    List<Row> read(StoredRun run) {
        List<Row> rows = new ArrayList<>();
        List<String> names = labels();
        run.result(fileName())
                .ifPresent(file -> StoredTable.forEachRow(file, cells -> {
                    Row row = new Row(new LinkedHashMap<>(), new LinkedHashMap<>());
                    names.forEach(name -> row.labels.put(name, cells.text(name)));
                    if (!row.label("year").isEmpty()) {
                        row.labels.put("year", Integer.toString(cells.whole("year")));
                    }
                    cells.columns().stream()
                            .filter(column -> !names.contains(column)
                                    && !cells.text(column).isEmpty())
                            .forEach(column -> row.numbers.put(column, cells.number(column)));
                    if (row.label("scenario").equals(ScenarioOutcome.BASELINE)) {
                        row.numbers.remove("change");
                    }
                    rows.add(row);
                }));
        return rows;
    }

    /** A figure in one run, with the numbers that it has. */
    record Row(Map<String, String> labels, Map<String, Double> numbers) {
        /** Stands for a figure that a run lacks. */
        static final Row NONE = new Row(Map.of(), Map.of());

        String label(String column) {
            return labels.getOrDefault(column, "");
        }

        double number(String column) {
            return numbers.getOrDefault(column, Double.NaN);
        }
    }
}
