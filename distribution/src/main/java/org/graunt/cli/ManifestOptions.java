package org.graunt.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.graunt.api.input.InputException;
import org.graunt.core.Graunt;
import org.graunt.core.Study;
import org.graunt.core.options.Origin;
import org.graunt.core.options.YamlReader;
import org.graunt.data.decode.TextFiles;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A manifest, and the flags that change it. */
final class ManifestOptions {
    private static final String PIPED = "manifest";

    @Parameters(
            index = "0",
            paramLabel = "MANIFEST",
            description = "The study, in YAML or JSON; - reads it from the standard input.")
    private Path manifest = Path.of("");

    @Option(names = "--data", paramLabel = "FILE", description = "Read this in place of data.file. May be repeated.")
    private List<Path> data = new ArrayList<>();

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Change a key, as in simulation.paths=10000. The value is YAML. May be repeated.")
    private List<String> settings = new ArrayList<>();

    Study study(Graunt graunt) {
        Study study = isPiped() ? graunt.study(TextFiles.read(System.in, PIPED), Path.of("")) : graunt.study(manifest);
        for (String setting : settings) {
            int equals = setting.indexOf('=');
            if (equals < 1) {
                throw new InputException("--set " + setting + ": write KEY=VALUE, as in --set simulation.paths=10000");
            }
            study = study.with(
                    setting.substring(0, equals).strip(),
                    YamlReader.read(setting.substring(equals + 1), new Origin("--set", 0, Path.of(""))));
        }
        return data.isEmpty() ? study : study.dataFiles(data);
    }

    private boolean isPiped() {
        return manifest.toString().equals("-");
    }

    /** The manifest's name without its ending. */
    String name() {
        return isPiped() ? PIPED : String.valueOf(manifest.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }
}
