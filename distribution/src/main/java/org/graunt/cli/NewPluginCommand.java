package org.graunt.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.graunt.api.input.InputException;
import org.graunt.cli.scaffold.Libraries;
import org.graunt.cli.scaffold.Template;
import org.graunt.core.catalogue.ExtensionPoint;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code graunt new-plugin}. */
@Command(description = "Writes, in the folder NAME, a Maven project with a working method of id NAME and its tests.")
final class NewPluginCommand extends Subcommand {
    private static final Path QUICKSTART = Path.of("examples", "quickstart.yaml");

    @Parameters(index = "0", paramLabel = "NAME", description = "Lower-case words joined by hyphens, such as my-model.")
    private Path folder = Path.of("");

    @Option(
            names = "--kind",
            paramLabel = "KIND",
            description = "model (the default), projector, scenario or valuator.")
    private @Nullable String kind;

    @Option(
            names = "--restore-lib",
            description =
                    "For the existing project in the folder NAME, copies Graunt's jars into lib in place of the earlier ones, and names them in pom.xml.")
    private boolean restoreLib;

    @Override
    public Integer call() throws IOException {
        if (restoreLib) {
            restore();
        } else {
            write(kind == null ? Template.MODEL : Template.of(kind));
        }
        return Main.DONE;
    }

    private void restore() throws IOException {
        if (kind != null) {
            throw new InputException("--restore-lib writes no method; leave out --kind");
        }
        Libraries libraries = Libraries.in(installation());
        List<String> deleted = libraries.restore(folder);
        out().println("Copied " + libraries.jars().size() + " jars into " + folder.resolve("lib") + ".");
        if (!deleted.isEmpty()) {
            out().println("Deleted the jars that they replace: " + String.join(", ", deleted) + ".");
        }
        if (Libraries.ignoreIn(folder)) {
            out().println("Added /lib/ to .gitignore. Jars that Git tracks already stay tracked.");
        }
    }

    private void write(Template template) throws IOException {
        String id = String.valueOf(folder.getFileName());
        check(template, id);
        Libraries libraries = Libraries.in(installation());
        for (Map.Entry<String, String> source : template.files(id, libraries).entrySet()) {
            Path file = folder.resolve(source.getKey());
            Files.createDirectories(Objects.requireNonNull(file.getParent()));
            Files.writeString(file, source.getValue());
        }
        libraries.copyInto(folder);
        Path manifest = Files.exists(QUICKSTART) ? QUICKSTART : installation().resolve(QUICKSTART);
        out().println("Wrote " + folder + ". Next:");
        out().println("  mvn -f " + quoted(folder) + " package");
        out().println("  graunt run " + quoted(manifest) + " --plugins " + quoted(folder.resolve("target")) + " --set "
                + template.setting(id));
    }

    private void check(Template template, String id) throws IOException {
        if (!id.matches("[a-z][a-z0-9]*(-[a-z0-9]+)*")) {
            throw new InputException(
                    "'" + id + "' cannot be an id; give lower-case words joined by hyphens, such as my-model");
        }
        if (plugins()
                .build()
                .catalogue()
                .entries(ExtensionPoint.of(template.kind()).orElseThrow())
                .stream()
                .anyMatch(entry -> entry.id().equals(id))) {
            throw new InputException(
                    "a " + template.word() + " '" + id + "' is installed already; choose another name");
        }
        if (Files.exists(folder) && !isEmptyFolder(folder)) {
            throw new InputException(folder + " exists and is not an empty folder; choose another name");
        }
    }

    private static Path installation() {
        return home().orElseThrow(() ->
                new InputException("new-plugin copies jars from Graunt's installation; start it with bin/graunt"));
    }

    private static boolean isEmptyFolder(Path path) throws IOException {
        if (!Files.isDirectory(path)) {
            return false;
        }
        try (Stream<Path> files = Files.list(path)) {
            return files.findAny().isEmpty();
        }
    }

    private static String quoted(Path path) {
        return path.toString().matches("[\\w./\\\\:-]+") ? path.toString() : "\"" + path + "\"";
    }
}
