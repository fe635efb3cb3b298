package org.graunt.numerics.random;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.graunt.numerics.linear.Vectors;

/**
 * Draws from a centred normal law whose covariance may be singular.
 *
 * <p>A draw takes one standard normal for each variable, and multiplies by the symmetric root of the correlation matrix.
 * That root, unlike a pivoted Cholesky factor, moves little when the matrix does, so two projections with slightly
 * different covariances stay close path by path.
 */
public final class CorrelatedNormals {
    /** A smaller eigenvalue of the correlation matrix is rounding. */
    private static final double NEGLIGIBLE = 1e-12;

    private final double[][] columns;

    private CorrelatedNormals(double[][] columns) {
        this.columns = columns;
    }

    /** For a positive semi-definite matrix. */
    public static CorrelatedNormals withCovariance(double[][] covariance) {
        int size = covariance.length;
        double[] deviations = IntStream.range(0, size)
                .mapToDouble(i -> Math.sqrt(Math.max(0, covariance[i][i])))
                .toArray();
        double[][] columns = new double[size][size];
        if (size > 0) {
            EigenDecomposition eigen =
                    new EigenDecomposition(new Array2DRowRealMatrix(correlation(covariance, deviations), false));
            for (int k = 0; k < size; k++) {
                double value = eigen.getRealEigenvalue(k);
                double root = value > NEGLIGIBLE ? Math.sqrt(value) : 0;
                double[] vector = eigen.getEigenvector(k).toArray();
                for (int j = 0; j < size; j++) {
                    for (int i = 0; i < size; i++) {
                        columns[j][i] += deviations[i] * vector[i] * root * vector[j];
                    }
                }
            }
        }
        return new CorrelatedNormals(columns);
    }

    private static double[][] correlation(double[][] covariance, double[] deviations) {
        double[][] correlation = new double[covariance.length][covariance.length];
        for (int i = 0; i < covariance.length; i++) {
            correlation[i][i] = 1;
            for (int j = 0; j < i; j++) {
                double scale = deviations[i] * deviations[j];
                correlation[i][j] = scale > 0 ? covariance[i][j] / scale : 0;
                correlation[j][i] = correlation[i][j];
            }
        }
        return correlation;
    }

    /** One draw, in a new array. */
    public double[] next(RandomGenerator random) {
        double[] draw = new double[columns.length];
        for (double[] column : columns) {
            Vectors.addTo(draw, random.nextGaussian(), column);
        }
        return draw;
    }

    /** The draw that these independent standard normals give, one for each variable. */
    public double[] from(double[] normals) {
        double[] draw = new double[columns.length];
        for (int j = 0; j < columns.length; j++) {
            Vectors.addTo(draw, normals[j], columns[j]);
        }
        return draw;
    }
}
