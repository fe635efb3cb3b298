package org.graunt.plugin.ensemble.scoring;

import java.util.stream.IntStream;
import org.graunt.api.data.Experience;

/** The years of a population's data. */
public final class YearsWithData {
    private YearsWithData() {}

    /** The positions of the years in which any cell has weight. */
    public static int[] withData(Experience data) {
        return IntStream.range(0, data.grid().yearCount())
                .filter(year ->
                        IntStream.range(0, data.grid().causeCount()).anyMatch(cause -> data.isObserved(cause, year)))
                .toArray();
    }
}
