package org.graunt.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.graunt.cli.replay.Correction;
import org.graunt.cli.replay.CsvDifference;
import org.graunt.cli.replay.ObservedRates;
import org.graunt.cli.replay.StoredRun;
import org.graunt.cli.terminal.TerminalTable;
import org.graunt.core.Study;
import org.graunt.core.options.Node;
import org.graunt.core.options.Origin;
import org.graunt.core.output.RunFile;
import org.graunt.data.decode.Checksums;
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
        StoredRun kept = StoredRun.read(target);
        RunFile stored = kept.record();
        Path folder = kept.folder();
        Verdict verdict = new Verdict();
        stored.inputs().forEach((name, checksum) -> {
            Path input = folder.resolve(name).normalize();
            if (Files.isRegularFile(input) && !Checksums.sha256(input).equals(checksum)) {
                verdict.inputs.add("the input " + input + " has changed");
            }
        });
        ObservedRates observed;
        Path scratch = Files.createTempDirectory("graunt-replay");
        try {
            StoredRun again = rerun(kept, scratch);
            RunFile fresh = again.record();
            Stream.concat(stored.outputs().keySet().stream(), fresh.outputs().keySet().stream())
                    .distinct()
                    .filter(name -> name.endsWith(".csv"))
                    .forEach(name -> compare(name, kept, again, verdict));
            observed = verdict.results.isEmpty() ? ObservedRates.SAME : ObservedRates.between(kept, again);
            if (!stored.plugins().equals(fresh.plugins()) || !stored.java().equals(fresh.java())) {
                out().println("Then: " + stored.plugins() + ", Java " + stored.java());
                out().println("Now:  " + fresh.plugins() + ", Java " + fresh.java());
            }
        } finally {
            try (Stream<Path> files = Files.walk(scratch)) {
                files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
            }
        }
        verdict.remarks.forEach(remark -> out().println("In this version, " + remark + "."));
        List<String> differences =
                Stream.concat(verdict.inputs.stream(), verdict.results.stream()).toList();
        differences.forEach(difference -> out().println("Differs: " + TerminalTable.printable(difference)));
        if (!verdict.results.isEmpty()) {
            Optional.ofNullable(stored.plugins().get("program"))
                    .ifPresent(own -> out().println("The program that stored this run had "
                            + TerminalTable.printable(own) + ", which may be why."));
            Correction.since(stored, observed)
                    .forEach(correction -> out().println("Corrected in " + correction.version() + ", which may be why: "
                            + correction.heading() + ". docs/upgrading.md says how far the figures move."));
        }
        if (differences.isEmpty()) {
            out().println(
                            verdict.remarks.isEmpty()
                                    ? "Identical: the inputs are unchanged, and every CSV result is the same to the byte."
                                    : "Identical: the inputs are unchanged, and every stored CSV result is the same, but for any rounding named above.");
        }
        return differences.isEmpty() ? Main.DONE : Main.FAILED;
    }

    private StoredRun rerun(StoredRun kept, Path scratch) throws IOException {
        Origin origin = new Origin(kept.file().toString(), 0, kept.folder());
        Study study = threads.build(plugins()).study();
        for (Map.Entry<?, ?> key : kept.record().manifest().entrySet()) {
            study = study.with(String.valueOf(key.getKey()), Node.of(key.getValue(), origin));
        }
        if (kept.isBacktest()) {
            backtest(study, scratch);
        } else {
            run(study, scratch, outcome -> {});
        }
        return StoredRun.read(scratch);
    }

    /** Another version may write more files and columns and round otherwise, and the run has still been repeated. */
    private static void compare(String name, StoredRun stored, StoredRun fresh, Verdict verdict) {
        boolean upgraded = !stored.version().equals(fresh.version());
        String then = stored.record().outputs().get(name);
        String now = fresh.record().outputs().get(name);
        Path kept = stored.folder().resolve(name);
        if (then == null) {
            (upgraded ? verdict.remarks : verdict.results).add(name + " is new");
        } else if (now == null) {
            verdict.results.add(name + " is no longer written");
        } else if (!Files.isRegularFile(kept)) {
            if (!then.equals(now)) {
                verdict.results.add(name + " has another checksum");
            }
        } else if (!Checksums.sha256(kept).equals(now)) {
            CsvDifference difference =
                    CsvDifference.between(kept, fresh.folder().resolve(name));
            boolean edited = stored.isEdited(name);
            if (difference.isRounding() && !edited) {
                List<String> notes = upgraded ? verdict.remarks : verdict.results;
                if (!difference.newColumns().isEmpty()) {
                    notes.add(name + " has the new columns " + String.join(", ", difference.newColumns()));
                }
                if (!difference.where().isEmpty()) {
                    notes.add(name + " differs by rounding alone");
                }
            } else {
                verdict.results.add(name
                        + (edited ? " was edited after the run, " : ", ")
                        + (difference.where().isEmpty() ? "and lacks its last columns" : difference.where()));
            }
        }
    }

    /** What differs in the inputs and in the results, and what is worth saying but is no difference. */
    private static final class Verdict {
        final List<String> inputs = new ArrayList<>();
        final List<String> results = new ArrayList<>();
        final List<String> remarks = new ArrayList<>();
    }
}
