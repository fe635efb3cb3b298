package org.graunt.cli.terminal;

import java.io.PrintWriter;
import java.util.function.Function;
import org.graunt.core.results.Monitor;

/** What a command says beside its results: warnings, errors and progress. */
public interface Messages extends AutoCloseable {
    void warning(String text);

    void error(String text);

    /** Sets what has been said apart from what follows. */
    default void pause() {}

    /** Does long work, and shows how far it has come. */
    <T> T watching(Function<Monitor, T> work);

    @Override
    default void close() {}

    /** Messages for a person to read. */
    static Messages plain(PrintWriter err) {
        return new Messages() {
            @Override
            public void warning(String text) {
                err.println("warning: " + TerminalTable.printable(text));
            }

            @Override
            public void error(String text) {
                err.println("error: " + TerminalTable.printable(text));
            }

            @Override
            public void pause() {
                err.println();
                err.flush();
            }

            @Override
            public <T> T watching(Function<Monitor, T> work) {
                try (TerminalProgress progress = new TerminalProgress()) {
                    return work.apply(progress);
                }
            }
        };
    }
}
