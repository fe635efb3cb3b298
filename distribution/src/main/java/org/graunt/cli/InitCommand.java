package org.graunt.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.graunt.cli.Yaml.line;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.graunt.api.input.InputException;
import org.graunt.cli.terminal.TerminalTable;
import org.graunt.core.Graunt;
import org.graunt.data.decode.Bytes;
import org.graunt.data.decode.TextFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code graunt init}. */
@Command(description = "Writes a commented manifest that runs on these files, and shows it.")
final class InitCommand extends Subcommand {
    @Mixin
    private DataOptions data = new DataOptions();

    @Option(
            names = "--out",
            paramLabel = "MANIFEST",
            description = "Default: NAME.yaml in this folder, after the first file's name.")
    private @Nullable Path manifest;

    @Override
    public Integer call() throws IOException {
        Graunt graunt = plugins().build();
        StarterData chosen = new StarterData(readers(graunt), keys -> data.spec(graunt, keys), data.keys());
        Path target = manifest != null
                ? manifest
                : Path.of(TextFiles.name(data.files().get(0)).replaceFirst("(?<=.)\\.[^.]*(\\.gz)?$", "") + ".yaml");
        data.requireNotAnInput(target);
        Path folder = DataOptions.folderOf(target);
        String text = "# A first study. Run it with:  graunt run " + TerminalTable.printable(target.toString()) + "\n"
                + data(chosen, folder) + new StarterStudy(chosen).text();
        if (Files.exists(target)
                && Files.size(target) > 0
                && !Arrays.equals(Bytes.of(target).head(2 * text.length()), text.getBytes(UTF_8))) {
            throw new InputException(target + ": is there already and is left as it is; name another with --out");
        }
        Files.createDirectories(folder);
        write(target, text);
        out().print(text);
        out().flush();
        err().println("Wrote " + target);
        if (!chosen.comment("absent").isEmpty()) {
            warn(
                    List.of(
                            "the manifest imputes counts that the data does not give; see that 'absent' and 'suppressed' suit you"));
        }
        return Main.DONE;
    }

    /** Leaves no empty or cut manifest behind, as a full disk would. */
    private static void write(Path target, String text) throws IOException {
        if (Files.isRegularFile(target) && Files.size(target) > 0) {
            return;
        }
        try {
            Files.writeString(target, text);
        } catch (IOException e) {
            if (Files.isRegularFile(target, LinkOption.NOFOLLOW_LINKS)) {
                Files.delete(target);
            }
            throw e;
        }
    }

    private String data(StarterData chosen, Path folder) {
        StringBuilder text = new StringBuilder("data:\n").append(line("  file: " + paths(data.files(), folder), ""));
        if (!data.exposure().isEmpty()) {
            text.append(line("  exposure: " + paths(data.exposure(), folder), ""));
        }
        chosen.keys()
                .forEach((key, yaml) -> text.append(
                        yaml.startsWith("\n")
                                ? line("  " + key + ":", chosen.comment(key)) + yaml.substring(1) + "\n"
                                : line("  " + key + ": " + yaml, chosen.comment(key))));
        return text.toString();
    }

    /** Files in the manifest's folder or below it are named from there, so that the folder can be moved. */
    private static String paths(List<Path> files, Path folder) {
        List<String> names = files.stream()
                .map(file -> file.toAbsolutePath().normalize())
                .map(file -> (file.startsWith(folder) ? folder.relativize(file) : file).toString())
                .toList();
        return names.size() == 1 ? Yaml.text(names.get(0)) : Yaml.list(names);
    }
}
