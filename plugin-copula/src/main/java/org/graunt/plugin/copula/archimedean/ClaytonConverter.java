package org.graunt.plugin.copula.archimedean;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.graunt.api.DependenceStructure.Basis;
import org.graunt.api.data.Grid;
import org.graunt.api.data.Surface;
import org.graunt.numerics.linear.Elementwise;
import org.graunt.plugin.copula.conversion.Converter;
import org.jspecify.annotations.Nullable;

/**
 * Clayton's {@link ArchimedeanStep} at one exponential or logarithm a cell, taken over a whole cause at once.
 *
 * <p>Each cause, and their sum, has the state G = exp(θH), where H is its cumulative hazard. A hazard h raises G by G
 * (exp(θh) − 1), and the rise for all causes is the sum of theirs. Rates with which G would overflow, and invalid ones, are
 * left to the step in logarithms.
 */
final class ClaytonConverter implements Converter {
    /** Leaves room to multiply by θ and a band's width. */
    private static final double LARGEST_STATE = 1e290;

    private final Grid grid;
    private final int causes;
    private final int ages;
    private final int cells;
    private final Converter inLogs;

    /** For each cell of a cause, θ times its width, and the inverse of that. */
    private final double[] scales;

    private final double[] inverseScales;

    /** For each cell of a cause, the cell that its lives come from; {@link #cells} at the youngest age. */
    private final int[] sources;

    private final Map<Basis, Pass> precedents = new ConcurrentHashMap<>();

    ClaytonConverter(double theta, Grid grid, boolean cohort, Converter inLogs) {
        this.grid = grid;
        this.causes = grid.causeCount();
        this.ages = grid.ageCount();
        this.cells = ages * grid.yearCount();
        this.inLogs = inLogs;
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

    @Override
    public Surface convert(Surface rates, Basis target) {
        Pass precedent = precedents.get(target);
        int shared = precedent == null ? 0 : Converter.sharedYears(precedent.rates, rates);
        Pass pass = new Pass(rates, shared > 0 ? precedent : null, shared * ages);
        if (!(target == Basis.NET ? pass.toNet() : pass.toCrude())) {
            return inLogs.convert(rates, target);
        }
        if (shared == 0) {
            precedents.put(target, pass);
        }
        return Surface.wrap(grid, pass.result);
    }

    /** One conversion, of each cause's cells from the position {@code first} on. Unchanged once it has ended. */
    private final class Pass {
        private final Surface rates;
        private final @Nullable Pass precedent;
        private final int first;
        private final double[] result = new double[grid.size()];

        /** G on leaving each cell, and then 1, for each cause and then their sum. With a precedent, all share one array. */
        private final double[][] states = new double[causes + 1][];

        private final double[] values = new double[cells];
        private final double[] spare = new double[cells];
        private final double[] totals = new double[cells];

        Pass(Surface rates, @Nullable Pass precedent, int first) {
            this.rates = rates;
            this.precedent = precedent;
            this.first = first;
            for (int series = 0; series <= causes; series++) {
                states[series] = precedent == null || series == 0 ? new double[cells + 1] : states[0];
                states[series][cells] = 1;
                if (precedent != null && series < causes) {
                    System.arraycopy(precedent.result, series * cells, result, series * cells, first);
                }
            }
        }

        boolean toNet() {
            for (int cause = 0; cause < causes; cause++) {
                read(cause);
                add(totals, values, first, cells);
            }
            System.arraycopy(totals, first, values, first, cells - first);
            if (!toRises(causes)) {
                return false;
            }
            toFactors();
            boolean valid = true;
            for (int cause = 0; cause < causes; cause++) {
                read(cause);
                multiply(values, totals, first, cells);
                valid &= toHazards(cause);
                write(cause);
            }
            return valid;
        }

        boolean toCrude() {
            for (int cause = 0; cause < causes; cause++) {
                read(cause);
                if (!toRises(cause)) {
                    return false;
                }
                add(totals, values, first, cells);
                write(cause);
            }
            System.arraycopy(totals, first, values, first, cells - first);
            boolean valid = toHazards(causes);
            toFactors();
            for (int cause = 0; cause < causes; cause++) {
                System.arraycopy(result, cause * cells + first, values, first, cells - first);
                multiply(values, totals, first, cells);
                write(cause);
            }
            return valid;
        }

        private void read(int cause) {
            rates.copy(cause * cells + first, values, first, cells - first);
        }

        private void write(int cause) {
            System.arraycopy(values, first, result, cause * cells + first, cells - first);
        }

        /** Turns the totals into the factors that take them to the values. */
        private void toFactors() {
            for (int cell = first; cell < cells; cell++) {
                totals[cell] = totals[cell] > 0 ? values[cell] / totals[cell] : 1;
            }
        }

        private double[] state(int series) {
            if (precedent != null) {
                System.arraycopy(precedent.states[series], 0, states[series], 0, first);
            }
            return states[series];
        }

        /** Turns the values from rates into rises of a series' state. */
        private boolean toRises(int series) {
            multiply(values, scales, first, cells);
            Elementwise.expm1(values, spare, first, cells);
            return compound(spare, values, state(series), sources, first);
        }

        /** Turns the values from rises ΔG into rates ln(1 + ΔG/G)/θ. */
        private boolean toHazards(int series) {
            boolean valid = absorb(values, spare, state(series), sources, first);
            divideInto(values, spare, first, cells);
            Elementwise.log1p(spare, values, first, cells);
            multiply(values, inverseScales, first, cells);
            return valid;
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

    private static void divideInto(double[] values, double[] divisors, int from, int to) {
        for (int i = from; i < to; i++) {
            divisors[i] = values[i] / divisors[i];
        }
    }
}
