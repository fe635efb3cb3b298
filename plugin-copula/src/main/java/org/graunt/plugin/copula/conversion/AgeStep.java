package org.graunt.plugin.copula.conversion;

/**
 * Takes every year's lives through one age band, turning {@code hazards[cause][year]} (rate times width) from crude to net
 * or back, in place. What it must remember of their past is in {@link #stateSize()} rows {@code state[row][year]}, all zero
 * at the youngest age. A step serves one conversion of one surface.
 */
public interface AgeStep {
    int stateSize();

    void toNet(double[][] hazards, double[][] state);

    void toCrude(double[][] hazards, double[][] state);

    /** Whether each year's result comes from its own hazards and state alone, to the last bit. */
    default boolean keepsYearsApart() {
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
}
