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

    @Option(names = "--strict", description = "Exit with 3 if a check fails. The results are written all the same.")
    private boolean strict;

    @Override
    public Integer call() throws IOException {
        Path folder = out == null ? Path.of("results", manifest.name()) : out;
        Headlines headlines = new Headlines();
        RunRecord record = run(manifest.study(threads.build(plugins())), folder, headlines::add);
        warnOfFailedChecks(record);
        headlines.print(out());
        out().println("Results are in " + folder);
        int status = conclude(record);
        return status == Main.DONE && strict && headlines.hasFailedCheck() ? Main.CHECK_FAILED : status;
    }
}
