package org.graunt.core.simulation;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/** Each cell's sums of deviations from the central path, and of their squares. */
record Moments(double[] sums, double[] squares) implements Serializable {
    Moments(int cells) {
        this(new double[cells], new double[cells]);
    }

    /** Those of no path at all, for each of the cells. */
    static Moments[] none(List<Cells> cells) {
        return cells.stream().map(each -> new Moments(each.momentCount())).toArray(Moments[]::new);
    }

    void add(double[] rates, double[] central) {
        for (int i = 0; i < sums.length; i++) {
            double deviation = rates[i] - central[i];
            sums[i] += deviation;
            squares[i] += deviation * deviation;
        }
    }

    /** Adds others, and clears them for further use. */
    void take(Moments other) {
        add(other);
        Arrays.fill(other.sums, 0);
        Arrays.fill(other.squares, 0);
    }

    void add(Moments other) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += other.sums[i];
            squares[i] += other.squares[i];
        }
    }
}
