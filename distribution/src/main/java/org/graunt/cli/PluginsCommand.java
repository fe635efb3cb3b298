package org.graunt.cli;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.graunt.api.input.InputException;
import org.graunt.api.input.Names;
import org.graunt.cli.terminal.TerminalTable;
import org.graunt.core.catalogue.Catalogue;
import org.graunt.core.catalogue.ExtensionPoint;
import org.graunt.core.options.Node;
import org.graunt.core.options.OptionInfo;
import org.graunt.core.plugins.Method;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code graunt plugins}. */
@Command(description = "Lists the installed methods, or one method's options.")
final class PluginsCommand extends Subcommand {
    @Parameters(arity = "0..1", paramLabel = "ID", description = "A method, such as random-walk.")
    private @Nullable String id;

    @Override
    public Integer call() {
        Catalogue catalogue = plugins().build().catalogue();
        List<Catalogue.Entry> entries = Arrays.stream(ExtensionPoint.values())
                .flatMap(point -> catalogue.entries(point).stream())
                .toList();
        if (id == null) {
            TerminalTable table = new TerminalTable(4, "kind", "id", "plugin", "description");
            entries.forEach(entry -> table.add(
                    entry.point().word(),
                    entry.id(),
                    entry.plugin().name(),
                    entry.provider().description()));
            table.print(out());
            out().println("graunt plugins ID shows a method's options.");
        } else {
            String wanted = Node.standard(id);
            List<Catalogue.Entry> found =
                    entries.stream().filter(entry -> entry.id().equals(wanted)).toList();
            if (found.isEmpty()) {
                warn(catalogue.skipped());
                throw new InputException(Names.unknown(
                        "id",
                        id,
                        entries.stream()
                                .map(Catalogue.Entry::id)
                                .distinct()
                                .sorted()
                                .toList()));
            }
            found.forEach(this::describe);
        }
        warn(catalogue.skipped());
        return Main.DONE;
    }

    private void describe(Catalogue.Entry entry) {
        out().println(entry.point().word() + " " + entry.id() + ", from " + entry.plugin() + ", version "
                + entry.plugin().version());
        out().println(entry.provider().description());
        Method.of(entry, "").run(provider -> describe(provider.options(), "  ", new HashSet<>()));
        out().println();
    }

    private void describe(Class<?> options, String indent, Set<Class<?>> shown) {
        for (OptionInfo option : OptionInfo.of(options)) {
            String bounds = option.bounds().isEmpty() ? "" : ", " + option.bounds();
            String orElse = option.required()
                    ? " (required)"
                    : option.orElse().isEmpty() ? "" : " (default: " + option.orElse() + ")";
            out().println(indent + option.key() + ": " + option.typeInWords() + bounds + orElse);
            out().println(indent + "    " + option.description());
            option.nestedRecords().stream()
                    .filter(shown::add)
                    .forEach(nested -> describe(nested, indent + "    ", shown));
        }
    }
}
