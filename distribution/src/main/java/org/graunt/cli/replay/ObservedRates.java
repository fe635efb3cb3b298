package org.graunt.cli.replay;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;

/** Whether two runs read the same death rates from their files. */
public enum ObservedRates {
    SAME,
    MOVED,
    /** One of the runs has no table of them, as a backtest has none. */
    UNKNOWN;

    private static final String TABLE = "rates.csv";

    /** Compares two folders of results. */
    public static ObservedRates between(Path kept, Path fresh) throws IOException {
        if (!Files.isRegularFile(kept.resolve(TABLE)) || !Files.isRegularFile(fresh.resolve(TABLE))) {
            return UNKNOWN;
        }
        try (BufferedReader keptLines = open(kept);
                BufferedReader freshLines = open(fresh)) {
            Iterator<String[]> then = observed(keptLines);
            Iterator<String[]> now = observed(freshLines);
            while (then.hasNext() && now.hasNext()) {
                if (!CsvDifference.isRounding(then.next(), now.next())) {
                    return MOVED;
                }
            }
            return then.hasNext() || now.hasNext() ? MOVED : SAME;
        }
    }

    private static BufferedReader open(Path folder) throws IOException {
        return new BufferedReader(new InputStreamReader(Files.newInputStream(folder.resolve(TABLE)), UTF_8));
    }

    /** The rows that have an observed rate, as far as that. It is counted from the end, since names may hold commas. */
    private static Iterator<String[]> observed(BufferedReader lines) throws IOException {
        List<String> columns =
                List.of(Objects.requireNonNullElse(lines.readLine(), "").split(",", -1));
        int after = columns.size() - 1 - columns.indexOf("observed");
        return lines.lines()
                .map(line -> line.split(",", -1))
                .map(cells -> Arrays.copyOf(cells, Math.max(1, cells.length - after)))
                .filter(cells -> !cells[cells.length - 1].isEmpty())
                .iterator();
    }
}
