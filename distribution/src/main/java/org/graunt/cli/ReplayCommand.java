package org.graunt.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.graunt.cli.terminal.TerminalTable;
import org.graunt.core.Study;
import org.graunt.core.options.Node;
import org.graunt.core.options.Origin;
import org.graunt.core.output.RunFile;
import org.graunt.data.decode.Checksums;
import org.graunt.report.folder.ResultFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code graunt replay}. */
@Command(description = "Runs a stored run again, and says whether any input or CSV result differs (exit status 1).")
final class ReplayCommand extends Subcommand {
    @Parameters(
            index = "0",
            paramLabel = "RUN.json",
            description = "The run.json, or its folder. Nothing there is changed.")
    private Path target = Path.of("");

    @Mixin
    private ThreadOptions threads = new ThreadOptions();

    @Override
    public Integer call() throws IOException {
        Path file = Files.isDirectory(target) ? target.resolve(RunFile.NAME) : target;
        RunFile stored = RunFile.read(file);
        Path folder = Objects.requireNonNull(file.toRealPath().getParent());
        List<String> differences = new ArrayList<>();
        stored.inputs().forEach((name, checksum) -> {
            Path input = folder.resolve(name).normalize();
            if (Files.isRegularFile(input) && !Checksums.sha256(input).equals(checksum)) {
                differences.add("the input " + input + " has changed");
            }
        });
        Path scratch = Files.createTempDirectory("graunt-replay");
        try {
            RunFile fresh = rerun(stored, new Origin(file.toString(), 0, folder), scratch);
            Stream.concat(stored.outputs().keySet().stream(), fresh.outputs().keySet().stream())
                    .distinct()
                    .filter(name -> name.endsWith(".csv"))
                    .forEach(name ->
                            compare(name, stored, fresh, folder, scratch).ifPresent(differences::add));
            if (!stored.plugins().equals(fresh.plugins()) || !stored.java().equals(fresh.java())) {
                out().println("Then: " + stored.plugins() + ", Java " + stored.java());
                out().println("Now:  " + fresh.plugins() + ", Java " + fresh.java());
            }
        } finally {
            try (Stream<Path> files = Files.walk(scratch)) {
                files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
            }
        }
        differences.forEach(difference -> out().println("Differs: " + TerminalTable.printable(difference)));
        if (differences.isEmpty()) {
            out().println("Identical: the inputs are unchanged, and every CSV result is the same to the byte.");
        }
        return differences.isEmpty() ? Main.DONE : Main.FAILED;
    }

    private RunFile rerun(RunFile stored, Origin origin, Path scratch) throws IOException {
        Study study = threads.build(plugins()).study();
        for (Map.Entry<?, ?> key : stored.manifest().entrySet()) {
            study = study.with(String.valueOf(key.getKey()), Node.of(key.getValue(), origin));
        }
        if (stored.command().equals(ResultFiles.BACKTEST)) {
            backtest(study, scratch);
        } else {
            run(study, scratch, outcome -> {});
        }
        return RunFile.read(scratch.resolve(RunFile.NAME));
    }

    private static Optional<String> compare(String name, RunFile stored, RunFile fresh, Path folder, Path scratch) {
        String then = stored.outputs().get(name);
        String now = fresh.outputs().get(name);
        if (then == null || now == null) {
            return Optional.of(name + (then == null ? " is new" : " is no longer written"));
        }
        Path kept = folder.resolve(name);
        if (!Files.isRegularFile(kept)) {
            return then.equals(now) ? Optional.empty() : Optional.of(name + " has another checksum");
        }
        if (Checksums.sha256(kept).equals(now)) {
            return Optional.empty();
        }
        return Optional.of(name
                + (then.equals(now) ? " was edited after the run, " : ", ")
                + firstDifference(kept, scratch.resolve(name)));
    }

    private static String firstDifference(Path kept, Path fresh) {
        // Read leniently, since a spreadsheet may have saved the kept file in another encoding.
        try (BufferedReader then =
                        new BufferedReader(new java.io.InputStreamReader(Files.newInputStream(kept), UTF_8));
                BufferedReader now = Files.newBufferedReader(fresh)) {
            for (long line = 1; ; line++) {
                String a = then.readLine();
                String b = now.readLine();
                if (!Objects.equals(a, b)) {
                    return "first in line " + line + ": was '" + Objects.toString(a, "") + "', is '"
                            + Objects.toString(b, "") + "'";
                }
                if (a == null) {
                    return "in its line ends";
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
