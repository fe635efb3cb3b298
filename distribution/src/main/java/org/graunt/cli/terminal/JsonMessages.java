package org.graunt.cli.terminal;

import java.io.PrintWriter;
import java.util.function.Function;
import org.graunt.api.Plugin;
import org.graunt.core.output.Json;
import org.graunt.core.results.Monitor;

/**
 * Messages for a program to read: a JSON object on each line. Progress is written at a steady pace, even where there
 * is none. So a reader never waits long for a line, and a reader that has gone is soon noticed.
 */
public final class JsonMessages implements Messages, Monitor {
    private static final int PACE_MILLIS = 200;

    private final PrintWriter err;
    private double share;
    private boolean closed;

    private JsonMessages(PrintWriter err) {
        this.err = err;
    }

    /**
     * Writes the first line, and then progress until it is closed.
     *
     * @param unheard is run if the lines can no longer be written
     */
    public static Messages start(PrintWriter err, String version, Runnable unheard) {
        JsonMessages messages = new JsonMessages(err);
        messages.write("start", "\"version\": " + quoted(version) + ", \"level\": " + Plugin.API_LEVEL);
        Thread pace = new Thread(() -> messages.keepPace(unheard), "graunt-progress");
        pace.setDaemon(true);
        pace.start();
        return messages;
    }

    private synchronized void keepPace(Runnable unheard) {
        try {
            while (!closed) {
                write("progress", "\"share\": " + TerminalTable.fixed(share, 3));
                if (err.checkError()) {
                    unheard.run();
                    return;
                }
                wait(PACE_MILLIS);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void warning(String text) {
        write("warning", "\"text\": " + quoted(TerminalTable.printable(text)));
    }

    @Override
    public void error(String text) {
        write("error", "\"text\": " + quoted(TerminalTable.printable(text)));
    }

    @Override
    public <T> T watching(Function<Monitor, T> work) {
        return work.apply(this);
    }

    @Override
    public synchronized void progress(double done) {
        share = Math.max(share, done);
    }

    @Override
    public synchronized void close() {
        closed = true;
        notifyAll();
    }

    private synchronized void write(String kind, String fields) {
        err.println("{\"kind\": \"" + kind + "\", " + fields + "}");
        err.flush();
    }

    private static String quoted(String text) {
        return Json.write(text).strip();
    }
}
