package org.graunt.plugin.ensemble.calibration;

import java.util.List;
import org.graunt.plugin.ensemble.filter.CauseTrend;

/** How the causes' surprises go together: the correlation of their past yearly errors, shrunk towards a common value. */
public final class CauseCorrelation {
    /** Causes share winters, medicine and living conditions. */
    private static final double COMMON = 0.25;

    /** The common value weighs as much as this many years. */
    private static final double COMMON_YEARS = 10;

    /** Errors are capped at this many standard deviations, lest one change of coding set the correlation. */
    private static final double CAP = 2;

    private CauseCorrelation() {}

    /** A positive definite matrix. */
    public static double[][] of(List<CauseTrend> causes, int years) {
        int count = causes.size();
        double[][] products = new double[count][count];
        for (int c = 0; c < count; c++) {
            for (int other = 0; other < count; other++) {
                products[c][other] = COMMON_YEARS * (c == other ? 1 : COMMON);
                for (int year = 0; year < years; year++) {
                    products[c][other] += capped(causes.get(c), year) * capped(causes.get(other), year);
                }
            }
        }
        double[][] correlation = new double[count][count];
        for (int c = 0; c < count; c++) {
            for (int other = 0; other < count; other++) {
                correlation[c][other] = products[c][other] / Math.sqrt(products[c][c] * products[other][other]);
            }
        }
        return correlation;
    }

    private static double capped(CauseTrend cause, int year) {
        return Math.max(-CAP, Math.min(CAP, cause.yearlySurprise(year)));
    }
}
