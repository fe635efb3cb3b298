package org.graunt.cli.terminal;

import java.io.Console;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.graunt.core.results.Monitor;
import org.jspecify.annotations.Nullable;

/** A progress bar that appears only in a terminal, and only once the work has proved long. */
final class TerminalProgress implements Monitor, AutoCloseable {
    private static final long QUIET_NANOS = 2_000_000_000L;
    private static final int STEPS = 100;

    private final long start = System.nanoTime();
    private boolean wanted = inTerminal();
    private @Nullable ProgressBar bar;

    /** From Java 22 there can be a console without a terminal. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean inTerminal() {
        Console console = System.console();
        try {
            return console != null
                    && Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException before22) {
            return true;
        }
    }

    @Override
    public synchronized void progress(double share) {
        if (!wanted || System.nanoTime() - start < QUIET_NANOS) {
            return;
        }
        if (bar == null) {
            bar = new ProgressBarBuilder()
                    .setTaskName("Working")
                    .setInitialMax(STEPS)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(250)
                    .setMaxRenderedLength(79)
                    .startsFrom((long) (share * STEPS), java.time.Duration.ZERO)
                    .continuousUpdate()
                    .clearDisplayOnFinish()
                    .build();
        }
        bar.stepTo(Math.max(bar.getCurrent(), (long) (share * STEPS)));
    }

    @Override
    public synchronized void close() {
        wanted = false;
        if (bar != null) {
            bar.close();
        }
    }
}
