package org.graunt.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.graunt.cli.terminal.AccuracyTables;
import org.graunt.cli.terminal.TerminalTable;
import org.graunt.core.results.Backtest;
import org.graunt.core.results.Standing;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code graunt backtest}. */
@Command(description = "Scores the cases on years that their fits have not seen, and ranks them.")
final class BacktestCommand extends Subcommand {
    @Mixin
    private ManifestOptions manifest = new ManifestOptions();

    @Mixin
    private ThreadOptions threads = new ThreadOptions();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Default: results/NAME-backtest, after the manifest's name.")
    private @Nullable Path out;

    @Override
    public Integer call() throws IOException {
        Path folder = out == null ? Path.of("results", manifest.name() + "-backtest") : out;
        Backtest backtest = backtest(manifest.study(threads.build(plugins())), folder);
        warnOfFailedChecks(backtest.record());
        TerminalTable table =
                new TerminalTable(2, "rank", "case", "deviance", "ratio", "coverage", "interval score", "error in e");
        boolean ranked = backtest.sameCells();
        int rank = 0;
        for (Standing standing : backtest.ranking()) {
            Double error = standing.lifeExpectancyError();
            table.add(
                    ranked ? Integer.toString(++rank) : "",
                    standing.caseName(),
                    TerminalTable.number(standing.deviance().values().stream()
                            .mapToDouble(Double::doubleValue)
                            .sum()),
                    ranked ? TerminalTable.fixed(standing.ratio(), 3) : "",
                    TerminalTable.fixed(100 * standing.coverage(), 1) + "%",
                    TerminalTable.fixed(standing.intervalScore(), 3),
                    error == null ? "" : TerminalTable.fixed(error, 3));
        }
        table.print(out());
        out().println(
                        ranked
                                ? "ratio: deviance over the first case's, as a geometric mean over populations"
                                : "These cases are scored on different cells, so deviance cannot rank them.");
        out().println("error in e: mean absolute error of life expectancy over the data's ages, in years");
        out().println();
        AccuracyTables.print(backtest.accuracy(), out());
        out().println("Results are in " + folder);
        return conclude(backtest.record());
    }
}
