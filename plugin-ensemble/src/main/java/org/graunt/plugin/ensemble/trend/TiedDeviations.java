package org.graunt.plugin.ensemble.trend;

import java.util.Arrays;
import org.graunt.numerics.linear.Elementwise;
import org.graunt.numerics.linear.Vectors;
import org.graunt.plugin.ensemble.layer.Layer;
import org.graunt.plugin.ensemble.scoring.Weights;
import org.jspecify.annotations.Nullable;

/**
 * Moves one member's lasting causes from the central path by their deviations. If the total has a deviation of its own, the
 * causes make up the gap to it, the uncertain ones most. They are then scaled to the moved total. The central total is thus the
 * median of the paths', where a plain sum of log-normal causes would lie above it.
 *
 * <p>Each array runs by year and then by band.
 */
final class TiedDeviations {
    private final double[][] central;
    private final double[] totals;

    /** By cause, how much of a gap between the total's deviation and the causes' mean it takes up. */
    private final double[][] slopes;

    /** {@code layer} is null if the total has no deviation of its own. */
    TiedDeviations(double[][] central, @Nullable Layer layer) {
        this.central = central;
        this.totals = new double[central[0].length];
        Arrays.stream(central).forEach(cause -> Vectors.addTo(totals, 1, cause));
        this.slopes = new double[central.length][totals.length];
        for (int cell = 0; layer != null && cell < totals.length; cell++) {
            int at = cell;
            double[] own = layer.slopesOnMean(Weights.normalised(Vectors.of(central.length, k -> central[k][at])));
            for (int cause = 0; cause < central.length; cause++) {
                slopes[cause][cell] = own[cause];
            }
        }
    }

    /** Turns the causes' deviations in logs into their rates. The other arguments are overwritten too. */
    void toRates(double[][] deviations, double @Nullable [] ofTotal, double[] roughness) {
        int cells = totals.length;
        double[] mean = new double[cells];
        for (int cause = 0; cause < central.length; cause++) {
            addProducts(mean, central[cause], deviations[cause]);
        }
        divide(mean, totals);
        double[] together = ofTotal == null ? mean : ofTotal;
        double[] gaps = Vectors.sum(1, together, -1, mean);
        double[] after = new double[cells];
        double[] factors = new double[cells];
        for (int cause = 0; cause < central.length; cause++) {
            addProducts(deviations[cause], slopes[cause], gaps);
            Elementwise.exp(deviations[cause], factors, 0, cells);
            setProducts(deviations[cause], central[cause], factors);
            Vectors.addTo(after, 1, deviations[cause]);
        }
        Vectors.addTo(roughness, 1, together);
        Elementwise.exp(roughness, factors, 0, cells);
        setProducts(factors, factors, totals);
        divide(factors, after);
        for (double[] rates : deviations) {
            setProducts(rates, rates, factors);
        }
    }

    private static void addProducts(double[] sums, double[] x, double[] y) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += x[i] * y[i];
        }
    }

    private static void setProducts(double[] into, double[] x, double[] y) {
        for (int i = 0; i < into.length; i++) {
            into[i] = x[i] * y[i];
        }
    }

    private static void divide(double[] values, double[] divisors) {
        for (int i = 0; i < values.length; i++) {
            values[i] /= divisors[i];
        }
    }
}
