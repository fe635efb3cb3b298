package org.graunt.data.store;

import java.util.Arrays;
import org.graunt.api.read.Sink;

/** The figures of one cause, population and year, by the number that {@link FigureStore} gives each age band. */
public final class AgeRow {
    /** No row was seen. Figures are never negative. */
    public static final double ABSENT = -1;

    private static final int OVERHEAD_BYTES = 100;
    private static final int GROWTH = 4;

    private double[] values = {};
    private int[] places = {};

    /** The figure; {@link #ABSENT}, {@link Sink#SUPPRESSED} or NaN if there is none. */
    public double get(int band) {
        return band < values.length ? values[band] : ABSENT;
    }

    /** Where the figure was read, for {@link FigureStore#place}. */
    public int place(int band) {
        return places[Math.min(band, places.length - 1)];
    }

    /** Changes a figure that is there. */
    public void replace(int band, double value) {
        values[band] = value;
    }

    /** Files a figure, if there is one, under another band. */
    public void move(int from, int to, MemoryBudget budget) {
        if (get(from) != ABSENT) {
            set(to, values[from], place(from), places.length == values.length, to + 1, budget);
            values[from] = ABSENT;
        }
    }

    /** Stores a figure. Without {@code eachPlace} only the row's last place is kept, which saves a third of the memory. */
    public void set(int band, double value, int place, boolean eachPlace, int bands, MemoryBudget budget) {
        int length = values.length;
        if (band >= length) {
            int longer = length == 0 ? bands : bands + GROWTH;
            budget.spend((length == 0 ? OVERHEAD_BYTES : 0) + (eachPlace ? 12L : 8L) * (longer - length));
            values = Arrays.copyOf(values, longer);
            places = Arrays.copyOf(places, eachPlace ? longer : 1);
            Arrays.fill(values, length, longer, ABSENT);
        }
        values[band] = value;
        places[eachPlace ? band : 0] = place;
    }
}
