package org.graunt.numerics.smooth;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.numerics.linear.Vectors;

/** A weighted sum of a few coefficients: a cell's log rate, or a difference that is penalised. */
final class Combination {
    /** In rising order. */
    private final int[] positions;

    private final double[] weights;

    Combination(int[] positions, double... weights) {
        this.positions = positions;
        this.weights = weights;
    }

    /** One coefficient as it is. */
    static Combination of(int position) {
        return new Combination(new int[] {position}, 1);
    }

    /** The coefficients from {@code first} on, with these weights. */
    static Combination from(int first, double[] weights) {
        return new Combination(IntStream.range(first, first + weights.length).toArray(), weights);
    }

    /**
     * The differences of an order along a curve given at rising points. They are divided differences, scaled so that their
     * squares sum to about the integral of the squared derivative. On points one apart they are the plain differences.
     */
    static List<Combination> differences(double[] points, int order) {
        List<Combination> rows = new ArrayList<>();
        for (int first = 0; first + order < points.length; first++) {
            double[] weights = new double[order + 1];
            for (int i = 0; i <= order; i++) {
                weights[i] = Math.sqrt((points[first + order] - points[first]) / order);
                for (int k = 1; k <= order; k++) {
                    weights[i] *= k;
                }
                for (int k = 0; k <= order; k++) {
                    weights[i] /= k == i ? 1 : points[first + i] - points[first + k];
                }
            }
            rows.add(from(first, weights));
        }
        return rows;
    }

    /** The same sum where position p has become {@code offset + stride · p}. */
    Combination placed(int offset, int stride) {
        return new Combination(
                Arrays.stream(positions).map(p -> offset + stride * p).toArray(), weights);
    }

    double valueAt(double[] coefficients) {
        double sum = 0;
        for (int i = 0; i < positions.length; i++) {
            sum += weights[i] * coefficients[positions[i]];
        }
        return sum;
    }

    /** Adds scale · x to a vector, where x holds the weights. */
    void addTo(double[] vector, double scale) {
        for (int i = 0; i < positions.length; i++) {
            vector[positions[i]] += scale * weights[i];
        }
    }

    /** Adds scale · x xᵀ to a symmetric matrix whose rows end at the diagonal. */
    void addSquareTo(double[][] lower, double scale) {
        for (int i = 0; i < positions.length; i++) {
            double[] row = lower[positions[i]];
            int shift = row.length - 1 - positions[i];
            for (int j = 0; j <= i; j++) {
                row[positions[j] + shift] += scale * weights[i] * weights[j];
            }
        }
    }

    /** xᵀ S x, for such a matrix. */
    double squareUnder(double[][] lower) {
        double sum = 0;
        for (int i = 0; i < positions.length; i++) {
            double[] row = lower[positions[i]];
            int shift = row.length - 1 - positions[i];
            for (int j = 0; j <= i; j++) {
                sum += (j == i ? 1 : 2) * weights[i] * weights[j] * row[positions[j] + shift];
            }
        }
        return sum;
    }

    /** Lowers the first column of each row of a matrix, so that the rows have room for x xᵀ. */
    void widen(int[] firstColumns) {
        for (int position : positions) {
            firstColumns[position] = Math.min(firstColumns[position], positions[0]);
        }
    }

    /** xᵀx. */
    double squaredLength() {
        return Vectors.dot(weights, weights);
    }
}
