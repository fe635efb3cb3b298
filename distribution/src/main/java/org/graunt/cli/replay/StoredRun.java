package org.graunt.cli.replay;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.graunt.api.input.InputException;
import org.graunt.core.output.RunFile;
import org.graunt.data.decode.Checksums;
import org.graunt.report.folder.ResultFiles;

/**
 * A run or a backtest as it lies on disk.
 *
 * @param file its run.json, as the user named it
 * @param folder where that really is, with the results
 * @param record what it says
 */
public record StoredRun(Path file, Path folder, RunFile record) {
    /** From a run.json, or its folder. */
    public static StoredRun read(Path target) throws IOException {
        Path file = Files.isDirectory(target) ? target.resolve(RunFile.NAME) : target;
        RunFile record = RunFile.read(file);
        if (!List.of(ResultFiles.RUN, ResultFiles.BACKTEST).contains(record.command())) {
            throw new InputException(
                    file + " is from graunt " + record.command() + "; give the results of a run or a backtest");
        }
        return new StoredRun(file, Objects.requireNonNull(file.toRealPath().getParent()), record);
    }

    /** Its folder, as the user named it. */
    public String name() {
        return Objects.toString(file.getParent(), ".");
    }

    public boolean isBacktest() {
        return record.command().equals(ResultFiles.BACKTEST);
    }

    /** The version of Graunt that stored it. */
    public String version() {
        return record.plugins().getOrDefault("core", "");
    }

    /** A file that this run wrote, if it is still there. One that only lies in its folder is not its result. */
    public Optional<Path> result(String name) {
        return Optional.of(name)
                .filter(record.outputs()::containsKey)
                .map(folder::resolve)
                .filter(Files::isRegularFile);
    }

    /** Whether a result is there, and is not as the run wrote it. */
    public boolean isEdited(String name) {
        return result(name)
                .filter(kept -> !Checksums.sha256(kept).equals(record.outputs().get(name)))
                .isPresent();
    }
}
