package org.graunt.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.graunt.api.input.InputException;
import org.graunt.core.results.Backtest;
import org.graunt.core.results.Outcome;
import org.graunt.core.results.Results;
import org.graunt.report.folder.ResultFiles;
import org.graunt.report.html.BacktestReport;
import org.graunt.report.html.RunReport;
import org.graunt.report.workbook.ResultWorkbook;

/** Writes what the command line writes, from results in memory. An earlier file is replaced whole or not at all. */
public final class Reports {
    private Reports() {}

    /** Writes a run's report, one HTML file. */
    public static void writeHtml(Results results, Path file) throws IOException {
        replace(file, draft -> {
            try (RunReport report = new RunReport(draft)) {
                report.begin();
                for (Outcome outcome : results.outcomes()) {
                    report.add(outcome);
                }
                report.finish(results.record());
            }
        });
    }

    /** Writes a backtest's report, one HTML file. */
    public static void writeHtml(Backtest backtest, Path file) throws IOException {
        replace(file, draft -> BacktestReport.write(draft, backtest));
    }

    /** Writes a run's workbook, an xlsx file. */
    public static void writeWorkbook(Results results, Path file) throws IOException {
        ResultWorkbook workbook = new ResultWorkbook();
        results.outcomes().forEach(workbook::add);
        replace(file, draft -> workbook.write(draft, results.record()));
    }

    /** Writes a backtest's workbook, an xlsx file. */
    public static void writeWorkbook(Backtest backtest, Path file) throws IOException {
        replace(file, draft -> ResultWorkbook.write(draft, backtest));
    }

    /**
     * Writes all of a run's files: the report, the workbook, the CSV files to which those two refer, and run.json.
     *
     * @return a warning for each earlier result that someone had edited, and that is kept under another name, and
     *     one if {@code output.path-q} is set, which only the command line writes
     * @throws InputException if that would replace a file that Graunt did not write, or another run is writing there
     */
    public static List<String> writeFolder(Results results, Path folder) throws IOException {
        List<String> warnings = new ArrayList<>();
        if (results.outcomes().stream().anyMatch(outcome -> outcome.exports().contains(Outcome.PATH_Q))) {
            warnings.add("path-q.csv is not written, since results in memory do not hold each path's rates;"
                    + " give the study a PathConsumer");
        }
        new ResultFiles(warnings::addAll)
                .run(
                        (writer, paths) -> {
                            results.outcomes().forEach(writer);
                            return results.record();
                        },
                        folder);
        return List.copyOf(warnings);
    }

    /** As {@link #writeFolder(Results, Path)}, for a backtest. */
    public static List<String> writeFolder(Backtest backtest, Path folder) throws IOException {
        List<String> warnings = new ArrayList<>();
        new ResultFiles(warnings::addAll).backtest(() -> backtest, folder);
        return List.copyOf(warnings);
    }

    private static void replace(Path file, Writing writing) throws IOException {
        if (Files.isDirectory(file)) {
            throw new InputException(file + " is a folder; give the name of a file");
        }
        Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
        Path draft = file.resolveSibling(".graunt-" + UUID.randomUUID());
        try {
            writing.to(draft);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private interface Writing {
        void to(Path file) throws IOException;
    }
}
