package org.graunt.cli.replay;

import java.util.Map;
import java.util.Optional;
import org.graunt.api.input.InputException;
import org.graunt.cli.replay.StoredRates.Line;
import org.graunt.cli.replay.StoredRates.Series;

/** Whether two runs read the same death rates from their files. */
public enum ObservedRates {
    SAME,
    MOVED,
    /** One of the runs has no table of them, as a backtest has none. */
    UNKNOWN;

    /** Compares two runs that should have read the same cells. */
    public static ObservedRates between(StoredRun kept, StoredRun fresh) {
        try {
            Optional<StoredRates> then = StoredRates.of(kept);
            Optional<StoredRates> now = StoredRates.of(fresh);
            if (then.isEmpty() || now.isEmpty()) {
                return UNKNOWN;
            }
            return areAllIn(then.get(), now.get()) && areAllIn(now.get(), then.get()) ? SAME : MOVED;
        } catch (InputException editedBeyondReading) {
            return UNKNOWN;
        }
    }

    private static boolean areAllIn(StoredRates some, StoredRates others) {
        return some.tables().entrySet().stream().allMatch(table -> {
            Map<Line, Series> lines = others.tables().getOrDefault(table.getKey(), Map.of());
            return table.getValue().entrySet().stream()
                    .allMatch(line -> areAllIn(line.getValue(), lines.getOrDefault(line.getKey(), Series.NONE)));
        });
    }

    private static boolean areAllIn(Series some, Series others) {
        return some.observedYears()
                .allMatch(year -> CsvDifference.isNear(some.observed(year), others.observed(year), 1));
    }
}
