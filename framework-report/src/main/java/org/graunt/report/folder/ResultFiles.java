package org.graunt.report.folder;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.graunt.core.output.CsvResults;
import org.graunt.core.output.ResultFolder;
import org.graunt.core.output.ResultTable;
import org.graunt.core.results.Backtest;
import org.graunt.core.results.Outcome;
import org.graunt.core.results.PathConsumer;
import org.graunt.core.results.RandomPath;
import org.graunt.core.results.RunRecord;
import org.graunt.report.html.BacktestReport;
import org.graunt.report.html.ComparisonReport;
import org.graunt.report.html.RunReport;
import org.graunt.report.tables.QTable;
import org.graunt.report.tables.XtbmlExport;
import org.graunt.report.workbook.ResultWorkbook;

/** Writes all the files of a run or a backtest into a folder, as its results arrive. */
public final class ResultFiles {
    public static final String RUN = "run";
    public static final String BACKTEST = "backtest";

    private final Consumer<List<String>> warn;

    /** {@code warn} hears of edited results that were set aside. */
    public ResultFiles(Consumer<List<String>> warn) {
        this.warn = warn;
    }

    private void commit(ResultFolder folder, RunRecord record) throws IOException {
        folder.commit(record);
        warn.accept(folder.kept().stream()
                .map(copy -> "an earlier result had been edited; it is kept as " + copy)
                .toList());
    }

    /** Writes a run's files. {@code run} hands outcomes and paths to the consumers that it is given, and returns the record. */
    public RunRecord run(BiFunction<Consumer<Outcome>, PathConsumer, RunRecord> run, Path out) throws IOException {
        try (ResultFolder folder = new ResultFolder(out, RUN)) {
            folder.reserve(List.of(
                    "rates.csv",
                    "values.csv",
                    "parameters.csv",
                    "fit.csv",
                    "checks.csv",
                    "q.csv",
                    "improvement.csv",
                    RunReport.NAME,
                    ResultWorkbook.NAME));
            Path workbookFile = folder.stage(ResultWorkbook.NAME);
            ResultWorkbook workbook = new ResultWorkbook();
            XtbmlExport xtbml = new XtbmlExport(folder::stage);
            RunRecord record;
            try (CsvResults csv = new CsvResults(folder);
                    RunReport report = new RunReport(folder.stage(RunReport.NAME));
                    WriterThread forPrograms = new WriterThread();
                    WriterThread forPeople = new WriterThread()) {
                forPeople.start(report::begin);
                record = run.apply(
                        outcome -> {
                            forPrograms.start(() -> {
                                csv.add(outcome);
                                for (QTable table : QTable.of(outcome)) {
                                    csv.add(table.sheet());
                                    csv.add(table.improvementSheet());
                                }
                                xtbml.add(outcome);
                            });
                            forPeople.start(() -> {
                                report.add(outcome);
                                workbook.add(outcome);
                            });
                        },
                        new PathTables(csv, forPrograms));
                forPrograms.start(csv::finish);
                forPeople.start(() -> {
                    report.finish(record);
                    workbook.write(workbookFile, record);
                });
            }
            commit(folder, record);
            return record;
        }
    }

    /** Writes a backtest's files; {@code scoring} is asked once the folder is known to be fit for them. */
    public Backtest backtest(Supplier<Backtest> scoring, Path out) throws IOException {
        try (ResultFolder folder = new ResultFolder(out, BACKTEST)) {
            folder.reserve(List.of(
                    "backtest.csv",
                    "backtest-values.csv",
                    "backtest-summary.csv",
                    RunReport.NAME,
                    ResultWorkbook.NAME));
            Backtest backtest = scoring.get();
            try (CsvResults csv = new CsvResults(folder)) {
                ResultTable.of(backtest).forEach(csv::add);
            }
            BacktestReport.write(folder.stage(RunReport.NAME), backtest);
            ResultWorkbook.write(folder.stage(ResultWorkbook.NAME), backtest);
            commit(folder, backtest.record());
            return backtest;
        }
    }

    /** Writes path-q.csv for the cases that ask for it. */
    private record PathTables(CsvResults csv, WriterThread thread) implements PathConsumer {
        @Override
        public boolean wants(String caseName, List<String> exports) {
            return exports.contains(Outcome.PATH_Q);
        }

        @Override
        public void accept(RandomPath path) {
            thread.start(() -> QTable.write(path, csv));
        }
    }

    /** Writes a comparison of two runs: its tables, and the page that shows {@code content}. */
    public void comparison(List<ResultTable> tables, Map<String, ?> content, RunRecord record, Path out)
            throws IOException {
        try (ResultFolder folder = new ResultFolder(out, "compare")) {
            try (CsvResults csv = new CsvResults(folder)) {
                tables.forEach(csv::add);
            }
            ComparisonReport.write(folder.stage(RunReport.NAME), content);
            commit(folder, record);
        }
    }
}
