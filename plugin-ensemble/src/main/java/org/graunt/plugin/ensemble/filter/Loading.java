package org.graunt.plugin.ensemble.filter;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A weighted sum of a few elements of a state. */
final class Loading {
    private final int[] positions;
    private final double[] weights;

    Loading(int[] positions, double[] weights) {
        this.positions = positions;
        this.weights = weights;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Loading that
                && Arrays.equals(positions, that.positions)
                && Arrays.equals(weights, that.weights);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(positions) + Arrays.hashCode(weights);
    }

    /** This sum with one more element, at weight 1. */
    Loading plus(int position) {
        int size = positions.length;
        Loading longer = new Loading(Arrays.copyOf(positions, size + 1), Arrays.copyOf(weights, size + 1));
        longer.positions[size] = position;
        longer.weights[size] = 1;
        return longer;
    }

    double of(double[] state) {
        double sum = 0;
        for (int k = 0; k < positions.length; k++) {
            sum += weights[k] * state[positions[k]];
        }
        return sum;
    }

    /** Adds {@code factor} times the sum's covariance with each element of the state to {@code into}. */
    void addCovariances(double[][] covariance, double factor, double[] into) {
        for (int k = 0; k < positions.length; k++) {
            double[] row = covariance[positions[k]];
            double weight = factor * weights[k];
            for (int j = 0; j < into.length; j++) {
                into[j] += weight * row[j];
            }
        }
    }

    double variance(double[][] covariance) {
        double sum = 0;
        for (int k = 0; k < positions.length; k++) {
            sum += weights[k] * of(covariance[positions[k]]);
        }
        return sum;
    }
}
