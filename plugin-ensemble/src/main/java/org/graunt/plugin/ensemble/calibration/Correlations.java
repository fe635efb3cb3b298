package org.graunt.plugin.ensemble.calibration;

import java.util.List;
import java.util.function.ToDoubleBiFunction;

/** How surprises go together: the correlation of past yearly errors, shrunk towards what is expected without them. */
public final class Correlations {
    /** Causes share winters, medicine and living conditions. */
    private static final double BETWEEN_CAUSES = 0.25;
    /** What is expected weighs as much as this many years. */
    private static final double EXPECTED_YEARS = 10;
    /** Errors are capped at this many standard deviations, lest one change of coding set the correlation. */
    private static final double CAP = 2;

    private Correlations() {}

    /** From each cause's standardised errors by year. */
    public static double[][] ofCauses(List<double[]> errors) {
        return shrunk(errors, (cause, other) -> BETWEEN_CAUSES);
    }

    /**
     * From the errors in each member's ratio to its pool. The pool is the members' mean, weighted by their shares w of the
     * deaths, so two ratios are expected to have the correlation −√(w w′ / ((1 − w)(1 − w′))).
     */
    public static double[][] ofMembers(List<double[]> errors, double[] shares) {
        return shrunk(
                errors,
                (member, other) ->
                        -Math.sqrt(shares[member] / (1 - shares[member]) * shares[other] / (1 - shares[other])));
    }

    private static double[][] shrunk(List<double[]> errors, ToDoubleBiFunction<Integer, Integer> expected) {
        int count = errors.size();
        double[][] products = new double[count][count];
        for (int one = 0; one < count; one++) {
            for (int other = 0; other < count; other++) {
                products[one][other] = EXPECTED_YEARS * (one == other ? 1 : expected.applyAsDouble(one, other));
                for (int year = 0; year < errors.get(one).length; year++) {
                    products[one][other] += capped(errors.get(one)[year]) * capped(errors.get(other)[year]);
                }
            }
        }
        double[][] correlation = new double[count][count];
        for (int one = 0; one < count; one++) {
            for (int other = 0; other < count; other++) {
                correlation[one][other] = products[one][other] / Math.sqrt(products[one][one] * products[other][other]);
            }
        }
        return correlation;
    }

    private static double capped(double error) {
        return Math.max(-CAP, Math.min(CAP, error));
    }
}
