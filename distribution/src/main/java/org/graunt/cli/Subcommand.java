package org.graunt.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.graunt.cli.terminal.Messages;
import org.graunt.core.Graunt;
import org.graunt.core.Study;
import org.graunt.core.checks.Checklist;
import org.graunt.core.planning.InstalledReaders;
import org.graunt.core.results.Backtest;
import org.graunt.core.results.Failure;
import org.graunt.core.results.Outcome;
import org.graunt.core.results.RunRecord;
import org.graunt.data.DataLoader;
import org.graunt.report.folder.ResultFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What all commands that use plugins share. */
abstract class Subcommand implements Callable<Integer> {
    /** The launcher sets this to the folder that holds bin, lib and plugins. */
    private static final String HOME = "graunt.home";

    private static final int MOST_CHECKS_SHOWN = 40;

    @Spec
    private @Nullable CommandSpec spec;

    @Option(names = "--plugins", paramLabel = "DIR", description = "A further folder of plugin jars. May be repeated.")
    private List<Path> pluginFolders = new ArrayList<>();

    final PrintWriter out() {
        return Objects.requireNonNull(spec).commandLine().getOut();
    }

    final PrintWriter err() {
        return Objects.requireNonNull(spec).commandLine().getErr();
    }

    final Messages messages() {
        return ((Main) Objects.requireNonNull(spec).root().userObject()).messages;
    }

    static Optional<Path> home() {
        return Optional.ofNullable(System.getProperty(HOME)).map(Path::of);
    }

    /** With the plugins of the class path, of the installation and of {@code --plugins}. */
    final Graunt.Builder plugins() {
        Graunt.Builder builder = Graunt.builder().classPath();
        Stream<Path> installed =
                home().stream().map(home -> home.resolve("plugins")).filter(Files::isDirectory);
        Stream.concat(installed, pluginFolders.stream())
                .map(folder -> folder.toAbsolutePath().normalize())
                .distinct()
                .forEach(builder::folder);
        return builder;
    }

    final DataLoader readers(Graunt graunt) {
        warn(graunt.catalogue().skipped());
        return InstalledReaders.loader(graunt.catalogue(), warning -> warn(List.of(warning)));
    }

    /** Runs a study into a folder, showing its progress. */
    final RunRecord run(Study study, Path out, Consumer<Outcome> listener) throws IOException {
        return new ResultFiles(this::warn)
                .run(
                        (writer, paths) ->
                                messages().watching(progress -> study.run(progress, writer.andThen(listener), paths)),
                        out);
    }

    /** Backtests a study into a folder, showing its progress. */
    final Backtest backtest(Study study, Path out) throws IOException {
        return new ResultFiles(this::warn).backtest(() -> messages().watching(study::backtest), out);
    }

    final void warn(List<String> warnings) {
        out().flush();
        warnings.forEach(messages()::warning);
    }

    /** Shows a run's failed checks, which go before its figures. */
    final void warnOfFailedChecks(RunRecord record) {
        List<String> failed =
                record.warnings().stream().filter(Checklist::isFailedCheck).toList();
        warn(failed.subList(0, Math.min(failed.size(), MOST_CHECKS_SHOWN)));
        if (failed.size() > MOST_CHECKS_SHOWN) {
            warn(List.of((failed.size() - MOST_CHECKS_SHOWN) + " more failed checks are in run.json"));
        }
        if (!failed.isEmpty()) {
            messages().pause();
        }
    }

    /** Shows a run's other warnings and its failures, and gives its exit status. */
    final int conclude(RunRecord record) {
        warn(record.warnings().stream()
                .filter(warning -> !Checklist.isFailedCheck(warning))
                .toList());
        record.failures().stream()
                .flatMap(failure -> failure.messages().stream())
                .forEach(messages()::error);
        if (record.failures().isEmpty()) {
            return Main.DONE;
        }
        return record.failures().stream().anyMatch(failure -> failure.fault() == Failure.Fault.PROGRAM)
                ? Main.FAILED
                : Main.WRONG_INPUT;
    }
}
