package org.graunt.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.graunt.api.input.InputException;
import org.graunt.core.Graunt;
import org.graunt.core.options.Binder;
import org.graunt.core.options.Node;
import org.graunt.core.options.Origin;
import org.graunt.core.options.YamlReader;
import org.graunt.data.spec.DataSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Files of data, and the keys of a manifest's {@code data} given as flags. */
final class DataOptions {
    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "Deaths or rates, in any known format. Several are joined.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--exposure",
            paramLabel = "FILE",
            description = "Exposure, if it is in a file of its own. May be repeated.")
    private List<Path> exposure = new ArrayList<>();

    @Option(
            names = "--select",
            paramLabel = "KEY=VALUE",
            description = "Keep one value of a key column, as in sex=male.")
    private Map<String, String> select = new LinkedHashMap<>();

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Any key of the manifest's data, as in sheet=Deaths or sum-over=race. The value is YAML.")
    private Map<String, String> settings = new LinkedHashMap<>();

    List<Path> files() {
        return files;
    }

    List<Path> exposure() {
        return exposure;
    }

    /** The keys other than the files, each with its value in YAML. */
    Map<String, String> keys() {
        Map<String, String> keys = new LinkedHashMap<>();
        Map<String, Map<String, String>> nested = new LinkedHashMap<>();
        select.forEach((key, value) ->
                nested.computeIfAbsent("select", name -> new LinkedHashMap<>()).put(key, Yaml.text(value)));
        settings.forEach((key, value) -> {
            List<String> path = List.of(key.strip().replaceFirst("^data\\.", "").split("\\.", 2));
            if (path.size() == 1) {
                keys.put(Node.standard(path.get(0)), value);
            } else {
                nested.computeIfAbsent(Node.standard(path.get(0)), name -> new LinkedHashMap<>())
                        .put(path.get(1), value);
            }
        });
        nested.forEach((key, entries) -> {
            if (keys.put(key, Yaml.mapping(entries)) != null) {
                throw new InputException("--set " + key + ": is given both whole and in parts; keep one");
            }
        });
        return keys;
    }

    /** The files with these further keys. */
    DataSpec spec(Graunt graunt, Map<String, String> keys) {
        Origin origin = new Origin("--set", 0, Path.of(""));
        Map<String, Node> entries = new LinkedHashMap<>();
        entries.put("file", Node.of(files.stream().map(Path::toString).toList(), Origin.PROGRAM));
        entries.put("exposure", Node.of(exposure.stream().map(Path::toString).toList(), Origin.PROGRAM));
        keys.forEach((key, yaml) -> entries.put(key, YamlReader.read(yaml, origin)));
        return new Binder(graunt.catalogue())
                .record(DataSpec.class, new Node.Mapping(entries, origin), "data")
                .get();
    }

    static Path folderOf(Path file) {
        return Objects.requireNonNull(file.toAbsolutePath().normalize().getParent());
    }

    /** Refuses to write over a file that is being read. */
    void requireNotAnInput(Path out) throws IOException {
        for (Path input : Stream.concat(files.stream(), exposure.stream()).toList()) {
            if (Files.exists(out) && Files.exists(input) && Files.isSameFile(out, input)) {
                throw new InputException("--out " + out + ": this is one of the files to read; give another name");
            }
        }
        if (Files.isDirectory(out)) {
            throw new InputException("--out " + out + ": this is a folder; give the name of a file");
        }
    }
}
