package org.graunt.report.workbook;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.graunt.api.Valuation;
import org.graunt.core.output.Ratios;
import org.graunt.core.output.ResultTable;
import org.graunt.core.results.Backtest;
import org.graunt.core.results.Outcome;
import org.graunt.core.results.RunRecord;
import org.graunt.core.results.Standing;
import org.graunt.report.tables.QTable;
import org.jspecify.annotations.Nullable;

/** Collects a run's tables as its outcomes arrive, up to a fixed size, and writes them as one workbook. */
public final class ResultWorkbook {
    /** The workbook's name in a folder of results. */
    public static final String NAME = "results.xlsx";

    /** Bounds the memory and time taken, and keeps every sheet well inside Excel's 1,048,576 rows. */
    private static final int MOST_CELLS_A_SHEET = 300_000;

    private final int mostCells;
    private final QTab q;
    private final Map<List<Object>, GrowingTab> tabs = new LinkedHashMap<>();
    private final Map<String, Integer> timesNamed = new HashMap<>();
    private final Ratios ratios = new Ratios();
    private @Nullable GrowingTab summary;

    /** Starts with nothing. */
    public ResultWorkbook() {
        this(MOST_CELLS_A_SHEET);
    }

    ResultWorkbook(int mostCells) {
        this.mostCells = mostCells;
        this.q = new QTab(mostCells);
    }

    /** Writes a backtest's workbook. */
    public static void write(Path file, Backtest backtest) throws IOException {
        GrowingTab ranking = new GrowingTab(
                "ranking",
                List.of("rank", "case", "ratio", "coverage", "interval-score", "life-expectancy-error"),
                MOST_CELLS_A_SHEET);
        int rank = 0;
        for (Standing each : backtest.ranking()) {
            ranking.add(Arrays.<@Nullable Object>asList(
                    ++rank,
                    each.caseName(),
                    each.ratio(),
                    each.coverage(),
                    each.intervalScore(),
                    each.lifeExpectancyError()));
        }
        List<Tab> all = new ArrayList<>(List.of(ranking.tab()));
        ResultWorkbook book = new ResultWorkbook();
        ResultTable.of(backtest).forEach(sheet -> all.add(book.add(sheet).tab()));
        XlsxFile.write(file, AboutTab.of(backtest.record(), all, List.of()), all);
    }

    /** Adds as many of an outcome's rows as there is room for. */
    public void add(Outcome outcome) {
        for (ResultTable sheet : ResultTable.of(outcome)) {
            add(sheet);
            if (sheet.name().equals("values")) {
                summarise(sheet);
            }
        }
        for (QTable table : QTable.of(outcome)) {
            q.add(table);
        }
        ratios.add(outcome);
    }

    /** Tables that share a name but not their columns are numbered, as their CSV files are. */
    private GrowingTab add(ResultTable sheet) {
        List<Object> key = List.of(sheet.name(), sheet.columns());
        GrowingTab tab = tabs.get(key);
        if (tab == null) {
            int count = timesNamed.getOrDefault(sheet.name(), 0) + 1;
            timesNamed.put(sheet.name(), count);
            tab = new GrowingTab(count == 1 ? sheet.name() : sheet.name() + "." + count, sheet.columns(), mostCells);
            tabs.put(key, tab);
        }
        for (List<@Nullable Object> row : sheet.rows()) {
            tab.add(row);
        }
        return tab;
    }

    private void summarise(ResultTable values) {
        if (summary == null) {
            summary = new GrowingTab("summary", values.columns(), mostCells);
        }
        int measure = values.columns().indexOf("measure");
        for (List<@Nullable Object> row : values.rows()) {
            if (Valuation.VALUE.equals(row.get(measure))) {
                summary.add(row);
            }
        }
    }

    /** Writes what has been added, without the sheets that have no rows. */
    public void write(Path file, RunRecord record) throws IOException {
        ratios.table().ifPresent(this::add);
        List<Tab> candidates = new ArrayList<>();
        if (summary != null) {
            candidates.add(summary.tab());
        }
        candidates.add(q.tab());
        for (GrowingTab tab : tabs.values()) {
            candidates.add(tab.tab());
        }
        List<Tab> filled = new ArrayList<>();
        for (Tab tab : candidates) {
            if (tab.rowsInAll() > 0) {
                filled.add(tab);
            }
        }
        List<String> onlyInCsv =
                List.of("Death rates by cause, with their intervals, are in rates.csv, unless output.rates is false."
                        + " Excel shows no more than the first 1,048,576 rows of a CSV file.");
        XlsxFile.write(file, AboutTab.of(record, filled, onlyInCsv), filled);
    }
}
