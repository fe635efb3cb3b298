package org.graunt.plugin.copula.conversion;

/**
 * Takes every year's lives through one age band, turning {@code hazards[cause][year]} (rate times width) from crude to net
 * or back, in place. What it must remember of their past is in {@link #stateSize()} rows {@code state[row][year]}, all zero
 * at the youngest age. A step serves one conversion of one surface.
 */
public interface AgeStep {
    /** Independent causes: net and crude hazards are the same. */
    AgeStep INDEPENDENT = new AgeStep() {
        @Override
        public int stateSize() {
            return 0;
        }

        @Override
        public void toNet(double[][] hazards, double[][] state) {}

        @Override
        public void toCrude(double[][] hazards, double[][] state) {}
    };

    int stateSize();

    void toNet(double[][] hazards, double[][] state);

    void toCrude(double[][] hazards, double[][] state);

    /** Whether each year's result so far came from its own hazards and state alone, to the last bit. */
    default boolean keptYearsApart() {
        return true;
    }

    /** Each year's sum over causes. */
    static double[] totals(double[][] hazards) {
        double[] totals = new double[hazards[0].length];
        for (double[] row : hazards) {
            for (int year = 0; year < totals.length; year++) {
                totals[year] += row[year];
            }
        }
        return totals;
    }

    /** Keeps the causes' shares while each year's sum goes from {@code from} to {@code to}. */
    static void rescale(double[][] hazards, double[] from, double[] to) {
        double[] factors = new double[from.length];
        for (int year = 0; year < factors.length; year++) {
            factors[year] = from[year] > 0 ? to[year] / from[year] : 0;
        }
        for (double[] row : hazards) {
            for (int year = 0; year < factors.length; year++) {
                row[year] *= factors[year];
            }
        }
    }
}
