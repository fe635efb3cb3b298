package org.graunt.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.graunt.cli.terminal.Headlines;
import org.graunt.core.results.RunRecord;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code graunt run}. */
@Command(description = "Fits, projects, shocks and values, and writes the results.")
final class RunCommand extends Subcommand {
    @Mixin
    private ManifestOptions manifest = new ManifestOptions();

    @Mixin
    private ThreadOptions threads = new ThreadOptions();

    @Option(names = "--out", paramLabel = "DIR", description = "Default: results/NAME, after the manifest's name.")
    private @Nullable Path out;

    @Override
    public Integer call() throws IOException {
        Path folder = out == null ? Path.of("results", manifest.name()) : out;
        Headlines headlines = new Headlines();
        RunRecord record = run(manifest.study(threads.build(plugins())), folder, headlines::add);
        headlines.print(out());
        out().println("Results are in " + folder);
        return conclude(record);
    }
}
