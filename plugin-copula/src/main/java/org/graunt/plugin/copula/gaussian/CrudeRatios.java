package org.graunt.plugin.copula.gaussian;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The ratio of each cause's crude force of mortality to its net one under a Gaussian copula C. With net survivals u_i =
 * Φ(z_i), Carriere's system says μ_i/λ_i = u_i (∂C/∂u_i) / C. Here C is a normal orthant probability, and ∂C/∂u_i is
 * that of the other causes given X_i = z_i.
 */
final class CrudeRatios {
    private final double[][] correlations;
    private final double[][] residualScales;
    private final Orthant joint;
    private final Orthant[] given;

    CrudeRatios(double[][] correlations, int points) {
        int size = correlations.length;
        this.correlations = correlations;
        residualScales = new double[size][size];
        for (int i = 0; i < size; i++) {
            double[] row = correlations[i];
            Arrays.setAll(residualScales[i], j -> 1 / Math.sqrt(1 - row[j] * row[j]));
        }
        double[][] logUniforms = SampledOrthant.logUniforms(size, points);
        joint = Orthant.of(correlations, logUniforms);
        given = IntStream.range(0, size)
                .mapToObj(i -> Orthant.of(partial(i), logUniforms))
                .toArray(Orthant[]::new);
    }

    int size() {
        return given.length;
    }

    /** The correlations of the other causes, given cause i. */
    private double[][] partial(int i) {
        double[][] partial = new double[correlations.length - 1][correlations.length - 1];
        for (int row = 0; row < partial.length; row++) {
            for (int column = 0; column < partial.length; column++) {
                int j = other(i, Math.max(row, column));
                int k = other(i, Math.min(row, column));
                double covariance = correlations[j][k] - correlations[i][j] * correlations[i][k];
                partial[row][column] = j == k ? 1 : covariance * residualScales[i][j] * residualScales[i][k];
            }
        }
        return partial;
    }

    /** The cause at a position in the list that leaves out cause i. */
    private static int other(int i, int position) {
        return position < i ? position : position + 1;
    }

    /** ln(μ_i/λ_i) at these cumulative net hazards, for the causes whose {@code net} hazard is positive; else 0. */
    double[] logs(double[] cumulative, double[] net) {
        double[] z = Arrays.stream(cumulative)
                .map(hazard -> StandardNormal.quantile(-hazard))
                .toArray();
        double logJoint = joint.logProbability(z);
        double[] logs = new double[z.length];
        double[] limits = new double[z.length - 1];
        for (int i = 0; i < z.length; i++) {
            if (net[i] > 0) {
                for (int position = 0; position < limits.length; position++) {
                    int j = other(i, position);
                    limits[position] = (z[j] - correlations[i][j] * z[i]) * residualScales[i][j];
                }
                logs[i] = StandardNormal.logCdf(z[i]) + given[i].logProbability(limits) - logJoint;
            }
        }
        return logs;
    }
}
