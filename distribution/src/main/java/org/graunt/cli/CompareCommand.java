package org.graunt.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.graunt.cli.compare.Comparison;
import org.graunt.cli.compare.ComparisonFiles;
import org.graunt.cli.replay.StoredRun;
import org.graunt.cli.terminal.ComparisonTables;
import org.graunt.core.catalogue.Catalogue;
import org.graunt.report.folder.ResultFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code graunt compare}. */
@Command(description = "Says what changed between two stored runs or backtests: in inputs, assumptions and values.")
final class CompareCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "A", description = "The earlier results: a folder, or its run.json.")
    private Path first = Path.of("");

    @Parameters(index = "1", paramLabel = "B", description = "The later ones. Nothing in A or B is changed.")
    private Path second = Path.of("");

    @Option(names = "--out", paramLabel = "DIR", description = "Default: results/A-vs-B, after the folders' names.")
    private @Nullable Path out;

    @Override
    public Integer call() throws IOException {
        StoredRun a = StoredRun.read(first);
        StoredRun b = StoredRun.read(second);
        Path folder = out == null ? Path.of("results", lastName(a) + "-vs-" + lastName(b)) : out;
        Catalogue catalogue = plugins().build().catalogue();
        warn(catalogue.skipped());
        Comparison comparison = Comparison.of(a, b, catalogue);
        Map<String, String> versions = new TreeMap<>();
        catalogue.plugins().forEach(plugin -> versions.put(plugin.name(), plugin.version()));
        ComparisonFiles.write(comparison, versions, new ResultFiles(this::warn), folder);
        new ComparisonTables(comparison, out()).print();
        out().println("The comparison is in " + folder);
        out().flush();
        comparison.faults().forEach(messages()::error);
        return comparison.faults().isEmpty() ? Main.DONE : Main.WRONG_INPUT;
    }

    private static String lastName(StoredRun run) {
        return Objects.toString(run.folder().getFileName(), "root");
    }
}
