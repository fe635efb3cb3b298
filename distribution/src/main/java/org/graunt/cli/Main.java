package org.graunt.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.graunt.api.Plugin;
import org.graunt.api.input.InputException;
import org.graunt.cli.terminal.JsonMessages;
import org.graunt.cli.terminal.Messages;
import org.graunt.core.catalogue.PluginException;
import org.graunt.core.results.EarlierWarnings;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The {@code graunt} command. */
@Command(
        name = "graunt",
        description = "Fits, projects, shocks and values mortality by cause of death.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Main.Version.class,
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {"0:done", "2:the input is wrong", "3:a check failed, under --strict", "1:anything else"})
public final class Main {
    static final int DONE = 0;
    static final int FAILED = 1;
    static final int WRONG_INPUT = 2;
    static final int CHECK_FAILED = 3;

    private static final Map<String, Supplier<Object>> COMMANDS = commands();

    private static final String JSON_MESSAGES = "--json-messages";

    /** For the help. The flag is looked for before parsing, so that a mistake in the others is told in JSON too. */
    @Option(
            names = JSON_MESSAGES,
            scope = ScopeType.INHERIT,
            description = "Write warnings, errors and progress as lines of JSON, for a program to read.")
    boolean jsonMessages;

    final Messages messages;

    private Main(Messages messages) {
        this.messages = messages;
    }

    private static Map<String, Supplier<Object>> commands() {
        Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
        commands.put("run", RunCommand::new);
        commands.put("check", CheckCommand::new);
        commands.put("backtest", BacktestCommand::new);
        commands.put("data", DataCommand::new);
        commands.put("init", InitCommand::new);
        commands.put("replay", ReplayCommand::new);
        commands.put("compare", CompareCommand::new);
        commands.put("plugins", PluginsCommand::new);
        commands.put("schema", SchemaCommand::new);
        commands.put("new-plugin", NewPluginCommand::new);
        commands.put("completion", CompletionCommand::new);
        return commands;
    }

    /** Runs a command and exits with its status. */
    public static void main(String[] args) {
        System.exit(run(
                new PrintWriter(System.out, true, terminalCharset()),
                new PrintWriter(System.err, true, terminalCharset()),
                args));
    }

    /** UTF-8 everywhere but on a console with a code page of its own. */
    @SuppressWarnings("SystemConsoleNull") // It is null without a terminal on JDK 17.
    private static Charset terminalCharset() {
        java.io.Console console = System.console();
        return console != null && File.separatorChar == '\\' ? console.charset() : UTF_8;
    }

    static int run(PrintWriter out, PrintWriter err, String... args) {
        boolean json = List.of(args).contains(JSON_MESSAGES);
        Messages messages =
                json ? JsonMessages.start(err, Version.number(), () -> System.exit(FAILED)) : Messages.plain(err);
        CommandLine line = new CommandLine(new Main(messages));
        // Describing a command takes time, so the others are left out where the one named cannot need them.
        boolean alone = args.length > 0 && COMMANDS.containsKey(args[0]) && !args[0].equals("completion");
        COMMANDS.forEach((name, command) -> {
            if (!alone || name.equals(args[0])) {
                line.addSubcommand(name, command.get());
            }
        });
        line.setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setExecutionExceptionHandler((thrown, failed, parsed) -> report(thrown, messages));
        if (json) {
            line.setParameterExceptionHandler((mistake, given) -> {
                messages.error(String.valueOf(mistake.getMessage()));
                return WRONG_INPUT;
            });
        }
        try {
            return line.execute(args);
        } catch (OutOfMemoryError e) {
            messages.error("Java ran out of memory (" + Runtime.getRuntime().maxMemory() / (1 << 20)
                    + " MB); give it more, as in JAVA_OPTS=-Xmx8g, or use fewer --threads");
            return FAILED;
        } finally {
            messages.close();
            out.flush();
            err.flush();
        }
    }

    private static int report(Exception thrown, Messages messages) {
        EarlierWarnings.of(thrown).forEach(messages::warning);
        if (thrown instanceof InputException input) {
            input.problems().forEach(messages::error);
            return WRONG_INPUT;
        }
        if (thrown instanceof PluginException) {
            String.valueOf(thrown.getMessage()).lines().forEach(messages::error);
        } else if (thrown instanceof IOException || thrown instanceof UncheckedIOException) {
            messages.error("a file could not be written; make room, or close it where it is open, and run again: "
                    + (thrown instanceof UncheckedIOException ? thrown.getCause() : thrown));
        } else {
            StringWriter trace = new StringWriter();
            thrown.printStackTrace(new PrintWriter(trace));
            messages.error("a fault in Graunt; please report it with what follows\n"
                    + trace.toString().strip());
        }
        return FAILED;
    }

    /** The version in the jar's manifest. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Graunt " + number() + ", API level " + Plugin.API_LEVEL};
        }

        static String number() {
            return Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "(not packaged)");
        }
    }
}
