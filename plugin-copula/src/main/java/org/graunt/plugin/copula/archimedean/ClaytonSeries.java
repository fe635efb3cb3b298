package org.graunt.plugin.copula.archimedean;

import java.util.Arrays;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;
import org.graunt.numerics.linear.Elementwise;
import org.graunt.plugin.copula.conversion.Converter;

/**
 * Takes one cause's cells, or those of the sum over causes, between rates and the rises of Clayton's state.
 *
 * <p>The state is G = exp(θH), where H is the cumulative hazard. A hazard h raises it by G (exp(θh) − 1), and the rise for
 * all causes is the sum of theirs. Arrays run by year and then by age, and are worked on from the position {@code first}.
 */
final class ClaytonSeries {
    /** Leaves room to multiply by θ and a band's width. */
    private static final double LARGEST_STATE = 1e290;

    private final int cells;

    /** For each cell, θ times its width, and the inverse of that. */
    private final double[] scales;

    private final double[] inverseScales;

    /** For each cell, the cell that its lives come from; {@link #cells} at the youngest age. */
    private final int[] sources;

    /** Arrays that are used again stay in the processor's cache. */
    private final Queue<Work> idle = new ConcurrentLinkedQueue<>();

    ClaytonSeries(double theta, Grid grid, boolean cohort) {
        int ages = grid.ageCount();
        cells = ages * grid.yearCount();
        scales = new double[cells];
        inverseScales = new double[cells];
        sources = new int[cells];
        for (int age = 0; age < ages; age++) {
            double scale = theta * Converter.width(grid.ages().get(age));
            int lag = cohort && age > 0 ? grid.ages().get(age - 1).width() : 0;
            for (int year = 0, cell = age; cell < cells; year++, cell += ages) {
                scales[cell] = scale;
                inverseScales[cell] = 1 / scale;
                sources[cell] = age == 0 ? cells : Math.max(0, year - lag) * ages + age - 1;
            }
        }
    }

    int cells() {
        return cells;
    }

    int source(int cell) {
        return sources[cell];
    }

    /** Lends arrays to work in, for the cells from {@code first} on, until they are closed. */
    Work from(int first) {
        Work work = Objects.requireNonNullElseGet(idle.poll(), Work::new);
        work.first = first;
        work.valid = true;
        Arrays.fill(work.totals, first, cells, 0);
        return work;
    }

    /** One thread's arrays. */
    final class Work implements AutoCloseable {
        final double[] values = new double[cells];
        final double[] totals = new double[cells];

        /** G on leaving each cell of the last series, and then 1. The cells before {@code first} are the caller's to fill. */
        final double[] state = new double[cells + 1];

        private final double[] spare = new double[cells];
        private int first;
        private boolean valid;

        private Work() {
            state[cells] = 1;
        }

        /** False once a rate was negative or not a number, or a state would have overflowed. */
        boolean isValid() {
            return valid;
        }

        void read(Surface rates, int cause) {
            rates.copy(cause * cells + first, values, first, cells - first);
        }

        void read(double[] all, int cause) {
            System.arraycopy(all, cause * cells + first, values, first, cells - first);
        }

        void write(double[] all, int cause) {
            System.arraycopy(values, first, all, cause * cells + first, cells - first);
        }

        void addTo(double[] sums) {
            add(sums, values, first, cells);
        }

        void multiplyBy(double[] factors) {
            multiply(values, factors, first, cells);
        }

        /** Turns the totals into the factors that take them to the values; 1 where both are 0. */
        void totalsToFactors() {
            toRatios(values, totals, first, cells);
        }

        /** Turns the values from rates into rises. */
        void toRises() {
            multiplyBy(scales);
            Elementwise.expm1(values, spare, first, cells);
            valid &= compound(spare, values, state, sources, first);
        }

        /** Turns the values from rises ΔG into rates ln(1 + ΔG/G)/θ. */
        void toRates() {
            valid &= absorb(values, spare, state, sources, first);
            divideInto(values, spare, first, cells);
            Elementwise.log1p(spare, values, first, cells);
            multiplyBy(inverseScales);
        }

        @Override
        public void close() {
            idle.add(this);
        }
    }

    /** Lets the state grow by each cell's share, and notes the rises; false if that cannot be done. */
    private static boolean compound(double[] shares, double[] rises, double[] state, int[] sources, int first) {
        for (int cell = first; cell < sources.length; cell++) {
            double entering = state[sources[cell]];
            double rise = entering * shares[cell];
            if (!(rise >= 0 && rise < LARGEST_STATE)) {
                return false;
            }
            rises[cell] = rise;
            state[cell] = entering + rise;
        }
        return true;
    }

    /** Adds the rises to the state, and notes what it was on entering each cell; false if that cannot be done. */
    private static boolean absorb(double[] rises, double[] entering, double[] state, int[] sources, int first) {
        for (int cell = first; cell < sources.length; cell++) {
            double rise = rises[cell];
            if (!(rise >= 0 && rise < LARGEST_STATE)) {
                return false;
            }
            entering[cell] = state[sources[cell]];
            state[cell] = entering[cell] + rise;
        }
        return true;
    }

    private static void add(double[] sums, double[] values, int from, int to) {
        for (int i = from; i < to; i++) {
            sums[i] += values[i];
        }
    }

    private static void multiply(double[] values, double[] factors, int from, int to) {
        for (int i = from; i < to; i++) {
            values[i] *= factors[i];
        }
    }

    /** The least of all numbers changes no other that matters here, and makes 0/0 equal 1 without a branch. */
    private static void toRatios(double[] values, double[] divisors, int from, int to) {
        for (int i = from; i < to; i++) {
            divisors[i] = (values[i] + Double.MIN_VALUE) / (divisors[i] + Double.MIN_VALUE);
        }
    }

    private static void divideInto(double[] values, double[] divisors, int from, int to) {
        for (int i = from; i < to; i++) {
            divisors[i] = values[i] / divisors[i];
        }
    }
}
