package org.graunt.core.output;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.graunt.api.input.InputException;
import org.graunt.core.options.Written;
import org.graunt.core.results.RunRecord;
import org.jspecify.annotations.Nullable;

/**
 * A stored run.json. Its paths are relative to the folder that holds it.
 *
 * @param command {@code run} or {@code backtest}
 * @param manifest the manifest with defaults filled in
 * @param inputs the SHA-256 of each file read, by path
 * @param plugins each plugin's version
 * @param java the JVM's version
 * @param failed each population that has no results in a case, in words
 * @param outputs the SHA-256 of each file written, by name
 */
public record RunFile(
        String command,
        Map<?, ?> manifest,
        Map<String, String> inputs,
        Map<String, String> plugins,
        String java,
        List<String> failed,
        Map<String, String> outputs) {
    /** The file's name. */
    public static final String NAME = "run.json";

    private static final int FORMAT = 1;

    /** The running JVM, as the file names it. */
    public static String thisJava() {
        return System.getProperty("java.vendor") + " " + System.getProperty("java.version") + " on "
                + System.getProperty("os.arch");
    }

    static String text(String command, RunRecord record, Path folder, Map<String, String> outputs) {
        Map<String, String> inputs = new LinkedHashMap<>();
        record.inputs().forEach((file, checksum) -> inputs.put(relative(file, folder), checksum));
        Map<String, @Nullable Object> json = new LinkedHashMap<>();
        json.put("format", FORMAT);
        json.put("command", command);
        json.put("manifest", Written.withPaths(record.manifest(), file -> relative(file, folder)));
        json.put("inputs", inputs);
        json.put("plugins", record.plugins());
        json.put("java", thisJava());
        json.put("warnings", record.warnings());
        json.put(
                "failures",
                record.failures().stream()
                        .map(failure -> new TreeMap<>(Map.of(
                                "population",
                                failure.population(),
                                "case",
                                failure.caseName(),
                                "problems",
                                failure.problems())))
                        .toList());
        json.put("seconds", record.seconds());
        json.put("outputs", outputs);
        return Json.write(json);
    }

    private static String relative(Path file, Path folder) {
        try {
            Path from = folder.toRealPath();
            Path to = file.toRealPath();
            return (Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to)
                    .toString()
                    .replace(File.separatorChar, '/');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Reads one; anything else is an {@link InputException}. */
    public static RunFile read(Path file) {
        try {
            if (Json.read(file) instanceof Map<?, ?> json
                    && json.get("manifest") instanceof Map<?, ?> manifest
                    && json.get("format") instanceof String format) {
                if (!format.equals(Integer.toString(FORMAT))) {
                    throw new InputException(file + " has format " + format + ", and this Graunt reads format " + FORMAT
                            + "; upgrade Graunt");
                }
                return new RunFile(
                        String.valueOf(json.get("command")),
                        manifest,
                        texts(json.get("inputs")),
                        texts(json.get("plugins")),
                        String.valueOf(json.get("java")),
                        failed(json.get("failures")),
                        texts(json.get("outputs")));
            }
        } catch (NoSuchFileException e) {
            throw new InputException(file + " does not exist");
        } catch (IOException e) {
            throw new InputException(file + " cannot be read as a " + NAME + ": "
                    + String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
        }
        throw new InputException(file + " is not a " + NAME + " that Graunt wrote");
    }

    private static List<String> failed(@Nullable Object json) {
        return json instanceof List<?> failures
                ? failures.stream()
                        .map(RunFile::texts)
                        .map(failure -> failure.get("population") + " in case " + failure.get("case"))
                        .toList()
                : List.of();
    }

    private static Map<String, String> texts(@Nullable Object json) {
        Map<String, String> texts = new LinkedHashMap<>();
        if (json instanceof Map<?, ?> map) {
            map.forEach((key, value) -> texts.put(String.valueOf(key), String.valueOf(value)));
        }
        return texts;
    }
}
