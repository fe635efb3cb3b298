package org.graunt.cli;

import java.util.Collection;
import java.util.Map;
import java.util.stream.Collectors;
import org.graunt.cli.terminal.TerminalTable;

/** Writes values for a manifest. */
final class Yaml {
    private static final int COMMENT_COLUMN = 32;

    private Yaml() {}

    /** A line, with its comment if that is not empty. */
    static String line(String yaml, String comment) {
        return (comment.isEmpty()
                        ? yaml
                        : yaml + " ".repeat(Math.max(2, COMMENT_COLUMN - yaml.length())) + "# " + comment)
                + "\n";
    }

    /** Any text, in quotes where YAML would read it as something else. */
    static String text(String text) {
        boolean plain = text.matches("[\\w./][\\w./-]*") && !text.equalsIgnoreCase("null");
        return plain
                ? text
                : "'" + TerminalTable.printable(text).replace('\n', ' ').replace("'", "''") + "'";
    }

    static String list(Collection<String> texts) {
        return texts.stream().map(Yaml::text).collect(Collectors.joining(", ", "[", "]"));
    }

    /** A mapping on one line; its values are YAML already. */
    static String mapping(Map<String, String> entries) {
        return entries.entrySet().stream()
                .map(entry -> text(entry.getKey()) + ": " + entry.getValue())
                .collect(Collectors.joining(", ", "{", "}"));
    }
}
