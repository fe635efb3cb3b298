package org.graunt.plugin.extrapolation.projector;

import static org.graunt.numerics.linear.Matrices.timesTransposed;

import java.util.Arrays;

/**
 * The Kalman filter of an ARIMA process with shocks of unit variance (Durbin and Koopman 2012, section 3.4). The state
 * is the ARMA part and then the last d values. Means are kept by the caller, so that one pass filters both the series
 * and the regressor of its constant. Not thread-safe.
 */
final class ArimaFilter {
    /** The variance of the unknown values before the series, as a multiple of that of its differences. */
    private static final double DIFFUSE = 1e6;

    /** The series for the stationary covariance is summed until its terms are this small, or 2⁵⁰ are in. */
    private static final double NEGLIGIBLE = 1e-12;

    private static final int MOST_DOUBLINGS = 50;

    /** y_t is the ARMA part plus these multiples of the last values, by order of differencing. */
    private static final double[][] UNDIFFERENCING = {{}, {1}, {2, -1}};

    private final int armaSize;
    private final double[] ar;
    private final double[] shock;
    private final double[] undifferencing;
    private final double[][] covariance;

    ArimaFilter(double[] ar, int differences, double[] ma) {
        this.armaSize = Math.max(ar.length, ma.length + 1);
        this.ar = Arrays.copyOf(ar, armaSize);
        this.undifferencing = UNDIFFERENCING[differences];
        this.shock = new double[armaSize + differences];
        shock[0] = 1;
        System.arraycopy(ma, 0, shock, 1, ma.length);
        this.covariance = new double[shock.length][shock.length];
        double[][] stationary = stationaryCovariance();
        for (int i = 0; i < shock.length; i++) {
            if (i < armaSize) {
                System.arraycopy(stationary[i], 0, covariance[i], 0, armaSize);
            } else {
                covariance[i][i] = DIFFUSE * stationary[0][0];
            }
        }
    }

    /** Σ Tᵏ RRᵀ Tᵏᵀ, by doubling the number of terms. It runs for each trial of the search, hence the plain arrays. */
    private double[][] stationaryCovariance() {
        double[][] power = new double[armaSize][armaSize];
        double[][] transposed = new double[armaSize][armaSize];
        double[][] sum = new double[armaSize][armaSize];
        for (int i = 0; i < armaSize; i++) {
            for (int j = 0; j < armaSize; j++) {
                power[i][j] = j == 0 ? ar[i] : j == i + 1 ? 1 : 0;
                sum[i][j] = shock[i] * shock[j];
            }
        }
        for (int k = 0; k < MOST_DOUBLINGS; k++) {
            double[][] terms = timesTransposed(timesTransposed(power, sum), power);
            double added = 0;
            for (int i = 0; i < armaSize; i++) {
                added += terms[i][i];
                for (int j = 0; j < armaSize; j++) {
                    sum[i][j] += terms[i][j];
                    transposed[j][i] = power[i][j];
                }
            }
            if (added < NEGLIGIBLE) {
                break;
            }
            power = timesTransposed(power, transposed);
        }
        return sum;
    }

    int size() {
        return shock.length;
    }

    /** The value of the series in a state. */
    double read(double[] state) {
        double value = state[0];
        for (int j = 0; j < undifferencing.length; j++) {
            value += undifferencing[j] * state[armaSize + j];
        }
        return value;
    }

    /** Moves a state on by a year without a shock. */
    void advance(double[] state) {
        double value = read(state);
        double first = state[0];
        for (int i = 0; i < armaSize; i++) {
            state[i] = ar[i] * first + (i + 1 < armaSize ? state[i + 1] : 0);
        }
        for (int i = state.length - 1; i >= armaSize; i--) {
            state[i] = i > armaSize ? state[i - 1] : value;
        }
    }

    /**
     * Takes this year's value as seen. Returns how far a surprise of one standard deviation moves the state; {@link #read}
     * of that is the standard deviation.
     */
    double[] observe() {
        double[] gain = new double[size()];
        for (int i = 0; i < gain.length; i++) {
            gain[i] = read(covariance[i]);
        }
        double deviation = Math.sqrt(read(gain));
        for (int i = 0; i < gain.length; i++) {
            gain[i] /= deviation;
            for (int j = 0; j <= i; j++) {
                covariance[i][j] -= gain[i] * gain[j];
                covariance[j][i] = covariance[i][j];
            }
        }
        return gain;
    }

    /** Moves the covariance on by a year: TPTᵀ + RRᵀ. */
    void advanceCovariance() {
        for (double[] row : covariance) {
            advance(row);
        }
        for (int i = 0; i < shock.length; i++) {
            for (int j = 0; j < i; j++) {
                double swapped = covariance[i][j];
                covariance[i][j] = covariance[j][i];
                covariance[j][i] = swapped;
            }
        }
        for (int i = 0; i < shock.length; i++) {
            advance(covariance[i]);
            for (int j = 0; j < shock.length; j++) {
                covariance[i][j] += shock[i] * shock[j];
            }
        }
    }
}
