package org.graunt.core.backtest;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.graunt.api.data.AgeBand;
import org.graunt.api.data.Ages;
import org.graunt.api.data.Experience;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;

/**
 * An experience by the age bands in which its deaths were counted. Single ages that were spread from bands lack noise of
 * their own, so any forecast would seem to meet them better than it does.
 */
record CountedBands(Experience data) {
    Grid grid() {
        return new Grid(data.grid().causes(), data.countedAges(), data.grid().years());
    }

    /** The data's cells with weight that make up the cell at these positions of {@link #grid()}. */
    int[] cells(int cause, int bandIndex, int year) {
        Ages ages = data.grid().ages();
        AgeBand band = data.countedAges().get(bandIndex);
        return IntStream.rangeClosed(ages.indexOf(band.first()), ages.indexOf(band.last()))
                .filter(age -> data.isObserved(cause, age, year))
                .map(age -> data.grid().index(cause, age, year))
                .toArray();
    }

    Surface deaths() {
        return Surface.of(
                grid(),
                (cause, band, year) -> Arrays.stream(cells(cause, band, year))
                        .mapToDouble(data.deaths()::get)
                        .sum());
    }
}
