package org.graunt.numerics.glm;

import static org.graunt.numerics.linear.Vectors.addTo;
import static org.graunt.numerics.linear.Vectors.dot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.graunt.numerics.linear.Matrices;

/**
 * Orthonormal vectors of which the first k span the first k given columns, by Gram-Schmidt run twice. A regression on
 * them is well conditioned whatever the columns' units. Unlike Householder's reflections it keeps the zeros of columns
 * that do not overlap, such as a factor's, and it says on which earlier columns a collinear one depends.
 */
public final class OrthonormalBasis {
    /** A column with less than this share of its length outside the earlier ones is collinear with them. */
    private static final double COLLINEAR = 1e-10;

    /** What is left of an element, below this share of the column's largest, is rounding error. */
    private static final double ROUNDING = 1e-14;

    /** An earlier column that gives less than this share of a collinear column is not named. */
    private static final double NAMED = 1e-6;

    private final double[][] vectors;
    private final double[][] weights;
    private final List<Collinearity> collinearities = new ArrayList<>();

    private OrthonormalBasis(double[][] columns) {
        vectors = new double[columns.length][];
        weights = new double[columns.length][columns.length];
        double[] lengths = Arrays.stream(columns)
                .mapToDouble(column -> Math.sqrt(dot(column, column)))
                .toArray();
        for (int k = 0; k < columns.length; k++) {
            vectors[k] = columns[k].clone();
            weights[k][k] = 1;
            removeEarlier(k);
            removeEarlier(k);
            normalise(k, columns[k], lengths);
        }
    }

    /** The basis of {@code columns[column][row]}. A collinear column gets a vector of zeros. */
    public static OrthonormalBasis of(double[][] columns) {
        return new OrthonormalBasis(columns);
    }

    private void removeEarlier(int k) {
        for (int j = 0; j < k; j++) {
            double overlap = dot(vectors[j], vectors[k]);
            if (overlap != 0) {
                addTo(vectors[k], -overlap, vectors[j]);
                addTo(weights[k], -overlap, weights[j]);
            }
        }
    }

    private void normalise(int k, double[] column, double[] lengths) {
        double[] vector = vectors[k];
        double[] weight = weights[k];
        double length = Math.sqrt(dot(vector, vector));
        boolean independent = length > COLLINEAR * lengths[k];
        if (!independent) {
            collinearities.add(new Collinearity(
                    k,
                    IntStream.range(0, k)
                            .filter(j -> Math.abs(weight[j]) * lengths[j] > NAMED * lengths[k])
                            .boxed()
                            .toList()));
        }
        double scale = independent ? 1 / length : 0;
        double noise = ROUNDING * Arrays.stream(column).map(Math::abs).max().orElse(0);
        Arrays.setAll(vector, i -> Math.abs(vector[i]) > noise ? vector[i] * scale : 0);
        Arrays.setAll(weight, j -> weight[j] * scale);
    }

    /** The columns that add nothing to those before them. */
    public List<Collinearity> collinearities() {
        return List.copyOf(collinearities);
    }

    /** A copy of vector k. */
    public double[] vector(int k) {
        return vectors[k].clone();
    }

    /** The value of each vector in one row. */
    public double[] row(int row) {
        double[] values = new double[vectors.length];
        Arrays.setAll(values, k -> vectors[k][row]);
        return values;
    }

    /** The value that each vector would have in a further row of the columns. */
    public double[] toBasis(double[] row) {
        return Matrices.times(weights, row);
    }

    /** The coefficients of the columns that give the same sum as these coefficients of the vectors. */
    public double[] toColumns(double[] coefficients) {
        double[] original = new double[vectors.length];
        for (int k = 0; k < vectors.length; k++) {
            addTo(original, coefficients[k], weights[k]);
        }
        return original;
    }

    /** The least-squares coefficients of the vectors for a response. */
    public double[] project(double[] response) {
        return Matrices.times(vectors, response);
    }

    /** What least squares leaves of a response. */
    public double[] residuals(double[] response) {
        double[] rest = response.clone();
        for (double[] vector : vectors) {
            addTo(rest, -dot(vector, rest), vector);
        }
        return rest;
    }

    /** A column that is a sum of multiples of {@code others}; of none, if it is all zeros. */
    public record Collinearity(int column, List<Integer> others) {}
}
